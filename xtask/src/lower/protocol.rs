//! The document's annotations on headers, errors, envelopes and time.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use serde::Deserialize;
use serde_json::Value;

use super::report::{Extensions, Report};
use super::schema::scalar_text;
use crate::diagnostic::Pointer;
use crate::model::{EmptyList, Envelope, ErrorFormat, Fill, FilledHeader};

/// Where errors are commonly described, for a document that does not say.
const USUAL_CODES: [&str; 6] = [
    "code",
    "error.code",
    "errors.0.code",
    "error_code",
    "errorCode",
    "error.type",
];
const USUAL_MESSAGES: [&str; 9] = [
    "message",
    "error.message",
    "error.description",
    "error.detail",
    "errors.0.detail",
    "errors.0.message",
    "detail",
    "description",
    "error",
];

#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "expected `request-id`, `timestamp` or `{value: TEXT}`"
)]
enum HeaderNotes {
    Made(Made),
    Fixed(Fixed),
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Made {
    RequestId,
    Timestamp,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Fixed {
    value: String,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct ErrorNotes {
    code: Option<Vec<String>>,
    message: Option<Vec<String>>,
    #[serde(default)]
    throttle_codes: Vec<String>,
    retry_after_header: Option<String>,
}

type Signs = BTreeMap<String, Vec<Sign>>;

#[derive(Deserialize)]
#[serde(try_from = "Value")]
struct Sign(String);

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

pub fn headers(root: &Extensions, report: &mut Report) -> Vec<FilledHeader> {
    let notes: Option<IndexMap<String, HeaderNotes>> =
        report.annotation(root, "x-billing-headers", &Pointer::root());
    let headers = notes.into_iter().flatten().map(|(wire_name, notes)| {
        let at = Pointer::root().join("x-billing-headers").join(&wire_name);
        check_header_name(&wire_name, &at, report);
        let fill = match notes {
            HeaderNotes::Made(Made::RequestId) => Fill::RequestId,
            HeaderNotes::Made(Made::Timestamp) => Fill::Timestamp,
            HeaderNotes::Fixed(Fixed { value }) => {
                if value.contains(char::is_control) {
                    report.error(&at, "a header cannot hold a control character");
                }
                Fill::Value(value)
            }
        };
        FilledHeader { wire_name, fill }
    });
    headers.collect()
}

pub fn check_header_name(name: &str, at: &Pointer, report: &mut Report) {
    if name.is_empty()
        || !name
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "!#$%&'*+-.^_`|~".contains(c))
    {
        report.error(at, format!("`{name}` is not a valid header name"));
    }
}

pub fn errors(root: &Extensions, report: &mut Report) -> ErrorFormat {
    let notes: ErrorNotes = report
        .annotation(root, "x-billing-errors", &Pointer::root())
        .unwrap_or_default();
    if let Some(name) = &notes.retry_after_header {
        check_header_name(
            name,
            &Pointer::root()
                .join("x-billing-errors")
                .join("retry-after-header"),
            report,
        );
    }
    ErrorFormat {
        code: notes
            .code
            .unwrap_or_else(|| USUAL_CODES.map(str::to_owned).into()),
        message: notes
            .message
            .unwrap_or_else(|| USUAL_MESSAGES.map(str::to_owned).into()),
        throttle_codes: notes.throttle_codes,
        retry_after_header: notes.retry_after_header,
    }
}

/// The envelope annotated at `at`, with what it leaves out taken from `inherited`.
pub fn envelope(
    extensions: &Extensions,
    inherited: Option<&Envelope>,
    at: &Pointer,
    report: &mut Report,
) -> Option<Envelope> {
    let notes: EnvelopeNotes = report.annotation(extensions, "x-billing-envelope", at)?;
    let data = notes.data.or_else(|| Some(inherited?.data.clone()));
    let success = notes
        .success
        .map(pairs)
        .or_else(|| Some(inherited?.success.clone()));
    let (Some(data), Some(success)) = (data, success.filter(|signs| !signs.is_empty())) else {
        report.error(
            &at.join("x-billing-envelope"),
            "an envelope needs `data` and `success`",
        );
        return None;
    };
    let empty_list = notes.empty_list.map(|sign| EmptyList {
        starts_with: sign.starts_with.to_lowercase(),
        contains: sign.contains.to_lowercase(),
        statuses: sign.statuses,
    });
    Some(Envelope {
        data,
        success,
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

pub fn utc_offset_minutes(root: &Extensions, report: &mut Report) -> i16 {
    const KEY: &str = "x-billing-utc-offset";
    let Some(text) = report.annotation::<String>(root, KEY, &Pointer::root()) else {
        return 0;
    };
    parse_offset(&text).unwrap_or_else(|| {
        report.error(
            &Pointer::root().join(KEY),
            format!("bad `{KEY}`: expected an offset such as `+05:30`"),
        );
        0
    })
}

fn parse_offset(text: &str) -> Option<i16> {
    let (sign, rest) = text
        .strip_prefix('+')
        .map(|rest| (1, rest))
        .or(text.strip_prefix('-').map(|rest| (-1, rest)))?;
    let (hours, minutes) = rest.split_once(':')?;
    let below = |digits: &str, end: u8| {
        digits
            .parse::<u8>()
            .ok()
            .filter(|&number| number < end)
            .map(i16::from)
    };
    Some(sign * (below(hours, 24)? * 60 + below(minutes, 60)?))
}
