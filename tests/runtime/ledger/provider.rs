//! A provider, and the gateways before it, on their worst day.

use std::collections::{BTreeSet, HashMap, HashSet};

use billing_tests::server::{Answer, Fault, Received};
use fastrand::Rng;
use serde_json::{Value, json};

use super::Style;
use crate::support::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mishap {
    None,
    Drop,
    Stall,
    Truncate,
    StallInBody,
    ServerError,
    GatewayPage,
    Conflict,
    ErrorAsSuccess,
    Garble,
    Throttle,
    Refuse,
}

/// Each mishap, and whether the provider acts on the request first.
pub const FATES: [(Mishap, bool); 20] = [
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
    (Mishap::GatewayPage, false),
    (Mishap::GatewayPage, true),
    (Mishap::Conflict, false),
    (Mishap::Conflict, true),
    (Mishap::ErrorAsSuccess, false),
    (Mishap::ErrorAsSuccess, true),
    (Mishap::Garble, true),
    (Mishap::Throttle, false),
    (Mishap::Refuse, false),
];

#[derive(Default)]
pub struct Ledger {
    attempts: HashMap<usize, u64>,
    applied: HashMap<usize, usize>,
    /// The body of each applied write that has a key or a reference, by which a repeat is known.
    bodies: HashMap<String, Vec<u8>>,
    /// Each write and call that was applied, or was found to be a repeat.
    acted_on: HashSet<(usize, usize)>,
    pub fates: BTreeSet<(Style, Mishap, bool)>,
    pub requests: usize,
    pub duplicate_replies: usize,
}

impl Ledger {
    pub fn times_applied(&self, write: usize) -> usize {
        self.applied.get(&write).copied().unwrap_or(0)
    }

    pub fn applied_or_repeated(&self, write: usize, call: usize) -> bool {
        self.acted_on.contains(&(write, call))
    }

    pub fn answer(&mut self, request: &Received) -> Answer {
        let (write, call) = request.header("x-call").unwrap().split_once('/').unwrap();
        let (write, call) = (write.parse().unwrap(), call.parse().unwrap());
        let style = Style::of(write);
        let attempt = self.attempts.entry(write).or_default();
        *attempt += 1;
        // Seeded by write and attempt, so the order of arrival changes nothing.
        let mut random = Rng::with_seed(write as u64 * 100 + *attempt);
        let (mishap, acts) = random.choice(FATES).unwrap();
        self.fates.insert((style, mishap, acts));
        self.requests += 1;

        let answer = if acts {
            self.acted_on.insert((write, call));
            self.act(write, request, &mut random)
        } else {
            let status = if style == Style::Enveloped { 200 } else { 400 };
            Answer::json(status, &style.error("DECLINED"))
        };
        match mishap {
            Mishap::None | Mishap::Refuse => answer,
            Mishap::Drop => answer.fault(Fault::Drop),
            Mishap::Stall => answer.fault(Fault::Stall),
            Mishap::Truncate => answer.fault(Fault::Truncate),
            Mishap::StallInBody => answer.fault(Fault::StallInBody),
            Mishap::ServerError => status(random.choice([500, 502, 503, 504]).unwrap()),
            Mishap::GatewayPage => gateway_page(&mut random),
            Mishap::Conflict => Answer::json(409, &style.error("CONFLICT")),
            // In an envelope, an error under a 200 is a plain refusal.
            Mishap::ErrorAsSuccess if style == Style::Enveloped || random.bool() => {
                Answer::json(200, &json!({"message": "Try later"}))
            }
            Mishap::ErrorAsSuccess => Answer::json(200, &style.error("INTERNAL")),
            Mishap::Garble => Answer::json(
                200,
                &json!({"status": "success", "data": 5, "amount": true, "payment_amount": true}),
            ),
            Mishap::Throttle if style == Style::Safe => {
                Answer::json(422, &style.error("API_RATE_LIMIT"))
            }
            Mishap::Throttle => status(429).header("retry-after", "1"),
        }
    }

    /// Applies the write, unless its key or reference is known.
    fn act(&mut self, write: usize, request: &Received, random: &mut Rng) -> Answer {
        let style = Style::of(write);
        let identity = match style {
            Style::Keyed | Style::KeyedByClient => {
                request.header("x-idempotency-key").map(str::to_owned)
            }
            Style::Safe => Some(request.json()["merchant_plan_reference"].to_string()),
            Style::Plain | Style::Enveloped => None,
        };
        let Some(first) = identity.as_ref().and_then(|it| self.bodies.get(it)) else {
            (self.bodies).extend(identity.map(|identity| (identity, request.body.clone())));
            *self.applied.entry(write).or_default() += 1;
            return style.success();
        };
        let duplicate = match style {
            Style::Keyed if *first != request.body => {
                json!({"message": "Used", "code": "request_invalid", "type": "idempotency_error"})
            }
            Style::Safe if random.bool() => style.error("DUPLICATE_REQUEST"),
            _ => return style.success(),
        };
        self.duplicate_replies += 1;
        Answer::json(422, &duplicate)
    }
}

fn gateway_page(random: &mut Rng) -> Answer {
    match random.u8(..5) {
        0 => Answer::new(random.choice([400, 403, 404]).unwrap(), ""),
        1 => Answer::json(499, &json!({"message": "Client closed request"})),
        2 => page(random.choice([200, 429]).unwrap()).fault(Fault::Truncate),
        _ => page(random.choice([200, 400, 401, 403, 429, 499, 502]).unwrap()),
    }
}

impl Style {
    fn success(self) -> Answer {
        match self {
            Self::Plain => ok(),
            Self::Keyed | Self::KeyedByClient | Self::Safe => empty(),
            Self::Enveloped => Answer::json(200, &json!({"status": "success", "data": {}})),
        }
    }

    fn error(self, code: &str) -> Value {
        match self {
            Self::Plain => json!({"error": {"code": code, "description": "No"}}),
            Self::Keyed | Self::KeyedByClient | Self::Safe => {
                json!({"code": code, "message": "No"})
            }
            Self::Enveloped => json!({"status": "error", "message": "No"}),
        }
    }
}
