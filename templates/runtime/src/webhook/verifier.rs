//! Checking that a delivery comes from the provider.

use std::fmt;
use std::marker::PhantomData;
use std::time::Duration;

use jiff::Timestamp;
use reqwest::header::HeaderMap;

use super::WebhookError;
use super::table::{Delivery, SignedEvent};
use crate::signature::{Encoding, SignatureError, SigningKey};

/// Verifies the deliveries of one provider, and reads them as its events `E`.
#[must_use]
pub struct WebhookVerifier<E> {
    keys: Vec<SigningKey>,
    url: Option<String>,
    tolerance: Option<Duration>,
    event: PhantomData<fn() -> E>,
}

impl<E: SignedEvent> WebhookVerifier<E> {
    /// Accepts deliveries signed with this key, within the provider's stated tolerance if it has one.
    pub fn new(key: SigningKey) -> Self {
        let stated = E::SIGNATURE
            .timestamp
            .as_ref()
            .and_then(|time| time.tolerance_seconds);
        Self {
            keys: vec![key],
            url: None,
            tolerance: stated.map(Duration::from_secs),
            event: PhantomData,
        }
    }

    /// The key for a secret as the provider shows it: its own bytes, unless the spec says to decode it.
    ///
    /// # Errors
    ///
    /// If the secret is blank, or is not in that form.
    pub fn key(secret: &str) -> Result<SigningKey, SignatureError> {
        match E::SIGNATURE.key {
            None => SigningKey::from_text(secret),
            Some(Encoding::Base64) => SigningKey::from_base64(secret),
            Some(Encoding::Hex) => SigningKey::from_hex(secret),
        }
    }

    /// Sets the endpoint's URL, exactly as it is registered with the provider.
    ///
    /// Where the provider signs it, no delivery is accepted without it. Elsewhere it is not used.
    pub fn url(mut self, url: impl Into<String>) -> Self {
        self.url = Some(url.into());
        self
    }

    /// Accepts this key too, as is needed while a secret is being replaced.
    pub fn or_key(mut self, key: SigningKey) -> Self {
        self.keys.push(key);
        self
    }

    /// Sets how far a delivery's signed timestamp may be from now, either way. `None` accepts any age.
    ///
    /// Where the provider signs no timestamp, any tolerance refuses every delivery.
    pub fn tolerance(mut self, tolerance: Option<Duration>) -> Self {
        self.tolerance = tolerance;
        self
    }

    /// Verifies a delivery and reads its event. `body` must be the bytes as they arrived.
    ///
    /// # Errors
    ///
    /// If the signature is missing, wrong or stale, or a known event cannot be read. An unknown
    /// event is no error.
    pub fn verify(&self, headers: &HeaderMap, body: &[u8]) -> Result<E, WebhookError> {
        self.verify_at(headers, body, Timestamp::now())
    }

    /// Verifies a delivery that arrived at `now`, such as one taken from a queue.
    ///
    /// # Errors
    ///
    /// As [`verify`](Self::verify).
    pub fn verify_at(
        &self,
        headers: &HeaderMap,
        body: &[u8],
        now: Timestamp,
    ) -> Result<E, WebhookError> {
        self.check(headers, body, now)
            .map_err(WebhookError::Signature)?;
        super::parse(body)
    }

    /// Verifies a delivery without reading it, as before putting it on a queue.
    ///
    /// # Errors
    ///
    /// If the signature is missing, wrong or stale.
    pub fn verify_signature(&self, headers: &HeaderMap, body: &[u8]) -> Result<(), SignatureError> {
        self.check(headers, body, Timestamp::now())
    }

    fn check(
        &self,
        headers: &HeaderMap,
        body: &[u8],
        now: Timestamp,
    ) -> Result<(), SignatureError> {
        let url = self.url.as_deref();
        let signed_at = E::SIGNATURE.check(&self.keys, &Delivery { url, headers, body })?;
        let Some(tolerance) = self.tolerance else {
            return Ok(());
        };
        let signed_at = signed_at.ok_or(SignatureError::Missing("timestamp"))?;
        let is_fresh = now.duration_since(signed_at).unsigned_abs() <= tolerance;
        is_fresh.then_some(()).ok_or(SignatureError::Stale)
    }
}

impl<E> Clone for WebhookVerifier<E> {
    fn clone(&self) -> Self {
        Self {
            keys: self.keys.clone(),
            url: self.url.clone(),
            tolerance: self.tolerance,
            event: PhantomData,
        }
    }
}

impl<E> fmt::Debug for WebhookVerifier<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WebhookVerifier")
            .field("keys", &self.keys)
            .field("tolerance", &self.tolerance)
            .finish()
    }
}
