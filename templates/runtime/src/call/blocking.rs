//! The same calls, for code that is not async.

use std::sync::{Mutex, PoisonError, mpsc};

use tokio::runtime::{Builder, Runtime};
use tracing::Instrument as _;
use tracing::instrument::WithSubscriber as _;

use super::ItemStream;
use super::future::Sending;
use super::reply::Reply;
use crate::wire::Wire;
use crate::{Error, ErrorKind, Outcome};

/// Runs a call on one background thread, which keeps pooled connections alive between calls.
/// Unlike `block_on`, waiting on a channel does not panic inside another runtime.
pub(super) fn wait(sending: Sending) -> Result<Reply, Error> {
    let (sender, receiver) = mpsc::sync_channel(1);
    let task = async move { drop(sender.send(sending.await)) };
    runtime()?.spawn(task.in_current_span().with_current_subscriber());
    receiver.recv().unwrap_or_else(|_| {
        let error = Error::new(ErrorKind::Interrupted, Outcome::Unknown);
        Err(error.explained("the call's task panicked"))
    })
}

/// This process's runtime. A forked child starts its own, as its parent's thread is not copied.
fn runtime() -> Result<&'static Runtime, Error> {
    static STARTED: Mutex<Option<(u32, &Runtime)>> = Mutex::new(None);
    let mut started = STARTED.lock().unwrap_or_else(PoisonError::into_inner);
    let process = std::process::id();
    if let Some((_, runtime)) = started.filter(|&(owner, _)| owner == process) {
        return Ok(runtime);
    }
    let runtime = Builder::new_multi_thread()
        .worker_threads(1)
        .enable_all()
        .build()
        .map_err(|error| Error::config(format!("could not start a thread: {error}")))?;
    Ok(started.insert((process, Box::leak(Box::new(runtime)))).1)
}

/// The items of a paged list, for code that is not async. See [`ItemStream::blocking`].
#[derive(Debug)]
#[must_use = "nothing is fetched until an item is asked for"]
pub struct ItemIter<T>(pub(super) ItemStream<T>);

impl<T: Wire> Iterator for ItemIter<T> {
    type Item = Result<T, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next_blocking()
    }
}
