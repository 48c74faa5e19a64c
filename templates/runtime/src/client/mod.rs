//! What a client holds: its connection pool, settings and credentials.

mod auth;
mod builder;
mod http;
mod settings;
mod token;

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use reqwest::Url;
use reqwest::header::HeaderMap;

pub use self::auth::{Login, Secrets};
pub use self::builder::ClientBuilder;
pub use self::http::Http;
pub use self::token::Token;
use crate::Error;
use crate::api::{Access, Api, Operation};
use crate::retry::RetryPolicy;
use crate::wire::Fault;

/// A generated client. Only generated code implements it.
pub trait Provider: Sized {
    /// The module's `Credentials`.
    type Credentials;
    /// The module's `Environment`, or `Infallible` where there is nothing to choose.
    type Environment;

    #[doc(hidden)]
    const API: &'static Api;

    #[doc(hidden)]
    fn secrets(credentials: Self::Credentials) -> Secrets;

    /// The environment's index in [`Api::servers`].
    #[doc(hidden)]
    fn server(environment: Self::Environment) -> usize;

    #[doc(hidden)]
    fn new(transport: Transport) -> Self;
}

/// The part of a client that is the same for every provider.
#[derive(Clone)]
pub struct Transport(Arc<Shared>);

pub struct Shared {
    pub api: &'static Api,
    pub http: Http,
    base_url: Url,
    /// `None` when the user gave the base URL, which then serves every operation.
    server: Option<usize>,
    /// The server variables that the user set.
    variables: BTreeMap<String, String>,
    logins: Vec<Login>,
    pub headers: HeaderMap,
    pub timeout: Duration,
    pub retry: RetryPolicy,
    pub check_limits: bool,
    pub max_reply_bytes: usize,
}

impl std::ops::Deref for Transport {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}

impl Shared {
    pub fn base_url(&self, operation: &Operation) -> Result<Url, Fault> {
        let own = self.server.and_then(|index| {
            Some(
                self.api
                    .servers
                    .get(index)?
                    .fill(operation.servers.get(index)?, &self.variables),
            )
        });
        match own {
            Some(url) => Url::parse(&url).map_err(|error| Fault::new(format!("bad URL: {error}"))),
            None => Ok(self.base_url.clone()),
        }
    }

    /// The credentials to send with an operation.
    pub fn login(&self, access: &Access) -> Result<Option<&Login>, Error> {
        let held = |names: &[&str]| {
            self.logins
                .iter()
                .find(|login| names.contains(&login.name()))
        };
        match access {
            Access::Any => Ok(self.logins.first()),
            Access::Optional(names) => Ok(held(names)),
            Access::OneOf(names) => held(names).map(Some).ok_or_else(|| {
                Error::config(format!(
                    "this call needs `Credentials::{}`",
                    names.join("` or `Credentials::")
                ))
            }),
        }
    }

    /// Every credential, in each form in which a provider could echo it.
    pub fn secrets(&self) -> Vec<&str> {
        let mut secrets = Vec::new();
        self.logins
            .iter()
            .for_each(|login| secrets.extend(login.secrets()));
        secrets
    }
}

impl fmt::Debug for Transport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Transport")
            .field("provider", &self.api.name)
            .field("base_url", &self.base_url.as_str().trim_end_matches('/'))
            .finish_non_exhaustive()
    }
}
