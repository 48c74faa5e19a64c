//! The values of a schema's `type`.

use serde_json::Value;

words! {
    /// Null is no type here: `read` turns it into `nullable`.
    pub enum JsonType {
        String = "string",
        Integer = "integer",
        Number = "number",
        Boolean = "boolean",
        Array = "array",
        Object = "object",
    }
}

impl JsonType {
    pub const NUMBERS: &[Self] = &[Self::Integer, Self::Number];
    /// The types that can hold a number.
    pub const SCALARS: &[Self] = &[Self::Integer, Self::Number, Self::String];

    /// The narrowest type that holds `value`. As in JSON Schema, `1.0` is an integer.
    pub fn of(value: &Value) -> Option<Self> {
        match value.as_f64() {
            Some(number) if number.fract() == 0.0 => Some(Self::Integer),
            _ => Self::as_written(value),
        }
    }

    /// The type that whoever wrote `value` had in mind: `1.0` is a number.
    pub fn as_written(value: &Value) -> Option<Self> {
        Some(match value {
            Value::Null => return None,
            Value::Bool(_) => Self::Boolean,
            Value::Number(number) if number.is_f64() => Self::Number,
            Value::Number(_) => Self::Integer,
            Value::String(_) => Self::String,
            Value::Array(_) => Self::Array,
            Value::Object(_) => Self::Object,
        })
    }

    pub fn holds(self, value: &Value) -> bool {
        Self::of(value) == Some(self) || self == Self::Number && value.is_number()
    }
}
