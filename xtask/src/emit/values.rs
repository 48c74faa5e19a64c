//! One value in emitted code: its table entry, and how an argument becomes it.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote};

use super::scope::{Scope, generic};
use crate::model::{Kind, Limit, Style, TimeFormat, Type, Value};

/// What a function takes for a value, and the expression that gives the value.
pub struct Argument {
    pub ty: TokenStream,
    pub value: TokenStream,
}

pub fn number(number: impl Into<i128>) -> Literal {
    Literal::i128_unsuffixed(number.into())
}

impl Scope<'_> {
    /// `Field::required("name")` or `Field::optional("name")`, with the value's wire form.
    pub fn field(&self, wire_name: &str, is_required: bool, value: &Value) -> TokenStream {
        let field = self.wire("Field");
        let start = if is_required {
            quote!(#field::required(#wire_name))
        } else {
            quote!(#field::optional(#wire_name))
        };
        self.with_form(start, value)
    }

    /// `Field::PLAIN`, with the value's wire form.
    pub fn unnamed_field(&self, value: &Value) -> TokenStream {
        let field = self.wire("Field");
        self.with_form(quote!(#field::PLAIN), value)
    }

    fn with_form(&self, mut field: TokenStream, value: &Value) -> TokenStream {
        match value.time {
            TimeFormat::Text(0) => {}
            TimeFormat::Text(minutes) => {
                let minutes = number(minutes);
                field.extend(quote!(.utc_offset_minutes(#minutes)));
            }
            TimeFormat::UnixSeconds => field.extend(quote!(.unix_seconds())),
            TimeFormat::UnixMillis => field.extend(quote!(.unix_millis())),
        }
        field.extend(value.quoted.then(|| quote!(.quoted())));
        field.extend(value.whole_seconds.then(|| quote!(.whole_seconds())));
        field.extend(value.one_or_many.then(|| quote!(.one_or_many())));
        field.extend(value.list_as_map.then(|| quote!(.list_as_map())));
        field.extend(value.sensitive.then(|| quote!(.sensitive())));
        if !value.limits.is_empty() {
            let limits = self.limits(&value.limits);
            field.extend(quote!(.limits(#limits)));
        }
        field
    }

    fn limits(&self, limits: &[Limit]) -> TokenStream {
        let count = |count: &usize| Literal::usize_unsuffixed(*count).into_token_stream();
        let bound = |bound: &f64| Literal::f64_unsuffixed(*bound).into_token_stream();
        let limits = limits.iter().map(|limit| {
            let (name, argument) = match limit {
                Limit::MinLength(length) => ("MinLength", count(length)),
                Limit::MaxLength(length) => ("MaxLength", count(length)),
                Limit::Min(min) => ("Min", bound(min)),
                Limit::Max(max) => ("Max", bound(max)),
                Limit::Above(min) => ("Above", bound(min)),
                Limit::Below(max) => ("Below", bound(max)),
                Limit::MinCount(entries) => ("MinCount", count(entries)),
                Limit::MaxCount(entries) => ("MaxCount", count(entries)),
                Limit::Each(limits) => ("Each", self.limits(limits)),
            };
            let name = self.import("crate::runtime::wire::Limit", name);
            quote!(#name(#argument))
        });
        quote!(&[#(#limits),*])
    }

    pub fn style(&self, style: Style) -> TokenStream {
        let styles = self.wire("Style");
        let style = match style {
            Style::Exploded => quote!(Exploded),
            Style::Commas => quote!(Commas),
            Style::Spaces => quote!(Spaces),
            Style::Tabs => quote!(Tabs),
            Style::Pipes => quote!(Pipes),
            Style::Brackets => quote!(Brackets),
            Style::Json => quote!(Json),
            Style::Label => quote!(Label),
            Style::LabelExploded => quote!(LabelExploded),
            Style::Matrix => quote!(Matrix),
            Style::MatrixExploded => quote!(MatrixExploded),
        };
        quote!(#styles::#style)
    }

    pub fn impl_into(&self, ty: &TokenStream) -> TokenStream {
        let into = generic(&self.prelude("Into"), ty);
        quote!(impl #into)
    }

    /// The most convenient argument `name` for a value of type `ty`. The expression has that type
    /// by itself only if `is_typed`; a field's type can otherwise say what `.into()` means.
    pub fn argument(&self, name: &Ident, ty: &Type, is_typed: bool) -> Argument {
        let convert = || self.import("crate::runtime", "convert");
        let text = || self.impl_into(&self.prelude("String"));
        let each = |item: TokenStream| {
            let into_iterator = self.prelude("IntoIterator");
            quote!(impl #into_iterator<Item = #item>)
        };
        let is_union = ty
            .as_named()
            .is_some_and(|id| matches!(self.module.api.types[id].kind, Kind::Union(_)));
        let (ty, value) = match ty {
            Type::Text if is_typed => {
                let convert = convert();
                (text(), quote!(#convert::text(#name)))
            }
            _ if !is_typed && (is_union || matches!(ty, Type::Text | Type::Json)) => {
                (self.impl_into(&self.ty(ty)), quote!(#name.into()))
            }
            Type::List(item) if **item == Type::Text => {
                let convert = convert();
                (each(text()), quote!(#convert::texts(#name)))
            }
            Type::List(item) => {
                let list = self.prelude("Vec");
                (each(self.ty(item)), quote!(#list::from_iter(#name)))
            }
            Type::Map(entry) if matches!(**entry, Type::Text | Type::Json) => {
                let (convert, key, entry) = (convert(), text(), self.ty(entry));
                let (value, hint) = (self.impl_into(&entry), is_typed.then(|| quote!(::<#entry>)));
                (
                    each(quote!((#key, #value))),
                    quote!(#convert::map #hint(#name)),
                )
            }
            _ => (self.ty(ty), quote!(#name)),
        };
        Argument { ty, value }
    }
}

/// The attribute for a function with this many arguments, which the spec decides.
pub fn allow_arguments(count: usize) -> Option<TokenStream> {
    (count > 7).then(|| quote!(#[allow(clippy::too_many_arguments)]))
}
