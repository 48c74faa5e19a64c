//! `if`, `then`, `else` and `dependentSchemas`. A type cannot hold their conditions, but must have
//! room for the properties they declare.

use indexmap::IndexMap;
use serde_json::{Value, json};

use super::schema::union;
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::read::origins::Origin;
use crate::read::references::reference;
use crate::vocabulary::Site;

/// Kept, these would be checked on every request, whatever the condition.
#[rustfmt::skip]
const LIMITS: &[&str] = &[
    "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf", "minLength", "maxLength", "pattern",
    "minItems", "maxItems", "minProperties", "maxProperties", "not",
];

/// The properties that a schema's branches declare.
#[derive(Default)]
struct Found {
    schemas: IndexMap<String, Vec<Value>>,
    /// Whether the branch being read may only narrow a property that is declared elsewhere.
    may_narrow: bool,
    visited: Vec<Origin>,
}

impl Cleaner {
    pub(super) fn conditional_properties(
        &mut self,
        raw: &Object,
        at: &Trail,
        site: Site,
        clean: &mut Object,
    ) {
        let keys = ["then", "else", "dependentSchemas", "dependencies", "if"];
        let Some(first) = raw.keys().find(|key| keys.contains(&key.as_str())) else {
            return;
        };
        self.warn(&at.child(first), format!("the condition of `{first}` cannot be expressed; assuming the properties under it are optional"));
        let mut found = Found {
            may_narrow: site == Site::Part || raw.contains_key("allOf") || raw.contains_key("$ref"),
            ..Found::default()
        };
        self.branches(raw, at, clean, &mut found);
        for (name, schemas) in found.schemas {
            clean.entry("properties").or_insert_with(|| json!({}))[name] = union(schemas);
        }
    }

    fn branches(&mut self, raw: &Object, at: &Trail, owner: &Object, found: &mut Found) {
        for key in ["then", "else"] {
            if let Some(branch) = raw.get(key) {
                self.branch(branch, &at.dissolved(key), owner, found);
            }
        }
        for key in ["dependentSchemas", "dependencies"] {
            for (name, branch) in raw
                .get(key)
                .and_then(Value::as_object)
                .into_iter()
                .flatten()
            {
                self.branch(branch, &at.dissolved(key).dissolved(name), owner, found);
            }
        }
        if let Some(condition) = raw.get("if") {
            let outer = std::mem::replace(&mut found.may_narrow, true);
            self.branch(condition, &at.dissolved("if"), owner, found);
            found.may_narrow = outer;
        }
    }

    fn branch(&mut self, raw: &Value, at: &Trail, owner: &Object, found: &mut Found) {
        let Some(members) = raw.as_object() else {
            return;
        };
        match reference(raw).map(|text| self.resolve(text, at.file())) {
            Some(Ok(target)) if !found.visited.contains(&target.place) => {
                found.visited.push(target.place.clone());
                let step = at.dissolved("$ref");
                if self.may_inline(target.value(), &step) {
                    self.branch(
                        target.value(),
                        &step.filled_from(&target.place),
                        owner,
                        found,
                    );
                }
            }
            Some(Err(why)) => self.unresolved(why, at, "leaving out the properties behind it"),
            _ => {}
        }
        let properties = at.child("properties");
        for (name, property) in raw["properties"].as_object().into_iter().flatten() {
            let is_declared = owner
                .get("properties")
                .is_some_and(|own| own.get(name).is_some());
            if is_declared || property.is_boolean() {
                continue;
            }
            let at = properties.child(name);
            self.moved(&at);
            let mut schema = self.schema(property, &at, Site::Property);
            if let Value::Object(schema) = &mut schema {
                schema.retain(|key, _| {
                    !(LIMITS.contains(&key.as_str()) || found.may_narrow && key == "enum")
                });
            }
            let schemas = found.schemas.entry(name.clone()).or_default();
            schemas.retain(|earlier| *earlier != json!({}));
            if schemas.is_empty() || schema != json!({}) && !schemas.contains(&schema) {
                schemas.push(schema);
            }
        }
        for key in ["allOf", "oneOf", "anyOf"] {
            for (index, part) in raw[key].as_array().into_iter().flatten().enumerate() {
                self.branch(part, &at.dissolved(key).dissolved(index), owner, found);
            }
        }
        self.branches(members, at, owner, found);
    }
}
