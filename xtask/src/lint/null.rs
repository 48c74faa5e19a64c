//! Whether a schema allows null, by the rules that decide a generated type. A test holds the two together.

use std::collections::HashSet;

use serde_json::Value;

use crate::node::{ANY, Id, Node, parts};

/// Whether null is a value of the type made for `schemas`, which all apply, the last with the last word.
pub fn is_allowed(schemas: &[Node<'_>]) -> bool {
    let is_free = |part: &Node| part.kind().is_none() && !part.has("enum");
    is_nullable(schemas, &mut HashSet::new())
        || parts(schemas.iter().cloned(), ANY).iter().all(is_free)
}

/// `open` holds the named schemas being looked into.
fn is_nullable(schemas: &[Node<'_>], open: &mut HashSet<Id>) -> bool {
    /// Lowering refuses a longer chain of named schemas.
    const DEEPEST_CHAIN: usize = 100;

    let mut pieces = Vec::new();
    schemas.iter().for_each(|it| flatten(it, &mut pieces));
    let mut allows = |piece: &Node<'_>| {
        if !piece.has("$ref") {
            return says_null(piece);
        }
        let named = piece.clone().followed();
        let id = named.id();
        let is_new = open.len() < DEEPEST_CHAIN && open.insert(id);
        let allows = is_new && is_nullable(&[named], open);
        open.retain(|other| !is_new || *other != id);
        allows
    };
    let references: HashSet<_> = pieces.iter().filter_map(|it| it.text("$ref")).collect();
    if references.len() == 1 && !pieces.iter().any(reshapes) {
        return pieces.iter().any(allows);
    }
    let has_type = |piece: &Node<'_>| match piece.has("$ref") {
        true => (parts([piece.clone()], &["allOf"]).iter()).any(|part| part.has("type")),
        false => piece.has("type"),
    };
    let last_word = pieces.iter().rev().find_map(|piece| {
        let allows = allows(piece);
        (allows || has_type(piece)).then_some(allows)
    });
    last_word.unwrap_or_else(|| {
        let mut arms = pieces.iter().flat_map(arms);
        arms.any(|arm| arm.followed().value["nullable"] == true)
    })
}

/// References, and inline schemas after their parts.
fn flatten<'d>(schema: &Node<'d>, pieces: &mut Vec<Node<'d>>) {
    for part in schema.conjuncts() {
        flatten(&part, pieces);
    }
    pieces.push(schema.clone());
}

fn arms<'d>(schema: &Node<'d>) -> Vec<Node<'d>> {
    [schema.elements("oneOf"), schema.elements("anyOf")].concat()
}

fn says_null(schema: &Node<'_>) -> bool {
    let arms = arms(schema);
    let listed = schema.value["enum"].as_array();
    schema.value["nullable"] == true
        || listed.is_some_and(|values| values.contains(&Value::Null))
        || arms.len() > 1 && arms.iter().any(|arm| arm.value["nullable"] == true)
}

/// Whether a piece beside a reference makes another type of it.
fn reshapes(piece: &Node<'_>) -> bool {
    let keywords = ["properties", "items", "enum", "required", "discriminator"];
    keywords.iter().any(|key| piece.has(key)) || arms(piece).len() > 1
}
