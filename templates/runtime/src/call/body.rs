//! Request bodies as bytes. They are made once, so every attempt sends the same ones.

use std::borrow::Cow;

use bytes::Bytes;

use super::request::Payload;
use super::{media, multipart, parameter};
use crate::api::{Body, FieldEncoding, Operation};
use crate::wire::{Fault, Node};

/// A body's media type and bytes.
pub type Content = (Cow<'static, str>, Bytes);

/// Writes the body as the media type that the caller chose, or else as the operation's first.
pub fn encode(
    operation: &'static Operation,
    chosen: Option<String>,
    payload: Payload,
) -> Result<Content, Fault> {
    let format = match &chosen {
        Some(chosen) => (operation.body_of_type(chosen)).ok_or_else(|| undeclared(operation))?,
        None => &operation.body,
    };
    let media_type = chosen.map_or(format.media_type().into(), Cow::Owned);
    let bytes = match (payload, format) {
        (Payload::Bytes(bytes), _) => bytes,
        (Payload::Text(text), _) => media::encode(text, &media_type)?.into(),
        (Payload::Value(Node::Object(members)), Body::Multipart(encodings)) => {
            return multipart::encode(&members, encodings);
        }
        (Payload::Value(Node::Object(members)), Body::Form(encodings)) => {
            return Ok((
                format.media_type().into(),
                form(&members, encodings)?.into(),
            ));
        }
        (Payload::Value(_), Body::Multipart(_) | Body::Form(_)) => {
            return Err(Fault::new("a form's body must be an object"));
        }
        (Payload::Value(value), _) => media::encode(json(&value)?, &media_type)?.into(),
    };
    Ok((media_type, bytes))
}

impl Operation {
    /// The way to send the body that `media_type` stands for.
    pub(crate) fn body_of_type(&self, media_type: &str) -> Option<&Body> {
        (self.bodies()).find(|body| media::covers(body.media_type(), media_type))
    }

    fn bodies(&self) -> impl Iterator<Item = &Body> {
        [&self.body].into_iter().chain(self.other_bodies)
    }
}

fn undeclared(operation: &Operation) -> Fault {
    let names: Vec<_> = operation.bodies().map(Body::media_type).collect();
    Fault::new(format!(
        "the body's media type must be `{}`",
        names.join("` or `")
    ))
}

fn form(
    members: &[(Cow<'static, str>, Node)],
    encodings: &[FieldEncoding],
) -> Result<String, Fault> {
    let mut pairs = Vec::new();
    for (name, member) in members {
        let encoding = FieldEncoding::find(encodings, name);
        refuse_files(member)
            .and_then(|()| parameter::check_delimiter(member, encoding.style))
            .map_err(|fault| fault.under(name))?;
        parameter::push_form_field(&mut pairs, name, member, &encoding);
    }
    Ok(pairs.join("&"))
}

pub fn json(value: &Node) -> Result<String, Fault> {
    refuse_files(value).map(|()| value.to_json())
}

pub fn refuse_files(value: &Node) -> Result<(), Fault> {
    match value {
        Node::File(_) => Err(Fault::new(
            "a file can only be sent as a part of a multipart body",
        )),
        Node::List(items) => items.iter().try_for_each(refuse_files),
        Node::Object(members) => members
            .iter()
            .try_for_each(|(key, member)| refuse_files(member).map_err(|fault| fault.under(key))),
        _ => Ok(()),
    }
}
