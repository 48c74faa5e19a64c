//! The operations and events in `specs/`, with their examples, read without the generator.

use std::collections::BTreeMap;
use std::fs;

use billing_clients::FileUpload;
use serde_json::Value;

use super::Provider;

/// An operation's bodies. Each is null if there is none.
#[derive(Clone, Debug, Default)]
pub struct Example {
    pub request: Value,
    pub reply: Value,
}

impl Example {
    /// A multipart body is not compared as JSON: each has a test of its own.
    pub fn is_upload(&self) -> bool {
        self.request.get("file").is_some()
    }
}

pub fn document(provider: Provider) -> Value {
    read(provider, "openapi.yaml")
}

/// By the name of the call, such as `plans.create`.
pub fn operations(provider: Provider) -> BTreeMap<String, Example> {
    if provider == Provider::Cashfree {
        return operations_in_overlay();
    }
    let document = document(provider);
    let operations = members(&document["paths"])
        .flat_map(|(_, item)| members(item))
        .filter(|(_, operation)| operation.get("responses").is_some());
    operations
        .map(|(_, operation)| (name_of(operation).expect("a name"), example_of(operation)))
        .collect()
}

/// Each event's example, by its name on the wire.
pub fn events(provider: Provider) -> BTreeMap<String, Value> {
    let holder = match provider {
        Provider::Cashfree => actions().pop().expect("an action")["update"].take(),
        _ => document(provider),
    };
    members(holder.get("webhooks").unwrap_or(&holder["x-webhooks"]))
        .map(|(name, item)| (name.clone(), example_in(&item["post"]["requestBody"])))
        .collect()
}

/// An action names each operation, and those up to the next name add the examples that it lacks.
fn operations_in_overlay() -> BTreeMap<String, Example> {
    let actions = actions();
    let mut operations = Vec::new();
    for action in &actions {
        let update = &action["update"];
        if let Some(name) = name_of(update).filter(|name| name.contains('.')) {
            operations.push((name, example_of(update)));
        } else if let (Some(body), Some((_, example))) =
            (update.get("example"), operations.last_mut())
        {
            let target = action["target"].as_str().expect("a target");
            if target.contains("requestBodies") {
                example.request = body.clone();
            } else {
                example.reply = body.clone();
            }
        }
    }
    let kept = actions[0]["update"]["x-billing-only"].as_array();
    assert_eq!(
        Some(operations.len()),
        kept.map(Vec::len),
        "one has no name"
    );
    operations.into_iter().collect()
}

fn name_of(operation: &Value) -> Option<String> {
    operation["x-billing-name"].as_str().map(str::to_owned)
}

fn example_of(operation: &Value) -> Example {
    let mut request = example_in(&operation["requestBody"]);
    if let Some(file) = request.get_mut("file") {
        *file = serde_json::to_value(FileUpload::new("form.jpg", "image/jpeg", "JPG")).unwrap();
    }
    Example {
        request,
        reply: example_in(&operation["responses"]["200"]),
    }
}

fn example_in(body: &Value) -> Value {
    let media = members(&body["content"]).next();
    media.map_or(Value::Null, |(_, media)| media["example"].clone())
}

fn members(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

fn actions() -> Vec<Value> {
    serde_json::from_value(read(Provider::Cashfree, "overlay.yaml")["actions"].take()).unwrap()
}

fn read(provider: Provider, file: &str) -> Value {
    let path = billing_tests::root().join(format!("specs/{}/{file}", provider.name()));
    let text = fs::read_to_string(path).unwrap();
    let mut document: serde_yaml::Value = serde_yaml::from_str(&text).unwrap();
    document.apply_merge().unwrap();
    serde_yaml::from_value(document).unwrap()
}
