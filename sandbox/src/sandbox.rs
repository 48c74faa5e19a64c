//! A mock server whose answers come from a provider's rules.

use std::fmt;
use std::net::TcpListener;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use billing_clients::SigningKey;
use billing_clients::jiff::{Span, Timestamp};
use billing_clients::testing::{Mock, Objection, Request};
use billing_runtime::testing::CallOf;
use tokio::sync::watch;

use crate::support::{impossible, later, not_simulated};
use crate::world::World;
use crate::{Delivery, Provider, Result, control};

/// The secret that signs deliveries, where a provider has one for webhooks alone.
pub const WEBHOOK_SECRET: &str = "sandbox_webhook_secret";

/// One provider on loopback. Get it from that provider's `start`, whose module lists its steps.
///
/// A step gives the deliveries that it caused. Those of API calls wait in
/// [`take_deliveries`](Self::take_deliveries).
pub struct Sandbox<P: Provider> {
    mock: Mock<P::Client>,
    shared: Arc<Shared<P>>,
}

/// What the server's thread and the test both reach.
pub struct Shared<P: Provider> {
    state: Mutex<State<P>>,
    pub history: watch::Sender<Vec<Delivery<P::Event>>>,
    key: SigningKey,
}

struct State<P: Provider> {
    world: World<P>,
    untaken: Vec<Delivery<P::Event>>,
}

/// Where a provider adds the operations that it simulates.
pub struct Routes<'a, P: Provider>(&'a Sandbox<P>);

impl<P: Provider> Sandbox<P> {
    /// Starts with no records, on a free port.
    pub async fn start() -> Self {
        Self::on_mock(Mock::start().await).await
    }

    /// Starts with no records, on a socket of your choice.
    pub async fn start_on(listener: TcpListener) -> Self {
        Self::on_mock(Mock::start_on(listener).await).await
    }

    async fn on_mock(mock: Mock<P::Client>) -> Self {
        mock.check_requests(true);
        mock.replay_keys(true);
        mock.use_examples(false);
        mock.refuse_with(|objection| match objection {
            Objection::Unanswered(operation) => Some(not_simulated(operation)),
            Objection::UnknownRoute(route) => Some(not_simulated(route)),
            objection => P::refusal(objection),
        });
        let secret = P::SECRET.unwrap_or(WEBHOOK_SECRET);
        let shared = Arc::new(Shared {
            state: Mutex::new(State {
                world: World::new(),
                untaken: Vec::new(),
            }),
            history: watch::Sender::default(),
            key: SigningKey::from_text(secret).expect("the secret is not blank"),
        });
        control::mount(mock.server(), Arc::clone(&shared)).await;
        let sandbox = Self { mock, shared };
        P::routes(&Routes(&sandbox));
        sandbox
    }

    /// A client of this sandbox.
    pub fn client(&self) -> P::Client {
        self.mock.client()
    }

    /// The mock underneath, which injects faults, lists requests and sets up other clients.
    pub fn mock(&self) -> &Mock<P::Client> {
        &self.mock
    }

    /// The variables with which `Client::from_env` reaches this sandbox, and the webhook secret.
    pub fn env_vars(&self) -> Vec<(String, String)> {
        let name = format!("{}_WEBHOOK_SECRET", P::NAME.to_uppercase());
        let secret = P::SECRET.map(|secret| (name, secret.to_owned()));
        self.mock.env_vars().into_iter().chain(secret).collect()
    }

    /// What to give a verifier.
    pub fn webhook_key(&self) -> SigningKey {
        self.shared.key.clone()
    }

    /// The sandbox's clock. It starts at 2026-01-01T00:00:00Z, and does not follow the real one.
    pub fn now(&self) -> Timestamp {
        self.shared.lock().world.now()
    }

    /// Moves the clock on. What needs no bank then happens, such as expiry. Nothing is charged.
    ///
    /// # Errors
    ///
    /// If the span is negative.
    pub fn advance(&self, span: Span) -> Result<Vec<Delivery<P::Event>>> {
        self.step(|world| advance(world, span))
    }

    /// As [`advance`](Self::advance), to this time. The clock never goes back.
    ///
    /// # Errors
    ///
    /// If something falls due that is not simulated.
    pub fn advance_to(&self, time: Timestamp) -> Result<Vec<Delivery<P::Event>>> {
        self.step(|world| world.advance_to(time))
    }

    /// The deliveries that API calls have caused since this was last called, oldest first.
    pub fn take_deliveries(&self) -> Vec<Delivery<P::Event>> {
        std::mem::take(&mut self.shared.lock().untaken)
    }

    /// Every delivery so far, from steps and from API calls, oldest first.
    pub fn deliveries(&self) -> Vec<Delivery<P::Event>> {
        self.shared.history.borrow().clone()
    }

    /// The one at this index of [`deliveries`](Self::deliveries), as soon as there is one.
    pub async fn wait_for_delivery(&self, index: usize) -> Delivery<P::Event> {
        let mut history = self.shared.history.subscribe();
        let history = history.wait_for(|history| history.len() > index).await;
        history.expect("the sender is borrowed")[index].clone()
    }

    pub(crate) fn step(
        &self,
        step: impl FnOnce(&mut World<P>) -> Result,
    ) -> Result<Vec<Delivery<P::Event>>> {
        self.shared.step(step)
    }
}

pub fn advance<P: Provider>(world: &mut World<P>, span: Span) -> Result {
    if span.is_negative() {
        return Err(impossible("the clock cannot go back"));
    }
    world.advance_to(later(world.now(), span))
}

impl<P: Provider> Shared<P> {
    fn lock(&self) -> MutexGuard<'_, State<P>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn step(
        &self,
        step: impl FnOnce(&mut World<P>) -> Result,
    ) -> Result<Vec<Delivery<P::Event>>> {
        let mut state = self.lock();
        let (result, events) = state.world.act(step);
        let mut deliveries = self.deliver(events);
        if result.is_err() {
            // The clock may have moved before the step was refused.
            state.untaken.append(&mut deliveries);
        }
        result.map(|()| deliveries)
    }

    fn call<T>(&self, call: impl FnOnce(&mut World<P>) -> Result<T>) -> Result<T> {
        let mut state = self.lock();
        let (result, events) = state.world.act(call);
        state.untaken.extend(self.deliver(events));
        result
    }

    fn deliver(&self, events: Vec<P::Event>) -> Vec<Delivery<P::Event>> {
        let sign = |event| {
            let (headers, body) = P::deliver(&event, &self.key);
            Delivery {
                event,
                headers,
                body,
            }
        };
        let deliveries: Vec<_> = events.into_iter().map(sign).collect();
        (self.history).send_modify(|history| history.extend_from_slice(&deliveries));
        deliveries
    }
}

impl<P: Provider> Routes<'_, P> {
    /// The type of the request says which operation it is.
    pub(crate) fn add<E: CallOf<P::Client>>(
        &self,
        answer: impl Fn(&mut World<P>, &Request<E>) -> Result<E::Output> + Send + Sync + 'static,
    ) {
        let shared = Arc::clone(&self.0.shared);
        let stub = self.0.mock.on::<E>().by_default();
        stub.try_reply_with(move |request| match E::OPERATION.method {
            // A read leaves the clock alone, so polling changes no later time.
            "GET" => answer(&mut shared.lock().world, request),
            _ => shared.call(|world| answer(world, request)),
        });
    }
}

impl<P: Provider> fmt::Debug for Sandbox<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sandbox")
            .field("mock", &self.mock)
            .field("now", &self.now())
            .finish_non_exhaustive()
    }
}
