//! Request bodies as bytes. They are made once, so every attempt sends the same ones.

use std::borrow::Cow;

use bytes::Bytes;
use uuid::Uuid;

use super::parameter;
use crate::api::Body;
use crate::wire::{Fault, Node};

/// As the type of a part, it spreads the value into parts named as in a form: `link[expires]`.
const FORM: &str = "application/x-www-form-urlencoded";

/// A body's media type and bytes.
pub type Content = (Cow<'static, str>, Bytes);

pub fn encode(format: &Body, value: &Node) -> Result<Content, Fault> {
    match (format, value) {
        (Body::Multipart(part_types), Node::Object(members)) => {
            let mut form = Multipart::new();
            for (name, member) in members {
                form.field(name, member, lookup(part_types, name))
                    .map_err(|fault| fault.under(name))?;
            }
            Ok(form.finish())
        }
        (Body::Form(styles), Node::Object(members)) => {
            refuse_files(value)?;
            let mut pairs = Vec::new();
            for (name, member) in members {
                parameter::push_form_field(&mut pairs, name, member, lookup(styles, name));
            }
            Ok((FORM.into(), pairs.join("&").into()))
        }
        (Body::Multipart(_) | Body::Form(_), _) => {
            Err(Fault::new("a form's body must be an object"))
        }
        (Body::Json(media_type), _) => json(media_type, value),
        (Body::None | Body::Verbatim(_), _) => json("application/json", value),
    }
}

fn json(media_type: &'static str, value: &Node) -> Result<Content, Fault> {
    refuse_files(value)?;
    Ok((media_type.into(), value.to_json().into()))
}

fn lookup<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table
        .iter()
        .find(|(key, _)| *key == name)
        .map(|&(_, value)| value)
}

fn refuse_files(value: &Node) -> Result<(), Fault> {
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

/// RFC 7578. reqwest's own form is a stream with a new boundary each time, so it cannot be resent.
struct Multipart {
    boundary: String,
    bytes: Vec<u8>,
}

impl Multipart {
    fn new() -> Self {
        Self {
            boundary: Uuid::new_v4().simple().to_string(),
            bytes: Vec::new(),
        }
    }

    fn field(
        &mut self,
        name: &str,
        value: &Node,
        media_type: Option<&'static str>,
    ) -> Result<(), Fault> {
        let is_json = media_type.is_some_and(|media_type| media_type.contains("json"));
        let is_spread = media_type == Some(FORM);
        match value {
            Node::Object(members) if is_spread => {
                return members.iter().try_for_each(|(key, member)| {
                    self.field(&format!("{name}[{key}]"), member, media_type)
                });
            }
            Node::List(items) if is_spread => {
                let mut items = items.iter().enumerate();
                return items.try_for_each(|(index, item)| {
                    self.field(&format!("{name}[{index}]"), item, media_type)
                });
            }
            Node::List(items) if !is_json => {
                return items
                    .iter()
                    .try_for_each(|item| self.field(name, item, media_type));
            }
            Node::File(file) if file.content_type.contains(char::is_control) => {
                return Err(Fault::new("the content type holds a control character"));
            }
            Node::File(file) => self.part(
                name,
                Some(&file.file_name),
                Some(&file.content_type),
                &file.bytes,
            ),
            Node::List(_) | Node::Object(_) => {
                let (media_type, bytes) = json(
                    media_type.filter(|_| is_json).unwrap_or("application/json"),
                    value,
                )?;
                self.part(name, None, Some(&media_type), &bytes);
            }
            scalar => self.part(
                name,
                None,
                media_type.filter(|_| !is_spread),
                scalar.to_text().as_bytes(),
            ),
        }
        Ok(())
    }

    fn part(
        &mut self,
        name: &str,
        file_name: Option<&str>,
        media_type: Option<&str>,
        content: &[u8],
    ) {
        let mut head = format!(
            "--{}\r\nContent-Disposition: form-data; name={}",
            self.boundary,
            quote(name)
        );
        if let Some(file_name) = file_name {
            head += &format!("; filename={}", quote(file_name));
        }
        if let Some(media_type) = media_type.filter(|media_type| !media_type.is_empty()) {
            head += &format!("\r\nContent-Type: {media_type}");
        }
        for piece in [head.as_bytes(), b"\r\n\r\n", content, b"\r\n"] {
            self.bytes.extend_from_slice(piece);
        }
    }

    fn finish(mut self) -> Content {
        self.bytes
            .extend_from_slice(format!("--{}--\r\n", self.boundary).as_bytes());
        (
            format!("multipart/form-data; boundary={}", self.boundary).into(),
            self.bytes.into(),
        )
    }
}

/// Escapes as browsers do, and backslashes too, which some servers read as escapes.
fn quote(text: &str) -> String {
    let escaped = text
        .replace('"', "%22")
        .replace('\\', "%5C")
        .replace('\r', "%0D")
        .replace('\n', "%0A");
    format!("\"{escaped}\"")
}
