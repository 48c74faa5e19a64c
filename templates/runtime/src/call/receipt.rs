//! What identifies a call, for any error that it ends in.

use tracing::{Span, field};

use super::Response;
use super::key::Key;
use crate::Error;
use crate::api::{Api, Operation, Retry};
use crate::json_path::text_at;

const REQUEST_ID_HEADERS: [&str; 2] = ["x-request-id", "request-id"];

pub struct Receipt {
    pub api: &'static Api,
    pub operation: &'static Operation,
    pub retry: Retry,
    /// The one that was sent.
    pub request_id: Option<String>,
    pub key: Option<Key>,
    /// The reply's media type, if the caller chose one.
    pub asked_for: Option<String>,
    /// Kept, since `Span::current()` is the caller's own span when ours is filtered out.
    pub span: Span,
}

impl Receipt {
    /// Makes `error` the one that the call ends in.
    pub fn stamp(&self, mut error: Error) -> Error {
        let details = &mut *error.0;
        let answered = details.reply.as_ref().and_then(|reply| self.id_in(reply));
        details.provider = Some(self.api.name);
        details.operation = Some(self.operation.name);
        details.request_id = answered
            .or(details.request_id.take())
            .or_else(|| self.request_id.clone());
        details.idempotency_key = self.key.as_ref().map(|key| key.text.clone());
        details.is_write = self.retry != Retry::Read;
        details.is_repeatable = match self.retry {
            Retry::Never => false,
            Retry::Read | Retry::Safe => true,
            Retry::Keyed(_) | Retry::KeyedInBody(_) => {
                self.key.as_ref().is_some_and(|key| key.is_callers)
            }
        };
        self.span.record("error_kind", field::debug(details.kind));
        error
    }

    fn id_in(&self, reply: &Response) -> Option<String> {
        let mut names = REQUEST_ID_HEADERS.iter();
        let in_header = names.find_map(|name| reply.header(name));
        match (in_header, self.api.errors.request_id) {
            (Some(id), _) => Some(id.to_owned()),
            (None, []) => None,
            (None, paths) => text_at(&serde_json::from_slice(reply.json_text()).ok()?, paths),
        }
    }
}
