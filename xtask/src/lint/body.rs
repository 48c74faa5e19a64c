//! Request bodies that are optional, though they have required fields.

use super::fix::Remedy;
use super::{Problem, Rule};
use crate::diagnostic::Note;
use crate::node::{ALL, Node, parts};

pub fn check<'d>(body: &Node<'d>) -> Option<Problem<'d>> {
    if body.value["required"] == true {
        return None;
    }
    let content = body.members("content").into_iter();
    let mut schemas = content.filter_map(|(_, media)| media.get("schema"));
    let field = schemas.find_map(|schema| required_field(schema, MOST_NESTED_UNIONS))?;
    let message = format!(
        "the body is optional though its `{field}` is required, so a call that leaves the body out compiles"
    );
    Some(Problem {
        rule: Rule::OptionalBody,
        note: Note::new(&body.at, message),
        remedy: Some(Remedy::Set {
            schema: body.clone(),
            keyword: "required",
            value: true.into(),
        }),
    })
}

/// A union may hold itself.
const MOST_NESTED_UNIONS: usize = 3;

/// A field that a request must have. Of a union, one of its first arm, if every arm has one.
fn required_field(schema: Node<'_>, unions_left: usize) -> Option<&str> {
    let all = parts([schema], ALL);
    let is_sent = |name: &&str| {
        let property = parts(all.iter().filter_map(|part| part.property(name)), ALL);
        property.iter().all(|part| part.value["readOnly"] != true)
    };
    let listed = all.iter().flat_map(|part| part.elements("required"));
    let own = listed.filter_map(|name| name.value.as_str()).find(is_sent);
    own.or_else(|| {
        let unions_left = unions_left.checked_sub(1)?;
        let mut unions = all
            .iter()
            .flat_map(|part| ["oneOf", "anyOf"].map(|key| part.elements(key)));
        unions.find_map(|arms| {
            let fields = arms.into_iter().map(|arm| required_field(arm, unions_left));
            fields.collect::<Option<Vec<_>>>()?.first().copied()
        })
    })
}
