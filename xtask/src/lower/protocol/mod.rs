//! What holds for every call to a provider, whatever its arguments and its reply.

pub mod auth;
pub mod envelope;
pub mod errors;
pub mod headers;
pub mod paths;
mod retry;
pub mod servers;
