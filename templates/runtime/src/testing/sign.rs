//! Signing as a provider does.

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use jiff::Timestamp;
use reqwest::header::HeaderMap;
use sha2::{Digest, Sha256};

use crate::header::set_header;
use crate::signature::{self, Encoding, Scheme, SigningKey};
use crate::webhook::table::{Delivery, Part, SignedEvent, TimeSource};

/// The signature of a message given in parts.
pub fn message(key: &SigningKey, parts: &[&[u8]], scheme: Scheme) -> String {
    let mac = scheme.mac(key, parts);
    match scheme.encoding {
        Encoding::Base64 => STANDARD.encode(mac),
        Encoding::Hex => mac.iter().map(|byte| format!("{byte:02x}")).collect(),
    }
}

/// The signature of all fields but the one that holds it.
pub fn sorted_fields<K: AsRef<str>, V: AsRef<str>>(
    key: &SigningKey,
    fields: impl IntoIterator<Item = (K, V)>,
    signature_field: &str,
    scheme: Scheme,
) -> String {
    let fields: Vec<_> = fields.into_iter().collect();
    let signed = signature::sorted_fields(&fields, signature_field);
    message(key, &[signed.as_bytes()], scheme)
}

/// The headers of a delivery. A signed header other than the time is taken to be its id.
pub fn webhook<E: SignedEvent>(
    key: &SigningKey,
    url: Option<&str>,
    body: &[u8],
    time: Timestamp,
) -> HeaderMap {
    let signature = E::SIGNATURE;
    let id = delivery_id(body, time);
    let source = signature.timestamp.as_ref().map(|signed| signed.source);
    let count = match &signature.timestamp {
        Some(signed) if signed.in_millis => time.as_millisecond().to_string(),
        _ => time.as_second().to_string(),
    };

    let mut headers = HeaderMap::new();
    set(&mut headers, "content-type", "application/json");
    for (name, value) in signature.unsigned_headers {
        set(&mut headers, name, value.unwrap_or(&id));
    }
    for part in signature.message {
        if let Part::Header(name) = part {
            set(&mut headers, name, &id);
        }
    }
    if let Some(TimeSource::Header(name)) = source {
        set(&mut headers, name, &count);
    }

    let delivery = Delivery {
        url,
        headers: &headers,
        body,
    };
    let parts = (signature.message(&delivery, &count)).expect("all that is signed was just set");
    let prefix = signature.prefixes.first().copied().unwrap_or_default();
    let mut entries = vec![prefix.to_owned() + &message(key, &parts, signature.scheme)];
    match source {
        Some(TimeSource::Prefix(prefix)) => entries.insert(0, format!("{prefix}{count}")),
        Some(TimeSource::Position(index)) => {
            entries.resize(index.max(1), entries[0].clone());
            entries.insert(index, count);
        }
        Some(TimeSource::Header(_)) | None => {}
    }
    let separator = String::from_iter(signature.separator);
    set(&mut headers, signature.header, &entries.join(&separator));
    headers
}

/// A UUID that is the same for the same body at the same time, so that a test can be repeated.
fn delivery_id(body: &[u8], time: Timestamp) -> String {
    let hash = Sha256::new_with_prefix(time.as_nanosecond().to_be_bytes()).chain_update(body);
    let hash = hash.finalize();
    let id = uuid::Builder::from_random_bytes(std::array::from_fn(|index| hash[index]));
    id.into_uuid().to_string()
}

fn set(headers: &mut HeaderMap, name: &str, value: &str) {
    set_header(headers, name, value).expect("the spec names a valid header");
}
