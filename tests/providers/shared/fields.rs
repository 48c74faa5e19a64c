//! Every field and value that the notes on a provider list for an object is in its generated type.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use billing_tests::scratch::files_in;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::Item;

use super::passages::{NOTES, Passage};
use crate::support::{Provider, assert_no_problems};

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

fn generated_types(provider: Provider) -> BTreeMap<String, Mentions> {
    let folder = billing_tests::root().join(format!("generated/src/{}/types", provider.name()));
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

/// The wire names in some types and in their parts, leaving out parts with a passage of their own.
fn wire_names(
    types: &BTreeMap<String, Mentions>,
    roots: &str,
    passages: &[Passage],
) -> BTreeSet<String> {
    let has_passage = |name: &str| passages.iter().any(|(_, types, _)| *types == name);
    let mut pending: Vec<_> = roots.split(' ').collect();
    let mut seen = BTreeSet::new();
    while let Some(name) = pending.pop() {
        if seen.insert(name) {
            let parts = types[name].identifiers.iter().map(String::as_str);
            pending.extend(parts.filter(|part| types.contains_key(*part) && !has_passage(part)));
        }
    }
    seen.into_iter()
        .flat_map(|name| types[name].wire_names.clone())
        .collect()
}

/// The names in backticks, with `item.name` as two. Events' names have a test of their own.
fn words_in(text: &str) -> BTreeSet<&str> {
    let is_name = |word: &&str| {
        word.starts_with(|c: char| c.is_ascii_alphabetic())
            && word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    let spans = text.lines().flat_map(|line| {
        let is_event = line
            .strip_prefix("| `")
            .is_some_and(|name| name.starts_with(|c: char| c.is_ascii_uppercase()));
        let line = if is_event {
            line.splitn(3, '|').last().unwrap_or(line)
        } else {
            line
        };
        line.split('`').skip(1).step_by(2)
    });
    spans
        .filter(|span| !span.contains('/') && !span.ends_with(".md"))
        .flat_map(|span| span.split('.'))
        .filter(is_name)
        .collect()
}

#[test]
#[ignore = "reads the shared folder"]
fn no_listed_field_or_value_is_missing_from_its_type() {
    let (mut problems, mut checked) = (Vec::new(), 0);
    for &(provider, file, passages) in NOTES {
        let types = generated_types(provider);
        let notes = fs::read_to_string(super::folder(provider).join(file)).unwrap();
        let start_of = |text: &str, prefix| text.find(&format!("\n{prefix}")).expect(prefix) + 1;
        let mut rest = &notes[start_of(&notes, passages[0].0)..];
        for (&(_, roots, excused), next) in passages.iter().zip(&passages[1..]) {
            let passage;
            (passage, rest) = rest.split_at(start_of(rest, next.0));
            if roots.is_empty() {
                continue;
            }
            let (words, known) = (words_in(passage), wire_names(&types, roots, passages));
            checked += words.iter().filter(|word| known.contains(**word)).count();
            let missing: Vec<_> = words
                .into_iter()
                .filter(|word| !known.contains(*word))
                .collect();
            if missing.join(" ") != excused {
                problems.push(format!(
                    "{}/{file}: {roots} lacks: {}",
                    provider.name(),
                    missing.join(" ")
                ));
            }
        }
    }
    assert_no_problems(&problems);
    println!("{checked} names found in their types");
}
