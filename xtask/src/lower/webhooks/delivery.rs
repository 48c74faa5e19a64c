//! The annotation that describes how deliveries are signed.

use indexmap::IndexMap;
use serde::Deserialize;

use super::signatures::{EncodingName, HashName, parse_message, placeholders, scheme};
use crate::diagnostic::Pointer;
use crate::lower::protocol::headers::check_header_name;
use crate::lower::report::Report;
use crate::lower::schema::facts::UnixTime;
use crate::model::{BODY, Encoding, SignedTime, TIMESTAMP, TimeSource, URL, WebhookSignature};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct SignatureNotes {
    header: String,
    message: String,
    #[serde(default)]
    hash: HashName,
    encoding: EncodingName,
    #[serde(default)]
    key: KeyName,
    separator: Option<char>,
    #[serde(default)]
    prefixes: Vec<String>,
    timestamp: Option<TimestampNotes>,
    #[serde(default)]
    unsigned_headers: IndexMap<String, HeaderNotes>,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "lowercase")]
enum KeyName {
    #[default]
    Text,
    Base64,
    Hex,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TimestampNotes {
    header: Option<String>,
    prefix: Option<String>,
    position: Option<u8>,
    format: UnixTime,
    tolerance: Option<u64>,
}

#[derive(Deserialize)]
#[serde(
    untagged,
    deny_unknown_fields,
    expecting = "expected `delivery-id` or `{value: TEXT}`"
)]
enum HeaderNotes {
    Made(Made),
    Fixed { value: String },
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Made {
    DeliveryId,
}

impl SignatureNotes {
    pub fn lower(self, at: &Pointer, report: &mut Report) -> WebhookSignature {
        let unsigned_headers = self
            .unsigned_headers
            .into_iter()
            .map(|(name, notes)| match notes {
                HeaderNotes::Made(Made::DeliveryId) => (name, None),
                HeaderNotes::Fixed { value } => (name, Some(value)),
            });
        let signature = WebhookSignature {
            header: self.header,
            message: parse_message(&self.message, &at.join("message"), report),
            scheme: scheme(self.hash, self.encoding),
            key: match self.key {
                KeyName::Text => None,
                KeyName::Base64 => Some(Encoding::Base64),
                KeyName::Hex => Some(Encoding::Hex),
            },
            separator: self
                .separator
                .or((!self.prefixes.is_empty()).then_some(' ')),
            prefixes: self.prefixes,
            timestamp: (self.timestamp).and_then(|time| time.lower(&at.join("timestamp"), report)),
            unsigned_headers: unsigned_headers.collect(),
        };
        check_message(&signature, at, report);
        check_entries(&signature, at, report);
        check_unsigned_headers(&signature, &at.join("unsigned-headers"), report);
        signature
    }
}

impl TimestampNotes {
    fn lower(self, at: &Pointer, report: &mut Report) -> Option<SignedTime> {
        let source = match (self.header, self.prefix, self.position) {
            (Some(header), None, None) => TimeSource::Header(header),
            (None, Some(prefix), None) => TimeSource::Prefix(prefix),
            (None, None, Some(position)) => TimeSource::Position(position),
            _ => {
                report.error(
                    at,
                    "a timestamp needs one of `header`, `prefix` and `position`",
                );
                return None;
            }
        };
        Some(SignedTime {
            source,
            in_millis: matches!(self.format, UnixTime::UnixMillis),
            tolerance_seconds: self.tolerance,
        })
    }
}

/// Refuses a message that leaves the body or the time open to forgery.
fn check_message(signature: &WebhookSignature, at: &Pointer, report: &mut Report) {
    let names = || placeholders(&signature.message);
    let headers = names().filter(|name| *name != URL);
    for header in headers.chain([signature.header.as_str()]) {
        check_header_name(header, at, report);
    }
    if names().any(|name| name == "url") {
        let message =
            "`{url}` is a header of that name, as is `{Url}`; the endpoint's URL is `{@url}`";
        report.warn(&at.join("message"), message);
    }
    if !names().any(|name| name == BODY) {
        let message = "the message must hold `{body}`, or any body would pass";
        report.error(&at.join("message"), message);
    }
    let unsigned = match signature.timestamp.as_ref().map(|time| &time.source) {
        None => None,
        Some(TimeSource::Header(header)) => (!names()
            .any(|name| name.eq_ignore_ascii_case(header)))
        .then_some("the timestamp's header"),
        Some(_) => (!names().any(|name| name == TIMESTAMP)).then_some("`{timestamp}`"),
    };
    if let Some(unsigned) = unsigned {
        let message = format!("{unsigned} must be in the message, or any age would pass");
        report.error(&at.join("timestamp"), message);
    }
}

/// Refuses a list whose entries could not be told apart.
fn check_entries(signature: &WebhookSignature, at: &Pointer, report: &mut Report) {
    let Some(separator) = signature.separator else {
        if signature.is_time_an_entry() {
            let message = "a timestamp in the signature's own header needs a `separator`";
            report.error(&at.join("timestamp"), message);
        }
        return;
    };
    if !(separator == ' ' || separator.is_ascii_punctuation()) || "+/=".contains(separator) {
        let message = "a separator is a space, or punctuation that no signature can hold";
        report.error(&at.join("separator"), message);
    }
    let time_prefix = signature
        .timestamp
        .iter()
        .filter_map(|time| match &time.source {
            TimeSource::Prefix(prefix) => Some(prefix),
            _ => None,
        });
    for prefix in signature.prefixes.iter().chain(time_prefix) {
        if prefix.contains(|c: char| c == separator || c.is_control()) {
            let message =
                format!("no entry can start with {prefix:?}, as {separator:?} parts the entries");
            report.warn(at, message);
        }
    }
}

fn check_unsigned_headers(signature: &WebhookSignature, at: &Pointer, report: &mut Report) {
    for (name, value) in &signature.unsigned_headers {
        let at = at.join(name);
        check_header_name(name, &at, report);
        if value.iter().any(|value| value.contains(char::is_control)) {
            report.error(&at, "a header cannot hold a control character");
        }
        let mut signed = placeholders(&signature.message).chain([signature.header.as_str()]);
        if signed.any(|signed| signed.eq_ignore_ascii_case(name)) {
            report.error(
                &at,
                format!("`{name}` is part of the signature, so it is sent already"),
            );
        }
    }
}
