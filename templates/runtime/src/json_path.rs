//! The dotted paths by which annotations point into a JSON body.

use serde_json::Value;

/// The value at a dotted path. A number in the path indexes an array.
pub fn value_at<'a>(json: &'a Value, path: &str) -> Option<&'a Value> {
    path.split_terminator('.')
        .try_fold(json, |json, key| match json {
            Value::Array(items) => items.get(key.parse::<usize>().ok()?),
            _ => json.get(key),
        })
}

/// The first non-empty scalar at any of these dotted paths, as text.
pub fn text_at(json: &Value, paths: &[&str]) -> Option<String> {
    paths.iter().find_map(|path| match value_at(json, path)? {
        Value::String(text) if !text.is_empty() => Some(text.clone()),
        scalar @ (Value::Number(_) | Value::Bool(_)) => Some(scalar.to_string()),
        _ => None,
    })
}
