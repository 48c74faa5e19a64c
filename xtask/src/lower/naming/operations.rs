//! Operations by resource, and what each is called.

use std::collections::{BTreeMap, BTreeSet};

use openapiv3::OpenAPI;

use super::{Style, short};
use crate::lower::names::{self, Case, Namespace, Rank, Wish};
use crate::lower::operation::routes::{NamedRoute, Route};
use crate::lower::report::Report;
use crate::vocabulary::Annotation;

/// The client's own methods, the file of shared types, and names that Windows refuses for a file.
const TAKEN_RESOURCES: [&str; 15] = [
    "builder", "clone", "fmt", "from_env", "into", "new", "request", "mod", "shared", "aux", "con",
    "nul", "prn", "com1", "lpt1",
];

const METHODS: Namespace<'_> = Namespace {
    case: Case::Snake,
    reserved: &["clone", "fmt", "into", "new"],
    suffix: "_call",
    pinned_by: Annotation::Name,
};

/// A resource's file needs the trait `Endpoint` in scope.
const CALL_TYPES: Namespace<'_> = Namespace {
    case: Case::Pascal,
    reserved: &["Endpoint"],
    suffix: "Api",
    pinned_by: Annotation::Name,
};

pub struct Group<'a> {
    pub name: String,
    pub type_name: String,
    pub docs: Option<String>,
    pub routes: Vec<NamedRoute<'a>>,
}

/// The operations by resource, all in order of name.
pub fn group<'a>(
    api: &OpenAPI,
    routes: Vec<Route<'a>>,
    style: Style,
    report: &mut Report,
) -> Vec<Group<'a>> {
    let mut by_resource = BTreeMap::<String, Vec<_>>::new();
    let mut chosen = BTreeSet::new();
    for route in routes {
        let (resource, wish) = match chosen_name(&route, report) {
            Some((resource, method)) => {
                if !chosen.insert((resource.clone(), method.clone())) {
                    report.error(
                        &route.at.join(Annotation::Name),
                        format!("another operation is also `{resource}.{method}`"),
                    );
                }
                (resource, Wish::new(method, Rank::Chosen))
            }
            None => (default_resource(&route), default_method(&route)),
        };
        let wish = wish.tiebreak(format!("{} {}", route.path, route.method));
        by_resource.entry(resource).or_default().push((wish, route));
    }

    let wishes: Vec<_> = by_resource
        .keys()
        .map(|name| Wish::new(name, Rank::Declared))
        .collect();
    let places: Vec<_> = by_resource
        .values()
        .map(|routes| routes[0].1.at.clone())
        .collect();
    let resources = Namespace {
        reserved: &TAKEN_RESOURCES,
        suffix: "_api",
        ..METHODS
    };
    let resource_names = report.assign(&wishes, &resources, |index| &places[index]);
    let tags: BTreeMap<_, _> = api
        .tags
        .iter()
        .map(|tag| (names::snake(&tag.name), tag.description.clone()))
        .collect();
    let groups = by_resource.into_iter().zip(resource_names);
    let groups = groups.map(|((key, routes), name)| Group {
        docs: tags.get(&key).cloned().flatten(),
        ..resource(name, routes, style, report)
    });
    groups.collect()
}

fn resource<'a>(
    name: String,
    routes: Vec<(Wish, Route<'a>)>,
    style: Style,
    report: &mut Report,
) -> Group<'a> {
    let (mut wishes, routes): (Vec<_>, Vec<_>) = routes.into_iter().unzip();
    if style == Style::Short {
        shorten(&mut wishes, &routes, &name);
    }
    let at = |index: usize| &routes[index.min(routes.len() - 1)].at;
    let methods = report.assign(&wishes, &METHODS, at);
    let calls = methods.iter().map(|method| {
        Wish::new(format!("{}Call", names::pascal(method)), Rank::MadeUp).tiebreak(method)
    });
    let types: Vec<_> = calls.chain([Wish::new(&name, Rank::Declared)]).collect();
    let mut type_names = report.assign(&types, &CALL_TYPES, at);
    let type_name = type_names.pop().unwrap_or_default();

    let routes = routes.into_iter().zip(methods).zip(type_names);
    let routes = routes.map(|((route, method), type_name)| NamedRoute {
        prefix: type_prefix(&route, &name, &method, style),
        route,
        name: method,
        type_name,
    });
    let mut routes: Vec<_> = routes.collect();
    routes.sort_by(|a, b| a.name.cmp(&b.name));
    Group {
        docs: None,
        name,
        type_name,
        routes,
    }
}

/// Methods that would share a short name keep their full ones, so that none takes over another's.
fn shorten(wishes: &mut [Wish], routes: &[Route<'_>], resource: &str) {
    let short = |(wish, route): (&Wish, &Route<'_>)| match (wish.rank, telling_id(route)) {
        (Rank::Chosen, _) => wish.text.clone(),
        (_, Some(id)) => short::without_resource(id, resource).unwrap_or_else(|| names::snake(id)),
        (_, None) => short::of_route(
            route.method,
            &Vec::from_iter(meaningful_segments(route.path)),
            resource,
        ),
    };
    let shorts: Vec<_> = wishes.iter().zip(routes).map(short).collect();
    for (wish, short) in wishes.iter_mut().zip(&shorts) {
        if shorts.iter().filter(|other| *other == short).count() == 1 {
            wish.text.clone_from(short);
        }
    }
}

/// The operation's id, unless it says no more than the route does.
fn telling_id<'a>(route: &Route<'a>) -> Option<&'a str> {
    let segments: Vec<_> = meaningful_segments(route.path).collect();
    let id = route.operation.operation_id.as_deref()?;
    (!short::repeats_route(id, route.method, &segments)).then_some(id)
}

fn type_prefix(route: &Route<'_>, resource: &str, method: &str, style: Style) -> String {
    let is_chosen = route
        .operation
        .extensions
        .contains_key(Annotation::Name.name());
    if style == Style::Short && (is_chosen || telling_id(route).is_none()) {
        return short::type_prefix(resource, method);
    }
    match &route.operation.operation_id {
        Some(id) => names::pascal(id),
        None if is_chosen => names::nested(&names::pascal(resource), method),
        None => names::pascal(method),
    }
}

fn chosen_name(route: &Route<'_>, report: &mut Report) -> Option<(String, String)> {
    let name: String =
        report.annotation(&route.operation.extensions, Annotation::Name, &route.at)?;
    let parts = name.split_once('.').filter(|(resource, method)| {
        [resource, method]
            .iter()
            .all(|part| names::snake(part) == **part)
    });
    if parts.is_none() {
        report.error(
            &route.at.join(Annotation::Name),
            "bad `x-billing-name`: expected `resource.method`, in snake_case",
        );
    }
    parts.map(|(resource, method)| (resource.to_owned(), method.to_owned()))
}

/// The first tag, or else the first segment that is not a prefix such as `api` or `v1`.
fn default_resource(route: &Route<'_>) -> String {
    let segment = || meaningful_segments(route.path).find(|segment| !segment.starts_with('{'));
    names::snake(
        route
            .operation
            .tags
            .first()
            .map(String::as_str)
            .or_else(segment)
            .unwrap_or("root"),
    )
}

fn default_method(route: &Route<'_>) -> Wish {
    if let Some(id) = &route.operation.operation_id {
        return Wish::new(id, Rank::Declared);
    }
    let words = meaningful_segments(route.path).map(|segment| segment.replace('{', " by "));
    Wish::new(
        words.fold(route.method.to_ascii_lowercase(), |name, word| {
            name + " " + &word
        }),
        Rank::MadeUp,
    )
}

fn meaningful_segments(path: &str) -> impl Iterator<Item = &str> {
    let is_version = |segment: &str| {
        segment
            .trim_start_matches(['v', 'V'])
            .chars()
            .all(|c| c.is_ascii_digit() || c == '.')
    };
    path.split('/')
        .filter(|segment| !segment.is_empty())
        .skip_while(move |segment| *segment == "api" || is_version(segment))
}
