//! Where a provider's errors say what, and what some of them mean.

use indexmap::IndexMap;
use serde::Deserialize;

use super::envelope::Sign;
use super::headers::check_header_name;
use crate::diagnostic::Pointer;
use crate::lower::report::{Extensions, Report};
use crate::model::{ErrorFormat, KnownReply, Meaning};
use crate::vocabulary::Annotation;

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

/// Codes that commonly mean "already received". A wrong guess costs a look-up, and never a charge.
const USUAL_DUPLICATES: [&str; 3] = ["*duplicate*", "*already*exist*", "*idempoten*"];

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
struct ErrorNotes {
    code: Option<Vec<String>>,
    message: Option<Vec<String>>,
    request_id: Vec<String>,
    throttle_codes: Vec<String>,
    retry_after_header: Option<String>,
    retry_at_header: Option<String>,
    should_retry_header: Option<String>,
    replies: Option<Vec<ReplyNotes>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ReplyNotes {
    #[serde(with = "MeaningNotes")]
    means: Meaning,
    status: Option<u16>,
    code: Option<Sign>,
    message: Option<String>,
    #[serde(default)]
    members: IndexMap<String, Sign>,
    #[serde(default)]
    operations: Vec<String>,
}

#[derive(Deserialize)]
#[serde(remote = "Meaning", rename_all = "kebab-case")]
enum MeaningNotes {
    Duplicate,
    InProgress,
    Unclear,
    Refused,
}

pub fn lower(root: &Extensions, report: &mut Report) -> ErrorFormat {
    let notes: ErrorNotes = report
        .annotation(root, Annotation::Errors, &Pointer::root())
        .unwrap_or_default();
    let at = Pointer::root().join(Annotation::Errors);
    for (key, name) in [
        ("retry-after-header", &notes.retry_after_header),
        ("retry-at-header", &notes.retry_at_header),
        ("should-retry-header", &notes.should_retry_header),
    ] {
        if let Some(name) = name {
            check_header_name(name, &at.join(key), report);
        }
    }
    let replies = match notes.replies {
        Some(replies) => (replies.into_iter().enumerate())
            .map(|(index, notes)| known_reply(notes, &at.join("replies").join(index), report))
            .collect(),
        None => USUAL_DUPLICATES.map(usual_duplicate).into(),
    };
    let or_usual = |paths: Option<_>, usual: &[&str]| {
        paths.unwrap_or_else(|| usual.iter().copied().map(str::to_owned).collect())
    };
    ErrorFormat {
        is_declared: notes.code.is_some() || notes.message.is_some(),
        code: or_usual(notes.code, &USUAL_CODES),
        message: or_usual(notes.message, &USUAL_MESSAGES),
        request_id: notes.request_id,
        throttle_codes: notes.throttle_codes,
        retry_after_header: notes.retry_after_header,
        retry_at_header: notes.retry_at_header,
        should_retry_header: notes.should_retry_header,
        replies,
    }
}

fn known_reply(notes: ReplyNotes, at: &Pointer, report: &mut Report) -> KnownReply {
    let names_text = notes.code.is_some() || notes.message.is_some() || !notes.members.is_empty();
    match notes.status {
        Some(..200 | 300..400 | 600..) => report.error(
            &at.join("status"),
            "expected 4xx, 5xx, or the 2xx of an error in an envelope",
        ),
        None if !names_text => report.error(
            at,
            "say which reply this is, by `status`, `code`, `message` or `members`",
        ),
        _ => {}
    }
    let members = notes.members.into_iter();
    KnownReply {
        meaning: notes.means,
        status: notes.status,
        code: notes.code.map(|Sign(code)| code),
        message: notes.message,
        members: members.map(|(path, Sign(text))| (path, text)).collect(),
        operations: notes.operations,
    }
}

fn usual_duplicate(code: &str) -> KnownReply {
    KnownReply {
        meaning: Meaning::Duplicate,
        status: None,
        code: Some(code.to_owned()),
        message: None,
        members: Vec::new(),
        operations: Vec::new(),
    }
}
