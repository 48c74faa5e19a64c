//! The `testing` feature, used as a user's tests would use it.

mod auth;
mod defaults;
mod examples;
mod faults;
mod replies;
mod requests;
mod strict;
mod webhooks;

/// Every item of a stream, which must end without an error.
macro_rules! collect {
    ($stream:expr) => {{
        let (mut stream, mut items) = ($stream, Vec::new());
        while let Some(item) = stream.try_next().await.unwrap() {
            items.push(item);
        }
        items
    }};
}

pub(crate) use collect;
