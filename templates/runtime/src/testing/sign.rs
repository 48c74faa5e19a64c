//! Signing as a provider does.

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use hmac::Mac;
use jiff::Timestamp;
use reqwest::header::HeaderMap;
use uuid::Uuid;

use crate::header::set_header;
use crate::signature::{Encoding, SigningKey};
use crate::webhook::verifier::{Part, SignedEvent};

/// The signature of a message given in parts.
pub fn message(key: &SigningKey, parts: &[&[u8]], encoding: Encoding) -> String {
    let mac = key.mac(parts).finalize().into_bytes();
    match encoding {
        Encoding::Base64 => STANDARD.encode(mac),
        Encoding::Hex => mac.iter().map(|byte| format!("{byte:02x}")).collect(),
    }
}

/// The signature of all fields but the one that holds it, sorted, as `k=v&k=v`.
pub fn sorted_fields<K: AsRef<str>, V: AsRef<str>>(
    key: &SigningKey,
    fields: impl IntoIterator<Item = (K, V)>,
    signature_field: &str,
    encoding: Encoding,
) -> String {
    let mut fields: Vec<_> = fields
        .into_iter()
        .filter(|(name, _)| name.as_ref() != signature_field)
        .map(|(name, value)| [name.as_ref().to_owned(), value.as_ref().to_owned()])
        .collect();
    fields.sort_unstable();
    let pairs: Vec<_> = fields.iter().map(|pair| pair.join("=")).collect();
    message(key, &[pairs.join("&").as_bytes()], encoding)
}

/// The headers of a delivery. A signed header other than the time is taken to be its id.
pub fn webhook<E: SignedEvent>(key: &SigningKey, body: &[u8], time: Timestamp) -> HeaderMap {
    let signature = E::SIGNATURE;
    let mut headers = HeaderMap::new();
    set(&mut headers, "content-type", "application/json");
    if let Some(signed) = &signature.timestamp {
        let count = if signed.in_millis {
            time.as_millisecond()
        } else {
            time.as_second()
        };
        set(&mut headers, signed.header, &count.to_string());
    }
    for part in signature.message {
        if let Part::Header(name) = part
            && !headers.contains_key(*name)
        {
            set(&mut headers, name, &Uuid::new_v4().to_string());
        }
    }
    let parts = signature
        .message(&headers, body)
        .expect("every signed header was just set");
    let prefix = signature.prefixes.first().copied().unwrap_or_default();
    let value = prefix.to_owned() + &message(key, &parts, signature.encoding);
    set(&mut headers, signature.header, &value);
    headers
}

fn set(headers: &mut HeaderMap, name: &str, value: &str) {
    set_header(headers, name, value).expect("the spec names a valid header");
}
