//! Credentials, and which of them an operation takes.

use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::scope::Scope;
use crate::emit::values::number;
use crate::model::{Access, Alternative, Scheme, TokenRequest, TokenUrl};

pub fn alternative(scope: &Scope<'_>, alternative: &Alternative) -> TokenStream {
    let (
        table,
        Alternative {
            name, arguments, ..
        },
    ) = (scope.table("Alternative"), alternative);
    let schemes = alternative.schemes.iter().map(|each| scheme(scope, each));
    quote!(#table { name: #name, arguments: &[#(#arguments),*], schemes: &[#(#schemes),*] })
}

fn scheme(scope: &Scope<'_>, scheme: &Scheme) -> TokenStream {
    let table = scope.table("Scheme");
    match scheme {
        Scheme::Header(name) => quote!(#table::Header(#name)),
        Scheme::Query(name) => quote!(#table::Query(#name)),
        Scheme::Cookie(name) => quote!(#table::Cookie(#name)),
        Scheme::Basic => quote!(#table::Basic),
        Scheme::Bearer => quote!(#table::Bearer),
        Scheme::Authorization(name) => quote!(#table::Authorization(#name)),
        Scheme::Token(flow) => {
            let (flows, urls, requests) = (
                scope.table("TokenFlow"),
                scope.table("TokenUrl"),
                scope.table("TokenRequest"),
            );
            let url = match &flow.url {
                TokenUrl::UnderBase(path) => quote!(#urls::UnderBase(#path)),
                TokenUrl::Reference(url) => quote!(#urls::Reference(#url)),
            };
            let request = match flow.request {
                TokenRequest::Basic => quote!(Basic),
                TokenRequest::BasicUnencoded => quote!(BasicUnencoded),
                TokenRequest::Form => quote!(Form),
                TokenRequest::Json => quote!(Json),
            };
            let seconds = number(flow.fallback_seconds);
            quote!(#table::Token(#flows { url: #url, request: #requests::#request, fallback_seconds: #seconds }))
        }
    }
}

pub fn access(scope: &Scope<'_>, access: &Access) -> Option<TokenStream> {
    let (kind, names) = match access {
        Access::Any => return None,
        Access::OneOf(names) => (quote!(OneOf), names),
        Access::Optional(names) => (quote!(Optional), names),
    };
    let table = scope.table("Access");
    Some(quote!(#table::#kind(&[#(#names),*])))
}
