//! A union: its arms, its conversions and its table.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::docs::{Docs, code};
use super::print::ident;
use super::scope::{Scope, generic};
use crate::model::{Arm, Kind, Type, Union, Value};

/// Structs and unions are boxed, so that a union is small and can hold itself.
fn is_boxed(scope: &Scope<'_>, ty: &Type) -> bool {
    match ty {
        Type::Named(id) => matches!(
            scope.module.api.types[*id].kind,
            Kind::Struct(_) | Kind::Union(_)
        ),
        Type::Option(inner) => is_boxed(scope, inner),
        _ => false,
    }
}

/// `tag` has the keys that lead to each member which names the arm.
pub fn union(
    scope: &Scope<'_>,
    name: &Ident,
    union: &Union,
    tag: &[Vec<String>],
    unlisted: &str,
) -> TokenStream {
    let variants: Vec<_> = union.arms.iter().map(|arm| ident(&arm.name)).collect();
    let declarations = union.arms.iter().zip(&variants).map(|(arm, variant)| {
        let ty = scope.ty(&arm.value.ty);
        let ty = if is_boxed(scope, &arm.value.ty) {
            generic(&scope.prelude("Box"), &ty)
        } else {
            ty
        };
        let docs = scope.docs(arm_docs(arm, union));
        quote!(#docs #variant(#ty),)
    });
    let entries = union.arms.iter().map(|arm| arm_entry(scope, arm));
    let paths = tag.iter().map(|keys| quote!(&[#(#keys),*]));
    let tag = (!tag.is_empty()).then(|| quote!(const TAG: &[&[&str]] = &[#(#paths),*];));
    let (table, entry, implement) = (scope.wire("Union"), scope.wire("Arm"), scope.wire("one_of"));
    let (json, unlisted) = (
        scope.ty(&Type::Json),
        scope.docs(Docs::default().own(unlisted)),
    );
    quote! {
        #[derive(Clone, PartialEq)]
        #[non_exhaustive]
        pub enum #name {
            #(#declarations)*
            #unlisted
            Unlisted(#json),
        }

        impl #table for #name {
            #tag
            const ARMS: &[#entry] = &[#(#entries),*];
        }

        #implement!(#name { #(#variants),* });
    }
}

fn arm_docs(arm: &Arm, union: &Union) -> Docs {
    let tags: Vec<_> = arm.tags.iter().map(|tag| code(tag)).collect();
    let sign = match (&union.tag, &arm.key) {
        (Some(tag), _) if !tags.is_empty() => format!("{} is {}.", code(tag), tags.join(" or ")),
        (_, Some(key)) => format!("An object with the one key {}.", code(key)),
        _ => {
            return Docs::or_else(arm.docs.as_deref(), || {
                format!("The {} arm.", code(&arm.name))
            });
        }
    };
    Docs::default().spec(arm.docs.as_deref()).own(&sign)
}

fn arm_entry(scope: &Scope<'_>, arm: &Arm) -> TokenStream {
    let (table, Arm { name, tags, .. }) = (scope.wire("Arm"), arm);
    let mut entry = quote!(#table::new(#name));
    entry.extend((!tags.is_empty()).then(|| quote!(.tags(&[#(#tags),*]))));
    if !arm.constants.is_empty() {
        let constants = arm
            .constants
            .iter()
            .map(|(key, value)| quote!((#key, #value)));
        entry.extend(quote!(.constants(&[#(#constants),*])));
    }
    let form = match &arm.key {
        Some(key) => Some(scope.field(key, true, &arm.value)),
        None => (arm.value != Value::from(arm.value.ty.clone()))
            .then(|| scope.unnamed_field(&arm.value)),
    };
    entry.extend(form.map(|form| quote!(.field(#form))));
    entry
}

/// `From` for each arm whose type no other arm has.
pub fn conversions(scope: &Scope<'_>, name: &Ident, union: &Union) -> TokenStream {
    let is_sole = |arm: &&Arm| {
        union
            .arms
            .iter()
            .filter(|other| other.value.ty == arm.value.ty)
            .count()
            == 1
    };
    let is_itself = |arm: &&Arm| {
        arm.value
            .ty
            .as_named()
            .is_some_and(|id| *name == scope.module.api.types[id].name)
    };
    let arms = union
        .arms
        .iter()
        .filter(is_sole)
        .filter(|arm| !is_itself(arm) && arm.value.ty != Type::Json);
    let conversions = arms.flat_map(|arm| {
        let (from, variant) = (scope.prelude("From"), ident(&arm.name));
        let value = match is_boxed(scope, &arm.value.ty).then(|| scope.prelude("Box")) {
            Some(boxed) => quote!(#boxed::new(value)),
            None => quote!(value),
        };
        let borrowed =
            (arm.value.ty == Type::Text).then(|| (quote!(&str), quote!(value.to_owned())));
        [(scope.ty(&arm.value.ty), value)]
            .into_iter()
            .chain(borrowed)
            .map(move |(ty, value)| {
                quote! {
                    impl #from<#ty> for #name {
                        #[inline]
                        fn from(value: #ty) -> Self { Self::#variant(#value) }
                    }
                }
            })
    });
    conversions.collect()
}
