//! Requests to endpoints that no spec lists.

use bytes::Bytes;
use reqwest::Method;
use serde::Serialize;

use super::parameter::{Argument, Place};
use super::request::Payload;
use super::{Call, CallFuture, Response, call_options, finite, target};
use crate::Error;
use crate::api::{Body, Operation, Retry, Returns};
use crate::client::Transport;
use crate::wire::{Field, Node};

static RAW: Operation = Operation {
    body: Body::Json("application/json"),
    other_bodies: &[Body::Verbatim("*/*")],
    returns: Returns::Nothing,
    ..Operation::new("request", "GET", "")
};

/// A request through the client's auth, retries and error handling. Start from `Client::request`.
///
/// GET, HEAD and OPTIONS are retried as reads. Anything else is not sent again once it may have
/// been applied, unless you say that it is safe.
#[derive(Clone, Debug)]
#[must_use = "a call does nothing until it is awaited"]
pub struct RawCall(Call);

impl RawCall {
    #[doc(hidden)]
    pub fn new(transport: &Transport, method: Method, path: &str) -> Self {
        let mut call = Call::new(transport, &RAW);
        if [Method::GET, Method::HEAD, Method::OPTIONS].contains(&method) {
            call.request.retry = Retry::Read;
        }
        call.request.method = method;
        match target::check_raw_path(path) {
            Ok(()) => call.request.raw_path = Some(path.to_owned()),
            Err(fault) => call = call.fail(Error::invalid(fault)),
        }
        Self(call)
    }

    /// Adds a query parameter, percent-encoded.
    pub fn query(mut self, name: &str, value: impl std::fmt::Display) -> Self {
        let mut argument =
            Argument::new(Place::Query, &Field::PLAIN, Node::Text(value.to_string()));
        argument.name = name.to_owned().into();
        self.0.request.arguments.push(argument);
        self
    }

    /// Sets the JSON body. If it holds a NaN or an infinity, the call fails unsent.
    pub fn json(mut self, body: &(impl Serialize + ?Sized)) -> Self {
        match finite::to_json(body) {
            Ok(body) => {
                self.0.request.payload = Some(Payload::Value(Node::from(&body)));
                self.0.request.content_type = None;
                self
            }
            Err(error) => Self(self.0.fail(Error::invalid(error))),
        }
    }

    /// Sets a body of any media type, which is sent as it is.
    pub fn body(self, media_type: &str, body: impl Into<Bytes>) -> Self {
        Self(self.0.bytes_body(body.into()).content_type(media_type))
    }

    /// Declares that making this request twice does no harm, so it is retried as a read is.
    pub fn retry_safe(mut self) -> Self {
        if self.0.request.retry == Retry::Never {
            self.0.request.retry = Retry::Safe;
        }
        self
    }

    /// Sends this key, and retries with it. The call fails unsent if the provider honours no key.
    pub fn idempotency_key(mut self, key: &str) -> Self {
        if let Some(header) = self.0.transport.api.idempotency_header {
            self.0.request.retry = Retry::Keyed(header);
        }
        Self(self.0.idempotency_key(key))
    }

    call_options!();

    /// Makes the call from code that is not async, and waits for it.
    ///
    /// # Errors
    ///
    /// As awaiting it would.
    #[cfg(feature = "blocking")]
    pub fn blocking(self) -> Result<Response, Error> {
        self.into_future().blocking()
    }
}

impl IntoFuture for RawCall {
    type Output = Result<Response, Error>;
    type IntoFuture = CallFuture<Response>;

    fn into_future(self) -> Self::IntoFuture {
        CallFuture::of_response(self.0)
    }
}
