//! A schema's `type`, and the values that must fit it: `enum`, `const` and `default`.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::scalar::{as_flag, as_number, describe};
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::vocabulary::spelling::{did_you_mean, same_word};
use crate::vocabulary::{Format, JsonType};

/// The type and format that a name from some programming language stands for.
pub fn guess_type(name: &str) -> Option<(JsonType, Option<Format>)> {
    let name = name.trim().to_ascii_lowercase();
    Some(match name.as_str() {
        "str" | "text" | "char" | "varchar" => (JsonType::String, None),
        "int" | "long" | "short" | "bigint" => (JsonType::Integer, None),
        "int32" | "int64" => (JsonType::Integer, Format::named(&name)),
        "numeric" | "float" | "double" | "decimal" => (JsonType::Number, Format::named(&name)),
        "bool" => (JsonType::Boolean, None),
        "list" => (JsonType::Array, None),
        "map" | "dict" | "dictionary" | "hash" => (JsonType::Object, None),
        "file" => (JsonType::String, Some(Format::Binary)),
        _ => {
            let is_it = |format: &Format| {
                format.json_types() == [JsonType::String] && same_word(format.name(), &name)
            };
            match Format::ALL.iter().copied().find(is_it) {
                Some(format) => (JsonType::String, Some(format)),
                None => (JsonType::named(&name)?, None),
            }
        }
    })
}

/// What a schema's `type` allows.
#[derive(Default)]
pub struct DeclaredTypes {
    pub types: Vec<JsonType>,
    pub null: bool,
    /// Implied by a type's name, such as `file`.
    pub format: Option<Format>,
}

impl Cleaner {
    pub(super) fn declared_types(&mut self, raw: &Object, at: &Trail) -> DeclaredTypes {
        let mut declared = DeclaredTypes::default();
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
            let kind = if let Some(kind) = JsonType::named(text) {
                kind
            } else if name.is_null() || text.eq_ignore_ascii_case("null") {
                declared.null = true;
                continue;
            } else if let Some((kind, format)) = guess_type(text) {
                if !(self.is_swagger() && text == "file") {
                    self.warn(
                        &at,
                        format!("`{text}` is not a type; reading it as `{kind}`"),
                    );
                }
                declared.format = format;
                kind
            } else {
                let hint = did_you_mean(text, JsonType::ALL.iter().map(|kind| kind.name()));
                self.warn(
                    &at,
                    format!(
                        "{} is not a type; going by the schema's other keywords{hint}",
                        describe(name)
                    ),
                );
                return DeclaredTypes::default();
            };
            if !declared.types.contains(&kind) {
                declared.types.push(kind);
            }
        }
        if declared.types.contains(&JsonType::Number) {
            declared.types.retain(|kind| *kind != JsonType::Integer);
        }
        declared
    }

    /// Copies `enum` or `const`. Null goes to `nullable`.
    pub(super) fn enumeration(
        &mut self,
        raw: &Object,
        at: &Trail,
        mut kind: Option<JsonType>,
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
        if kind == Some(JsonType::Array)
            && present.peek().is_some()
            && !all.iter().any(Value::is_array)
        {
            return self.enumeration_of_items(all, &at, clean);
        }
        let fits_none = |kind| all.iter().all(|value| converted(kind, value).is_none());
        let is_wrong = kind.is_some_and(|kind| {
            kind != JsonType::String && kind != JsonType::Object && fits_none(kind)
        });
        if let Some(actual) = present.next().and_then(JsonType::of)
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
        let kind = items["type"].as_str().and_then(JsonType::named);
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
        kind: Option<JsonType>,
    ) -> Option<Value> {
        let Some(kind) = kind.filter(|_| !value.is_null()) else {
            return Some(value.clone());
        };
        let fitted = match kind {
            JsonType::String => self.spelled(value, at).map(Value::String),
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

fn converted(kind: JsonType, value: &Value) -> Option<Value> {
    let converted = match kind {
        JsonType::Integer | JsonType::Number => as_number(value)?.into(),
        JsonType::Boolean => as_flag(value)?.into(),
        _ => value.clone(),
    };
    kind.holds(&converted).then_some(converted)
}
