//! Parameters and headers, which hold their schema's keywords themselves.

use serde_json::{Value, json};

use crate::read::clean::grammar::{ObjectKind, Shape};
use crate::read::clean::trail::Trail;
use crate::read::clean::{Cleaner, Object};
use crate::read::references::reference;
use crate::vocabulary::spelling::same_word;
use crate::vocabulary::{Annotation, Site};

/// The extension that keeps a `collectionFormat` for which 3.0 has no style.
pub const COLLECTION_FORMAT: &str = "x-collectionFormat";

impl Cleaner {
    /// None for one that has a `schema`, as a body does, or that only refers to another.
    pub(super) fn flat_parameter(
        &mut self,
        kind: ObjectKind,
        raw: &Object,
        at: &Trail,
        site: Site,
    ) -> Option<Object> {
        if ["schema", "content", "$ref"]
            .iter()
            .any(|key| raw.contains_key(*key))
        {
            return None;
        }
        let (mut schema, own): (Object, Object) = raw
            .clone()
            .into_iter()
            .partition(|(key, _)| is_of_schema(kind, key));
        let mut clean = self.plain_members(kind, &own, at, site);
        if let Some(example) = clean.shift_remove("x-example") {
            self.moved(&at.renamed("example", "x-example"));
            clean.entry("example").or_insert(example);
        }
        if let Some(Value::Object(items)) = schema.get_mut("items") {
            items.shift_remove("collectionFormat");
            if items.get("type").is_some_and(|kind| kind == "array") {
                self.warn(&at.child("items"), "a list of lists cannot be joined; assuming that each inner list is given as text, already joined");
                *items = Object::from_iter([("type".to_owned(), json!("string"))]);
                schema.retain(|key, _| key != "default" && key != "enum");
            }
        }
        if !schema.is_empty() {
            let at = at.added("schema");
            self.moved(&at);
            clean.insert(
                "schema".to_owned(),
                self.schema(&schema.into(), &at, Site::Schema),
            );
        }
        Some(clean)
    }

    /// Replaces a clean parameter's `collectionFormat`. Unlike in 3.0, the default is commas.
    pub(in crate::read::clean) fn collection_format(&mut self, clean: &mut Object, at: &Trail) {
        let place = clean.get("in").and_then(Value::as_str);
        let has_pairs = matches!(place, Some("query" | "formData"));
        let is_list = clean
            .get("schema")
            .is_some_and(|schema| schema["type"] == "array" || schema.get("items").is_some());
        let known = ["csv", "ssv", "tsv", "pipes", "multi"];
        let allowed = if has_pairs || !is_list {
            &known[..]
        } else {
            &known[..4]
        };
        let format = self.one_of(clean, "collectionFormat", allowed, at);
        clean.shift_remove("collectionFormat");
        let has_style = clean.contains_key("style") || clean.contains_key("explode");
        // Some generators write `multi` on every parameter, list or not.
        let may_be_list =
            is_list || format.is_some() && clean.get("schema").and_then(reference).is_some();
        let format = format.or((!has_style).then_some("csv"));
        let Some(format) = format.filter(|_| may_be_list) else {
            return;
        };
        let style = match format {
            "multi" | "csv" => None,
            "ssv" if has_pairs => Some(("style", "spaceDelimited")),
            "pipes" if has_pairs => Some(("style", "pipeDelimited")),
            other => Some((COLLECTION_FORMAT, other)),
        };
        clean.extend(style.map(|(key, value)| (key.to_owned(), value.into())));
        if has_pairs {
            clean.insert("explode".to_owned(), (format == "multi").into());
        }
    }
}

fn is_of_schema(kind: ObjectKind, key: &str) -> bool {
    if key.starts_with("x-") {
        let is_for_schemas = |known: Annotation| known.sites().0.contains(&Site::Schema);
        return key == "x-nullable" || Annotation::named(key).is_some_and(is_for_schemas);
    }
    let mut members = kind.members().iter().chain(kind.swagger_members());
    !members.any(|(name, shape)| !matches!(shape, Shape::Own) && same_word(name, key))
}
