//! A struct: its fields, its constructor and setters, and its table.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::docs::{Docs, code};
use super::print::ident;
use super::scope::{Scope, generic};
use super::values::{Argument, allow_arguments};
use crate::model::{Field, Presence, Struct};

pub fn structure(scope: &Scope<'_>, name: &Ident, record: &Struct, is_sent: bool) -> TokenStream {
    let mut members: Vec<_> = record
        .fields
        .iter()
        .map(|field| ident(&field.name))
        .collect();
    let declarations = record.fields.iter().zip(&members).map(|(field, member)| {
        let docs = scope.docs(Docs::or_else(field.docs.as_deref(), || {
            format!("The {} field.", code(&field.wire_name))
        }));
        let ty = field_type(scope, field);
        quote!(#docs pub #member: #ty,)
    });
    let mut declarations: TokenStream = declarations.collect();
    let entries = record.fields.iter().map(|field| {
        let is_required = matches!(
            field.presence,
            Presence::Required | Presence::RequiredNullable
        );
        let mut entry = scope.field(&field.wire_name, is_required, &field.value);
        let aliases = &field.aliases;
        entry.extend((!aliases.is_empty()).then(|| quote!(.aliases(&[#(#aliases),*]))));
        entry.extend(field.read_only.then(|| quote!(.read_only())));
        entry
    });
    let (object, entry, implement) = (
        scope.wire("Object"),
        scope.wire("Field"),
        scope.wire("object"),
    );
    let mut table = quote!(const FIELDS: &[#entry] = &[#(#entries),*];);

    if let Some(rest) = &record.rest {
        let (member, ty) = (ident(&rest.name), scope.ty(&rest.value.ty));
        declarations
            .extend(quote!(#[doc = " Members that the spec does not name."] pub #member: #ty,));
        let (option, form) = (
            scope.prelude("Option"),
            scope.some(Some(scope.unnamed_field(&rest.value))),
        );
        table.extend(quote!(const REST: #option<#entry> = #form;));
        members.push(member);
    }
    if !record.unset_words.is_empty() {
        let words = &record.unset_words;
        table.extend(quote!(const UNSET_WORDS: &[&str] = &[#(#words),*];));
    }
    let default = (is_sent && record.arguments.is_empty()).then(|| quote!(Default,));
    let builder = is_sent.then(|| builder(scope, name, record));
    quote! {
        #[derive(Clone, #default PartialEq)]
        #[non_exhaustive]
        pub struct #name { #declarations }

        #builder

        impl #object for #name { #table }

        #implement!(#name { #(#members),* });
    }
}

fn stored_type(scope: &Scope<'_>, field: &Field) -> TokenStream {
    let ty = scope.ty(&field.value.ty);
    if field.boxed {
        generic(&scope.prelude("Box"), &ty)
    } else {
        ty
    }
}

fn field_type(scope: &Scope<'_>, field: &Field) -> TokenStream {
    let ty = stored_type(scope, field);
    match field.presence {
        Presence::Required => ty,
        Presence::RequiredNullable | Presence::Optional => generic(&scope.prelude("Option"), &ty),
        Presence::OptionalNullable => generic(&scope.public("Nullable"), &ty),
    }
}

/// The argument that sets a field, and the field's whole value.
fn field_argument(scope: &Scope<'_>, field: &Field) -> Argument {
    let name = ident(&field.name);
    let boxed = || scope.prelude("Box");
    let mapped = |value: TokenStream| match field.boxed.then(boxed) {
        Some(boxed) => quote!(#value.map(#boxed::new)),
        None => value,
    };
    match field.presence {
        Presence::RequiredNullable => Argument {
            ty: generic(&scope.prelude("Option"), &scope.ty(&field.value.ty)),
            value: mapped(quote!(#name)),
        },
        Presence::OptionalNullable => Argument {
            ty: scope.impl_into(&generic(
                &scope.public("Nullable"),
                &scope.ty(&field.value.ty),
            )),
            value: mapped(quote!(#name.into())),
        },
        Presence::Required | Presence::Optional => {
            let Argument { ty, mut value } = scope.argument(&name, &field.value.ty, false);
            if let Some(boxed) = field.boxed.then(boxed) {
                value = quote!(#boxed::new(#value));
            }
            let value = if field.presence == Presence::Optional {
                scope.some(Some(value))
            } else {
                value
            };
            Argument { ty, value }
        }
    }
}

/// `new(required..)` and the setters.
fn builder(scope: &Scope<'_>, name: &Ident, record: &Struct) -> TokenStream {
    let parameters = record.arguments.iter().map(|&index| {
        let field = &record.fields[index];
        let (name, ty) = (ident(&field.name), field_argument(scope, field).ty);
        quote!(#name: #ty)
    });
    let initial = record.fields.iter().enumerate().map(|(index, field)| {
        let member = ident(&field.name);
        let value = match field.presence {
            _ if record.arguments.contains(&index) => field_argument(scope, field).value,
            Presence::OptionalNullable => {
                let nullable = scope.public("Nullable");
                quote!(#nullable::Absent)
            }
            _ => scope.prelude("None"),
        };
        let is_same = matches!(value.clone().into_iter().last(), Some(proc_macro2::TokenTree::Ident(last)) if last == member);
        if is_same { value } else { quote!(#member: #value) }
    });
    let new = if record.arguments.is_empty() {
        quote! {
            #[doc = " A value with no field set."]
            #[inline]
            pub fn new() -> Self { Self::default() }
        }
    } else {
        let rest = record.rest.iter().map(|rest| {
            let (member, map) = (
                ident(&rest.name),
                scope.import("std::collections", "BTreeMap"),
            );
            quote!(#member: #map::new())
        });
        let (allow, initial) = (allow_arguments(record.arguments.len()), initial.chain(rest));
        quote! {
            #[doc = " A value with only its required fields."]
            #[inline]
            #allow
            pub fn new(#(#parameters),*) -> Self { Self { #(#initial),* } }
        }
    };
    let setters = record.fields.iter().filter_map(|field| {
        let (setter, member) = (ident(field.setter.as_ref()?), ident(&field.name));
        let Argument { ty, value } = field_argument(scope, field);
        let docs = scope.docs(Docs::or_else(field.docs.as_deref(), || {
            format!("Sets `{}`.", field.name)
        }));
        Some(quote! {
            #docs
            #[inline]
            pub fn #setter(mut self, #member: #ty) -> Self {
                self.#member = #value;
                self
            }
        })
    });
    quote!(impl #name { #new #(#setters)* })
}
