//! Names in `required` that no property has.

use serde_json::Value;

use super::fix::Remedy;
use super::{Problem, Rule};
use crate::diagnostic::Note;
use crate::node::{ANY, Node, parts};
use crate::vocabulary::spelling::nearest_within;

/// `family` holds `schema` and the schemas around it, any part or arm of which may declare the name.
pub fn check<'d>(schema: &Node<'d>, family: &[Node<'d>]) -> Vec<Problem<'d>> {
    let names = schema.elements("required");
    if names.is_empty() {
        return Vec::new();
    }
    let family = parts(family.iter().cloned(), ANY);
    let is_map = |part: &Node| part.value["additionalProperties"].is_object();
    // With no type and no properties, it is a constraint for other schemas to include.
    if family.iter().any(is_map) || family.iter().all(|part| part.kind().is_none()) {
        return Vec::new();
    }
    let declared = || {
        let properties = family
            .iter()
            .filter_map(|part| part.value["properties"].as_object());
        properties.flat_map(|properties| properties.keys())
    };
    let check = |listed: &Node<'d>| {
        let name = listed.value.as_str()?;
        if family
            .iter()
            .any(|part| part.value["properties"].get(name).is_some())
        {
            return None;
        }
        let unlisted = declared()
            .map(String::as_str)
            .filter(|key| names.iter().all(|listed| listed.value != *key));
        let meant = nearest_within(name, unlisted, usize::from(name.len() > 4));
        let hint = meant.map_or_else(String::new, |key| format!(": did you mean `{key}`?"));
        Some(Problem {
            rule: Rule::Required,
            note: Note::new(
                &listed.at,
                format!("`{name}` is required, but there is no such property{hint}"),
            ),
            remedy: Some(Remedy::Unrequire {
                schema: schema.clone(),
                name,
                instead: meant.map(Value::from),
            }),
        })
    };
    names.iter().filter_map(check).collect()
}
