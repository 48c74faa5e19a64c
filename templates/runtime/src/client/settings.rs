//! A builder's settings: read from the environment, checked, and turned into a [`Transport`].

use std::collections::BTreeMap;
use std::env::{self, VarError};
use std::sync::Arc;
use std::time::Duration;

use reqwest::Url;
use reqwest::header::{HeaderMap, HeaderValue, USER_AGENT};
use secrecy::SecretString;

use super::token::TokenSettings;
use super::{Hook, Http, Login, Secrets, Shared, Transport};
use crate::Error;
use crate::api::{Alternative, Api};
use crate::header::set_header;
use crate::retry::RetryPolicy;

const AGENT: &str = concat!(env!("CARGO_PKG_NAME"), "/", env!("CARGO_PKG_VERSION"));
const HAS_TLS: bool = cfg!(any(feature = "rustls", feature = "native-tls"));

#[derive(Clone)]
pub struct Settings {
    pub api: &'static Api,
    pub credentials: Vec<Secrets>,
    pub server: Option<usize>,
    pub base_url: Option<String>,
    pub variables: BTreeMap<String, String>,
    pub token: TokenSettings,
    pub hooks: Vec<Hook>,
    pub headers: Vec<(String, String)>,
    pub timeout: Duration,
    pub connect_timeout: Option<Duration>,
    pub retry: RetryPolicy,
    pub check_limits: bool,
    pub max_reply_bytes: usize,
    pub http: Option<Arc<Http>>,
}

impl Settings {
    pub fn new(api: &'static Api) -> Self {
        Self {
            api,
            credentials: Vec::new(),
            server: (api.servers.len() == 1).then_some(0),
            base_url: None,
            variables: BTreeMap::new(),
            token: TokenSettings::default(),
            hooks: Vec::new(),
            headers: Vec::new(),
            timeout: Duration::from_secs(30),
            connect_timeout: None,
            retry: RetryPolicy::default(),
            check_limits: true,
            max_reply_bytes: 32 << 20,
            http: None,
        }
    }

    pub fn load_env(&mut self) -> Result<(), Error> {
        let mut missing = self.load_credentials()?;
        missing.extend(self.load_address()?);
        if missing.is_empty() {
            return Ok(());
        }
        Err(Error::config(format!("set {}", missing.join(" and "))))
    }

    /// Takes the base URL or the environment. Returns the variable to set if there is neither.
    fn load_address(&mut self) -> Result<Option<String>, Error> {
        let environment = self.variable_name("environment");
        if let Some(url) = self.variable("base_url")? {
            self.base_url = Some(url);
        } else if !self.api.servers.is_empty()
            && let Some(given) = self.variable("environment")?
        {
            // Also where there is nothing to choose: `sandbox` must never quietly mean production.
            let unknown =
                || Error::config(format!("{environment} must be {}", self.api.server_names()));
            self.server = Some(self.api.server_named(&given).ok_or_else(unknown)?);
        }
        Ok(match self.api.servers {
            _ if self.server.is_some() || self.base_url.is_some() => None,
            [] => Some(self.variable_name("base_url")),
            _ => Some(format!("{environment} ({})", self.api.server_names())),
        })
    }

    /// Takes every alternative whose variables are all set. If there is none, returns what the
    /// nearest one lacks.
    fn load_credentials(&mut self) -> Result<Vec<String>, Error> {
        let mut complete = Vec::new();
        let mut nearest: Option<(usize, Vec<String>)> = None;
        for alternative in self.api.credentials {
            let (values, missing) = self.arguments_of(alternative)?;
            if missing.is_empty() {
                complete.push(Secrets::new(alternative, values));
            } else if nearest
                .as_ref()
                .is_none_or(|(found, _)| values.len() > *found)
            {
                nearest = Some((values.len(), missing));
            }
        }
        if !complete.is_empty() {
            self.credentials = complete;
        }
        let nearest = nearest.filter(|_| self.credentials.is_empty());
        Ok(nearest.map(|(_, missing)| missing).unwrap_or_default())
    }

    fn arguments_of(
        &self,
        alternative: &Alternative,
    ) -> Result<(Vec<SecretString>, Vec<String>), Error> {
        let (mut values, mut missing) = (Vec::new(), Vec::new());
        for argument in alternative.arguments {
            match self.variable(argument)? {
                Some(value) => values.push(value.into()),
                None => missing.push(self.variable_name(argument)),
            }
        }
        Ok((values, missing))
    }

    fn variable_name(&self, suffix: &str) -> String {
        format!("{}_{suffix}", self.api.name).to_ascii_uppercase()
    }

    /// A blank variable counts as missing.
    fn variable(&self, suffix: &str) -> Result<Option<String>, Error> {
        let name = self.variable_name(suffix);
        match env::var(&name) {
            Ok(value) => Ok(Some(value.trim().to_owned()).filter(|value| !value.is_empty())),
            Err(VarError::NotPresent) => Ok(None),
            Err(VarError::NotUnicode(_)) => {
                Err(Error::config(format!("{name} is not valid Unicode")))
            }
        }
    }

    pub fn into_transport(self) -> Result<Transport, Error> {
        let base_url = self.resolve_base_url()?;
        if let ([], Some(first)) = (self.credentials.as_slice(), self.api.credentials.first())
            && !self.api.has_open_operation
        {
            return Err(Error::config(format!(
                "give credentials, such as `Credentials::{}`",
                first.name
            )));
        }
        let logins = self
            .credentials
            .iter()
            .map(|secrets| Login::new(secrets, &base_url, &self.token));
        let logins = logins.collect::<Result<_, _>>()?;

        let mut headers = HeaderMap::from_iter([(USER_AGENT, HeaderValue::from_static(AGENT))]);
        for (name, value) in &self.headers {
            set_header(&mut headers, name, value).map_err(Error::config)?;
        }
        Ok(Transport(Arc::new(Shared {
            api: self.api,
            http: self.http_client(&base_url)?,
            base_url,
            server: self.server.filter(|_| self.base_url.is_none()),
            variables: self.variables.clone(),
            logins,
            token: self.token,
            hooks: self.hooks,
            headers,
            timeout: self.timeout,
            retry: self.retry,
            check_limits: self.check_limits,
            max_reply_bytes: self.max_reply_bytes,
        })))
    }

    fn server_url(&self) -> Result<String, Error> {
        let Some(server) = self.server.and_then(|index| self.api.servers.get(index)) else {
            return Err(Error::config(match self.api.servers {
                [] => "give a base URL, as the spec names no server".to_owned(),
                _ => format!("choose an environment: {}", self.api.server_names()),
            }));
        };
        let is_declared = |name: &str| server.variables.iter().any(|&(known, _)| known == name);
        if let Some(name) = self.variables.keys().find(|name| !is_declared(name)) {
            let url = server.url;
            return Err(Error::config(format!("`{url}` has no variable `{name}`")));
        }
        Ok(server.fill(server.url, &self.variables))
    }

    fn resolve_base_url(&self) -> Result<Url, Error> {
        let text = self
            .base_url
            .clone()
            .map_or_else(|| self.server_url(), Ok)?;
        if text.contains(['{', '}']) {
            return Err(Error::config("the base URL still has a `{variable}` in it"));
        }
        let url =
            Url::parse(&text).map_err(|error| Error::config(format!("bad base URL: {error}")))?;
        let has_user = !url.username().is_empty() || url.password().is_some();
        if !matches!(url.scheme(), "http" | "https")
            || has_user
            || url.query().or(url.fragment()).is_some()
        {
            return Err(Error::config(
                "the base URL must be http or https, with no user, query or fragment",
            ));
        }
        Ok(url)
    }

    fn http_client(&self, base_url: &Url) -> Result<Arc<Http>, Error> {
        if let Some(client) = &self.http {
            return Ok(Arc::clone(client));
        }
        if base_url.scheme() == "https" && !HAS_TLS {
            return Err(Error::config(
                "https needs the `rustls` or the `native-tls` feature",
            ));
        }
        let default_connect_timeout = Duration::from_secs(10).min(self.timeout / 2);
        let connect_timeout = self.connect_timeout.unwrap_or(default_connect_timeout);
        Http::new(connect_timeout, base_url).map(Arc::new)
    }
}
