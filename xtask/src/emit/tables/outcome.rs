//! Errors, envelopes and retry safety.

use proc_macro2::TokenStream;
use quote::quote;

use super::pairs;
use crate::emit::scope::Scope;
use crate::emit::values::number;
use crate::model::{Envelope, ErrorFormat, Retry};

pub fn errors(scope: &Scope<'_>, errors: &ErrorFormat) -> TokenStream {
    let (
        table,
        ErrorFormat {
            code,
            message,
            throttle_codes,
            ..
        },
    ) = (scope.table("ErrorFormat"), errors);
    let header = scope.some(errors.retry_after_header.as_ref());
    quote!(#table {
        code: &[#(#code),*],
        message: &[#(#message),*],
        throttle_codes: &[#(#throttle_codes),*],
        retry_after_header: #header,
    })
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
        Retry::Keyed(header) => quote!(#table::Keyed(#header)),
    }
}
