//! How strict a mock is, and how it words its own errors.

use std::sync::Arc;

use super::{Mock, Mockable, Objection, Refusal};

#[derive(Clone)]
pub struct Rules {
    pub checks_auth: bool,
    pub checks_requests: bool,
    pub replays_keys: bool,
    pub uses_examples: bool,
    pub refuse: Arc<dyn Fn(Objection) -> Option<Refusal> + Send + Sync>,
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            checks_auth: true,
            checks_requests: false,
            replays_keys: false,
            uses_examples: true,
            refuse: Arc::new(|objection| Some(objection.into())),
        }
    }
}

impl Rules {
    /// The error for an objection that cannot be waived, as there is nothing else to answer.
    pub fn insist(&self, objection: Objection) -> Refusal {
        (self.refuse)(objection.clone()).unwrap_or_else(|| objection.into())
    }
}

impl<C: Mockable> Mock<C> {
    /// Whether to refuse credentials other than the mock's own. On by default.
    pub fn check_auth(&self, check: bool) {
        self.responder.rules().checks_auth = check;
    }

    /// Whether to refuse a request that the spec does not allow, with status 400. Off by default.
    ///
    /// A field may not be missing, undeclared, outside its limits or its enum, or of a type that
    /// does not convert to its own. A refused request takes no answer from a [`Stub`](super::Stub).
    pub fn check_requests(&self, check: bool) {
        self.responder.rules().checks_requests = check;
    }

    /// Whether to honour idempotency keys, where the spec names one. Off by default.
    ///
    /// Once a key has succeeded, the same request gets the same reply, unless a
    /// [`Fault`](super::Fault) is next. Another request of the operation under that key gets status 409.
    pub fn replay_keys(&self, replay: bool) {
        self.responder.rules().replays_keys = replay;
    }

    /// Whether an operation with no answer gives an example, or else status 501. On by default.
    pub fn use_examples(&self, use_examples: bool) {
        self.responder.rules().uses_examples = use_examples;
    }

    /// Chooses the errors that the mock raises itself. `Some(objection.into())` keeps the usual one.
    ///
    /// `None` lets an [undeclared field](Objection::Undeclared) pass, as some providers do. For any
    /// other objection it gives the usual error.
    pub fn refuse_with(
        &self,
        refuse: impl Fn(Objection) -> Option<Refusal> + Send + Sync + 'static,
    ) {
        self.responder.rules().refuse = Arc::new(refuse);
    }
}
