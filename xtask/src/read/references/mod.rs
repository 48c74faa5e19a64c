//! Finding what a `$ref` names. Nothing is ever fetched.

mod suggest;

use std::collections::HashMap;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

use percent_encoding::percent_decode_str;
use serde_json::Value;

use crate::diagnostic::{Diagnostic, Pointer};
use crate::read::file::Role;
use crate::read::limits;
use crate::read::origins::{Origin, Origins, SPEC};

/// Follows references, and holds the parsed files that they have reached.
pub struct Resolver {
    by_index: HashMap<usize, Rc<Value>>,
    by_path: HashMap<PathBuf, Result<usize, Diagnostic>>,
    /// For each file, its `$self`, its `$id`s and its `$anchor`s (with their `#`).
    identifiers: HashMap<usize, HashMap<String, Origin>>,
    /// For each dangling reference of a file, what it may have been meant to be.
    suggestions: HashMap<(usize, String), Option<String>>,
}

impl Resolver {
    pub fn new(spec: Rc<Value>, origins: &Origins) -> Self {
        let path = origins.path(SPEC).canonicalize();
        Self {
            by_index: HashMap::from([(SPEC, spec)]),
            by_path: path.into_iter().map(|path| (path, Ok(SPEC))).collect(),
            identifiers: HashMap::new(),
            suggestions: HashMap::new(),
        }
    }

    pub fn target(&self, place: Origin) -> Target {
        let tree = Rc::clone(&self.by_index[&place.file]);
        Target { tree, place }
    }

    /// The parsed files other than the spec's own, by their index.
    pub fn into_other_files(self) -> HashMap<usize, Value> {
        let others = self.by_index.into_iter().filter(|(file, _)| *file != SPEC);
        others
            .map(|(file, tree)| (file, Rc::unwrap_or_clone(tree)))
            .collect()
    }

    /// Each file's canonical path, which does not depend on how the file was reached.
    pub fn paths(&self) -> HashMap<usize, &Path> {
        let files = self.by_path.iter();
        files
            .filter_map(|(path, file)| Some((*file.as_ref().ok()?, path.as_path())))
            .collect()
    }

    /// What `reference`, written in `file`, names.
    pub fn resolve(
        &mut self,
        origins: &mut Origins,
        reference: &str,
        file: usize,
    ) -> Result<Target, Unresolved> {
        let mut hops_left = limits::HOPS;
        match self.resolve_within(origins, reference, file, &mut hops_left) {
            Err(Unresolved::Missing(why)) => Err(Unresolved::Missing(
                match self.suggestion(origins, reference, file) {
                    Some(meant) => format!("{why} (did you mean `{meant}`?)"),
                    None => why,
                },
            )),
            other => other,
        }
    }

    fn resolve_within(
        &mut self,
        origins: &mut Origins,
        text: &str,
        file: usize,
        hops_left: &mut usize,
    ) -> Result<Target, Unresolved> {
        *hops_left = hops_left.checked_sub(1).ok_or(Unresolved::Circular)?;
        let missing =
            |what: &str, why: &str| Unresolved::Missing(format!("the reference `{what}` {why}"));
        let (address, fragment) = text.trim().split_once('#').unwrap_or((text.trim(), ""));
        let mut place = if address.is_empty() {
            Origin::root(file)
        } else {
            match self.open(origins, address, file) {
                Ok(file) => Origin::root(file),
                // Without its fragment, the message is the same for every reference into that file.
                Err(Unresolved::Missing(why)) => self
                    .identified(file, address)
                    .ok_or_else(|| missing(address, &why))?,
                Err(other) => return Err(other),
            }
        };
        let dangling = || missing(text, "points to nothing");
        if !fragment.is_empty() && !fragment.contains('/') && !fragment.contains('%') {
            let anchor = self.identified(place.file, &format!("#{fragment}"));
            return Ok(self.target(anchor.ok_or_else(dangling)?));
        }
        // A key with a bare `%` in it is often written as it is.
        let decoded = percent_decode_str(fragment).decode_utf8_lossy();
        if decoded != fragment
            && let Some(target) = self.descend(origins, place.clone(), &decoded, hops_left)?
        {
            return Ok(target);
        }
        place.keys.reserve(3);
        self.descend(origins, place, fragment, hops_left)?
            .ok_or_else(dangling)
    }

    fn descend(
        &mut self,
        origins: &mut Origins,
        from: Origin,
        pointer: &str,
        hops_left: &mut usize,
    ) -> Result<Option<Target>, Unresolved> {
        let mut target = self.target(from);
        let keys = pointer.strip_prefix('/').unwrap_or(pointer).split('/');
        for key in keys.filter(|_| !pointer.is_empty()) {
            let key = Pointer::unescape(key);
            // Bundlers write pointers that pass through other references.
            while child(target.value(), &key).is_none() {
                let Some(onward) = reference(target.value()) else {
                    return Ok(None);
                };
                target = self.resolve_within(origins, onward, target.place.file, hops_left)?;
            }
            target.place.keys.push(key);
        }
        Ok(Some(target))
    }

    /// The index of the file at `address`, which is relative to the file `from`.
    fn open(
        &mut self,
        origins: &mut Origins,
        address: &str,
        from: usize,
    ) -> Result<usize, Unresolved> {
        let has_scheme = address
            .split('/')
            .next()
            .is_some_and(|first| first.contains(':'));
        if has_scheme || address.starts_with("//") {
            return Err(Unresolved::Missing(
                "is remote, and nothing is fetched".to_owned(),
            ));
        }
        let relative = percent_decode_str(address).decode_utf8_lossy();
        if Path::new(&*relative).has_root() {
            return Err(Unresolved::Missing(
                "is not relative to the file that holds it".to_owned(),
            ));
        }
        let path = beside(origins.path(from), Path::new(&*relative));
        let Some(identity) = path.canonicalize().ok().filter(|path| path.is_file()) else {
            return Err(Unresolved::Missing(format!(
                "names no file: there is none at {}",
                path.display()
            )));
        };
        let loaded = self.by_path.entry(identity).or_insert_with(|| {
            let tree = origins.load(&path, Role::Other)?;
            self.by_index.insert(origins.newest(), Rc::new(tree));
            Ok(origins.newest())
        });
        loaded.clone().map_err(Unresolved::Broken)
    }

    fn identified(&mut self, file: usize, name: &str) -> Option<Origin> {
        let identifiers = self.identifiers.entry(file).or_insert_with(|| {
            let mut found = HashMap::new();
            collect_identifiers(&self.by_index[&file], &mut Origin::root(file), &mut found);
            found
        });
        identifiers.get(name).cloned()
    }
}

/// A value in a parsed file.
#[derive(Clone)]
pub struct Target {
    tree: Rc<Value>,
    pub place: Origin,
}

impl Target {
    pub fn value(&self) -> &Value {
        let value = self
            .place
            .keys
            .iter()
            .try_fold(&*self.tree, |value, key| child(value, key));
        value.unwrap_or(&Value::Null)
    }

    /// The key, if this is a member of `section` in the spec's own `components`.
    pub fn component(&self, section: &str) -> Option<&str> {
        match &self.place.keys[..] {
            [first, second, key]
                if self.place.file == SPEC && first == "components" && second == section =>
            {
                Some(key)
            }
            _ => None,
        }
    }
}

/// Why a reference leads nowhere.
pub enum Unresolved {
    /// It is remote or dangling, which `--allow-unresolved` forgives.
    Missing(String),
    Circular,
    /// Its file is there and cannot be read.
    Broken(Diagnostic),
}

pub fn reference(value: &Value) -> Option<&str> {
    value.get("$ref")?.as_str()
}

/// `relative` from the folder of `file`, with `..` settled by name as in a URL.
fn beside(file: &Path, relative: &Path) -> PathBuf {
    let mut path = file.parent().unwrap_or(file).to_owned();
    for component in relative.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if path.file_name().is_some() && !path.is_symlink() => {
                path.pop();
            }
            other => path.push(other),
        }
    }
    path
}

fn child<'a>(value: &'a Value, key: &str) -> Option<&'a Value> {
    match value {
        Value::Array(elements) => elements.get(key.parse::<usize>().ok()?),
        _ => value.get(key),
    }
}

fn collect_identifiers(value: &Value, at: &mut Origin, found: &mut HashMap<String, Origin>) {
    for (keyword, prefix) in [
        ("$id", ""),
        ("$self", ""),
        ("$anchor", "#"),
        ("$dynamicAnchor", "#"),
    ] {
        if let Some(name) = value.get(keyword).and_then(Value::as_str) {
            let name = format!("{prefix}{}", name.trim_end_matches('#'));
            found.entry(name).or_insert_with(|| at.clone());
        }
    }
    let members = value
        .as_object()
        .into_iter()
        .flatten()
        .map(|(key, member)| (key.clone(), member));
    let elements = value.as_array().into_iter().flatten().enumerate();
    for (key, inner) in members.chain(elements.map(|(index, element)| (index.to_string(), element)))
    {
        at.keys.push(key);
        collect_identifiers(inner, at, found);
        at.keys.pop();
    }
}
