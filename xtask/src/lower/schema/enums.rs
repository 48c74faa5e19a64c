//! Enums of strings and of integers. Listed floats and booleans stay plain `f64` and `bool`.

use indexmap::IndexSet;
use serde_json::Value;

use super::keywords::scalar_text;
use super::merge::Merged;
use crate::diagnostic::Pointer;
use crate::lower::names::{self, Namespace, Wish};
use crate::lower::report::Report;
use crate::model::{Enum, Literal, Variant};
use crate::vocabulary::{Annotation, JsonType};

/// A lone value this long is a fixed message, which makes a poor variant.
const WORDS_IN_A_SENTENCE: usize = 4;

pub fn is_enum(merged: &Merged<'_>) -> bool {
    let (keywords, facts) = (&merged.keywords, &merged.facts);
    let is_message = keywords
        .constant()
        .and_then(Value::as_str)
        .is_some_and(|text| text.split_whitespace().count() >= WORDS_IN_A_SENTENCE);
    let is_retyped = facts.is_retyped() || (is_message && facts.variants.is_none());
    let can_list = match keywords.json_type() {
        Some(JsonType::String) => keywords
            .values
            .iter()
            .all(|value| scalar_text(value).is_some()),
        Some(JsonType::Integer) => keywords.values.iter().all(|value| value.is_i64()),
        _ => false,
    };
    can_list && !is_retyped && !keywords.values.is_empty() && keywords.choices.is_empty()
}

pub fn define(merged: &Merged<'_>, at: &Pointer, report: &mut Report) -> Enum {
    let texts: IndexSet<_> = merged
        .keywords
        .values
        .iter()
        .filter_map(scalar_text)
        .collect();
    let chosen = merged.facts.variants.clone().unwrap_or_default();
    for value in chosen.keys().filter(|value| !texts.contains(*value)) {
        report.error(
            &at.join(Annotation::Variants).join(value),
            format!("`{value}` is not a value of this enum"),
        );
    }
    let wish =
        |text: &String| Wish::chosen_or(chosen.get(text), &names::variant(text)).tiebreak(text);
    let wishes: Vec<_> = texts.iter().map(wish).collect();
    report.refuse_repeated_names(&wishes, at);
    let space = Namespace {
        pinned_by: Annotation::Variants,
        ..Namespace::VARIANTS
    };
    let names = report.assign(&wishes, &space, |_| at);

    let is_integer = merged.keywords.json_type() == Some(JsonType::Integer);
    let variants = texts.into_iter().zip(names).map(|(text, name)| Variant {
        name,
        value: match text.parse() {
            Ok(integer) if is_integer => Literal::Integer(integer),
            _ => Literal::Text(text),
        },
    });
    Enum {
        variants: variants.collect(),
    }
}
