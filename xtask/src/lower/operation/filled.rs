//! Which declared headers the client fills in.

use openapiv3::{ParameterData, ParameterSchemaOrContent};

use super::Operations;
use super::routes::{Route, resolve};
use crate::diagnostic::Pointer;
use crate::lower::names;
use crate::lower::schema::keywords::{Part, scalar_text};
use crate::lower::schema::merge::Merged;
use crate::model::{Fill, Place};
use crate::vocabulary::Annotation;

/// What has versions of its own, which are the caller's data.
const VERSIONED_DATA: [&str; 9] = [
    "current", "document", "entity", "expected", "if", "object", "record", "resource", "row",
];

/// The codings that the runtime can undo.
const READABLE_CODINGS: [&str; 4] = ["deflate", "gzip", "identity", "x-gzip"];

pub struct Filling {
    pub fill: Fill,
    /// A warning, if the document leaves room for doubt.
    pub doubt: Option<String>,
    /// Whether the call has a setter that overrules it.
    pub is_guess: bool,
}

/// How to fill in a request id, the API's version, or a required header that has only one value.
pub fn header(header: &ParameterData, schema: &Merged<'_>) -> Option<Filling> {
    let name = header.name.to_ascii_lowercase();
    let certain = |fill| Filling {
        fill,
        doubt: None,
        is_guess: false,
    };
    if matches!(name.as_str(), "request-id" | "x-request-id") {
        return Some(certain(Fill::RequestId));
    }
    let only = schema.keywords.constant().and_then(scalar_text);
    match only {
        Some(only) if header.required && name == "accept-encoding" => Some(readable(only)),
        Some(only) if header.required => Some(certain(Fill::Value(only))),
        _ if name.ends_with("version") => version(header, schema, only),
        _ => None,
    }
}

fn readable(codings: String) -> Filling {
    let mut names = codings.split(',').filter_map(|it| it.split(';').next());
    let is_readable = names.all(|it| READABLE_CODINGS.contains(&&*it.trim().to_ascii_lowercase()));
    Filling {
        doubt: (!is_readable).then(|| {
            format!(
                "the client reads only gzip and deflate, so it asks for those in place of \
                 `{codings}`: declare one of them, or remove the parameter"
            )
        }),
        fill: Fill::Value(if is_readable {
            codings
        } else {
            "gzip, deflate".into()
        }),
        is_guess: false,
    }
}

fn version(header: &ParameterData, schema: &Merged<'_>, only: Option<String>) -> Option<Filling> {
    let words = names::snake(&header.name);
    let words: Vec<_> = words.split('_').filter(|word| *word != "x").collect();
    let is_version = matches!(words.last(), Some(&("version" | "apiversion")));
    let is_apis = matches!(words[..], [.., "api", "version"] | [.., "apiversion"]);
    let declared = schema.facts.default.and_then(scalar_text).or(only);
    // The example of any other version, such as that of a record, is not the value to send.
    let example = (header.example.as_ref().or(schema.facts.example))
        .filter(|_| header.required && header.name.to_ascii_lowercase().contains("api"));
    let value = (declared.clone()).or_else(|| example.and_then(scalar_text))?;

    let is_certain = is_apis && declared.is_some();
    // A vendor's name and a date or `v2` make an API's version. A counter is a record's.
    let is_likely = is_version
        && !words.iter().any(|word| VERSIONED_DATA.contains(word))
        && (words.len() == 1
            || words.iter().any(|word| word.starts_with("api"))
            || !value.bytes().all(|byte| byte.is_ascii_digit()));
    // A call that has never taken a required header as an argument cannot start to.
    (is_apis || is_likely || header.required).then(|| Filling {
        doubt: (!is_certain).then(|| {
            format!(
                "assumed that `{}` is the API's version, so `{value}` is sent unless a call sets \
                 it: pin it in `{}`, or remove its {} to leave it to the caller",
                header.name,
                Annotation::Headers,
                if declared.is_some() {
                    "default"
                } else {
                    "example"
                },
            )
        }),
        fill: Fill::Value(value),
        is_guess: !is_certain,
    })
}

impl<'a> Operations<'a, '_> {
    /// OpenAPI has `Accept` and `Content-Type` parameters ignored, which matters if one asks for a
    /// media type that the operation does not otherwise mention.
    pub fn check_media_header(
        &mut self,
        route: &Route<'a>,
        data: &'a ParameterData,
        place: Place,
        at: &Pointer,
    ) {
        let declared = match (place, data.name.to_ascii_lowercase().as_str()) {
            (Place::Header, "accept") => self.reply_types(route),
            (Place::Header, "content-type") => (route.request_body(self.api, String::new()).iter())
                .flat_map(|(body, ..)| body.content.keys().map(String::as_str))
                .collect(),
            _ => return,
        };
        let ParameterSchemaOrContent::Schema(schema) = &data.format else {
            return;
        };
        let part = Part::new(schema, at.join("schema"), String::new());
        let schema = self.typer.merge(&[part]);
        let is_mentioned = |value: &&str| {
            declared.contains(value)
                || *value == "*/*"
                || (declared.is_empty() && *value == "application/json")
        };
        let values = schema.keywords.values.iter().chain(schema.facts.default);
        let mut values = values.filter_map(serde_json::Value::as_str);
        if let Some(value) = values.find(|value| !is_mentioned(value)) {
            let message = format!(
                "OpenAPI has a `{}` parameter ignored, so `{value}` is not sent: \
                 declare that media type under `content`, or remove the parameter",
                data.name
            );
            self.typer.report.warn(at, message);
        }
    }

    fn reply_types(&self, route: &Route<'a>) -> Vec<&'a str> {
        let components = (self.api.components.as_ref()).map(|components| &components.responses);
        let responses = &route.operation.responses;
        (responses.responses.values().chain(&responses.default))
            .filter_map(|response| resolve(response, components, "responses", Pointer::root()))
            .flat_map(|(response, ..)| response.content.keys().map(String::as_str))
            .collect()
    }
}
