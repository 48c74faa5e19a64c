//! Razorpay: customers, plans, subscriptions, their invoices and payments, and refunds.

mod agreement;
mod billing;
mod changes;
mod customers;
mod invoices;
mod payments;
mod plans;
mod refunds;
mod subscriptions;
mod wire;

use std::collections::BTreeMap;

use billing_clients::SigningKey;
use billing_clients::razorpay::types::{Customer, Invoice, MandateMethod, Payment, Plan, Refund};
use billing_clients::razorpay::webhooks::Event;
use billing_clients::razorpay::{Client, testing};
use billing_clients::reqwest::header::HeaderMap;
use billing_clients::testing::Objection;

use self::agreement::Agreement;
use crate::sandbox::Routes;
use crate::world::Step;
use crate::{Provider, Refusal, Result};

/// Razorpay on loopback.
pub type Sandbox = crate::Sandbox<Razorpay>;

/// One of Razorpay's webhooks.
pub type Delivery = crate::Delivery<Event>;

type World = crate::world::World<Razorpay>;

/// By id, which is also the order of creation.
type Table<T> = BTreeMap<String, T>;

/// Razorpay's records and rules.
#[derive(Debug, Default)]
pub struct Razorpay {
    customers: Table<Customer>,
    plans: Table<Plan>,
    subscriptions: Table<Agreement>,
    invoices: Table<Invoice>,
    payments: Table<Payment>,
    refunds: Table<Refund>,
}

/// Starts a sandbox, and gives it with a client that calls it.
pub async fn start() -> (Sandbox, Client) {
    let sandbox = Sandbox::start().await;
    let client = sandbox.client();
    (sandbox, client)
}

/// Each step takes a subscription's id. It fails if there is none, or if its state rules the step out.
impl Sandbox {
    /// The payer authorises by card. Unless `start_at` is ahead, that pays the first cycle.
    pub fn authorize(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::authorize(world, subscription_id, MandateMethod::Card))
    }

    /// The same by UPI. The payer can then pause and cancel, and you cannot update.
    pub fn authorize_upi(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::authorize(world, subscription_id, MandateMethod::Upi))
    }

    /// The clock moves to `charge_at`, and that charge or retry succeeds.
    pub fn charge(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::charge(world, subscription_id))
    }

    /// The clock moves to `charge_at`, and that charge or retry fails for lack of funds.
    pub fn fail_charge(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::fail_charge(world, subscription_id))
    }

    /// The latest unpaid invoice is paid now, as by a new card or a charge from the Dashboard.
    pub fn charge_manually(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| billing::charge_manually(world, subscription_id))
    }

    /// The payer pauses the mandate in a UPI app.
    pub fn payer_pauses(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| subscriptions::payer_pauses(world, subscription_id))
    }

    /// The payer undoes that pause.
    pub fn payer_resumes(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| subscriptions::payer_resumes(world, subscription_id))
    }

    /// The payer revokes the mandate in a UPI app.
    pub fn payer_cancels(&self, subscription_id: &str) -> Result<Vec<Delivery>> {
        self.step(|world| subscriptions::payer_cancels(world, subscription_id))
    }
}

impl Provider for Razorpay {
    type Client = Client;
    type Event = Event;

    const NAME: &'static str = "razorpay";
    const STEPS: &'static [(&'static str, Step<Self>)] = &[
        ("authorize", |world, id| {
            billing::authorize(world, id, MandateMethod::Card)
        }),
        ("authorize_upi", |world, id| {
            billing::authorize(world, id, MandateMethod::Upi)
        }),
        ("charge", billing::charge),
        ("fail_charge", billing::fail_charge),
        ("charge_manually", billing::charge_manually),
        ("payer_pauses", subscriptions::payer_pauses),
        ("payer_resumes", subscriptions::payer_resumes),
        ("payer_cancels", subscriptions::payer_cancels),
    ];

    fn routes(routes: &Routes<'_, Self>) {
        changes::routes(routes);
        customers::routes(routes);
        invoices::routes(routes);
        payments::routes(routes);
        plans::routes(routes);
        refunds::routes(routes);
        subscriptions::routes(routes);
    }

    fn refusal(objection: Objection) -> Option<Refusal> {
        Some(wire::objected(objection))
    }

    fn catch_up(world: &mut World) -> Result {
        billing::catch_up(world)
    }

    fn deliver(event: &Event, key: &SigningKey) -> (HeaderMap, Vec<u8>) {
        let body = testing::webhook_body(event);
        (testing::sign_webhook(key, &body), body)
    }
}
