//! Servers, filled headers and bodies.

use proc_macro2::TokenStream;
use quote::quote;

use super::pairs;
use crate::emit::scope::Scope;
use crate::model::{BodyFormat, Environment, Fill, FilledHeader};

pub fn server(scope: &Scope<'_>, environment: &Environment) -> TokenStream {
    let (table, Environment { spellings, url, .. }) = (scope.table("Server"), environment);
    let variables = pairs(&environment.variables);
    quote!(#table { names: &[#(#spellings),*], url: #url, variables: #variables })
}

pub fn headers(scope: &Scope<'_>, headers: &[FilledHeader]) -> TokenStream {
    let headers = headers.iter().map(|FilledHeader { wire_name, fill }| {
        let table = scope.table("Fill");
        match fill {
            Fill::Value(value) => quote!((#wire_name, #table::Value(#value))),
            Fill::RequestId => quote!((#wire_name, #table::RequestId)),
            Fill::Timestamp => quote!((#wire_name, #table::Timestamp)),
        }
    });
    quote!(&[#(#headers),*])
}

pub fn body(scope: &Scope<'_>, format: &BodyFormat) -> TokenStream {
    let table = scope.table("Body");
    match format {
        BodyFormat::Json(media_type) => quote!(#table::Json(#media_type)),
        BodyFormat::Verbatim(media_type) => quote!(#table::Verbatim(#media_type)),
        BodyFormat::Multipart(parts) => {
            let parts = pairs(parts);
            quote!(#table::Multipart(#parts))
        }
        BodyFormat::Form(styles) => {
            let (names, styles): (Vec<_>, Vec<_>) = styles
                .iter()
                .map(|(name, style)| (name, scope.style(*style)))
                .unzip();
            quote!(#table::Form(&[#((#names, #styles)),*]))
        }
    }
}
