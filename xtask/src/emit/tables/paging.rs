//! How a list is paged.

use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::scope::Scope;
use crate::emit::values::number;
use crate::model::{Input, Paging, PagingStyle};

/// Only what differs from `Paging::new` is written.
pub fn paging(scope: &Scope<'_>, paging: &Paging) -> TokenStream {
    let Paging {
        style,
        position,
        size,
        max_size,
        with,
        not_with,
        items,
        items_are_optional,
        item: _,
        item_id,
        end_flag,
        total_items,
        total_pages,
        page_number,
    } = paging;
    let some = |value: TokenStream| scope.some(Some(value));
    let place = |place: &Option<Input>| place.as_ref().map(|place| some(input(scope, place)));
    let path = |path: &Option<String>| path.as_ref().map(|path| some(quote!(#path)));
    let pairs = with.iter().map(|(name, value)| quote!((#name, #value)));
    let with = (!with.is_empty()).then(|| quote!(&[#(#pairs),*]));
    let not_with = (!not_with.is_empty()).then(|| quote!(&[#(#not_with),*]));
    let max_size = max_size.map(|size| scope.some(Some(number(size))));
    let end_flag = (end_flag.as_ref()).map(|(path, at_end)| some(quote!((#path, #at_end))));
    let optional = items_are_optional.then(|| quote!(true));
    let members = [
        (quote!(position), place(position)),
        (quote!(size), place(size)),
        (quote!(max_size), max_size),
        (quote!(with), with),
        (quote!(not_with), not_with),
        (quote!(items), (!items.is_empty()).then(|| quote!(#items))),
        (quote!(items_are_optional), optional),
        (quote!(item_id), path(item_id)),
        (quote!(end_flag), end_flag),
        (quote!(total_items), path(total_items)),
        (quote!(total_pages), path(total_pages)),
        (quote!(page_number), path(page_number)),
    ];
    let members = members.into_iter();
    let members: Vec<_> = members
        .filter_map(|(member, value)| value.map(|value| quote!(#member: #value)))
        .collect();
    let (table, style) = (scope.table("Paging"), self::style(scope, style));
    if members.is_empty() {
        quote!(#table::new(#style))
    } else {
        quote!(#table { #(#members,)* ..#table::new(#style) })
    }
}

fn style(scope: &Scope<'_>, style: &PagingStyle) -> TokenStream {
    let table = scope.table("PagingStyle");
    match style {
        PagingStyle::Offset => quote!(#table::Offset),
        PagingStyle::Pages(first) => {
            let first = scope.some(first.map(number));
            quote!(#table::Pages(#first))
        }
        PagingStyle::Cursor(path) => quote!(#table::Cursor(#path)),
        PagingStyle::LastItem(path) => quote!(#table::LastItem(#path)),
        PagingStyle::Url(path) => quote!(#table::Url(#path)),
        PagingStyle::Links(path) => quote!(#table::Links(#path)),
        PagingStyle::LinkHeader => quote!(#table::LinkHeader),
    }
}

fn input(scope: &Scope<'_>, input: &Input) -> TokenStream {
    let table = scope.table("Input");
    match input {
        Input::Query(name) => quote!(#table::Query(#name)),
        Input::Body(path) => quote!(#table::Body(#path)),
        Input::BodyText(path) => quote!(#table::BodyText(#path)),
    }
}
