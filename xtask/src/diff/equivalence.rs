//! Models that send the same bytes are made equal before they are compared.

use std::collections::HashSet;

use super::markdown::code;
use super::operation::target;
use super::protocol::environment_pairs;
use super::{Class, Comparison};
use crate::model::{Api, BodyFormat, Kind, Place, Scheme, Style, TokenFlow, TokenUrl, Type, Types};

/// The model without the settings that have no effect, and with header names in lower case.
pub fn plainest(mut api: Api) -> Api {
    let types = &api.types;
    for operation in api.resources.iter_mut().flat_map(|it| &mut it.operations) {
        for parameter in &mut operation.parameters {
            let ty = &parameter.value.ty;
            let is_joined = matches!(parameter.place, Place::Path | Place::Header);
            let is_flat_list = matches!(ty, Type::List(item) if is_scalar(types, item));
            parameter.style = match parameter.style {
                style if is_scalar(types, ty) => of_scalar(style),
                Some(Style::Commas) if is_joined => None,
                Some(Style::Exploded) if is_flat_list || !is_joined => None,
                style => style,
            };
            parameter.allow_reserved &=
                may_hold_reserved(ty) || parameter.style == Some(Style::Json);
        }
        let Some(body) = &mut operation.body else {
            continue;
        };
        let fields = types.as_struct(&body.value.ty).map(|record| &record.fields);
        let others = body.choice.iter_mut().flat_map(|choice| &mut choice.others);
        for format in others.chain([&mut body.format]) {
            let BodyFormat::Form(encodings) = format else {
                continue;
            };
            for encoding in encodings {
                let mut named = fields
                    .into_iter()
                    .flatten()
                    .filter(|it| it.wire_name == encoding.name);
                if named.any(|field| is_scalar(types, &field.value.ty)) {
                    encoding.style = of_scalar(encoding.style);
                }
            }
        }
    }
    for scheme in api.credentials.iter_mut().flat_map(|way| &mut way.schemes) {
        if let Scheme::Header(name) = scheme {
            name.make_ascii_lowercase();
        }
    }
    if let Some(signature) = api.webhooks.as_mut().and_then(|it| it.signature.as_mut()) {
        signature.header.make_ascii_lowercase();
    }
    api
}

/// A lone value has nothing to separate or explode.
fn of_scalar(style: Option<Style>) -> Option<Style> {
    match style? {
        Style::Json => Some(Style::Json),
        Style::Label | Style::LabelExploded => Some(Style::Label),
        Style::Matrix | Style::MatrixExploded => Some(Style::Matrix),
        Style::Exploded
        | Style::Commas
        | Style::Spaces
        | Style::Tabs
        | Style::Pipes
        | Style::Brackets => None,
    }
}

fn is_scalar(types: &Types, ty: &Type) -> bool {
    let is_plain = |ty: &Type| match ty {
        Type::List(_) | Type::Map(_) | Type::Option(_) | Type::Json => false,
        Type::Named(id) => matches!(types[*id].kind, Kind::Enum(_)),
        _ => true,
    };
    match ty.as_named().map(|id| &types[id].kind) {
        Some(Kind::Union(union)) => union
            .arms
            .iter()
            .all(|arm| arm.key.is_none() && is_plain(&arm.value.ty)),
        _ => is_plain(ty),
    }
}

fn may_hold_reserved(ty: &Type) -> bool {
    use Type::{Bool, Date, I32, I64, MinorUnits, U32, U64};
    !matches!(ty, Bool | Date | I32 | I64 | MinorUnits | U32 | U64)
}

/// If a path has moved between the base URLs and the routes, puts it in the routes of both models.
/// Gives what was put there in each.
pub fn align_base_paths(apis: &mut [Api; 2]) -> [String; 2] {
    let Some(paths) = moved_paths(apis) else {
        return Default::default();
    };
    let mut aligned = apis.clone();
    for (api, path) in aligned.iter_mut().zip(&paths) {
        move_into_routes(api, path);
    }
    let shared_routes = |[old, new]: &[Api; 2]| {
        let old = HashSet::<_>::from_iter(old.operations().map(target));
        new.operations()
            .filter(|it| old.contains(&target(it)))
            .count()
    };
    if shared_routes(&aligned) <= shared_routes(apis) {
        return Default::default();
    }
    *apis = aligned;
    paths
}

/// The path by which one version's base URL is longer, if that is the same in every environment.
fn moved_paths([old, new]: &[Api; 2]) -> Option<[String; 2]> {
    let kept = environment_pairs(&old.environments, &new.environments).kept;
    let mut all = kept.iter().map(|(old, new)| {
        let rest = |long: &str, short: &str| {
            let rest = long
                .strip_prefix(short)
                .filter(|rest| rest.starts_with('/'));
            rest.unwrap_or_default().to_owned()
        };
        [rest(&old.url, &new.url), rest(&new.url, &old.url)]
    });
    all.next()
        .filter(|first| *first != ["", ""] && all.all(|paths| paths == *first))
}

fn move_into_routes(api: &mut Api, path: &str) {
    for environment in &mut api.environments {
        if let Some(shorter) = environment.url.strip_suffix(path) {
            environment.url.truncate(shorter.len());
        }
    }
    let operations = api.resources.iter_mut().flat_map(|it| &mut it.operations);
    for operation in operations.filter(|operation| operation.servers.is_empty()) {
        operation.route.insert_str(0, path);
    }
    for scheme in api.credentials.iter_mut().flat_map(|way| &mut way.schemes) {
        if let Scheme::Token(TokenFlow {
            url: TokenUrl::UnderBase(route),
            ..
        }) = scheme
        {
            route.insert_str(0, path);
        }
    }
}

impl Comparison<'_> {
    /// Reports what [`align_base_paths`] has hidden.
    pub(super) fn base_path(&mut self) {
        let moved = match self.base_paths.each_ref().map(String::as_str) {
            ["", ""] => return,
            [path, ""] => format!("{} has moved from the base URL to the routes", code(path)),
            [_, path] => format!("{} has moved from the routes to the base URL", code(path)),
        };
        let text = format!("{moved}, which matters if you set a base URL or make raw requests");
        self.note(Class::Advisory, "Client", text);
    }
}
