//! The constants that describe an API and its operations to the runtime.

mod auth;
mod outcome;
mod paging;
mod reply;
mod request;

use proc_macro2::TokenStream;
use quote::quote;

use self::auth::{access, alternative};
use self::outcome::{envelope, errors, retry};
pub use self::paging::paging;
use self::reply::returns;
use self::request::{body, headers, own_server, server};
use super::scope::Scope;
use crate::model::{Api, Operation, Resource, Returns, Value};

pub fn api(scope: &Scope<'_>, api: &Api) -> TokenStream {
    let (table, name) = (scope.table("Api"), &api.name);
    let servers = api
        .environments
        .iter()
        .map(|environment| server(scope, environment));
    let credentials = api
        .credentials
        .iter()
        .map(|credentials| alternative(scope, credentials));
    let (headers, key) = (
        headers(scope, &api.headers),
        scope.some(api.idempotency_header()),
    );
    let (errors, envelope) = (errors(scope, api), envelope(scope, api.envelope.as_ref()));
    let (key_headers, has_open_operation) = (api.key_headers(), api.has_open_operation());
    quote!(#table {
        name: #name,
        servers: &[#(#servers),*],
        credentials: &[#(#credentials),*],
        has_open_operation: #has_open_operation,
        headers: #headers,
        idempotency_header: #key,
        key_headers: &[#(#key_headers),*],
        errors: #errors,
        envelope: #envelope,
    })
}

/// Only what differs from `Operation::new` is written.
pub fn operation(scope: &Scope<'_>, resource: &Resource, operation: &Operation) -> TokenStream {
    let Operation {
        method,
        route,
        servers,
        ..
    } = operation;
    let (table, name) = (
        scope.table("Operation"),
        format!("{}.{}", resource.name, operation.name),
    );
    let is_plain = matches!(&operation.returns, Returns::Json(value) if *value == Value::from(value.ty.clone()));
    let servers: Vec<_> = servers.iter().map(|it| own_server(scope, it)).collect();
    let choice = operation.body.iter().flat_map(|body| &body.choice);
    let others: Vec<_> = (choice.flat_map(|it| &it.others).map(|it| body(scope, it))).collect();
    let unread: Vec<_> = operation
        .reply_choice
        .iter()
        .flat_map(|it| &it.unread)
        .collect();
    let shared = Vec::from_iter(scope.module.api.shared_members(operation));
    let members = [
        (
            quote!(servers),
            (!servers.is_empty()).then(|| quote!(&[#(#servers),*])),
        ),
        (quote!(access), access(scope, &operation.access)),
        (
            quote!(headers),
            (!operation.headers.is_empty()).then(|| headers(scope, &operation.headers)),
        ),
        (quote!(retry), Some(retry(scope, &operation.retry))),
        (
            quote!(body),
            operation
                .body
                .as_ref()
                .map(|sent| body(scope, &sent.format)),
        ),
        (
            quote!(other_bodies),
            (!others.is_empty()).then(|| quote!(&[#(#others),*])),
        ),
        (
            quote!(unread_types),
            (!unread.is_empty()).then(|| quote!(&[#(#unread),*])),
        ),
        (
            quote!(accept),
            operation.accept.as_ref().map(|accept| quote!(#accept)),
        ),
        (
            quote!(returns),
            (!is_plain).then(|| returns(scope, &operation.returns)),
        ),
        (
            quote!(envelope),
            operation
                .envelope
                .as_ref()
                .map(|own| envelope(scope, Some(own))),
        ),
        (
            quote!(shared_members),
            (!shared.is_empty()).then(|| quote!(&[#(#shared),*])),
        ),
    ];
    let members = members
        .into_iter()
        .filter_map(|(member, value)| value.map(|value| quote!(#member: #value)));
    quote!(#table { #(#members,)* ..#table::new(#name, #method, #route) })
}

fn pairs(pairs: &[(String, String)]) -> TokenStream {
    let pairs = pairs.iter().map(|(key, value)| quote!((#key, #value)));
    quote!(&[#(#pairs),*])
}
