//! Copies an OpenAPI object by its [grammar](super::grammar), following references to it.

use serde_json::{Value, json};

use super::grammar::{Kind, Shape};
use super::resolve::{Target, Unresolved, reference};
use super::scalar::same_word;
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::diagnostic::Pointer;
use crate::read::annotations::Site;
use crate::read::limits;

/// The member of `raw` that is `name`, perhaps miscased, with its key as written.
pub fn member<'a>(raw: &'a Object, name: &str) -> Option<(&'a String, &'a Value)> {
    raw.get_key_value(name)
        .or_else(|| raw.iter().find(|(key, _)| same_word(key, name)))
}

impl Cleaner {
    fn value(&mut self, shape: &Shape, raw: &Value, at: &Trail) -> Option<Value> {
        match shape {
            Shape::Text => self.text(raw, at),
            Shape::Flag => self.flag(raw, at),
            Shape::Data => Some(raw.clone()),
            Shape::Schema => Some(self.schema(raw, at, Site::Schema)),
            Shape::Object(kind) => self.object(*kind, raw, at),
            Shape::List(shape) => Some(
                self.list(raw, at, |this, raw, at| this.value(shape, raw, at))
                    .into(),
            ),
            Shape::Map(shape) => {
                let map = self.map(raw, at, |this, key, raw, at| {
                    // The keys are names, but no name's object is written as a bare scalar.
                    if matches!(shape, Shape::Object(kind) if *kind != Kind::Example)
                        && this.is_stray_extension(key, raw, at)
                    {
                        return None;
                    }
                    this.value(shape, raw, at)
                });
                map.map(Value::Object)
            }
            Shape::Own | Shape::Unused => None,
        }
    }

    /// Whether a member of a map of names is an extension, which is checked and left out.
    pub(super) fn is_stray_extension(&mut self, key: &str, raw: &Value, at: &Trail) -> bool {
        let is_extension =
            key.starts_with("x-") && (raw.is_string() || raw.is_array() || raw.is_number());
        if is_extension {
            self.other_member(key, raw, at, Site::Other, &mut Object::new());
        }
        is_extension
    }

    /// Copies the members that the grammar describes, and the extensions.
    pub(super) fn plain_members(
        &mut self,
        kind: Kind,
        raw: &Object,
        at: &Trail,
        site: Site,
    ) -> Object {
        let mut clean = Object::with_capacity(raw.len());
        let grammar = kind.members();
        for (key, value) in raw {
            let known = grammar.iter().find(|(name, _)| name == key).or_else(|| {
                let mut absent = grammar.iter().filter(|_| !key.starts_with("x-"));
                absent.find(|(name, _)| same_word(name, key) && !raw.contains_key(*name))
            });
            match known {
                Some((name, shape)) => {
                    let at = at.renamed(*name, key);
                    if name != key {
                        self.warn(
                            &at,
                            format!("`{key}` means nothing here; reading it as `{name}`"),
                        );
                        self.moved(&at);
                    }
                    clean.extend(
                        self.value(shape, value, &at)
                            .map(|value| ((*name).to_owned(), value)),
                    );
                }
                None if key == "$ref" && value.is_string() => {}
                None => self.other_member(key, value, &at.child(key), site, &mut clean),
            }
        }
        clean
    }

    /// A clean object of `kind`, or a reference to one among the clean components.
    pub(super) fn object(&mut self, kind: Kind, raw: &Value, at: &Trail) -> Option<Value> {
        match self.component_reference(kind, raw, at) {
            Some(kept) => Some(json!({ "$ref": kept })),
            None => self.concrete(kind, raw, at).map(Value::Object),
        }
    }

    fn component_reference(&mut self, kind: Kind, raw: &Value, at: &Trail) -> Option<String> {
        let (section, text) = (kind.section()?, reference(raw)?);
        let is_prose = |key: &String| matches!(key.as_str(), "$ref" | "summary" | "description");
        if !raw.as_object()?.keys().all(is_prose) {
            return None;
        }
        let target = self.resolve(text, at.file()).ok()?;
        let key = target.component(section)?;
        self.pass.components.get(section)?.get(key)?;
        Some(
            Pointer::root()
                .join("components")
                .join(section)
                .join(key)
                .to_string(),
        )
    }

    /// The clean object itself, where `clean` may be a reference to a component.
    pub(super) fn behind<'a>(&'a self, clean: &'a Value) -> &'a Value {
        let component = reference(clean).and_then(|text| {
            let (section, key) = text.strip_prefix("#/components/")?.split_once('/')?;
            self.pass
                .components
                .get(section)?
                .get(key.replace("~1", "/").replace("~0", "~"))
        });
        component.unwrap_or(clean)
    }

    pub(super) fn concrete(&mut self, kind: Kind, raw: &Value, at: &Trail) -> Option<Object> {
        let clean = match self.layered(raw, at, |this, raw, at| this.layer(kind, raw, at)) {
            Ok(clean) => clean?,
            Err(why) => return self.stand_in(kind, why, at),
        };
        self.repair(kind, clean, at)
    }

    /// Copies with `layer` the object that `raw` is or refers to. Members beside a reference
    /// replace those of its target.
    pub(super) fn layered(
        &mut self,
        raw: &Value,
        at: &Trail,
        mut layer: impl FnMut(&mut Self, &Value, &Trail) -> Option<Object>,
    ) -> Result<Option<Object>, Unresolved> {
        let mut chain: Vec<Target> = Vec::new();
        loop {
            let (value, file) = chain
                .last()
                .map_or((raw, at.file()), |last| (last.value(), last.place.file));
            let Some(text) = reference(value) else { break };
            if chain.len() == limits::HOPS {
                return Err(Unresolved::Circular);
            }
            let target = self.resolve(text, file)?;
            chain.push(target);
        }
        let Some(last) = chain.pop() else {
            return Ok(layer(self, raw, at));
        };
        if !self.may_inline(last.value(), at) {
            return Ok(None);
        }
        let origin = at.filled_from(&last.place);
        self.moved(&origin);
        let Some(mut clean) = layer(self, last.value(), &origin) else {
            return Ok(None);
        };
        let between = chain
            .iter()
            .rev()
            .map(|hop| (hop.value(), at.filled_from(&hop.place)));
        for (raw, at) in between.chain([(raw, *at)]) {
            for (key, value) in layer(self, raw, &at).unwrap_or_default() {
                self.moved(&at.child(&key));
                clean.insert(key, value);
            }
        }
        Ok(Some(clean))
    }

    fn layer(&mut self, kind: Kind, raw: &Value, at: &Trail) -> Option<Object> {
        let members = match (kind, raw) {
            (_, Value::Object(members)) if kind != Kind::Example || is_example(members) => members,
            (Kind::MediaType | Kind::Response, Value::Null) => {
                self.warn(at, "expected an object, found null; reading it as empty");
                return Some(Object::new());
            }
            (Kind::Example | Kind::Response | Kind::Server | Kind::Tag, _)
                if kind == Kind::Example || raw.is_string() =>
            {
                let key = match kind {
                    Kind::Example => "value",
                    Kind::Response => "description",
                    Kind::Server => "url",
                    _ => "name",
                };
                self.warn(
                    at,
                    format!("expected an object with a `{key}`; reading this as its `{key}`"),
                );
                self.moved(&at.added(key));
                return Some(Object::from_iter([(key.to_owned(), raw.clone())]));
            }
            _ => return self.ignore(raw, at, "an object"),
        };
        let is_oauth2 = || {
            raw["type"]
                .as_str()
                .is_some_and(|name| same_word(name, "oauth2"))
        };
        let site = match kind {
            Kind::Server => Site::Server,
            Kind::Parameter => Site::Parameter,
            Kind::SecurityScheme if is_oauth2() => Site::OAuth2Scheme,
            _ => Site::Other,
        };
        let mut clean = self.plain_members(kind, members, at, site);
        match kind {
            Kind::Parameter | Kind::Header => self.loose_schema_keywords(members, at, &mut clean),
            Kind::RequestBody | Kind::Response => {
                self.schema_without_content(members, at, &mut clean)
            }
            Kind::Info => {
                // `version: 1.10` and `version: 2` are too common, and too harmless, for a warning.
                let version = raw
                    .get("version")
                    .and_then(|version| self.spelled(version, &at.child("version")));
                clean.extend(version.map(|version| ("version".to_owned(), version.into())));
            }
            _ => {}
        }
        Some(clean)
    }

    fn schema_without_content(&mut self, raw: &Object, at: &Trail, clean: &mut Object) {
        let Some((key, schema)) = member(raw, "schema") else {
            return;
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

    /// What takes the place of an object whose reference leads nowhere.
    fn stand_in(&mut self, kind: Kind, why: Unresolved, at: &Trail) -> Option<Object> {
        match (kind, why) {
            (Kind::Example, Unresolved::Missing(why)) => {
                self.warn(at, format!("{why}; leaving the example out"))
            }
            (Kind::RequestBody | Kind::Response, why) => {
                self.unresolved(why, at, "reading the body as free JSON");
                let members = [
                    ("description", json!("")),
                    ("content", json_content(json!({}))),
                ];
                return Some(
                    members
                        .into_iter()
                        .map(|(key, value)| (key.to_owned(), value))
                        .collect(),
                );
            }
            (_, why) => self.unresolved(why, at, "leaving it out"),
        }
        None
    }

    /// Supplies what an object must have, or leaves the object out.
    fn repair(&mut self, kind: Kind, mut clean: Object, at: &Trail) -> Option<Object> {
        match kind {
            Kind::Parameter => return self.repair_parameter(clean, at),
            Kind::SecurityScheme => return self.repair_scheme(clean, at),
            Kind::Flows => self.repair_flows(&mut clean, at),
            Kind::Header => self.repair_header(&mut clean, at),
            Kind::Encoding => self.repair_encoding(&mut clean, at),
            Kind::Info => {
                self.require(&mut clean, "title", "", at);
                self.require(&mut clean, "version", "", at);
            }
            Kind::Response => self.require(&mut clean, "description", "", at),
            Kind::ServerVariable => {
                let first = clean.get("enum").and_then(|values| values[0].as_str());
                let first = first.unwrap_or_default().to_owned();
                self.require(&mut clean, "default", &first, at);
            }
            Kind::License | Kind::Tag => return self.only_with(clean, "name", at),
            Kind::Server | Kind::ExternalDocs => return self.only_with(clean, "url", at),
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

pub fn json_content(schema: Value) -> Value {
    json!({ "application/json": { "schema": schema } })
}

/// Tells an Example Object from a payload written in its place.
fn is_example(members: &Object) -> bool {
    let is_known = |key: &String| {
        key.starts_with("x-") || Kind::Example.members().iter().any(|(name, _)| name == key)
    };
    members.contains_key("$ref") || members.contains_key("value") || members.keys().all(is_known)
}
