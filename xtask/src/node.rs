//! A value of the clean document together with its place.

use std::collections::HashSet;

use serde_json::Value;

use crate::diagnostic::Pointer;
use crate::vocabulary::{Format, JsonType, METHODS, OTHER_METHODS};

#[derive(Clone)]
pub struct Node<'d> {
    root: &'d Value,
    pub value: &'d Value,
    pub at: Pointer,
}

/// Tells nodes apart more cheaply than their pointers do.
pub type Id = *const Value;

impl<'d> Node<'d> {
    pub fn root(root: &'d Value) -> Self {
        let (value, at) = (root, Pointer::root());
        Self { root, value, at }
    }

    pub fn id(&self) -> Id {
        self.value
    }

    fn child(&self, key: impl std::fmt::Display, value: &'d Value) -> Self {
        let (root, at) = (self.root, self.at.join(key));
        Self { root, value, at }
    }

    pub fn get(&self, key: &str) -> Option<Self> {
        Some(self.child(key, self.value.get(key)?))
    }

    pub fn has(&self, key: &str) -> bool {
        self.value.get(key).is_some()
    }

    pub fn text(&self, key: &str) -> Option<&'d str> {
        self.value.get(key)?.as_str()
    }

    /// This object's members.
    pub fn entries(&self) -> Vec<(&'d str, Self)> {
        let members = self.value.as_object().into_iter().flatten();
        members
            .map(|(key, value)| (key.as_str(), self.child(key, value)))
            .collect()
    }

    /// The members of the object under `key`.
    pub fn members(&self, key: &str) -> Vec<(&'d str, Self)> {
        self.get(key)
            .map_or_else(Vec::new, |object| object.entries())
    }

    /// This path item's operations, each with its method as it is sent.
    pub fn operations(&self) -> Vec<(String, Self)> {
        let fixed = METHODS
            .iter()
            .filter_map(|method| Some((method.to_ascii_uppercase(), self.get(method)?)));
        let others = self.members(OTHER_METHODS).into_iter();
        fixed
            .chain(others.map(|(method, operation)| (method.to_owned(), operation)))
            .collect()
    }

    /// This list's elements.
    pub fn items(&self) -> Vec<Self> {
        let elements = self.value.as_array().into_iter().flatten().enumerate();
        elements
            .map(|(index, value)| self.child(index, value))
            .collect()
    }

    /// The elements of the list under `key`.
    pub fn elements(&self, key: &str) -> Vec<Self> {
        self.get(key).map_or_else(Vec::new, |list| list.items())
    }

    /// The schemas that apply along with this one: its `allOf`, and the only arm of a union.
    pub fn conjuncts(&self) -> Vec<Self> {
        let unions = ["oneOf", "anyOf"].map(|key| self.elements(key)).into_iter();
        let lone = unions.filter(|arms| arms.len() == 1 && !self.has("discriminator"));
        let all = self.elements("allOf").into_iter();
        all.chain(lone.flatten()).collect()
    }

    /// What stands at `at` in this node's document.
    pub fn find(&self, at: &Pointer) -> Option<Self> {
        at.keys()
            .try_fold(Self::root(self.root), |node, key| match node.value {
                Value::Array(elements) => {
                    Some(node.child(&key, elements.get(key.parse::<usize>().ok()?)?))
                }
                _ => node.get(&key),
            })
    }

    /// What the clean reference `text` names.
    pub fn referent(&self, text: &str) -> Option<Self> {
        self.find(&Pointer::from_reference(text)?)
    }

    /// This node, or what it refers to.
    pub fn followed(self) -> Self {
        self.text("$ref")
            .and_then(|text| self.referent(text))
            .unwrap_or(self)
    }

    pub fn property(&self, name: &str) -> Option<Self> {
        self.value.get("properties")?.get(name)?;
        self.get("properties")?.get(name)
    }

    /// The declared `type`, or the one that the keywords imply.
    pub fn kind(&self) -> Option<JsonType> {
        let implied = [("properties", JsonType::Object), ("items", JsonType::Array)];
        let implied = || {
            implied
                .iter()
                .find(|(key, _)| self.has(key))
                .map(|(_, kind)| *kind)
        };
        self.declared_type().or_else(implied)
    }

    pub fn declared_type(&self) -> Option<JsonType> {
        self.text("type").and_then(JsonType::named)
    }

    pub fn format(&self) -> Option<Format> {
        self.text("format").map(Format::of)
    }
}

/// The keywords whose schemas all apply to a value.
pub const ALL: &[&str] = &["allOf"];
/// The keywords whose schemas may apply to a value.
pub const ANY: &[&str] = &["allOf", "oneOf", "anyOf"];

/// `schemas`, and those they reach by references and through `keywords`: each once, outermost first.
pub fn parts<'d>(schemas: impl IntoIterator<Item = Node<'d>>, keywords: &[&str]) -> Vec<Node<'d>> {
    let mut waiting = Vec::from_iter(schemas);
    waiting.reverse();
    let (mut parts, mut seen) = (Vec::new(), HashSet::new());
    while let Some(schema) = waiting.pop() {
        if !seen.insert(schema.id()) {
            continue;
        }
        if schema.has("$ref") {
            waiting.push(schema.followed());
        } else {
            waiting.extend(keywords.iter().flat_map(|key| schema.elements(key)).rev());
            parts.push(schema);
        }
    }
    parts
}

/// `schemas` and all that applies along with them, each after the parts that it refines.
pub fn in_merging_order<'d>(schemas: &[Node<'d>]) -> Vec<Node<'d>> {
    let (mut ordered, mut seen) = (Vec::new(), HashSet::new());
    let mut waiting: Vec<_> = schemas.iter().rev().map(|it| (it.clone(), false)).collect();
    while let Some((schema, is_due)) = waiting.pop() {
        if is_due {
            ordered.push(schema);
        } else if seen.insert(schema.id()) {
            let inner = match schema.has("$ref") {
                true => vec![schema.clone().followed()],
                false => schema.conjuncts(),
            };
            waiting.push((schema, true));
            waiting.extend(inner.into_iter().rev().map(|part| (part, false)));
        }
    }
    ordered
}
