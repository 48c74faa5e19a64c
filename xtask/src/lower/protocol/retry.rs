//! Whether an operation may be sent again.

use serde::Deserialize;

use super::headers::check_header_name;
use crate::diagnostic::Pointer;
use crate::lower::operation::Operations;
use crate::lower::operation::routes::Route;
use crate::model::{IdempotencyKey, Retry};
use crate::vocabulary::Annotation;

#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "expected `safe`, `never` or `read`, or else `{idempotency-key: HEADER}` or \
                 `{idempotency-key-member: NAME}`"
)]
enum RetryNotes {
    Word(Safety),
    InHeader(InHeader),
    InBody(InBody),
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Safety {
    Read,
    Safe,
    Never,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct InHeader {
    idempotency_key: String,
    raw_requests: Option<bool>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct InBody {
    idempotency_key_member: String,
}

impl<'a> Operations<'a, '_> {
    pub fn retry(&mut self, route: &Route<'a>) -> Retry {
        let report = &mut self.typer.report;
        let notes = report.annotation(&route.operation.extensions, Annotation::Retry, &route.at);
        let only_reads = matches!(route.method, "GET" | "HEAD" | "OPTIONS" | "QUERY");
        match notes {
            None | Some(RetryNotes::Word(Safety::Safe)) if only_reads => Retry::Read,
            None | Some(RetryNotes::Word(Safety::Never)) => Retry::Never,
            Some(RetryNotes::Word(Safety::Read)) => Retry::Read,
            Some(RetryNotes::Word(Safety::Safe)) => Retry::Safe,
            Some(RetryNotes::InHeader(notes)) => {
                Retry::Keyed(self.key_in_header(notes, &route.at.join(Annotation::Retry)))
            }
            Some(RetryNotes::InBody(notes)) => {
                Retry::Keyed(IdempotencyKey::Member(notes.idempotency_key_member))
            }
        }
    }

    fn key_in_header(&mut self, notes: InHeader, at: &Pointer) -> IdempotencyKey {
        let (name, report) = (notes.idempotency_key, &mut self.typer.report);
        check_header_name(&name, at, report);
        if (self.headers.iter()).any(|header| header.wire_name.eq_ignore_ascii_case(&name)) {
            report.error(
                at,
                "a header in `x-billing-headers` cannot also be the idempotency key",
            );
        }
        IdempotencyKey::Header {
            name,
            is_general: notes.raw_requests.unwrap_or(true),
        }
    }
}
