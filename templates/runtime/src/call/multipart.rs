//! `multipart/form-data`, by RFC 7578. reqwest's own form is a stream, so it cannot be resent.

use std::borrow::Cow;
use std::collections::HashSet;

use bytes::Bytes;
use reqwest::header::{HeaderName, HeaderValue};

use super::body::{self, Content};
use super::{media, parameter};
use crate::FileUpload;
use crate::api::FieldEncoding;
use crate::wire::{Fault, Node, Style};

/// What every boundary starts with. [`DIGITS`] follow.
const BOUNDARY: &str = "form-boundary-";
const DIGITS: usize = 16;

/// The same values always give the same bytes: a provider compares them when a key is used again.
pub fn encode(
    members: &[(Cow<'static, str>, Node)],
    table: &[FieldEncoding],
) -> Result<Content, Fault> {
    let mut form = Form::default();
    for (name, member) in members {
        form.field(name, member, &FieldEncoding::find(table, name))
            .map_err(|fault| fault.under(name))?;
    }
    let boundary = form.boundary();
    let mut bytes = Vec::new();
    for (head, content) in &form.parts {
        bytes.extend_from_slice(format!("--{boundary}\r\n{head}\r\n").as_bytes());
        bytes.extend_from_slice(content);
        bytes.extend_from_slice(b"\r\n");
    }
    bytes.extend_from_slice(format!("--{boundary}--\r\n").as_bytes());
    let media_type = format!("multipart/form-data; boundary={boundary}");
    Ok((media_type.into(), bytes.into()))
}

#[derive(Default)]
struct Form {
    /// The header lines and the content of each.
    parts: Vec<(String, Bytes)>,
}

impl Form {
    fn field(&mut self, name: &str, value: &Node, encoding: &FieldEncoding) -> Result<(), Fault> {
        let json_type = encoding.media_type.filter(|it| it.contains("json"));
        let unstyled = FieldEncoding {
            style: None,
            ..*encoding
        };
        match (value, encoding.style) {
            (Node::File(file), _) => self.file(name, file, encoding),
            (Node::Object(members), Some(Style::Brackets)) => (members.iter())
                .try_for_each(|(key, it)| self.field(&format!("{name}[{key}]"), it, encoding)),
            (Node::List(items), Some(Style::Brackets)) => (items.iter().enumerate())
                .try_for_each(|(index, it)| self.field(&format!("{name}[{index}]"), it, encoding)),
            (Node::Object(members), Some(Style::Exploded)) => {
                (members.iter()).try_for_each(|(key, it)| self.field(key, it, &unstyled))
            }
            (Node::List(items), style)
                if (matches!(
                    (style, json_type),
                    (None, None) | (Some(Style::Exploded), _)
                ) && !matches!(items.first(), Some(Node::List(_))))
                    || matches!(items.first(), Some(Node::File(_))) =>
            {
                (items.iter()).try_for_each(|item| self.field(name, item, &unstyled))
            }
            (Node::List(_) | Node::Object(_), None) => {
                let media_type = json_type.or(Some("application/json"));
                self.text(name, body::json(value)?, media_type, encoding)
            }
            (Node::Null, None) if json_type.is_some() => {
                self.text(name, value.to_json(), json_type, encoding)
            }
            (_, style) => {
                body::refuse_files(value)?;
                let text = parameter::delimited(value, style.unwrap_or(Style::Commas))?;
                self.text(name, text, encoding.media_type, encoding)
            }
        }
    }

    fn text(
        &mut self,
        name: &str,
        text: String,
        media_type: Option<&str>,
        encoding: &FieldEncoding,
    ) -> Result<(), Fault> {
        let content = media::encode(text, media_type.unwrap_or_default())?;
        let disposition = format!("name={}", quote(name));
        let head = head(&disposition, media_type, encoding.headers, &[])?;
        self.parts.push((head, content.into()));
        Ok(())
    }

    fn file(
        &mut self,
        name: &str,
        file: &FileUpload,
        encoding: &FieldEncoding,
    ) -> Result<(), Fault> {
        if file.content_type.contains(char::is_control) {
            return Err(Fault::new("the content type holds a control character"));
        }
        let own_type = Some(file.content_type.as_str()).filter(|it| !it.is_empty());
        // A part with no type is plain text.
        let media_type = (own_type.or(encoding.media_type)).or(Some("application/octet-stream"));
        let disposition = format!("name={}; filename={}", quote(name), quote(&file.file_name));
        let head = head(&disposition, media_type, encoding.headers, &file.headers)?;
        self.parts.push((head, file.bytes.clone()));
        Ok(())
    }

    /// The lowest-numbered one that no part holds.
    fn boundary(&self) -> String {
        let pieces = (self.parts.iter()).flat_map(|(head, content)| [head.as_bytes(), content]);
        let held: HashSet<_> = pieces
            .flat_map(|piece| piece.windows(BOUNDARY.len() + DIGITS))
            .filter(|window| window.starts_with(BOUNDARY.as_bytes()))
            .collect();
        let mut candidates = (0..=held.len()).map(|number| format!("{BOUNDARY}{number:0DIGITS$}"));
        (candidates.find(|boundary| !held.contains(boundary.as_bytes()))).unwrap_or_default()
    }
}

/// A part's header lines. Each that the caller has `given` replaces any other of its name.
fn head(
    disposition: &str,
    media_type: Option<&str>,
    declared: &[(&str, &str)],
    given: &[(String, String)],
) -> Result<String, Fault> {
    let disposition = format!("form-data; {disposition}");
    let mut headers = vec![("Content-Disposition", &*disposition)];
    headers.extend(media_type.map(|media_type| ("Content-Type", media_type)));
    headers.extend(declared);
    headers.retain(|(name, _)| !given.iter().any(|(own, _)| own.eq_ignore_ascii_case(name)));
    headers.extend(given.iter().map(|(name, value)| (&**name, &**value)));
    let mut head = String::new();
    for (name, value) in headers {
        if HeaderName::try_from(name).is_err() || HeaderValue::try_from(value).is_err() {
            return Err(Fault::new("is not a valid header").under(name));
        }
        head.extend([name, ": ", value, "\r\n"]);
    }
    Ok(head)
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
