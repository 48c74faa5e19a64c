//! A keyword's value in a form in which equal meanings are equal.

use std::collections::{BTreeMap, HashSet};

use serde_json::Value;

use crate::node::{Id, Node};

/// The value of a keyword with its references spelt out, and without prose or meaningless order.
pub fn essence(value: &Node<'_>, keyword: &str) -> Value {
    Essence::default().of(value, keyword)
}

#[derive(Default)]
struct Essence {
    /// Each reference is spelt out once, as schemas may hold themselves.
    followed: HashSet<Id>,
}

impl Essence {
    const MOST_REFERENCES: usize = 64;

    fn of(&mut self, node: &Node<'_>, keyword: &str) -> Value {
        const PROSE: &[&str] = &[
            "title",
            "description",
            "example",
            "examples",
            "externalDocs",
            "$comment",
        ];
        match (keyword, node.value) {
            ("default" | "const" | "xml", data) => data.clone(),
            (_, Value::Array(elements)) => {
                let mut elements = match keyword {
                    "enum" => elements.clone(),
                    _ => node.items().iter().map(|it| self.of(it, "")).collect(),
                };
                if !matches!(keyword, "prefixItems" | "items") {
                    elements.sort_by_cached_key(Value::to_string);
                }
                elements.into()
            }
            (
                "properties" | "patternProperties" | "dependentSchemas" | "dependentRequired"
                | "dependencies",
                Value::Object(_),
            ) => {
                let named = node.entries().into_iter();
                Value::from_iter(BTreeMap::from_iter(
                    named.map(|(name, it)| (name, self.of(&it, ""))),
                ))
            }
            (_, Value::Object(_)) => {
                let target = node.clone().followed();
                let has_room = self.followed.len() < Self::MOST_REFERENCES;
                let is_followed =
                    target.id() != node.id() && has_room && self.followed.insert(target.id());
                let mut members = BTreeMap::new();
                if is_followed && let Value::Object(spelt) = self.of(&target, "") {
                    members.extend(spelt);
                }
                for (key, member) in node.entries() {
                    if !(PROSE.contains(&key)
                        || key.starts_with("x-")
                        || key == "$ref" && is_followed)
                    {
                        members.insert(key.to_owned(), self.of(&member, key));
                    }
                }
                if let Some(only) = members.remove("const") {
                    members.insert("enum".to_owned(), Value::from_iter([only]));
                }
                let listed = members.get("enum").and_then(Value::as_array);
                let are_texts = listed.is_some_and(|all| all.iter().all(Value::is_string));
                if are_texts && members.get("type").is_some_and(|ty| ty == "string") {
                    members.remove("type");
                }
                Value::from_iter(members)
            }
            (_, scalar) => scalar.clone(),
        }
    }
}
