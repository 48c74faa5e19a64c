//! Whether a request's query and body are what the spec describes.

use serde_json::{Map, Value};

use super::request::Received;
use super::{Objection, Query, Route};
use crate::wire::{self, Field, Shape, Slot, View, Wire, Writer};

/// Any other fault comes before an undeclared field, which some providers let pass.
pub fn request(route: &Route, request: &Received) -> Result<(), Objection> {
    route
        .query
        .iter()
        .try_for_each(|query| parameter(query, request))?;
    let json = request.body_json(route.operation, &mut *(route.body)());
    let Some(json) = json.map_err(|fault| invalid("", fault))? else {
        return Ok(());
    };
    let mut check = Check::default();
    check.value(&mut *(route.body)(), &Field::PLAIN, &json, "")?;
    check
        .undeclared
        .map(Objection::Undeclared)
        .map_or(Ok(()), Err)
}

fn parameter(Query { field, value }: &Query, request: &Received) -> Result<(), Objection> {
    let mut value = value();
    // These may be spread over several parameters, under other names.
    if let Slot::Object(..) | Slot::List(_) | Slot::Map(_) | Slot::Union(..) | Slot::Wrapper(..) =
        value.slot()
    {
        return Ok(());
    }
    match request.query(field.name) {
        Some(text) => Check::default().value(&mut *value, field, &text.into(), field.name),
        None if field.required => Err(Objection::Missing(field.name.to_owned())),
        None => Ok(()),
    }
}

#[derive(Default)]
struct Check {
    /// The first field that the spec does not declare.
    undeclared: Option<String>,
}

impl Check {
    /// Fills `target` from the leaves up, so that a fault is met at its own path.
    fn value(
        &mut self,
        target: &mut dyn Wire,
        field: &Field,
        json: &Value,
        path: &str,
    ) -> Result<(), Objection> {
        // The limits on elements are checked with their container's.
        let element = field.limits(&[]);
        match (target.slot(), json) {
            (Slot::Optional(_), Value::Null) => return Ok(()),
            (Slot::Optional(inner), _) => {
                return self.value(inner.insert_blank(), field, json, path);
            }
            (Slot::Wrapper(field, inner), _) => self.value(inner, field, json, path)?,
            (Slot::Object(shape, values), Value::Object(members)) => {
                self.object(shape, values, members, path)?;
            }
            (Slot::List(list), Value::Array(items)) => {
                for (index, item) in items.iter().enumerate() {
                    self.value(
                        list.push_blank(),
                        &element,
                        item,
                        &format!("{path}[{index}]"),
                    )?;
                }
            }
            (Slot::Map(map), Value::Object(members)) => {
                for (key, member) in members {
                    self.value(map.insert_blank(key), &element, member, &join(path, key))?;
                }
            }
            (slot, _) => {
                drop(slot);
                wire::read_value(target, field, json).map_err(|fault| invalid(path, fault))?;
                if !is_listed(target) {
                    return Err(invalid(path, "is none of the values that the spec lists"));
                }
            }
        }
        let written = Writer::for_request(true).write(target, field);
        written.map(drop).map_err(|fault| invalid(path, fault))
    }

    fn object(
        &mut self,
        shape: &Shape,
        mut values: Box<[&mut dyn Wire]>,
        members: &Map<String, Value>,
        path: &str,
    ) -> Result<(), Objection> {
        for (field, target) in shape.fields.iter().zip(&mut values) {
            let mut names = [&field.name].into_iter().chain(field.aliases);
            let (given, path) = (
                names.find_map(|name| members.get(*name)),
                join(path, field.name),
            );
            match given {
                Some(member) => self.value(*target, field, member, &path)?,
                None if field.required && !field.read_only => return Err(Objection::Missing(path)),
                None => {}
            }
        }
        if shape.rest.is_none() && self.undeclared.is_none() {
            let key = members.keys().find(|key| shape.position(key).is_none());
            self.undeclared = key.map(|key| join(path, key));
        }
        Ok(())
    }
}

/// Whether an enum holds a listed value, or a union one of its arms. Any other type does.
fn is_listed(value: &mut dyn Wire) -> bool {
    match value.view() {
        View::Union(shape, arm, _) => shape.arm(arm).is_some(),
        View::Text(text) => {
            let text = text.to_owned();
            match value.slot() {
                Slot::TextEnum(choice) => choice.set(&text),
                _ => true,
            }
        }
        View::Integer(integer) => match value.slot() {
            Slot::IntegerEnum(choice) => {
                integer.try_into().is_ok_and(|integer| choice.set(integer))
            }
            _ => true,
        },
        _ => true,
    }
}

fn join(path: &str, key: &str) -> String {
    match path {
        "" => key.to_owned(),
        _ => format!("{path}.{key}"),
    }
}

fn invalid(field: &str, problem: impl ToString) -> Objection {
    Objection::Invalid {
        field: field.to_owned(),
        problem: problem.to_string(),
    }
}
