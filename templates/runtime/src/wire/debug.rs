//! `Debug` for generated types: as derived, but without secrets.

use std::fmt::{self, Debug, Formatter};

use serde_json::Value;

use super::{Enumeration, Field, View, Wire};
use crate::scrub::{REDACTED, has_card_number, scrub};

/// The body of every generated struct's `Debug`. `names` are the struct's own and then its fields'.
pub fn debug_object(value: &dyn Wire, names: &str, f: &mut Formatter<'_>) -> fmt::Result {
    let mut names = names
        .split_ascii_whitespace()
        .map(|name| name.trim_start_matches("r#"));
    let mut object = f.debug_struct(names.next().unwrap_or_default());
    if let View::Object(shape, values) = value.view() {
        for ((name, field), value) in names
            .zip(shape.fields.iter().chain(&shape.rest))
            .zip(values)
        {
            object.field(name, &Guarded(value, field));
        }
    }
    object.finish()
}

/// The body of every generated enum's `Debug`. `names` are those of its listed variants.
pub fn debug_enum<E: Enumeration + Wire>(
    value: &E,
    names: &str,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    debug_variant(value, value.position(), names, f)
}

fn debug_variant(
    value: &dyn Wire,
    position: Option<usize>,
    names: &str,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let name = position.and_then(|position| names.split_ascii_whitespace().nth(position));
    match (name, value.view()) {
        (None, View::Text(text)) => f.debug_tuple("Unlisted").field(&text).finish(),
        (None, View::Integer(integer)) => f.debug_tuple("Unlisted").field(&integer).finish(),
        (name, _) => f.write_str(name.unwrap_or_default()),
    }
}

/// The body of the `Debug` of every generated union and newtype.
pub fn debug(value: &dyn Wire, f: &mut Formatter<'_>) -> fmt::Result {
    match value.view() {
        View::Present(variant, value) => f.debug_tuple(variant).field(&Masked(value)).finish(),
        View::Text(text) if has_card_number(text) => scrub(text, &[]).fmt(f),
        View::Json(json) => Outline(json).fmt(f),
        View::List(items) => f
            .debug_list()
            .entries(items.into_iter().map(Masked))
            .finish(),
        View::Map(entries) => {
            let entries = entries
                .into_iter()
                .map(|(key, value)| (scrub(key, &[]), Masked(value)));
            f.debug_map().entries(entries).finish()
        }
        View::Union(shape, arm, value) => {
            let field = shape.arm(arm).map_or(&Field::PLAIN, |arm| &arm.field);
            f.debug_tuple(arm).field(&Guarded(value, field)).finish()
        }
        View::Wrapper(field, value) => Guarded(value, field).fmt(f),
        _ => value.fmt(f),
    }
}

/// Shows any value the way a generated type shows its fields.
pub struct Masked<'a>(pub &'a dyn Wire);

impl Debug for Masked<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        debug(self.0, f)
    }
}

struct Guarded<'a>(&'a dyn Wire, &'a Field);

impl Debug for Guarded<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(value, field) = *self;
        if field.sensitive && !matches!(value.view(), View::Absent | View::Null) {
            f.write_str(REDACTED)
        } else {
            debug(value, f)
        }
    }
}

/// Free JSON without its strings and numbers: nothing says which of them are card details.
struct Outline<'a>(&'a Value);

impl Debug for Outline<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Value::Null | Value::Bool(_) => fmt::Display::fmt(self.0, f),
            Value::Number(_) | Value::String(_) => f.write_str("_"),
            Value::Array(items) => f.debug_list().entries(items.iter().map(Outline)).finish(),
            Value::Object(members) => {
                let members = members
                    .iter()
                    .map(|(key, value)| (scrub(key, &[]), Outline(value)));
                f.debug_map().entries(members).finish()
            }
        }
    }
}
