//! The compiler's word on each case.

use std::collections::HashSet;

use billing_codegen::{GeneratedCrate, Spec};
use billing_tests::scratch::Scratch;
use serde_json::Value;

use crate::cases::CASES;
use crate::{BASE, edited};

const CALLER: &str = include_str!("caller.rs.in");

/// One crate has a module for `base.yaml` and one for each case, and each module has a copy of the
/// caller. The copies that must compile are a target of their own, which must succeed as a whole:
/// an error can hide a later one, so a file without errors in a failed target proves nothing.
#[test]
fn the_caller_stops_compiling_exactly_when_a_break_is_reported() {
    let scratch = Scratch::new();
    let after = CASES
        .iter()
        .map(|(name, effect, edits)| (*name, effect.broken_line(), edited(edits)));
    let versions: Vec<_> = after.chain([("before", None, BASE.to_owned())]).collect();

    let (mut specs, mut compiling, mut broken) = (Vec::new(), String::new(), String::new());
    for (name, broken_line, spec) in &versions {
        specs.push(Spec::new(
            *name,
            scratch.write(&format!("{name}.yaml"), spec),
        ));
        let caller = format!("use acme::{name} as api;\n{CALLER}");
        scratch.write(&format!("acme/callers/{name}.rs"), caller);
        let target = if broken_line.is_some() {
            &mut broken
        } else {
            &mut compiling
        };
        *target += &format!("#[path = \"../callers/{name}.rs\"] pub mod {name};\n");
    }
    let generated = GeneratedCrate::new("acme", &specs).unwrap();
    generated.write(scratch.path("acme")).unwrap();
    scratch.write("acme/examples/compiling.rs", compiling + "fn main() {}");
    scratch.write("acme/examples/broken.rs", broken + "fn main() {}");

    let features = Vec::from_iter(versions.iter().map(|(name, ..)| *name)).join(",");
    let command = "check --examples --keep-going --message-format json --no-default-features";
    let arguments = command.split(' ').chain(["--features", &features]);
    let ran = scratch.cargo("acme", &Vec::from_iter(arguments));
    let messages = ran
        .stdout
        .lines()
        .map(|line| serde_json::from_str(line).unwrap());
    let messages: Vec<Value> = messages.collect();
    let errors = || {
        messages
            .iter()
            .filter(|it| it["message"]["level"] == "error")
    };

    let has_compiled = messages
        .iter()
        .any(|it| it["reason"] == "compiler-artifact" && it["target"]["name"] == "compiling");
    let unexpected = errors().filter(|it| it["target"]["name"] != "broken");
    let unexpected: String = unexpected
        .filter_map(|it| it["message"]["rendered"].as_str())
        .collect();
    assert!(has_compiled, "{unexpected}{}", ran.stderr);

    let spans = errors().flat_map(|it| it["message"]["spans"].as_array().unwrap());
    let failures: HashSet<_> = spans
        .filter(|span| span["is_primary"] == true)
        .filter_map(|span| {
            Some((
                span["file_name"].as_str()?,
                span["text"][0]["text"].as_str()?,
            ))
        })
        .collect();
    let fails_at = |name: &str, text: &str| {
        let file = format!("/{name}.rs");
        failures
            .iter()
            .any(|(path, line)| path.ends_with(&file) && line.contains(text))
    };
    let unproven: Vec<_> = versions
        .iter()
        .filter(|(name, line, _)| line.is_some_and(|line| !fails_at(name, line)))
        .map(|(name, ..)| name)
        .collect();
    assert!(unproven.is_empty(), "{unproven:?} not in {failures:#?}");
}
