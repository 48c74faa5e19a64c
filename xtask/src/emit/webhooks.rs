//! The `webhooks` and `signatures` modules.

use indexmap::IndexSet;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::docs::{Docs, code};
use super::print::ident;
use super::scope::{Home, Scope};
use super::values::{allow_arguments, number, variant};
use super::{Module, unions};
use crate::model::{
    BODY, Encoding, MessagePart, SignatureCheck, Signed, WebhookSignature, Webhooks,
};

const VERIFIER: &str = "crate::runtime::webhook::verifier";

pub fn file(module: &Module<'_>, webhooks: &Webhooks) -> syn::Result<String> {
    let scope = Scope::new(module, Home::Elsewhere(["Event", "Verifier"].into()));
    let event = unions::union(
        &scope,
        &ident("Event"),
        &webhooks.events,
        "An event that the spec does not list: the whole body.",
    );
    let reader = match &webhooks.signature {
        Some(signature) => verifier(&scope, signature),
        None => unverified_parser(&scope),
    };
    let body = scope.print(quote! {
        #[doc = " One delivery."]
        #event
        #reader
    })?;
    let head = Docs::default()
        .own("Events that the provider sends to your server.")
        .spec(webhooks.docs.as_deref());
    scope.into_file(&head, &body)
}

fn unverified_parser(scope: &Scope<'_>) -> TokenStream {
    let docs = scope.docs(Docs::default()
        .own("Reads a delivery that is **unverified**: nothing is signed, so anyone could have sent it.")
        .own("Treat the event as a hint, and fetch the record before acting on it.")
        .heading("Errors")
        .own("If the body is not a JSON object, or a listed event cannot be read."));
    let (error, webhook) = (
        scope.public("WebhookError"),
        scope.import("crate::runtime", "webhook"),
    );
    quote! {
        #docs
        pub fn parse_unverified(body: &[u8]) -> Result<Event, #error> { #webhook::parse(body) }
    }
}

fn verifier(scope: &Scope<'_>, signature: &WebhookSignature) -> TokenStream {
    let WebhookSignature {
        header, prefixes, ..
    } = signature;
    let [signed, table, parts] =
        ["SignedEvent", "Signature", "Part"].map(|name| scope.import(VERIFIER, name));
    let message = signature.message.iter().map(|part| match part {
        MessagePart::Text(text) => quote!(#parts::Text(#text)),
        MessagePart::Placeholder(name) if name == BODY => quote!(#parts::Body),
        MessagePart::Placeholder(name) => quote!(#parts::Header(#name)),
    });
    let timestamp = scope.some(signature.timestamp.as_ref().map(|time| {
        let (table, header, in_millis) = (
            scope.import(VERIFIER, "SignedTime"),
            &time.header,
            time.in_millis,
        );
        let tolerance = scope.some(time.tolerance_seconds.map(number));
        quote!(#table { header: #header, in_millis: #in_millis, tolerance_seconds: #tolerance })
    }));
    let (verifier, encoding) = (
        scope.public("WebhookVerifier"),
        encoding(scope, signature.encoding),
    );
    let docs = scope.docs(Docs::default().own(&format!(
        "Checks the {} header, then reads the [`Event`].",
        code(header)
    )));
    quote! {
        #docs
        pub type Verifier = #verifier<Event>;

        impl #signed for Event {
            const SIGNATURE: &#table = &#table {
                header: #header,
                message: &[#(#message),*],
                encoding: #encoding,
                prefixes: &[#(#prefixes),*],
                timestamp: #timestamp,
            };
        }
    }
}

pub fn encoding(scope: &Scope<'_>, encoding: Encoding) -> TokenStream {
    let (encodings, encoding) = (
        scope.import("crate::runtime::signature", "Encoding"),
        variant(encoding),
    );
    quote!(#encodings::#encoding)
}

pub fn signatures_file(module: &Module<'_>) -> syn::Result<String> {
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
    let (name, encoding) = (ident(&check.name), encoding(scope, check.encoding));
    let (key, error, module) = (
        scope.public("SigningKey"),
        scope.public("SignatureError"),
        scope.import("crate::runtime", "signature"),
    );
    let docs = Docs::or_else(check.docs.as_deref(), || {
        "Checks an HMAC-SHA256 signature.".to_owned()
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
                #module::verify_sorted_fields(key, fields, #field, #encoding)
            }
        },
        Signed::Message(message) => {
            let (arguments, bytes) = message_arguments(message);
            let allow = allow_arguments(arguments.len() + 2);
            quote! {
                #docs
                #allow
                pub fn #name(key: &#key, #(#arguments: &str,)* signature: &str) -> Result<(), #error> {
                    #module::verify(key, #bytes, signature, #encoding)
                }
            }
        }
    }
}
