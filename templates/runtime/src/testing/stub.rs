//! Setting what one operation answers, and reading what it received.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;
use std::time::Duration;

use super::reply::{Author, Content, Reply};
use super::script::{Answer, Script, Term};
use super::server::Responder;
use super::{Refusal, Request};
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
    term: Term,
    call: PhantomData<fn() -> E>,
}

impl<'a, E: Endpoint + 'static> Stub<'a, E> {
    pub(super) fn new(responder: &'a Responder) -> Self {
        Self {
            responder,
            term: Term::Standing,
            call: PhantomData,
        }
    }

    /// Limits the answer that follows to one request.
    pub fn once(self) -> Self {
        self.times(1)
    }

    /// Limits the answer that follows to this many requests.
    pub fn times(mut self, requests: usize) -> Self {
        self.term = Term::Times(requests);
        self
    }

    /// Makes the answer that follows the operation's default, in place of the example. Any other
    /// answer comes before it, and [`reset`](Self::reset) goes back to it.
    pub fn by_default(mut self) -> Self {
        self.term = Term::Default;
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
        self.set(match self.term {
            Term::Times(_) => Answer::Exact(reply),
            Term::Standing | Term::Default => Answer::Whole(reply),
        });
    }

    /// Succeeds with a value made from each request.
    ///
    /// The function runs on the server's thread. If it panics, the connection is cut.
    pub fn reply_with(self, reply: impl Fn(&Request<E>) -> E::Output + Send + Sync + 'static) {
        self.try_reply_with(move |request| Ok(reply(request)));
    }

    /// Succeeds or fails, as the function decides for each request.
    ///
    /// It runs on the server's thread. If it panics, or gives a status that [`fail`](Self::fail)
    /// would not take, the connection is cut.
    pub fn try_reply_with(
        self,
        reply: impl Fn(&Request<E>) -> Result<E::Output, Refusal> + Send + Sync + 'static,
    ) {
        let author = self.author();
        self.set(Answer::Computed(Arc::new(move |received| {
            match reply(&Request::new(received)) {
                Ok(value) => write(author, &value),
                Err(refusal) => refuse(author, &refusal),
            }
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
        let refusal = Refusal::new(status, code, message);
        self.set(Answer::Exact(refuse(self.author(), &refusal)));
    }

    /// Fails in a way that is no fault of the request.
    pub fn inject(self, fault: Fault) {
        self.set(Answer::Fault(fault.reply(self.author())));
    }

    /// Fails after the write: the operation answers as it would have, and that answer is lost.
    ///
    /// These faults have a queue of their own, so `once().inject_after(..)` loses the next answer,
    /// whichever that is.
    pub fn inject_after(self, fault: Fault) {
        let reply = fault.reply(self.author());
        (self.responder).script(E::OPERATION, |script| {
            script.late_faults.set(reply, self.term)
        });
    }

    /// Goes back to the default reply, and forgets the requests.
    pub fn reset(self) {
        self.responder.script(E::OPERATION, Script::reset);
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
        (self.responder).script(E::OPERATION, |script| script.answers.set(answer, self.term));
    }
}

#[track_caller]
fn write(author: Author, value: &dyn Wire) -> Reply {
    match author.output(value) {
        Ok(reply) => reply,
        Err(fault) => panic!("bad reply to {}: {fault}", author.route.operation.name),
    }
}

#[track_caller]
fn refuse(author: Author, refusal: &Refusal) -> Reply {
    let status = refusal.status;
    let has_envelope = author.envelope().is_some() && status != 204;
    let lowest = if has_envelope { 200 } else { 300 };
    assert!(
        (lowest..600).contains(&status),
        "status {status} cannot be an error of {}",
        author.route.operation.name
    );
    refusal.reply(author)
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
            .field("term", &self.term)
            .finish()
    }
}
