//! Checking that a delivery comes from the provider.

use std::fmt;
use std::marker::PhantomData;
use std::time::Duration;

use jiff::Timestamp;
use reqwest::header::HeaderMap;

use super::WebhookError;
use crate::signature::{self, Encoding, SignatureError, SigningKey};
use crate::wire::Wire;

/// A generated `Event` whose deliveries are signed. Only generated code implements it.
pub trait SignedEvent: Wire {
    #[doc(hidden)]
    const SIGNATURE: &'static Signature;
}

/// How a provider signs deliveries.
pub struct Signature {
    pub header: &'static str,
    pub message: &'static [Part],
    pub encoding: Encoding,
    /// If there are any, the header is a space-separated list of signatures that start with one.
    pub prefixes: &'static [&'static str],
    pub timestamp: Option<SignedTime>,
}

pub enum Part {
    Text(&'static str),
    Header(&'static str),
    Body,
}

pub struct SignedTime {
    pub header: &'static str,
    pub in_millis: bool,
    pub tolerance_seconds: Option<u64>,
}

/// Verifies the deliveries of one provider, and reads them as its events `E`.
#[must_use]
pub struct WebhookVerifier<E> {
    keys: Vec<SigningKey>,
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
            tolerance: stated.map(Duration::from_secs),
            event: PhantomData,
        }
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
        E::SIGNATURE.check(&self.keys, headers, body)?;
        self.tolerance.map_or(Ok(()), |tolerance| {
            E::SIGNATURE.check_age(headers, now, tolerance)
        })
    }
}

impl Signature {
    /// The signed bytes, in parts.
    pub fn message<'a>(
        &self,
        headers: &'a HeaderMap,
        body: &'a [u8],
    ) -> Result<Vec<&'a [u8]>, SignatureError> {
        let parts = self.message.iter().map(|part| match part {
            Part::Text(text) => Ok(text.as_bytes()),
            Part::Header(name) => header(headers, name).map(str::as_bytes),
            Part::Body => Ok(body),
        });
        parts.collect()
    }

    fn check(
        &self,
        keys: &[SigningKey],
        headers: &HeaderMap,
        body: &[u8],
    ) -> Result<(), SignatureError> {
        let given = header(headers, self.header)?;
        let message = self.message(headers, body)?;
        // Where nothing parts the timestamp from the body, bytes could move from one to the other.
        if let Some(time) = &self.timestamp {
            time.read(headers)?;
        }
        let unprefixed = |entry| {
            self.prefixes
                .iter()
                .find_map(|prefix| str::strip_prefix(entry, prefix))
        };
        let signatures = match self.prefixes {
            [] => vec![given],
            _ => given.split_whitespace().filter_map(unprefixed).collect(),
        };
        let signed_by = |key| {
            signatures
                .iter()
                .any(|given| signature::verify(key, &message, given, self.encoding).is_ok())
        };
        keys.iter()
            .any(signed_by)
            .then_some(())
            .ok_or(SignatureError::Mismatch)
    }

    fn check_age(
        &self,
        headers: &HeaderMap,
        now: Timestamp,
        tolerance: Duration,
    ) -> Result<(), SignatureError> {
        let signed_at = self
            .timestamp
            .as_ref()
            .ok_or(SignatureError::Missing("timestamp"))?
            .read(headers)?;
        let is_fresh = now.duration_since(signed_at).unsigned_abs() <= tolerance;
        is_fresh.then_some(()).ok_or(SignatureError::Stale)
    }
}

impl SignedTime {
    fn read(&self, headers: &HeaderMap) -> Result<Timestamp, SignatureError> {
        let from_count = if self.in_millis {
            Timestamp::from_millisecond
        } else {
            Timestamp::from_second
        };
        let count = header(headers, self.header)?.parse().ok();
        count
            .and_then(|count| from_count(count).ok())
            .ok_or(SignatureError::Missing(self.header))
    }
}

fn header<'a>(headers: &'a HeaderMap, name: &'static str) -> Result<&'a str, SignatureError> {
    let text = headers.get(name).and_then(|value| value.to_str().ok());
    text.map(str::trim).ok_or(SignatureError::Missing(name))
}

impl<E> Clone for WebhookVerifier<E> {
    fn clone(&self) -> Self {
        Self {
            keys: self.keys.clone(),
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
