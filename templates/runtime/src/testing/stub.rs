//! Setting what one operation answers, and reading what it received.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;
use std::time::Duration;

use super::Request;
use super::reply::{Author, Content, Reply};
use super::server::{Answer, Responder};
use crate::api::Endpoint;
use crate::wire::Wire;

/// Longer than any client waits.
const STALL: Duration = Duration::from_secs(24 * 3600);

/// A way for the provider to fail, whatever the request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// No reply comes, so the attempt takes the client's whole timeout.
    Timeout,
    /// Status 500. For another, use [`Stub::fail`].
    ServerError,
    /// Status 429, with no wait asked for.
    Throttled,
    /// Status 429, with this wait asked for, rounded up to whole seconds.
    ThrottledFor(Duration),
}

/// The mock's side of the call `E`. Get it from [`Mock::on`](super::Mock::on).
///
/// An answer stands until another replaces it, unless [`once`](Self::once) or
/// [`times`](Self::times) comes before it. Answers limited in that way are played first, in the order
/// in which they were set. Each attempt takes one, so a retry takes the next.
#[must_use = "it does nothing until an answer is set"]
pub struct Stub<'a, E> {
    responder: &'a Responder,
    times: Option<usize>,
    call: PhantomData<fn() -> E>,
}

impl<'a, E: Endpoint + 'static> Stub<'a, E> {
    pub(super) fn new(responder: &'a Responder) -> Self {
        Self {
            responder,
            times: None,
            call: PhantomData,
        }
    }

    /// Limits the answer that follows to one request.
    pub fn once(self) -> Self {
        self.times(1)
    }

    /// Limits the answer that follows to this many requests.
    pub fn times(mut self, requests: usize) -> Self {
        self.times = Some(requests);
        self
    }

    /// Succeeds with this value, in the provider's envelope if it has one.
    ///
    /// For a paged operation, a standing reply is the whole list, and each request gets the page of
    /// it that it asks for. A reply limited by `once` or `times` is one page, sent as it is.
    ///
    /// # Panics
    ///
    /// If the value cannot be written as a reply. The message names the field.
    #[track_caller]
    pub fn reply(self, value: E::Output) {
        let reply = write(self.author(), &value);
        self.set(match self.times {
            Some(_) => Answer::Exact(reply),
            None => Answer::Whole(reply),
        });
    }

    /// Succeeds with a value made from each request.
    ///
    /// The function runs on the server's thread. If it panics, the connection is cut.
    pub fn reply_with(self, reply: impl Fn(&Request<E>) -> E::Output + Send + Sync + 'static) {
        let author = self.author();
        self.set(Answer::Computed(Arc::new(move |received| {
            write(author, &reply(&Request::new(received)))
        })));
    }

    /// Fails with an error in the provider's format. The code is left out if it is empty, or if the
    /// provider's errors have none.
    ///
    /// # Panics
    ///
    /// If the status is not from 300 to 599. A 2xx is allowed where errors come in an envelope.
    #[track_caller]
    pub fn fail(self, status: u16, code: &str, message: &str) {
        let author = self.author();
        let has_envelope = author.envelope().is_some() && status != 204;
        let lowest = if has_envelope { 200 } else { 300 };
        assert!(
            (lowest..600).contains(&status),
            "status {status} cannot be an error of {}",
            E::OPERATION.name
        );
        self.set(Answer::Exact(author.failure(status, code, message)));
    }

    /// Fails in a way that is no fault of the request.
    pub fn inject(self, fault: Fault) {
        self.set(Answer::Exact(fault.reply(self.author())));
    }

    /// Goes back to the default reply, and forgets the requests.
    pub fn reset(self) {
        drop(self.responder.script(E::OPERATION, std::mem::take));
    }

    /// Every request so far, oldest first. Retries and refused requests are among them.
    #[must_use]
    pub fn requests(self) -> Vec<Request<E>> {
        let received = (self.responder).script(E::OPERATION, |script| script.received.clone());
        received.into_iter().map(Request::new).collect()
    }

    fn author(self) -> Author {
        self.responder.author(E::OPERATION)
    }

    fn set(self, answer: Answer) {
        (self.responder).script(E::OPERATION, |script| match self.times {
            None => script.standing = Some(answer),
            Some(0) => {}
            Some(times) => script.queue.push_back((answer, times)),
        });
    }
}

#[track_caller]
fn write(author: Author, value: &dyn Wire) -> Reply {
    match author.output(value) {
        Ok(reply) => reply,
        Err(fault) => panic!("bad reply to {}: {fault}", author.route.operation.name),
    }
}

impl Fault {
    fn reply(self, author: Author) -> Reply {
        let errors = &author.api.errors;
        match self {
            Self::Timeout => Reply {
                delay: Some(STALL),
                ..Reply::new(504, Content::Empty)
            },
            Self::ServerError => author.failure(500, "SERVER_ERROR", "an injected failure"),
            Self::Throttled => {
                let code = errors.throttle_codes.first().unwrap_or(&"THROTTLED");
                author.failure(429, code, "too many requests")
            }
            Self::ThrottledFor(wait) => {
                let header = errors.retry_after_header.unwrap_or("retry-after");
                Reply {
                    headers: vec![(header, wait.as_secs_f64().ceil().to_string())],
                    ..Self::Throttled.reply(author)
                }
            }
        }
    }
}

impl<E> Clone for Stub<'_, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<E> Copy for Stub<'_, E> {}

impl<E: Endpoint> fmt::Debug for Stub<'_, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stub")
            .field("operation", &E::OPERATION.name)
            .field("times", &self.times)
            .finish()
    }
}
