//! What may be sent again.

/// Whether a request that may have been applied can be sent again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Retry {
    Never,
    Safe,
    /// Safe with the same key in this header.
    Keyed(&'static str),
}
