//! Pabbly: customers, plans, subscriptions, their invoices and transactions, and refunds.

mod billing;
mod customers;
mod invoices;
mod plans;
mod subscriptions;
mod transactions;
mod wire;

use std::collections::BTreeMap;

use billing_clients::SigningKey;
use billing_clients::pabbly::types::{Customer, Invoice, Plan, Transaction};
use billing_clients::pabbly::webhooks::Event;
use billing_clients::pabbly::{Client, testing};
use billing_clients::reqwest::header::{CONTENT_TYPE, HeaderMap, HeaderValue};
use billing_clients::testing::Objection;

use self::subscriptions::Agreement;
use crate::sandbox::Routes;
use crate::world::Step;
use crate::{Provider, Refusal, Result};

/// Pabbly on loopback.
pub type Sandbox = crate::Sandbox<Pabbly>;

/// One of Pabbly's webhooks, which are not signed.
pub type Delivery = crate::Delivery<Event>;

type World = crate::world::World<Pabbly>;

/// By id, which is also the order of creation.
type Table<T> = BTreeMap<String, T>;

/// Pabbly's records and rules.
#[derive(Debug, Default)]
pub struct Pabbly {
    customers: Table<Customer>,
    plans: Table<Plan>,
    subscriptions: Table<Agreement>,
    invoices: Table<Invoice>,
    transactions: Table<Transaction>,
    /// The payment that each refund came from, which a transaction does not show.
    refunded_payments: Table<String>,
}

/// Starts a sandbox, and gives it with a client that calls it.
pub async fn start() -> (Sandbox, Client) {
    let sandbox = Sandbox::start().await;
    let client = sandbox.client();
    (sandbox, client)
}

/// Each step takes a subscription's id. It fails if there is none, or if its state rules the step out.
impl Sandbox {
    /// The payer completes checkout, which pays the first invoice or starts the free trial.
    pub fn authorize(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::authorize(world, subscription_id))
    }

    /// The clock moves to the next renewal or retry, which succeeds.
    pub fn charge(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::charge(world, subscription_id))
    }

    /// The clock moves to the next renewal or retry, which fails. So can the payment at checkout.
    pub fn fail_charge(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::fail_charge(world, subscription_id))
    }
}

impl Provider for Pabbly {
    type Client = Client;
    type Event = Event;

    const NAME: &'static str = "pabbly";
    const STEPS: &'static [(&'static str, Step<Self>)] = &[
        ("authorize", billing::authorize),
        ("charge", billing::charge),
        ("fail_charge", billing::fail_charge),
    ];
    const SECRET: Option<&'static str> = None;

    fn routes(routes: &Routes<'_, Self>) {
        customers::routes(routes);
        invoices::routes(routes);
        plans::routes(routes);
        subscriptions::routes(routes);
        transactions::routes(routes);
    }

    fn refusal(objection: Objection) -> Option<Refusal> {
        match objection {
            Objection::Unauthorized => Some(Refusal::new(403, "", "Invalid user api")),
            // Only part of each request's field list is published.
            Objection::Undeclared(_) => None,
            objection => Some(objection.into()),
        }
    }

    fn catch_up(world: &mut World) -> Result {
        billing::catch_up(world)
    }

    fn deliver(event: &Event, _: &SigningKey) -> (HeaderMap, Vec<u8>) {
        let json = HeaderValue::from_static("application/json");
        (
            HeaderMap::from_iter([(CONTENT_TYPE, json)]),
            testing::webhook_body(event),
        )
    }
}
