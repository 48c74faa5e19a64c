//! Access tokens: fetched once for all callers, and renewed before they expire.
//!
//! A fetch is a task of its own, so a call that is no longer polled holds up no other.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use reqwest::Url;
use reqwest::header::HeaderValue;
use secrecy::SecretString;
use tokio::sync::watch;
use tokio::task::JoinSet;
use tokio::time::{Instant, timeout};
use tracing::Instrument as _;
use tracing::instrument::WithSubscriber as _;

use super::{Executor, auth};
use crate::Error;
use crate::api::{TokenFlow, TokenUrl};

/// How long before expiry a token is renewed, unless that is more than half its life.
const RENEW_EARLY: Duration = Duration::from_secs(30);

/// How long the call that starts an early renewal waits for it. It may be the only call for a
/// while, and then the only one to drive its runtime.
const PATIENCE: Duration = Duration::from_millis(100);

/// How long after its start a fetch is still joined. An older one may have slept with its runtime,
/// and would then time out as soon as it woke.
const JOINABLE_FOR: Duration = Duration::from_secs(30);

/// Keeps a wild `expires_in` from overflowing the clock.
const LONGEST_LIFE: Duration = Duration::from_secs(365 * 24 * 3600);

#[derive(Clone, Default)]
pub struct TokenSettings {
    pub url: Option<String>,
    pub scope: Option<String>,
}

pub struct TokenSource {
    pub flow: &'static TokenFlow,
    pub url: Url,
    pub client_id: SecretString,
    pub client_secret: SecretString,
    pub scope: Option<String>,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
struct State {
    token: Option<Arc<Token>>,
    /// At most one for each runtime, with its start.
    fetches: Vec<(Executor, Instant, Fetch)>,
}

/// Closes with no result if the fetch is given up.
type Fetch = watch::Receiver<Option<Result<Arc<Token>, Error>>>;

pub struct Token {
    pub secret: SecretString,
    pub header: HeaderValue,
    renew_at: Instant,
    expires_at: Instant,
}

impl Token {
    pub fn new(secret: SecretString, asked_at: Instant, life: Duration) -> Result<Self, Error> {
        let life = life.min(LONGEST_LIFE);
        Ok(Self {
            header: auth::authorization("Bearer", &secret)?,
            secret,
            renew_at: asked_at + (life - RENEW_EARLY.min(life / 2)),
            expires_at: asked_at + life,
        })
    }
}

impl TokenSource {
    pub(super) fn new(
        flow: &'static TokenFlow,
        [client_id, client_secret]: [SecretString; 2],
        base_url: &Url,
        settings: &TokenSettings,
    ) -> Result<Self, Error> {
        let url = match (&settings.url, &flow.url) {
            (Some(url), _) => Url::parse(url),
            (None, TokenUrl::UnderBase(path)) => {
                Url::parse(&[base_url.as_str().trim_end_matches('/'), path].concat())
            }
            (None, TokenUrl::Reference(url)) => base_url.join(url),
        };
        Ok(Self {
            flow,
            url: url.map_err(|error| Error::config(format!("bad token URL: {error}")))?,
            client_id,
            client_secret,
            scope: settings.scope.clone(),
            state: Arc::default(),
        })
    }

    /// The token, unless it is due for renewal.
    pub fn fresh(&self) -> Option<Arc<Token>> {
        lock(&self.state).held_until(|token| token.renew_at)
    }

    /// The token, unless it has expired.
    pub fn valid(&self) -> Option<Arc<Token>> {
        lock(&self.state).held_until(|token| token.expires_at)
    }

    /// Drops a token that the provider has rejected, unless it was replaced already.
    pub fn forget(&self, rejected: &Arc<Token>) {
        (lock(&self.state).token).take_if(|token| Arc::ptr_eq(token, rejected));
    }

    /// A new token from `fetch` or from a fetch under way, or else the old one while it lasts.
    pub async fn renew<F>(&self, fetch: impl Fn() -> F) -> Result<Arc<Token>, Error>
    where
        F: Future<Output = Result<Token, Error>> + Send + 'static,
    {
        let executor = Executor::current()?;
        loop {
            // Dropped with this call, it ends a fetch that may be stalled. A waiter starts another.
            let mut own_fetch = JoinSet::new();
            let (mut under_way, old) = {
                let mut state = lock(&self.state);
                if let Some(token) = state.held_until(|token| token.renew_at) {
                    return Ok(token);
                }
                let under_way = state.fetch_on(executor).unwrap_or_else(|| {
                    let started = self.start(fetch(), &mut own_fetch);
                    state
                        .fetches
                        .push((executor, Instant::now(), started.clone()));
                    started
                });
                (under_way, state.held_until(|token| token.expires_at))
            };
            if let Some(old) = old {
                if own_fetch.is_empty() {
                    return Ok(old);
                }
                own_fetch.detach_all();
                let renewed = timeout(PATIENCE, result_of(&mut under_way)).await;
                return Ok(renewed.ok().flatten().and_then(Result::ok).unwrap_or(old));
            }
            if let Some(result) = result_of(&mut under_way).await {
                return result;
            }
            // A task that panicked, or whose runtime is shutting down, would fare no better again.
            if !own_fetch.is_empty() {
                return Err(Error::config("the fetch of an access token was cut short"));
            }
        }
    }

    fn start(
        &self,
        fetch: impl Future<Output = Result<Token, Error>> + Send + 'static,
        tasks: &mut JoinSet<()>,
    ) -> Fetch {
        let (sender, receiver) = watch::channel(None);
        let state = Arc::clone(&self.state);
        let task = async move {
            let result = fetch.await.map(Arc::new);
            if let Ok(token) = &result {
                lock(&state).token = Some(Arc::clone(token));
            }
            sender.send_replace(Some(result));
        };
        tasks.spawn(task.in_current_span().with_current_subscriber());
        receiver
    }
}

impl State {
    /// The token, unless this time in its life has come.
    fn held_until(&self, end: fn(&Token) -> Instant) -> Option<Arc<Token>> {
        (self.token.clone()).filter(|token| Instant::now() < end(token))
    }

    fn fetch_on(&mut self, executor: Executor) -> Option<Fetch> {
        let is_under_way = |fetch: &Fetch| fetch.has_changed().is_ok() && fetch.borrow().is_none();
        self.fetches
            .retain(|(_, start, fetch)| start.elapsed() < JOINABLE_FOR && is_under_way(fetch));
        let (.., fetch) = self.fetches.iter().find(|(owner, ..)| *owner == executor)?;
        Some(fetch.clone())
    }
}

async fn result_of(fetch: &mut Fetch) -> Option<Result<Arc<Token>, Error>> {
    fetch.wait_for(Option::is_some).await.ok()?.clone()
}

fn lock(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}
