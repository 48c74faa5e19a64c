//! Text, flags, numbers, lists and maps, read as their author meant them.

use serde_json::{Number, Value};

use super::trail::Trail;
use super::{Cleaner, Object};

impl Cleaner {
    /// Says that `raw` is not `expected`, and is left out.
    pub(super) fn ignore<T>(&mut self, raw: &Value, at: &Trail, expected: &str) -> Option<T> {
        let found = describe(raw);
        self.warn(
            at,
            format!("expected {expected}, found {found}; ignoring it"),
        );
        None
    }

    fn assume(&mut self, raw: &Value, at: &Trail, expected: &str, assumed: Value) -> Option<Value> {
        let found = describe(raw);
        self.warn(
            at,
            format!("expected {expected}, found {found}; reading it as {assumed}"),
        );
        Some(assumed)
    }

    /// A scalar as the file writes it.
    pub(super) fn spelled(&self, raw: &Value, at: &Trail) -> Option<String> {
        match raw {
            Value::String(text) => Some(text.clone()),
            Value::Number(_) | Value::Bool(_) => {
                let spelling = self.origins.spelling(&at.place());
                Some(spelling.map_or_else(|| raw.to_string(), str::to_owned))
            }
            _ => None,
        }
    }

    pub(super) fn text(&mut self, raw: &Value, at: &Trail) -> Option<Value> {
        match self.spelled(raw, at) {
            Some(text) if raw.is_string() => Some(text.into()),
            Some(text) => self.assume(raw, at, "text", text.into()),
            None => self.ignore(raw, at, "text"),
        }
    }

    pub(super) fn flag(&mut self, raw: &Value, at: &Trail) -> Option<Value> {
        match as_flag(raw) {
            Some(flag) if raw.is_boolean() => Some(flag.into()),
            Some(flag) => self.assume(raw, at, "true or false", flag.into()),
            None => self.ignore(raw, at, "true or false"),
        }
    }

    pub(super) fn number(&mut self, raw: &Value, at: &Trail) -> Option<Value> {
        match as_number(raw) {
            Some(number) if raw.is_number() => Some(number.into()),
            Some(number) => self.assume(raw, at, "a number", number.into()),
            None => self.ignore(raw, at, "a number"),
        }
    }

    pub(super) fn count(&mut self, raw: &Value, at: &Trail) -> Option<Value> {
        let count = as_number(raw).and_then(|number| usize::try_from(number.as_u64()?).ok());
        match count {
            Some(count) if raw.is_number() => Some(count.into()),
            Some(count) => self.assume(raw, at, "a count", count.into()),
            None => self.ignore(raw, at, "a count"),
        }
    }

    pub(super) fn members<'r>(&mut self, raw: &'r Value, at: &Trail) -> Option<&'r Object> {
        raw.as_object()
            .or_else(|| self.ignore(raw, at, "an object"))
    }

    /// Copies the members that `clean` gives a value for.
    pub(super) fn map(
        &mut self,
        raw: &Value,
        at: &Trail,
        mut clean: impl FnMut(&mut Self, &str, &Value, &Trail) -> Option<Value>,
    ) -> Option<Object> {
        let members = self.members(raw, at)?;
        let mut map = Object::with_capacity(members.len());
        for (key, member) in members {
            if let Some(value) = clean(self, key, member, &at.child(key)) {
                map.insert(key.clone(), value);
            }
        }
        Some(map)
    }

    /// Appends to `list` the elements that `clean` gives a value for. A lone value is a list of one.
    pub(super) fn extend(
        &mut self,
        list: &mut Vec<Value>,
        raw: &Value,
        at: &Trail,
        mut clean: impl FnMut(&mut Self, &Value, &Trail) -> Option<Value>,
    ) {
        match raw {
            Value::Array(elements) => {
                list.reserve(elements.len());
                for (index, element) in elements.iter().enumerate() {
                    let at = at.renamed(list.len(), index);
                    if index != list.len() {
                        self.moved(&at);
                    }
                    list.extend(clean(self, element, &at));
                }
            }
            _ if raw.is_null() || raw.as_object().is_some_and(Object::is_empty) => {
                let found = describe(raw);
                self.warn(
                    at,
                    format!("expected a list, found {found}; reading it as empty"),
                );
            }
            _ => {
                let found = describe(raw);
                self.warn(
                    at,
                    format!("expected a list, found {found}; reading it as a list of one"),
                );
                let at = at.added(list.len());
                self.moved(&at);
                list.extend(clean(self, raw, &at));
            }
        }
    }

    pub(super) fn list(
        &mut self,
        raw: &Value,
        at: &Trail,
        clean: impl FnMut(&mut Self, &Value, &Trail) -> Option<Value>,
    ) -> Vec<Value> {
        let mut list = Vec::new();
        self.extend(&mut list, raw, at, clean);
        list
    }
}

pub fn as_flag(value: &Value) -> Option<bool> {
    match value {
        Value::Bool(flag) => Some(*flag),
        Value::String(text) => match text.to_ascii_lowercase().as_str() {
            "true" | "yes" => Some(true),
            "false" | "no" => Some(false),
            _ => None,
        },
        _ => value.as_u64().filter(|n| *n <= 1).map(|n| n == 1),
    }
}

/// A number, also out of a string. `1.0` becomes `1`, or openapiv3 would not see an integer schema.
pub fn as_number(value: &Value) -> Option<Number> {
    const EXACT: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
    let number = match value {
        Value::Number(number) => number.clone(),
        Value::String(text) => text.trim().parse().ok()?,
        _ => return None,
    };
    match number.as_f64() {
        Some(float) if float.fract() == 0.0 && float.abs() < EXACT => Some((float as i64).into()),
        _ => Some(number),
    }
}

/// A value, short enough for a message.
pub fn describe(value: &Value) -> String {
    match value {
        Value::Object(_) => "an object".to_owned(),
        Value::Array(_) => "a list".to_owned(),
        Value::String(text) if text.len() > 60 => "text".to_owned(),
        _ => value.to_string(),
    }
}
