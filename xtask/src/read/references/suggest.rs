//! What a dangling reference was meant to be.

use std::fs;
use std::path::Path;

use percent_encoding::percent_decode_str;
use serde_json::Value;

use super::{Resolver, beside, child};
use crate::diagnostic::Pointer;
use crate::read::origins::Origins;
use crate::vocabulary::spelling::nearest;

/// Each search compares a name with every schema's, and a truncated file has thousands to search for.
const MOST_SEARCHES: usize = 100;

/// Where documents keep their schemas.
const SCHEMA_HOMES: [&str; 3] = ["#/components/schemas", "#/definitions", "#/$defs"];

const OTHER_SECTIONS: [&str; 5] = [
    "parameters",
    "responses",
    "requestBodies",
    "headers",
    "examples",
];

impl Resolver {
    /// A reference that is like `text` and leads somewhere from `file`.
    pub(super) fn suggestion(
        &mut self,
        origins: &mut Origins,
        text: &str,
        file: usize,
    ) -> Option<String> {
        let key = (file, text.to_owned());
        if self.suggestions.len() < MOST_SEARCHES && !self.suggestions.contains_key(&key) {
            let meant = self.search(origins, text.trim(), file);
            self.suggestions
                .insert(key.clone(), meant.filter(|meant| meant != text));
        }
        self.suggestions.get(&key)?.clone()
    }

    fn search(&mut self, origins: &mut Origins, text: &str, file: usize) -> Option<String> {
        let (address, fragment) = text.split_once('#').unwrap_or((text, ""));
        if address.is_empty() {
            return in_tree(&self.by_index[&file], fragment);
        }
        match self.open(origins, address, file) {
            Ok(other) => Some([address, &in_tree(&self.by_index[&other], fragment)?].concat()),
            Err(_) if address.contains("//") => None,
            Err(_) => match neighbour(origins.path(file), address) {
                Some(meant) => Some(meant),
                // The `#` was left out, or all but the name.
                None if fragment.is_empty() => in_tree(&self.by_index[&file], address),
                None => None,
            },
        }
    }
}

/// The pointer with its misspelt keys mended, or else that of the schema that its last key names.
fn in_tree(root: &Value, fragment: &str) -> Option<String> {
    let fragment = percent_decode_str(fragment).decode_utf8_lossy();
    let segments = fragment.split('/').filter(|key| !key.is_empty());
    let keys: Vec<_> = segments.map(Pointer::unescape).collect();
    let name = keys.last()?;
    let among_schemas = || {
        let mut homes = SCHEMA_HOMES.into_iter().filter_map(Pointer::from_reference);
        let may_be_schema = !keys
            .iter()
            .any(|key| OTHER_SECTIONS.contains(&key.as_str()));
        homes
            .find_map(|home| mended(root, home.keys().chain([name.clone()])))
            .filter(|_| may_be_schema)
    };
    let meant = mended(root, keys.iter().cloned()).or_else(among_schemas)?;
    Some(meant.to_string())
}

fn mended(root: &Value, mut keys: impl Iterator<Item = String>) -> Option<Pointer> {
    let (_, pointer) = keys.try_fold((root, Pointer::root()), |(value, at), key| {
        let key = match child(value, &key) {
            Some(_) => &key,
            None => nearest(&key, value.as_object()?.keys().map(String::as_str))?,
        };
        Some((child(value, key)?, at.join(key)))
    })?;
    Some(pointer)
}

/// `address` with the name of a file that is in its folder, and is named much like it.
fn neighbour(from: &Path, address: &str) -> Option<String> {
    let (folder, name) = address.split_at(address.rfind('/').map_or(0, |slash| slash + 1));
    let listed = fs::read_dir(Path::new(".").join(beside(from, Path::new(folder))));
    let entries = listed
        .ok()
        .filter(|_| !Path::new(folder).has_root())?
        .flatten();
    let names: Vec<_> = entries
        .filter_map(|entry| entry.file_name().into_string().ok())
        .collect();
    // An extension that all share would make short names look alike.
    let stem = |name: &'_ str| name.split('.').next().unwrap_or_default().to_owned();
    let stems: Vec<_> = names.iter().map(|name| stem(name)).collect();
    let wanted = stem(name);
    let meant = match stems.contains(&wanted) {
        true => &wanted,
        false => nearest(&wanted, stems.iter().map(String::as_str))?,
    };
    let found = names.iter().filter(|name| stem(name) == meant).min()?;
    Some([folder, found].concat())
}
