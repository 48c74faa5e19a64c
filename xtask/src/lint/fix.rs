//! Words a remedy as overlay actions on the spec as it is written, which may differ from the clean
//! document. Where the two differ too much to be sure, there is no action.

use std::collections::HashSet;
use std::fmt;

use serde_json::{Map, Value, json};

use crate::diagnostic::Pointer;
use crate::node::{Id, Node};
use crate::read::JsonDocument;
use crate::vocabulary::{Annotation, JsonType};

/// A change to a schema that would remove a finding.
pub enum Remedy<'d> {
    Set {
        schema: Node<'d>,
        keyword: &'static str,
        value: Value,
    },
    Unset {
        schema: Node<'d>,
        keyword: &'static str,
    },
    /// Replaces an exclusive limit with an inclusive one.
    Include {
        schema: Node<'d>,
        keyword: &'static str,
        exclusive: &'static str,
        limit: Value,
    },
    /// Adds a value to `enum`.
    Allow { schema: Node<'d>, value: Value },
    /// Adds a property that holds values like this one.
    Declare {
        schema: Node<'d>,
        name: String,
        value: Value,
    },
    Unrequire {
        schema: Node<'d>,
        name: &'d str,
        instead: Option<Value>,
    },
    /// Gives the schema the type of `value`, or else the value at `example` the type of the schema.
    Retype {
        schema: Node<'d>,
        value: Value,
        example: Option<Pointer>,
    },
}

/// An action of an overlay. It displays as an element of a YAML list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Action {
    /// A JSONPath.
    target: String,
    /// None removes the target.
    update: Option<Value>,
}

impl Action {
    /// As an overlay in JSON writes it.
    pub fn to_json(&self) -> Value {
        match &self.update {
            Some(update) => json!({ "target": self.target, "update": update }),
            None => json!({ "target": self.target, "remove": true }),
        }
    }
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let needs_quotes = self.target.contains(": ") || self.target.contains(" #");
        match needs_quotes {
            true => writeln!(f, "  - target: {}", Value::from(&*self.target))?,
            false => writeln!(f, "  - target: {}", self.target)?,
        }
        match &self.update {
            Some(update) => writeln!(f, "    update: {update}"),
            None => writeln!(f, "    remove: true"),
        }
    }
}

impl Remedy<'_> {
    /// `confirmed` holds the schemas whose type some example agrees with.
    pub(super) fn actions(
        self,
        document: &JsonDocument,
        confirmed: &HashSet<Id>,
    ) -> Option<Vec<Action>> {
        let written = |schema: &Node| {
            Written::find(document, &schema.at).filter(|found| found.value.is_object())
        };
        Some(match self {
            Self::Set {
                schema,
                keyword,
                value,
            } => vec![written(&schema)?.update(json!({ keyword: value }))],
            Self::Unset { schema, keyword } => vec![written(&schema)?.get(keyword)?.remove()],
            Self::Include {
                schema,
                keyword,
                exclusive,
                limit,
            } => {
                let schema = written(&schema)?;
                vec![
                    schema.get(exclusive)?.remove(),
                    schema.update(json!({ keyword: limit })),
                ]
            }
            Self::Allow { schema, value } => {
                let schema = written(&schema).filter(|found| {
                    found.value["enum"].is_array() && found.get("const").is_none()
                })?;
                vec![schema.update(json!({ "enum": [value] }))]
            }
            Self::Declare {
                schema,
                name,
                value,
            } => {
                vec![written(&schema)?.update(json!({ "properties": { name: schema_of(&value) } }))]
            }
            Self::Unrequire {
                schema,
                name,
                instead,
            } => {
                let list = written(&schema)?.get("required")?;
                list.value
                    .as_array()?
                    .iter()
                    .find(|listed| *listed == name)?;
                let target = format!("{}[?@ == {}]", list.path, quoted(name));
                vec![Action {
                    target,
                    update: instead,
                }]
            }
            Self::Retype {
                schema,
                value,
                example,
            } => {
                let conversion = || {
                    let example = Written::find(document, example.as_ref()?)
                        .filter(|found| *found.value == value)?;
                    Some(vec![example.update(converted(&value, schema.kind()?)?)])
                };
                let retyping = || {
                    retype(
                        &written(&schema).filter(|_| !confirmed.contains(&schema.id()))?,
                        &value,
                    )
                };
                // A client reads "5" as a number anyway, so that is no reason to give up the type.
                match value.is_string() {
                    true => conversion().or_else(retyping)?,
                    false => retyping().or_else(conversion)?,
                }
            }
        })
    }
}

fn retype(schema: &Written, value: &Value) -> Option<Vec<Action>> {
    let has = |key| schema.get(key).is_some();
    if [
        "enum",
        "const",
        "$ref",
        "allOf",
        "oneOf",
        "anyOf",
        Annotation::Value.name(),
        Annotation::Time.name(),
    ]
    .into_iter()
    .any(has)
        || schema.value["type"].is_array()
    {
        return None;
    }
    let properties = schema.value["properties"]
        .as_object()
        .map(|all| Vec::from_iter(all.values()));
    let replacement = match properties.as_deref() {
        // An object around one array, where the example is the bare array.
        Some([only]) if value.is_array() && only["type"] == "array" => {
            json!({ "type": "array", "items": only.get("items")? })
        }
        Some(_) => return None,
        None if has("items")
            || has(Annotation::Money.name()) && !value.is_number() && !value.is_string() =>
        {
            return None;
        }
        None => schema_of(value),
    };
    let stale = [
        "properties",
        "required",
        "additionalProperties",
        "format",
        "default",
    ];
    let removals = stale
        .into_iter()
        .filter_map(|key| Some(schema.get(key)?.remove()));
    Some(removals.chain([schema.update(replacement)]).collect())
}

/// The scalar `value` as a `kind`, if nothing is lost.
fn converted(value: &Value, kind: JsonType) -> Option<Value> {
    let parsed = || serde_json::from_str::<Value>(value.as_str()?).ok();
    match kind {
        JsonType::String if value.is_number() || value.is_boolean() => {
            Some(value.to_string().into())
        }
        JsonType::Integer => parsed().filter(|parsed| parsed.is_i64() || parsed.is_u64()),
        JsonType::Number => parsed().filter(Value::is_number),
        JsonType::Boolean => parsed().filter(Value::is_boolean),
        _ => None,
    }
}

/// A schema that `value` fits.
fn schema_of(value: &Value) -> Value {
    match value {
        Value::Null => json!({ "nullable": true }),
        Value::Bool(_) => json!({ "type": "boolean" }),
        Value::Number(number) if number.is_f64() => json!({ "type": "number" }),
        Value::Number(_) => json!({ "type": "integer" }),
        Value::String(_) => json!({ "type": "string" }),
        Value::Array(elements) => {
            let first = elements.first().map(schema_of);
            let common =
                first.filter(|first| elements.iter().all(|element| schema_of(element) == *first));
            json!({ "type": "array", "items": common.unwrap_or_else(|| json!({})) })
        }
        Value::Object(members) => {
            let properties: Map<_, _> = members
                .iter()
                .map(|(key, member)| (key.clone(), schema_of(member)))
                .collect();
            json!({ "type": "object", "properties": properties })
        }
    }
}

/// A value in the spec's own file, and the JSONPath to it.
struct Written<'d> {
    value: &'d Value,
    path: String,
}

impl<'d> Written<'d> {
    fn find(document: &'d JsonDocument, at: &Pointer) -> Option<Self> {
        let root = Self {
            value: &document.spec,
            path: "$".to_owned(),
        };
        let at = document.origins.in_spec(at)?;
        at.keys().try_fold(root, |parent, key| parent.get(&key))
    }

    fn get(&self, key: &str) -> Option<Self> {
        let is_plain = key.starts_with(|c: char| c.is_ascii_alphabetic())
            && key.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        let (value, step) = match self.value {
            Value::Array(elements) => (
                elements.get(key.parse::<usize>().ok()?)?,
                format!("[{key}]"),
            ),
            _ if is_plain => (self.value.get(key)?, format!(".{key}")),
            _ => (self.value.get(key)?, format!("[{}]", quoted(key))),
        };
        Some(Self {
            value,
            path: self.path.clone() + &step,
        })
    }

    fn update(&self, update: Value) -> Action {
        Action {
            target: self.path.clone(),
            update: Some(update),
        }
    }

    fn remove(&self) -> Action {
        Action {
            target: self.path.clone(),
            update: None,
        }
    }
}

/// A JSONPath string literal.
fn quoted(text: &str) -> String {
    let mut literal = String::from('\'');
    for character in text.chars() {
        match character {
            '\'' | '\\' => literal.extend(['\\', character]),
            _ if character.is_control() => literal += &format!("\\u{:04X}", u32::from(character)),
            _ => literal.push(character),
        }
    }
    literal + "'"
}
