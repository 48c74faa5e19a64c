//! What the hook of a client sees.

use std::time::Duration;

use reqwest::StatusCode;

use crate::{ErrorKind, Outcome};

/// One request and what came of it, for metrics. It holds no argument, header or body.
///
/// See [`ClientBuilder::on_attempt`](crate::ClientBuilder::on_attempt).
#[derive(Clone, Copy, Debug)]
pub struct Attempt {
    pub(crate) provider: &'static str,
    pub(crate) operation: &'static str,
    pub(crate) number: u32,
    pub(crate) status: Option<StatusCode>,
    pub(crate) duration: Duration,
    pub(crate) outcome: Outcome,
    pub(crate) error_kind: Option<ErrorKind>,
}

impl Attempt {
    /// The name of the client's module.
    pub fn provider(&self) -> &'static str {
        self.provider
    }

    /// `resource.method`; `request` for a raw request; `token` for the fetch of an access token.
    pub fn operation(&self) -> &'static str {
        self.operation
    }

    /// Which attempt of its call this is, counting from 1.
    pub fn number(&self) -> u32 {
        self.number
    }

    /// The reply's status, if one arrived.
    pub fn status(&self) -> Option<StatusCode> {
        self.status
    }

    /// The time from connecting to the reply's last byte, or to the failure.
    pub fn duration(&self) -> Duration {
        self.duration
    }

    /// The outcome of this attempt alone. It is [`Outcome::Applied`] if the provider said yes.
    pub fn outcome(&self) -> Outcome {
        self.outcome
    }

    /// What went wrong, or `None` if the provider said yes and its whole reply arrived.
    pub fn error_kind(&self) -> Option<ErrorKind> {
        self.error_kind
    }
}
