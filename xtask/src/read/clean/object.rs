//! Copies an OpenAPI object by its [grammar](super::grammar), following references to it.

use serde_json::{Value, json};

use super::grammar::{ObjectKind, Shape};
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::diagnostic::Pointer;
use crate::read::limits;
use crate::read::references::{Target, Unresolved, reference};
use crate::vocabulary::spelling::same_word;
use crate::vocabulary::{Annotation, Site};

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
            Shape::Map(shape) => self.named_values(shape, raw, at).map(Value::Object),
            Shape::Lost(loss) if !raw.is_null() && *raw != json!({}) => {
                self.warn(at, format!("{loss}; ignoring this"));
                None
            }
            Shape::Own | Shape::Unused | Shape::Lost(_) => None,
        }
    }

    fn named_values(&mut self, shape: &Shape, raw: &Value, at: &Trail) -> Option<Object> {
        let are_examples = matches!(shape, Shape::Object(ObjectKind::Example));
        if are_examples
            && reference(raw).is_some_and(|text| text.contains("#/components/examples/"))
        {
            self.warn(
                at,
                "expected examples by name, found a reference to one; naming it `example`",
            );
            let example = self.value(shape, raw, &at.added("example"))?;
            return Some(Object::from_iter([("example".to_owned(), example)]));
        }
        let are_objects = !are_examples && matches!(shape, Shape::Object(_));
        let layers = self.layered(raw, at, |this, raw, at| {
            this.map(raw, at, |this, key, raw, at| {
                let is_link = key == "$ref" && raw.is_string();
                if is_link || are_objects && this.is_stray_extension(key, raw, at) {
                    return None;
                }
                this.value(shape, raw, at)
            })
        });
        match layers {
            Ok(values) => return values,
            Err(Unresolved::Missing(why)) if are_examples => {
                self.warn(at, format!("{why}; leaving the examples out"))
            }
            Err(why) => self.unresolved(why, at, "leaving out all that it holds"),
        }
        None
    }

    /// Whether a member of a map of names is an extension, which is checked and left out.
    pub(super) fn is_stray_extension(&mut self, key: &str, raw: &Value, at: &Trail) -> bool {
        let is_flag = raw.is_boolean() && key.starts_with(Annotation::PREFIX);
        let is_extension = is_flag
            || key.starts_with("x-") && (raw.is_string() || raw.is_array() || raw.is_number());
        if is_extension {
            self.other_member(key, raw, at, Site::Other, &[], &mut Object::new());
            self.warn(
                at,
                format!("`{key}` stands among names, and is not an object; ignoring it"),
            );
        }
        is_extension
    }

    /// Copies the members that the grammar describes, and the extensions.
    pub(super) fn plain_members(
        &mut self,
        kind: ObjectKind,
        raw: &Object,
        at: &Trail,
        site: Site,
    ) -> Object {
        let mut clean = Object::with_capacity(raw.len());
        let older = if self.is_swagger() {
            kind.swagger_members()
        } else {
            &[]
        };
        let grammar = || kind.members().iter().chain(older);
        for (key, value) in raw {
            let known = grammar().find(|(name, _)| name == key).or_else(|| {
                let mut absent = grammar().filter(|_| !key.starts_with("x-"));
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
                None => {
                    let absent = grammar()
                        .map(|(name, _)| *name)
                        .filter(|name| !raw.contains_key(*name));
                    let absent: Vec<_> = absent.collect();
                    self.other_member(key, value, &at.child(key), site, &absent, &mut clean);
                }
            }
        }
        clean
    }

    /// A clean object of `kind`, or a reference to one among the clean components.
    pub(super) fn object(&mut self, kind: ObjectKind, raw: &Value, at: &Trail) -> Option<Value> {
        match self.component_reference(kind, raw, at) {
            Some(kept) => Some(json!({ "$ref": kept })),
            None => self.concrete(kind, raw, at).map(Value::Object),
        }
    }

    fn component_reference(&mut self, kind: ObjectKind, raw: &Value, at: &Trail) -> Option<String> {
        let (section, text) = (kind.section()?, reference(raw)?);
        let is_prose = |key: &String| matches!(key.as_str(), "$ref" | "summary" | "description");
        if !raw.as_object()?.keys().all(is_prose) {
            return None;
        }
        let target = self.resolve(text, at.file()).ok()?;
        let key = target
            .component(section)
            .or_else(|| self.swagger_component(kind, &target))?;
        self.pass.components.get(section)?.get(key)?;
        Some(Pointer::component(section, key).to_string())
    }

    /// The clean object itself, where `clean` may be a reference to a component.
    pub(super) fn behind<'a>(&'a self, clean: &'a Value) -> &'a Value {
        let component = reference(clean).and_then(|text| {
            let (section, key) = text.strip_prefix("#/components/")?.split_once('/')?;
            self.pass
                .components
                .get(section)?
                .get(Pointer::unescape(key))
        });
        component.unwrap_or(clean)
    }

    pub(super) fn concrete(&mut self, kind: ObjectKind, raw: &Value, at: &Trail) -> Option<Object> {
        if let Some(clean) = self.around_schema(kind, raw, at) {
            return Some(clean);
        }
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

    fn layer(&mut self, kind: ObjectKind, raw: &Value, at: &Trail) -> Option<Object> {
        let members = match (kind, raw) {
            (_, Value::Object(members)) if kind != ObjectKind::Example || is_example(members) => {
                members
            }
            (ObjectKind::MediaType | ObjectKind::Response, Value::Null) => {
                self.warn(at, "expected an object, found null; reading it as empty");
                return Some(Object::new());
            }
            (
                ObjectKind::Example | ObjectKind::Response | ObjectKind::Server | ObjectKind::Tag,
                _,
            ) if kind == ObjectKind::Example || raw.is_string() => {
                let key = match kind {
                    ObjectKind::Example => "value",
                    ObjectKind::Response => "description",
                    ObjectKind::Server => "url",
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
            ObjectKind::Server => Site::Server,
            ObjectKind::Parameter => Site::Parameter,
            ObjectKind::SecurityScheme if is_oauth2() => Site::OAuth2Scheme,
            _ => Site::Other,
        };
        if self.is_swagger()
            && let Some(clean) = self.swagger_layer(kind, members, at, site)
        {
            return Some(clean);
        }
        let mut clean = self.plain_members(kind, members, at, site);
        match kind {
            ObjectKind::Example => {
                if let Some(value) = members.get("dataValue") {
                    self.moved(&at.renamed("value", "dataValue"));
                    clean.insert("value".to_owned(), value.clone());
                }
            }
            ObjectKind::Parameter | ObjectKind::Header => {
                self.loose_schema_keywords(members, at, &mut clean)
            }
            ObjectKind::RequestBody | ObjectKind::Response => {
                self.schema_without_content(members, at, &mut clean)
            }
            ObjectKind::Info => {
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
}

/// Tells an Example Object from a payload written in its place.
fn is_example(members: &Object) -> bool {
    let is_known = |key: &String| {
        key.starts_with("x-")
            || ObjectKind::Example
                .members()
                .iter()
                .any(|(name, _)| name == key)
    };
    members.contains_key("$ref")
        || members.contains_key("value")
        || members.contains_key("dataValue")
        || members.keys().all(is_known)
}
