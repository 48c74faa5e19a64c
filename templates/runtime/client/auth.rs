//! Credentials, and how they are attached to a request.

use std::fmt;

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use reqwest::header::{HeaderMap, HeaderName, HeaderValue};
use secrecy::{ExposeSecret, SecretString};

use super::token::{TokenSettings, TokenSource};
use crate::runtime::Error;
use crate::runtime::api::{Alternative, Scheme};
use crate::runtime::call::parse_header;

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
    pub(super) fn new(secrets: &Secrets, token: &TokenSettings<'_>) -> Result<Self, Error> {
        let alternative = secrets.alternative;
        for (name, value) in alternative.arguments.iter().zip(&secrets.values) {
            if value.expose_secret().contains(char::is_control) {
                return Err(Error::config(format!(
                    "`{name}` holds a line break or control character"
                )));
            }
        }
        // Some APIs take a key as the Basic user and nothing as the password.
        if secrets
            .values
            .iter()
            .all(|value| value.expose_secret().is_empty())
            && !secrets.values.is_empty()
        {
            return Err(Error::config(format!(
                "`Credentials::{}` is empty",
                alternative.name
            )));
        }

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
                Scheme::Header(name) => login
                    .headers
                    .extend([header(name, next().expose_secret())?]),
                Scheme::Query(name) => login.query.push((name, next())),
                Scheme::Cookie(name) => login.cookies.push((name, next())),
                Scheme::Bearer => login.headers.extend([authorization("Bearer", &next())?]),
                Scheme::Authorization(scheme) => {
                    login.headers.extend([authorization(scheme, &next())?])
                }
                Scheme::Basic => {
                    let pair = basic_pair(&next(), &next());
                    login.headers.extend([authorization("Basic", &pair)?]);
                    login.secrets.values.push(pair);
                }
                Scheme::Token(flow) => {
                    let (id, secret) = (next(), next());
                    login.secrets.values.push(basic_pair(&id, &secret));
                    login.token = Some(TokenSource::new(flow, id, secret, token)?);
                }
            }
        }
        Ok(login)
    }

    pub fn name(&self) -> &'static str {
        self.secrets.alternative.name
    }

    pub fn secrets(&self) -> impl Iterator<Item = &str> {
        let values = self.secrets.values.iter().map(ExposeSecret::expose_secret);
        values.filter(|value| value.len() >= SHORTEST_CREDENTIAL)
    }
}

pub(super) fn basic_pair(user: &SecretString, password: &SecretString) -> SecretString {
    STANDARD
        .encode([user.expose_secret(), password.expose_secret()].join(":"))
        .into()
}

pub(super) fn authorization(
    scheme: &str,
    secret: &SecretString,
) -> Result<(HeaderName, HeaderValue), Error> {
    header(
        "authorization",
        &format!("{scheme} {}", secret.expose_secret()),
    )
}

fn header(name: &str, value: &str) -> Result<(HeaderName, HeaderValue), Error> {
    parse_header(name, value).map_err(Error::config)
}
