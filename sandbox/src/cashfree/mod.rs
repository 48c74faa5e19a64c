//! Cashfree: plans, subscriptions, their mandates and charges, and refunds.

mod agreement;
mod charges;
mod mandates;
mod plans;
mod refunds;
mod subscriptions;
mod wire;

use std::collections::BTreeMap;

use billing_clients::SigningKey;
use billing_clients::cashfree::types::PlanEntity;
use billing_clients::cashfree::webhooks::Event;
use billing_clients::cashfree::{Client, testing};
use billing_clients::reqwest::header::HeaderMap;
use billing_clients::testing::Objection;

use self::agreement::Agreement;
use self::refunds::Refund;
use crate::sandbox::Routes;
use crate::world::Step;
use crate::{Provider, Refusal, Result};

/// Cashfree on loopback.
pub type Sandbox = crate::Sandbox<Cashfree>;

/// One of Cashfree's webhooks.
pub type Delivery = crate::Delivery<Event>;

type World = crate::world::World<Cashfree>;

/// Cashfree's records and rules.
#[derive(Debug, Default)]
pub struct Cashfree {
    plans: BTreeMap<String, PlanEntity>,
    subscriptions: BTreeMap<String, Agreement>,
    refunds: BTreeMap<String, Refund>,
}

/// Starts a sandbox, and gives it with a client that calls it.
pub async fn start() -> (Sandbox, Client) {
    let sandbox = Sandbox::start().await;
    let client = sandbox.client();
    (sandbox, client)
}

/// Each step takes your id for a record. It fails if there is none, or if its state rules the step out.
impl Sandbox {
    /// The mandate is approved: the one that is under way, or else one by UPI, if that is allowed.
    pub fn authorize(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| mandates::authorize(world, subscription_id))
    }

    /// The payer gives a mandate by card. A failed charge then puts the subscription on hold.
    pub fn authorize_card(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| mandates::authorize_card(world, subscription_id))
    }

    /// The payer gives a NACH mandate, which waits for the bank until [`authorize`](Self::authorize).
    pub fn authorize_nach(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| mandates::authorize_nach(world, subscription_id))
    }

    /// The payer's attempt to give a mandate fails. Another can follow.
    pub fn fail_authorization(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| mandates::fail(world, subscription_id))
    }

    /// The clock moves to the next charge, scheduled or raised by you, and it succeeds.
    pub fn charge(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| charges::succeed(world, subscription_id))
    }

    /// The same, but it fails for lack of funds, as do Cashfree's own retries.
    pub fn fail_charge(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| charges::fail(world, subscription_id))
    }

    /// The payer pauses the mandate in a UPI app.
    pub fn payer_pauses(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| mandates::payer_pauses(world, subscription_id))
    }

    /// The payer revokes the mandate at the bank.
    pub fn payer_cancels(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| mandates::payer_cancels(world, subscription_id))
    }

    /// Cashfree warns that the card will expire. It does once the clock has moved on six days.
    pub fn expire_card(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| mandates::expire_card(world, subscription_id))
    }

    /// The bank pays a refund.
    pub fn complete_refund(&self, refund_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| refunds::complete(world, refund_id))
    }

    /// The bank refuses a refund, whose amount can then be refunded again.
    pub fn fail_refund(&self, refund_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| refunds::fail(world, refund_id))
    }
}

impl Provider for Cashfree {
    type Client = Client;
    type Event = Event;

    const NAME: &'static str = "cashfree";
    const STEPS: &'static [(&'static str, Step<Self>)] = &[
        ("authorize", mandates::authorize),
        ("authorize_card", mandates::authorize_card),
        ("authorize_nach", mandates::authorize_nach),
        ("fail_authorization", mandates::fail),
        ("charge", charges::succeed),
        ("fail_charge", charges::fail),
        ("payer_pauses", mandates::payer_pauses),
        ("payer_cancels", mandates::payer_cancels),
        ("expire_card", mandates::expire_card),
        ("complete_refund", refunds::complete),
        ("fail_refund", refunds::fail),
    ];
    /// Cashfree signs with the client secret, and this is the mock's.
    const SECRET: Option<&'static str> = Some("mock_client_secret");

    fn routes(routes: &Routes<'_, Self>) {
        charges::routes(routes);
        plans::routes(routes);
        refunds::routes(routes);
        subscriptions::routes(routes);
    }

    fn refusal(objection: Objection) -> Option<Refusal> {
        Some(wire::objected(&objection))
    }

    fn catch_up(world: &mut World) -> Result {
        subscriptions::catch_up(world)
    }

    fn deliver(event: &Event, key: &SigningKey) -> (HeaderMap, Vec<u8>) {
        let body = testing::webhook_body(event);
        (testing::sign_webhook(key, &body), body)
    }
}
