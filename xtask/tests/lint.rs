//! The `lint` command, as a user runs it.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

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
   |
 5 |     Active: {{type: string, example: false}}
   |                            ^^^^^^^^^^^^^^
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
    fs::write(folder.path().join("old.yaml"), "swagger: '1.2'").unwrap();
    assert_eq!(
        lint(folder.path(), &["--spec", "old.yaml"]),
        (Some(2), String::new())
    );
}

#[test]
fn the_projects_own_specs_are_clean() {
    let (code, report) = lint(Path::new(env!("CARGO_MANIFEST_DIR")), &[]);
    assert_eq!(code, Some(0), "{report}");
}

/// A project whose one provider has `spec`, and which accepts its `example` finding at `at`.
fn project_accepting(spec: &str, provider: &str, at: &str) -> tempfile::TempDir {
    let project = tempfile::tempdir().unwrap();
    fs::create_dir_all(project.path().join("specs/acme")).unwrap();
    fs::write(project.path().join("specs/acme/openapi.yaml"), spec).unwrap();
    let settings = format!(
        "[[accept.lint]]\nprovider = '{provider}'\nrule = 'example'\nat = '{at}'\nreason = 'A typo'"
    );
    fs::write(project.path().join("codegen.toml"), settings).unwrap();
    project
}

const AT: &str = "#/components/schemas/Active/example";

fn json(folder: &Path) -> (Option<i32>, Value) {
    let (code, report) = lint(folder, &["--format", "json"]);
    (code, serde_json::from_str(&report).unwrap())
}

#[test]
fn an_accepted_finding_is_counted_and_does_not_fail() {
    let project = project_accepting(SPEC, "acme", AT);
    assert_eq!(
        lint(project.path(), &[]),
        (Some(0), "acme: clean, 1 accepted\n".to_owned())
    );
    let (_, report) = json(project.path());
    assert_eq!(report["findings"], json!([]));
    assert_eq!(report["accepted"][0]["reason"], "A typo");
}

#[test]
fn an_accepted_entry_that_matches_nothing_fails() {
    let mended = SPEC.replace("string", "boolean");
    for (spec, provider) in [(mended.as_str(), "acme"), (SPEC, "acne")] {
        let (code, report) = json(project_accepting(spec, provider, AT).path());
        let entry = json!({ "provider": provider, "rule": "example", "at": AT });
        assert_eq!((code, &report["stale"]), (Some(1), &json!([entry])));
    }
}

#[test]
fn json_gives_each_finding_with_its_place_and_fix() {
    let (code, report) = json(project_accepting(SPEC, "acme", "#/elsewhere").path());
    let finding = json!({
        "provider": "acme",
        "rule": "example",
        "message": "the example is false, but its schema's type is string",
        "file": Path::new("specs").join("acme").join("openapi.yaml"),
        "line": 5,
        "column": 28,
        "at": AT,
        "fix": [{ "target": "$.components.schemas.Active", "update": { "type": "boolean" } }],
    });
    assert_eq!((code, &report["findings"]), (Some(1), &json!([finding])));
}
