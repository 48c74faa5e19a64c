//! What any event can be asked, whichever variant it is.

use std::any::Any;

use serde_json::Value;

use super::WebhookError;
use crate::json_path::value_at;
use crate::wire::{self, Fault, Field, View, Wire, Writer, tag};

/// The name of an event that one member names.
pub fn name(event: &dyn Wire) -> &str {
    let View::Union(shape, variant, body) = event.view() else {
        return "";
    };
    let in_body = shape.tag.first().and_then(|path| text_at(body, path));
    match shape.arm(variant) {
        // Variants share body types, so the name inside a body may be that of another variant.
        Some(arm) => (in_body.filter(|name| arm.tags.contains(name)))
            .or(arm.tags.first().copied())
            .unwrap_or_default(),
        None => in_body.unwrap_or_default(),
    }
}

/// The name of an event that several members name.
pub fn joined_name(event: &dyn Wire) -> String {
    let View::Union(shape, variant, body) = event.view() else {
        return String::new();
    };
    let parts: Option<Vec<_>> = shape.tag.iter().map(|path| text_at(body, path)).collect();
    let in_body = parts.unwrap_or_default().join(".");
    match shape.arm(variant).map(|arm| arm.tags) {
        Some(tags @ [first, ..]) if !tags.contains(&in_body.as_str()) => (*first).to_owned(),
        _ => in_body,
    }
}

fn text_at(value: &dyn Wire, path: tag::Path) -> Option<&str> {
    match (value.view(), path) {
        (View::Present(_, inner) | View::Wrapper(_, inner) | View::Union(_, _, inner), _) => {
            text_at(inner, path)
        }
        (View::Json(json), _) => tag::member(json, path)?.as_str(),
        (View::Text(text), []) => Some(text),
        (View::Object(shape, fields), [key, rest @ ..]) => match shape.position(key) {
            Some(index) => text_at(fields[index], rest),
            None => text_at(*fields.get(shape.fields.len())?, path),
        },
        (View::Map(entries), [key, rest @ ..]) => {
            text_at(entries.iter().find(|(name, _)| name == key)?.1, rest)
        }
        _ => None,
    }
}

/// The `T` that is fewest objects deep, unless another is as near. Lists and maps are not entered.
pub fn find<T: Any>(event: &dyn Wire) -> Option<&T> {
    let mut level = vec![event];
    while !level.is_empty() {
        let (mut found, mut next) = (Vec::new(), Vec::new());
        while let Some(value) = level.pop() {
            let any: &dyn Any = value;
            let boxed = || any.downcast_ref::<Box<T>>().map(Box::as_ref);
            found.extend(any.downcast_ref::<T>().or_else(boxed));
            match value.view() {
                View::Present(_, inner) | View::Wrapper(_, inner) | View::Union(_, _, inner) => {
                    level.push(inner);
                }
                View::Object(_, fields) => next.extend(fields),
                _ => {}
            }
        }
        match found[..] {
            [] => level = next,
            [only] => return Some(only),
            _ => return None,
        }
    }
    None
}

/// Reads the part of an event at a dotted path, if the event is one of these variants and has it.
pub fn read<T: Wire>(
    event: &dyn Wire,
    variants: &[&str],
    path: &str,
) -> Result<Option<T>, WebhookError> {
    let mut record = None;
    if matches!(event.view(), View::Union(_, variant, _) if variants.contains(&variant)) {
        read_into(&mut record, event, path)
            .map_err(|fault| WebhookError::Unreadable(fault.to_string()))?;
    }
    Ok(record)
}

fn read_into(record: &mut dyn Wire, event: &dyn Wire, path: &str) -> Result<(), Fault> {
    let body = Writer::default().write(event, &Field::PLAIN)?;
    let body = serde_json::to_value(body).map_err(|error| Fault::new(error.to_string()))?;
    let part = value_at(&body, path).unwrap_or(&Value::Null);
    wire::read_value(record, &Field::PLAIN, part).map_err(|fault| fault.under(path))
}
