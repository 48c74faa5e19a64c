//! Which operations there are, and what each is called.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexMap;
use openapiv3::{OpenAPI, PathItem, ReferenceOr, RequestBody};

use crate::diagnostic::Pointer;
use crate::lower::names::{self, Case, Rank, Wish};
use crate::lower::report::Report;
use crate::lower::schema::keywords::component_key;
use crate::vocabulary::Annotation;

/// The client's own methods, the file of shared types, and names that Windows refuses for a file.
const TAKEN_RESOURCES: [&str; 15] = [
    "builder", "clone", "fmt", "from_env", "into", "new", "request", "mod", "shared", "aux", "con",
    "nul", "prn", "com1", "lpt1",
];

/// An operation where it stands in the document.
pub struct Route<'a> {
    pub path: &'a str,
    pub method: &'static str,
    pub item: &'a PathItem,
    pub operation: &'a openapiv3::Operation,
    pub item_at: Pointer,
    pub at: Pointer,
}

pub struct NamedRoute<'a> {
    pub route: Route<'a>,
    pub name: String,
    pub type_name: String,
    /// What the names of its inline types start with.
    pub prefix: String,
}

pub struct Group<'a> {
    pub name: String,
    pub type_name: String,
    pub docs: Option<String>,
    pub routes: Vec<NamedRoute<'a>>,
}

impl<'a> Route<'a> {
    /// The request body, where it stands, and the name of its inline type: its component's, or else `name`.
    pub fn request_body(
        &self,
        api: &'a OpenAPI,
        name: String,
    ) -> Option<(&'a RequestBody, Pointer, String)> {
        let components = api
            .components
            .as_ref()
            .map(|components| &components.request_bodies);
        let declared = self.operation.request_body.as_ref()?;
        let (body, at, key) = resolve(
            declared,
            components,
            "requestBodies",
            self.at.join("requestBody"),
        )?;
        Some((body, at, key.map_or(name, |key| names::pascal(&key))))
    }

    pub fn all_of(
        path: &'a str,
        item: &'a PathItem,
        item_at: Pointer,
    ) -> impl Iterator<Item = Self> {
        let methods = [
            ("GET", &item.get),
            ("PUT", &item.put),
            ("POST", &item.post),
            ("DELETE", &item.delete),
            ("OPTIONS", &item.options),
            ("HEAD", &item.head),
            ("PATCH", &item.patch),
            ("TRACE", &item.trace),
        ];
        methods.into_iter().filter_map(move |(method, operation)| {
            let operation = operation.as_ref()?;
            let at = item_at.join(method.to_ascii_lowercase());
            Some(Self {
                path,
                method,
                item,
                operation,
                item_at: item_at.clone(),
                at,
            })
        })
    }
}

/// A component, or an object written in place, with where it stands and the component's key.
pub fn resolve<'a, T>(
    object: &'a ReferenceOr<T>,
    components: Option<&'a IndexMap<String, ReferenceOr<T>>>,
    kind: &str,
    at: Pointer,
) -> Option<(&'a T, Pointer, Option<String>)> {
    match object {
        ReferenceOr::Item(item) => Some((item, at, None)),
        ReferenceOr::Reference { reference } => {
            let key = component_key(reference);
            let item = components?.get(&key)?.as_item()?;
            Some((item, Pointer::component(kind, &key), Some(key)))
        }
    }
}

/// The operations to generate.
pub fn selected<'a>(api: &'a OpenAPI, report: &mut Report) -> Vec<Route<'a>> {
    let items = api
        .paths
        .iter()
        .filter_map(|(path, item)| Some((path, item.as_item()?)));
    let mut routes: Vec<_> = items
        .flat_map(|(path, item)| {
            Route::all_of(path, item, Pointer::root().join("paths").join(path))
        })
        .collect();
    if let Some(only) =
        report.annotation::<Vec<String>>(&api.extensions, Annotation::Only, &Pointer::root())
    {
        routes.retain(|route| {
            route
                .operation
                .operation_id
                .as_ref()
                .is_some_and(|id| only.contains(id))
        });
        let found: BTreeSet<_> = routes
            .iter()
            .filter_map(|route| route.operation.operation_id.as_ref())
            .collect();
        for (index, id) in only
            .iter()
            .enumerate()
            .filter(|(_, id)| !found.contains(id))
        {
            report.error(
                &Pointer::root().join(Annotation::Only).join(index),
                format!("no operation has the id `{id}`"),
            );
        }
    }
    routes
}

/// The operations by resource, all in order of name.
pub fn group<'a>(api: &OpenAPI, routes: Vec<Route<'a>>, report: &mut Report) -> Vec<Group<'a>> {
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
    let resource_names = names::assign(&wishes, Case::Snake, &TAKEN_RESOURCES, "_api");
    let tags: BTreeMap<_, _> = api
        .tags
        .iter()
        .map(|tag| (names::snake(&tag.name), tag.description.clone()))
        .collect();
    let groups = by_resource
        .into_iter()
        .zip(resource_names)
        .map(|((key, routes), name)| {
            let (wishes, routes): (Vec<_>, Vec<_>) = routes.into_iter().unzip();
            let methods = names::assign(
                &wishes,
                Case::Snake,
                &["clone", "fmt", "into", "new"],
                "_call",
            );
            let calls = methods.iter().map(|method| {
                Wish::new(format!("{}Call", names::pascal(method)), Rank::MadeUp).tiebreak(method)
            });
            let types: Vec<_> = calls.chain([Wish::new(&name, Rank::Declared)]).collect();
            // A resource's file needs the trait of this name in scope.
            let mut type_names = names::assign(&types, Case::Pascal, &["Endpoint"], "Api");
            let type_name = type_names.pop().unwrap_or_default();
            let routes = routes.into_iter().zip(methods).zip(type_names).map(
                |((route, method), type_name)| NamedRoute {
                    prefix: match &route.operation.operation_id {
                        Some(id) => names::pascal(id),
                        None if route
                            .operation
                            .extensions
                            .contains_key(Annotation::Name.name()) =>
                        {
                            names::nested(&names::pascal(&name), &method)
                        }
                        None => names::pascal(&method),
                    },
                    route,
                    name: method,
                    type_name,
                },
            );
            let mut routes: Vec<_> = routes.collect();
            routes.sort_by(|a, b| a.name.cmp(&b.name));
            Group {
                docs: tags.get(&key).cloned().flatten(),
                name,
                type_name,
                routes,
            }
        });
    groups.collect()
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
