//! The reply examples that fit their schemas, judged without the model or the generated reader.

use serde_json::Value;

use super::Rule;
use super::constraint::Constraints;
use super::example::Direction;
use super::fit::{Check, Choices, STEPS};
use super::spot::Spot;
use crate::diagnostic::Pointer;
use crate::node::Node;
use crate::vocabulary::{Format, MediaKind};

/// An example of an operation's JSON reply.
pub struct Reply {
    /// As it is sent.
    pub method: String,
    pub path: String,
    pub status: String,
    pub at: Pointer,
    pub value: Value,
    pub fits: bool,
    /// The places in `value` that its schema does not declare.
    pub undeclared: Vec<Pointer>,
}

/// Every reply example of a clean document: those of a media type, and that of its schema.
pub fn examples(root: &Value) -> Vec<Reply> {
    let mut constraints = Constraints::default();
    let mut replies = Vec::new();
    for (path, item) in Node::root(root).members("paths") {
        for (method, operation) in item.operations() {
            for (status, response) in operation.members("responses") {
                let content = response.followed().members("content");
                let json = content.iter().filter(|(name, media)| is_json(name, media));
                let media = json.min_by_key(|(name, _)| (*name != "application/json", *name));
                let Some((media, schema)) =
                    media.and_then(|(_, media)| Some((media, media.get("schema")?)))
                else {
                    continue;
                };
                let named = media.members("examples").into_iter();
                let named = named.filter_map(|(_, example)| example.followed().get("value"));
                for example in named
                    .chain(media.get("example"))
                    .chain(schema.clone().followed().get("example"))
                {
                    let value = spelt_out(&example, example.value, 0);
                    let held = value
                        .as_str()
                        .filter(|text| text.trim_start().starts_with(['{', '[']));
                    let value = held
                        .and_then(|text| serde_json::from_str(text).ok())
                        .unwrap_or(value);
                    let (fits, undeclared) = judge(&value, &schema, &mut constraints);
                    replies.push(Reply {
                        method: method.clone(),
                        path: path.to_owned(),
                        status: status.to_owned(),
                        at: example.at,
                        value,
                        fits,
                        undeclared,
                    });
                }
            }
        }
    }
    replies
}

/// Whether a client reads this media type as JSON. A string under `*/*` is text, and a binary one is bytes.
fn is_json(media_type: &str, media: &Node<'_>) -> bool {
    let schema = &media.value["schema"];
    let is_verbatim = schema["type"] == "string"
        && (MediaKind::is_open(media_type) || schema["format"] == Format::Binary.name());
    MediaKind::is_json_body(media_type) && !is_verbatim
}

fn judge(value: &Value, schema: &Node<'_>, constraints: &mut Constraints) -> (bool, Vec<Pointer>) {
    let mut check = Check {
        constraints,
        direction: Direction::Response,
        steps_left: STEPS,
    };
    let spot = Spot {
        at: Pointer::root(),
        path: String::new(),
        is_in_string: false,
        depth: 0,
    };
    let problems = check
        .value(value, vec![schema.clone()], &spot, &Choices::default())
        .problems;
    let fits = problems
        .iter()
        .all(|problem| problem.rule == Rule::UndeclaredField);
    (
        fits && check.steps_left > 0,
        problems
            .into_iter()
            .map(|problem| problem.note.at)
            .collect(),
    )
}

/// `value` with the examples that it refers to in place of the references.
fn spelt_out(document: &Node<'_>, value: &Value, references: usize) -> Value {
    // Examples may refer to each other in a circle.
    const MOST_IN_A_ROW: usize = 3;
    let inner = |value| spelt_out(document, value, references);
    let text = value["$ref"]
        .as_str()
        .filter(|_| references < MOST_IN_A_ROW);
    match (
        text.and_then(|text| super::fit::shared_example(document, text)),
        value,
    ) {
        (Some(shared), _) => spelt_out(document, shared.value, references + 1),
        (None, Value::Array(items)) => items.iter().map(inner).collect(),
        (None, Value::Object(members)) => members
            .iter()
            .map(|(key, member)| (key.clone(), inner(member)))
            .collect(),
        (None, _) => value.clone(),
    }
}
