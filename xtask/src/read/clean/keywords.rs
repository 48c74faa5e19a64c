//! The keywords of a schema.

use serde_json::{Value, json};

use super::grammar::ObjectKind;
use super::scalar::as_flag;
use super::schema::Portion;
use super::trail::Trail;
use super::types::DeclaredTypes;
use super::{Cleaner, Object};
use crate::read::references::Unresolved;
use crate::vocabulary::spelling::spelled_like;
use crate::vocabulary::{JsonType, Site};

/// The keywords that stand alone, so that a miscased one can be read as it was meant.
#[rustfmt::skip]
const SIMPLE: &[&str] = &[
    "title", "description", "format", "pattern", "nullable", "readOnly", "writeOnly", "deprecated", "uniqueItems",
    "minLength", "maxLength", "minItems", "maxItems", "minProperties", "maxProperties", "minimum", "maximum",
    "multipleOf", "example",
];

/// The other keywords that an unknown one may be a slip for.
#[rustfmt::skip]
const OTHERS: &[&str] = &[
    "$ref", "type", "enum", "const", "default", "examples", "properties", "required", "items", "additionalProperties",
    "allOf", "oneOf", "anyOf", "discriminator", "exclusiveMinimum", "exclusiveMaximum",
];

impl Cleaner {
    /// Copies what `portion` takes of a schema, but for `$ref`, `allOf`, `oneOf` and `anyOf`.
    pub(super) fn keywords(
        &mut self,
        raw: &Object,
        at: &Trail,
        site: Site,
        portion: Portion,
        declared: &DeclaredTypes,
    ) -> Object {
        let mut clean = Object::with_capacity(raw.len());
        let kind = portion.kind();
        clean.extend(kind.map(|kind| ("type".to_owned(), kind.name().into())));
        let mut has_newer_keyword = false;
        for (key, value) in raw.iter().filter(|(key, value)| portion.takes(key, value)) {
            let at = at.child(key);
            let copied = match key.as_str() {
                simple if SIMPLE.contains(&simple) => self.simple_keyword(simple, value, &at),
                "properties" => self.properties(value, &at),
                "required" => self.required(value, &at, site),
                "items" if !value.is_array() && !raw.contains_key("prefixItems") => {
                    Some(self.schema(value, &at, Site::Schema))
                }
                "additionalProperties" if !raw.contains_key("patternProperties") => {
                    self.additional(value, &at)
                }
                "not" => Some(self.schema(value, &at, Site::Part)),
                "default" => self.fitted(value, &at, kind),
                "discriminator" => self.discriminator(value, &at),
                "externalDocs" => self.object(ObjectKind::ExternalDocs, value, &at),
                "type" | "enum" | "const" | "$ref" | "$dynamicRef" | "allOf" | "oneOf"
                | "anyOf" => None,
                "items"
                | "prefixItems"
                | "additionalItems"
                | "additionalProperties"
                | "patternProperties"
                | "unevaluatedProperties"
                | "exclusiveMinimum"
                | "exclusiveMaximum"
                | "examples"
                | "contentMediaType"
                | "contentEncoding"
                | "if"
                | "then"
                | "else"
                | "dependentSchemas"
                | "dependencies" => {
                    has_newer_keyword = true;
                    None
                }
                "contains" | "minContains" | "maxContains" | "propertyNames"
                | "dependentRequired" | "unevaluatedItems" | "contentSchema" => {
                    self.warn(
                        &at,
                        format!("`{key}` cannot be expressed in a Rust type; it is not checked"),
                    );
                    None
                }
                "x-nullable" if self.is_swagger() => {
                    clean.extend(
                        self.flag(value, &at)
                            .map(|flag| ("nullable".to_owned(), flag)),
                    );
                    None
                }
                "$defs" | "definitions" | "$id" | "$schema" | "$anchor" | "$dynamicAnchor"
                | "$comment" | "$vocabulary" | "xml" => None,
                _ => {
                    self.unknown_keyword(raw, key, &at, site, &mut clean);
                    None
                }
            };
            clean.extend(copied.map(|value| (key.clone(), value)));
        }
        if declared.null {
            clean.insert("nullable".to_owned(), true.into());
        }
        if let Some(format) = declared.format.filter(|_| kind.is_some()) {
            clean.entry("format").or_insert(format.name().into());
        }
        if clean.contains_key("properties") {
            self.lift_required_flags(raw, at, &mut clean);
        }
        if has_newer_keyword {
            self.newer_keywords(raw, at, site, portion, &mut clean);
        }
        if !matches!(portion, Portion::Arm(_)) {
            self.enumeration(raw, at, kind, &mut clean);
        }
        let is_composed = || {
            ["$ref", "allOf", "oneOf", "anyOf"]
                .iter()
                .any(|key| raw.contains_key(*key))
        };
        if kind == Some(JsonType::Array)
            && !clean.contains_key("items")
            && site != Site::Part
            && !is_composed()
        {
            if self.is_before_3_1() {
                self.warn(at, "the array has no `items`; assuming they are any JSON");
            }
            clean.insert("items".to_owned(), json!({}));
        }
        clean
    }

    fn simple_keyword(&mut self, key: &str, value: &Value, at: &Trail) -> Option<Value> {
        match key {
            "title" | "description" | "format" | "pattern" => self.text(value, at),
            "nullable" | "readOnly" | "writeOnly" | "deprecated" | "uniqueItems" => {
                self.flag(value, at)
            }
            "minimum" | "maximum" | "multipleOf" => self.number(value, at),
            "example" => Some(value.clone()),
            _ => self.count(value, at),
        }
    }

    fn unknown_keyword(
        &mut self,
        raw: &Object,
        key: &str,
        at: &Trail,
        site: Site,
        clean: &mut Object,
    ) {
        let meant = Some(key)
            .filter(|key| !key.starts_with("x-"))
            .and_then(|key| spelled_like(key, SIMPLE));
        match meant.filter(|meant| !raw.contains_key(*meant)) {
            Some(meant) => {
                self.warn(
                    at,
                    format!("`{key}` means nothing here; reading it as `{meant}`"),
                );
                clean.extend(
                    self.simple_keyword(meant, &raw[key], at)
                        .map(|value| (meant.to_owned(), value)),
                );
            }
            None => self.other_member(key, &raw[key], at, site, &[SIMPLE, OTHERS].concat(), clean),
        }
    }

    fn properties(&mut self, raw: &Value, at: &Trail) -> Option<Value> {
        let layers = self.layered(raw, at, |this, raw, at| {
            this.map(raw, at, |this, name, property, at| {
                let is_link = name == "$ref" && property.is_string();
                let is_property = !is_link && !this.is_stray_extension(name, property, at);
                is_property.then(|| this.schema(property, at, Site::Property))
            })
        });
        let properties =
            layers.map_err(|why| self.unresolved(why, at, "leaving the properties out"));
        properties.ok().flatten().map(Value::Object)
    }

    fn required(&mut self, raw: &Value, at: &Trail, site: Site) -> Option<Value> {
        match as_flag(raw) {
            // The object that has the property deals with it.
            Some(_) if site == Site::Property => None,
            Some(_) => self.ignore(raw, at, "a list of property names"),
            None => Some(self.list(raw, at, Self::text).into()),
        }
    }

    fn lift_required_flags(&mut self, raw: &Object, at: &Trail, clean: &mut Object) {
        let at = at.child("properties");
        for (name, property) in raw["properties"].as_object().into_iter().flatten() {
            let Some(is_required) = property.get("required").and_then(as_flag) else {
                continue;
            };
            let assumed = if is_required {
                "adding the property to its object's list"
            } else {
                "ignoring it"
            };
            self.warn(
                &at.child(name).child("required"),
                format!("`required` is a list on the object, not a flag on a property; {assumed}"),
            );
            if is_required
                && let Value::Array(names) = clean.entry("required").or_insert_with(|| json!([]))
                && !names.iter().any(|listed| listed == name)
            {
                names.push(name.as_str().into());
            }
        }
    }

    pub(super) fn additional(&mut self, raw: &Value, at: &Trail) -> Option<Value> {
        match raw {
            Value::Null => self.ignore(raw, at, "a schema, true or false"),
            _ if as_flag(raw).is_some() => self.flag(raw, at),
            _ => Some(self.schema(raw, at, Site::Schema)),
        }
    }

    fn discriminator(&mut self, raw: &Value, at: &Trail) -> Option<Value> {
        if let Value::String(name) = raw {
            if !self.is_swagger() {
                self.warn(
                    at,
                    format!("expected an object; reading this as `propertyName: {name}`"),
                );
            }
            return Some(json!({ "propertyName": name }));
        }
        let mut clean = Object::new();
        for (key, value) in self.members(raw, at)? {
            let at = at.child(key);
            let copied = match key.as_str() {
                "propertyName" => self.text(value, &at),
                "defaultMapping" => {
                    self.warn(&at, "no arm is the default: a value with another tag, or none, is read as it would be without this");
                    None
                }
                "mapping" => self.map(value, &at, Self::mapping_entry).map(Value::Object),
                _ => {
                    self.other_member(
                        key,
                        value,
                        &at,
                        Site::Other,
                        &["propertyName", "mapping"],
                        &mut clean,
                    );
                    None
                }
            };
            clean.extend(copied.map(|value| (key.clone(), value)));
        }
        self.only_with(clean, "propertyName", at).map(Value::Object)
    }

    fn mapping_entry(&mut self, tag: &str, raw: &Value, at: &Trail) -> Option<Value> {
        let Some(text) = raw.as_str() else {
            return self.ignore(raw, at, "a schema's name or a reference");
        };
        let target = match self.named_schema(text, at) {
            Some(reference) => Ok(reference),
            None => self.clean_reference(text, at),
        };
        match target {
            Ok(reference) => return Some(reference.into()),
            Err(Unresolved::Missing(why)) => {
                self.warn(at, format!("{why}; leaving `{tag}` out of the mapping"))
            }
            Err(other) => self.unresolved(other, at, ""),
        }
        None
    }
}
