//! How a provider signs deliveries, and checking one against that.

use jiff::Timestamp;
use reqwest::header::HeaderMap;

use crate::signature::{Encoding, Scheme, SignatureError, SigningKey};
use crate::wire::Wire;

/// A generated `Event` whose deliveries are signed. Only generated code implements it.
pub trait SignedEvent: Wire {
    #[doc(hidden)]
    const SIGNATURE: &'static Signature;
}

pub struct Signature {
    pub header: &'static str,
    pub message: &'static [Part],
    pub scheme: Scheme,
    /// How a secret is decoded, unless its own bytes are the key.
    pub key: Option<Encoding>,
    /// What parts the header's entries, if it is a list.
    pub separator: Option<char>,
    /// If there are any, only an entry that starts with one is a signature.
    pub prefixes: &'static [&'static str],
    pub timestamp: Option<SignedTime>,
    /// What else a delivery carries. A header with no value holds the delivery's id.
    pub unsigned_headers: &'static [(&'static str, Option<&'static str>)],
}

pub enum Part {
    Text(&'static str),
    Header(&'static str),
    Timestamp,
    Url,
    Body,
}

pub struct SignedTime {
    pub source: TimeSource,
    pub in_millis: bool,
    pub tolerance_seconds: Option<u64>,
}

#[derive(Clone, Copy)]
pub enum TimeSource {
    Header(&'static str),
    /// The entry of the signature's header that starts with this.
    Prefix(&'static str),
    /// The entry of the signature's header at this index.
    Position(usize),
}

/// What a signature can cover.
pub struct Delivery<'a> {
    pub url: Option<&'a str>,
    pub headers: &'a HeaderMap,
    pub body: &'a [u8],
}

impl Signature {
    /// The signed bytes, in parts. `time` is the timestamp as it is written.
    pub fn message<'a>(
        &self,
        delivery: &Delivery<'a>,
        time: &'a str,
    ) -> Result<Vec<&'a [u8]>, SignatureError> {
        let parts = self.message.iter().map(|part| match part {
            Part::Text(text) => Ok(text.as_bytes()),
            Part::Header(name) => header(delivery.headers, name).map(str::as_bytes),
            Part::Timestamp => Ok(time.as_bytes()),
            Part::Url => delivery.url.map(str::as_bytes).ok_or(SignatureError::NoUrl),
            Part::Body => Ok(delivery.body),
        });
        parts.collect()
    }

    /// Checks that one of the keys signed a delivery, and gives the time that it signed, if any.
    pub fn check(
        &self,
        keys: &[SigningKey],
        delivery: &Delivery<'_>,
    ) -> Result<Option<Timestamp>, SignatureError> {
        let entries = self.entries(header(delivery.headers, self.header)?);
        // Read at once: where nothing parts it from the body, bytes could move from one to the other.
        let time = (self.timestamp.as_ref())
            .map(|time| time.read(delivery.headers, self.header, &entries))
            .transpose()?;
        let message = self.message(delivery, time.map_or("", |(text, _)| text))?;
        let signatures = entries.iter().filter_map(|entry| match self.prefixes {
            [] => Some(*entry),
            prefixes => prefixes
                .iter()
                .find_map(|prefix| entry.strip_prefix(prefix)),
        });
        let signatures: Vec<_> = signatures.collect();
        let is_signer = |key| self.scheme.accepts_any(key, &message, &signatures);
        match keys.iter().any(is_signer) {
            true => Ok(time.map(|(_, time)| time)),
            false => Err(SignatureError::Mismatch),
        }
    }

    fn entries<'a>(&self, header: &'a str) -> Vec<&'a str> {
        match self.separator {
            None => vec![header],
            Some(' ') => header.split_whitespace().collect(),
            Some(separator) => header.split(separator).map(str::trim).collect(),
        }
    }
}

impl SignedTime {
    /// The time as it is written, and as it is meant.
    fn read<'a>(
        &self,
        headers: &'a HeaderMap,
        signature_header: &'static str,
        entries: &[&'a str],
    ) -> Result<(&'a str, Timestamp), SignatureError> {
        let (name, text) = match self.source {
            TimeSource::Header(name) => (name, header(headers, name).ok()),
            TimeSource::Prefix(prefix) => {
                let text = entries.iter().find_map(|entry| entry.strip_prefix(prefix));
                (signature_header, text)
            }
            TimeSource::Position(index) => (signature_header, entries.get(index).copied()),
        };
        let from_count = match self.in_millis {
            true => Timestamp::from_millisecond,
            false => Timestamp::from_second,
        };
        let time = text.and_then(|text| from_count(text.parse().ok()?).ok());
        text.zip(time).ok_or(SignatureError::Missing(name))
    }
}

fn header<'a>(headers: &'a HeaderMap, name: &'static str) -> Result<&'a str, SignatureError> {
    let text = headers.get(name).and_then(|value| value.to_str().ok());
    text.map(str::trim).ok_or(SignatureError::Missing(name))
}
