//! A call in flight.

use std::fmt;
use std::pin::Pin;
use std::sync::{Mutex, PoisonError};
use std::task::{Context, Poll};

use super::reply::Reply;
use super::{Call, Response};
use crate::Error;
use crate::wire::Wire;

type Attempts = Pin<Box<dyn Future<Output = Result<Reply, Error>> + Send>>;

/// A call up to its accepted reply. The mutex is never locked: it only makes the future `Sync`.
pub struct Sending(Mutex<Attempts>);

impl Sending {
    pub(super) fn new(
        attempts: impl Future<Output = Result<Reply, Error>> + Send + 'static,
    ) -> Self {
        Self(Mutex::new(Box::pin(attempts)))
    }
}

impl Future for Sending {
    type Output = Result<Reply, Error>;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        let attempts = self.0.get_mut().unwrap_or_else(PoisonError::into_inner);
        attempts.as_mut().poll(context)
    }
}

/// The future of a call, which gives `T`.
///
/// Dropping it part-way leaves a write's outcome unknown. Prefer the call's own `timeout`.
#[must_use = "a call does nothing until it is awaited"]
pub struct CallFuture<T> {
    sending: Sending,
    finish: fn(Reply) -> Result<T, Error>,
}

impl<T: Wire> CallFuture<T> {
    #[doc(hidden)]
    pub fn of_value(call: Call) -> Self {
        Self {
            sending: Sending::new(call.traced()),
            finish: |reply| Ok(typed(reply)?.into_value()),
        }
    }
}

impl<T: Wire> CallFuture<Response<T>> {
    #[doc(hidden)]
    pub fn of_response(call: Call) -> Self {
        Self {
            sending: Sending::new(call.traced()),
            finish: typed,
        }
    }
}

fn typed<T: Wire>(reply: Reply) -> Result<Response<T>, Error> {
    let mut value = T::blank();
    Ok(reply.read_into(&mut value)?.with_value(value))
}

#[cfg(feature = "blocking")]
impl<T> CallFuture<T> {
    /// Makes the call from code that is not async, and waits for it.
    ///
    /// # Errors
    ///
    /// As awaiting it would.
    pub fn blocking(self) -> Result<T, Error> {
        super::blocking::wait(self.sending).and_then(self.finish)
    }
}

impl<T> Future for CallFuture<T> {
    type Output = Result<T, Error>;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        Pin::new(&mut self.sending)
            .poll(context)
            .map(|reply| reply.and_then(self.finish))
    }
}

impl<T> fmt::Debug for CallFuture<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CallFuture").finish_non_exhaustive()
    }
}
