//! Seeded charges by a caller who follows the docs, to a provider that fails in every way and keeps
//! count of what it applied. They go over loopback, on a paused clock.
//!
//! `BILLING_LEDGER_WRITES` sets how many there are.

mod caller;
mod provider;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, Mutex};
use std::time::Duration;
use std::{env, thread};

use billing_clients::Outcome;
use tokio::task::JoinSet;
use tokio::{runtime, time};

use self::caller::{Caller, Ending, Record};
use self::provider::{FATES, Ledger, Mishap};
use crate::support::with_token;

const QUICK_SHARE: usize = 2000;

/// The writes that share a server, which keeps every request until it stops.
const ROUND: usize = 1000;
const WORKERS: usize = 40;

/// How far the clock moves each time that every task has had a turn.
const TICK: Duration = Duration::from_millis(50);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Style {
    Plain,
    /// With an idempotency key that the caller has stored.
    Keyed,
    /// With a key that the client makes, which protects only the attempts of one call.
    KeyedByClient,
    /// With a reference that the provider takes only once.
    Safe,
    Enveloped,
}

const STYLES: [Style; 5] = [
    Style::Plain,
    Style::Keyed,
    Style::KeyedByClient,
    Style::Safe,
    Style::Enveloped,
];

impl Style {
    fn of(write: usize) -> Self {
        STYLES[write % STYLES.len()]
    }
}

/// What happened, to show that the checks had something to check.
#[derive(Default)]
struct Tally {
    /// By what the caller recorded, and how often the write was applied.
    writes: BTreeMap<(Style, Record, usize), usize>,
    fates: BTreeSet<(Style, Mishap, bool)>,
    requests: usize,
    duplicate_replies: usize,
    dropped_futures: usize,
    calls_after_a_doubt: usize,
}

impl Tally {
    fn check(&mut self, ledger: &Ledger, endings: &[Ending]) {
        for ending in endings {
            let times = ledger.times_applied(ending.write);
            let allowed = match ending.record {
                Record::Paid => 1..=1,
                Record::Failed => 0..=0,
                Record::Pending => 0..=1,
            };
            assert!(
                allowed.contains(&times),
                "applied {times} times: {ending:?}"
            );
            for (call, outcome) in ending.calls.iter().enumerate() {
                let is_false = *outcome == Some(Outcome::NotApplied)
                    && ledger.applied_or_repeated(ending.write, call);
                assert!(!is_false, "call {call} was not refused: {ending:?}");
            }

            let key = (Style::of(ending.write), ending.record, times);
            *self.writes.entry(key).or_default() += 1;
            let calls = || ending.calls.iter();
            self.dropped_futures += calls().filter(|outcome| outcome.is_none()).count();
            let from_doubt = calls().skip_while(|outcome| **outcome == Some(Outcome::NotApplied));
            self.calls_after_a_doubt += from_doubt.skip(1).count();
        }
        self.fates.extend(&ledger.fates);
        self.requests += ledger.requests;
        self.duplicate_replies += ledger.duplicate_replies;
    }
}

async fn play(writes: Vec<usize>, tally: &Mutex<Tally>) {
    let ledger = Arc::new(Mutex::new(Ledger::default()));
    let books = Arc::clone(&ledger);
    let server = with_token(move |request| books.lock().unwrap().answer(request)).await;
    let caller = Caller::new(&server, Arc::clone(&ledger));

    let mut workers = JoinSet::new();
    for share in writes.chunks(ROUND / WORKERS) {
        let (caller, share) = (caller.clone(), share.to_vec());
        workers.spawn(async move {
            let mut endings = Vec::new();
            for write in share {
                endings.push(caller.charge(write).await);
            }
            endings
        });
    }
    // Left to itself, a paused clock would jump to the next timeout while bytes are on their way.
    let finished = tokio::spawn(workers.join_all());
    while !finished.is_finished() {
        time::advance(TICK).await;
    }
    let endings = finished.await.unwrap().concat();
    // A dropped call's request may still be in a socket.
    for _ in 0..100 {
        time::advance(TICK).await;
    }
    (tally.lock().unwrap()).check(&ledger.lock().unwrap(), &endings);
}

#[test]
fn caller_never_charges_twice_and_never_records_a_taken_payment_as_failed() {
    let count = env::var("BILLING_LEDGER_WRITES").map_or(QUICK_SHARE, |count| {
        count.parse().expect("BILLING_LEDGER_WRITES is a number")
    });
    let (starts, tally) = (Mutex::new((0..count).step_by(ROUND)), Mutex::default());
    let next_start = || starts.lock().unwrap().next();
    let play_rounds = || {
        while let Some(start) = next_start() {
            let mut builder = runtime::Builder::new_current_thread();
            let runtime = builder.enable_all().start_paused(true).build().unwrap();
            runtime.block_on(play(
                Vec::from_iter(start..count.min(start + ROUND)),
                &tally,
            ));
        }
    };
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(play_rounds);
        }
    });

    let tally: Tally = tally.into_inner().unwrap();
    let events = [
        (tally.requests, "requests"),
        (tally.duplicate_replies, "duplicate replies"),
        (tally.dropped_futures, "dropped futures"),
        (tally.calls_after_a_doubt, "calls made again after a doubt"),
    ];
    for (times, event) in events {
        println!("{times} {event}");
        assert!(times > count / 100, "only {times} {event}");
    }
    for ((style, record, times), writes) in &tally.writes {
        println!("{writes} {style:?} writes were applied {times} times and recorded {record:?}");
    }
    // Every style met every fate, and ended in each of the four ways that are allowed.
    assert_eq!(tally.writes.values().sum::<usize>(), count);
    assert_eq!(tally.fates.len(), STYLES.len() * FATES.len());
    assert_eq!(tally.writes.len(), STYLES.len() * 4);
}
