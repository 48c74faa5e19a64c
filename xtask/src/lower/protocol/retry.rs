//! Whether an operation may be sent again.

use serde::Deserialize;

use super::headers::check_header_name;
use crate::lower::operation::Operations;
use crate::lower::operation::routes::Route;
use crate::model::Retry;
use crate::vocabulary::Annotation;

#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "expected `safe`, `never` or `{idempotency-key: HEADER}`"
)]
enum RetryNotes {
    Word(Safety),
    Keyed(Keyed),
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Safety {
    Safe,
    Never,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Keyed {
    idempotency_key: String,
}

impl<'a> Operations<'a, '_> {
    pub fn retry(&mut self, route: &Route<'a>) -> Retry {
        let report = &mut self.typer.report;
        match report.annotation(&route.operation.extensions, Annotation::Retry, &route.at) {
            Some(RetryNotes::Word(Safety::Safe)) => Retry::Safe,
            Some(RetryNotes::Word(Safety::Never)) => Retry::Never,
            Some(RetryNotes::Keyed(Keyed { idempotency_key })) => {
                let at = route.at.join(Annotation::Retry);
                check_header_name(&idempotency_key, &at, report);
                if self
                    .headers
                    .iter()
                    .any(|header| header.wire_name.eq_ignore_ascii_case(&idempotency_key))
                {
                    report.error(
                        &at,
                        "a header in `x-billing-headers` cannot also be the idempotency key",
                    );
                }
                Retry::Keyed(idempotency_key)
            }
            None if matches!(route.method, "GET" | "HEAD" | "OPTIONS") => Retry::Safe,
            None => Retry::Never,
        }
    }
}
