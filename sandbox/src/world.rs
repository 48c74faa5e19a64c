//! What a provider's rules act on: its records, a clock, serial numbers and the events to send.

use std::collections::HashMap;

use billing_clients::SigningKey;
use billing_clients::jiff::{Timestamp, ToSpan};
use billing_clients::reqwest::header::HeaderMap;
use billing_clients::testing::Objection;
use billing_runtime::testing::Mockable;

use crate::sandbox::Routes;
use crate::support::later;
use crate::{Refusal, Result};

/// 2026-01-01T00:00:00Z. It is in the past, so a time that a test takes from the real clock is ahead.
const START: Timestamp = Timestamp::constant(1_767_225_600, 0);

/// Something that the payer, the bank or the calendar does to the record with this id.
pub type Step<P> = fn(&mut World<P>, &str) -> Result;

/// One provider's records and rules. Only this crate implements it.
pub trait Provider: Default + Send + 'static {
    /// The generated client.
    type Client: Mockable;
    /// The generated webhook event.
    type Event: Clone + Send + Sync;

    /// The name of the client's module.
    #[doc(hidden)]
    const NAME: &'static str;

    /// The steps that can be taken over HTTP, by the names of their methods.
    #[doc(hidden)]
    const STEPS: &'static [(&'static str, Step<Self>)];

    /// What deliveries are signed with, if they are.
    #[doc(hidden)]
    const SECRET: Option<&'static str> = Some(crate::WEBHOOK_SECRET);

    /// Adds each simulated operation. One that refuses must not have changed anything.
    #[doc(hidden)]
    fn routes(routes: &Routes<'_, Self>);

    /// The provider's own error for it, as [`Mock::refuse_with`] takes it.
    ///
    /// [`Mock::refuse_with`]: billing_clients::testing::Mock::refuse_with
    #[doc(hidden)]
    fn refusal(objection: Objection) -> Option<Refusal>;

    /// Does what has fallen due and needs no bank, such as expiry. Runs whenever the clock moves.
    #[doc(hidden)]
    fn catch_up(world: &mut World<Self>) -> Result;

    /// The headers and body in which an event is sent.
    #[doc(hidden)]
    fn deliver(event: &Self::Event, key: &SigningKey) -> (HeaderMap, Vec<u8>);
}

pub struct World<P: Provider> {
    pub(crate) records: P,
    now: Timestamp,
    serials: HashMap<&'static str, u64>,
    events: Vec<P::Event>,
    last_event_at: Option<Timestamp>,
}

impl<P: Provider> World<P> {
    pub(crate) fn new() -> Self {
        Self {
            records: P::default(),
            now: START,
            serials: HashMap::new(),
            events: Vec::new(),
            last_event_at: None,
        }
    }

    pub(crate) fn now(&self) -> Timestamp {
        self.now
    }

    /// The clock never goes back, so what is overdue happens now.
    pub(crate) fn advance_to(&mut self, time: Timestamp) -> Result {
        let whole_seconds = Timestamp::from_second(time.as_second()).unwrap_or(time);
        self.now = self.now.max(whole_seconds);
        P::catch_up(self)
    }

    /// The next number for this kind of record, from 1.
    pub(crate) fn serial(&mut self, kind: &'static str) -> u64 {
        let serial = self.serials.entry(kind).or_default();
        *serial += 1;
        *serial
    }

    pub(crate) fn emit(&mut self, event: P::Event) {
        self.last_event_at = Some(self.now);
        self.events.push(event);
    }

    /// Runs one write or step, and gives the events that it caused.
    pub(crate) fn act<T>(
        &mut self,
        action: impl FnOnce(&mut Self) -> Result<T>,
    ) -> (Result<T>, Vec<P::Event>) {
        let result = self.leave_busy_second().and_then(|()| action(self));
        (result, std::mem::take(&mut self.events))
    }

    /// Two pauses in one second would have the same body, and pass for one delivery sent twice.
    fn leave_busy_second(&mut self) -> Result {
        if self.last_event_at == Some(self.now) {
            self.advance_to(later(self.now, 1.second()))?;
        }
        Ok(())
    }
}
