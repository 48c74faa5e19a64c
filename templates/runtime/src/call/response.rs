//! A reply with its status, headers and raw body.

use std::borrow::Cow;
use std::fmt;

use bytes::Bytes;
use reqwest::StatusCode;
use reqwest::header::{CONTENT_TYPE, HeaderMap};
use serde::de::{DeserializeOwned, IgnoredAny};

use super::{coding, media};
use crate::wire::{Fault, Masked, Wire};
use crate::{Error, ErrorKind, Outcome};

/// A call's value, with the status, headers and raw body that it came in.
#[derive(Clone)]
pub struct Response<T = ()> {
    value: T,
    status: StatusCode,
    headers: HeaderMap,
    pub(super) body: Bytes,
    /// The body in UTF-8, if it came in another charset.
    transcoded: Option<Bytes>,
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

    /// The body as it arrived, once decompressed, with any fields that the spec does not list.
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    /// The body as text, read in the charset that its `Content-Type` names, or else as UTF-8.
    ///
    /// # Errors
    ///
    /// If the body is not text in that charset. The outcome is [`Outcome::Applied`].
    pub fn text(&self) -> Result<Cow<'_, str>, Error> {
        self.decoded()
            .map_err(|fault| self.unreadable(Outcome::Applied, fault))
    }

    /// The whole body as any type, such as `serde_json::Value`.
    ///
    /// # Errors
    ///
    /// If the body is not a `U`. The outcome is [`Outcome::Applied`] if it is other JSON or is empty.
    /// Otherwise it is [`Outcome::Unknown`], as a gateway may have answered in the API's place.
    pub fn json<U: DeserializeOwned>(&self) -> Result<U, Error> {
        let text = self.json_text();
        serde_json::from_slice(text).map_err(|error| {
            let outcome = match serde_json::from_slice(text) {
                Err(_) if !text.is_empty() => Outcome::Unknown,
                Ok(IgnoredAny) | Err(_) => Outcome::Applied,
            };
            // serde's own message quotes the value, which may be a secret.
            let (name, line, column) = (std::any::type_name::<U>(), error.line(), error.column());
            self.unreadable(
                outcome,
                format!("not a `{name}` at line {line} column {column}"),
            )
        })
    }

    fn unreadable(&self, outcome: Outcome, explanation: impl fmt::Display) -> Error {
        let reply = Response::new(self.status, self.headers.clone(), self.body.clone());
        let error = Error::new(ErrorKind::UnreadableReply, outcome);
        error.explained(explanation).with_reply(reply)
    }

    /// The `Content-Type`, which is empty if there is none.
    pub(super) fn media_type(&self) -> &str {
        media_type(&self.headers)
    }

    pub(super) fn decoded(&self) -> Result<Cow<'_, str>, Fault> {
        coding::check_plain(&self.headers)?;
        media::decode(&self.body, self.media_type())
    }

    /// The body in UTF-8, without the byte-order mark that some servers put before JSON.
    pub(super) fn json_text(&self) -> &[u8] {
        let text = self.transcoded.as_ref().unwrap_or(&self.body);
        text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text)
    }
}

impl Response {
    pub(super) fn new(status: StatusCode, headers: HeaderMap, body: Bytes) -> Self {
        let transcoded = media::json_to_utf8(&body, media_type(&headers)).map(Bytes::from);
        Self {
            value: (),
            status,
            headers,
            body,
            transcoded,
        }
    }

    pub(super) fn with_value<T>(self, value: T) -> Response<T> {
        Response {
            value,
            status: self.status,
            headers: self.headers,
            body: self.body,
            transcoded: self.transcoded,
        }
    }

    /// A header's text, unless it is blank.
    pub(super) fn header(&self, name: &str) -> Option<&str> {
        let text = self.headers.get(name)?.to_str().ok()?.trim();
        Some(text).filter(|text| !text.is_empty())
    }
}

fn media_type(headers: &HeaderMap) -> &str {
    let value = headers.get(CONTENT_TYPE).and_then(|it| it.to_str().ok());
    value.unwrap_or_default()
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
