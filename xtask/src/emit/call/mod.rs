//! The `resources` module: a file for each resource, with a struct for each of its calls.

pub mod docs;
pub mod example;
mod steps;

use proc_macro2::TokenStream;
use quote::quote;

use self::docs::Links;
use self::steps::{Step, body_step, parameter_step, setter};
use super::Module;
use super::docs::{Docs, code};
use super::print::{self, ident};
use super::scope::{Home, Scope};
use super::tables;
use super::values::allow_arguments;
use crate::model::{Body, BodyFormat, Operation, Paging, Resource, Retry, Returns, Status, Type};

pub fn index(module: &Module<'_>) -> syn::Result<String> {
    let docs = Docs::default()
        .own("The calls, by resource. Start each from the [`Client`](super::Client).");
    let modules = module
        .api
        .resources
        .iter()
        .map(|resource| ident(&resource.name));
    Ok(print::file(&[
        &docs.inner(),
        &print::compact(quote!(#(pub mod #modules;)*))?,
    ]))
}

pub fn file(module: &Module<'_>, resource: &Resource) -> syn::Result<String> {
    let own_names = resource
        .operations
        .iter()
        .map(|operation| operation.type_name.as_str());
    let scope = Scope::new(
        module,
        Home::Elsewhere(own_names.chain([resource.type_name.as_str()]).collect()),
    );
    let (name, transport) = (
        ident(&resource.type_name),
        scope.import("crate::runtime::client", "Transport"),
    );
    let docs = scope.docs(docs::resource(resource));
    let links = Links::new(module.api, resource);
    let methods = resource
        .operations
        .iter()
        .map(|operation| method(&scope, &links, operation));
    let mut sections = vec![scope.print(quote! {
        #docs
        #[derive(Clone, Copy, Debug)]
        pub struct #name<'a>(pub(crate) &'a #transport);

        impl #name<'_> { #(#methods)* }
    })?];
    for operation in &resource.operations {
        sections.push(scope.print(call(&scope, resource, operation))?);
    }
    let head = Docs::default().own(&format!(
        "The calls of {}.",
        code(&format!("client.{}()", resource.name))
    ));
    scope.into_file(&head, &sections.join("\n"))
}

/// The resource's method, which takes what is required.
fn method(scope: &Scope<'_>, links: &Links<'_>, operation: &Operation) -> TokenStream {
    let (mut arguments, mut steps) = (Vec::new(), Vec::new());
    let required = operation
        .parameters
        .iter()
        .filter(|parameter| parameter.required);
    let body = operation
        .body
        .iter()
        .filter(|body| body.required)
        .map(|body| body_step(scope, body));
    for step in required
        .map(|parameter| parameter_step(scope, parameter))
        .chain(body)
    {
        let Step { name, ty, .. } = &step;
        arguments.push(quote!(#name: #ty));
        steps.push(step.call(step.field.as_ref()));
    }
    let (name, output) = (ident(&operation.name), ident(&operation.type_name));
    let (call, docs) = (
        scope.import("crate::runtime::call", "Call"),
        scope.docs(docs::method(links, operation)),
    );
    let allow = allow_arguments(arguments.len() + 1);
    quote! {
        #docs
        #[inline]
        #allow
        pub fn #name(&self, #(#arguments),*) -> #output {
            #output(#call::new(self.0, #output::OPERATION) #(#steps)*)
        }
    }
}

/// The struct that takes what is optional, and is awaited.
fn call(scope: &Scope<'_>, resource: &Resource, operation: &Operation) -> TokenStream {
    let name = ident(&operation.type_name);
    let optional = operation
        .parameters
        .iter()
        .filter(|parameter| !parameter.required)
        .map(|parameter| {
            let docs = Docs::or_else(parameter.docs.as_deref(), || {
                format!("Sets {}.", code(&parameter.wire_name))
            });
            setter(scope, docs, parameter_step(scope, parameter))
        });
    let body = operation.body.iter().filter(|body| !body.required);
    let body = body.map(|body| {
        setter(
            scope,
            Docs::default().own("Sets the request body."),
            body_step(scope, body),
        )
    });
    let key = matches!(operation.retry, Retry::Keyed(_)).then(|| {
        quote! {
            #[doc = " Uses this idempotency key in place of a new one. Store it before the call, and"]
            #[doc = " the call can be made again safely even after a crash."]
            #[inline]
            pub fn idempotency_key(self, key: &str) -> Self { Self(self.0.idempotency_key(key)) }
        }
    });
    let stream = operation
        .paging
        .as_ref()
        .map(|paging| stream(scope, paging));
    let content_type = operation
        .body
        .as_ref()
        .and_then(|it| content_type(scope, it));
    let others = [
        content_type,
        key,
        accept(scope, resource, operation),
        stream,
    ];
    let methods: TokenStream = optional
        .chain(body)
        .chain(others.into_iter().flatten())
        .collect();
    let methods = (!methods.is_empty()).then(|| quote!(impl #name { #methods }));

    let docs = format!(
        "The call that {} starts. Await it to send it.",
        code(&format!("{}().{}(..)", resource.name, operation.name))
    );
    let docs = scope.docs(Docs::default().own(&docs));
    let or_unit = |ty: Option<&Type>| ty.map_or_else(|| quote!(()), |ty| scope.ty(ty));
    let (sent, output) = (
        or_unit(operation.body.as_ref().map(|body| &body.value.ty)),
        or_unit(operation.output.as_ref()),
    );
    let (call, awaitable) = (
        scope.import("crate::runtime::call", "Call"),
        scope.import("crate::runtime::call", "awaitable"),
    );
    let (endpoint, table, entry) = (
        scope.public("Endpoint"),
        scope.table("Operation"),
        tables::operation(scope, resource, operation),
    );
    quote! {
        #docs
        #[derive(Clone, Debug)]
        #[must_use = "a call does nothing until it is awaited"]
        pub struct #name(#call);

        #methods

        impl #endpoint for #name {
            type Body = #sent;
            type Output = #output;
            const OPERATION: &#table = &#entry;
        }

        #awaitable!(#name);
    }
}

/// The setter that says which media type the body has.
fn content_type(scope: &Scope<'_>, body: &Body) -> Option<TokenStream> {
    let choice = body.choice.as_ref()?;
    let formats = [&body.format].into_iter().chain(&choice.others);
    let docs = scope.docs(Docs::default().own(&format!(
        "Sends the body as this media type: {}. Any other fails the call unsent.",
        docs::either(formats.map(BodyFormat::media_type))
    )));
    let name = ident(&choice.setter);
    Some(quote! {
        #docs
        #[inline]
        pub fn #name(self, media_type: &str) -> Self { Self(self.0.content_type(media_type)) }
    })
}

/// The method that gives the reply as bytes. To the runtime, that is another operation.
fn accept(scope: &Scope<'_>, resource: &Resource, operation: &Operation) -> Option<TokenStream> {
    let choice = operation.reply_choice.as_ref()?;
    let for_bytes = Operation {
        accept: Some(choice.media_types.join(", ")),
        returns: as_bytes(&operation.returns),
        reply_choice: None,
        ..operation.clone()
    };
    let docs = scope.docs(Docs::default().own(&format!(
        "Asks for the reply as {}, and gives its bytes. A reply of another type is an error.",
        docs::either(choice.media_types.iter().map(String::as_str))
    )));
    let (name, bytes) = (ident(&choice.method), scope.ty(&Type::Bytes));
    let (future, response) = (scope.public("CallFuture"), scope.public("Response"));
    let (table, entry) = (
        scope.table("Operation"),
        tables::operation(scope, resource, &for_bytes),
    );
    Some(quote! {
        #docs
        #[inline]
        pub fn #name(self, media_type: &str) -> #future<#response<#bytes>> {
            const FOR_BYTES: &#table = &#entry;
            #future::of_response(self.0.accept(FOR_BYTES, media_type))
        }
    })
}

/// Keeps "not modified" a success, with no bytes.
fn as_bytes(returns: &Returns) -> Returns {
    let not_modified = Status::Code(304);
    match returns {
        Returns::ByStatus(_) if returns.listed(not_modified) == Some(&Returns::Nothing) => {
            let entries = [
                (Status::Class(2), Returns::Bytes),
                (not_modified, Returns::Nothing),
            ];
            Returns::ByStatus(entries.into())
        }
        _ => Returns::Bytes,
    }
}

fn stream(scope: &Scope<'_>, paging: &Paging) -> TokenStream {
    let (stream, item) = (scope.public("ItemStream"), scope.ty(&paging.item));
    let (table, entry) = (scope.table("Paging"), tables::paging(scope, paging));
    quote! {
        #[doc = " Every item, from this page to the last. Pages are fetched as they are needed."]
        #[inline]
        pub fn stream(self) -> #stream<#item> {
            const PAGING: &#table = &#entry;
            #stream::new(self.0, PAGING)
        }
    }
}
