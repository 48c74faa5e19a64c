//! Keys for the schemas that have none in `components.schemas`.

use std::collections::{HashMap, HashSet};
use std::path::{Component, Path};

use super::Cleaner;
use crate::read::origins::{Origin, SPEC};
use crate::vocabulary::spelling::fold;

/// For each list of words, its shortest ending that is neither declared nor wanted by another list.
/// Lists that cannot be told apart are numbered in their order.
pub fn distinct_keys(candidates: &[Vec<String>], declared: &[String]) -> Vec<String> {
    let mut taken: HashSet<String> = declared.iter().map(|key| fold(key)).collect();
    let mut numbers = HashMap::<String, usize>::new();
    let mut keys = vec![String::new(); candidates.len()];
    let mut waiting: Vec<_> = candidates.iter().enumerate().collect();
    let mut length = 0;
    while !waiting.is_empty() {
        length += 1;
        let ending = |words: &[String]| words[words.len().saturating_sub(length)..].join("_");
        let mut wanted = HashMap::<String, usize>::new();
        for (_, words) in &waiting {
            *wanted.entry(fold(&ending(words))).or_default() += 1;
        }
        waiting.retain(|(index, words)| {
            let stem = ending(words);
            let is_free = wanted[&fold(&stem)] == 1 && !taken.contains(&fold(&stem));
            if !is_free && length < words.len() {
                return true;
            }
            let (key, number) = (&mut keys[*index], numbers.entry(fold(&stem)).or_insert(1));
            key.clone_from(&stem);
            while !taken.insert(fold(key)) {
                *number += 1;
                *key = format!("{stem}_{number}");
            }
            false
        });
    }
    keys
}

/// The folders from the spec's down to `file`, and its stem if that says anything.
fn file_words(file: &Path, spec: &Path) -> Vec<String> {
    let inside = spec
        .parent()
        .and_then(|folder| file.parent()?.strip_prefix(folder).ok());
    let folders = inside
        .into_iter()
        .flat_map(Path::components)
        .map_while(|folder| match folder {
            Component::Normal(name) => Some(name.to_string_lossy().into_owned()),
            _ => None,
        });
    let mut words: Vec<_> = folders.collect();
    let stem = file.file_stem().unwrap_or_default().to_string_lossy();
    if words.is_empty() || !matches!(&*stem, "index" | "_index" | "schema") {
        words.push(stem.strip_suffix(".schema").unwrap_or(&stem).to_owned());
    }
    words
}

impl Cleaner {
    /// The words of a place that its author chose, outermost first. There is at least one.
    pub(super) fn words(&self, place: &Origin) -> Vec<String> {
        let mut words = Vec::new();
        if place.file != SPEC {
            words = file_words(self.origins.path(place.file), self.origins.path(SPEC));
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
            let owner = self.resolver.target(Origin {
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
