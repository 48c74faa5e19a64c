//! Pine Labs: customers, plans, subscriptions, their debits and orders, and refunds.

mod agreement;
mod billing;
mod customers;
mod orders;
mod plans;
mod presentations;
mod subscriptions;
mod wire;

use std::collections::BTreeMap;

use billing_clients::SigningKey;
use billing_clients::pinelabs::types::{Customer, PaymentOrder, Plan, Presentation};
use billing_clients::pinelabs::webhooks::Event;
use billing_clients::pinelabs::{Client, testing};
use billing_clients::reqwest::header::HeaderMap;
use billing_clients::testing::Objection;

use self::agreement::Agreement;
use self::wire::Created;
use crate::sandbox::Routes;
use crate::world::Step;
use crate::{Provider, Refusal, Result};

/// Pine Labs on loopback.
pub type Sandbox = crate::Sandbox<Pinelabs>;

/// One of Pine Labs' webhooks.
pub type Delivery = crate::Delivery<Event>;

type World = crate::world::World<Pinelabs>;

/// By id, which is also the order of creation.
type Table<T> = BTreeMap<String, T>;

/// Pine Labs' records and rules.
#[derive(Debug, Default)]
pub struct Pinelabs {
    customers: Table<Customer>,
    plans: Table<Plan>,
    subscriptions: Table<Agreement>,
    presentations: Table<Presentation>,
    /// Refunds are orders too.
    orders: Table<PaymentOrder>,
    /// By the kind of record and the merchant's reference.
    references: BTreeMap<(&'static str, String), Created>,
}

/// Starts a sandbox, and gives it with a client that calls it.
pub async fn start() -> (Sandbox, Client) {
    let sandbox = Sandbox::start().await;
    let client = sandbox.client();
    (sandbox, client)
}

/// Each step takes Pine Labs' id for a record. It fails if there is none, or if its state rules the step out.
impl Sandbox {
    /// The payer approves the mandate. The clock moves to `start_date`, when the trial begins or the
    /// first debit succeeds.
    pub fn authorize(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::authorize(world, subscription_id))
    }

    /// The bank refuses the mandate.
    pub fn fail_authorization(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::fail_authorization(world, subscription_id))
    }

    /// The clock moves to the next debit, scheduled, presented or retried, and it succeeds.
    pub fn charge(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::charge(world, subscription_id))
    }

    /// The same, but it fails for lack of funds, as do Pine Labs' own retries.
    pub fn fail_charge(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::fail_charge(world, subscription_id))
    }

    /// The payer resumes a paused or halted mandate in a UPI app.
    pub fn payer_resumes(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| subscriptions::resume(world, subscription_id).map(drop))
    }

    /// The payer revokes the mandate in a UPI app.
    pub fn payer_cancels(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| subscriptions::cancel(world, subscription_id).map(drop))
    }

    /// The acquirer pays the refund that has this `order_id`.
    pub fn complete_refund(&self, refund_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| orders::complete_refund(world, refund_id))
    }

    /// The acquirer refuses that refund, whose amount can then be refunded again.
    pub fn fail_refund(&self, refund_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| orders::fail_refund(world, refund_id))
    }
}

impl Provider for Pinelabs {
    type Client = Client;
    type Event = Event;

    const NAME: &'static str = "pinelabs";
    const STEPS: &'static [(&'static str, Step<Self>)] = &[
        ("authorize", billing::authorize),
        ("fail_authorization", billing::fail_authorization),
        ("charge", billing::charge),
        ("fail_charge", billing::fail_charge),
        ("payer_resumes", |world, id| {
            subscriptions::resume(world, id).map(drop)
        }),
        ("payer_cancels", |world, id| {
            subscriptions::cancel(world, id).map(drop)
        }),
        ("complete_refund", orders::complete_refund),
        ("fail_refund", orders::fail_refund),
    ];

    fn routes(routes: &Routes<'_, Self>) {
        customers::routes(routes);
        orders::routes(routes);
        plans::routes(routes);
        presentations::routes(routes);
        subscriptions::routes(routes);
    }

    fn refusal(objection: Objection) -> Option<Refusal> {
        Some(match objection {
            Objection::Unauthorized => Refusal::new(401, "UNAUTHORIZED", objection.to_string()),
            _ => wire::invalid(objection.to_string()),
        })
    }

    fn catch_up(world: &mut World) -> Result {
        plans::catch_up(world);
        billing::catch_up(world)
    }

    fn deliver(event: &Event, key: &SigningKey) -> (HeaderMap, Vec<u8>) {
        let body = testing::webhook_body(event);
        (testing::sign_webhook(key, &body), body)
    }
}
