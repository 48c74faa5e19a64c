//! Changes on which the first release gave the wrong verdict.

use billing_tests::scratch::Scratch;

use crate::{NO_CHANGES, diff};

#[track_caller]
fn assert_verdict(edits: &[(&str, &str)], code: i32, ending: &str) {
    let (scratch, old) = (Scratch::new(), include_str!("faults.yaml"));
    let new = (edits.iter()).fold(old.to_owned(), |spec, (from, to)| spec.replace(from, to));
    assert_ne!(old, new);
    scratch.write("old.yaml", old);
    scratch.write("new.yaml", new);
    let ran = diff(&scratch, &["--deny-breaking", "old.yaml", "new.yaml"]).exited_with(code);
    assert!(ran.stdout.ends_with(ending), "{}", ran.stdout);
    assert!(ran.stdout.matches("\n- ").count() <= 1, "{}", ran.stdout);
}

#[test]
fn a_moved_base_path_is_one_advisory_line() {
    let edits = [("47811/v1", "47811"), ("/orders/", "/v1/orders/")];
    assert_verdict(&edits, 0, "raw requests (advisory)\n");
}

#[test]
fn a_changed_default_is_dangerous() {
    let line = "`Change.capture`: default is now `true`, was `false`\n";
    assert_verdict(&[("default: false", "default: true")], 1, line);
}

#[test]
fn explode_on_a_scalar_is_no_change() {
    let edit = ("in: query,", "in: query, explode: false,");
    assert_verdict(&[edit], 0, NO_CHANGES);
}

#[test]
fn an_added_pattern_is_dangerous() {
    let line = "`Change.note`: `pattern` is now `^[0-9]+$`, was none\n";
    assert_verdict(&[("note: {", "note: {pattern: '^[0-9]+$', ")], 1, line);
}

#[test]
fn a_removed_reply_header_is_reported() {
    let edit = ("Location: {required: true, schema: {type: string}}", "");
    assert_verdict(
        &[edit],
        1,
        "header `Location` of a `200` reply is removed\n",
    );
}
