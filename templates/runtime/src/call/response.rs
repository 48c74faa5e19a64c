//! A reply with its status, headers and raw body.

use std::fmt;

use bytes::Bytes;
use reqwest::StatusCode;
use reqwest::header::HeaderMap;
use serde::de::DeserializeOwned;

use crate::wire::{Masked, Wire};
use crate::{Error, ErrorKind, Outcome};

/// A call's value, with the status, headers and raw body that it came in.
#[derive(Clone)]
pub struct Response<T = ()> {
    value: T,
    status: StatusCode,
    headers: HeaderMap,
    pub(super) body: Bytes,
}

impl<T> Response<T> {
    /// The typed value.
    pub fn value(&self) -> &T {
        &self.value
    }

    /// The typed value, without the rest.
    pub fn into_value(self) -> T {
        self.value
    }

    /// The HTTP status.
    pub fn status(&self) -> StatusCode {
        self.status
    }

    /// The headers.
    pub fn headers(&self) -> &HeaderMap {
        &self.headers
    }

    /// The body as it arrived, with any fields that the spec does not list.
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    /// The whole body as any type, such as `serde_json::Value`.
    ///
    /// # Errors
    ///
    /// If the body is not a `U`. The outcome is [`Outcome::Applied`].
    pub fn json<U: DeserializeOwned>(&self) -> Result<U, Error> {
        serde_json::from_slice(self.json_text()).map_err(|error| {
            // serde's own message quotes the value, which may be a secret.
            let (name, line, column) = (std::any::type_name::<U>(), error.line(), error.column());
            Error::new(ErrorKind::UnreadableReply, Outcome::Applied)
                .explained(format!("not a `{name}` at line {line} column {column}"))
                .with_reply(Response::new(
                    self.status,
                    self.headers.clone(),
                    self.body.clone(),
                ))
        })
    }

    /// The body without the byte-order mark that some servers put before JSON.
    pub(super) fn json_text(&self) -> &[u8] {
        self.body
            .strip_prefix("\u{feff}".as_bytes())
            .unwrap_or(&self.body)
    }
}

impl Response {
    pub(super) fn new(status: StatusCode, headers: HeaderMap, body: Bytes) -> Self {
        Self {
            value: (),
            status,
            headers,
            body,
        }
    }

    pub(super) fn with_value<T>(self, value: T) -> Response<T> {
        Response {
            value,
            status: self.status,
            headers: self.headers,
            body: self.body,
        }
    }

    /// A header's text, unless it is blank.
    pub(super) fn header(&self, name: &str) -> Option<&str> {
        let text = self.headers.get(name)?.to_str().ok()?.trim();
        Some(text).filter(|text| !text.is_empty())
    }
}

/// Leaves out the headers and the raw body, which may hold secrets.
impl<T: Wire> fmt::Debug for Response<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Response")
            .field("status", &self.status)
            .field("value", &Masked(&self.value))
            .finish_non_exhaustive()
    }
}
