//! How a reply says that a call failed.

/// Where a provider's errors say what. Places are dotted paths, tried in order.
#[derive(Debug)]
pub struct ErrorFormat {
    pub code: &'static [&'static str],
    pub message: &'static [&'static str],
    pub request_id: &'static [&'static str],
    /// Whether the spec names the places above. If not, they are only the usual ones.
    pub is_declared: bool,
    /// The top-level members that an error's body is known to have.
    pub members: &'static [&'static str],
    pub throttle_codes: &'static [&'static str],
    /// Holds the seconds to wait.
    pub retry_after_header: Option<&'static str>,
    /// Holds the Unix time at which throttling ends.
    pub retry_at_header: Option<&'static str>,
    /// Holds `true` or `false`.
    pub should_retry_header: Option<&'static str>,
    /// The first that matches decides.
    pub replies: &'static [KnownReply],
}

impl ErrorFormat {
    /// A format that says nothing.
    pub const NONE: Self = Self {
        code: &[],
        message: &[],
        request_id: &[],
        is_declared: false,
        members: &[],
        throttle_codes: &[],
        retry_after_header: None,
        retry_at_header: None,
        should_retry_header: None,
        replies: &[],
    };
}

/// An error that does not mean what its status suggests. All that is given must match. In a text,
/// `*` stands for anything, and case and a final full stop do not count.
#[derive(Debug)]
pub struct KnownReply {
    pub meaning: Meaning,
    pub status: Option<u16>,
    pub code: Option<&'static str>,
    pub message: Option<&'static str>,
    /// Dotted paths, with their texts.
    pub members: &'static [(&'static str, &'static str)],
    /// The only operations to which it means that, unless there are none.
    pub operations: &'static [&'static str],
}

impl KnownReply {
    pub const fn new(meaning: Meaning) -> Self {
        Self {
            meaning,
            status: None,
            code: None,
            message: None,
            members: &[],
            operations: &[],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// The request was received before.
    Duplicate,
    /// The same, and the earlier one is still running.
    InProgress,
    /// A refusal that an earlier copy of the request may have caused.
    Unclear,
    /// Nothing was done.
    Refused,
}

/// A wrapper around every reply.
#[derive(Debug)]
pub struct Envelope {
    pub data: &'static str,
    /// Members and values, of which one is enough. With none, the HTTP status says it.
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
