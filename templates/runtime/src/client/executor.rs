//! Which runtime a call runs on.

use tokio::runtime::{self, Handle};

use crate::Error;

/// A tokio runtime. A call must not wait for the tasks of another, which nothing may be driving.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Executor {
    /// A forked child has its parent's runtimes, but none of their threads.
    pub process: u32,
    runtime: runtime::Id,
}

impl Executor {
    pub fn current() -> Result<Self, Error> {
        let handle = Handle::try_current().map_err(|_| {
            Error::config("await the call on a tokio runtime, or use `.blocking()`")
        })?;
        Ok(Self {
            process: std::process::id(),
            runtime: handle.id(),
        })
    }
}
