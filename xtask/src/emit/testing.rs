//! A provider's `testing` module: the table of operations and examples that its mock plays.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::docs::Docs;
use super::print::{self, ident};
use super::scope::{Home, Scope};
use super::values::{allow_arguments, number};
use super::{Module, signatures, tables};
use crate::model::{Operation, Parameter, Place, Resource, SignatureCheck, Signed, Type};

const RUNTIME: &str = "crate::runtime::testing";

/// The signers of `signing_functions!`.
const WEBHOOK_SIGNERS: [&str; 2] = ["sign_webhook", "sign_webhook_at"];

pub fn file(module: &Module<'_>) -> syn::Result<String> {
    let api = module.api;
    let scope = Scope::new(module, Home::Elsewhere([].into()));
    let (client, runtime) = (scope.import("super", "Client"), |name| {
        scope.import(RUNTIME, name)
    });
    let mock = runtime("mock_functions");
    let (mut functions, mut constants) = (quote!(#mock!(#client);), quote!());

    if !api.credentials.is_empty() {
        let (function, credentials, secrets) = (
            runtime("credentials_function"),
            scope.import("super", "Credentials"),
            scope.import("crate::runtime::client", "Secrets"),
        );
        functions.extend(quote!(#function!(#client, #credentials);));
        constants.extend(quote! {
            const CREDENTIALS: Option<fn(#secrets) -> #credentials> = Some(#credentials);
        });
    }
    if let Some(webhooks) = &api.webhooks {
        let event = scope.import("super::webhooks", "Event");
        let [events, blank_type, blank] = ["event_functions", "Blank", "blank"].map(runtime);
        let signing = webhooks.signature.as_ref().map(|signature| {
            let functions = runtime("signing_functions");
            let url = signature.signs_url().then(|| quote!(, url));
            quote!(#functions!(#event #url);)
        });
        functions.extend(quote!(#events!(#client, #event); #signing));
        let examples = webhooks.examples.iter().map(|(name, body)| {
            let body = json(body);
            quote!((#name, #body))
        });
        constants.extend(quote! {
            const EVENT: #blank_type = #blank::<#event>;
            const EVENT_EXAMPLES: &[(&str, &str)] = &[#(#examples),*];
        });
    }
    let routes = api.resources.iter().flat_map(|resource| {
        (resource.operations.iter()).map(|operation| route(&scope, resource, operation))
    });
    let signers = api.signatures.iter().map(|check| signer(&scope, check));
    let [mockable, table] = ["Mockable", "Route"].map(runtime);
    let items = scope.print(quote! {
        #(#signers)*

        impl #mockable for #client {
            const ROUTES: &[#table] = &[#(#routes),*];
            #constants
        }
    })?;
    let head = Docs::default()
        .own("A mock server and example values, for tests that have no account.")
        .own("The mock replays examples and does not simulate billing. See [`crate::testing`].");
    let body = [print::compact(functions)?, items].join("\n");
    scope.into_file(&head, &body)
}

fn route(scope: &Scope<'_>, resource: &Resource, operation: &Operation) -> TokenStream {
    let (route, resources) = (
        scope.import(RUNTIME, "Route"),
        scope.import("super", "resources"),
    );
    let (resource, call) = (ident(&resource.name), ident(&operation.type_name));
    let paging = (operation.paging.iter()).map(|paging| tables::paging(scope, paging));
    let example = operation.example.as_ref().map(|(status, body)| {
        let (status, body) = (number(*status), json(body));
        quote!(.example(#status, #body))
    });
    let checked = operation
        .parameters
        .iter()
        .filter(|parameter| is_checked(parameter));
    let query: Vec<_> = checked.map(|parameter| query(scope, parameter)).collect();
    let query = (!query.is_empty()).then(|| quote!(.query(&[#(#query),*])));
    quote!(#route::of::<#resources::#resource::#call>() #query #(.paged(&#paging))* #example)
}

/// Whether it is a query parameter of one value, which a request could get wrong.
fn is_checked(parameter: &Parameter) -> bool {
    let can_be_wrong = match parameter.value.ty {
        Type::List(_) | Type::Map(_) | Type::Json => false,
        Type::Text => parameter.required || !parameter.value.limits.is_empty(),
        _ => true,
    };
    can_be_wrong && parameter.place == Place::Query && parameter.style.is_none()
}

fn query(scope: &Scope<'_>, parameter: &Parameter) -> TokenStream {
    let [query, blank] = ["Query", "blank"].map(|name| scope.import(RUNTIME, name));
    let ty = scope.ty(&parameter.value.ty);
    let field = scope.field(&parameter.wire_name, parameter.required, &parameter.value);
    quote!(#query::new(#field, #blank::<#ty>))
}

/// JSON as a string, in pieces that each fit a line and end after a comma where they can.
fn json(value: &serde_json::Value) -> TokenStream {
    const WIDTH: usize = 72;
    let text = value.to_string();
    let (mut pieces, mut rest) = (Vec::new(), text.as_str());
    while let Some((limit, _)) = rest.char_indices().nth(WIDTH) {
        let line = &rest[..limit];
        let after = line.rfind(",\"").or_else(|| line.rfind([',', ' ']));
        let (piece, later) = rest.split_at(after.map_or(limit, |index| index + 1));
        pieces.push(literal(piece));
        rest = later;
    }
    let last = literal(rest);
    if pieces.is_empty() {
        quote!(#last)
    } else {
        quote!(concat!(#(#pieces,)* #last))
    }
}

/// Raw, which is easier to read, if nothing in the text needs an escape.
fn literal(text: &str) -> Literal {
    let is_plain = text.bytes().all(|byte| matches!(byte, b' '..=b'~')) && !text.contains("\"#");
    let raw = is_plain.then(|| format!("r#\"{text}\"#").parse().ok());
    raw.flatten().unwrap_or_else(|| Literal::string(text))
}

/// The counterpart of a function in the `signatures` module.
fn signer(scope: &Scope<'_>, check: &SignatureCheck) -> TokenStream {
    let mut name = check.name.replacen("verify", "sign", 1);
    if WEBHOOK_SIGNERS.contains(&name.as_str()) {
        name.push('_');
    }
    let docs = scope.docs(Docs::default().own(&format!(
        "The signature that [`super::signatures::{}`] accepts.",
        check.name
    )));
    let (name, scheme) = (ident(&name), signatures::scheme(scope, check.scheme));
    let (key, sign) = (scope.public("SigningKey"), scope.import(RUNTIME, "sign"));
    match &check.signed {
        Signed::SortedFields(field) => quote! {
            #docs
            pub fn #name(
                key: &#key,
                fields: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
            ) -> String {
                #sign::sorted_fields(key, fields, #field, #scheme)
            }
        },
        Signed::Message(message) => {
            let (arguments, bytes) = signatures::message_arguments(message);
            let allow = allow_arguments(arguments.len() + 1);
            quote! {
                #docs
                #allow
                pub fn #name(key: &#key, #(#arguments: &str),*) -> String {
                    #sign::message(key, #bytes, #scheme)
                }
            }
        }
    }
}
