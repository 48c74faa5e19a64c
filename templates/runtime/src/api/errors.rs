//! How a reply says that a call failed.

/// Where a provider's errors say what. Places are dotted paths, tried in order.
#[derive(Debug)]
pub struct ErrorFormat {
    pub code: &'static [&'static str],
    pub message: &'static [&'static str],
    pub throttle_codes: &'static [&'static str],
    pub retry_after_header: Option<&'static str>,
}

/// A wrapper around every reply that says, whatever the HTTP status, whether the call worked.
#[derive(Debug)]
pub struct Envelope {
    pub data: &'static str,
    /// Members and values, of which one is enough.
    pub success: &'static [(&'static str, &'static str)],
    pub failure: &'static [(&'static str, &'static str)],
    pub empty_list: Option<EmptyList>,
}

/// The error with which a provider reports an empty list. The text is in lower case.
#[derive(Debug)]
pub struct EmptyList {
    pub starts_with: &'static str,
    pub contains: &'static str,
    pub statuses: &'static [u16],
}
