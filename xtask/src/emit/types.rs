//! The `types` module: structs, enums, unions and their tables.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Module;
use super::docs::{Docs, code};
use super::layout::TypeFile;
use super::print::{self, ident};
use super::scope::{Home, Scope};
use super::structs::structure;
use super::unions::{conversions, union};
use super::values::number;
use crate::model::{Definition, Enum, Kind, Literal, Value};

pub fn index(module: &Module<'_>, files: &[&str]) -> syn::Result<String> {
    let docs = Docs::default().own(&format!(
        "What the calls of {} send and return.",
        code(&module.api.name)
    ));
    let files: Vec<_> = files.iter().map(|name| ident(name)).collect();
    let modules = print::compact(quote!(#(mod #files;)*))?;
    let exports = print::compact(quote!(#(pub use self::#files::*;)*))?;
    Ok(print::file(&[&docs.inner(), &modules, &exports]))
}

pub fn file(module: &Module<'_>, file: &TypeFile<'_>) -> syn::Result<String> {
    let scope = Scope::new(module, Home::Types(file.types.iter().copied().collect()));
    let items = file
        .types
        .iter()
        .map(|&id| scope.print(definition(&scope, &module.api.types[id])));
    let body = items.collect::<syn::Result<Vec<_>>>()?.join("\n");
    scope.into_file(&Docs::default(), &body)
}

fn definition(scope: &Scope<'_>, definition: &Definition) -> TokenStream {
    let name = ident(&definition.name);
    let docs = scope.docs(Docs::or_else(definition.docs.as_deref(), || {
        format!("The {} schema.", code(&definition.name))
    }));
    let item = match &definition.kind {
        Kind::Struct(record) => structure(scope, &name, record, definition.is_sent),
        Kind::Enum(listed) => enumeration(scope, &name, listed),
        Kind::Union(arms) => {
            let conversions = definition.is_sent.then(|| conversions(scope, &name, arms));
            let tag: Vec<_> = arms.tag.iter().map(|key| vec![key.clone()]).collect();
            let union = union(scope, &name, arms, &tag, "A value that fits no arm.");
            quote!(#union #conversions)
        }
        Kind::Alias(value) => {
            let ty = scope.ty(&value.ty);
            quote!(pub type #name = #ty;)
        }
        Kind::Wrapper(value) => wrapper(scope, &name, value),
    };
    quote!(#docs #item)
}

fn enumeration(scope: &Scope<'_>, name: &Ident, listed: &Enum) -> TokenStream {
    let variants: Vec<_> = listed
        .variants
        .iter()
        .map(|variant| ident(&variant.name))
        .collect();
    let docs = listed
        .variants
        .iter()
        .map(|variant| scope.docs(Docs::line(code(&variant.value.to_string()))));
    let values = listed.variants.iter().map(|variant| match &variant.value {
        Literal::Text(text) => proc_macro2::Literal::string(text),
        Literal::Integer(integer) => number(*integer),
    });
    let (owned, declared, listed_as, implement) =
        match listed.variants.first().map(|variant| &variant.value) {
            Some(Literal::Integer(_)) => (
                quote!(i64),
                quote!(i64),
                quote!(i64),
                scope.wire("integer_enum"),
            ),
            _ => (
                scope.prelude("String"),
                quote!(&'static str),
                quote!(&str),
                scope.wire("text_enum"),
            ),
        };
    let unlisted = scope.docs(Docs::line("A value that the spec does not list."));
    let enumeration = scope.wire("Enumeration");
    quote! {
        #[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum #name {
            #(#docs #variants,)*
            #unlisted
            Unlisted(#owned),
        }

        impl #enumeration for #name {
            type Value = #declared;
            const LISTED: &[(Self, #listed_as)] = &[#((Self::#variants, #values)),*];
        }

        #implement!(#name { #(#variants),* });
    }
}

fn wrapper(scope: &Scope<'_>, name: &Ident, value: &Value) -> TokenStream {
    let (ty, form) = (scope.ty(&value.ty), scope.unnamed_field(value));
    let (table, entry, implement) = (
        scope.wire("Wrapper"),
        scope.wire("Field"),
        scope.wire("wrapper"),
    );
    quote! {
        #[derive(Clone, PartialEq)]
        pub struct #name(pub #ty);

        impl #table for #name { const FIELD: #entry = #form; }

        #implement!(#name);
    }
}
