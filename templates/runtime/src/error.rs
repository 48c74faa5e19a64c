//! The one error of every call.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use reqwest::StatusCode;
use reqwest::header::HeaderMap;
use serde::de::DeserializeOwned;

use crate::Response;
use crate::api::Api;

/// Why a call failed, and whether it took effect all the same.
///
/// Check [`outcome`](Self::outcome) before making a write again. `Display` and `Debug` leave out
/// the raw reply, and any secret that the provider's message echoes.
#[derive(Clone)]
pub struct Error(pub(crate) Box<Details>);

#[derive(Clone)]
pub(crate) struct Details {
    pub kind: ErrorKind,
    pub outcome: Outcome,
    pub provider: Option<&'static str>,
    pub operation: Option<&'static str>,
    pub is_write: bool,
    pub is_transient: bool,
    /// Whether the same call, made again, cannot take effect a second time.
    pub is_repeatable: bool,
    /// Our own words.
    pub explanation: Option<String>,
    pub code: Option<String>,
    pub message: Option<String>,
    pub request_id: Option<String>,
    pub idempotency_key: Option<String>,
    pub retry_after: Option<Duration>,
    pub reply: Option<Response>,
    pub source: Option<Arc<dyn std::error::Error + Send + Sync>>,
}

/// What went wrong on the last attempt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The client is not set up: a missing variable, credential or environment, or a bad URL.
    Config,
    /// The request broke a limit or could not be written, and was not sent.
    InvalidRequest,
    /// No connection could be made.
    Connect,
    /// The reply did not arrive in time.
    Timeout,
    /// The connection was cut.
    Interrupted,
    /// The provider did not accept the credentials (401 or 403).
    Unauthorized,
    /// The provider asked for fewer requests.
    Throttled,
    /// The provider said no. Only [`Error::outcome`] says whether that proves anything.
    Refused,
    /// The provider failed (5xx).
    Server,
    /// The provider answered with a redirect, which is never followed.
    Redirected,
    /// The reply is not what the spec describes.
    UnreadableReply,
    /// The reply is over the client's size limit.
    ReplyTooLarge,
    /// The provider repeated a page, so the list may be incomplete.
    RepeatedPage,
    /// The provider has had this request, its key or its reference before. The earlier one may have
    /// been applied, so look the record up.
    Duplicate,
    /// A stream cannot vouch for the list: it changed meanwhile, or a reply promised more and gave
    /// no way to it.
    IncompleteList,
}

/// Whether a failed call took effect, over all of its attempts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Outcome {
    /// It did not: the request was never sent, or the API's own reply refused it. This says nothing
    /// of an earlier call, even one with the same idempotency key.
    NotApplied,
    /// It did: the provider said yes, and its reply could not be read. Do not make it again.
    Applied,
    /// It may have. Look the record up before making it again.
    Unknown,
}

impl Outcome {
    /// The outcome of two attempts together: a later refusal cannot clear an earlier doubt.
    pub(crate) fn and(self, later: Self) -> Self {
        match (self, later) {
            (Self::Applied, _) | (_, Self::Applied) => Self::Applied,
            (Self::Unknown, _) | (_, Self::Unknown) => Self::Unknown,
            (Self::NotApplied, Self::NotApplied) => Self::NotApplied,
        }
    }
}

impl Error {
    /// What went wrong on the last attempt.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Whether the call took effect.
    pub fn outcome(&self) -> Outcome {
        self.0.outcome
    }

    /// Whether making the same call again, later, may succeed and cannot take effect twice.
    ///
    /// That holds if the failure [is transient](Self::is_transient), and the call was not applied,
    /// is safe to repeat, or has an idempotency key that you gave it. A key that the client made
    /// does not count, as the next call would get another. It never holds for a write that was applied.
    pub fn is_retryable(&self) -> bool {
        self.is_transient()
            && match self.outcome() {
                Outcome::NotApplied => true,
                Outcome::Unknown => self.0.is_repeatable,
                Outcome::Applied => !self.0.is_write,
            }
    }

    /// Whether the cause may pass by itself, as an outage or throttling does. Unlike
    /// [`is_retryable`](Self::is_retryable), it does not say that a write is safe to make again.
    pub fn is_transient(&self) -> bool {
        self.0.is_transient
    }

    /// The name of the client's module, such as `"acme"` for an `acme::Client`.
    pub fn provider(&self) -> Option<&'static str> {
        self.0.provider
    }

    /// The call that failed, as `resource.method`.
    pub fn operation(&self) -> Option<&'static str> {
        self.0.operation
    }

    /// The reply's status, which may be 200 where a provider reports errors in the body.
    pub fn status(&self) -> Option<StatusCode> {
        self.0.reply.as_ref().map(Response::status)
    }

    /// The provider's error code.
    pub fn code(&self) -> Option<&str> {
        self.0.code.as_deref()
    }

    /// The provider's error message, with echoed secrets and card numbers redacted.
    pub fn message(&self) -> Option<&str> {
        self.0.message.as_deref()
    }

    /// The request id in the reply, or else the one that was sent.
    pub fn request_id(&self) -> Option<&str> {
        self.0.request_id.as_deref()
    }

    /// The idempotency key that was sent. If the call has an `idempotency_key` method, it is safe to
    /// make again with this key and the same body.
    pub fn idempotency_key(&self) -> Option<&str> {
        self.0.idempotency_key.as_deref()
    }

    /// How long the provider asked callers to wait.
    pub fn retry_after(&self) -> Option<Duration> {
        self.0.retry_after
    }

    /// The reply's headers.
    pub fn headers(&self) -> Option<&HeaderMap> {
        self.0.reply.as_ref().map(Response::headers)
    }

    /// The reply's body as far as it arrived. Nothing in it is redacted, so do not log it.
    pub fn body(&self) -> Option<&[u8]> {
        self.0.reply.as_ref().map(Response::body)
    }

    /// The reply's body as `T`, if it is one. Each call's documentation names its error types.
    pub fn typed_body<T: DeserializeOwned>(&self) -> Option<T> {
        self.0.reply.as_ref()?.json().ok()
    }

    pub(crate) fn new(kind: ErrorKind, outcome: Outcome) -> Self {
        use ErrorKind::{Connect, Interrupted, Server, Throttled, Timeout};

        Self(Box::new(Details {
            kind,
            outcome,
            provider: None,
            operation: None,
            is_write: false,
            is_transient: matches!(kind, Connect | Interrupted | Server | Throttled | Timeout),
            is_repeatable: false,
            explanation: None,
            code: None,
            message: None,
            request_id: None,
            idempotency_key: None,
            retry_after: None,
            reply: None,
            source: None,
        }))
    }

    pub(crate) fn config(explanation: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Config, Outcome::NotApplied).explained(explanation)
    }

    pub(crate) fn invalid(explanation: impl fmt::Display) -> Self {
        Self::new(ErrorKind::InvalidRequest, Outcome::NotApplied).explained(explanation)
    }

    pub(crate) fn of(mut self, api: &Api) -> Self {
        self.0.provider = Some(api.name);
        self
    }

    pub(crate) fn explained(mut self, explanation: impl fmt::Display) -> Self {
        self.0.explanation = Some(explanation.to_string());
        self
    }

    pub(crate) fn with_reply(mut self, reply: Response) -> Self {
        self.0.reply = Some(reply);
        self
    }

    /// The URL is dropped because its query may hold a key.
    pub(crate) fn caused_by(mut self, source: reqwest::Error) -> Self {
        self.0.source = Some(Arc::new(source.without_url()));
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.provider(), self.operation()) {
            (Some(provider), Some(operation)) => write!(f, "{provider}.{operation}: ")?,
            (Some(name), None) | (None, Some(name)) => write!(f, "{name}: ")?,
            (None, None) => {}
        }
        f.write_str(match self.kind() {
            ErrorKind::Config => "the client is not set up",
            ErrorKind::InvalidRequest => "the request was not sent",
            ErrorKind::Connect => "could not connect",
            ErrorKind::Timeout => "timed out",
            ErrorKind::Interrupted => "the connection was cut",
            ErrorKind::Unauthorized => "not authorized",
            ErrorKind::Throttled => "throttled",
            ErrorKind::Refused => "refused",
            ErrorKind::Server => "the provider failed",
            ErrorKind::Redirected => "redirected",
            ErrorKind::UnreadableReply => "could not read the reply",
            ErrorKind::ReplyTooLarge => "the reply is too large",
            ErrorKind::RepeatedPage => "the provider repeated a page",
            ErrorKind::Duplicate => "already received",
            ErrorKind::IncompleteList => "the list may be incomplete",
        })?;
        if let Some(status) = self.status() {
            write!(f, " (HTTP {})", status.as_u16())?;
        }
        for part in [&self.0.explanation, &self.0.code, &self.0.message]
            .into_iter()
            .flatten()
        {
            write!(f, ": {part}")?;
        }
        f.write_str(match self.outcome() {
            _ if !self.0.is_write => "",
            Outcome::NotApplied => "",
            Outcome::Applied => "; the call was applied",
            Outcome::Unknown if self.kind() == ErrorKind::Duplicate => {
                "; the earlier call may have been applied"
            }
            Outcome::Unknown => "; the call may have been applied",
        })
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let details = &*self.0;
        let mut error = f.debug_struct("Error");
        error
            .field("kind", &details.kind)
            .field("outcome", &details.outcome);
        if let Some(status) = self.status() {
            error.field("status", &status);
        }
        let texts = [
            ("provider", details.provider),
            ("operation", details.operation),
            ("explanation", details.explanation.as_deref()),
            ("code", self.code()),
            ("message", self.message()),
            ("request_id", self.request_id()),
            ("idempotency_key", self.idempotency_key()),
        ];
        for (name, text) in texts {
            if let Some(text) = text {
                error.field(name, &text);
            }
        }
        if let Some(source) = &details.source {
            error.field("source", source);
        }
        error.finish_non_exhaustive()
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source.as_deref().map(|source| source as _)
    }
}
