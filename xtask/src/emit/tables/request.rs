//! Servers, filled headers and bodies.

use proc_macro2::TokenStream;
use quote::quote;

use super::pairs;
use crate::emit::scope::Scope;
use crate::model::{BodyFormat, Environment, FieldEncoding, Fill, FilledHeader, OwnServer};

pub fn server(scope: &Scope<'_>, environment: &Environment) -> TokenStream {
    let (table, Environment { spellings, url, .. }) = (scope.table("Server"), environment);
    let mut variables = environment.variables.clone();
    let own = scope.module.api.operations().flat_map(|it| &it.servers);
    for variable in own.flat_map(|own| &own.variables) {
        if variables.iter().all(|(name, _)| *name != variable.0) {
            variables.push(variable.clone());
        }
    }
    let variables = pairs(&variables);
    quote!(#table { names: &[#(#spellings),*], url: #url, variables: #variables })
}

pub fn own_server(scope: &Scope<'_>, OwnServer { url, variables }: &OwnServer) -> TokenStream {
    let (table, variables) = (scope.table("Server"), pairs(variables));
    quote!(#table::own(#url, #variables))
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
            let parts = parts.iter().filter_map(|part| encoding(scope, part));
            quote!(#table::Multipart(&[#(#parts),*]))
        }
        BodyFormat::Form(fields) => {
            let fields = fields.iter().filter_map(|field| encoding(scope, field));
            quote!(#table::Form(&[#(#fields),*]))
        }
    }
}

fn encoding(scope: &Scope<'_>, encoding: &FieldEncoding) -> Option<TokenStream> {
    let style = encoding.style.iter().map(|style| scope.style(*style));
    let media_type = encoding.media_type.iter();
    let reserved = encoding.allow_reserved.then(|| quote!(.allow_reserved()));
    let headers = (!encoding.headers.is_empty()).then(|| pairs(&encoding.headers));
    let headers = headers.iter();
    let settings =
        quote!(#(.style(#style))* #reserved #(.media_type(#media_type))* #(.headers(#headers))*);
    (!settings.is_empty()).then(|| {
        let (table, name) = (scope.table("FieldEncoding"), &encoding.name);
        quote!(#table::of(#name) #settings)
    })
}
