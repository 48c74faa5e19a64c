//! The top level of a document, and its components.

use serde_json::{Value, json};

use super::grammar::ObjectKind;
use super::object::member;
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::vocabulary::Site;

pub const SECURITY_SCHEMES: &str = "securitySchemes";

impl Cleaner {
    pub(super) fn document(&mut self, spec: &Value) -> Value {
        let (at, empty) = (Trail::default(), Object::new());
        let raw = spec.as_object().unwrap_or(&empty);
        let mut clean = Object::from_iter([(
            "openapi".to_owned(),
            self.version.of_clean_document().into(),
        )]);
        clean.extend(self.plain_members(ObjectKind::Document, raw, &at, Site::Document));
        if !clean.contains_key("info") {
            self.warn(
                &at,
                "`info` is missing; assuming an empty title and version",
            );
            clean.insert("info".to_owned(), json!({ "title": "", "version": "" }));
        }

        if self.is_swagger() {
            self.swagger_defaults(raw, &at, &mut clean);
        }

        // Components come first, as a reference is kept only if its target survived.
        let mut schemas = Object::new();
        if let Some((key, components)) = member(raw, "components") {
            schemas = self.components(components, &at.renamed("components", key));
        }
        if self.is_swagger() {
            self.swagger_components(raw, &at, &mut schemas);
        }
        self.security(raw, &at, &mut clean);

        let mut paths = Object::new();
        match member(raw, "paths") {
            Some((key, Value::Array(items))) if !items.is_empty() => self.fail(
                &at.child(key),
                "`paths` must be an object keyed by path, not a list",
            ),
            Some((key, raw)) => self.section(raw, &at.renamed("paths", key), |this, raw, at| {
                this.paths(raw, at, &mut paths)
            }),
            None if self.is_before_3_1() => {
                self.warn(&at, "`paths` is missing; assuming no operations")
            }
            None => {}
        }
        let mut webhooks = Object::new();
        for key in ["webhooks", "x-webhooks"] {
            if let Some(raw) = raw.get(key) {
                let at = at.renamed("webhooks", key);
                self.section(raw, &at, |this, raw, at| {
                    this.webhooks(raw, at, &mut webhooks)
                });
            }
        }
        self.add_hoisted(&mut schemas);

        let mut components = std::mem::take(&mut self.pass.components);
        components.insert("schemas".to_owned(), schemas.into());
        for (key, members) in [
            ("paths", paths),
            ("webhooks", webhooks),
            ("components", components),
        ] {
            clean.insert(key.to_owned(), members.into());
        }
        clean.into()
    }

    /// Calls `read` on a map of named things, which split specs often keep in a file of its own.
    fn section(
        &mut self,
        raw: &Value,
        at: &Trail,
        mut read: impl FnMut(&mut Self, &Object, &Trail),
    ) {
        let layers = self.layered(raw, at, |this, raw, at| {
            let members = this.members(raw, at)?;
            read(this, members, at);
            Some(Object::new())
        });
        if let Err(why) = layers {
            self.unresolved(why, at, "leaving out all that it holds");
        }
    }

    /// Cleans the components into `self.pass`, but for the schemas, which are returned.
    fn components(&mut self, raw: &Value, at: &Trail) -> Object {
        let mut schemas = Object::new();
        self.section(raw, at, |this, raw, at| {
            let extensions = this.plain_members(ObjectKind::Components, raw, at, Site::Other);
            this.pass.components.extend(extensions);
            if let Some((key, raw)) = member(raw, "schemas") {
                this.schemas(raw, &at.renamed("schemas", key), &mut schemas);
            }
            // Each kind may refer to the kinds before it.
            let kinds = [
                ObjectKind::Example,
                ObjectKind::Header,
                ObjectKind::Parameter,
                ObjectKind::RequestBody,
                ObjectKind::Response,
                ObjectKind::SecurityScheme,
            ];
            for kind in kinds {
                let section = kind.section().unwrap_or(SECURITY_SCHEMES);
                if let Some((key, raw)) = member(raw, section) {
                    this.components_of(kind, raw, &at.renamed(section, key));
                }
            }
        });
        schemas
    }

    pub(super) fn schemas(&mut self, raw: &Value, at: &Trail, clean: &mut Object) {
        self.named(raw, at, clean, |this, key, raw, at| {
            Some(this.component_schema(key, raw, at))
        });
    }

    /// Cleans the components of one kind into `self.pass`.
    pub(super) fn components_of(&mut self, kind: ObjectKind, raw: &Value, at: &Trail) {
        let mut clean = Object::new();
        self.named(raw, at, &mut clean, |this, key, raw, at| {
            this.component(kind, key, raw, at)
        });
        let section = kind.section().unwrap_or(SECURITY_SCHEMES);
        let section = self
            .pass
            .components
            .entry(section)
            .or_insert_with(|| json!({}));
        for (key, component) in clean {
            section[key] = component;
        }
    }

    fn named(
        &mut self,
        raw: &Value,
        at: &Trail,
        clean: &mut Object,
        mut read: impl FnMut(&mut Self, &str, &Value, &Trail) -> Option<Value>,
    ) {
        self.section(raw, at, |this, members, at| {
            for (key, raw) in members {
                let at = at.child(key);
                let is_link = key == "$ref" && raw.is_string();
                if !is_link && !this.is_stray_extension(key, raw, &at) {
                    clean.extend(read(this, key, raw, &at).map(|value| (key.clone(), value)));
                }
            }
        });
    }

    fn component(&mut self, kind: ObjectKind, key: &str, raw: &Value, at: &Trail) -> Option<Value> {
        let clean = self.concrete(kind, raw, at).map(Value::Object);
        if kind == ObjectKind::SecurityScheme && clean.is_none() {
            self.pass.dropped_schemes.insert(key.to_owned());
        }
        // A body parameter is no parameter in 3.0. Each use of it is inlined and becomes a body.
        clean.filter(|clean| kind != ObjectKind::Parameter || !super::body::is_body(clean))
    }
}
