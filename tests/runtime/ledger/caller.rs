//! A caller who does what `docs/errors-and-retries.md` says, and whose tasks get cancelled.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use billing_clients::{Error, Outcome, cashfree, pabbly, pinelabs, razorpay};
use billing_tests::server::Server;
use fastrand::Rng;
use tokio::time::timeout;

use super::Style;
use super::provider::Ledger;
use crate::support::*;

const MOST_CALLS: usize = 4;

/// What the caller writes into its own books.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Record {
    Paid,
    Failed,
    /// To be looked up again later.
    Pending,
}

#[derive(Clone, Debug)]
pub struct Ending {
    pub write: usize,
    pub record: Record,
    /// The outcome of each call, or `None` if its future was dropped.
    pub calls: Vec<Option<Outcome>>,
}

#[derive(Clone)]
pub struct Caller {
    plain: razorpay::Client,
    keyed: cashfree::Client,
    safe: pinelabs::Client,
    enveloped: pabbly::Client,
    /// Stands for fetching a record by one's own id.
    ledger: Arc<Mutex<Ledger>>,
}

impl Caller {
    pub fn new(server: &Server, ledger: Arc<Mutex<Ledger>>) -> Self {
        Self {
            plain: razorpay(server),
            keyed: cashfree(server),
            safe: pinelabs(server),
            enveloped: pabbly(server),
            ledger,
        }
    }

    pub async fn charge(&self, write: usize) -> Ending {
        let mut calls = Vec::new();
        let record = self.settle(write, &mut calls).await;
        Ending {
            write,
            record,
            calls,
        }
    }

    async fn settle(&self, write: usize, calls: &mut Vec<Option<Outcome>>) -> Record {
        let mut random = Rng::with_seed(!(write as u64));
        let mut is_in_doubt = false;
        for call in 0..MOST_CALLS {
            let patience = match random.u8(..8) {
                0 => Duration::from_millis(random.u64(..600)),
                1 => Duration::from_secs(random.u64(..40)),
                _ => Duration::from_secs(3600),
            };
            let result = timeout(patience, self.call(write, call, random.bool())).await;
            let error = result.ok().map(Result::err);
            let outcome = (error.as_ref())
                .map(|error| error.as_ref().map_or(Outcome::Applied, Error::outcome));
            calls.push(outcome);
            if outcome == Some(Outcome::Applied) {
                return Record::Paid;
            }
            is_in_doubt |= outcome != Some(Outcome::NotApplied);
            let tries_again = match error.flatten() {
                Some(error) => error.is_retryable(),
                None => matches!(Style::of(write), Style::Keyed | Style::Safe),
            };
            if !tries_again {
                break;
            }
        }
        // A provider's lists may lag behind its writes.
        let is_found = self.ledger.lock().unwrap().times_applied(write) > 0 && random.bool();
        match (is_in_doubt, is_found) {
            (false, _) => Record::Failed,
            (true, true) => Record::Paid,
            (true, false) => Record::Pending,
        }
    }

    /// A body that `is_recomputed` differs from call to call, as one that holds the date would.
    async fn call(&self, write: usize, call: usize, is_recomputed: bool) -> Result<(), Error> {
        let (id, label) = (format!("write-{write}"), format!("{write}/{call}"));
        macro_rules! send {
            ($call:expr) => {
                $call.header("x-call", &label).await.map(drop)
            };
        }
        match Style::of(write) {
            Style::Plain => send!(plain_write(&self.plain, &id)),
            Style::Safe => send!(safe_write(&self.safe, &id)),
            Style::Enveloped => send!(enveloped_write(&self.enveloped, &id)),
            Style::KeyedByClient => send!(keyed_write(&self.keyed, &id)),
            Style::Keyed => {
                let remark = if is_recomputed { &label } else { &id };
                let charge = keyed_write(&self.keyed, &id).body_field("payment_remarks", remark);
                send!(charge.idempotency_key(&id))
            }
        }
    }
}
