//! What the report says of each kind of change.

use billing_tests::scratch::Scratch;

use crate::cases::{CASES, Effect};
use crate::{BASE, NO_CHANGES, diff, edited};

#[test]
fn each_kind_of_change_is_classified() {
    let scratch = Scratch::new();
    scratch.write("old.yaml", BASE);
    let (mut reports, mut wrong) = (String::new(), Vec::new());
    for (name, effect, edits) in CASES {
        scratch.write("new.yaml", edited(edits));
        let ran = diff(&scratch, &["old.yaml", "new.yaml", "--deny-breaking"]);
        let report = &ran.stdout;
        let breaks = report.contains("### Breaks");
        let dangers = report.split("### ").find(|it| it.starts_with("Still"));
        let mut dangers = dangers.unwrap_or_default().lines();
        let is_dangerous = dangers.any(|it| it.starts_with('-') && !it.ends_with("(advisory)"));
        let is_right = match (breaks, is_dangerous, effect) {
            (true, true, Effect::BreaksDangerously(_))
            | (true, false, Effect::Breaks(_))
            | (false, true, Effect::Dangerous) => true,
            (false, false, Effect::Advisory) => report.contains("(advisory)"),
            (false, false, Effect::Harmless) => report.starts_with("## API changes\n\n### Other"),
            (false, false, Effect::Nothing) => report == NO_CHANGES,
            _ => false,
        };
        if !is_right || ran.code != Some(i32::from(breaks || is_dangerous)) {
            wrong.push(format!("{name}: not {effect:?}\n{report}{}", ran.stderr));
        }
        reports += &format!("{name}\n");
        for line in report
            .lines()
            .filter(|it| it.starts_with(['-', 'N']) || it.starts_with("###"))
        {
            reports += &format!("    {line}\n");
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    insta::assert_snapshot!("each_kind", reports);
}
