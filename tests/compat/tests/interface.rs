//! Cargo features, commands and flags.

use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;

use serde::Deserialize;

#[derive(Deserialize)]
struct Release {
    manifest: String,
    /// Each command's `-h`.
    helps: BTreeMap<String, String>,
}

fn release() -> Release {
    serde_json::from_str(include_str!(concat!(env!("OUT_DIR"), "/files.json"))).unwrap()
}

#[track_caller]
fn assert_kept(released: &BTreeSet<String>, current: &BTreeSet<String>, place: &str) {
    assert!(!released.is_empty(), "nothing was recorded of {place}");
    let lost: Vec<_> = released.difference(current).collect();
    assert!(lost.is_empty(), "{place} has lost {lost:?}");
}

/// Each feature that is for users, and each that is on by default.
fn features(manifest: &str) -> BTreeSet<String> {
    let features = &manifest.parse::<toml::Table>().unwrap()["features"];
    let names = features.as_table().unwrap().keys();
    let defaults = features["default"].as_array().unwrap().iter();
    names
        .filter(|name| !name.starts_with("__"))
        .cloned()
        .chain(defaults.map(|name| format!("{name} by default")))
        .collect()
}

#[test]
fn released_features_are_still_there() {
    let released = features(&release().manifest);
    let committed = include_str!("../../../generated/Cargo.toml");
    let regenerated = include_str!(concat!(env!("OUT_DIR"), "/crate/Cargo.toml"));
    assert_kept(&released, &features(committed), "billing-clients");
    assert_kept(&released, &features(regenerated), "a generated crate");
}

/// Each command, flag and argument in a help text, with whether it takes a value, and its default.
fn arguments(help: &str) -> BTreeSet<String> {
    let mut arguments = BTreeSet::new();
    for line in help.lines().filter(|line| line.starts_with("  ")) {
        let head = line.trim_start().split("  ").next().unwrap_or_default();
        let takes = if head.contains(" <") { " VALUE" } else { "" };
        let names = head.split(" <").next().unwrap_or_default().split(", ");
        arguments.extend(names.map(|name| format!("{name}{takes}")));
        let default = line.split_once("[default: ");
        let default = default.and_then(|(_, rest)| rest.split_once(']'));
        arguments.extend(default.map(|(value, _)| format!("default {value}")));
    }
    arguments.retain(|argument| {
        argument.starts_with(['-', '<', '[']) || argument.starts_with("default ")
    });
    arguments
}

#[test]
fn released_commands_still_take_their_flags() {
    for (command, released) in release().helps {
        let output = Command::new(env!("CARGO_BIN_EXE_billing-compat-codegen"))
            .args(command.split_whitespace())
            .arg("-h")
            .output()
            .unwrap();
        assert!(output.status.success(), "`{command}` is gone");
        let current = arguments(&String::from_utf8_lossy(&output.stdout));
        assert_kept(&arguments(&released), &current, &format!("`{command}`"));
    }
}
