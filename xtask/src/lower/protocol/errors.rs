//! Where a provider's errors say what.

use serde::Deserialize;

use super::headers::check_header_name;
use crate::diagnostic::Pointer;
use crate::lower::report::{Extensions, Report};
use crate::model::ErrorFormat;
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

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct ErrorNotes {
    code: Option<Vec<String>>,
    message: Option<Vec<String>>,
    #[serde(default)]
    throttle_codes: Vec<String>,
    retry_after_header: Option<String>,
}

pub fn lower(root: &Extensions, report: &mut Report) -> ErrorFormat {
    let notes: ErrorNotes = report
        .annotation(root, Annotation::Errors, &Pointer::root())
        .unwrap_or_default();
    if let Some(name) = &notes.retry_after_header {
        check_header_name(
            name,
            &Pointer::root()
                .join(Annotation::Errors)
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
