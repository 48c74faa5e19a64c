//! Gives every schema that a reference reaches a key in `components.schemas`.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use indexmap::IndexSet;
use serde_json::Value;

use super::object::member;
use super::trail::Trail;
use super::{Cleaner, Object, naming};
use crate::diagnostic::{Note, Pointer};
use crate::read::limits;
use crate::read::origins::{Origin, SPEC};
use crate::read::references::{Target, Unresolved, reference};
use crate::vocabulary::{Annotation, Site};

const SCHEMAS: &str = "#/components/schemas/";

#[derive(Default)]
pub struct Hoists {
    declared_keys: Vec<String>,
    /// The declared schemas that stand in another file, or in Swagger's `definitions`.
    declared_elsewhere: HashMap<Origin, String>,
    /// Schemas in other files that a declared component is only a reference to, with its key.
    adopted: HashMap<Origin, String>,
    /// Schemas that need a made-up key, in the order they were met.
    found: IndexSet<Origin>,
    made_up: BTreeMap<Origin, String>,
    /// The made-up and adopted keys again, by the address of the parsed schema, which a walk has at hand.
    by_address: HashMap<*const Value, String>,
}

impl Hoists {
    fn declared_key<'a>(&'a self, target: &'a Target) -> Option<&'a str> {
        let elsewhere = || {
            self.declared_elsewhere
                .get(&target.place)
                .map(String::as_str)
        };
        let key = target
            .component("schemas")
            .filter(|_| !is_extension_or_link(target));
        key.or_else(elsewhere)
    }

    pub fn into_made_up(self) -> BTreeSet<String> {
        self.made_up.into_values().collect()
    }

    /// A reference to stand where the hoisted schema `raw` stood, so that both uses get one type.
    pub fn stand_in(&self, raw: &Value) -> Option<String> {
        let key = self.by_address.get(&std::ptr::from_ref(raw))?;
        let stays = raw
            .as_object()
            .is_some_and(|raw| raw.keys().any(|key| is_positional(key)));
        (!stays).then(|| schema_reference(key))
    }
}

fn is_positional(key: &str) -> bool {
    Annotation::named(key).is_some_and(Annotation::is_positional)
}

fn schema_reference(key: &str) -> String {
    Pointer::component("schemas", key).to_string()
}

/// The reference, if `schema` has nothing else but `allowed` keys.
fn bare_reference<'a>(schema: &'a Value, allowed: &[&str]) -> Option<&'a str> {
    let mut keys = schema.as_object()?.keys();
    reference(schema).filter(|_| keys.all(|key| key == "$ref" || allowed.contains(&key.as_str())))
}

/// Whether a member of `components.schemas` is left out of the clean document.
fn is_extension_or_link(member: &Target) -> bool {
    let key = member.place.keys.last().map_or("", String::as_str);
    (key == "$ref" || key.starts_with("x-")) && !member.value().is_object()
}

fn is_schema(value: &Value) -> bool {
    value.is_boolean() || value.is_object() && value.get("openapi").is_none()
}

const PROSE: [&str; 3] = ["description", "title", "summary"];

impl Cleaner {
    /// The schema that `text` names, past any nameless schemas that only refer onward.
    pub(super) fn schema_target(&mut self, text: &str, file: usize) -> Result<Target, Unresolved> {
        let mut target = self.resolve(text, file)?;
        for _ in 0..limits::HOPS {
            if self.hoists.declared_key(&target).is_some() {
                return Ok(target);
            }
            let Some(onward) = bare_reference(target.value(), &[]) else {
                return Ok(target);
            };
            target = match self.resolve(onward, target.place.file) {
                // Reported where it is written, once this schema is hoisted.
                Err(Unresolved::Missing(_)) => return Ok(target),
                other => other?,
            };
        }
        Err(Unresolved::Circular)
    }

    /// The clean form of the schema reference `text`, which stands at `at`.
    pub(super) fn clean_reference(&mut self, text: &str, at: &Trail) -> Result<String, Unresolved> {
        let target = match self.schema_target(text, at.file()) {
            Err(missing @ Unresolved::Missing(_)) => {
                self.local_definition(text, at).ok_or(missing)?
            }
            other => other?,
        };
        let hoists = &mut self.hoists;
        let known = (hoists.declared_key(&target))
            .or_else(|| hoists.adopted.get(&target.place).map(String::as_str))
            .or_else(|| hoists.made_up.get(&target.place).map(String::as_str));
        if let Some(key) = known {
            return Ok(schema_reference(key));
        }
        if !is_schema(target.value()) {
            return Err(Unresolved::Missing(format!(
                "the reference `{text}` does not point to a schema"
            )));
        }
        // Only the first pass comes here, and its output is thrown away.
        let (index, _) = hoists.found.insert_full(target.place);
        Ok(format!("#{index}"))
    }

    /// The reference to the component that a discriminator's mapping gives by its bare name.
    pub(super) fn named_schema(&mut self, name: &str, at: &Trail) -> Option<String> {
        let text = schema_reference(name);
        let root = Origin::root(SPEC);
        let mut files = [*at, at.filled_from(&root)]
            .into_iter()
            .filter(|_| !name.contains('#'));
        files.find_map(|at| self.clean_reference(&text, &at).ok())
    }

    /// A JSON Schema pasted into a spec still says `#/$defs/X` for its own definitions.
    fn local_definition(&mut self, text: &str, at: &Trail) -> Option<Target> {
        let (section, name) = text.strip_prefix("#/")?.split_once('/')?;
        let mut place = Some(at.place()).filter(|_| matches!(section, "$defs" | "definitions"))?;
        loop {
            let target = self.resolver.target(place.join(section).join(name));
            if !target.value().is_null() {
                if self.resolver.target(place).value().get("$id").is_none() {
                    let message = format!(
                        "`{text}` is not at the top of the file; using the `{section}` of the schema around it"
                    );
                    self.warn(at, message);
                }
                return Some(target);
            }
            place.keys.pop()?;
        }
    }

    /// Notes the declared schemas, and gives their keys to the content of other files that they
    /// only refer to.
    pub(super) fn survey_components(&mut self) {
        let mut declared = Vec::new();
        let root = Origin::root(SPEC);
        let mut sections = Vec::new();
        for components in self.layers(&root, "components") {
            sections.extend(self.layers(&components.place, "schemas"));
        }
        if self.is_swagger() {
            sections.extend(self.layers(&root, "definitions"));
        }
        for schemas in sections {
            for (key, _) in schemas.value().as_object().into_iter().flatten() {
                let schema = self.resolver.target(schemas.place.join(key));
                declared.extend((!is_extension_or_link(&schema)).then(|| (key.clone(), schema)));
            }
        }
        declared.sort_by(|a, b| a.0.cmp(&b.0));
        for (key, schema) in declared
            .iter()
            .filter(|(_, schema)| schema.component("schemas").is_none())
        {
            self.hoists
                .declared_elsewhere
                .insert(schema.place.clone(), key.clone());
        }
        for (key, schema) in declared {
            if let Some(target) = self.external_content(schema.value(), schema.place.file) {
                let address = std::ptr::from_ref(target.value());
                self.hoists
                    .by_address
                    .entry(address)
                    .or_insert_with(|| key.clone());
                self.hoists
                    .adopted
                    .entry(target.place)
                    .or_insert_with(|| key.clone());
            }
            self.hoists.declared_keys.push(key);
        }
    }

    /// The member `name` of the object at `owner`, and each object that it refers to in turn.
    fn layers(&mut self, owner: &Origin, name: &str) -> Vec<Target> {
        let parent = self.resolver.target(owner.clone());
        let key = parent
            .value()
            .as_object()
            .and_then(|members| member(members, name));
        let first = key.map(|(key, _)| self.resolver.target(owner.join(key)));
        let onward = |layer: &Target| {
            self.resolve(reference(layer.value())?, layer.place.file)
                .ok()
        };
        std::iter::successors(first, onward)
            .take(limits::HOPS)
            .collect()
    }

    fn external_content(&mut self, component: &Value, file: usize) -> Option<Target> {
        let target = self
            .schema_target(bare_reference(component, &PROSE)?, file)
            .ok()?;
        let is_nameless = target.place.file != SPEC && self.hoists.declared_key(&target).is_none();
        (is_nameless && is_schema(target.value())).then_some(target)
    }

    /// A declared member of `components.schemas`.
    pub(super) fn component_schema(&mut self, key: &str, raw: &Value, at: &Trail) -> Value {
        let content = self.external_content(raw, at.file());
        let is_ours = |target: &Target| {
            self.hoists
                .adopted
                .get(&target.place)
                .is_some_and(|owner| owner == key)
        };
        let Some(target) = content.filter(is_ours) else {
            return self.schema(raw, at, Site::Schema);
        };
        let mut schema = self.hoisted_schema(&target, at);
        for key in ["title", "description"] {
            if let Some(text) = raw
                .get(key)
                .and_then(|text| self.text(text, &at.child(key)))
            {
                schema = super::schema::with(schema, key, text);
            }
        }
        schema
    }

    /// Adds the schemas that need a made-up key, and those that they reach in turn.
    pub(super) fn add_hoisted(&mut self, schemas: &mut Object) {
        let root = Trail::default();
        let components = root.child("components");
        let at = components.child("schemas");
        let mut done = 0;
        while let Some(place) = self.hoists.found.get_index(done).cloned() {
            let key = self.hoists.made_up.get(&place).cloned();
            let target = self.resolver.target(place);
            let schema =
                self.hoisted_schema(&target, &at.child(key.as_deref().unwrap_or_default()));
            schemas.extend(key.map(|key| (key, schema)));
            done += 1;
        }
    }

    fn hoisted_schema(&mut self, target: &Target, at: &Trail) -> Value {
        let at = at.filled_from(&target.place);
        self.moved(&at);
        let site = match target.place.keys.iter().nth_back(1).map(String::as_str) {
            Some("properties") => Site::Property,
            Some("oneOf" | "anyOf") => Site::Arm,
            _ => Site::Schema,
        };
        let mut schema = self.schema_in_place(target.value(), &at, site);
        schema.retain(|key, _| !is_positional(key));
        schema.into()
    }

    /// Makes up the keys, and says whether any was needed.
    pub(super) fn name_hoists(&mut self) -> bool {
        let mut places = Vec::from_iter(std::mem::take(&mut self.hoists.found));
        let paths = self.resolver.paths();
        places.sort_by_cached_key(|place| (paths.get(&place.file), place.keys.clone()));
        let words: Vec<_> = places.iter().map(|place| self.words(place)).collect();
        let keys = naming::distinct_keys(&words, &self.hoists.declared_keys);
        let mut named: Vec<_> = keys.into_iter().zip(places).collect();
        named.sort();
        for (key, place) in named {
            let address = std::ptr::from_ref(self.resolver.target(place.clone()).value());
            self.hoists.by_address.insert(address, key.clone());
            self.hoists.made_up.insert(place.clone(), key);
            self.hoists.found.insert(place);
        }
        !self.hoists.made_up.is_empty()
    }
}

/// One note for each circle of clean schemas that only refer to one another.
pub fn empty_cycles(schemas: &Value) -> Vec<Note> {
    let Some(schemas) = schemas.as_object() else {
        return Vec::new();
    };
    let onward = |key: &str| {
        let schema = schemas.get(key)?;
        let has_content = ["type", "properties", "oneOf", "anyOf"]
            .iter()
            .any(|key| schema.get(key).is_some());
        let text = match schema["allOf"].as_array().map(Vec::as_slice) {
            Some([only]) if !has_content => reference(only)?,
            _ => reference(schema)?,
        };
        let key = Pointer::unescape(text.strip_prefix(SCHEMAS)?);
        schemas.get_key_value(&key).map(|(key, _)| key.as_str())
    };
    let mut seen = HashSet::new();
    let mut notes = Vec::new();
    for start in schemas.keys() {
        let mut chain = Vec::new();
        let mut next = Some(start.as_str());
        while let Some(key) = next.filter(|key| seen.insert(*key)) {
            chain.push(key);
            next = onward(key);
        }
        if let Some(first) = chain.iter().position(|key| Some(*key) == next) {
            let (key, circle) = (chain[first], chain[first..].join(" -> "));
            let at = Pointer::component("schemas", key);
            notes.push(Note::new(
                &at,
                format!(
                    "these schemas are a cycle of references with no content: {circle} -> {key}"
                ),
            ));
        }
    }
    notes
}
