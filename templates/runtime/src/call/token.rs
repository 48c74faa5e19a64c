//! Fetching an access token by the OAuth2 client credentials flow (RFC 6749, section 4.4).

use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use reqwest::header::AUTHORIZATION;
use secrecy::{ExposeSecret, SecretString};
use serde_json::Value;
use tokio::time::{Instant, timeout};

use super::Call;
use crate::api::{Access, Body, Operation, Retry, Returns, TokenRequest};
use crate::client::{Token, TokenSource, Transport, authorization, basic_pair};
use crate::json_path::text_at;
use crate::wire::{self, Field, Wire};
use crate::{Error, ErrorKind, Outcome};

const NO_TOKEN: &str = "no access token";

const fn fetch_operation(body: Body) -> Operation {
    let mut operation = Operation::new("token", "POST", "");
    operation.access = Access::Optional(&[]);
    operation.retry = Retry::Read;
    operation.body = body;
    operation.returns = Returns::Bytes;
    operation
}

static FETCH_BY_JSON: Operation = fetch_operation(Body::Json("application/json"));
static FETCH_BY_FORM: Operation = fetch_operation(Body::Form(&[]));

/// `time_limit` is the call's own, if it has one. A fetch is limited by the client's anyway.
pub async fn get(
    source: &TokenSource,
    transport: &Transport,
    time_limit: Option<Duration>,
) -> Result<Arc<Token>, Error> {
    if let Some(token) = source.fresh() {
        return Ok(token);
    }
    let fallback_life = Duration::from_secs(source.flow.fallback_seconds);
    // Boxed, so that the rare renewal does not add to the size of every call.
    let renewal = Box::pin(source.renew(|| fetch(request(source, transport), fallback_life)));
    let Some(limit) = time_limit else {
        return renewal.await;
    };
    timeout(limit, renewal).await.unwrap_or_else(|_| {
        let timed_out = || Error::new(ErrorKind::Timeout, Outcome::NotApplied).explained(NO_TOKEN);
        source.valid().ok_or_else(timed_out)
    })
}

fn request(source: &TokenSource, transport: &Transport) -> Call {
    let operation = match source.flow.request {
        TokenRequest::Json => &FETCH_BY_JSON,
        _ => &FETCH_BY_FORM,
    };
    let call = Call::new(transport, operation).at_url(source.url.clone());
    let credentials = [&source.client_id, &source.client_secret];
    let call = match source.flow.request {
        TokenRequest::Basic => with_basic_auth(call, credentials.map(form_encoded)),
        TokenRequest::BasicUnencoded => with_basic_auth(call, credentials.map(Clone::clone)),
        TokenRequest::Form | TokenRequest::Json => call
            .body_field("client_id", source.client_id.expose_secret())
            .body_field("client_secret", source.client_secret.expose_secret()),
    };
    let call = call.body_field("grant_type", "client_credentials");
    match &source.scope {
        Some(scope) => call.body_field("scope", scope),
        None => call,
    }
}

/// As section 2.3.1 asks, before the two go into Basic auth.
fn form_encoded(secret: &SecretString) -> SecretString {
    String::from_iter(form_urlencoded::byte_serialize(
        secret.expose_secret().as_bytes(),
    ))
    .into()
}

fn with_basic_auth(mut call: Call, [id, secret]: [SecretString; 2]) -> Call {
    let pair = basic_pair(&id, &secret);
    let sent = [&pair, &secret].map(|sent| sent.expose_secret().to_owned());
    call.request.secrets.extend(sent);
    match authorization("Basic", &pair) {
        Ok(value) => {
            call.request.headers.insert(AUTHORIZATION, value);
            call
        }
        Err(error) => call.fail(error),
    }
}

async fn fetch(request: Call, fallback_life: Duration) -> Result<Token, Error> {
    let asked_at = Instant::now();
    let reply = request.send().await;
    reply
        .and_then(|reply| read(reply.body(), asked_at, fallback_life))
        .map_err(|mut error| {
            // The call that wanted the token was never sent, and a half-read reply may hold a token.
            error.0.outcome = Outcome::NotApplied;
            error.0.reply.take_if(|reply| reply.status().is_success());
            let cause = error.0.explanation.take().map(|cause| format!(": {cause}"));
            error.explained(format!("{NO_TOKEN}{}", cause.unwrap_or_default()))
        })
}

fn read(body: &[u8], asked_at: Instant, fallback_life: Duration) -> Result<Token, Error> {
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
    let life = stated.filter(|life| !life.is_zero());
    Token::new(secret, asked_at, life.unwrap_or(fallback_life))
        .map_err(|_| unreadable().explained("`access_token` cannot go in a header"))
}

fn member<T: Wire>(reply: &Value, key: &str) -> Option<T> {
    let mut value = T::blank();
    wire::read_value(&mut value, &Field::PLAIN.unix_seconds(), &reply[key]).ok()?;
    Some(value)
}
