//! How an argument or a setter hands its value to the runtime's `Call`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::emit::docs::Docs;
use crate::emit::print::ident;
use crate::emit::scope::Scope;
use crate::emit::values::Argument;
use crate::model::{Body, BodyFormat, Parameter, Place, Type};

/// An argument, and the method of the runtime's `Call` that takes it.
pub struct Step {
    pub name: Ident,
    pub ty: TokenStream,
    method: TokenStream,
    /// The value's table entry, if the method takes one.
    pub field: Option<TokenStream>,
    value: TokenStream,
}

impl Step {
    pub fn call(&self, field: Option<&TokenStream>) -> TokenStream {
        let (Self { method, value, .. }, field) = (self, field.into_iter());
        quote!(.#method(#(#field,)* #value))
    }
}

pub fn setter(scope: &Scope<'_>, docs: Docs, step: Step) -> TokenStream {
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

pub fn parameter_step(scope: &Scope<'_>, parameter: &Parameter) -> Step {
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

pub fn body_step(scope: &Scope<'_>, body: &Body) -> Step {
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
    let method = match body.value.ty {
        Type::Text => quote!(text_body),
        _ => quote!(bytes_body),
    };
    Step {
        name,
        ty: scope.impl_into(&ty),
        method,
        field: None,
        value: quote!(body.into()),
    }
}
