//! The constants that describe an API and its operations to the runtime.

use proc_macro2::TokenStream;
use quote::quote;

use super::scope::Scope;
use super::values::{number, variant};
use crate::model::{
    Access, Alternative, Api, BodyFormat, Envelope, Environment, ErrorFormat, Fill, FilledHeader,
    Operation, Paging, PagingStyle, Resource, Retry, Returns, Scheme, TokenUrl, Value,
};

pub fn api(scope: &Scope<'_>, api: &Api) -> TokenStream {
    let (table, name) = (scope.table("Api"), &api.name);
    let servers = api
        .environments
        .iter()
        .map(|environment| server(scope, environment));
    let credentials = api
        .credentials
        .iter()
        .map(|credentials| alternative(scope, credentials));
    let (headers, key) = (
        headers(scope, &api.headers),
        scope.some(api.idempotency_header()),
    );
    let (errors, envelope) = (
        errors(scope, &api.errors),
        envelope(scope, api.envelope.as_ref()),
    );
    quote!(#table {
        name: #name,
        servers: &[#(#servers),*],
        credentials: &[#(#credentials),*],
        headers: #headers,
        idempotency_header: #key,
        errors: #errors,
        envelope: #envelope,
    })
}

/// Only what differs from `Operation::new` is written.
pub fn operation(scope: &Scope<'_>, resource: &Resource, operation: &Operation) -> TokenStream {
    let Operation {
        method,
        route,
        servers,
        ..
    } = operation;
    let (table, name) = (
        scope.table("Operation"),
        format!("{}.{}", resource.name, operation.name),
    );
    let is_plain = matches!(&operation.returns, Returns::Json(value) if *value == Value::from(value.ty.clone()));
    let members = [
        (
            quote!(servers),
            (!servers.is_empty()).then(|| quote!(&[#(#servers),*])),
        ),
        (quote!(access), access(scope, &operation.access)),
        (
            quote!(headers),
            (!operation.headers.is_empty()).then(|| headers(scope, &operation.headers)),
        ),
        (quote!(retry), Some(retry(scope, &operation.retry))),
        (
            quote!(body),
            operation
                .body
                .as_ref()
                .map(|sent| body(scope, &sent.format)),
        ),
        (
            quote!(accept),
            operation.accept.as_ref().map(|accept| quote!(#accept)),
        ),
        (
            quote!(returns),
            (!is_plain).then(|| returns(scope, &operation.returns)),
        ),
        (
            quote!(envelope),
            operation
                .envelope
                .as_ref()
                .map(|own| envelope(scope, Some(own))),
        ),
    ];
    let members = members
        .into_iter()
        .filter_map(|(member, value)| value.map(|value| quote!(#member: #value)));
    quote!(#table { #(#members,)* ..#table::new(#name, #method, #route) })
}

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

fn pairs(pairs: &[(String, String)]) -> TokenStream {
    let pairs = pairs.iter().map(|(key, value)| quote!((#key, #value)));
    quote!(&[#(#pairs),*])
}

fn server(scope: &Scope<'_>, environment: &Environment) -> TokenStream {
    let (table, Environment { spellings, url, .. }) = (scope.table("Server"), environment);
    let variables = pairs(&environment.variables);
    quote!(#table { names: &[#(#spellings),*], url: #url, variables: #variables })
}

fn alternative(scope: &Scope<'_>, alternative: &Alternative) -> TokenStream {
    let (
        table,
        Alternative {
            name, arguments, ..
        },
    ) = (scope.table("Alternative"), alternative);
    let schemes = alternative.schemes.iter().map(|each| scheme(scope, each));
    quote!(#table { name: #name, arguments: &[#(#arguments),*], schemes: &[#(#schemes),*] })
}

fn scheme(scope: &Scope<'_>, scheme: &Scheme) -> TokenStream {
    let table = scope.table("Scheme");
    match scheme {
        Scheme::Header(name) => quote!(#table::Header(#name)),
        Scheme::Query(name) => quote!(#table::Query(#name)),
        Scheme::Cookie(name) => quote!(#table::Cookie(#name)),
        Scheme::Basic => quote!(#table::Basic),
        Scheme::Bearer => quote!(#table::Bearer),
        Scheme::Authorization(name) => quote!(#table::Authorization(#name)),
        Scheme::Token(flow) => {
            let (flows, urls, requests) = (
                scope.table("TokenFlow"),
                scope.table("TokenUrl"),
                scope.table("TokenRequest"),
            );
            let url = match &flow.url {
                TokenUrl::UnderBase(path) => quote!(#urls::UnderBase(#path)),
                TokenUrl::Reference(url) => quote!(#urls::Reference(#url)),
            };
            let (request, seconds) = (variant(flow.request), number(flow.fallback_seconds));
            quote!(#table::Token(#flows { url: #url, request: #requests::#request, fallback_seconds: #seconds }))
        }
    }
}

fn headers(scope: &Scope<'_>, headers: &[FilledHeader]) -> TokenStream {
    let headers = headers.iter().map(|FilledHeader { wire_name, fill }| {
        let table = scope.table("Fill");
        match fill {
            Fill::Value(value) => quote!((#wire_name, #table::Value(#value))),
            Fill::RequestId => quote!((#wire_name, #table::RequestId)),
            Fill::Timestamp => quote!((#wire_name, #table::Timestamp)),
        }
    });
    quote!(&[#(#headers),*])
}

fn errors(scope: &Scope<'_>, errors: &ErrorFormat) -> TokenStream {
    let (
        table,
        ErrorFormat {
            code,
            message,
            throttle_codes,
            ..
        },
    ) = (scope.table("ErrorFormat"), errors);
    let header = scope.some(errors.retry_after_header.as_ref());
    quote!(#table {
        code: &[#(#code),*],
        message: &[#(#message),*],
        throttle_codes: &[#(#throttle_codes),*],
        retry_after_header: #header,
    })
}

fn envelope(scope: &Scope<'_>, envelope: Option<&Envelope>) -> TokenStream {
    scope.some(envelope.map(|envelope| {
        let empty_list = scope.some(envelope.empty_list.as_ref().map(|sign| {
            let (table, starts_with, contains) = (scope.table("EmptyList"), &sign.starts_with, &sign.contains);
            let statuses = sign.statuses.iter().copied().map(number);
            quote!(#table { starts_with: #starts_with, contains: #contains, statuses: &[#(#statuses),*] })
        }));
        let (table, data) = (scope.table("Envelope"), &envelope.data);
        let (success, failure) = (pairs(&envelope.success), pairs(&envelope.failure));
        quote!(#table { data: #data, success: #success, failure: #failure, empty_list: #empty_list })
    }))
}

fn access(scope: &Scope<'_>, access: &Access) -> Option<TokenStream> {
    let (kind, names) = match access {
        Access::Any => return None,
        Access::OneOf(names) => (quote!(OneOf), names),
        Access::Optional(names) => (quote!(Optional), names),
    };
    let table = scope.table("Access");
    Some(quote!(#table::#kind(&[#(#names),*])))
}

fn retry(scope: &Scope<'_>, retry: &Retry) -> TokenStream {
    let table = scope.table("Retry");
    match retry {
        Retry::Never => quote!(#table::Never),
        Retry::Safe => quote!(#table::Safe),
        Retry::Keyed(header) => quote!(#table::Keyed(#header)),
    }
}

fn body(scope: &Scope<'_>, format: &BodyFormat) -> TokenStream {
    let table = scope.table("Body");
    match format {
        BodyFormat::Json(media_type) => quote!(#table::Json(#media_type)),
        BodyFormat::Verbatim(media_type) => quote!(#table::Verbatim(#media_type)),
        BodyFormat::Multipart(parts) => {
            let parts = pairs(parts);
            quote!(#table::Multipart(#parts))
        }
        BodyFormat::Form(styles) => {
            let (names, styles): (Vec<_>, Vec<_>) = styles
                .iter()
                .map(|(name, style)| (name, scope.style(*style)))
                .unzip();
            quote!(#table::Form(&[#((#names, #styles)),*]))
        }
    }
}

fn returns(scope: &Scope<'_>, reading: &Returns) -> TokenStream {
    let table = scope.table("Returns");
    match reading {
        Returns::Nothing => quote!(#table::Nothing),
        Returns::Text => quote!(#table::Text),
        Returns::Bytes => quote!(#table::Bytes),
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
                .map(|(status, inner)| (number(*status), returns(scope, inner)))
                .unzip();
            quote!(#table::ByStatus(&[#((#statuses, #readings)),*]))
        }
    }
}
