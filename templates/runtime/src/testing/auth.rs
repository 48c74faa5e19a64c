//! The credentials that the mock accepts, and its side of the token flow.

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use reqwest::Url;
use serde_json::Value;

use super::form;
use super::request::Received;
use crate::api::{Access, Alternative, Api, Scheme, TokenFlow, TokenRequest, TokenUrl};
use crate::client::Secrets;

pub const ACCESS_TOKEN: &str = "mock_issued_access_token";

/// The accepted value of a `Credentials` constructor's argument.
pub fn accepted(argument: &str) -> String {
    format!("mock_{argument}")
}

pub fn secrets(alternative: &'static Alternative) -> Secrets {
    let arguments = alternative.arguments.iter();
    let values: Vec<_> = arguments.map(|name| accepted(name).into()).collect();
    Secrets::new(alternative, values)
}

/// Whether the request has all of one set of credentials that the operation takes.
pub fn admits(api: &Api, access: &Access, request: &Received) -> bool {
    let holds = |alternative: &Alternative| {
        expected(alternative).all(|(scheme, values)| carries(request, scheme, &values))
    };
    let mut alternatives = api.credentials.iter();
    match access {
        Access::Any => api.credentials.is_empty() || alternatives.any(holds),
        Access::OneOf(names) => alternatives.any(|one| names.contains(&one.name) && holds(one)),
        Access::Optional(_) => true,
    }
}

/// Each scheme with its values. Those that take one leave the second empty.
fn expected(alternative: &Alternative) -> impl Iterator<Item = (&'static Scheme, [String; 2])> {
    let mut arguments = alternative.arguments.iter();
    let mut next = move || {
        arguments
            .next()
            .map_or_else(String::new, |name| accepted(name))
    };
    alternative.schemes.iter().map(move |scheme| match scheme {
        Scheme::Basic | Scheme::Token(_) => (scheme, [next(), next()]),
        _ => (scheme, [next(), String::new()]),
    })
}

fn carries(request: &Received, scheme: &Scheme, values: &[String; 2]) -> bool {
    let value = values[0].as_str();
    let authorizes = |scheme: &str, secret: &str| {
        request.header("authorization") == Some(&format!("{scheme} {secret}"))
    };
    match scheme {
        Scheme::Header(name) => request.header(name) == Some(value),
        Scheme::Query(name) => request.query(name) == Some(value),
        Scheme::Cookie(name) => {
            let mut cookies = request.header("cookie").unwrap_or_default().split(';');
            cookies.any(|cookie| cookie.trim().split_once('=') == Some((name, value)))
        }
        Scheme::Basic => authorizes("Basic", &STANDARD.encode(values.join(":"))),
        Scheme::Bearer => authorizes("Bearer", value),
        Scheme::Authorization(scheme) => authorizes(scheme, value),
        Scheme::Token(_) => authorizes("Bearer", ACCESS_TOKEN),
    }
}

fn flows(api: &Api) -> impl Iterator<Item = (&'static TokenFlow, [String; 2])> {
    let schemes = api.credentials.iter().flat_map(expected);
    schemes.filter_map(|(scheme, values)| match scheme {
        Scheme::Token(flow) => Some((flow, values)),
        _ => None,
    })
}

fn token_path(flow: &TokenFlow) -> Option<String> {
    let (TokenUrl::UnderBase(url) | TokenUrl::Reference(url)) = flow.url;
    let url = Url::parse("http://localhost").ok()?.join(url).ok()?;
    Some(url.path().to_owned())
}

/// The path of a token URL that may not follow the base URL, and so must be replaced.
pub fn foreign_token_path(api: &Api) -> Option<String> {
    let (flow, _) = flows(api).find(|(flow, _)| matches!(flow.url, TokenUrl::Reference(_)))?;
    token_path(flow)
}

pub fn asks_for_token(api: &Api, request: &Received) -> bool {
    let is_here = |flow| token_path(flow).is_some_and(|path| path == request.http.url.path());
    request.http.method == "POST" && flows(api).any(|(flow, _)| is_here(flow))
}

/// Whether a request for a token has the right id and secret, in the place that a flow names.
pub fn earns_token(api: &Api, request: &Received) -> bool {
    flows(api).any(|(flow, values)| {
        let body: Value = match flow.request {
            TokenRequest::Json => serde_json::from_slice(&request.http.body).unwrap_or_default(),
            TokenRequest::Basic | TokenRequest::BasicUnencoded | TokenRequest::Form => {
                form::parse(&request.http.body, &[]).untyped()
            }
        };
        let is_known = match flow.request {
            TokenRequest::Basic | TokenRequest::BasicUnencoded => {
                carries(request, &Scheme::Basic, &values)
            }
            TokenRequest::Json | TokenRequest::Form => {
                body["client_id"] == values[0] && body["client_secret"] == values[1]
            }
        };
        is_known && body["grant_type"] == "client_credentials"
    })
}
