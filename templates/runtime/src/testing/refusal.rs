//! Errors before they are put into a provider's format: a test's own, and the mock's.

use std::fmt;

use serde_json::Value;

use super::reply::{self, Author, Content, Reply};
use crate::api::{Api, Envelope};

/// An error to answer with. The mock puts its parts where the provider's errors have them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    pub(super) status: u16,
    code: String,
    message: String,
    details: Vec<(String, Value)>,
}

impl Refusal {
    /// The code is left out if it is empty, or if the provider's errors have none.
    pub fn new(status: u16, code: impl Into<String>, message: impl Into<String>) -> Self {
        Self {
            status,
            code: code.into(),
            message: message.into(),
            details: Vec::new(),
        }
    }

    /// Adds a member to the error's body, at a dotted path such as `error.field`.
    #[must_use]
    pub fn detail(mut self, path: impl Into<String>, value: impl Into<Value>) -> Self {
        self.details.push((path.into(), value.into()));
        self
    }

    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// The provider's code, or nothing.
    pub fn code(&self) -> &str {
        &self.code
    }

    /// The cause in words.
    pub fn message(&self) -> &str {
        &self.message
    }

    pub(super) fn reply(&self, author: Author) -> Reply {
        self.reply_in(author.api, author.envelope())
    }

    pub(super) fn reply_in(&self, api: &Api, envelope: Option<&Envelope>) -> Reply {
        let mut reply = reply::failure(api, envelope, self.status, &self.code, &self.message);
        if let Content::Json(body) = &mut reply.content {
            for (path, value) in &self.details {
                reply::put(body, path, value.clone());
            }
        }
        reply
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Refusal {}

/// Why the mock itself refuses a request. A field is named by its path, as in `items[0].amount`.
///
/// [`Mock::refuse_with`](super::Mock::refuse_with) turns each into a provider's own error.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objection {
    /// The credentials are not the mock's.
    Unauthorized,
    /// The spec lists no such method and path.
    UnknownRoute(String),
    /// This operation has no answer, and examples are switched off.
    Unanswered(&'static str),
    /// This required field is absent.
    Missing(String),
    /// The spec does not declare this field.
    Undeclared(String),
    /// A value has the wrong type, breaks a limit, or is not in its enum.
    Invalid {
        /// Empty for the body as a whole.
        field: String,
        /// What is wrong, as in "must be at least 1".
        problem: String,
    },
    /// The idempotency key was used before, for another request.
    KeyReused,
}

impl fmt::Display for Objection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unauthorized => {
                f.write_str("the mock accepts only its own credentials: see `testing::credentials`")
            }
            Self::UnknownRoute(route) => write!(f, "the spec lists no `{route}`"),
            Self::Unanswered(operation) => write!(f, "`{operation}` has no answer"),
            Self::Missing(field) => write!(f, "`{field}` is required"),
            Self::Undeclared(field) => write!(f, "`{field}` is not in the spec"),
            Self::Invalid { field, problem } if field.is_empty() => {
                write!(f, "the body: {problem}")
            }
            Self::Invalid { field, problem } => write!(f, "`{field}`: {problem}"),
            Self::KeyReused => f.write_str("the idempotency key was used for another request"),
        }
    }
}

impl std::error::Error for Objection {}

/// The usual HTTP status, with a code of the mock's own.
impl From<Objection> for Refusal {
    fn from(objection: Objection) -> Self {
        let (status, code) = match objection {
            Objection::Unauthorized => (401, "UNAUTHORIZED"),
            Objection::UnknownRoute(_) => (404, "NOT_FOUND"),
            Objection::Unanswered(_) => (501, "NOT_IMPLEMENTED"),
            Objection::Missing(_) | Objection::Undeclared(_) | Objection::Invalid { .. } => {
                (400, "INVALID_REQUEST")
            }
            Objection::KeyReused => (409, "KEY_REUSED"),
        };
        Self::new(status, code, objection.to_string())
    }
}
