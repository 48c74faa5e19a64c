//! Whether an operation may be sent again.

use serde::Deserialize;

use super::headers::check_header_name;
use crate::diagnostic::Pointer;
use crate::lower::operation::Operations;
use crate::lower::operation::routes::Route;
use crate::lower::schema::merge::Merged;
use crate::model::{IdempotencyKey, Limit, Retry};
use crate::vocabulary::{Annotation, JsonType};

/// The runtime makes UUIDs.
const KEY_LENGTH: usize = 36;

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
        let only_reads = matches!(route.method, "GET" | "HEAD" | "OPTIONS" | "QUERY");
        match self.annotation(route, Annotation::Retry) {
            None | Some((RetryNotes::Word(Safety::Safe), _)) if only_reads => Retry::Read,
            None | Some((RetryNotes::Word(Safety::Never), _)) => Retry::Never,
            Some((RetryNotes::Word(Safety::Read), _)) => Retry::Read,
            Some((RetryNotes::Word(Safety::Safe), _)) => Retry::Safe,
            Some((RetryNotes::InHeader(notes), at)) => Retry::Keyed(self.key_in_header(notes, &at)),
            Some((RetryNotes::InBody(notes), at)) => {
                let member = notes.idempotency_key_member;
                if let Err(problem) = self.check_key_member(route, &member) {
                    let (method, path) = (route.method, route.path);
                    (self.typer.report)
                        .error(&at, format!("the body of `{method} {path}` {problem}"));
                }
                Retry::Keyed(IdempotencyKey::Member(member))
            }
        }
    }

    /// A provider would ignore a key in the wrong member, and apply each retry again.
    fn check_key_member(&mut self, route: &Route<'a>, member: &str) -> Result<(), String> {
        if member.is_empty() || member.contains('.') {
            return Err("can hold its key only in a top-level member".to_owned());
        }
        let body = (route.body_schema(self.api, self.typer)).ok_or("is not described")?;
        let Some(Merged {
            keywords, limits, ..
        }) = self.typer.follow(&body, member)?
        else {
            return Ok(());
        };
        if keywords
            .json_type()
            .is_some_and(|ty| ty != JsonType::String)
        {
            return Err(format!("has `{member}`, but a key must be a string"));
        }
        (limits.iter().chain(&keywords.limits)).try_for_each(|limit| match limit {
            Limit::MaxLength(most @ ..KEY_LENGTH) => Err(format!(
                "takes at most {most} characters in `{member}`, and a new key has {KEY_LENGTH}"
            )),
            _ => Ok(()),
        })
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
