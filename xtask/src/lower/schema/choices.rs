//! Which choices need a union. Many only restate one type, and some unions are written as an enum.

use std::rc::Rc;

use serde_json::Value;

use super::keywords::{Choice, Keywords, Part, PartSource};
use crate::lower::report::Report;
use crate::vocabulary::{Format, JsonType};

/// Leaves in `own` only the choices between types. A choice of one arm joins `all_of`.
pub fn settle<'a>(
    own: &mut Keywords<'a>,
    all_of: &mut Vec<Part<'a>>,
    part: &Part<'a>,
    report: &mut Report,
) {
    for choice in std::mem::take(&mut own.choices) {
        simplify(choice, own, all_of, report);
    }
    if own.json_type().is_none() && own.choices.is_empty() {
        split_mixed_values(own, part);
    }
}

fn simplify<'a>(
    mut choice: Choice<'a>,
    own: &mut Keywords<'a>,
    all_of: &mut Vec<Part<'a>>,
    report: &mut Report,
) {
    if choice.arms.len() == 1 && own.discriminator.is_none() {
        return all_of.append(&mut choice.arms);
    }
    let arms = choice.arms.iter().map(|arm| match arm.source {
        PartSource::Inline(schema) => {
            let (keywords, all_of) = Keywords::own(schema, arm, report);
            all_of.is_empty().then_some(keywords)
        }
        PartSource::Named(_) | PartSource::Merged(_) => None,
    });
    let Some(arms) = arms.collect::<Option<Vec<_>>>() else {
        return keep(choice, own);
    };
    if arms.iter().all(only_constrains) {
        own.ty = own.ty.or(arms.iter().find_map(|arm| arm.ty));
    } else if let Some(ty) = shared_scalar_type(&arms, own.ty) {
        // Enums are open, so one of all the listed values also covers an arm that lists none.
        let is_open = arms.iter().any(|arm| arm.values.is_empty());
        let values = arms.iter().flat_map(|arm| arm.values.iter().cloned());
        own.values
            .extend(values.filter(|value| !(is_open && value == "")));
        own.is_open = is_open;
        own.ty = Some(ty);
        own.facts.nullable |= arms.iter().any(|arm| arm.facts.nullable);
        let is_secret = arms.iter().find_map(|arm| {
            let is_password = arm.format == Some(Format::Password);
            arm.facts.sensitive.or(is_password.then_some(true))
        });
        own.facts.sensitive = own.facts.sensitive.or(is_secret);
    } else {
        keep(choice, own);
    }
}

fn keep<'a>(choice: Choice<'a>, own: &mut Keywords<'a>) {
    let allows_null = |arm: &Part<'_>| matches!(arm.source, PartSource::Inline(schema) if schema.schema_data.nullable);
    own.facts.nullable |= choice.arms.iter().any(allows_null);
    own.choices.push(choice);
}

/// Such as an arm of "one of these fields is required".
fn only_constrains(arm: &Keywords<'_>) -> bool {
    let requires_fields = arm.ty == Some(JsonType::Object) && !arm.required.is_empty();
    !arm.has_structure()
        && !arm.facts.is_retyped()
        && (arm.json_type().is_none() || requires_fields)
}

/// The type of arms that are all plain strings, or all plain integers.
fn shared_scalar_type(arms: &[Keywords<'_>], outer: Option<JsonType>) -> Option<JsonType> {
    let plain_type = |arm: &Keywords<'_>| {
        let has_typed_format = arm.format.is_some_and(Format::changes_type);
        let is_plain = arm.choices.is_empty() && !arm.facts.is_retyped() && !has_typed_format;
        arm.json_type().or(outer).filter(|_| is_plain)
    };
    let ty = plain_type(arms.first()?)?;
    let is_shared = arms.iter().all(|arm| plain_type(arm) == Some(ty));
    (is_shared && matches!(ty, JsonType::String | JsonType::Integer)).then_some(ty)
}

/// Makes `enum: [auto, 0, false]` a choice with an arm for each type.
fn split_mixed_values<'a>(own: &mut Keywords<'a>, part: &Part<'a>) {
    if own.values.is_empty()
        || own
            .values
            .iter()
            .any(|value| value.is_array() || value.is_object())
    {
        return;
    }
    let values = std::mem::take(&mut own.values);
    let arms = [Value::is_string, Value::is_number, Value::is_boolean].map(|is_of_type| Keywords {
        values: values
            .iter()
            .filter(|value| is_of_type(value))
            .cloned()
            .collect(),
        ..Keywords::default()
    });
    let arms = arms.into_iter().filter(|arm| !arm.values.is_empty());
    let arms = arms.map(|arm| Part {
        source: PartSource::Merged(Rc::new(arm)),
        ..part.clone()
    });
    own.choices.push(Choice {
        arms: arms.collect(),
        of_subtypes: false,
    });
}
