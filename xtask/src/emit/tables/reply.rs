//! How a successful reply is read.

use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::scope::Scope;
use crate::emit::values::number;
use crate::model::{Returns, Status};

pub fn returns(scope: &Scope<'_>, reading: &Returns) -> TokenStream {
    let table = scope.table("Returns");
    match reading {
        Returns::Nothing => quote!(#table::Nothing),
        Returns::Text => quote!(#table::Text),
        Returns::Bytes => quote!(#table::Bytes),
        Returns::Location => quote!(#table::Location),
        Returns::Json(value) => {
            let field = scope.unnamed_field(value);
            quote!(#table::Json(#field))
        }
        Returns::List(value) => {
            let field = scope.unnamed_field(value);
            quote!(#table::List(#field))
        }
        Returns::Arm(name, inner) => {
            let inner = returns(scope, inner);
            quote!(#table::Arm(#name, &#inner))
        }
        Returns::ByStatus(entries) => {
            let (statuses, readings): (Vec<_>, Vec<_>) = entries
                .iter()
                .map(|(status, inner)| (status_entry(scope, *status), returns(scope, inner)))
                .unzip();
            quote!(#table::ByStatus(&[#((#statuses, #readings)),*]))
        }
    }
}

fn status_entry(scope: &Scope<'_>, status: Status) -> TokenStream {
    let table = scope.table("Status");
    let (variant, value) = match status {
        Status::Code(code) => (quote!(Code), number(code)),
        Status::Class(class) => (quote!(Class), number(class)),
    };
    quote!(#table::#variant(#value))
}
