//! The `signatures` module.

use indexmap::IndexSet;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::Module;
use super::docs::Docs;
use super::print::ident;
use super::scope::{Home, Scope};
use super::values::allow_arguments;
use crate::model::{Encoding, Hash, MessagePart, SignatureCheck, SignatureScheme, Signed};

const RUNTIME: &str = "crate::runtime::signature";

pub fn file(module: &Module<'_>) -> syn::Result<String> {
    let scope = Scope::new(module, Home::Elsewhere([].into()));
    let body = scope.print(
        module
            .api
            .signatures
            .iter()
            .map(|each| check(&scope, each))
            .collect(),
    )?;
    scope.into_file(
        &Docs::default().own("Checks of what the provider signs, other than webhooks."),
        &body,
    )
}

/// A signed message's arguments, and the expression for its bytes.
pub fn message_arguments(message: &[MessagePart]) -> (Vec<Ident>, TokenStream) {
    let mut arguments = IndexSet::new();
    let parts = message.iter().map(|part| match part {
        MessagePart::Text(text) => quote!(#text),
        MessagePart::Placeholder(name) => {
            arguments.insert(ident(name));
            ident(name).into_token_stream()
        }
    });
    let bytes = quote!(&[#(#parts),*].map(str::as_bytes));
    (arguments.into_iter().collect(), bytes)
}

fn check(scope: &Scope<'_>, check: &SignatureCheck) -> TokenStream {
    let (name, scheme) = (ident(&check.name), scheme(scope, check.scheme));
    let (key, error, module) = (
        scope.public("SigningKey"),
        scope.public("SignatureError"),
        scope.import("crate::runtime", "signature"),
    );
    let docs = Docs::or_else(check.docs.as_deref(), || {
        format!("Checks an {} signature.", check.scheme.hash)
    });
    let docs = scope.docs(
        docs.heading("Errors")
            .own("If the signature is missing or does not match."),
    );
    match &check.signed {
        Signed::SortedFields(field) => quote! {
            #docs
            pub fn #name(
                key: &#key,
                fields: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
            ) -> Result<(), #error> {
                #module::verify_sorted_fields(key, fields, #field, #scheme)
            }
        },
        Signed::Message(message) => {
            let (arguments, bytes) = message_arguments(message);
            let allow = allow_arguments(arguments.len() + 2);
            quote! {
                #docs
                #allow
                pub fn #name(key: &#key, #(#arguments: &str,)* signature: &str) -> Result<(), #error> {
                    #module::verify(key, #bytes, signature, #scheme)
                }
            }
        }
    }
}

pub fn scheme(scope: &Scope<'_>, scheme: SignatureScheme) -> TokenStream {
    let [schemes, hashes] = ["Scheme", "Hash"].map(|name| scope.import(RUNTIME, name));
    let hash = match scheme.hash {
        Hash::Sha256 => quote!(#hashes::Sha256),
        Hash::Sha512 => quote!(#hashes::Sha512),
    };
    let encoding = encoding(scope, scheme.encoding);
    quote!(#schemes::new(#hash, #encoding))
}

pub fn encoding(scope: &Scope<'_>, encoding: Encoding) -> TokenStream {
    let encodings = scope.import(RUNTIME, "Encoding");
    match encoding {
        Encoding::Hex => quote!(#encodings::Hex),
        Encoding::Base64 => quote!(#encodings::Base64),
    }
}
