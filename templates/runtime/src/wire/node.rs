//! A value ready to send, in declared order, before it becomes JSON, a form or a parameter.

use std::borrow::Cow;

use rust_decimal::Decimal;
use serde::{Serialize, Serializer};
use serde_json::{Number, Value};

use super::decimal;
use crate::FileUpload;

#[derive(Clone)]
pub enum Node {
    Null,
    Bool(bool),
    Integer(i128),
    Float(f64),
    Decimal(Decimal),
    /// A number inside free JSON.
    Number(Number),
    Text(String),
    File(FileUpload),
    List(Vec<Node>),
    Object(Vec<(Cow<'static, str>, Node)>),
}

impl Node {
    /// A scalar as a parameter or form field shows it. Anything else is JSON.
    pub fn to_text(&self) -> Cow<'_, str> {
        match self {
            Self::Null => "".into(),
            Self::Text(text) => text.into(),
            Self::Decimal(decimal) => decimal.to_string().into(),
            Self::Float(float) => float.to_string().into(),
            _ => self.to_json().into(),
        }
    }

    pub fn to_json(&self) -> String {
        // Keys are strings and numbers are finite, so writing cannot fail.
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn is_scalar(&self) -> bool {
        !matches!(self, Self::List(_) | Self::Object(_))
    }
}

impl From<&Value> for Node {
    fn from(value: &Value) -> Self {
        match value {
            Value::Null => Self::Null,
            Value::Bool(flag) => Self::Bool(*flag),
            Value::Number(number) => Self::Number(number.clone()),
            Value::String(text) => Self::Text(text.clone()),
            Value::Array(items) => Self::List(items.iter().map(Self::from).collect()),
            Value::Object(members) => {
                let members = members
                    .iter()
                    .map(|(key, value)| (key.clone().into(), value.into()));
                Self::Object(members.collect())
            }
        }
    }
}

impl Serialize for Node {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_none(),
            Self::Bool(flag) => serializer.serialize_bool(*flag),
            Self::Integer(integer) => match (i64::try_from(*integer), u64::try_from(*integer)) {
                (_, Ok(unsigned)) => serializer.serialize_u64(unsigned),
                (Ok(signed), _) => serializer.serialize_i64(signed),
                _ => serializer.serialize_i128(*integer),
            },
            // Some servers that declare a number parse an integer, and refuse `5.0`.
            Self::Float(float) if is_integer(*float) => {
                Self::Integer(*float as i128).serialize(serializer)
            }
            Self::Float(float) => serializer.serialize_f64(*float),
            Self::Decimal(value) => match decimal::to_integer(*value) {
                Some(whole) => Self::Integer(whole).serialize(serializer),
                None => serializer.serialize_f64(decimal::to_float(*value)),
            },
            Self::Number(number) => number.serialize(serializer),
            Self::Text(text) => serializer.serialize_str(text),
            Self::File(file) => file.to_stored().serialize(serializer),
            Self::List(items) => serializer.collect_seq(items),
            Self::Object(members) => {
                serializer.collect_map(members.iter().map(|(key, value)| (key, value)))
            }
        }
    }
}

fn is_integer(float: f64) -> bool {
    float.fract() == 0.0 && (i64::MIN as f64..u64::MAX as f64).contains(&float)
}
