//! Values and events for tests: the spec's own where it has them, and made up otherwise.

use serde_json::Value;

use super::reply::Author;
use super::{Mockable, sample};
use crate::wire::{self, Fault, Field, Shape, Slot, UnionShape, View, Wire};

type EventExamples = &'static [(&'static str, &'static str)];

#[track_caller]
pub fn example<C: Mockable, T: Wire>() -> T {
    let (mut value, mut probe) = (T::blank(), T::blank());
    let published = match probe.view() {
        View::Object(shape, _) => published::<C>(shape),
        _ => None,
    };
    let read = published
        .map_or_else(|| sample::json(&mut probe, &Field::PLAIN), Ok)
        .and_then(|json| wire::read_value(&mut value, &Field::PLAIN, &json));
    match read {
        Ok(()) => value,
        Err(fault) => panic!("no example of `{}`: {fault}", std::any::type_name::<T>()),
    }
}

/// The struct that is least deep in any example. A plain fetch shows a record in its usual state,
/// where the reply to a cancel does not, so the shortest GET route breaks a tie.
fn published<C: Mockable>(wanted: &Shape) -> Option<Value> {
    let mut routes: Vec<_> = C::ROUTES.iter().collect();
    routes.sort_by_key(|route| (route.operation.method != "GET", route.operation.route.len()));
    let outputs = routes
        .into_iter()
        .filter_map(|route| Some(Author { api: C::API, route }.example()?.1));
    let events = C::EVENT_EXAMPLES.iter().filter_map(|(name, _)| {
        let mut event = (C::EVENT)();
        fill_event(&mut *event, name, C::EVENT_EXAMPLES).ok()?;
        Some(event)
    });
    let roots: Vec<_> = outputs.chain(events).collect();

    let mut level: Vec<&dyn Wire> = roots.iter().map(AsRef::as_ref).collect();
    while !level.is_empty() {
        let mut next = Vec::new();
        for value in level {
            match value.view() {
                View::Object(shape, _) if (shape.type_name)() == (wanted.type_name)() => {
                    return sample::to_json(value, &Field::PLAIN).ok();
                }
                View::Object(_, fields) => next.extend(fields),
                View::List(items) => next.extend(items),
                View::Map(entries) => next.extend(entries.into_iter().map(|(_, value)| value)),
                View::Present(_, inner) | View::Union(_, _, inner) | View::Wrapper(_, inner) => {
                    next.push(inner);
                }
                _ => {}
            }
        }
        level = next;
    }
    None
}

#[track_caller]
pub fn event<C: Mockable, E: Wire>(name: &str) -> E {
    let mut event = E::blank();
    match fill_event(&mut event, name, C::EVENT_EXAMPLES) {
        Ok(()) => event,
        Err(fault) => panic!("no example of the event `{name}`: {fault}"),
    }
}

pub fn events<C: Mockable, E: Wire>() -> Vec<E> {
    match E::blank().view() {
        View::Union(shape, ..) => event_names(shape).map(event::<C, E>).collect(),
        _ => Vec::new(),
    }
}

#[track_caller]
pub fn event_body(event: &dyn Wire) -> Vec<u8> {
    let mut json = match sample::to_json(event, &Field::PLAIN) {
        Ok(json) => json,
        Err(fault) => panic!("could not write the event: {fault}"),
    };
    // Variants share body types, so the name inside a body may be that of another variant.
    if let View::Union(shape, variant, _) = event.view()
        && let Some(tags @ [name, ..]) = shape.arm(variant).map(|arm| arm.tags)
        && !shape.tag_of(&json).is_some_and(|tag| tags.contains(&&*tag))
    {
        shape.set_tag(&mut json, name);
    }
    json.to_string().into_bytes()
}

fn event_names(shape: &UnionShape) -> impl Iterator<Item = &'static str> {
    (shape.arms.iter()).filter_map(|arm| arm.tags.first().copied())
}

fn fill_event(event: &mut dyn Wire, name: &str, examples: EventExamples) -> Result<(), Fault> {
    let Slot::Union(shape, arms) = event.slot() else {
        return Err(Fault::new("the spec lists no events"));
    };
    let arm = shape.arm_tagged(name).ok_or_else(|| {
        let names: Vec<_> = event_names(shape).collect();
        Fault::new(format!("the spec lists `{}`", names.join("`, `")))
    })?;
    let made_up = sample::arm(shape, arms, arm);
    let mut read = |mut json: Value| {
        shape.set_tag(&mut json, name);
        wire::read_value(arms.choose(arm.name), &Field::PLAIN, &json)
    };
    let published = (examples.iter())
        .find(|(event, _)| arm.tags.contains(event))
        .and_then(|(_, body)| serde_json::from_str(body).ok());
    match published.filter(Value::is_object).map(&mut read) {
        Some(Ok(())) => Ok(()),
        Some(Err(_)) | None => read(made_up?),
    }
}
