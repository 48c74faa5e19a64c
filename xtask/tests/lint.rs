//! The `lint` command, as a user runs it.

use std::fs;
use std::path::Path;
use std::process::Command;

const SPEC: &str = "\
openapi: 3.1.0
info: {title: T, version: '1'}
components:
  schemas:
    Active: {type: string, example: false}
";

/// The exit code and the standard output.
fn lint(folder: &Path, arguments: &[&str]) -> (Option<i32>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_billing-codegen"));
    let output = command
        .current_dir(folder)
        .arg("lint")
        .args(arguments)
        .output()
        .unwrap();
    (
        output.status.code(),
        String::from_utf8(output.stdout).unwrap(),
    )
}

#[test]
fn a_finding_exits_1_until_its_printed_action_is_in_the_overlay() {
    let project = tempfile::tempdir().unwrap();
    let provider = project.path().join("specs/acme");
    fs::create_dir_all(&provider).unwrap();
    fs::write(provider.join("openapi.yaml"), SPEC).unwrap();

    let action = "  - target: $.components.schemas.Active\n    update: {\"type\":\"boolean\"}\n";
    let report = format!(
        "example: the example is false, but its schema's type is string
  --> openapi.yaml:5:28 (#/components/schemas/Active/example)
  to fix it, add to an overlay's actions:
{action}
openapi.yaml: 1 finding
"
    );
    assert_eq!(
        lint(&provider, &["--spec", "openapi.yaml"]),
        (Some(1), report)
    );
    assert_eq!(lint(project.path(), &[]).0, Some(1));

    fs::write(
        provider.join("overlay.yaml"),
        format!("overlay: 1.1.0\nactions:\n{action}"),
    )
    .unwrap();
    assert_eq!(
        lint(
            &provider,
            &["--spec", "openapi.yaml", "--overlay", "overlay.yaml"]
        )
        .0,
        Some(0)
    );
    assert_eq!(
        lint(project.path(), &[]),
        (Some(0), "acme: clean\n".to_owned())
    );
}

#[test]
fn unusable_input_exits_2() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("old.yaml"), "swagger: '2.0'").unwrap();
    assert_eq!(
        lint(folder.path(), &["--spec", "old.yaml"]),
        (Some(2), String::new())
    );
}
