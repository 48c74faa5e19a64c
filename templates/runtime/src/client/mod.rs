//! What a client holds: its connection pool, settings and credentials.

mod auth;
mod builder;
mod credentials;
pub mod environment;
mod executor;
mod http;
mod macros;
mod settings;
mod token;

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use reqwest::Url;
use reqwest::header::{AUTHORIZATION, HeaderMap};

pub use self::auth::{Login, Secrets};
pub(crate) use self::auth::{authorization, basic_pair};
pub use self::builder::ClientBuilder;
pub use self::credentials::IntoSecret;
use self::executor::Executor;
pub use self::http::Http;
pub use self::macros::*;
use self::token::TokenSettings;
pub use self::token::{Token, TokenSource};
use crate::api::{Access, Api, Operation, Scheme};
use crate::retry::RetryPolicy;
use crate::wire::Fault;
use crate::{Attempt, Error};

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

pub type Hook = Arc<dyn Fn(&Attempt) + Send + Sync>;

pub struct Shared {
    pub api: &'static Api,
    pub http: Arc<Http>,
    pub base_url: Url,
    /// `None` when the user gave the base URL, which then serves every operation.
    pub server: Option<usize>,
    /// The server variables that the user set.
    pub variables: BTreeMap<String, String>,
    logins: Vec<Login>,
    token: TokenSettings,
    pub hooks: Vec<Hook>,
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

impl Transport {
    /// The same settings and connections, with nothing of the present credentials.
    pub fn with_credentials(&self, secrets: &Secrets) -> Result<Self, Error> {
        let login = Login::new(secrets, &self.base_url, &self.token);
        let login = login.map_err(|error| error.of(self.api))?;
        // A header of the client wins over credentials, so it would carry one merchant's to the next.
        let mut headers = self.headers.clone();
        headers.remove(AUTHORIZATION);
        for scheme in self.api.credentials.iter().flat_map(|way| way.schemes) {
            if let Scheme::Header(name) = scheme {
                headers.remove(*name);
            }
        }
        Ok(Self(Arc::new(Shared {
            http: Arc::clone(&self.http),
            base_url: self.base_url.clone(),
            variables: self.variables.clone(),
            logins: vec![login],
            token: self.token.clone(),
            hooks: self.hooks.clone(),
            headers,
            ..*self.0
        })))
    }
}

impl Shared {
    pub fn base_url(&self, operation: &Operation) -> Result<Url, Fault> {
        let environment =
            (self.server).and_then(|index| Some((index, self.api.servers.get(index)?)));
        operation.base_url(&self.base_url, environment, &self.variables)
    }

    /// The credentials to send with an operation.
    pub fn login(&self, operation: &Operation) -> Result<Option<&Login>, Error> {
        let held = |names: &[&str]| {
            let mut logins = self.logins.iter();
            logins.find(|login| names.contains(&login.name()))
        };
        let lacking = |names: &[&str]| {
            let names = names.join("` or `Credentials::");
            Error::config(format!("this call needs `Credentials::{names}`"))
        };
        // What a raw request needs is not known.
        let needs_any = !self.api.credentials.is_empty() && !operation.route.is_empty();
        match operation.access {
            Access::Any if self.logins.is_empty() && needs_any => {
                let names = self.api.credentials.iter().map(|way| way.name);
                Err(lacking(&Vec::from_iter(names)))
            }
            Access::Any => Ok(self.logins.first()),
            Access::Optional(names) => Ok(held(names)),
            Access::OneOf(names) => held(names).map(Some).ok_or_else(|| lacking(names)),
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
