//! What may be sent again.

/// Whether a request that may have been applied can be sent again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Retry {
    Never,
    /// It changes nothing.
    Read,
    /// It changes nothing the second time.
    Safe,
    /// Safe with the same key in this header.
    Keyed(&'static str),
    /// Safe with the same key in this top-level member of the body.
    KeyedInBody(&'static str),
}
