//! The `resources` module: a file for each resource, with a struct for each of its calls.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Module;
use super::docs::{Docs, code};
use super::print::{self, ident};
use super::scope::{Home, Scope};
use super::tables;
use super::values::{Argument, allow_arguments};
use crate::model::{Body, BodyFormat, Operation, Paging, Parameter, Place, Resource, Retry, Type};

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
    let docs = scope.docs(resource_docs(resource));
    let methods = resource
        .operations
        .iter()
        .map(|operation| method(&scope, operation));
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

pub fn resource_docs(resource: &Resource) -> Docs {
    Docs::or_else(resource.docs.as_deref(), || {
        format!("The {} calls.", code(&resource.name))
    })
}

/// The resource's method, which takes what is required.
fn method(scope: &Scope<'_>, operation: &Operation) -> TokenStream {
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
        scope.docs(method_docs(scope, operation)),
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

fn method_docs(scope: &Scope<'_>, operation: &Operation) -> Docs {
    let route = code(&format!("{} {}", operation.method, operation.route));
    let safety = match &operation.retry {
        Retry::Never => {
            "It is not sent again after a timeout or a 5xx: check the error's `outcome()`."
        }
        Retry::Read | Retry::Safe => "It is safe to repeat, so it is retried.",
        Retry::Keyed(_) => "It is retried under one idempotency key.",
    };
    let mut docs = Docs::default()
        .spec(operation.docs.as_deref())
        .own(&format!("{route}. {safety}"));
    for parameter in operation
        .parameters
        .iter()
        .filter(|parameter| parameter.required)
    {
        docs = docs.labelled(&parameter.name, parameter.docs.as_deref());
    }
    let mut bodies = Vec::<(&str, Vec<&str>)>::new();
    for (status, id) in operation
        .errors
        .iter()
        .filter_map(|(status, ty)| Some((status, ty.as_named()?)))
    {
        let name = scope.module.api.types[id].name.as_str();
        match bodies.iter_mut().find(|(known, _)| *known == name) {
            Some((_, statuses)) => statuses.push(status),
            None => bodies.push((name, vec![status])),
        }
    }
    let bodies: Vec<_> = bodies
        .iter()
        .map(|(name, statuses)| format!("`types::{name}` ({})", statuses.join(", ")))
        .collect();
    if bodies.is_empty() {
        docs
    } else {
        docs.own(&format!("Error bodies: {}.", bodies.join(", ")))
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
    let methods: TokenStream = optional.chain(body).chain(key).chain(stream).collect();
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

/// An argument, and the method of the runtime's `Call` that takes it.
struct Step {
    name: Ident,
    ty: TokenStream,
    method: TokenStream,
    /// The value's table entry, if the method takes one.
    field: Option<TokenStream>,
    value: TokenStream,
}

impl Step {
    fn call(&self, field: Option<&TokenStream>) -> TokenStream {
        let (Self { method, value, .. }, field) = (self, field.into_iter());
        quote!(.#method(#(#field,)* #value))
    }
}

fn setter(scope: &Scope<'_>, docs: Docs, step: Step) -> TokenStream {
    let (docs, Step { name, ty, .. }) = (scope.docs(docs), &step);
    // On one line with its limits, the entry would push the call into an unreadable chain.
    let local = ident(if name == "field" { "entry" } else { "field" });
    let binding = step
        .field
        .as_ref()
        .map(|field| quote!(let #local = #field;));
    let call = step.call(binding.is_some().then_some(&quote!(#local)));
    quote! {
        #docs
        #[inline]
        pub fn #name(self, #name: #ty) -> Self {
            #binding
            Self(self.0 #call)
        }
    }
}

fn parameter_step(scope: &Scope<'_>, parameter: &Parameter) -> Step {
    let name = ident(&parameter.name);
    let Argument { ty, value } = scope.argument(&name, &parameter.value.ty, true);
    let mut field = scope.field(&parameter.wire_name, parameter.required, &parameter.value);
    field.extend(
        parameter
            .style
            .map(|style| scope.style(style))
            .map(|style| quote!(.style(#style))),
    );
    field.extend(parameter.allow_reserved.then(|| quote!(.allow_reserved())));
    let place = match parameter.place {
        Place::Path => quote!(path),
        Place::Query => quote!(query),
        Place::Header => quote!(header),
        Place::Cookie => quote!(cookie),
    };
    Step {
        name,
        ty,
        method: place,
        field: Some(field),
        value: quote!(&#value),
    }
}

fn body_step(scope: &Scope<'_>, body: &Body) -> Step {
    let (name, ty) = (ident("body"), scope.ty(&body.value.ty));
    if !matches!(body.format, BodyFormat::Verbatim(_)) {
        let field = Some(scope.unnamed_field(&body.value));
        return Step {
            name,
            ty,
            method: quote!(body),
            field,
            value: quote!(&body),
        };
    }
    let value = if body.value.ty == Type::Text {
        let convert = scope.import("crate::runtime", "convert");
        quote!(#convert::text(body).into())
    } else {
        quote!(body.into())
    };
    Step {
        name,
        ty: scope.impl_into(&ty),
        method: quote!(verbatim_body),
        field: None,
        value,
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
