//! Setting a client up.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;
use std::time::Duration;

use super::settings::Settings;
use super::{Http, Provider};
use crate::{Attempt, Error};

/// Sets up the client `C`. Start from `Client::builder()`.
#[must_use]
pub struct ClientBuilder<C> {
    settings: Settings,
    client: PhantomData<fn() -> C>,
}

impl<C: Provider> ClientBuilder<C> {
    #[doc(hidden)]
    pub fn new() -> Self {
        Self {
            settings: Settings::new(C::API),
            client: PhantomData,
        }
    }

    /// Takes the credentials and the environment or base URL from environment variables, as
    /// `Client::from_env` does, and leaves the other settings open.
    ///
    /// # Errors
    ///
    /// If a variable is missing or unusable. The error names it.
    pub fn load_env(mut self) -> Result<Self, Error> {
        self.settings.load_env().map_err(|error| error.of(C::API))?;
        Ok(self)
    }

    /// Sets the credentials, replacing any set before.
    pub fn credentials(mut self, credentials: C::Credentials) -> Self {
        self.settings.credentials.clear();
        self.additional_credentials(credentials)
    }

    /// Adds credentials, for an API whose operations do not all accept the same kind.
    /// Each call is sent with the first set that it accepts.
    pub fn additional_credentials(mut self, credentials: C::Credentials) -> Self {
        self.settings.credentials.push(C::secrets(credentials));
        self
    }

    /// Chooses the environment. Where a provider has several, there is no default.
    pub fn environment(mut self, environment: C::Environment) -> Self {
        self.settings.server = Some(C::server(environment));
        self
    }

    /// Sends every call to this URL, whatever the environment.
    pub fn base_url(mut self, url: impl Into<String>) -> Self {
        self.settings.base_url = Some(url.into());
        self
    }

    /// Sets a `{variable}` of the environment's URL.
    pub fn server_variable(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.settings.variables.insert(name.into(), value.into());
        self
    }

    /// Fetches OAuth2 tokens from this URL instead of the spec's.
    pub fn token_url(mut self, url: impl Into<String>) -> Self {
        self.settings.token.url = Some(url.into());
        self
    }

    /// Asks for these space-separated scopes when fetching OAuth2 tokens. By default none is named.
    pub fn token_scope(mut self, scope: impl Into<String>) -> Self {
        self.settings.token.scope = Some(scope.into());
        self
    }

    /// Sends a header with every call, replacing one that the client would fill in.
    pub fn header(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.settings.headers.push((name.into(), value.into()));
        self
    }

    /// Limits each attempt, from connecting to the reply's last byte. The default is 30 seconds.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.settings.timeout = timeout;
        self
    }

    /// Limits connecting. The default is 10 seconds, or half the timeout if that is less.
    pub fn connect_timeout(mut self, timeout: Duration) -> Self {
        self.settings.connect_timeout = Some(timeout);
        self
    }

    /// Limits the retries after the first attempt. The default is 2.
    pub fn max_retries(mut self, retries: u32) -> Self {
        self.settings.retry.max_retries = retries;
        self
    }

    /// Sets the wait before the first retry, which then doubles up to `longest`. Each wait is cut
    /// by up to half at random. The defaults are half a second and 8 seconds.
    pub fn retry_backoff(mut self, first: Duration, longest: Duration) -> Self {
        self.settings.retry.first_wait = first;
        self.settings.retry.longest_wait = longest;
        self
    }

    /// Starts no retry later than this after the first attempt began. The default is 90 seconds.
    pub fn retry_budget(mut self, budget: Duration) -> Self {
        self.settings.retry.budget = budget;
        self
    }

    /// Whether to check the spec's lengths, ranges and counts before sending. On by default;
    /// switch it off if a provider has moved a limit.
    pub fn check_limits(mut self, check: bool) -> Self {
        self.settings.check_limits = check;
        self
    }

    /// Limits a reply's body. The default is 32 MiB.
    pub fn max_reply_bytes(mut self, bytes: usize) -> Self {
        self.settings.max_reply_bytes = bytes;
        self
    }

    /// Calls `hook` after each attempt of each call, retries and token fetches included. Hooks add up.
    ///
    /// It runs within the call, so it must not block. If it panics, the call goes on. An attempt
    /// whose future is dropped is not reported.
    pub fn on_attempt(mut self, hook: impl Fn(&Attempt) + Send + Sync + 'static) -> Self {
        self.settings.hooks.push(Arc::new(hook));
        self
    }

    /// Uses your own HTTP client, whose connect timeout and proxies then apply.
    ///
    /// Build it with `redirect(reqwest::redirect::Policy::none())`. Otherwise reqwest may follow a
    /// redirect, with any credentials that are not in `Authorization`, before this crate sees it.
    /// The call still fails with [`ErrorKind::Redirected`](crate::ErrorKind::Redirected).
    ///
    /// Its connections are driven by the runtime that opened them. If a current-thread runtime
    /// shares it with another runtime or with `.blocking()`, set `pool_max_idle_per_host(0)`.
    pub fn http_client(mut self, client: reqwest::Client) -> Self {
        self.settings.http = Some(Arc::new(Http::of_caller(client)));
        self
    }

    /// Makes the client. Nothing is sent yet.
    ///
    /// # Errors
    ///
    /// If the environment is missing, if credentials are missing and every operation needs them, or
    /// if a setting is unusable.
    pub fn build(self) -> Result<C, Error> {
        let transport = self.settings.into_transport();
        transport.map(C::new).map_err(|error| error.of(C::API))
    }
}

impl<C> Clone for ClientBuilder<C> {
    fn clone(&self) -> Self {
        Self {
            settings: self.settings.clone(),
            client: PhantomData,
        }
    }
}

impl<C> fmt::Debug for ClientBuilder<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClientBuilder")
            .field("provider", &self.settings.api.name)
            .field("credentials", &self.settings.credentials)
            .finish_non_exhaustive()
    }
}
