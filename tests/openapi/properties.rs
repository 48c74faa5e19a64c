//! Seeded properties of the whole pipeline.

use std::collections::{BTreeSet, HashSet};
use std::sync::mpsc;
use std::time::Duration;

use fastrand::Rng;
use quote::ToTokens;
use serde_json::{Value, json};
use syn::{Fields, FnArg, ImplItem, Item};

use crate::{Output, arbitrary, generate};

/// More can be asked for with `BILLING_SEEDS`.
fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("BILLING_SEEDS").map_or(usual, |count| count.parse().expect("a number"))
}

/// Each identifier that the output declares: its scope, its name, and what it stands for.
fn declarations(output: &Output) -> Vec<(String, String, String)> {
    let mut found = Vec::new();
    for (path, text) in &output.files {
        let file = syn::parse_file(text).unwrap_or_else(|error| panic!("{path}: {error}\n{text}"));
        // The files of `types` share one namespace.
        let module = if path.contains("/types/") {
            "types"
        } else {
            path
        };
        for item in &file.items {
            let mut add = |owner: &str, name: &dyn ToTokens, meaning: &dyn ToTokens| {
                let [name, meaning] =
                    [name, meaning].map(|tokens| tokens.to_token_stream().to_string());
                found.push((format!("{module} {owner}"), name, meaning));
            };
            match item {
                Item::Mod(inner) => add("", &inner.ident, &"mod"),
                Item::Type(alias) => add("", &alias.ident, &alias.ty),
                Item::Struct(record) => {
                    add("", &record.ident, &"struct");
                    if let Fields::Named(fields) = &record.fields {
                        fields
                            .named
                            .iter()
                            .for_each(|field| add(&record.ident.to_string(), &field.ident, field));
                    }
                }
                Item::Enum(choice) => {
                    add("", &choice.ident, &"enum");
                    choice.variants.iter().for_each(|variant| {
                        add(&choice.ident.to_string(), &variant.ident, variant)
                    });
                }
                Item::Impl(block) if block.trait_.is_none() => {
                    let owner = format!("impl {}", block.self_ty.to_token_stream());
                    for member in &block.items {
                        let ImplItem::Fn(method) = member else {
                            continue;
                        };
                        add(&owner, &method.sig.ident, &method.sig);
                        for argument in &method.sig.inputs {
                            if let FnArg::Typed(argument) = argument {
                                add(
                                    &format!("{owner} {}", method.sig.ident),
                                    &argument.pat,
                                    &argument.ty,
                                );
                            }
                        }
                    }
                }
                _ => {}
            }
        }
    }
    found
}

#[test]
fn arbitrary_names_and_descriptions_give_valid_rust_with_distinct_identifiers() {
    for seed in seeds(25) {
        let spec = arbitrary::spec(&mut Rng::with_seed(seed), 8);
        let output =
            generate(spec.to_string()).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        let mut seen = HashSet::new();
        for (scope, name, _) in declarations(&output) {
            assert!(
                seen.insert((scope.clone(), name.clone())),
                "seed {seed}: `{name}` twice in {scope}"
            );
        }
        let operations = spec["paths"].as_object().unwrap().len();
        assert_eq!(
            crate::corpus::methods_in(output.files.iter()),
            operations,
            "seed {seed}"
        );
    }
}

/// JSON text with the members of every object in a random order.
fn shuffled(value: &Value, random: &mut Rng) -> String {
    match value {
        Value::Array(items) => {
            let items: Vec<_> = items.iter().map(|item| shuffled(item, random)).collect();
            format!("[{}]", items.join(","))
        }
        Value::Object(members) => {
            let members = members
                .iter()
                .map(|(key, member)| format!("{}:{}", json!(key), shuffled(member, random)));
            let mut members: Vec<_> = members.collect();
            random.shuffle(&mut members);
            format!("{{{}}}", members.join(","))
        }
        scalar => scalar.to_string(),
    }
}

fn cases() -> Vec<Value> {
    let files = billing_tests::scratch::files_in(&billing_tests::root().join("tests/fixtures"));
    let specs = files.iter().filter(|(path, _)| path.ends_with(".yaml"));
    let parse = |text| {
        serde_json::to_value(serde_yaml::from_slice::<serde_yaml::Value>(text).unwrap()).unwrap()
    };
    specs.map(|(_, text)| parse(text)).collect()
}

#[test]
fn the_order_of_a_documents_maps_changes_no_name() {
    let arbitrary = seeds(10).map(|seed| arbitrary::spec(&mut Rng::with_seed(seed), 8));
    for (index, spec) in cases().into_iter().chain(arbitrary).enumerate() {
        let names = |text: String| BTreeSet::from_iter(declarations(&generate(text).unwrap()));
        let before = names(spec.to_string());
        let after = names(shuffled(&spec, &mut Rng::with_seed(index as u64)));
        let changed: Vec<_> = before.symmetric_difference(&after).collect();
        assert!(changed.is_empty(), "spec {index}: {changed:#?}");
    }
}

fn places(value: &Value, at: &str, found: &mut Vec<String>) {
    let members = value.as_object().into_iter().flatten();
    let members = members.map(|(key, member)| (key.replace('~', "~0").replace('/', "~1"), member));
    let items = value.as_array().into_iter().flatten().enumerate();
    for (key, inner) in members.chain(items.map(|(index, item)| (index.to_string(), item))) {
        let at = format!("{at}/{key}");
        places(inner, &at, found);
        found.push(at);
    }
}

/// Replaces one value with junk, with another part of the spec, or with a combination that holds it.
fn mutate(spec: &mut Value, random: &mut Rng) {
    let mut all = Vec::new();
    places(spec, "", &mut all);
    all.retain(|at| at.matches('/').count() > 2 || at.starts_with("/servers"));
    let Some(place) = random.choice(&all) else {
        return;
    };
    let other = &all[random.usize(..all.len())];
    let schemas = all
        .iter()
        .filter(|at| at.starts_with("/components/schemas/") && at.matches('/').count() == 3);
    let named = json!({"$ref": format!("#{}", random.choice(schemas.collect::<Vec<_>>()).unwrap_or(other))});
    let old = spec.pointer(place).unwrap().clone();
    let junk = [
        json!(null),
        json!(true),
        json!(-1),
        json!(1e300),
        json!(""),
        json!("{"),
        json!([]),
        json!({}),
    ];
    *spec.pointer_mut(place).unwrap() = match random.u8(..8) {
        0 => random.choice(junk).unwrap(),
        1 => spec.pointer(other).unwrap().clone(),
        2 => json!({"$ref": format!("#{other}")}),
        3 => named,
        4 => json!({"allOf": [old, named]}),
        5 => json!({"anyOf": [old, named], "properties": {"kind": named}}),
        6 => json!({"oneOf": [named, old], "discriminator": {"propertyName": "kind"}}),
        _ => json!({"items": named, "additionalProperties": old}),
    };
}

#[test]
fn mutated_specs_give_a_crate_or_an_error_and_never_panic_or_hang() {
    let specs = cases();
    let mut generated = 0;
    let seeds = seeds(150);
    for seed in seeds.clone() {
        let mut random = Rng::with_seed(seed);
        let mut spec = specs[random.usize(..specs.len())].clone();
        (0..random.usize(1..6)).for_each(|_| mutate(&mut spec, &mut random));

        let (sender, receiver) = mpsc::channel();
        let text = spec.to_string();
        std::thread::spawn(move || sender.send(generate(text)));
        match receiver.recv_timeout(Duration::from_secs(120)) {
            Ok(Ok(_)) => generated += 1,
            Ok(Err(error)) => assert!(
                error.contains("spec:") && !error.contains("invalid Rust"),
                "seed {seed}: {error}"
            ),
            Err(cause) => panic!("seed {seed}: {cause}\n{spec}"),
        }
    }
    assert!(
        generated > seeds.end / 2,
        "only {generated} mutants got as far as emission"
    );
}
