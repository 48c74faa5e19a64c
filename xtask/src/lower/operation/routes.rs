//! Operations where they stand in the document.

use indexmap::IndexMap;
use openapiv3::{OpenAPI, PathItem, ReferenceOr, RequestBody};

use crate::diagnostic::Pointer;
use crate::lower::names;
use crate::lower::schema::keywords::component_key;
use crate::read::Document;

/// An operation where it stands in the document.
pub struct Route<'a> {
    pub path: &'a str,
    pub method: &'a str,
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

    /// Every operation under `paths`.
    pub fn all_in(document: &'a Document) -> Vec<Self> {
        let items = document
            .api
            .paths
            .iter()
            .filter_map(|(path, item)| Some((path, item.as_item()?)));
        let mut routes = Vec::new();
        for (path, item) in items {
            let item_at = Pointer::root().join("paths").join(path);
            routes.extend(Self::all_of(path, item, item_at.clone()));
            let others = document.other_operations.get(path).into_iter().flatten();
            routes.extend(others.map(|other| Self {
                path,
                method: &other.method,
                item,
                operation: &other.operation,
                item_at: item_at.clone(),
                at: other.at.clone(),
            }));
        }
        routes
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
