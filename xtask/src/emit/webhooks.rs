//! The `webhooks` module.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::{Docs, code};
use super::print::ident;
use super::scope::{Home, Scope};
use super::values::number;
use super::{Module, signatures, unions};
use crate::model::{
    BODY, MessagePart, Record, RecordSource, SignedTime, TIMESTAMP, TimeSource, URL,
    WebhookSignature, Webhooks,
};

const TABLE: &str = "crate::runtime::webhook::table";

pub fn file(module: &Module<'_>, webhooks: &Webhooks) -> syn::Result<String> {
    let scope = Scope::new(module, Home::Elsewhere(["Event", "Verifier"].into()));
    let event = unions::union(
        &scope,
        &ident("Event"),
        &webhooks.events,
        &webhooks.name_paths,
        "An event that the spec does not list: the whole body.",
    );
    let methods = methods(&scope, webhooks);
    let reader = match &webhooks.signature {
        Some(signature) => verifier(&scope, signature),
        None => unverified_parser(&scope),
    };
    let body = scope.print(quote! {
        #[doc = " One delivery."]
        #event
        #methods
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
    let error = scope.public("WebhookError");
    quote! {
        #docs
        pub fn parse_unverified(body: &[u8]) -> Result<Event, #error> { Event::from_stored(body) }
    }
}

/// What any event can be asked.
fn methods(scope: &Scope<'_>, webhooks: &Webhooks) -> TokenStream {
    let (error, webhook) = (
        scope.public("WebhookError"),
        scope.import("crate::runtime", "webhook"),
    );
    let event = scope.import("crate::runtime::webhook", "event");
    let stored_docs = scope.docs(Docs::default()
        .own("Reads a body that you stored when it was delivered. **It checks no signature.**")
        .own("Prefer it to `Deserialize`, which gives `Unlisted` for a listed event that is damaged.")
        .heading("Errors")
        .own("If the body is not a JSON object, or a listed event cannot be read."));
    let name_docs = scope.docs(Docs::default().own(
        "The event's name on the wire, also for an `Unlisted` one. Empty if the body has none.",
    ));
    let name = match webhooks.name_paths.len() {
        1 => quote!(pub fn name(&self) -> &str { #event::name(self) }),
        _ => quote!(pub fn name(&self) -> String { #event::joined_name(self) }),
    };
    let find_docs = scope.docs(Docs::default()
        .own("The record of type `T` in this event, whichever variant it is.")
        .own("Of several, it is the least deeply nested, or `None` if two are as near. Lists, maps and free JSON are not searched."));
    let records = webhooks
        .records
        .iter()
        .map(|record| accessor(scope, record));
    quote! {
        impl Event {
            #stored_docs
            pub fn from_stored(body: &[u8]) -> Result<Self, #error> { #webhook::parse(body) }

            #name_docs
            #name

            #find_docs
            pub fn find<T: 'static>(&self) -> Option<&T> { #event::find(self) }

            #(#records)*
        }
    }
}

fn accessor(scope: &Scope<'_>, record: &Record) -> TokenStream {
    let (name, ty) = (ident(&record.name), scope.ty(&record.ty));
    let noun = record.name.replace('_', " ");
    let docs = Docs::default().own(&format!("The event's {noun}, if it has one."));
    match &record.source {
        RecordSource::Held => {
            let docs = scope.docs(docs);
            quote!(#docs pub fn #name(&self) -> Option<&#ty> { self.find() })
        }
        RecordSource::Read { variants, path } => {
            let docs = scope.docs(
                docs.heading("Errors")
                    .own("If it is not what the spec describes."),
            );
            let error = scope.public("WebhookError");
            let event = scope.import("crate::runtime::webhook", "event");
            quote! {
                #docs
                pub fn #name(&self) -> Result<Option<#ty>, #error> {
                    #event::read(self, &[#(#variants),*], #path)
                }
            }
        }
    }
}

fn verifier(scope: &Scope<'_>, signature: &WebhookSignature) -> TokenStream {
    let WebhookSignature {
        header, prefixes, ..
    } = signature;
    let [signed, table, parts] =
        ["SignedEvent", "Signature", "Part"].map(|name| scope.import(TABLE, name));
    let message = signature.message.iter().map(|part| match part {
        MessagePart::Text(text) => quote!(#parts::Text(#text)),
        MessagePart::Placeholder(name) => match name.as_str() {
            BODY => quote!(#parts::Body),
            URL => quote!(#parts::Url),
            TIMESTAMP if signature.is_time_an_entry() => quote!(#parts::Timestamp),
            header => quote!(#parts::Header(#header)),
        },
    });
    let scheme = signatures::scheme(scope, signature.scheme);
    let key = scope.some(signature.key.map(|key| signatures::encoding(scope, key)));
    let separator = scope.some(signature.separator);
    let timestamp = scope.some(
        signature
            .timestamp
            .as_ref()
            .map(|time| signed_time(scope, time)),
    );
    let unsigned_headers = signature.unsigned_headers.iter().map(|(name, value)| {
        let value = scope.some(value.as_ref());
        quote!((#name, #value))
    });

    let mut docs = Docs::default().own(&format!(
        "Checks the {} header, then reads the [`Event`].",
        code(header)
    ));
    if signature.signs_url() {
        docs = docs
            .own("The endpoint's URL is signed too, so give it to [`url`](WebhookVerifier::url).");
    }
    let (docs, verifier) = (scope.docs(docs), scope.public("WebhookVerifier"));
    quote! {
        #docs
        pub type Verifier = #verifier<Event>;

        impl #signed for Event {
            const SIGNATURE: &#table = &#table {
                header: #header,
                message: &[#(#message),*],
                scheme: #scheme,
                key: #key,
                separator: #separator,
                prefixes: &[#(#prefixes),*],
                timestamp: #timestamp,
                unsigned_headers: &[#(#unsigned_headers),*],
            };
        }
    }
}

fn signed_time(scope: &Scope<'_>, time: &SignedTime) -> TokenStream {
    let [table, sources] = ["SignedTime", "TimeSource"].map(|name| scope.import(TABLE, name));
    let source = match &time.source {
        TimeSource::Header(name) => quote!(#sources::Header(#name)),
        TimeSource::Prefix(prefix) => quote!(#sources::Prefix(#prefix)),
        TimeSource::Position(index) => {
            let index = number(*index);
            quote!(#sources::Position(#index))
        }
    };
    let in_millis = time.in_millis;
    let tolerance = scope.some(time.tolerance_seconds.map(number));
    quote!(#table { source: #source, in_millis: #in_millis, tolerance_seconds: #tolerance })
}
