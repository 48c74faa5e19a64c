//! `cargo xtask codegen` on a project.

use std::fs;
use std::process::Command;

use billing_tests::root;
use billing_tests::scratch::{Ran, Scratch, files_in};

use crate::{SHOP, codegen, project};

#[test]
fn the_committed_crate_is_up_to_date() {
    let ran = Ran::of(
        Command::new(env!("CARGO_BIN_EXE_codegen"))
            .args(["codegen", "--check"])
            .current_dir(root()),
    );
    let start: Vec<_> = ran.stdout.lines().take(60).collect();
    assert_eq!(
        ran.code,
        Some(0),
        "generated/ is stale: run `cargo xtask codegen`\n{}\n{}",
        start.join("\n"),
        ran.stderr
    );
}

#[test]
fn a_deleted_source_folder_is_restored_byte_for_byte() {
    let scratch = Scratch::new();
    scratch.copy_from_checkout("specs");
    let ran = codegen(&scratch, &[]).exited_with(0);
    let first = files_in(&scratch.path("generated"));
    assert_eq!(
        ran.stdout.lines().count(),
        fs::read_dir(scratch.path("specs")).unwrap().count()
    );
    assert_eq!(ran.stderr, "", "our own specs give no warning");

    fs::remove_dir_all(scratch.path("generated/src")).unwrap();
    codegen(&scratch, &[]).exited_with(0);
    assert!(files_in(&scratch.path("generated")) == first);
}

#[test]
fn an_unchanged_file_is_not_written_again() {
    let scratch = project();
    let modified = |path| {
        fs::metadata(scratch.path(path))
            .unwrap()
            .modified()
            .unwrap()
    };
    let long_ago = std::time::UNIX_EPOCH + std::time::Duration::from_secs(1_000_000_000);
    let (kept, changed) = (
        "generated/src/shop/mod.rs",
        "generated/src/shop/types/orders.rs",
    );
    for path in [kept, changed] {
        fs::File::options()
            .append(true)
            .open(scratch.path(path))
            .unwrap()
            .set_modified(long_ago)
            .unwrap();
    }
    scratch.write(
        "specs/shop/openapi.yaml",
        SHOP.replace("maxLength: 19", "maxLength: 16"),
    );
    assert!(
        codegen(&scratch, &[])
            .exited_with(0)
            .stdout
            .contains("1 file changed")
    );
    assert_eq!(modified(kept), long_ago);
    assert_ne!(modified(changed), long_ago);
}

#[test]
fn a_dropped_providers_files_are_removed() {
    let scratch = project();
    let clean = files_in(&scratch.path("generated"));
    scratch.write("specs/old/openapi.yaml", SHOP);
    codegen(&scratch, &[]).exited_with(0);
    fs::remove_dir_all(scratch.path("specs/old")).unwrap();
    codegen(&scratch, &[]).exited_with(0);
    assert!(files_in(&scratch.path("generated")) == clean);
    assert!(!scratch.path("generated/src/old").exists());
}

#[test]
fn check_prints_the_diff_and_writes_nothing() {
    let scratch = project();
    codegen(&scratch, &["--check"]).exited_with(0);
    let before = files_in(&scratch.path("generated"));
    scratch.write(
        "specs/shop/openapi.yaml",
        SHOP.replace("[open, paid]", "[open, paid, void]"),
    );

    let ran = codegen(&scratch, &["--check"]).exited_with(1);
    assert!(ran.stdout.contains("+    Void,"), "{}", ran.stdout);
    assert!(
        ran.stderr.contains("run `cargo xtask codegen`"),
        "{}",
        ran.stderr
    );
    assert!(files_in(&scratch.path("generated")) == before);
}

#[test]
fn a_broken_spec_is_located_and_changes_nothing() {
    let scratch = project();
    let before = files_in(&scratch.path("generated"));
    // A good spec that would be written, were the other not broken.
    scratch.write("specs/another/openapi.yaml", SHOP);
    let faults = [
        ("id: {type: string}", "id: {type: string]", "invalid YAML"),
        ("schemas/NewOrder'", "schemas/NewOdrer'", "NewOdrer"),
        ("x-money: minor", "x-mony: minor", "x-money"),
        ("x-money: minor", "x-money: paise", "`minor` or `major`"),
        ("x-billing-paging", "x-billing-pagign", "x-billing-paging"),
        (
            "position: skip",
            "position: offset",
            "no query parameter `offset`",
        ),
    ];
    for (good, bad, cause) in faults {
        scratch.write("specs/shop/openapi.yaml", SHOP.replace(good, bad));
        let line = SHOP.lines().position(|line| line.contains(good)).unwrap() + 1;
        let ran = codegen(&scratch, &[]).exited_with(2);
        assert!(ran.stderr.contains(cause), "{}", ran.stderr);
        assert!(
            ran.stderr
                .replace('\\', "/")
                .contains(&format!("specs/shop/openapi.yaml:{line}:")),
            "{}",
            ran.stderr
        );
        assert!(files_in(&scratch.path("generated")) == before);
    }
}

#[test]
fn the_project_is_found_from_a_folder_inside_it() {
    let scratch = project();
    let mut command = Command::new(env!("CARGO_BIN_EXE_codegen"));
    let ran = Ran::of(
        command
            .arg("codegen")
            .current_dir(scratch.path("generated/src")),
    )
    .exited_with(0);
    assert!(ran.stdout.contains("unchanged"), "{}", ran.stdout);
}

#[test]
fn a_folder_with_no_document_or_two_is_an_error() {
    let scratch = project();
    scratch.write("specs/shop/openapi.json", "{}");
    assert!(
        codegen(&scratch, &[])
            .exited_with(2)
            .stderr
            .contains("keep only this or")
    );

    fs::remove_file(scratch.path("specs/shop/openapi.json")).unwrap();
    scratch.write("specs/other/spec.yaml", SHOP);
    assert!(
        codegen(&scratch, &[])
            .exited_with(2)
            .stderr
            .contains("has no `openapi.yaml`")
    );
}
