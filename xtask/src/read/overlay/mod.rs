//! The OpenAPI Overlay Specification, 1.0 and 1.1.

mod near_miss;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use serde_json::Value;
use serde_json_path::JsonPath;

use super::file::Role;
use super::limits::{self, measure};
use super::origins::{Edit, Origin, Origins, SPEC, pointer};
use crate::diagnostic::{Diagnostic, Note};
use crate::vocabulary::spelling::{did_you_mean, nearest};

type Keys = Vec<String>;

/// Applies the overlay in the file at `path` to `spec`.
pub fn apply(path: &Path, spec: &mut Value, origins: &mut Origins) -> Result<(), Diagnostic> {
    let overlay = origins.load(path, Role::Other)?;
    let at = Origin::root(origins.newest());
    let mut editor = Editor {
        origins,
        is_strict: false,
        budget: limits::EXPANSION + measure(&overlay).0,
    };
    let version = match overlay.get("overlay") {
        Some(Value::String(version)) => version.clone(),
        Some(version) => version.to_string(),
        None => {
            let message = "this is not an overlay: it has no top-level `overlay: 1.1.0`";
            return Err(editor.error(&at, message));
        }
    };
    editor.is_strict = match version.split('.').take(2).collect::<Vec<_>>()[..] {
        ["1", "0"] => false,
        ["1", "1"] => true,
        _ => {
            let message = format!("overlay version {version} is not read: only 1.0 and 1.1 are");
            return Err(editor.error(&at.join("overlay"), message));
        }
    };
    let at = at.join("actions");
    let Some(actions) = overlay["actions"].as_array() else {
        let keys = overlay
            .as_object()
            .into_iter()
            .flat_map(|members| members.keys());
        return Err(match nearest("actions", keys.map(String::as_str)) {
            Some(slip) => editor.error(
                &Origin::root(at.file).join(slip),
                format!("an overlay has no `{slip}`: did you mean `actions`?"),
            ),
            None => editor.error(&at, "an overlay needs a list of `actions`"),
        });
    };
    let mut actions = actions.iter().enumerate();
    actions.try_for_each(|(index, action)| editor.act(action, &at.join(index), spec))
}

struct Editor<'a> {
    origins: &'a mut Origins,
    /// 1.1 forbids an update that changes a value's kind. 1.0 is silent, and tools replace it.
    is_strict: bool,
    budget: usize,
}

impl Editor<'_> {
    fn error(&self, at: &Origin, message: impl Into<String>) -> Diagnostic {
        self.origins.diagnostic(at, message.into())
    }

    fn warn(&mut self, at: &Origin, message: String) {
        let note = Note::new(&pointer(&at.keys), message);
        self.origins.warn(note, at.clone());
    }

    fn act(&mut self, action: &Value, at: &Origin, spec: &mut Value) -> Result<(), Diagnostic> {
        let Some(members) = action.as_object() else {
            return Err(self.error(at, "an action must be an object with a `target`"));
        };
        let known = ["target", "description", "update", "remove", "copy"];
        let mut keys = members.keys();
        if let Some(key) = keys.find(|key| !known.contains(&key.as_str()) && !key.starts_with("x-"))
        {
            let hint = did_you_mean(key, known);
            let message = format!(
                "an action has no `{key}`: it takes `target` and `update`, `copy` or `remove`{hint}"
            );
            return Err(self.error(&at.join(key), message));
        }
        let targets = self.select(action, "target", at, spec)?;
        let removes = match members.get("remove") {
            None => false,
            Some(Value::Bool(removes)) => *removes,
            Some(_) => return Err(self.error(&at.join("remove"), "`remove` must be true or false")),
        };
        let (update, copy) = (members.get("update"), members.get("copy"));
        if update.is_some() && copy.is_some() {
            return Err(self.error(at, "an action takes `update` or `copy`, not both"));
        }
        if removes != (update.is_none() && copy.is_none()) {
            let message = if removes {
                "the action has `remove: true`, so its `update` or `copy` is not applied"
            } else {
                "the action has no `update`, `copy` or `remove: true`, so it changes nothing"
            };
            self.warn(at, message.to_owned());
        }
        if targets.is_empty() {
            let target = action["target"].as_str().unwrap_or_default();
            let hint = near_miss::explain(target, spec);
            let message = format!(
                "the overlay target `{target}` matches nothing; the action is skipped{hint}"
            );
            self.warn(at, message);
            Ok(())
        } else if removes {
            self.remove(targets, at, spec)
        } else if let Some(update) = update {
            self.update(targets, update, &at.join("update"), at, spec)
        } else if copy.is_some() {
            let sources = self.select(action, "copy", at, spec)?;
            let count = sources.len();
            let Ok([keys]) = <[Keys; 1]>::try_from(Vec::from_iter(sources)) else {
                let hint = near_miss::explain(action["copy"].as_str().unwrap_or_default(), spec);
                let message =
                    format!("`copy` must match exactly one value, and matches {count}{hint}");
                return Err(self.error(&at.join("copy"), message));
            };
            let value = find(spec, &keys).cloned().unwrap_or_default();
            self.update(targets, &value, &Origin { file: SPEC, keys }, at, spec)
        } else {
            Ok(())
        }
    }

    /// The places that the JSONPath in the action's `field` matches, each once.
    fn select(
        &self,
        action: &Value,
        field: &str,
        at: &Origin,
        spec: &Value,
    ) -> Result<BTreeSet<Keys>, Diagnostic> {
        let at = at.join(field);
        let Some(query) = action[field].as_str() else {
            return Err(self.error(&at, format!("the action needs a JSONPath as its `{field}`")));
        };
        if let Some(message) = too_complex(query) {
            return Err(self.error(&at, message));
        }
        let path = JsonPath::parse(query.trim()).map_err(|error| {
            let hint = "a key with `-`, `/` or `$` in it is written `['like-this']`";
            self.error(
                &at,
                format!("`{query}` is not a JSONPath (RFC 9535): {error}; {hint}"),
            )
        })?;
        let matches = path.query_located(spec);
        let keys = matches.locations().map(|location| {
            let key = |step: &serde_json_path::PathElement<'_>| match step.as_name() {
                Some(name) => name.to_owned(),
                None => step.as_index().unwrap_or_default().to_string(),
            };
            location.iter().map(key).collect()
        });
        Ok(keys.collect())
    }

    fn remove(
        &mut self,
        targets: BTreeSet<Keys>,
        at: &Origin,
        spec: &mut Value,
    ) -> Result<(), Diagnostic> {
        let mut by_parent = BTreeMap::<Keys, BTreeSet<String>>::new();
        for mut keys in targets {
            let Some(key) = keys.pop() else {
                return Err(self.error(at, "an action cannot remove the whole document"));
            };
            by_parent.entry(keys).or_default().insert(key);
        }
        // Inner values go first, so that no removal shifts an index that is still needed.
        for (parent, keys) in by_parent.into_iter().rev() {
            match find(spec, &parent) {
                Some(Value::Object(members)) => members.retain(|key, _| !keys.contains(key)),
                Some(Value::Array(elements)) => {
                    let indices: BTreeSet<usize> =
                        keys.iter().flat_map(|key| key.parse()).collect();
                    for index in indices.into_iter().rev() {
                        elements.remove(index);
                        let list = parent.clone();
                        self.origins.edited(Edit::RemovedElement { list, index });
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn update(
        &mut self,
        targets: BTreeSet<Keys>,
        value: &Value,
        from: &Origin,
        action: &Origin,
        spec: &mut Value,
    ) -> Result<(), Diagnostic> {
        let (size, depth) = measure(value);
        for mut keys in targets.into_iter().rev() {
            let left = self.budget.checked_sub(size);
            self.budget =
                left.ok_or_else(|| self.error(action, limits::too_expanded("overlay actions")))?;
            if keys.len() + depth > limits::DEPTH {
                return Err(self.error(action, limits::too_deep()));
            }
            match find(spec, &keys) {
                Some(Value::Array(elements)) if !value.is_array() => {
                    self.wrote(&keys, Some(elements.len().to_string()), from.clone());
                    elements.push(value.clone());
                }
                Some(target) if target.is_object() && !value.is_object() => {
                    return Err(self.mismatch(target, value, &keys, action));
                }
                Some(target) => self.merge(target, value, &mut keys, from, action)?,
                None => {}
            }
        }
        Ok(())
    }

    fn merge(
        &mut self,
        target: &mut Value,
        value: &Value,
        keys: &mut Keys,
        from: &Origin,
        action: &Origin,
    ) -> Result<(), Diagnostic> {
        match (target, value) {
            (Value::Object(members), Value::Object(updates)) => {
                for (key, update) in updates {
                    // A new member starts as null, which anything replaces.
                    let member = members.entry(key).or_insert(Value::Null);
                    keys.push(key.clone());
                    self.merge(member, update, keys, &from.join(key), action)?;
                    keys.pop();
                }
            }
            (Value::Array(elements), Value::Array(more)) => {
                for (index, element) in more.iter().enumerate() {
                    self.wrote(keys, Some(elements.len().to_string()), from.join(index));
                    elements.push(element.clone());
                }
            }
            (target, _) if self.is_strict && !target.is_null() && kind(target) != kind(value) => {
                return Err(self.mismatch(target, value, keys, action));
            }
            (target, _) => {
                *target = value.clone();
                self.wrote(keys, None, from.clone());
            }
        }
        Ok(())
    }

    fn wrote(&mut self, keys: &[String], last: Option<String>, from: Origin) {
        let at = keys.iter().cloned().chain(last).collect();
        self.origins.edited(Edit::Wrote { at, from });
    }

    fn mismatch(
        &self,
        target: &Value,
        value: &Value,
        keys: &[String],
        action: &Origin,
    ) -> Diagnostic {
        let (old, new, at) = (kind(target), kind(value), pointer(keys));
        let message = format!(
            "cannot merge {new} into {old} at {at}: remove it in an earlier action, then add the new value to its parent"
        );
        self.error(action, message)
    }
}

/// The JSONPath parser takes time exponential in nesting.
fn too_complex(query: &str) -> Option<String> {
    let mut depth = 0_usize;
    let too_nested = query.bytes().any(|byte| {
        match byte {
            b'[' | b'(' => depth += 1,
            b']' | b')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth > limits::JSONPATH_DEPTH
    });
    let limit = limits::JSONPATH_DEPTH;
    too_nested.then(|| format!("the JSONPath nests more than {limit} brackets, which is the limit"))
}

fn kind(value: &Value) -> &'static str {
    match value {
        Value::Object(_) => "an object",
        Value::Array(_) => "a list",
        _ => "a scalar",
    }
}

fn find<'a>(root: &'a mut Value, keys: &[String]) -> Option<&'a mut Value> {
    keys.iter().try_fold(root, |value, key| match value {
        Value::Array(elements) => elements.get_mut(key.parse::<usize>().ok()?),
        _ => value.get_mut(key),
    })
}
