//! A webhook on its way to the code under test.

use std::sync::OnceLock;
use std::time::Duration;

use billing_clients::reqwest::header::HeaderMap;
use billing_clients::reqwest::{self, Client, IntoUrl, StatusCode, redirect};

/// One webhook. Providers repeat and reorder them, so hand these over twice, or in any order.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Delivery<E> {
    /// What the body holds.
    pub event: E,
    /// Signed by the real clock, so that a verifier which checks a delivery's age accepts them.
    pub headers: HeaderMap,
    /// The bytes that are signed.
    pub body: Vec<u8>,
}

impl<E> Delivery<E> {
    /// Sends it once, through no proxy, and gives the status of the answer.
    ///
    /// # Errors
    ///
    /// If the URL is bad, cannot be reached, or gives no answer in 30 seconds.
    pub async fn post(&self, url: impl IntoUrl) -> reqwest::Result<StatusCode> {
        let request = http()?.post(url).headers(self.headers.clone());
        Ok(request.body(self.body.clone()).send().await?.status())
    }
}

/// Shared, as a client is slow to make. It keeps no connection, so it serves every test's runtime.
fn http() -> reqwest::Result<&'static Client> {
    static CLIENT: OnceLock<Client> = OnceLock::new();
    if let Some(client) = CLIENT.get() {
        return Ok(client);
    }
    let client = Client::builder()
        .no_proxy()
        .redirect(redirect::Policy::none())
        .pool_max_idle_per_host(0)
        .timeout(Duration::from_secs(30))
        .build()?;
    Ok(CLIENT.get_or_init(|| client))
}
