//! Credentials, and how they are attached to a request.

use std::fmt;

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use reqwest::Url;
use reqwest::header::{AUTHORIZATION, HeaderMap, HeaderValue};
use secrecy::{ExposeSecret, SecretString};

use super::token::{TokenSettings, TokenSource};
use crate::Error;
use crate::api::{Alternative, Scheme};
use crate::header::{header_value, set_header};

/// No real credential is shorter, and a shorter stand-in would match ordinary words in a message.
const SHORTEST_CREDENTIAL: usize = 8;

/// The arguments of one security alternative, as the user gave them.
#[derive(Clone)]
pub struct Secrets {
    alternative: &'static Alternative,
    values: Vec<SecretString>,
}

impl Secrets {
    pub fn new(alternative: &'static Alternative, values: impl Into<Vec<SecretString>>) -> Self {
        Self {
            alternative,
            values: values.into(),
        }
    }

    fn check(&self) -> Result<(), Error> {
        let values = self.values.iter().map(ExposeSecret::expose_secret);
        // Some APIs take a key as one half of a Basic pair, and nothing as the other.
        let may_be_empty = matches!(self.alternative.schemes, [Scheme::Basic])
            && values.clone().any(|value| !value.is_empty());
        for (name, value) in self.alternative.arguments.iter().zip(values) {
            if value.contains(char::is_control) {
                return Err(Error::config(format!(
                    "`{name}` holds a line break or control character"
                )));
            }
            if value.is_empty() && !may_be_empty {
                return Err(Error::config(format!("`{name}` is empty")));
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Secrets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}([redacted])", self.alternative.name)
    }
}

/// Credentials that have been checked and are ready to attach.
pub struct Login {
    secrets: Secrets,
    pub headers: HeaderMap,
    pub query: Vec<(&'static str, SecretString)>,
    pub cookies: Vec<(&'static str, SecretString)>,
    pub token: Option<TokenSource>,
}

impl Login {
    pub(super) fn new(
        secrets: &Secrets,
        base_url: &Url,
        token: &TokenSettings,
    ) -> Result<Self, Error> {
        let alternative = secrets.alternative;
        secrets.check()?;
        let mut login = Self {
            secrets: secrets.clone(),
            headers: HeaderMap::new(),
            query: Vec::new(),
            cookies: Vec::new(),
            token: None,
        };
        let mut values = secrets.values.iter().cloned();
        let mut next = || values.next().unwrap_or_default();
        for scheme in alternative.schemes {
            match scheme {
                Scheme::Header(name) => login.set_header(name, next().expose_secret())?,
                Scheme::Query(name) => login.query.push((name, next())),
                Scheme::Cookie(name) => login.cookies.push((name, next())),
                Scheme::Bearer => login.authorize("Bearer", &next())?,
                Scheme::Authorization(scheme) => login.authorize(scheme, &next())?,
                Scheme::Basic => {
                    let pair = basic_pair(&next(), &next());
                    login.authorize("Basic", &pair)?;
                    login.secrets.values.push(pair);
                }
                Scheme::Token(flow) => {
                    login.token = Some(TokenSource::new(flow, [next(), next()], base_url, token)?);
                }
            }
        }
        Ok(login)
    }

    fn set_header(&mut self, name: &str, value: &str) -> Result<(), Error> {
        set_header(&mut self.headers, name, value).map_err(Error::config)
    }

    fn authorize(&mut self, scheme: &str, secret: &SecretString) -> Result<(), Error> {
        self.headers
            .insert(AUTHORIZATION, authorization(scheme, secret)?);
        Ok(())
    }

    pub fn name(&self) -> &'static str {
        self.secrets.alternative.name
    }

    pub fn secrets(&self) -> impl Iterator<Item = &str> {
        let values = self.secrets.values.iter().map(ExposeSecret::expose_secret);
        values.filter(|value| value.len() >= SHORTEST_CREDENTIAL)
    }
}

pub fn basic_pair(user: &SecretString, password: &SecretString) -> SecretString {
    STANDARD
        .encode([user.expose_secret(), password.expose_secret()].join(":"))
        .into()
}

pub fn authorization(scheme: &str, secret: &SecretString) -> Result<HeaderValue, Error> {
    let value = format!("{scheme} {}", secret.expose_secret());
    header_value(AUTHORIZATION.as_str(), &value).map_err(Error::config)
}
