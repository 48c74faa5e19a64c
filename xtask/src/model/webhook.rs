//! Webhooks, and other things that a provider signs.

use super::{Type, Union};

#[derive(Clone, Debug, PartialEq)]
pub struct Webhooks {
    pub docs: Option<String>,
    /// Tagged by the event's name.
    pub events: Union,
    /// The keys that lead to each member of that name. The members' values are joined by dots.
    pub name_paths: Vec<Vec<String>>,
    pub records: Vec<Record>,
    pub signature: Option<WebhookSignature>,
    /// Event names with a whole body each, where the spec has an example.
    pub examples: Vec<(String, serde_json::Value)>,
}

impl Webhooks {
    /// The types that deliveries are read as.
    pub fn types(&self) -> impl Iterator<Item = &Type> {
        let bodies = self.events.arms.iter().map(|arm| &arm.value.ty);
        bodies.chain(self.records.iter().map(|record| &record.ty))
    }
}

/// A method of `Event` that gives one record, whichever variant holds it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Record {
    pub name: String,
    pub ty: Type,
    pub source: RecordSource,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RecordSource {
    /// Found by its type.
    Held,
    /// Read on request from a dotted path in the bodies of these variants.
    Read { variants: Vec<String>, path: String },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WebhookSignature {
    pub header: String,
    /// Each placeholder is a header, but for [`BODY`], [`URL`] and [`TIMESTAMP`].
    pub message: Vec<MessagePart>,
    pub scheme: SignatureScheme,
    /// How a secret is decoded, unless its own bytes are the key.
    pub key: Option<Encoding>,
    /// What parts the header's entries, if it is a list.
    pub separator: Option<char>,
    pub prefixes: Vec<String>,
    pub timestamp: Option<SignedTime>,
    /// What else a delivery carries. A header with no value holds the delivery's id.
    pub unsigned_headers: Vec<(String, Option<String>)>,
}

/// The placeholder for a delivery's raw bytes.
pub const BODY: &str = "body";

/// The placeholder for the endpoint's URL. No header can have this name.
pub const URL: &str = "@url";

/// The placeholder for the time, where that is an entry of the signature's header.
pub const TIMESTAMP: &str = "timestamp";

impl WebhookSignature {
    pub fn signs_url(&self) -> bool {
        self.message
            .contains(&MessagePart::Placeholder(URL.to_owned()))
    }

    pub fn is_time_an_entry(&self) -> bool {
        let is_entry = |time: &SignedTime| !matches!(time.source, TimeSource::Header(_));
        self.timestamp.as_ref().is_some_and(is_entry)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MessagePart {
    Text(String),
    Placeholder(String),
}

/// An HMAC, and how it is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SignatureScheme {
    pub hash: Hash,
    pub encoding: Encoding,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hash {
    Sha256,
    Sha512,
}

impl std::fmt::Display for Hash {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Self::Sha256 => "HMAC-SHA256",
            Self::Sha512 => "HMAC-SHA512",
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Hex,
    Base64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SignedTime {
    pub source: TimeSource,
    pub in_millis: bool,
    pub tolerance_seconds: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TimeSource {
    Header(String),
    /// The entry of the signature's header that starts with this.
    Prefix(String),
    /// The entry of the signature's header at this index.
    Position(u8),
}

/// A function in the `signatures` module.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SignatureCheck {
    pub name: String,
    pub docs: Option<String>,
    pub signed: Signed,
    pub scheme: SignatureScheme,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Signed {
    /// Each placeholder is an argument.
    Message(Vec<MessagePart>),
    /// All fields but the named one, which holds the signature.
    SortedFields(String),
}
