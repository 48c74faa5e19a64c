//! The clean document as openapiv3's types.

use indexmap::IndexMap;
use openapiv3::{OpenAPI, PathItem, ReferenceOr};

use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::{Document, JsonDocument};
use crate::diagnostic::{Failure, Note, Pointer};

pub fn document(json: JsonDocument) -> Result<Document, Failure> {
    drop(json.spec);
    match convert(json.root) {
        Ok((api, webhooks)) => Ok(Document {
            api,
            webhooks,
            hoisted: json.hoisted,
            warnings: json.warnings,
            origins: json.origins,
        }),
        Err(note) => Err(Failure(json.origins.locate(vec![note]))),
    }
}

/// The large sections are converted a member at a time. That spares openapiv3 from buffering
/// the whole document at each level, and narrows a refusal to its member.
fn convert(mut root: Value) -> Result<(OpenAPI, IndexMap<String, PathItem>), Note> {
    let paths: IndexMap<_, PathItem> = section(&mut root, &["paths"])?;
    let webhooks = section(&mut root, &["webhooks"])?;
    let components = openapiv3::Components {
        schemas: section(&mut root, &["components", "schemas"])?,
        responses: section(&mut root, &["components", "responses"])?,
        parameters: section(&mut root, &["components", "parameters"])?,
        examples: section(&mut root, &["components", "examples"])?,
        request_bodies: section(&mut root, &["components", "requestBodies"])?,
        headers: section(&mut root, &["components", "headers"])?,
        security_schemes: section(&mut root, &["components", "securitySchemes"])?,
        ..openapiv3::Components::default()
    };
    let mut api: OpenAPI =
        serde_json::from_value(root).map_err(|e| refused(&Pointer::root(), &e))?;
    let extensions = api.components.take().unwrap_or_default().extensions;
    api.components = Some(openapiv3::Components {
        extensions,
        ..components
    });
    let paths = paths.into_iter();
    api.paths.paths = paths
        .map(|(path, item)| (path, ReferenceOr::Item(item)))
        .collect();
    Ok((api, webhooks))
}

/// Takes the members of the object at `keys`.
fn section<T: DeserializeOwned + Send>(
    root: &mut Value,
    keys: &[&str],
) -> Result<IndexMap<String, T>, Note> {
    let object = keys.iter().try_fold(root, |value, key| value.get_mut(key));
    let members = object
        .and_then(Value::as_object_mut)
        .map_or_else(Map::new, std::mem::take);
    members
        .into_iter()
        .map(|(key, value)| match serde_json::from_value(value) {
            Ok(member) => Ok((key, member)),
            Err(error) => {
                let at = keys.iter().fold(Pointer::root(), |at, key| at.join(key));
                Err(refused(&at.join(key), &error))
            }
        })
        .collect()
}

fn refused(at: &Pointer, error: &serde_json::Error) -> Note {
    Note::new(at, format!("this is not valid OpenAPI: {error}"))
}
