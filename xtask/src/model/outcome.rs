//! How a call's outcome is told, and whether it may be sent again.

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Retry {
    Never,
    Safe,
    /// Safe with the same key in this header.
    Keyed(String),
}

/// Where a provider's errors say what. Places are dotted paths, tried in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ErrorFormat {
    pub code: Vec<String>,
    pub message: Vec<String>,
    pub throttle_codes: Vec<String>,
    pub retry_after_header: Option<String>,
}

/// A wrapper around every reply that says whether the call worked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Envelope {
    pub data: String,
    /// Members and values, of which one is enough.
    pub success: Vec<(String, String)>,
    pub failure: Vec<(String, String)>,
    pub empty_list: Option<EmptyList>,
}

/// The error with which a provider reports an empty list. The text is in lower case.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EmptyList {
    pub starts_with: String,
    pub contains: String,
    pub statuses: Vec<u16>,
}
