//! The clean document as openapiv3's types.
//!
//! openapiv3 buffers and copies all that an object holds, again at each level. So the large members
//! are taken out, converted alone and put back, which gives the same result several times faster.

mod operation;
mod schema;

use indexmap::IndexMap;
use openapiv3::{Components, OpenAPI, PathItem, ReferenceOr};
use serde_json::{Map, Value, from_value};

use super::{Document, JsonDocument, OtherOperation};
use crate::diagnostic::{Failure, Note, Pointer};
use crate::vocabulary::OTHER_METHODS;

pub fn document(mut json: JsonDocument) -> Result<Document, Failure> {
    drop(json.spec);
    let others = other_operations(&mut json.root);
    match others.and_then(|others| Ok((others, convert(json.root)?))) {
        Ok((other_operations, (api, webhooks))) => Ok(Document {
            api,
            other_operations,
            webhooks,
            hoisted: json.hoisted,
            warnings: json.warnings,
            origins: json.origins,
        }),
        Err(note) => Err(Failure(json.origins.locate(vec![note]))),
    }
}

fn other_operations(root: &mut Value) -> Result<IndexMap<String, Vec<OtherOperation>>, Note> {
    let mut by_path = IndexMap::<_, Vec<_>>::new();
    for (path, item) in root["paths"].as_object_mut().into_iter().flatten() {
        let at = Pointer::root().join("paths").join(path);
        let query = take(item, "query").map(|query| ("QUERY".to_owned(), at.join("query"), query));
        let mut others = take(item, OTHER_METHODS).unwrap_or_default();
        let others = others.as_object_mut().into_iter().flatten();
        let others = others.map(|(method, other)| {
            (
                method.clone(),
                at.join(OTHER_METHODS).join(method),
                other.take(),
            )
        });
        for (method, at, value) in query.into_iter().chain(others) {
            let operation = operation::operation(value).map_err(|error| refused(&at, &error))?;
            by_path
                .entry(path.clone())
                .or_default()
                .push(OtherOperation {
                    method,
                    at,
                    operation,
                });
        }
    }
    Ok(by_path)
}

fn convert(mut root: Value) -> Result<(OpenAPI, IndexMap<String, PathItem>), Note> {
    let paths = section(&mut root, &["paths"], |item| {
        operation::path_item(item).map(ReferenceOr::Item)
    })?;
    let webhooks = section(&mut root, &["webhooks"], operation::path_item)?;
    let mut components = Components {
        schemas: section(&mut root, &["components", "schemas"], schema::schema)?,
        responses: components(&mut root, "responses", operation::response)?,
        parameters: components(&mut root, "parameters", from_value)?,
        examples: components(&mut root, "examples", operation::example)?,
        request_bodies: components(&mut root, "requestBodies", operation::request_body)?,
        headers: components(&mut root, "headers", from_value)?,
        security_schemes: components(&mut root, "securitySchemes", from_value)?,
        ..Components::default()
    };
    let mut api: OpenAPI = from_value(root).map_err(|error| refused(&Pointer::root(), &error))?;
    components.extensions = api.components.take().unwrap_or_default().extensions;
    api.components = Some(components);
    api.paths.paths = paths;
    Ok((api, webhooks))
}

fn components<T>(
    root: &mut Value,
    name: &str,
    convert: fn(Value) -> serde_json::Result<T>,
) -> Result<IndexMap<String, ReferenceOr<T>>, Note> {
    section(root, &["components", name], |value| {
        convert(value).map(ReferenceOr::Item)
    })
}

/// Takes and converts the members of the object at `keys`. A refusal names its member.
fn section<T>(
    root: &mut Value,
    keys: &[&str],
    convert: impl Fn(Value) -> serde_json::Result<T>,
) -> Result<IndexMap<String, T>, Note> {
    let object = keys.iter().try_fold(root, |value, key| value.get_mut(key));
    let members = object
        .and_then(Value::as_object_mut)
        .map_or_else(Map::new, std::mem::take);
    let convert = |(key, value)| match convert(value) {
        Ok(member) => Ok((key, member)),
        Err(error) => {
            let at = keys.iter().fold(Pointer::root(), |at, key| at.join(key));
            Err(refused(&at.join(key), &error))
        }
    };
    members.into_iter().map(convert).collect()
}

/// Removes a member. As in openapiv3, null counts as absent.
fn take(object: &mut Value, key: &str) -> Option<Value> {
    object
        .as_object_mut()?
        .shift_remove(key)
        .filter(|value| !value.is_null())
}

fn or_reference<T>(
    mut value: Value,
    convert: impl Fn(Value) -> serde_json::Result<T>,
) -> serde_json::Result<ReferenceOr<T>> {
    match take(&mut value, "$ref") {
        Some(reference) => {
            from_value(reference).map(|reference| ReferenceOr::Reference { reference })
        }
        None => convert(value).map(ReferenceOr::Item),
    }
}

fn list<T>(
    value: Value,
    convert: impl Fn(Value) -> serde_json::Result<T>,
) -> serde_json::Result<Vec<T>> {
    let Value::Array(elements) = value else {
        return Ok(Vec::new());
    };
    elements.into_iter().map(convert).collect()
}

fn map<T>(
    value: Value,
    convert: impl Fn(Value) -> serde_json::Result<T>,
) -> serde_json::Result<IndexMap<String, T>> {
    let Value::Object(members) = value else {
        return Ok(IndexMap::new());
    };
    let mut map = IndexMap::with_capacity(members.len());
    for (key, member) in members {
        map.insert(key, convert(member)?);
    }
    Ok(map)
}

fn refused(at: &Pointer, error: &serde_json::Error) -> Note {
    Note::new(at, format!("this is not valid OpenAPI: {error}"))
}
