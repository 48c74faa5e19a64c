//! The invariants of `docs/architecture.md` that the source can show.

use billing_tests::root;
use billing_tests::scratch::files_in;

/// The files under `folder` that have `word` outside a comment.
fn files_with(folder: &str, word: &str) -> Vec<String> {
    let has_word = |content: &[u8]| {
        let text = String::from_utf8_lossy(content).to_lowercase();
        text.lines()
            .any(|line| !line.trim_start().starts_with("//") && line.contains(word))
    };
    let files = files_in(&root().join(folder)).into_iter();
    files
        .filter(|(path, content)| !path.contains("tests") && has_word(content))
        .map(|(path, _)| path)
        .collect()
}

#[test]
fn each_library_stays_in_its_stage() {
    let stages: [(&str, &[&str]); 5] = [
        ("serde_yaml::", &["read/file/yaml.rs"]),
        ("openapiv3::", &["read/", "lower/"]),
        ("quote::", &["emit/"]),
        ("syn::", &["emit/"]),
        ("prettyplease::", &["emit/"]),
    ];
    for (library, allowed) in stages {
        let users = files_with("xtask/src", library);
        assert!(!users.is_empty(), "{library} is not used");
        assert!(
            users
                .iter()
                .all(|path| allowed.iter().any(|stage| path.starts_with(stage))),
            "{library}: {users:?}"
        );
    }
}

#[test]
fn no_stage_knows_a_later_one() {
    let stages = ["read", "lower", "emit"];
    for (index, stage) in stages.iter().enumerate() {
        assert_eq!(
            files_with("xtask/src/model", &format!("crate::{stage}")),
            [""; 0]
        );
        for later in &stages[index + 1..] {
            assert_eq!(
                files_with(&format!("xtask/src/{stage}"), &format!("crate::{later}")),
                [""; 0]
            );
        }
    }
    assert_eq!(files_with("xtask/src/emit", "crate::lower"), [""; 0]);
}

#[test]
fn clients_know_nothing_of_calls() {
    let users = files_with("templates/runtime/src/client", "crate::call");
    assert_eq!(users, [""; 0]);
}

#[test]
fn no_code_names_a_provider() {
    for provider in ["cashfree", "pabbly", "pinelabs", "razorpay"] {
        assert_eq!(
            [
                files_with("xtask/src", provider),
                files_with("templates", provider)
            ]
            .concat(),
            [""; 0]
        );
    }
}
