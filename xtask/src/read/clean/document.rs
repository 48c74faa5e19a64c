//! The top level of a document, and its components.

use serde_json::{Value, json};

use super::grammar::ObjectKind;
use super::object::member;
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::diagnostic::{Diagnostic, Note, Pointer};
use crate::vocabulary::Site;

impl Cleaner {
    pub(super) fn check_version(&mut self, spec: &Value) -> Result<(), Diagnostic> {
        let root = Trail::default();
        let key = if spec.get("openapi").is_some() {
            "openapi"
        } else {
            "swagger"
        };
        let at = root.child(key);
        let version = self.spelled(&spec[key], &at).unwrap_or_default();
        let mut numbers = version.trim().trim_start_matches('v').split('.');
        let message = match (key, numbers.next(), numbers.next()) {
            ("openapi", Some("3"), minor) => {
                self.is_3_0 = matches!(minor, None | Some("0"));
                if !matches!(minor, None | Some("0" | "1")) {
                    let message = format!("OpenAPI {version} is newer than this generator; reading it as 3.1");
                    let note = Note::new(&Pointer::root().join(key), message);
                    self.origins.warn(note, at.place());
                }
                return Ok(());
            }
            ("swagger", ..) | (_, Some("2"), _) => {
                "this is a Swagger 2.0 document, and only OpenAPI 3.0 and 3.1 are read: convert it first, with swagger2openapi for one".to_owned()
            }
            _ => format!("`openapi` must be a version such as 3.0.3 or 3.1.0, not {}", super::scalar::describe(&spec[key])),
        };
        Err(self.origins.diagnostic(&at.place(), message))
    }

    pub(super) fn document(&mut self, spec: &Value) -> Value {
        let (at, empty) = (Trail::default(), Object::new());
        let raw = spec.as_object().unwrap_or(&empty);
        let mut clean = Object::from_iter([("openapi".to_owned(), "3.0.3".into())]);
        clean.extend(self.plain_members(ObjectKind::Document, raw, &at, Site::Document));
        if !clean.contains_key("info") {
            self.warn(
                &at,
                "`info` is missing; assuming an empty title and version",
            );
            clean.insert("info".to_owned(), json!({ "title": "", "version": "" }));
        }

        // Components come first, as a reference is kept only if its target survived.
        let mut schemas = Object::new();
        if let Some((key, components)) = member(raw, "components") {
            schemas = self.components(components, &at.renamed("components", key));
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
            None if self.is_3_0 => self.warn(&at, "`paths` is missing; assuming no operations"),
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
                this.named(
                    raw,
                    &at.renamed("schemas", key),
                    &mut schemas,
                    |this, key, raw, at| Some(this.component_schema(key, raw, at)),
                );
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
                let section = kind.section().unwrap_or("securitySchemes");
                let Some((key, raw)) = member(raw, section) else {
                    continue;
                };
                let mut clean = Object::new();
                this.named(
                    raw,
                    &at.renamed(section, key),
                    &mut clean,
                    |this, key, raw, at| this.component(kind, key, raw, at),
                );
                this.pass
                    .components
                    .insert(section.to_owned(), clean.into());
            }
        });
        schemas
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
        clean.filter(|clean| kind != ObjectKind::Parameter || !super::parameter::is_body(clean))
    }
}
