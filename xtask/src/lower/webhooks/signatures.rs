//! The annotation for signatures other than a webhook's, and what every signature has.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::diagnostic::Pointer;
use crate::lower::names;
use crate::lower::report::{Extensions, Report};
use crate::model::{Encoding, Hash, MessagePart, SignatureCheck, SignatureScheme, Signed};
use crate::vocabulary::Annotation;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct CheckNotes {
    description: Option<String>,
    message: Option<String>,
    sorted_fields: Option<String>,
    #[serde(default)]
    hash: HashName,
    encoding: EncodingName,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum EncodingName {
    Hex,
    Base64,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum HashName {
    #[default]
    Sha256,
    Sha512,
}

pub fn scheme(hash: HashName, encoding: EncodingName) -> SignatureScheme {
    SignatureScheme {
        hash: match hash {
            HashName::Sha256 => Hash::Sha256,
            HashName::Sha512 => Hash::Sha512,
        },
        encoding: match encoding {
            EncodingName::Hex => Encoding::Hex,
            EncodingName::Base64 => Encoding::Base64,
        },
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
            scheme: scheme(notes.hash, notes.encoding),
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

pub fn parse_message(template: &str, at: &Pointer, report: &mut Report) -> Vec<MessagePart> {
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

pub fn placeholders(message: &[MessagePart]) -> impl Iterator<Item = &str> {
    message.iter().filter_map(|part| match part {
        MessagePart::Placeholder(name) => Some(name.as_str()),
        MessagePart::Text(_) => None,
    })
}
