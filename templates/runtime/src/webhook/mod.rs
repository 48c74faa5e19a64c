//! Webhook bodies as typed events.

pub mod event;
#[cfg(feature = "__signatures")]
pub mod table;
#[cfg(feature = "__signatures")]
pub mod verifier;

use std::fmt;

use serde_json::Value;

#[cfg(feature = "__signatures")]
use crate::signature::SignatureError;
use crate::wire::{self, Field, Slot, Wire};

/// Why a webhook delivery gave no event.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WebhookError {
    /// The delivery is not shown to come from the provider. Do not act on it.
    #[cfg(feature = "__signatures")]
    Signature(SignatureError),
    /// The body is not a JSON object, or a known event is not what the spec describes.
    /// The text names the place. From a verifier, it means that the signature was right: store the
    /// body and answer 2xx, as sending it again would not mend it.
    Unreadable(String),
}

/// Reads an event. Unlike a union's reader, it does not pass a damaged event off as an unknown one.
pub fn parse<E: Wire>(body: &[u8]) -> Result<E, WebhookError> {
    let mut event = E::blank();
    read_event(&mut event, body).map_err(WebhookError::Unreadable)?;
    Ok(event)
}

fn read_event(event: &mut dyn Wire, body: &[u8]) -> Result<(), String> {
    let json = wire::parse(body).map_err(|error| error.to_string())?;
    let (Slot::Union(shape, arms), Value::Object(_)) = (event.slot(), &json) else {
        return Err("expected an object".into());
    };
    let arm = shape.tag_of(&json).and_then(|name| shape.arm_tagged(&name));
    let target = arms.choose(arm.map_or("", |arm| arm.name));
    wire::read_value(target, &Field::PLAIN, &json).map_err(|fault| fault.to_string())
}

impl fmt::Display for WebhookError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            #[cfg(feature = "__signatures")]
            Self::Signature(error) => write!(f, "the webhook is not verified: {error}"),
            Self::Unreadable(cause) => write!(f, "could not read the webhook: {cause}"),
        }
    }
}

impl std::error::Error for WebhookError {}
