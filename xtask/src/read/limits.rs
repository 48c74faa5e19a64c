//! Where reading gives up. `docs/input.md` states these figures.

use serde_json::Value;

/// The size of one file, in MiB.
pub const FILE_MIB: u64 = 64;

/// The spec, its overlays and the files that references reach.
pub const FILES: usize = 10_000;

/// Levels of objects and lists. Both parsers stop at 128 with a less helpful message.
pub const DEPTH: usize = 120;

/// Values that YAML aliases, overlays or inlined references may each add to what the files spell out.
pub const EXPANSION: usize = 1_000_000;

/// References followed in a row to reach one object.
pub const HOPS: usize = 100;

/// Brackets and parentheses inside one another in an overlay's JSONPath.
pub const JSONPATH_DEPTH: usize = 8;

pub fn too_deep() -> String {
    format!("the document is nested more than {DEPTH} levels deep, which is the limit")
}

pub fn too_expanded(cause: &str) -> String {
    format!("{cause} expand the document by more than {EXPANSION} values, which is the limit")
}

/// How many values `value` holds, and how deep.
pub fn measure(value: &Value) -> (usize, usize) {
    let add = |(size, depth): (usize, usize), child| {
        let (child_size, child_depth) = measure(child);
        (size + child_size, depth.max(child_depth + 1))
    };
    match value {
        Value::Object(members) => members.values().fold((1, 0), add),
        Value::Array(elements) => elements.iter().fold((1, 0), add),
        Value::String(text) => (1 + text.len() / 64, 0),
        _ => (1, 0),
    }
}
