//! Seeded writes through a server that fails in every way, and keeps count of what it applied.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, Mutex};

use billing_clients::{Error, Outcome};
use billing_tests::server::{Answer, Fault, Received, Server};
use serde_json::json;
use tokio::task::JoinSet;

use crate::support::*;

const WRITES: usize = 1200;
const WORKERS: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Style {
    Plain,
    Keyed,
    Safe,
    Enveloped,
}

const STYLES: [Style; 4] = [Style::Plain, Style::Keyed, Style::Safe, Style::Enveloped];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Mishap {
    None,
    Drop,
    Stall,
    Truncate,
    StallInBody,
    ServerError,
    Garble,
    Throttle,
    Refuse,
}

/// Each mishap, and whether the write is applied first.
const FATES: [(Mishap, bool); 14] = [
    (Mishap::None, true),
    (Mishap::Drop, false),
    (Mishap::Drop, true),
    (Mishap::Stall, false),
    (Mishap::Stall, true),
    (Mishap::Truncate, false),
    (Mishap::Truncate, true),
    (Mishap::StallInBody, false),
    (Mishap::StallInBody, true),
    (Mishap::ServerError, false),
    (Mishap::ServerError, true),
    (Mishap::Garble, true),
    (Mishap::Throttle, false),
    (Mishap::Refuse, false),
];

#[derive(Default)]
struct Ledger {
    attempts: HashMap<usize, u64>,
    applied: HashMap<usize, usize>,
    /// The idempotency keys and references of applied writes, by which the server knows a repeat.
    known: HashSet<String>,
    fates: HashSet<(Style, Mishap, bool)>,
    /// The mishaps that met a repeat of an applied write.
    on_repeats: HashSet<Mishap>,
}

impl Ledger {
    fn answer(&mut self, request: &Received) -> Answer {
        let text = format!("{} {}", request.target, request.text());
        let write: usize = text.split_once("write-").unwrap().1[..4].parse().unwrap();
        let style = STYLES[write % 4];
        let attempt = *self
            .attempts
            .entry(write)
            .and_modify(|count| *count += 1)
            .or_default();
        // Seeded by write and attempt, so the order of arrival changes nothing.
        let mut random = fastrand::Rng::with_seed(write as u64 * 100 + attempt);
        let (mishap, applies) = random.choice(FATES).unwrap();
        self.fates.insert((style, mishap, applies));
        if self.applied.contains_key(&write) {
            self.on_repeats.insert(mishap);
        }

        let identity = match style {
            Style::Keyed => request.header("x-idempotency-key").map(str::to_owned),
            Style::Safe => Some(request.json()["merchant_plan_reference"].to_string()),
            Style::Plain | Style::Enveloped => None,
        };
        let is_new = applies && identity.is_none_or(|identity| self.known.insert(identity));
        if is_new {
            *self.applied.entry(write).or_default() += 1;
        }
        // A repeated reference gets the first reply or a refusal as a duplicate.
        let says_yes = applies && (is_new || style == Style::Keyed || random.bool());
        let answer = if says_yes {
            style.success()
        } else {
            style.refusal()
        };
        match mishap {
            Mishap::None | Mishap::Refuse => answer,
            Mishap::Drop => answer.fault(Fault::Drop),
            Mishap::Stall => answer.fault(Fault::Stall),
            Mishap::Truncate => answer.fault(Fault::Truncate),
            Mishap::StallInBody => answer.fault(Fault::StallInBody),
            Mishap::ServerError => status(random.choice([500, 502, 503, 504]).unwrap()),
            Mishap::Garble => Answer::json(
                200,
                &json!({"status": "success", "data": 5, "amount": true, "payment_amount": true}),
            ),
            Mishap::Throttle if style == Style::Safe => {
                Answer::json(422, &json!({"code": "API_RATE_LIMIT"}))
            }
            Mishap::Throttle => status(429).header("retry-after", "1"),
        }
    }
}

impl Style {
    fn success(self) -> Answer {
        match self {
            Self::Plain => ok(),
            Self::Keyed | Self::Safe => empty(),
            Self::Enveloped => Answer::json(200, &json!({"status": "success", "data": {}})),
        }
    }

    fn refusal(self) -> Answer {
        match self {
            Self::Enveloped => Answer::json(200, &json!({"status": "error", "message": "no"})),
            _ => status(422),
        }
    }
}

async fn make_writes(server: &Server) -> Vec<(usize, Result<(), Error>)> {
    let clients = (
        razorpay(server),
        cashfree(server),
        pinelabs(server),
        pabbly(server),
    );
    let mut workers = JoinSet::new();
    for worker in 0..WORKERS {
        let (plain, keyed, safe, enveloped) = clients.clone();
        workers.spawn(async move {
            let mut results = Vec::new();
            for write in (0..WRITES).filter(|write| write / 4 % WORKERS == worker) {
                let id = format!("write-{write:04}");
                let result = match STYLES[write % 4] {
                    Style::Plain => plain_write(&plain, &id).await.map(drop),
                    Style::Keyed => keyed_write(&keyed, &id).await.map(drop),
                    Style::Safe => safe_write(&safe, &id).await.map(drop),
                    Style::Enveloped => enveloped_write(&enveloped, &id).await.map(drop),
                };
                results.push((write, result));
            }
            results
        });
    }
    hurried(workers.join_all()).await.concat()
}

#[tokio::test]
async fn no_write_is_applied_twice_and_no_outcome_is_wrong() {
    let ledger = Arc::new(Mutex::new(Ledger::default()));
    let books = Arc::clone(&ledger);
    let server = with_token(move |request| books.lock().unwrap().answer(request)).await;
    let results = make_writes(&server).await;
    assert_eq!(results.len(), WRITES);

    let ledger = ledger.lock().unwrap();
    let mut endings = HashSet::new();
    for (write, result) in results {
        let times = ledger.applied.get(&write).copied().unwrap_or(0);
        let outcome = result.as_ref().err().map(Error::outcome);
        let allowed = match outcome {
            None | Some(Outcome::Applied) => 1..=1,
            Some(Outcome::NotApplied) => 0..=0,
            Some(Outcome::Unknown) => 0..=1,
        };
        assert!(
            allowed.contains(&times),
            "write {write} was applied {times} times: {result:?}"
        );
        endings.insert((STYLES[write % 4], outcome, times));
    }

    // Every style met every fate, and ended in each of the five ways that are allowed.
    assert_eq!(
        ledger.fates.len(),
        STYLES.len() * FATES.len(),
        "{:?}",
        ledger.fates
    );
    assert_eq!(endings.len(), STYLES.len() * 5, "{endings:?}");
    assert_eq!(ledger.on_repeats.len(), 9, "{:?}", ledger.on_repeats);
}
