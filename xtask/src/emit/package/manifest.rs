//! The parts of `Cargo.toml` that differ between crates.

use std::collections::BTreeMap;

use semver::{Comparator, Version, VersionReq};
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
    // What the user's modules depend on is not optional, so Cargo lets no feature switch it on.
    let is_always_on = |enabled: &Value| {
        let name = enabled.as_str().and_then(|text| text.strip_prefix("dep:"));
        name.is_some_and(|name| package.dependencies.contains_key(name))
    };
    for (name, enables) in &mut features {
        match (&package.runtime, enables) {
            (Runtime::Shared(_), enables) => {
                *enables = vec![format!("{RUNTIME_CRATE}/{name}")].into()
            }
            (Runtime::Copied, Value::Array(enables)) => enables.retain(|it| !is_always_on(it)),
            (Runtime::Copied, _) => {}
        }
    }
    lines(&features)
}

impl Package {
    /// Adds a dependency of the user's modules. The runtime must have been chosen.
    pub fn depend_on(&mut self, name: &str, theirs: Value) -> Result<(), String> {
        let needed = needed(self).get(name).and_then(requirement);
        if let Some((ours, wanted)) = needed.zip(requirement(&theirs))
            && !overlap(&ours, &wanted)
        {
            return Err(format!(
                "generated code needs `{name}` at `{ours}`: use that, or give yours another name, as in \
                 `my-{name} = {{ package = \"{name}\", version = \"{wanted}\" }}`"
            ));
        }
        self.dependencies.insert(name.to_owned(), theirs);
        Ok(())
    }
}

fn requirement(dependency: &Value) -> Option<VersionReq> {
    let version = dependency.get("version").unwrap_or(dependency);
    version.as_str()?.parse().ok()
}

/// Whether some version meets both. If one does, so does one at or just past a bound.
fn overlap(a: &VersionReq, b: &VersionReq) -> bool {
    let near = |bound: &Comparator| {
        let (minor, patch) = (bound.minor.unwrap_or(0), bound.patch.unwrap_or(0));
        [
            (minor, patch),
            (minor, patch.saturating_add(1)),
            (minor.saturating_add(1), 0),
        ]
        .map(|(minor, patch)| Version::new(bound.major, minor, patch))
    };
    let mut versions = a.comparators.iter().chain(&b.comparators).flat_map(near);
    versions.any(|version| a.matches(&version) && b.matches(&version))
}

/// What generated code depends on.
fn needed(package: &Package) -> Table {
    let mut dependencies = of_runtime("dependencies");
    if let Runtime::Shared(runtime) = &package.runtime {
        dependencies.retain(|name, _| USED_DIRECTLY.contains(&name));
        dependencies.insert(RUNTIME_CRATE.into(), runtime.clone());
    }
    dependencies
}

pub fn dependencies(package: &Package) -> String {
    let mut dependencies = needed(package);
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
