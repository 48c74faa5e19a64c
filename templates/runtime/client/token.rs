//! Access tokens: fetched once for all callers, and renewed before they expire.

use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use reqwest::Url;
use reqwest::header::HeaderValue;
use secrecy::{ExposeSecret, SecretString};
use serde_json::Value;
use tokio::sync::Mutex;
use tokio::time::Instant;

use super::{Transport, auth};
use crate::runtime::api::{
    Access, Body, Operation, Retry, Returns, TokenFlow, TokenRequest, TokenUrl,
};
use crate::runtime::call::{self, Call};
use crate::runtime::wire::{self, Field, Wire};
use crate::runtime::{Error, ErrorKind, Outcome};

/// How long before expiry a token is renewed, unless that is more than half its life.
const RENEW_EARLY: Duration = Duration::from_secs(30);

/// Keeps a wild `expires_in` from overflowing the clock.
const LONGEST_LIFE: Duration = Duration::from_secs(365 * 24 * 3600);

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
    /// Held during a fetch, so that other callers wait for its result.
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    token: Option<Arc<Token>>,
    /// The last fetch's error and when it came, for the callers that were waiting then.
    failure: Option<(std::time::Instant, Error)>,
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
            state: Mutex::default(),
        })
    }

    /// A token other than `rejected`, the one that the provider just answered with a 401.
    pub async fn get(
        &self,
        transport: &Transport,
        rejected: Option<&Arc<Token>>,
    ) -> Result<Arc<Token>, Error> {
        let asked_at = std::time::Instant::now();
        let mut state = self.state.lock().await;
        state
            .token
            .take_if(|token| rejected.is_some_and(|rejected| Arc::ptr_eq(token, rejected)));
        if let Some(token) = state
            .token
            .as_ref()
            .filter(|token| Instant::now() < token.renew_at)
        {
            return Ok(Arc::clone(token));
        }
        let error = match &state.failure {
            Some((failed_at, error)) if *failed_at > asked_at => error.clone(),
            _ => match self.fetch(transport).await {
                Ok(token) => return Ok(Arc::clone(state.token.insert(Arc::new(token)))),
                Err(error) => state
                    .failure
                    .insert((std::time::Instant::now(), error))
                    .1
                    .clone(),
            },
        };
        // A failed early renewal need not fail the call while the old token lasts.
        state
            .token
            .clone()
            .filter(|token| Instant::now() < token.expires_at)
            .ok_or(error)
    }

    async fn fetch(&self, transport: &Transport) -> Result<Token, Error> {
        let started = Instant::now();
        let fetched = async { self.read(self.request(transport)?.send().await?.body(), started) };
        fetched.await.map_err(|mut error| {
            // The call that wanted the token was never sent, and a half-read reply may hold a token.
            error.0.outcome = Outcome::NotApplied;
            error.0.reply.take_if(|reply| reply.status().is_success());
            let cause = error.0.explanation.take().map(|cause| format!(": {cause}"));
            error.explained(format!("no access token{}", cause.unwrap_or_default()))
        })
    }

    fn request(&self, transport: &Transport) -> Result<Call, Error> {
        let operation = match self.flow.request {
            TokenRequest::Json => &FETCH_BY_JSON,
            TokenRequest::Basic | TokenRequest::Form => &FETCH_BY_FORM,
        };
        let mut call = Call::new(transport, operation).at_url(self.url.clone());
        if self.flow.request == TokenRequest::Basic {
            let (name, value) = auth::authorization(
                "Basic",
                &auth::basic_pair(&self.client_id, &self.client_secret),
            )?;
            call.request.headers.insert(name, value);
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
        let secret = call::text_at(&reply, &["access_token"]).map(SecretString::from);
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
            header: auth::authorization("Bearer", &secret)?.1,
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
