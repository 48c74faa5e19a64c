//! How a list is paged.

use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::scope::Scope;
use crate::emit::values::number;
use crate::model::{Paging, PagingStyle};

pub fn paging(scope: &Scope<'_>, paging: &Paging) -> TokenStream {
    let Paging {
        position,
        size,
        items,
        ..
    } = paging;
    let (table, styles) = (scope.table("Paging"), scope.table("PagingStyle"));
    let style = match paging.style {
        PagingStyle::Offset => quote!(#styles::Offset),
        PagingStyle::Pages(first) => {
            let first = scope.some(first.map(number));
            quote!(#styles::Pages(#first))
        }
    };
    let max_size = scope.some(paging.max_size.map(number));
    let (total_pages, page_number) = (
        scope.some(paging.total_pages.as_ref()),
        scope.some(paging.page_number.as_ref()),
    );
    quote!(#table {
        style: #style,
        position: #position,
        size: #size,
        max_size: #max_size,
        items: #items,
        total_pages: #total_pages,
        page_number: #page_number,
    })
}
