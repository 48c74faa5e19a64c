//! The parts of `Cargo.toml` that differ between crates.

use std::collections::BTreeMap;

use toml::{Table, Value};

use super::{Package, Runtime, templates};

/// The crates that generated code names, whichever way it gets the runtime.
const USED_DIRECTLY: [&str; 7] = [
    "bytes",
    "jiff",
    "reqwest",
    "rust_decimal",
    "secrecy",
    "serde",
    "serde_json",
];

const RUNTIME_CRATE: &str = "billing-runtime";

pub fn package(package: &Package, description: &str) -> String {
    let mut metadata = toml::toml! {
        description = description
        keywords = ["billing", "subscriptions", "payments", "openapi", "client"]
        categories = ["api-bindings", "finance"]
        edition = "2024"
        rust-version = (env!("CARGO_PKG_RUST_VERSION"))
    };
    metadata.extend(package.metadata.clone());
    let (name, version) = (&package.name, &package.version);
    format!(
        "name = \"{name}\"\nversion = \"{version}\"\n{}",
        lines(&metadata)
    )
}

pub fn runtime_features(package: &Package) -> String {
    let mut features = of_runtime("features");
    if let Runtime::Shared(_) = package.runtime {
        for (name, enables) in &mut features {
            *enables = vec![format!("{RUNTIME_CRATE}/{name}")].into();
        }
    }
    lines(&features)
}

pub fn dependencies(package: &Package) -> String {
    let mut dependencies = of_runtime("dependencies");
    if let Runtime::Shared(runtime) = &package.runtime {
        dependencies.retain(|name, _| USED_DIRECTLY.contains(&name));
        dependencies.insert(RUNTIME_CRATE.into(), runtime.clone());
    }
    for (name, theirs) in &package.dependencies {
        let merged = match dependencies.get(name) {
            Some(ours) => merge(ours, theirs),
            None => theirs.clone(),
        };
        dependencies.insert(name.clone(), merged);
    }
    let sorted = BTreeMap::from_iter(dependencies);
    lines(&sorted.into_iter().collect())
}

/// The user's dependency, with the features that generated code needs of the same crate.
fn merge(ours: &Value, theirs: &Value) -> Value {
    let mut merged = match theirs {
        Value::Table(table) => table.clone(),
        version => Table::from_iter([("version".into(), version.clone())]),
    };
    let mut features = Vec::new();
    let lists = [ours, theirs].map(|side| side.get("features").and_then(Value::as_array));
    for feature in lists.into_iter().flatten().flatten() {
        if !features.contains(feature) {
            features.push(feature.clone());
        }
    }
    if !features.is_empty() {
        merged.insert("features".into(), features.into());
    }
    merged.into()
}

fn of_runtime(section: &str) -> Table {
    let mut manifest: Table = templates::RUNTIME_MANIFEST
        .parse()
        .expect("Cargo built the runtime's manifest");
    match manifest.remove(section) {
        Some(Value::Table(table)) => table,
        _ => Table::new(),
    }
}

/// A line for each entry, as people write manifests.
fn lines(table: &Table) -> String {
    let lines = table.iter().map(|(key, value)| format!("{key} = {value}"));
    lines.collect::<Vec<_>>().join("\n")
}
