//! Webhooks, and other things that a provider signs.

use super::Union;

#[derive(Clone, Debug, PartialEq)]
pub struct Webhooks {
    pub docs: Option<String>,
    /// Tagged by the event's name.
    pub events: Union,
    pub signature: Option<WebhookSignature>,
    /// Event names with a whole body each, where the spec has an example.
    pub examples: Vec<(String, serde_json::Value)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WebhookSignature {
    pub header: String,
    /// Each placeholder is a header, but for [`BODY`].
    pub message: Vec<MessagePart>,
    pub encoding: Encoding,
    pub prefixes: Vec<String>,
    pub timestamp: Option<SignedTime>,
}

/// The placeholder for a delivery's raw bytes.
pub const BODY: &str = "body";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MessagePart {
    Text(String),
    Placeholder(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Hex,
    Base64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SignedTime {
    pub header: String,
    pub in_millis: bool,
    pub tolerance_seconds: Option<u64>,
}

/// A function in the `signatures` module.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SignatureCheck {
    pub name: String,
    pub docs: Option<String>,
    pub signed: Signed,
    pub encoding: Encoding,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Signed {
    /// Each placeholder is an argument.
    Message(Vec<MessagePart>),
    /// All fields but the named one, which holds the signature.
    SortedFields(String),
}
