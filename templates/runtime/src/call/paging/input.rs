//! Reading and setting the parts of a request that move a list.

use std::borrow::Cow;

use super::page::count;
use crate::api::Input;
use crate::call::Call;
use crate::call::parameter::{Argument, Place};
use crate::call::request::Payload;
use crate::wire::{Fault, Field, Node};

type Members = Vec<(Cow<'static, str>, Node)>;

/// Removes what the caller set there.
pub fn take(call: &mut Call, input: Input) -> Option<Node> {
    let value = match input {
        Input::Query(name) => {
            let arguments = &mut call.request.arguments;
            let is_named =
                |argument: &Argument| argument.place == Place::Query && argument.name == name;
            let index = arguments.iter().position(is_named)?;
            arguments.remove(index).value
        }
        Input::Body(path) | Input::BodyText(path) => {
            let (members, key) = holder(call, path)?;
            let index = members.iter().position(|(name, _)| name == key)?;
            members.remove(index).1
        }
    };
    (!matches!(value, Node::Null)).then_some(value)
}

pub fn take_number(call: &mut Call, input: Option<Input>) -> Result<Option<u64>, Fault> {
    let Some(input @ (Input::Query(name) | Input::Body(name) | Input::BodyText(name))) = input
    else {
        return Ok(None);
    };
    let refusal = || Fault::new("a stream needs a whole number, from 0 up").under(name);
    let number = take(call, input).map(|value| count(&value.to_text()).ok_or_else(refusal));
    number.transpose()
}

pub fn set(call: &mut Call, input: Input, value: Node) {
    let (path, value) = match input {
        Input::Query(name) => {
            let argument = Argument::new(Place::Query, &Field::optional(name), value);
            return call.request.set(argument);
        }
        Input::Body(path) => (path, value),
        Input::BodyText(path) => (path, Node::Text(value.to_text().into_owned())),
    };
    match holder(call, path) {
        Some((members, key)) => *member(members, key) = value,
        None => {
            let fault = Fault::new("has no object in the body to stand in").under(path);
            call.error.get_or_insert(crate::Error::invalid(fault));
        }
    }
}

/// The object that holds the body's member at `path`, made if need be, and that member's key.
fn holder<'c>(call: &'c mut Call, path: &'static str) -> Option<(&'c mut Members, &'static str)> {
    let request = &mut call.request;
    let empty = || Payload::Value(Node::Object(Vec::new()));
    let Payload::Value(Node::Object(members)) = request.payload.get_or_insert_with(empty) else {
        return None;
    };
    // Added when the call is sent, these would undo what is set here.
    for (name, value) in request.extra_fields.drain(..) {
        members.retain(|(key, _)| *key != name);
        members.push((name.into(), value));
    }
    let mut keys = path.split('.');
    let last = keys.next_back()?;
    let members = keys.try_fold(members, |members, key| {
        let inner = member(members, key);
        if matches!(inner, Node::Null) {
            *inner = Node::Object(Vec::new());
        }
        match inner {
            Node::Object(members) => Some(members),
            _ => None,
        }
    })?;
    Some((members, last))
}

/// The member `key`, added as null if it is missing.
fn member<'m>(members: &'m mut Members, key: &'static str) -> &'m mut Node {
    let found = members.iter().position(|(name, _)| name == key);
    let index = found.unwrap_or_else(|| {
        members.push((key.into(), Node::Null));
        members.len() - 1
    });
    &mut members[index].1
}
