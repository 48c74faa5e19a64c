//! A schema's `type`, and the values that must fit it: `enum`, `const` and `default`.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::scalar::{as_flag, as_number, describe, spelled_like};
use super::trail::Trail;
use super::{Cleaner, Object};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    String,
    Integer,
    Number,
    Boolean,
    Array,
    Object,
}

impl Type {
    pub fn name(self) -> &'static str {
        match self {
            Self::String => "string",
            Self::Integer => "integer",
            Self::Number => "number",
            Self::Boolean => "boolean",
            Self::Array => "array",
            Self::Object => "object",
        }
    }

    fn named(name: &str) -> Option<Self> {
        let all = [
            Self::String,
            Self::Object,
            Self::Integer,
            Self::Array,
            Self::Boolean,
            Self::Number,
        ];
        all.into_iter().find(|kind| kind.name() == name)
    }

    pub fn of(value: &Value) -> Option<Self> {
        Some(match value {
            Value::Null => return None,
            Value::Bool(_) => Self::Boolean,
            Value::Number(_) if value.as_f64().is_some_and(|n| n.fract() == 0.0) => Self::Integer,
            Value::Number(_) => Self::Number,
            Value::String(_) => Self::String,
            Value::Array(_) => Self::Array,
            Value::Object(_) => Self::Object,
        })
    }

    pub fn holds(self, value: &Value) -> bool {
        Self::of(value) == Some(self) || self == Self::Number && value.is_number()
    }

    /// The type and format that a name from some programming language stands for.
    pub fn guess(name: &str) -> Option<(Self, Option<&'static str>)> {
        let name = name.trim().to_ascii_lowercase();
        let format = |known: &[&'static str]| spelled_like(&name, known);
        Some(match name.as_str() {
            "str" | "text" | "char" | "varchar" => (Self::String, None),
            "int" | "long" | "short" | "bigint" | "int32" | "int64" => {
                (Self::Integer, format(&["int32", "int64"]))
            }
            "numeric" | "float" | "double" | "decimal" => {
                (Self::Number, format(&["float", "double", "decimal"]))
            }
            "bool" => (Self::Boolean, None),
            "list" => (Self::Array, None),
            "map" | "dict" | "dictionary" | "hash" => (Self::Object, None),
            "file" => (Self::String, Some("binary")),
            _ => match format(&[
                "date",
                "date-time",
                "uuid",
                "email",
                "uri",
                "url",
                "binary",
                "byte",
                "password",
            ]) {
                Some(format) => (Self::String, Some(format)),
                None => (Self::named(&name)?, None),
            },
        })
    }
}

/// What a schema's `type` allows.
#[derive(Default)]
pub struct Declared {
    pub types: Vec<Type>,
    pub null: bool,
    /// Implied by a type's name, such as `file`.
    pub format: Option<&'static str>,
}

impl Cleaner {
    pub(super) fn declared_types(&mut self, raw: &Object, at: &Trail) -> Declared {
        let mut declared = Declared::default();
        let at = at.child("type");
        let names = match raw.get("type") {
            None => &[][..],
            Some(Value::Array(names)) => {
                self.newer_form(&at, "a list of types");
                names
            }
            Some(Value::Null)
                if raw
                    .keys()
                    .any(|key| !matches!(key.as_str(), "type" | "description" | "title")) =>
            {
                self.warn(&at, "expected a type, found null; ignoring it");
                &[]
            }
            Some(name) => {
                if name.is_null() || name == "null" {
                    self.newer_form(&at, "`type: null`");
                }
                std::slice::from_ref(name)
            }
        };
        for name in names {
            let text = name.as_str().unwrap_or_default();
            let kind = if let Some(kind) = Type::named(text) {
                kind
            } else if name.is_null() || text.eq_ignore_ascii_case("null") {
                declared.null = true;
                continue;
            } else if let Some((kind, format)) = Type::guess(text) {
                self.warn(
                    &at,
                    format!("`{text}` is not a type; reading it as `{}`", kind.name()),
                );
                declared.format = format;
                kind
            } else {
                self.warn(
                    &at,
                    format!(
                        "{} is not a type; going by the schema's other keywords",
                        describe(name)
                    ),
                );
                return Declared::default();
            };
            if !declared.types.contains(&kind) {
                declared.types.push(kind);
            }
        }
        if declared.types.contains(&Type::Number) {
            declared.types.retain(|kind| *kind != Type::Integer);
        }
        declared
    }

    /// Copies `enum` or `const`. Null goes to `nullable`.
    pub(super) fn enumeration(
        &mut self,
        raw: &Object,
        at: &Trail,
        mut kind: Option<Type>,
        clean: &mut Object,
    ) {
        let key = if raw.contains_key("const") {
            "const"
        } else {
            "enum"
        };
        let Some(written) = raw.get(key) else { return };
        let at = at.renamed("enum", key);
        let all = match written {
            Value::Array(values) if key == "enum" => values,
            _ => std::slice::from_ref(written),
        };
        let mut present = all.iter().filter(|value| !value.is_null()).peekable();
        if key == "const" {
            self.newer_form(&at, "`const`");
        }
        if kind == Some(Type::Array) && present.peek().is_some() && !all.iter().any(Value::is_array)
        {
            return self.enumeration_of_items(all, &at, clean);
        }
        let fits_none = |kind| all.iter().all(|value| converted(kind, value).is_none());
        let is_wrong = kind
            .is_some_and(|kind| kind != Type::String && kind != Type::Object && fits_none(kind));
        if let Some(actual) = present.next().and_then(Type::of)
            && (is_wrong || kind.is_none() && key == "const")
        {
            if is_wrong {
                self.warn(
                    &at,
                    format!(
                        "no value fits the schema's type; assuming the type is `{}`",
                        actual.name()
                    ),
                );
            }
            kind = Some(actual);
            clean.insert("type".to_owned(), actual.name().into());
        }
        let mut has_null = false;
        let mut fit = |this: &mut Self, value: &Value, at: &Trail| {
            has_null |= value.is_null();
            this.fitted(value, at, kind)
                .filter(|value| !value.is_null())
        };
        let mut values = match key {
            "const" => Vec::from_iter(fit(self, written, &at)),
            _ => self.list(written, &at, fit),
        };
        let mut seen = HashSet::with_capacity(values.len());
        values.retain(|value| seen.insert(value.clone()));
        if has_null
            && clean.insert("nullable".to_owned(), true.into()) != Some(true.into())
            && key == "enum"
        {
            self.newer_form(&at, "null in an `enum` without `nullable: true`");
        }
        if !values.is_empty() {
            clean.insert("enum".to_owned(), values.into());
        } else if has_null {
            clean.shift_remove("type");
            clean.insert("enum".to_owned(), json!([null]));
        } else if written == &json!([]) {
            self.warn(&at, "the `enum` is empty; assuming any value of the type");
        }
    }

    fn enumeration_of_items(&mut self, values: &[Value], at: &Trail, clean: &mut Object) {
        let items = clean.entry("items").or_insert_with(|| json!({}));
        let kind = items["type"].as_str().and_then(Type::named);
        let fits = values
            .iter()
            .all(|value| kind.is_none_or(|kind| kind.holds(value)) && !value.is_null());
        if fits && items.get("$ref").is_none() && items.get("enum").is_none() {
            items["enum"] = values.into();
            self.warn(at, "the values of this array's `enum` are not arrays; assuming they are those of its items");
        } else {
            self.warn(
                at,
                "the values of this array's `enum` are not arrays; ignoring them",
            );
        }
    }

    /// `value` as a `kind`, if it is one or plainly means one.
    pub(super) fn fitted(
        &mut self,
        value: &Value,
        at: &Trail,
        kind: Option<Type>,
    ) -> Option<Value> {
        let Some(kind) = kind.filter(|_| !value.is_null()) else {
            return Some(value.clone());
        };
        let fitted = match kind {
            Type::String => self.spelled(value, at).map(Value::String),
            _ => converted(kind, value),
        };
        if !kind.holds(value) {
            let outcome = fitted.as_ref().map_or("ignoring it".to_owned(), |new| {
                format!("reading it as {new}")
            });
            self.warn(
                at,
                format!(
                    "{} is not of type `{}`; {outcome}",
                    describe(value),
                    kind.name()
                ),
            );
        }
        fitted
    }
}

fn converted(kind: Type, value: &Value) -> Option<Value> {
    let converted = match kind {
        Type::Integer | Type::Number => as_number(value)?.into(),
        Type::Boolean => as_flag(value)?.into(),
        _ => value.clone(),
    };
    kind.holds(&converted).then_some(converted)
}
