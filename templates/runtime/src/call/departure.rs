//! Proof that a request never left. reqwest does not say how far one got, but its body can tell.

use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll};

use bytes::Bytes;
use http_body::{Body, Frame, SizeHint};

/// Whether a connection has taken a request up.
pub struct Departure(Arc<AtomicBool>);

impl Departure {
    /// Wraps the request's body. reqwest cannot copy it then, so no policy can send it again.
    pub fn watch(request: &mut reqwest::Request) -> Self {
        let is_taken_up = Arc::default();
        let watched = Watched {
            body: request.body_mut().take().unwrap_or_default(),
            is_taken_up: Arc::clone(&is_taken_up),
        };
        *request.body_mut() = Some(reqwest::Body::wrap(watched));
        Self(is_taken_up)
    }

    pub fn has_happened(&self) -> bool {
        self.0.load(Ordering::SeqCst)
    }

    /// Whether the body was dropped untouched. While anything holds it, it may yet be sent.
    pub fn never_happened(self) -> bool {
        Arc::into_inner(self.0).is_some_and(|is_taken_up| !is_taken_up.into_inner())
    }
}

struct Watched {
    body: reqwest::Body,
    is_taken_up: Arc<AtomicBool>,
}

impl Body for Watched {
    type Data = Bytes;
    type Error = reqwest::Error;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, Self::Error>>> {
        self.is_taken_up.store(true, Ordering::SeqCst);
        Pin::new(&mut self.body).poll_frame(context)
    }

    /// A connection must ask this before it writes the head, which says whether a body follows.
    fn is_end_stream(&self) -> bool {
        self.is_taken_up.store(true, Ordering::SeqCst);
        self.body.is_end_stream()
    }

    fn size_hint(&self) -> SizeHint {
        self.body.size_hint()
    }
}
