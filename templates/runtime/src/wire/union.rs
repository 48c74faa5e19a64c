//! Choosing a union's arm: by discriminator, then by constant fields, then by best fit.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::{iter, mem, ptr};

use serde_json::Value;

use super::read::Reader;
use super::{Arm, Arms, Slot, UnionShape, View, Wire, long_number, tag};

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
struct Candidate {
    rank: (Reverse<usize>, Fit),
    members: Members,
}

/// What became of a value's members, at any depth. Each is known by its address in the value.
#[derive(Default)]
struct Members {
    declared: HashSet<u64>,
    dropped: HashSet<u64>,
}

fn address(member: &Value) -> u64 {
    ptr::from_ref(member).addr() as u64
}

impl Members {
    fn add_arm(&mut self, shape: &UnionShape, arm: &Arm, read: &dyn Wire, value: &Value) {
        match arm.key() {
            Some(own) => {
                for (key, member) in value.as_object().into_iter().flatten() {
                    self.add_member((key == own).then_some(read), member);
                }
            }
            None => self.add(read, value),
        }
        // The choice of a tagged arm keeps the tag.
        let tag = shape.tag.iter().filter(|_| !arm.tags.is_empty());
        for member in tag.filter_map(|path| tag::member(value, path)) {
            self.dropped.remove(&address(member));
        }
    }

    fn add_member(&mut self, field: Option<&dyn Wire>, member: &Value) {
        match field {
            Some(field) => {
                self.declared.insert(address(member));
                self.add(field, member);
            }
            None => drop(self.dropped.insert(address(member))),
        }
    }

    fn add(&mut self, read: &dyn Wire, value: &Value) {
        match (read.view(), value) {
            (View::Present(_, inner) | View::Wrapper(_, inner), _) => self.add(inner, value),
            (View::Object(shape, fields), Value::Object(members)) => {
                for (key, member) in members {
                    let field = shape.position(key).map(|index| fields[index]);
                    if field.is_some() || shape.rest.is_none() {
                        self.add_member(field, member);
                    }
                }
            }
            (View::List(read), Value::Array(items)) => {
                iter::zip(read, items).for_each(|(read, item)| self.add(read, item));
            }
            (View::Map(entries), _) => {
                entries
                    .into_iter()
                    .for_each(|(key, read)| self.add(read, &value[key]));
            }
            (View::Union(shape, name, inner), _) => {
                if let Some(arm) = shape.arm(name) {
                    self.add_arm(shape, arm, inner, value);
                }
            }
            _ => {}
        }
    }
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
        long_number::unwrap_all(json);
    }
    best.is_some()
}

fn choose(
    reader: &mut Reader,
    shape: &UnionShape,
    target: &mut dyn Arms,
    value: &Value,
) -> Option<Fit> {
    let tag = shape.tag_of(value);
    // Likeliest first. Inserting compiles to far less code than `sort`.
    let mut arms: Vec<(usize, &Arm)> = Vec::new();
    for arm in shape.arms {
        if let Some(signs) = signs(arm, tag.as_deref(), value) {
            arms.insert(
                arms.partition_point(|&(other, _)| other >= signs),
                (signs, arm),
            );
        }
    }

    let mut best: Option<Candidate> = None;
    let mut others = Vec::new();
    for (signs, arm) in arms {
        let settled = |best: &Candidate| best.rank <= (Reverse(signs), Fit::default());
        if best.as_ref().is_some_and(settled) {
            break;
        }
        reader.search.attempts += 1;
        if reader.search.attempts > MAX_ATTEMPTS {
            return None;
        }
        target.replace_if(&mut |fresh| match attempt(
            reader,
            shape,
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
    let loses_nothing_of =
        |other: &Candidate| best.members.dropped.is_disjoint(&other.members.declared);
    others.iter().all(loses_nothing_of).then_some(best.rank.1)
}

/// How strongly the value's fixed parts point at `arm`, or `None` if they rule it out.
fn signs(arm: &Arm, tag: Option<&str>, value: &Value) -> Option<usize> {
    if let Some(tag) = tag.filter(|_| !arm.tags.is_empty()) {
        return arm.tags.contains(&tag).then_some(usize::MAX);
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

fn attempt(
    reader: &mut Reader,
    shape: &UnionShape,
    arm: &Arm,
    signs: usize,
    target: &mut dyn Wire,
    value: &Value,
) -> Option<Candidate> {
    let content = arm.key().map_or(Some(value), |key| value.get(key))?;
    reader.fit = Fit::default();
    reader.read(target, &arm.field, content).ok()?;
    let mut fit = reader.fit;

    // An arm that drops nothing outranks all that do, so only those are ever compared by member.
    let mut members = Members::default();
    if fit.dropped > 0 || arm.key().is_some() {
        members.add_arm(shape, arm, target, value);
        fit.dropped = members.dropped.len();
    }
    let fits = match content {
        _ if matches!(target.view(), View::Union(shape, name, _) if shape.arm(name).is_none()) => {
            false
        }
        _ if arm.key().is_some() => true,
        Value::Object(object) if long_number::digits_of(content).is_none() => {
            let is_kept = |member| !members.dropped.contains(&address(member));
            signs > 0 || object.is_empty() || object.values().any(is_kept)
        }
        Value::Array(items) => !items.is_empty() || fit.converted == 0,
        Value::String(text) => !text.is_empty() || fit == Fit::default(),
        // Text may spell a number or a boolean, but a number or a boolean is only itself.
        _ => fit.converted == 0,
    };
    fits.then_some(Candidate {
        rank: (Reverse(signs), fit),
        members,
    })
}
