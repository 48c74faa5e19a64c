//! A module's `Environment` as text: the names that its `P_ENVIRONMENT` variable takes.

use serde::de::Error as _;
pub use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Error;
use crate::api::Api;

impl Api {
    /// The index of the server that has this name, in any case.
    pub(super) fn server_named(&self, given: &str) -> Option<usize> {
        let is_given = |name: &&str| name.eq_ignore_ascii_case(given);
        (self.servers.iter()).position(|server| server.names.iter().any(is_given))
    }

    pub(super) fn server_names(&self) -> String {
        let names = self.servers.iter().flat_map(|server| server.names);
        format!("`{}`", Vec::from_iter(names.copied()).join("` or `"))
    }
}

pub fn name(api: &Api, index: usize) -> &'static str {
    api.servers[index].names.first().unwrap_or(&"")
}

/// The error leaves `text` out, as a secret may have been put into the wrong variable.
pub fn parse(api: &Api, text: &str) -> Result<usize, Error> {
    api.server_named(text.trim()).ok_or_else(|| {
        Error::config(format!("the environment must be {}", api.server_names())).of(api)
    })
}

pub fn deserialize<'de, D: Deserializer<'de>>(api: &Api, from: D) -> Result<usize, D::Error> {
    let expected = || D::Error::custom(format!("expected {}", api.server_names()));
    (api.server_named(String::deserialize(from)?.trim())).ok_or_else(expected)
}
