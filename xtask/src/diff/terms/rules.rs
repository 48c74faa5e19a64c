//! What a schema demands of a value beyond its Rust type, and whether a change demands more.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::essence::essence;
use super::schema::{Flow, Modelled};
use super::texts;
use super::variants::are_variants;
use crate::diff::Class;
use crate::diff::markdown::{code, list};
use crate::model::{Kind, Type};
use crate::node::Node;
use crate::read::JsonDocument;
use crate::vocabulary::{Format, JsonType};

/// For each keyword, the values of it that must all hold.
pub type Rules = BTreeMap<&'static str, Vec<Value>>;

/// Those that no model holds.
const UNCHECKED: &[&str] = &["pattern", "multipleOf", "uniqueItems", "not"];

/// Those that the model holds, for a value that it has.
#[rustfmt::skip]
const CHECKED: &[&str] = &[
    "type", "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "minLength", "maxLength", "minItems",
    "maxItems", "minProperties", "maxProperties",
];

/// Those that reading drops or simplifies, so that only the spec as it is written has them whole.
#[rustfmt::skip]
const WRITTEN: &[&str] = &[
    "if", "then", "else", "dependentRequired", "dependentSchemas", "dependencies", "contains", "minContains",
    "maxContains", "propertyNames", "patternProperties", "prefixItems", "additionalItems", "unevaluatedItems",
    "contentEncoding", "contentMediaType", "contentSchema",
];

/// What comparing the models has already covered of a value.
#[derive(Clone, Copy)]
pub struct Coverage {
    flow: Flow,
    is_modelled: bool,
    is_enum: bool,
    /// Whether its Rust type holds a fraction, even where the schema says `integer`.
    holds_fractions: bool,
    /// Whether the arms of its unions are compared one by one.
    pub has_variants: bool,
}

impl Coverage {
    pub fn of(
        modelled: Modelled<'_>,
        types: Option<[&Type; 2]>,
        kinds: Option<[&Kind; 2]>,
        flow: Flow,
    ) -> Self {
        let mut kinds = kinds.iter().flatten();
        Self {
            flow,
            is_modelled: !matches!(modelled, Modelled::Not),
            is_enum: kinds.clone().any(|kind| matches!(kind, Kind::Enum(_))),
            holds_fractions: matches!(
                types,
                Some([Type::MajorUnits, Type::MajorUnits] | [Type::Decimal, Type::Decimal])
            ),
            has_variants: match modelled {
                Modelled::As(_) => kinds.any(|kind| matches!(kind, Kind::Union(_))),
                Modelled::Somehow => true,
                Modelled::Not => false,
            },
        }
    }
}

/// The rules of a value to which all of `parts` apply.
pub fn of(parts: &[Node<'_>], document: &JsonDocument, coverage: Coverage) -> Rules {
    let mut rules = Rules::new();
    let mut add = |keyword, value: Value| {
        let values: &mut Vec<_> = rules.entry(keyword).or_default();
        let is_void = value == false && keyword != "additionalProperties";
        if !is_void && !values.contains(&value) {
            values.push(value);
        }
    };
    for part in parts {
        let keywords = match (coverage.flow, coverage.is_modelled) {
            (Flow::Received, true) => break,
            (Flow::Received, false) => vec!["type", "format"],
            (Flow::Sent, true) => UNCHECKED.to_vec(),
            (Flow::Sent, false) => [UNCHECKED, CHECKED].concat(),
        };
        for keyword in keywords {
            let rule = part.get(keyword).filter(|it| binds(part, keyword, it));
            (rule.into_iter()).for_each(|it| add(keyword, essence(&it, keyword)));
        }
        if let Some(schema) = written(document, part) {
            for (keyword, value) in written_rules(&schema, coverage) {
                add(keyword, value);
            }
        }
        if coverage.flow == Flow::Received {
            continue;
        }
        if part
            .format()
            .is_some_and(|it| !coverage.is_modelled || restricts(it))
        {
            add("format", part.value["format"].clone());
        }
        if coverage.holds_fractions && part.declared_type() == Some(JsonType::Integer) {
            add("multipleOf", 1.into());
        }
        if part.value["additionalProperties"] == false {
            add("additionalProperties", false.into());
        }
        if let Some(listed) = part.get("enum").filter(|_| !coverage.is_enum) {
            add("enum", essence(&listed, "enum"));
        }
        for name in texts(part, "required") {
            let is_declared = |it: &Node<'_>| it.value["properties"].get(name).is_some();
            if !coverage.is_modelled || !parts.iter().any(is_declared) {
                add("required", name.into());
            }
        }
        for keyword in ["oneOf", "anyOf"] {
            choice(part, keyword, coverage)
                .into_iter()
                .for_each(|it| add(CHOICE, it));
        }
    }
    if coverage.is_enum && coverage.flow == Flow::Sent {
        enum_rule(parts).into_iter().for_each(|it| add("enum", it));
    }
    rules
}

/// The rules that only the spec as it is written has whole.
fn written_rules(schema: &Node<'_>, coverage: Coverage) -> Vec<(&'static str, Value)> {
    let mut keywords = Vec::from_iter((!coverage.is_modelled).then_some("xml"));
    let mut rules = Vec::new();
    if coverage.flow == Flow::Sent {
        keywords.extend(WRITTEN);
        // The older spelling of `prefixItems`.
        keywords.extend(schema.value["items"].is_array().then_some("items"));
        if schema.has("contains") && !schema.has("minContains") {
            rules.push(("minContains", 1.into()));
        }
    }
    for keyword in keywords {
        let Some(node) = schema.get(keyword) else {
            continue;
        };
        match essence(&node, keyword) {
            // `false` forbids here, where elsewhere it waives.
            Value::Bool(false) => rules.push((keyword, json!({ "not": {} }))),
            value if refuses_nothing(keyword, &value) => {}
            value => rules.push((keyword, value)),
        }
    }
    rules
}

fn refuses_nothing(keyword: &str, value: &Value) -> bool {
    match keyword {
        // These two act even with a schema that every value fits.
        "if" | "contains" => false,
        "propertyNames" if *value == json!({ "type": "string" }) => true,
        _ => *value == true || *value == json!({}),
    }
}

const LISTED_ONLY: &str = "the listed values only";

/// What an enum takes beside its listed values, unless that is any value of its type.
fn enum_rule(parts: &[Node<'_>]) -> Option<Value> {
    let arms = (parts.iter()).flat_map(|part| ["oneOf", "anyOf"].map(|key| part.elements(key)));
    let open = (arms.flatten()).filter(|arm| !arm.has("$ref") && !arm.has("enum"));
    let open = Vec::from_iter(open.map(|arm| essence(&arm, "")));
    let is_free = |arm: &Value| {
        let mut keywords = UNCHECKED.iter().chain(CHECKED).chain(&["format"]);
        keywords.all(|key| *key == "type" || arm.get(key).is_none())
    };
    match &open[..] {
        [] => Some(LISTED_ONLY.into()),
        _ if open.iter().any(is_free) => None,
        _ => Some(format!("the listed values, or {}", Value::from(open)).into()),
    }
}

const CHOICE: &str = "choice";

fn choice(part: &Node<'_>, keyword: &str, coverage: Coverage) -> Option<Value> {
    let arms = part.elements(keyword);
    if arms.len() < 2 || coverage.is_enum {
        return None;
    }
    let is_whole = !coverage.has_variants || !are_variants(&arms);
    let arms = part.get(keyword).filter(|_| is_whole)?;
    Some(json!({ keyword: essence(&arms, keyword) }))
}

/// Whether a rule can refuse any value of the schema's type.
fn binds(schema: &Node<'_>, keyword: &str, rule: &Node<'_>) -> bool {
    match (keyword, schema.declared_type()) {
        ("pattern", Some(ty)) => ty == JsonType::String,
        ("multipleOf", Some(JsonType::Integer)) => rule.value.as_f64() != Some(1.0),
        _ => true,
    }
}

/// Whether a format refuses values without changing the Rust type, or more of them than the type does.
fn restricts(format: Format) -> bool {
    use Format::{Double, Int, Int64, Integer, Password};
    !format.changes_type() && !matches!(format, Double | Int | Int64 | Integer | Password)
}

fn written<'d>(document: &'d JsonDocument, part: &Node<'_>) -> Option<Node<'d>> {
    let (file, at) = document.written(&part.at);
    Node::root(file).find(&at)
}

/// A line for each keyword whose values differ.
pub fn changes(old: &Rules, new: &Rules, flow: Flow) -> Vec<(Class, String)> {
    let mut lines = Vec::new();
    for keyword in BTreeSet::from_iter(old.keys().chain(new.keys())) {
        let [was, is] = [old, new].map(|rules| rules.get(keyword).map_or(&[][..], Vec::as_slice));
        if was.len() == is.len() && was.iter().all(|rule| is.contains(rule)) {
            continue;
        }
        let is_met = |rule: &Value| was.iter().any(|held| implies(keyword, held, rule));
        let class = match flow {
            Flow::Received => Class::Dangerous,
            Flow::Sent if is.iter().all(is_met) => Class::Other,
            // Only `body_field` can send a member that the type does not have.
            Flow::Sent if *keyword == "additionalProperties" => Class::Advisory,
            Flow::Sent => Class::Dangerous,
        };
        let name = if *keyword == CHOICE {
            CHOICE.to_owned()
        } else {
            code(keyword)
        };
        let shown = |rule: &Value| {
            rule.as_str()
                .map_or_else(|| rule.to_string(), str::to_owned)
        };
        let [was, is] = [was, is].map(|rules| list(rules.iter().map(shown)));
        lines.push((class, format!("{name} is now {is}, was {was}")));
    }
    lines
}

/// Whether every value that meets `old` meets `new`. In doubt, it does not.
fn implies(keyword: &str, old: &Value, new: &Value) -> bool {
    let is_within = |old: &Value, new: &Value| {
        let lists = old.as_array().zip(new.as_array());
        lists.is_some_and(|(old, new)| old.iter().all(|it| new.contains(it)))
    };
    match (keyword, old.as_f64().zip(new.as_f64())) {
        _ if old == new => true,
        ("multipleOf", Some((old, new))) => {
            // 0.1 is no exact multiple of 0.01 in binary.
            let steps = old / new;
            (steps - steps.round()).abs() <= steps.abs() * f64::EPSILON * 4.0
        }
        (_, Some((old, new))) if keyword.starts_with("min") => new < old,
        (_, Some((old, new))) if keyword.starts_with("max") => new > old,
        ("enum", _) => is_within(old, new) || old == LISTED_ONLY && new.is_string(),
        (CHOICE, _) => ["oneOf", "anyOf"]
            .iter()
            .any(|key| is_within(&old[key], &new["anyOf"])),
        _ => false,
    }
}
