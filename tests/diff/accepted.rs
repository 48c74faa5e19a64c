//! Lines that `codegen.toml` accepts, and the report as JSON.

use billing_tests::scratch::{Ran, Scratch};
use serde_json::{Value, json};

use crate::{BASE, diff, edited};

const LINE: &str = "`plans().charge()`: renamed to `plans().bill()`";

fn compare(accepted: &str, edits: &[(&str, &str)], format: &str) -> Ran {
    let scratch = Scratch::new();
    scratch.write("specs/acme/openapi.yaml", edited(edits));
    scratch.write("old.yaml", BASE);
    let settings = format!("[[accept.diff]]\nline = '{accepted}'\nreason = 'Nobody calls it'");
    scratch.write("codegen.toml", settings);
    diff(
        &scratch,
        &[
            "old.yaml",
            "specs/acme",
            "--deny-breaking",
            "--format",
            format,
        ],
    )
}

const RENAMED: (&str, &str) = ("plans.charge", "plans.bill");

#[test]
fn an_accepted_line_is_listed_with_its_reason_and_does_not_fail() {
    for accepted in [LINE.to_owned(), format!("- {LINE}")] {
        assert_eq!(
            compare(&accepted, &[RENAMED], "text").exited_with(0).stdout,
            format!("## API changes\n\n### Accepted (1)\n\n- {LINE}\n  - Nobody calls it\n")
        );
    }
}

#[test]
fn an_accepted_line_excuses_no_other() {
    let ran = compare(LINE, &[("plans.charge", "plans.debit")], "text").exited_with(1);
    assert!(
        ran.stderr.contains("no change has the accepted line"),
        "{ran:?}"
    );
}

#[test]
fn json_has_each_change_and_the_number_that_fail() {
    let ran = compare(LINE, &[RENAMED, ("maxLength: 40", "maxLength: 20")], "json").exited_with(1);
    let changes = json!([
        {
            "provider": null,
            "class": "dangerous",
            "subject": "NewPlan.name",
            "message": "maximum length is now 20, was 40",
            "line": "`NewPlan.name`: maximum length is now 20, was 40",
            "reason": null,
        },
        {
            "provider": null,
            "class": "breaking",
            "subject": "plans().charge()",
            "message": "renamed to `plans().bill()`",
            "line": LINE,
            "reason": "Nobody calls it",
        },
    ]);
    let report: Value = serde_json::from_str(&ran.stdout).unwrap();
    assert_eq!(report, json!({ "changes": changes, "breaks": 1 }));
}
