//! Choosing a union's arm: by discriminator, then by constant fields, then by best fit.

use std::cmp::Reverse;
use std::mem;

use serde_json::Value;

use super::read::Reader;
use super::{Arm, Arms, Slot, UnionShape, View, Wire};

/// Nested unions multiply the arms to try. Past this many, what is left is kept as JSON.
const MAX_ATTEMPTS: usize = 200_000;

/// The ways in which input fell short of its type, worst first. Less is a better fit.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fit {
    /// Members with no field to go to.
    pub dropped: usize,
    /// Values of another JSON type than declared.
    pub converted: usize,
    /// Values that an enum or a union does not list.
    pub unlisted: usize,
    /// Values kept by a map or as JSON, where another arm may have a field.
    pub untyped: usize,
}

/// The effort spent on the outermost union being read.
#[derive(Default)]
pub struct Search {
    depth: usize,
    attempts: usize,
}

/// An arm that can hold the value.
struct Candidate<'a> {
    rank: (Reverse<usize>, Fit),
    dropped_keys: Vec<&'a str>,
}

/// Fills `target` with the best arm, or with the JSON itself. Returns whether an arm fits.
pub fn read(reader: &mut Reader, shape: &UnionShape, target: &mut dyn Arms, value: Value) -> bool {
    if reader.search.depth == 0 {
        reader.search.attempts = 0;
    }
    reader.search.depth += 1;
    let before = mem::take(&mut reader.fit);
    let best = choose(reader, shape, target, &value);
    reader.search.depth -= 1;

    let fit = best.unwrap_or(Fit {
        unlisted: 1,
        ..Fit::default()
    });
    reader.fit = Fit {
        dropped: before.dropped + fit.dropped,
        converted: before.converted + fit.converted,
        unlisted: before.unlisted + fit.unlisted,
        untyped: before.untyped + fit.untyped,
    };
    if best.is_none()
        && let Slot::Json(json) = target.choose("").slot()
    {
        *json = value;
    }
    best.is_some()
}

fn choose(
    reader: &mut Reader,
    shape: &UnionShape,
    target: &mut dyn Arms,
    value: &Value,
) -> Option<Fit> {
    let tag = shape
        .tag
        .and_then(|tag| value.get(tag))
        .filter(|tag| !tag.is_null());
    let mut arms: Vec<_> = shape
        .arms
        .iter()
        .filter_map(|arm| Some((signs(arm, tag, value)?, arm)))
        .collect();
    arms.sort_by_key(|&(signs, _)| Reverse(signs));

    let mut best: Option<Candidate<'_>> = None;
    let mut others = Vec::new();
    for (signs, arm) in arms {
        let settled = |best: &Candidate<'_>| best.rank <= (Reverse(signs), Fit::default());
        if best.as_ref().is_some_and(settled) {
            break;
        }
        reader.search.attempts += 1;
        if reader.search.attempts > MAX_ATTEMPTS {
            return None;
        }
        target.replace_if(&mut |fresh| match attempt(
            reader,
            arm,
            signs,
            fresh.choose(arm.name),
            value,
        ) {
            Some(candidate) if best.as_ref().is_none_or(|best| candidate.rank < best.rank) => {
                others.extend(best.replace(candidate));
                true
            }
            candidate => {
                others.extend(candidate);
                false
            }
        });
    }

    // A value that spans two arms, as `anyOf` allows, stays JSON: either would lose a declared field.
    let best = best?;
    let kept_elsewhere = |key| others.iter().any(|other| !other.dropped_keys.contains(key));
    (!best.dropped_keys.iter().any(kept_elsewhere)).then_some(best.rank.1)
}

/// How strongly the value's fixed parts point at `arm`, or `None` if they rule it out.
fn signs(arm: &Arm, tag: Option<&Value>, value: &Value) -> Option<usize> {
    if let Some(tag) = tag.filter(|_| !arm.tags.is_empty()) {
        return arm
            .tags
            .iter()
            .any(|name| is(tag, name))
            .then_some(usize::MAX);
    }
    arm.constants
        .iter()
        .try_fold(0, |signs, &(key, constant)| match value.get(key) {
            None | Some(Value::Null) => Some(signs),
            Some(found) => is(found, constant).then_some(signs + 1),
        })
}

fn is(value: &Value, text: &str) -> bool {
    match value {
        Value::String(string) => string == text,
        Value::Number(number) => number.to_string() == text,
        Value::Bool(flag) => flag.to_string() == text,
        _ => false,
    }
}

fn attempt<'a>(
    reader: &mut Reader,
    arm: &Arm,
    signs: usize,
    target: &mut dyn Wire,
    value: &'a Value,
) -> Option<Candidate<'a>> {
    let content = arm.key().map_or(Some(value), |key| value.get(key))?;
    reader.fit = Fit::default();
    reader.read(target, &arm.field, content).ok()?;
    let mut fit = reader.fit;

    let keys = value
        .as_object()
        .into_iter()
        .flatten()
        .map(|(key, _)| key.as_str());
    let dropped_keys: Vec<_> = keys.filter(|key| !keeps(target, arm, key)).collect();
    if arm.key().is_some() {
        fit.dropped += dropped_keys.len();
    }
    let fits = match content {
        _ if matches!(target.view(), View::Union(shape, name, _) if shape.arm(name).is_none()) => {
            false
        }
        _ if arm.key().is_some() => true,
        Value::Object(members) => {
            signs > 0 || members.is_empty() || dropped_keys.len() < members.len()
        }
        Value::Array(items) => !items.is_empty() || fit.converted == 0,
        Value::String(text) => !text.is_empty() || fit == Fit::default(),
        // Text may spell a number or a boolean, but a number or a boolean is only itself.
        _ => fit.converted == 0,
    };
    fits.then_some(Candidate {
        rank: (Reverse(signs), fit),
        dropped_keys,
    })
}

fn keeps(target: &dyn Wire, arm: &Arm, key: &str) -> bool {
    match (arm.key(), target.view()) {
        (Some(own), _) => own == key,
        (None, View::Object(shape, _)) => shape.rest.is_some() || shape.position(key, 0).is_some(),
        (None, View::Union(shape, name, inner)) => {
            shape.arm(name).is_none_or(|arm| keeps(inner, arm, key))
        }
        _ => true,
    }
}
