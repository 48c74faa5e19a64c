//! The same calls, for code that is not async.

use std::sync::{OnceLock, mpsc};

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
    static RUNTIME: OnceLock<std::io::Result<Runtime>> = OnceLock::new();
    let runtime = RUNTIME.get_or_init(|| {
        Builder::new_multi_thread()
            .worker_threads(1)
            .enable_all()
            .build()
    });
    let runtime = runtime
        .as_ref()
        .map_err(|error| Error::config(format!("could not start a thread: {error}")))?;

    let (sender, receiver) = mpsc::sync_channel(1);
    let task = async move { drop(sender.send(sending.await)) };
    runtime.spawn(task.in_current_span().with_current_subscriber());
    receiver
        .recv()
        .unwrap_or_else(|_| Err(Error::new(ErrorKind::Interrupted, Outcome::Unknown)))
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
