//! Gives every schema that a reference reaches a key in `components.schemas`.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use indexmap::IndexSet;
use serde_json::Value;

use super::resolve::{Target, Unresolved, reference};
use super::trail::Trail;
use super::{Cleaner, Object};
use crate::diagnostic::{Note, Pointer};
use crate::read::annotations::Site;
use crate::read::limits;
use crate::read::origins::{Place, SPEC};

const SCHEMAS: &str = "#/components/schemas/";

/// Annotations that are about a schema's position, and so do not travel with it.
const POSITIONAL: [&str; 2] = ["x-billing-name", "x-billing-aliases"];

#[derive(Default)]
pub struct Hoists {
    /// Schemas in other files that a declared component is only a reference to, with its key.
    adopted: HashMap<Place, String>,
    /// Schemas that need a made-up key, in the order they were met.
    found: IndexSet<Place>,
    made_up: BTreeMap<Place, String>,
    /// The made-up keys again, by the address of the parsed schema, which a walk has at hand.
    by_address: HashMap<*const Value, String>,
}

impl Hoists {
    pub fn into_made_up(self) -> BTreeSet<String> {
        self.made_up.into_values().collect()
    }

    /// A reference to stand where the hoisted schema `raw` stood, so that both uses get one type.
    pub fn stand_in(&self, raw: &Value) -> Option<String> {
        let key = self.by_address.get(&std::ptr::from_ref(raw))?;
        let stays = POSITIONAL.iter().any(|key| raw.get(key).is_some());
        (!stays).then(|| schema_reference(key))
    }
}

fn schema_reference(key: &str) -> String {
    ["#/components/schemas", Pointer::root().join(key).as_str()].concat()
}

/// The reference, if `schema` has nothing else but `allowed` keys.
fn bare_reference<'a>(schema: &'a Value, allowed: &[&str]) -> Option<&'a str> {
    let mut keys = schema.as_object()?.keys();
    reference(schema).filter(|_| keys.all(|key| key == "$ref" || allowed.contains(&key.as_str())))
}

const PROSE: [&str; 3] = ["description", "title", "summary"];

impl Cleaner {
    /// The schema that `text` names, past any nameless schemas that only refer onward.
    pub(super) fn schema_target(&mut self, text: &str, file: usize) -> Result<Target, Unresolved> {
        let mut target = self.resolve(text, file)?;
        for _ in 0..limits::HOPS {
            if target.component("schemas").is_some() {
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
        let known = (target.component("schemas"))
            .or_else(|| hoists.adopted.get(&target.place).map(String::as_str))
            .or_else(|| hoists.made_up.get(&target.place).map(String::as_str));
        if let Some(key) = known {
            return Ok(schema_reference(key));
        }
        if !matches!(target.value(), Value::Object(_) | Value::Bool(_))
            || target.value().get("openapi").is_some()
        {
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
        let root = Place::root(SPEC);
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
            let target = self.trees.target(place.join(section).join(name));
            if !target.value().is_null() {
                if self.trees.target(place).value().get("$id").is_none() {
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

    pub(super) fn adopt_external_schemas(&mut self, spec: &Value) {
        for (key, schema) in spec["components"]["schemas"]
            .as_object()
            .into_iter()
            .flatten()
        {
            if let Some(target) = self.external_content(schema) {
                let owner = self
                    .hoists
                    .adopted
                    .entry(target.place)
                    .or_insert_with(|| key.clone());
                if key < owner {
                    owner.clone_from(key);
                }
            }
        }
    }

    fn external_content(&mut self, component: &Value) -> Option<Target> {
        let target = self
            .schema_target(bare_reference(component, &PROSE)?, SPEC)
            .ok()?;
        (target.place.file != SPEC && target.value().is_object()).then_some(target)
    }

    /// A declared member of `components.schemas`.
    pub(super) fn component_schema(&mut self, key: &str, raw: &Value, at: &Trail) -> Value {
        let content = self.external_content(raw);
        let Some(target) = content.filter(|target| self.hoists.adopted[&target.place] == key)
        else {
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
            let target = self.trees.target(place);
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
        schema.retain(|key, _| !POSITIONAL.contains(&key.as_str()));
        schema.into()
    }

    /// Makes up the keys, and says whether any was needed. Each is the shortest ending of the words
    /// of its place that is neither declared nor wanted by another.
    pub(super) fn name_hoists(&mut self, spec: &Value) -> bool {
        let declared = spec["components"]["schemas"]
            .as_object()
            .into_iter()
            .flatten();
        let mut taken: HashSet<String> = declared.map(|(key, _)| fold(key)).collect();
        let mut waiting: Vec<_> = (self.hoists.found.iter())
            .map(|place| (self.words(place), place.clone()))
            .collect();
        waiting.sort_by_cached_key(|(_, place)| {
            (self.origins.path(place.file).to_owned(), place.keys.clone())
        });
        for length in 1.. {
            let ending = |words: &[String]| words[words.len().saturating_sub(length)..].join("_");
            let mut wanted = HashMap::<String, usize>::new();
            for (words, _) in &waiting {
                *wanted.entry(fold(&ending(words))).or_default() += 1;
            }
            waiting.retain(|(words, place)| {
                let stem = ending(words);
                let is_free = wanted[&fold(&stem)] == 1 && !taken.contains(&fold(&stem));
                if !is_free && length < words.len() {
                    return true;
                }
                let (mut key, mut number) = (stem.clone(), 1);
                while !taken.insert(fold(&key)) {
                    number += 1;
                    key = format!("{stem}_{number}");
                }
                let address = std::ptr::from_ref(self.trees.target(place.clone()).value());
                self.hoists.by_address.insert(address, key.clone());
                self.hoists.made_up.insert(place.clone(), key);
                false
            });
            if waiting.is_empty() {
                break;
            }
        }
        let made_up = &self.hoists.made_up;
        self.hoists
            .found
            .sort_by(|a, b| made_up[a].cmp(&made_up[b]));
        !made_up.is_empty()
    }

    /// The words of a place that its author chose, outermost first. There is at least one.
    fn words(&self, place: &Place) -> Vec<String> {
        let mut words = Vec::new();
        if place.file != SPEC {
            let stem = self
                .origins
                .path(place.file)
                .file_stem()
                .unwrap_or_default();
            let stem = stem.to_string_lossy();
            words.push(stem.strip_suffix(".schema").unwrap_or(&stem).to_owned());
        }
        let mut keys = place.keys.iter().map(String::as_str);
        while let Some(key) = keys.next() {
            match key {
                "properties" | "schemas" | "$defs" | "definitions" => {
                    words.extend(keys.next().map(str::to_owned))
                }
                "content" | "allOf" | "oneOf" | "anyOf" => drop(keys.next()),
                "components" | "paths" | "schema" | "parameters" | "requestBodies" | "headers" => {}
                "items" | "additionalProperties" | "requestBody" | "responses" => {
                    let suffix = match key {
                        "items" => "item",
                        "additionalProperties" => "value",
                        "requestBody" => "request",
                        _ => "response",
                    };
                    if let Some(last) = words.last_mut() {
                        *last = format!("{last}_{suffix}");
                    }
                }
                "get" | "put" | "post" | "delete" | "patch" if !words.is_empty() => {
                    let route = words.pop().unwrap_or_default();
                    words.push(format!("{key}_{route}"));
                }
                _ if key.bytes().all(|byte| byte.is_ascii_digit()) => {}
                _ => {
                    let parts = key.split(['/', '{', '}']).filter(|part| !part.is_empty());
                    words.push(parts.collect::<Vec<_>>().join("_"));
                }
            }
        }
        // A parameter is known by its name, not by its index.
        if let [parent @ .., last] = &place.keys[..]
            && last == "schema"
        {
            let owner = self.trees.target(Place {
                file: place.file,
                keys: parent.to_vec(),
            });
            words.extend(owner.value()["name"].as_str().map(str::to_owned));
        }
        words.retain(|word| !word.is_empty());
        if words.is_empty() {
            words.push("Schema".to_owned());
        }
        words
    }
}

/// Keys that differ only in case or punctuation would be one Rust name.
fn fold(key: &str) -> String {
    let letters = key.chars().filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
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
        let key = text
            .strip_prefix(SCHEMAS)?
            .replace("~1", "/")
            .replace("~0", "~");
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
            let at = Pointer::root().join("components").join("schemas").join(key);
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
