//! Every keyword that is read is either reported when it changes, or documented as ignored.

mod accepted;

use std::collections::BTreeSet;

use billing_tests::scratch::Scratch;
use serde::Deserialize;
use serde_json::{Map, Value, json};

use self::accepted::Keyword;
use crate::{NO_CHANGES, diff};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Group {
    object: String,
    #[serde(default)]
    swagger: bool,
    /// Whether the keyword is known only to be an error.
    #[serde(default)]
    refused: bool,
    at: String,
    #[serde(default)]
    around: Map<String, Value>,
    #[serde(default)]
    given: Map<String, Value>,
    changes: Map<String, Value>,
}

fn groups() -> Vec<Group> {
    serde_yaml::from_str(include_str!("changes.yaml")).unwrap()
}

/// RFC 7386.
fn merge(target: &mut Value, patch: &Value) {
    let Value::Object(patch) = patch else {
        return target.clone_from(patch);
    };
    if !target.is_object() {
        *target = json!({});
    }
    for (key, value) in patch {
        match value {
            Value::Null => drop(target.as_object_mut().unwrap().shift_remove(key)),
            _ => merge(&mut target[key], value),
        }
    }
}

/// The rows of the table under "What is not reported".
fn documented() -> BTreeSet<Keyword> {
    let page = include_str!("../../../docs/reviewing-changes.md");
    let (_, section) = page.split_once("## What is not reported").unwrap();
    let section = section.split("\n## ").next().unwrap();
    let rows = section
        .lines()
        .filter_map(|line| line.strip_prefix("| ")?.split_once(" | "));
    let keywords = rows.flat_map(|(object, cell)| {
        let names = cell.split('`').skip(1).step_by(2);
        names.map(move |name| (object.replace(' ', ""), name.to_owned()))
    });
    keywords.collect()
}

#[test]
fn every_keyword_and_annotation_has_a_change_to_try() {
    let tried = groups().into_iter().flat_map(
        |Group {
             object, changes, ..
         }| {
            changes
                .into_iter()
                .map(move |(name, _)| (object.clone(), name))
        },
    );
    let tried = BTreeSet::from_iter(tried);
    let (keywords, annotations) = (accepted::keywords(), accepted::annotations());
    assert!(
        keywords.len() > 200 && annotations.len() > 20,
        "the source was misread"
    );

    let untried = Vec::from_iter(keywords.difference(&tried));
    assert!(untried.is_empty(), "add to changes.yaml: {untried:?}");
    let is_tried = |name: &&String| tried.iter().any(|(_, tried)| tried == *name);
    let untried = Vec::from_iter(annotations.iter().filter(|name| !is_tried(name)));
    assert!(untried.is_empty(), "add to changes.yaml: {untried:?}");
}

#[test]
fn a_changed_keyword_is_reported_unless_the_docs_list_it() {
    let scratch = Scratch::new();
    let (mut ignored, mut unusable) = (BTreeSet::new(), Vec::new());
    for group in groups() {
        let mut old: Value = serde_yaml::from_str(match group.swagger {
            true => include_str!("swagger.yaml"),
            false => include_str!("openapi.yaml"),
        })
        .unwrap();
        merge(&mut old, &group.around.into());
        merge(
            old.pointer_mut(&group.at).expect(&group.at),
            &group.given.into(),
        );
        scratch.write("old.json", old.to_string());
        for (name, value) in group.changes {
            let mut new = old.clone();
            merge(
                new.pointer_mut(&group.at).unwrap(),
                &json!({ &name: value }),
            );
            assert_ne!(old, new, "{}.{name}", group.object);
            scratch.write("new.json", new.to_string());
            let ran = diff(&scratch, &["old.json", "new.json"]);
            if ran.code != Some(if group.refused { 2 } else { 0 }) {
                unusable.push(format!("{}.{name}: {}", group.object, ran.stderr));
            } else if ran.stdout == NO_CHANGES {
                ignored.insert((group.object.clone(), name));
            }
        }
    }
    let documented = documented();
    let [silent, outdated] = [&ignored - &documented, &documented - &ignored];
    assert!(
        unusable.is_empty() && silent.is_empty() && outdated.is_empty(),
        "{}\nneither reported nor documented: {silent:?}\nwrongly documented as ignored: {outdated:?}",
        unusable.join("\n")
    );
}
