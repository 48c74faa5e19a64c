//! A schema as OpenAPI 3.0 writes it: one type, no null arms, nothing beside a reference.

use serde_json::{Value, json};

use super::scalar::describe;
use super::trail::Trail;
use super::types::{DeclaredTypes, guess_type};
use super::{Cleaner, Object};
use crate::read::references::reference;
use crate::vocabulary::{Annotation, Format, JsonType, Site};

/// Which of a schema's keywords are copied. One with several types is copied once for what they
/// share and once for each type.
#[derive(Clone, Copy)]
pub enum Portion {
    Whole(Option<JsonType>),
    Shared,
    Arm(JsonType),
}

impl Portion {
    pub fn kind(self) -> Option<JsonType> {
        match self {
            Self::Whole(kind) => kind,
            Self::Shared => None,
            Self::Arm(kind) => Some(kind),
        }
    }

    pub fn takes(self, key: &str, value: &Value) -> bool {
        match self {
            Self::Whole(_) => true,
            Self::Shared => types_of_keyword(key, value).is_empty(),
            Self::Arm(kind) => types_of_keyword(key, value).contains(&kind),
        }
    }
}

/// The types that a keyword says something about. None, if it is about the whole schema.
fn types_of_keyword(key: &str, value: &Value) -> &'static [JsonType] {
    match key {
        "format" => Format::of(value.as_str().unwrap_or_default()).json_types(),
        "minimum" | "maximum" | "exclusiveMinimum" | "exclusiveMaximum" | "multipleOf" => {
            JsonType::NUMBERS
        }
        "minLength" | "maxLength" | "pattern" | "contentMediaType" | "contentEncoding" => {
            &[JsonType::String]
        }
        "items" | "prefixItems" | "additionalItems" | "minItems" | "maxItems" | "uniqueItems" => {
            &[JsonType::Array]
        }
        "properties"
        | "additionalProperties"
        | "patternProperties"
        | "unevaluatedProperties"
        | "minProperties"
        | "maxProperties"
        | "if"
        | "then"
        | "else"
        | "dependentSchemas"
        | "dependencies" => &[JsonType::Object],
        "required" if value.is_array() => &[JsonType::Object],
        _ => Annotation::named(key).map_or(&[], Annotation::json_types),
    }
}

/// The clean `schema` with one more keyword, which a reference cannot have beside it.
pub fn with(schema: Value, key: &str, value: Value) -> Value {
    let mut schema = match reference(&schema) {
        Some(_) => json!({ "allOf": [schema] }),
        None => schema,
    };
    schema[key] = value;
    schema
}

fn is_only_null(schema: &Value) -> bool {
    let is_null = |value: &Value| match value {
        Value::Array(values) => !values.is_empty() && values.iter().all(|value| value.is_null()),
        _ => false,
    };
    schema["type"] == "null" || is_null(&schema["enum"])
}

impl Cleaner {
    pub(super) fn schema(&mut self, raw: &Value, at: &Trail, site: Site) -> Value {
        match self.hoists.stand_in(raw) {
            Some(reference) => json!({ "$ref": reference }),
            None => self.schema_in_place(raw, at, site).into(),
        }
    }

    pub(super) fn schema_in_place(&mut self, raw: &Value, at: &Trail, site: Site) -> Object {
        let one = |key: &str, value: Value| Object::from_iter([(key.to_owned(), value)]);
        let raw = match raw {
            Value::Object(raw) => raw,
            Value::Bool(allowed) => {
                self.newer_form(at, "`true` or `false` as a schema");
                return if *allowed {
                    Object::new()
                } else {
                    one("not", json!({}))
                };
            }
            _ => {
                let kind = raw
                    .as_str()
                    .and_then(guess_type)
                    .map(|(kind, _)| kind.name());
                let assumed = kind.map_or("any JSON".to_owned(), |kind| format!("`type: {kind}`"));
                self.warn(
                    at,
                    format!(
                        "expected a schema, found {}; assuming {assumed}",
                        describe(raw)
                    ),
                );
                return kind.map_or_else(Object::new, |kind| one("type", kind.into()));
            }
        };
        let target = self.own_reference(raw, at);
        let declared = self.declared_types(raw, at);
        let mut parts = Vec::from_iter(target.clone().map(|target| json!({ "$ref": target })));
        let portion = match declared.types[..] {
            [] => Portion::Whole(None),
            [kind] => Portion::Whole(Some(kind)),
            _ => Portion::Shared,
        };
        let mut clean = self.keywords(raw, at, site, portion, &declared);
        if let Some(all) = raw.get("allOf") {
            self.extend(&mut parts, all, &at.child("allOf"), |this, raw, at| {
                Some(this.schema(raw, at, Site::Part))
            });
        }
        for key in ["oneOf", "anyOf"] {
            if let Some(arms) = raw.get(key) {
                self.arms(key, arms, &at.child(key), &mut clean);
            }
        }
        if let Portion::Shared = portion {
            self.split_by_type(raw, at, &declared, &mut parts, &mut clean);
        }
        if declared.null && declared.types.is_empty() {
            clean.insert("enum".to_owned(), json!([null]));
        }
        match target {
            Some(target) if clean.is_empty() && parts.len() == 1 => {
                return one("$ref", target.into());
            }
            _ if parts.is_empty() => {}
            _ => drop(clean.insert("allOf".to_owned(), parts.into())),
        }
        clean
    }

    /// The clean form of the schema's `$ref`, if it has one that leads somewhere.
    fn own_reference(&mut self, raw: &Object, at: &Trail) -> Option<String> {
        let written = raw.get("$ref").or_else(|| raw.get("$dynamicRef"))?;
        let Some(text) = written.as_str() else {
            let hint = if written.is_null() {
                " (in YAML, quote a value that starts with `#`)"
            } else {
                ""
            };
            self.fail(
                &at.child("$ref"),
                format!("`$ref` must be text, not {}{hint}", describe(written)),
            );
            return None;
        };
        let reference = self.clean_reference(text, at);
        reference
            .map_err(|why| self.unresolved(why, at, "reading it as free JSON"))
            .ok()
    }

    fn arms(&mut self, key: &str, raw: &Value, at: &Trail, clean: &mut Object) {
        let mut has_null = false;
        let arms = self.list(raw, at, |this, raw, at| {
            let arm = this.schema(raw, at, Site::Arm);
            let target = reference(raw).and_then(|text| this.schema_target(text, at.file()).ok());
            let is_null =
                is_only_null(&arm) || target.is_some_and(|target| is_only_null(target.value()));
            has_null |= is_null;
            (!is_null).then_some(arm)
        });
        if has_null {
            clean.insert("nullable".to_owned(), true.into());
        }
        if !arms.is_empty() {
            clean.insert(key.to_owned(), arms.into());
        } else if has_null {
            clean.insert("enum".to_owned(), json!([null]));
        }
    }

    /// Makes an arm of each of the schema's types.
    fn split_by_type(
        &mut self,
        raw: &Object,
        at: &Trail,
        declared: &DeclaredTypes,
        parts: &mut Vec<Value>,
        clean: &mut Object,
    ) {
        let has_arms = clean.contains_key("oneOf") || clean.contains_key("anyOf");
        let is_shared = |(key, value): (&String, &Value)| Portion::Shared.takes(key, value);
        if (has_arms || !parts.is_empty()) && raw.iter().all(is_shared) {
            // The types only sum up what the subschemas say.
            return;
        }
        let all = at.added("allOf");
        let part = all.added(parts.len());
        let list = if has_arms { &part } else { at }.added("oneOf");
        let values = clean.shift_remove("enum");
        let mut arms = Vec::new();
        for kind in &declared.types {
            let own = values.as_ref().and_then(Value::as_array).map(|values| {
                values
                    .iter()
                    .filter(|value| kind.holds(value))
                    .cloned()
                    .collect::<Vec<_>>()
            });
            if own.as_ref().is_some_and(Vec::is_empty) {
                continue;
            }
            let at = list.added(arms.len());
            self.moved(&at);
            let mut arm = self.keywords(
                raw,
                &at,
                Site::Arm,
                Portion::Arm(*kind),
                &DeclaredTypes::default(),
            );
            arm.extend(own.map(|values| ("enum".to_owned(), values.into())));
            arms.push(Value::Object(arm));
        }
        for (key, value) in raw {
            let fits = declared
                .types
                .iter()
                .any(|kind| Portion::Arm(*kind).takes(key, value));
            if !fits && !is_shared((key, value)) {
                // An annotation stays, so that its misuse is reported and not lost.
                match key.starts_with("x-") {
                    true => drop(clean.insert(key.clone(), value.clone())),
                    false => self.warn(
                        &at.child(key),
                        format!("`{key}` fits none of the schema's types; ignoring it"),
                    ),
                }
            }
        }
        if arms.is_empty() {
            clean.extend(values.map(|values| ("enum".to_owned(), values)));
        } else if has_arms {
            parts.push(json!({ "oneOf": arms }));
        } else {
            clean.shift_remove("type");
            clean.insert("oneOf".to_owned(), arms.into());
        }
    }

    /// One schema, at `at`, that allows whatever any of `sources` does. Each is the keyword it
    /// stands under, its key there if any, and the schema.
    pub(super) fn any_of(
        &mut self,
        sources: &[(&str, Option<String>, &Value)],
        at: &Trail,
    ) -> Value {
        let mut distinct: Vec<&(&str, Option<String>, &Value)> = Vec::new();
        for source in sources {
            if distinct.iter().all(|earlier| earlier.2 != source.2) {
                distinct.push(source);
            }
        }
        let list = at.added("anyOf");
        let mut arms = Vec::new();
        for (index, (keyword, key, raw)) in distinct.iter().enumerate() {
            let slot = if distinct.len() == 1 {
                *at
            } else {
                list.added(index)
            };
            let under = slot.dissolved(*keyword);
            let at = key.as_ref().map_or(under, |key| under.dissolved(key));
            self.moved(&at);
            arms.push(self.schema(raw, &at, Site::Schema));
        }
        union(arms)
    }
}

/// A clean schema that allows whatever any of the clean `arms` does.
pub fn union(mut arms: Vec<Value>) -> Value {
    let has_null = arms.iter().any(is_only_null) && !arms.iter().all(is_only_null);
    arms.retain(|arm| !has_null || !is_only_null(arm));
    let schema = match arms.len() {
        0 => json!({}),
        1 => arms.remove(0),
        _ => json!({ "anyOf": arms }),
    };
    if has_null {
        with(schema, "nullable", true.into())
    } else {
        schema
    }
}
