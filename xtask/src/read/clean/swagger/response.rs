//! Responses, which have one `schema` for all that their operation `produces`.

use serde_json::{Value, json};

use super::{Defaults, JSON};
use crate::read::clean::grammar::ObjectKind;
use crate::read::clean::object::member;
use crate::read::clean::trail::Trail;
use crate::read::clean::{Cleaner, Object};
use crate::vocabulary::{Format, MediaKind, Site};

impl Defaults {
    /// Whether a shared response means something else to the operation being read.
    pub(super) fn produces_otherwise(&self) -> bool {
        let or_json = |listed: &[String]| {
            if listed.is_empty() {
                vec![JSON.to_owned()]
            } else {
                listed.to_vec()
            }
        };
        self.own_produces
            .as_ref()
            .is_some_and(|own| or_json(own) != or_json(&self.produces))
    }
}

impl Cleaner {
    pub(super) fn swagger_response(&mut self, raw: &Object, at: &Trail) -> Object {
        let mut clean = self.plain_members(ObjectKind::Response, raw, at, Site::Other);
        let examples = member(raw, "examples")
            .and_then(|(key, examples)| Some((key, self.members(examples, &at.child(key))?)));
        let schema = member(raw, "schema");
        let defaults = &self.pass.swagger;
        let mut media_types = defaults
            .own_produces
            .as_ref()
            .unwrap_or(&defaults.produces)
            .clone();
        if media_types.is_empty() || schema.is_none() {
            // With no schema, only an example shows that there is a body.
            let shown = examples
                .into_iter()
                .flat_map(|(_, examples)| examples.keys());
            media_types = shown.filter(|name| name.contains('/')).cloned().collect();
            let is_file = |schema: &Value| {
                schema["type"] == "file" || schema["format"] == Format::Binary.name()
            };
            if let Some((_, schema)) = schema
                && !media_types
                    .iter()
                    .any(|name| MediaKind::of(name) == MediaKind::Json)
                && (media_types.is_empty() || !is_file(schema) && schema["type"] != "string")
            {
                media_types.push(if is_file(schema) { "*/*" } else { JSON }.to_owned());
            }
        }

        let (content, mut bodies) = (at.added("content"), Object::new());
        for media_type in media_types {
            let (at, mut media) = (content.added(&media_type), json!({}));
            if let Some((key, schema)) = schema {
                let at = at.renamed("schema", key);
                self.moved(&at);
                media["schema"] = self.schema(schema, &at, Site::Schema);
            }
            if let Some((key, examples)) = examples
                && let Some(example) = examples.get(&media_type)
            {
                self.moved(&at.renamed("example", key).dissolved(&media_type));
                media["example"] = example.clone();
            }
            bodies.insert(media_type, media);
        }
        if !bodies.is_empty() {
            clean.insert("content".to_owned(), bodies.into());
        }
        clean
    }
}
