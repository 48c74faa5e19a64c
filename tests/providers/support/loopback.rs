//! A server that stands in for any provider, and clients that point at it.

use std::collections::BTreeMap;
use std::time::Duration;

use billing_clients::reqwest::{self, Url};
use billing_clients::{cashfree, pabbly, pinelabs, razorpay};
use billing_tests::server::{Answer, Received, Server};
use serde_json::{Value, json};

use super::Provider;

pub const TOKEN_PATH: &str = "/api/auth/v1/token";
/// The client id of the token requests that a client makes by itself.
const ID: &str = "the-id";
const SECRET: &str = "the-secret";

pub struct Loopback {
    pub server: Server,
    /// Whether clients check limits before sending.
    pub check_limits: bool,
    pub retries: u32,
}

macro_rules! clients {
    ($($module:ident: $provider:ident, $credentials:ident;)*) => {$(
        pub fn $module(&self) -> $module::Client {
            $module::Client::builder()
                .credentials($module::Credentials::$credentials(ID, SECRET))
                .base_url(format!("{}{}", self.server.url(), Provider::$provider.base_path()))
                .http_client(http_client())
                .check_limits(self.check_limits)
                .max_retries(self.retries)
                .retry_backoff(Duration::ZERO, Duration::ZERO)
                .build()
                .unwrap()
        }
    )*};
}

impl Loopback {
    /// Gives these replies in order, and the last one from then on. Token requests are served aside.
    pub async fn replying(replies: impl IntoIterator<Item = (u16, Value)>) -> Self {
        let mut replies: Vec<_> = replies.into_iter().collect();
        let server = Server::start(move |request| {
            if is_own_token_request(request) {
                let token = json!({"access_token": "the-token", "expires_in": 3600});
                return Answer::json(200, &token);
            }
            let (status, body) = match replies.as_slice() {
                [last] => last.clone(),
                _ => replies.remove(0),
            };
            Answer::json(status, &body)
        });
        Self {
            server: server.await,
            check_limits: true,
            retries: 2,
        }
    }

    pub async fn ok(body: Value) -> Self {
        Self::replying([(200, body)]).await
    }

    /// The requests so far, but for those in which a client fetched its token.
    pub fn calls(&self) -> Vec<Received> {
        let mut calls = self.server.received();
        calls.retain(|request| !is_own_token_request(request));
        calls
    }

    #[track_caller]
    pub fn last(&self) -> Received {
        self.calls().pop().expect("a call")
    }

    clients! {
        cashfree: Cashfree, merchant;
        pabbly: Pabbly, api_key;
        pinelabs: Pinelabs, merchant;
        razorpay: Razorpay, api_key;
    }
}

/// Trusts no certificate: loading the system's for each of some hundred clients takes seconds.
fn http_client() -> reqwest::Client {
    let builder = reqwest::Client::builder();
    builder.tls_certs_only([]).no_proxy().build().unwrap()
}

fn is_own_token_request(request: &Received) -> bool {
    request.path() == TOKEN_PATH && request.json()["client_id"] == ID
}

pub fn query_of(request: &Received) -> BTreeMap<String, String> {
    let url = Url::parse(&format!("http://localhost{}", request.target)).unwrap();
    url.query_pairs().into_owned().collect()
}

pub fn body_of(request: &Received) -> Value {
    if request.body.is_empty() {
        Value::Null
    } else {
        request.json()
    }
}

/// Where a request's headers are not those that the provider asks for.
pub fn header_problems(provider: Provider, request: &Received) -> Vec<String> {
    let is_token_request = request.path() == TOKEN_PATH;
    let mut expected = match provider {
        Provider::Cashfree => vec![
            ("x-client-id", Some(ID)),
            ("x-client-secret", Some(SECRET)),
            ("x-api-version", Some("2025-01-01")),
            ("authorization", None),
        ],
        Provider::Pinelabs if is_token_request => vec![("authorization", None)],
        Provider::Pinelabs => vec![("authorization", Some("Bearer the-token"))],
        Provider::Pabbly | Provider::Razorpay => {
            vec![("authorization", Some("Basic dGhlLWlkOnRoZS1zZWNyZXQ="))]
        }
    };
    if request.body.starts_with(b"{") {
        expected.push(("content-type", Some("application/json")));
    }
    let filled: &[_] = match provider {
        Provider::Cashfree => &[("x-request-id", "00000000-0000-0000-0000-000000000000")],
        Provider::Pinelabs => &[
            ("request-id", "00000000-0000-0000-0000-000000000000"),
            ("request-timestamp", "0000-00-00T00:00:00.000Z"),
        ],
        Provider::Pabbly | Provider::Razorpay => &[],
    };
    let wrong = expected
        .into_iter()
        .filter(|(name, value)| request.header(name) != *value)
        .map(|(name, _)| name);
    let misshapen = filled
        .iter()
        .filter(|(name, shape)| {
            let value = request.header(name).unwrap_or_default();
            value.replace(|c: char| c.is_ascii_hexdigit(), "0") != *shape
        })
        .map(|(name, _)| *name);
    wrong
        .chain(misshapen)
        .map(|name| format!("header {name} is {:?}", request.header(name)))
        .collect()
}
