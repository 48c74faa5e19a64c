//! Every field and value that `fields.yaml` lists for an object is in its generated type.

use std::collections::{BTreeMap, BTreeSet};

use billing_tests::scratch::files_in;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::Item;

use crate::support::assert_no_problems;

/// For one provider: the names of some types, then the wire names in them. Spaces part both.
type Listed = BTreeMap<String, String>;

/// The string literals and identifiers in the items of one generated type.
#[derive(Default)]
struct Mentions {
    wire_names: BTreeSet<String>,
    identifiers: BTreeSet<String>,
}

impl Mentions {
    fn add(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => self.add(group.stream()),
                TokenTree::Ident(name) => {
                    self.identifiers.insert(name.to_string());
                }
                TokenTree::Literal(text) => {
                    self.wire_names.insert(text.to_string().replace('"', ""));
                }
                TokenTree::Punct(_) => {}
            }
        }
    }
}

fn generated_types(provider: &str) -> BTreeMap<String, Mentions> {
    let folder = billing_tests::root().join(format!("generated/src/{provider}/types"));
    let mut types = BTreeMap::<_, Mentions>::new();
    for (_, content) in files_in(&folder) {
        for item in syn::parse_file(str::from_utf8(&content).unwrap())
            .unwrap()
            .items
        {
            let name = match &item {
                Item::Struct(item) => item.ident.to_string(),
                Item::Enum(item) => item.ident.to_string(),
                Item::Impl(item) => item.self_ty.to_token_stream().to_string(),
                _ => continue,
            };
            types.entry(name).or_default().add(item.into_token_stream());
        }
    }
    types
}

/// The wire names in some types and in their parts, leaving out parts that are listed themselves.
fn wire_names(
    types: &BTreeMap<String, Mentions>,
    roots: &str,
    listed: &Listed,
) -> BTreeSet<String> {
    let mut pending: Vec<_> = roots.split(' ').collect();
    let mut seen = BTreeSet::new();
    while let Some(name) = pending.pop() {
        if seen.insert(name) {
            let parts = types[name].identifiers.iter().map(String::as_str);
            pending.extend(
                parts.filter(|part| types.contains_key(*part) && !listed.contains_key(*part)),
            );
        }
    }
    seen.into_iter()
        .flat_map(|name| types[name].wire_names.clone())
        .collect()
}

#[test]
fn no_listed_field_or_value_is_missing_from_its_type() {
    let providers: BTreeMap<String, Listed> =
        serde_yaml::from_str(include_str!("fields.yaml")).unwrap();
    let mut problems = Vec::new();
    for (provider, listed) in &providers {
        let types = generated_types(provider);
        for (roots, names) in listed {
            let known = wire_names(&types, roots, listed);
            let missing = names.split(' ').filter(|name| !known.contains(*name));
            problems.extend(missing.map(|name| format!("{provider}: {roots} lacks `{name}`")));
        }
    }
    assert_no_problems(&problems);
}
