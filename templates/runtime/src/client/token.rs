//! Access tokens: fetched once for all callers, and renewed before they expire.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use jiff::Timestamp;
use reqwest::Url;
use reqwest::header::{AUTHORIZATION, HeaderValue};
use secrecy::{ExposeSecret, SecretString};
use serde_json::Value;
use tokio::time::{Instant, timeout};

use super::{Transport, auth};
use crate::api::{Access, Body, Operation, Retry, Returns, TokenFlow, TokenRequest, TokenUrl};
use crate::call::Call;
use crate::json_path::text_at;
use crate::wire::{self, Field, Wire};
use crate::{Error, ErrorKind, Outcome};

/// How long before expiry a token is renewed, unless that is more than half its life.
const RENEW_EARLY: Duration = Duration::from_secs(30);

/// Keeps a wild `expires_in` from overflowing the clock.
const LONGEST_LIFE: Duration = Duration::from_secs(365 * 24 * 3600);

const NO_TOKEN: &str = "no access token";

const fn fetch_operation(body: Body) -> Operation {
    let mut operation = Operation::new("token", "POST", "");
    operation.access = Access::Optional(&[]);
    operation.retry = Retry::Safe;
    operation.body = body;
    operation.returns = Returns::Bytes;
    operation
}

static FETCH_BY_JSON: Operation = fetch_operation(Body::Json("application/json"));
static FETCH_BY_FORM: Operation = fetch_operation(Body::Form(&[]));

pub struct TokenSettings<'a> {
    pub base_url: &'a Url,
    pub url: Option<&'a str>,
    pub scope: Option<&'a str>,
}

pub struct TokenSource {
    flow: &'static TokenFlow,
    url: Url,
    client_id: SecretString,
    client_secret: SecretString,
    scope: Option<String>,
    current: Mutex<Option<Arc<Token>>>,
    /// Held during a fetch, so that callers with no token wait for its result.
    last_failure: tokio::sync::Mutex<Option<Failure>>,
}

/// A failed fetch, kept for the callers that were waiting for it.
struct Failure {
    /// By the real clock, which moves even while a test has paused tokio's.
    at: std::time::Instant,
    error: Error,
}

pub struct Token {
    pub secret: SecretString,
    pub header: HeaderValue,
    renew_at: Instant,
    expires_at: Instant,
}

impl TokenSource {
    pub(super) fn new(
        flow: &'static TokenFlow,
        client_id: SecretString,
        client_secret: SecretString,
        settings: &TokenSettings<'_>,
    ) -> Result<Self, Error> {
        let base = settings.base_url;
        let url = match (settings.url, &flow.url) {
            (Some(url), _) => Url::parse(url),
            (None, TokenUrl::UnderBase(path)) => {
                Url::parse(&[base.as_str().trim_end_matches('/'), path].concat())
            }
            (None, TokenUrl::Reference(url)) => base.join(url),
        };
        Ok(Self {
            flow,
            url: url.map_err(|error| Error::config(format!("bad token URL: {error}")))?,
            client_id,
            client_secret,
            scope: settings.scope.map(str::to_owned),
            current: Mutex::default(),
            last_failure: tokio::sync::Mutex::default(),
        })
    }

    /// A token other than `rejected`, the one that the provider just answered with a 401.
    ///
    /// `time_limit` is the call's own, if it has one. A fetch is limited by the client's anyway.
    pub async fn get(
        &self,
        transport: &Transport,
        rejected: Option<&Arc<Token>>,
        time_limit: Option<Duration>,
    ) -> Result<Arc<Token>, Error> {
        if let Some(rejected) = rejected {
            self.current().take_if(|token| Arc::ptr_eq(token, rejected));
        }
        if let Some(token) = self.held_until(|token| token.renew_at) {
            return Ok(token);
        }
        // Boxed, so that the rare renewal does not add to the size of every call.
        let renewal = Box::pin(self.renew(transport));
        let renewed = match time_limit {
            None => renewal.await,
            Some(limit) => timeout(limit, renewal).await.unwrap_or_else(|_| {
                Err(Error::new(ErrorKind::Timeout, Outcome::NotApplied).explained(NO_TOKEN))
            }),
        };
        // A failed early renewal need not fail the call while the old token lasts.
        renewed.or_else(|error| self.held_until(|token| token.expires_at).ok_or(error))
    }

    async fn renew(&self, transport: &Transport) -> Result<Arc<Token>, Error> {
        let asked_at = std::time::Instant::now();
        let mut last_failure = match self.last_failure.try_lock() {
            Ok(guard) => guard,
            // Another caller is fetching, which is worth waiting for only with no token to use.
            Err(_) => match self.held_until(|token| token.expires_at) {
                Some(token) => return Ok(token),
                None => self.last_failure.lock().await,
            },
        };
        if let Some(token) = self.held_until(|token| token.renew_at) {
            return Ok(token);
        }
        if let Some(failure) = last_failure
            .as_ref()
            .filter(|failure| failure.at > asked_at)
        {
            return Err(failure.error.clone());
        }
        let fetched = self.fetch(transport).await.map(Arc::new);
        match &fetched {
            Ok(token) => *self.current() = Some(Arc::clone(token)),
            Err(error) => {
                let (at, error) = (std::time::Instant::now(), error.clone());
                *last_failure = Some(Failure { at, error });
            }
        }
        fetched
    }

    fn current(&self) -> MutexGuard<'_, Option<Arc<Token>>> {
        self.current.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The current token, unless this time in its life has come.
    fn held_until(&self, end: fn(&Token) -> Instant) -> Option<Arc<Token>> {
        self.current()
            .clone()
            .filter(|token| Instant::now() < end(token))
    }

    async fn fetch(&self, transport: &Transport) -> Result<Token, Error> {
        let started = Instant::now();
        let reply = self.request(transport)?.send().await;
        reply
            .and_then(|reply| self.read(reply.body(), started))
            .map_err(|mut error| {
                // The call that wanted the token was never sent, and a half-read reply may hold a token.
                error.0.outcome = Outcome::NotApplied;
                error.0.reply.take_if(|reply| reply.status().is_success());
                let cause = error.0.explanation.take().map(|cause| format!(": {cause}"));
                error.explained(format!("{NO_TOKEN}{}", cause.unwrap_or_default()))
            })
    }

    fn request(&self, transport: &Transport) -> Result<Call, Error> {
        let operation = match self.flow.request {
            TokenRequest::Json => &FETCH_BY_JSON,
            TokenRequest::Basic | TokenRequest::Form => &FETCH_BY_FORM,
        };
        let mut call = Call::new(transport, operation).at_url(self.url.clone());
        if self.flow.request == TokenRequest::Basic {
            let pair = auth::basic_pair(&self.client_id, &self.client_secret);
            let value = auth::authorization("Basic", &pair)?;
            call.request.headers.insert(AUTHORIZATION, value);
        } else {
            call = call
                .body_field("client_id", self.client_id.expose_secret())
                .body_field("client_secret", self.client_secret.expose_secret());
        }
        call = call.body_field("grant_type", "client_credentials");
        Ok(match &self.scope {
            Some(scope) => call.body_field("scope", scope),
            None => call,
        })
    }

    fn read(&self, body: &[u8], started: Instant) -> Result<Token, Error> {
        let unreadable = || Error::new(ErrorKind::UnreadableReply, Outcome::NotApplied);
        let reply: Value =
            serde_json::from_slice(body).map_err(|error| unreadable().explained(error))?;
        let secret = text_at(&reply, &["access_token"]).map(SecretString::from);
        let secret = secret.ok_or_else(|| unreadable().explained("`access_token` is missing"))?;

        let stated = member(&reply, "expires_in")
            .map(Duration::from_secs)
            .or_else(|| {
                let expiry: Timestamp = member(&reply, "expires_at")?;
                expiry.duration_since(Timestamp::now()).try_into().ok()
            });
        // An expiry in the past means that a clock is wrong. A 401 will tell when the token really ends.
        let life = stated
            .filter(|life| !life.is_zero())
            .unwrap_or(Duration::from_secs(self.flow.fallback_seconds));
        let life = life.min(LONGEST_LIFE);
        Ok(Token {
            header: auth::authorization("Bearer", &secret)
                .map_err(|_| unreadable().explained("`access_token` cannot go in a header"))?,
            secret,
            renew_at: started + (life - RENEW_EARLY.min(life / 2)),
            expires_at: started + life,
        })
    }
}

fn member<T: Wire>(reply: &Value, key: &str) -> Option<T> {
    let mut value = T::blank();
    wire::read_value(&mut value, &Field::PLAIN.unix_seconds(), &reply[key]).ok()?;
    Some(value)
}
