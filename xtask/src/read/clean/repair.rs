//! Makes usable the objects that lack a member, hold one in the wrong place, or cannot be found.

use serde_json::{Value, json};

use super::grammar::ObjectKind;
use super::object::member;
use super::trail::Trail;
use super::version::Version;
use super::{Cleaner, Object};
use crate::read::references::{Unresolved, reference};
use crate::vocabulary::Site;

impl Cleaner {
    /// The body or media type that was meant, where a schema stands in place of one.
    pub(super) fn around_schema(
        &mut self,
        kind: ObjectKind,
        raw: &Value,
        at: &Trail,
    ) -> Option<Object> {
        let is_schema = match reference(raw) {
            Some(text) => {
                text.contains("#/components/schemas/")
                    || self.is_swagger() && text.contains("#/definitions/")
            }
            None => ["type", "properties", "allOf", "oneOf", "anyOf"]
                .iter()
                .any(|key| raw.get(key).is_some()),
        };
        if !is_schema || raw.get("schema").is_some() || raw.get("content").is_some() {
            return None;
        }
        let content = at.added("content");
        let media = content.added("application/json");
        let (inner, assumed) = match kind {
            ObjectKind::MediaType => (at.added("schema"), "the media type's `schema`"),
            ObjectKind::RequestBody | ObjectKind::Response => {
                (media.added("schema"), "that of an `application/json` body")
            }
            _ => return None,
        };
        self.warn(
            at,
            format!("a schema cannot stand here; assuming it is {assumed}"),
        );
        self.moved(&inner);
        let schema = self.schema(raw, &inner, Site::Schema);
        Some(match kind {
            ObjectKind::MediaType => Object::from_iter([("schema".to_owned(), schema)]),
            _ => json_body(schema),
        })
    }

    pub(super) fn schema_without_content(&mut self, raw: &Object, at: &Trail, clean: &mut Object) {
        let Some((key, schema)) = member(raw, "schema") else {
            return self.name_media_type(at, clean);
        };
        if clean.contains_key("content") {
            return self.warn(
                &at.child(key),
                "`schema` means nothing beside `content`; ignoring it",
            );
        }
        let content = at.added("content");
        let media = content.added("application/json");
        let at = media.renamed("schema", key);
        self.warn(
            &at,
            "`schema` belongs under `content` and a media type; assuming `application/json`",
        );
        self.moved(&at);
        clean.insert(
            "content".to_owned(),
            json_content(self.schema(schema, &at, Site::Schema)),
        );
    }

    /// Repairs `content: {schema: ..}`, whose schema has been read as that of a media type `schema`.
    fn name_media_type(&mut self, at: &Trail, clean: &mut Object) {
        if let Some(Value::Object(content)) = clean.get_mut("content")
            && !content.contains_key("application/json")
            && let Some(media) = content.shift_remove("schema")
        {
            content.insert("application/json".to_owned(), media);
            let content = at.child("content");
            let media = content.renamed("application/json", "schema");
            self.warn(
                &media,
                "the media type is missing; assuming `application/json`",
            );
            self.moved(&media.added("schema"));
        }
    }

    /// What takes the place of an object whose reference leads nowhere.
    pub(super) fn stand_in(
        &mut self,
        kind: ObjectKind,
        why: Unresolved,
        at: &Trail,
    ) -> Option<Object> {
        match (kind, why) {
            (ObjectKind::Example, Unresolved::Missing(why)) => {
                self.warn(at, format!("{why}; leaving the example out"))
            }
            (ObjectKind::RequestBody | ObjectKind::Response, why) => {
                self.unresolved(why, at, "reading the body as free JSON");
                return Some(json_body(json!({})));
            }
            (_, why) => self.unresolved(why, at, "leaving it out"),
        }
        None
    }

    /// Supplies what an object must have, or leaves the object out.
    pub(super) fn repair(
        &mut self,
        kind: ObjectKind,
        mut clean: Object,
        at: &Trail,
    ) -> Option<Object> {
        match kind {
            ObjectKind::Parameter => return self.repair_parameter(clean, at),
            ObjectKind::SecurityScheme => return self.repair_scheme(clean, at),
            ObjectKind::Flows => self.repair_flows(&mut clean, at),
            ObjectKind::Header => self.repair_header(&mut clean, at),
            ObjectKind::Encoding => self.repair_encoding(&mut clean, at),
            ObjectKind::Info => {
                self.require(&mut clean, "title", "", at);
                self.require(&mut clean, "version", "", at);
            }
            ObjectKind::Response if self.version >= Version::V3_2 => {
                clean.entry("description").or_insert("".into());
            }
            ObjectKind::Response => self.require(&mut clean, "description", "", at),
            ObjectKind::ServerVariable => {
                let first = clean.get("enum").and_then(|values| values[0].as_str());
                let first = first.unwrap_or_default().to_owned();
                self.require(&mut clean, "default", &first, at);
            }
            ObjectKind::License | ObjectKind::Tag => return self.only_with(clean, "name", at),
            ObjectKind::Server | ObjectKind::ExternalDocs => {
                return self.only_with(clean, "url", at);
            }
            _ => {}
        }
        Some(clean)
    }

    pub(super) fn require(&mut self, clean: &mut Object, key: &str, assumed: &str, at: &Trail) {
        if !clean.contains_key(key) {
            self.warn(at, format!("`{key}` is missing; assuming {assumed:?}"));
            clean.insert(key.to_owned(), assumed.into());
        }
    }

    pub(super) fn only_with(&mut self, clean: Object, key: &str, at: &Trail) -> Option<Object> {
        if !clean.contains_key(key) {
            self.warn(at, format!("`{key}` is missing; ignoring the object"));
            return None;
        }
        Some(clean)
    }
}

fn json_body(schema: Value) -> Object {
    let members = [
        ("description", json!("")),
        ("content", json_content(schema)),
    ];
    members
        .into_iter()
        .map(|(key, value)| (key.to_owned(), value))
        .collect()
}

pub fn json_content(schema: Value) -> Value {
    json!({ "application/json": { "schema": schema } })
}
