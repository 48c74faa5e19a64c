//! The annotations that describe signatures.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::diagnostic::Pointer;
use crate::lower::names;
use crate::lower::protocol::headers::check_header_name;
use crate::lower::report::{Extensions, Report};
use crate::lower::schema::facts::UnixTime;
use crate::model::{
    BODY, Encoding, MessagePart, SignatureCheck, Signed, SignedTime, WebhookSignature,
};
use crate::vocabulary::Annotation;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WebhookSignatureNotes {
    header: String,
    message: String,
    encoding: EncodingName,
    #[serde(default)]
    prefixes: Vec<String>,
    timestamp: Option<TimestampNotes>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TimestampNotes {
    header: String,
    format: UnixTime,
    tolerance: Option<u64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct CheckNotes {
    description: Option<String>,
    message: Option<String>,
    sorted_fields: Option<String>,
    encoding: EncodingName,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum EncodingName {
    Hex,
    Base64,
}

impl From<EncodingName> for Encoding {
    fn from(name: EncodingName) -> Self {
        match name {
            EncodingName::Hex => Self::Hex,
            EncodingName::Base64 => Self::Base64,
        }
    }
}

impl WebhookSignatureNotes {
    pub fn lower(self, at: &Pointer, report: &mut Report) -> WebhookSignature {
        let message = parse_message(&self.message, &at.join("message"), report);
        let signs = |name: &str| {
            placeholders(&message).any(|placeholder| placeholder.eq_ignore_ascii_case(name))
        };
        for header in placeholders(&message).chain([self.header.as_str()]) {
            check_header_name(header, at, report);
        }
        if !placeholders(&message).any(|name| name == BODY) {
            report.error(
                &at.join("message"),
                "the message must hold `{body}`, or any body would pass",
            );
        }
        if self
            .timestamp
            .as_ref()
            .is_some_and(|time| !signs(&time.header))
        {
            report.error(
                &at.join("timestamp"),
                "the timestamp's header must be in the message, or any age would pass",
            );
        }
        WebhookSignature {
            header: self.header,
            message,
            encoding: self.encoding.into(),
            prefixes: self.prefixes,
            timestamp: self.timestamp.map(|time| SignedTime {
                header: time.header,
                in_millis: matches!(time.format, UnixTime::UnixMillis),
                tolerance_seconds: time.tolerance,
            }),
        }
    }
}

pub fn checks(root: &Extensions, report: &mut Report) -> Vec<SignatureCheck> {
    let notes: Option<BTreeMap<String, CheckNotes>> =
        report.annotation(root, Annotation::Signatures, &Pointer::root());
    let checks = notes.into_iter().flatten().filter_map(|(name, notes)| {
        let at = Pointer::root().join(Annotation::Signatures).join(&name);
        if names::snake(&name) != name {
            report.error(&at, "a signature's name must be in snake_case");
        }
        let signed = match (notes.message, notes.sorted_fields) {
            (Some(message), None) => {
                Signed::Message(parse_arguments(&message, &at.join("message"), report))
            }
            (None, Some(field)) => Signed::SortedFields(field),
            _ => {
                report.error(&at, "a signature needs either `message` or `sorted-fields`");
                return None;
            }
        };
        Some(SignatureCheck {
            name: format!("verify_{name}"),
            docs: notes.description,
            signed,
            encoding: notes.encoding.into(),
        })
    });
    checks.collect()
}

/// A message whose placeholders will be a function's arguments.
fn parse_arguments(template: &str, at: &Pointer, report: &mut Report) -> Vec<MessagePart> {
    let message = parse_message(template, at, report);
    for name in placeholders(&message)
        .filter(|name| names::snake(name) != *name || ["key", "signature"].contains(name))
    {
        report.error(at, format!("`{name}` cannot name an argument: use snake_case, and neither `key` nor `signature`"));
    }
    message
}

fn parse_message(template: &str, at: &Pointer, report: &mut Report) -> Vec<MessagePart> {
    let text = |text: &str| (!text.is_empty()).then(|| MessagePart::Text(text.to_owned()));
    let mut pieces = template.split('{');
    let mut parts = Vec::from_iter(pieces.next().and_then(text));
    for piece in pieces {
        let Some((name, after)) = piece.split_once('}') else {
            report.error(at, "a `{` is not closed");
            continue;
        };
        parts.push(MessagePart::Placeholder(name.to_owned()));
        parts.extend(text(after));
    }
    parts
}

fn placeholders(message: &[MessagePart]) -> impl Iterator<Item = &str> {
    message.iter().filter_map(|part| match part {
        MessagePart::Placeholder(name) => Some(name.as_str()),
        MessagePart::Text(_) => None,
    })
}
