//! Errors, envelopes and retry safety.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::pairs;
use crate::emit::scope::Scope;
use crate::emit::values::number;
use crate::model::{Api, Envelope, IdempotencyKey, KnownReply, Meaning, Retry};

/// Only what differs from `ErrorFormat::NONE` is written.
pub fn errors(scope: &Scope<'_>, api: &Api) -> TokenStream {
    let errors = &api.errors;
    let replies = errors.replies.iter().map(|known| known_reply(scope, known));
    let members = given([
        (quote!(code), list(&errors.code)),
        (quote!(message), list(&errors.message)),
        (quote!(request_id), list(&errors.request_id)),
        (
            quote!(is_declared),
            errors.is_declared.then(|| quote!(true)),
        ),
        (quote!(members), list(api.error_members())),
        (quote!(throttle_codes), list(&errors.throttle_codes)),
        (
            quote!(retry_after_header),
            some(scope, errors.retry_after_header.as_ref()),
        ),
        (
            quote!(retry_at_header),
            some(scope, errors.retry_at_header.as_ref()),
        ),
        (
            quote!(should_retry_header),
            some(scope, errors.should_retry_header.as_ref()),
        ),
        (quote!(replies), list(replies)),
    ]);
    let table = scope.table("ErrorFormat");
    quote!(#table { #members ..#table::NONE })
}

fn known_reply(scope: &Scope<'_>, known: &KnownReply) -> TokenStream {
    let texts = known
        .members
        .iter()
        .map(|(path, text)| quote!((#path, #text)));
    let members = given([
        (quote!(status), some(scope, known.status.map(number))),
        (quote!(code), some(scope, known.code.as_ref())),
        (quote!(message), some(scope, known.message.as_ref())),
        (quote!(members), list(texts)),
        (quote!(operations), list(&known.operations)),
    ]);
    let (table, meanings) = (scope.table("KnownReply"), scope.table("Meaning"));
    let meaning = match known.meaning {
        Meaning::Duplicate => quote!(Duplicate),
        Meaning::InProgress => quote!(InProgress),
        Meaning::Unclear => quote!(Unclear),
        Meaning::Refused => quote!(Refused),
    };
    quote!(#table { #members ..#table::new(#meanings::#meaning) })
}

fn given<const N: usize>(members: [(TokenStream, Option<TokenStream>); N]) -> TokenStream {
    let members = members.into_iter();
    members
        .filter_map(|(member, value)| value.map(|value| quote!(#member: #value,)))
        .collect()
}

fn list(items: impl IntoIterator<Item = impl ToTokens>) -> Option<TokenStream> {
    let items = Vec::from_iter(items);
    (!items.is_empty()).then(|| quote!(&[#(#items),*]))
}

fn some(scope: &Scope<'_>, value: Option<impl ToTokens>) -> Option<TokenStream> {
    value.map(|value| scope.some(Some(value)))
}

pub fn envelope(scope: &Scope<'_>, envelope: Option<&Envelope>) -> TokenStream {
    scope.some(envelope.map(|envelope| {
        let empty_list = scope.some(envelope.empty_list.as_ref().map(|sign| {
            let (table, starts_with, contains) = (scope.table("EmptyList"), &sign.starts_with, &sign.contains);
            let statuses = sign.statuses.iter().copied().map(number);
            quote!(#table { starts_with: #starts_with, contains: #contains, statuses: &[#(#statuses),*] })
        }));
        let (table, data) = (scope.table("Envelope"), &envelope.data);
        let (success, failure) = (pairs(&envelope.success), pairs(&envelope.failure));
        quote!(#table { data: #data, success: #success, failure: #failure, empty_list: #empty_list })
    }))
}

pub fn retry(scope: &Scope<'_>, retry: &Retry) -> TokenStream {
    let table = scope.table("Retry");
    match retry {
        Retry::Never => quote!(#table::Never),
        Retry::Safe => quote!(#table::Safe),
        Retry::Read => quote!(#table::Read),
        Retry::Keyed(IdempotencyKey::Header { name, .. }) => quote!(#table::Keyed(#name)),
        Retry::Keyed(IdempotencyKey::Member(name)) => quote!(#table::KeyedInBody(#name)),
    }
}
