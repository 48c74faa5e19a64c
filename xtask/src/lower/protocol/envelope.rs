//! The wrapper around a reply.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use crate::diagnostic::Pointer;
use crate::lower::report::{Extensions, Report};
use crate::lower::schema::keywords::scalar_text;
use crate::model::{EmptyList, Envelope};
use crate::vocabulary::Annotation;

type Signs = BTreeMap<String, Vec<Sign>>;

/// A scalar that a reply may hold, as text.
#[derive(Deserialize)]
#[serde(try_from = "Value")]
pub struct Sign(pub String);

impl TryFrom<Value> for Sign {
    type Error = &'static str;

    fn try_from(value: Value) -> Result<Self, Self::Error> {
        scalar_text(&value)
            .map(Self)
            .ok_or("expected text, a number or a boolean")
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct EnvelopeNotes {
    data: Option<String>,
    success: Option<Signs>,
    failure: Option<Signs>,
    empty_list: Option<EmptyListNotes>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct EmptyListNotes {
    starts_with: String,
    contains: String,
    statuses: Vec<u16>,
}

/// The envelope annotated at `at`, with what it leaves out taken from `inherited`.
pub fn lower(
    extensions: &Extensions,
    inherited: Option<&Envelope>,
    at: &Pointer,
    report: &mut Report,
) -> Option<Envelope> {
    let notes: EnvelopeNotes = report.annotation(extensions, Annotation::Envelope, at)?;
    let at = at.join(Annotation::Envelope);
    let Some(data) = notes.data.or_else(|| Some(inherited?.data.clone())) else {
        report.error(&at, "an envelope needs `data`");
        return None;
    };
    let success = notes.success.map(pairs);
    if success.as_ref().is_some_and(Vec::is_empty) {
        report.error(
            &at.join("success"),
            "`success` lists no value: leave it out if the HTTP status says whether a call worked",
        );
    }
    let empty_list = notes.empty_list.map(|sign| EmptyList {
        starts_with: sign.starts_with.to_lowercase(),
        contains: sign.contains.to_lowercase(),
        statuses: sign.statuses,
    });
    Some(Envelope {
        data,
        success: success
            .or_else(|| Some(inherited?.success.clone()))
            .unwrap_or_default(),
        failure: notes
            .failure
            .map(pairs)
            .or_else(|| Some(inherited?.failure.clone()))
            .unwrap_or_default(),
        empty_list: empty_list.or_else(|| inherited?.empty_list.clone()),
    })
}

fn pairs(signs: Signs) -> Vec<(String, String)> {
    let pairs = signs
        .iter()
        .flat_map(|(key, values)| values.iter().map(|Sign(text)| (key.clone(), text.clone())));
    pairs.collect()
}
