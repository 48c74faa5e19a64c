use super::{Folder, assert_says, document, yaml};

/// The actions start on line 3 of the overlay.
fn overlaid(version: &str, actions: &str) -> Folder {
    let spec = document("x-a:\n  list:\n    - n: 1\n    - n: 2\n    - n: 3\n  text: old");
    Folder::new(&[
        ("spec", spec),
        (
            "overlay",
            format!("overlay: {version}\nactions:\n{actions}"),
        ),
    ])
}

#[test]
#[rustfmt::skip]
fn actions_update_remove_and_copy() {
    let cases = [
        ("- {target: \"$['x-a']\", update: {list: [4], text: new, more: {}}}", "{list: [n: 1, n: 2, n: 3, 4], text: new, more: {}}"),
        ("- {target: $..list, update: {n: 4}}", "{list: [n: 1, n: 2, n: 3, n: 4], text: old}"),
        ("- {target: $..n, update: 0}", "{list: [n: 0, n: 0, n: 0], text: old}"),
        ("- {target: '$..list[0,2,0]', remove: true}", "{list: [n: 2], text: old}"),
        ("- {target: \"$['x-a']..*\", remove: true}", "{}"),
        ("- {target: \"$['x-a']\", copy: '$..list[?@.n == 2]'}", "{list: [n: 1, n: 2, n: 3], text: old, n: 2}"),
    ];
    for (actions, expected) in cases {
        assert_eq!(overlaid("1.1.0", actions).clean().root["x-a"].to_string(), yaml(expected).to_string(), "{actions}");
    }
}

#[test]
fn only_1_0_lets_an_update_change_a_values_kind() {
    let actions = "- {target: \"$['x-a']\", update: {text: [new]}}";
    assert_eq!(
        overlaid("1.0.0", actions).clean().root["x-a"]["text"],
        yaml("[new]")
    );
    assert_says(
        &overlaid("1.1.0", actions).errors(),
        &["overlay:3:4 cannot merge a list into a scalar at #/x-a/text"],
    );
}

#[test]
fn a_value_is_located_in_the_file_that_wrote_it() {
    let clean = overlaid(
        "1.1.0",
        "- {target: '$..list[0]', remove: true}\n- target: $..list\n  update:\n    n: 4",
    )
    .clean();
    assert_eq!(clean.place("x-a list 1 n"), "spec:7:7");
    assert_eq!(clean.place("x-a list 2 n"), "overlay:6:5");
}

#[test]
fn an_action_that_matches_nothing_is_reported() {
    let clean = overlaid(
        "1.0.0",
        "- {target: $..n, update: 0}\n- {target: $.gone, remove: true}",
    )
    .clean();
    assert_says(
        &clean.warnings,
        &["overlay:4:4 the overlay target `$.gone` matches nothing"],
    );
}

#[test]
fn a_malformed_overlay_is_an_error_with_its_place() {
    let long = format!("- {{target: $..list, update: {}}}\n", "x".repeat(6_400));
    let doubling = long + &"- {target: $..list, copy: $..list}\n".repeat(40);
    let cases = [
        ("2.0.0", "", "overlay:1:1 overlay version 2.0.0"),
        ("1.0.0", "", "overlay:2:1 an overlay needs a list"),
        (
            "1.0.0",
            "- {remove: true}",
            "overlay:3:4 the action needs a JSONPath",
        ),
        (
            "1.0.0",
            "- {target: $.x-a, remove: true}",
            "overlay:3:4 `$.x-a` is not a JSONPath",
        ),
        (
            "1.0.0",
            "- {target: $, updte: {}}",
            "overlay:3:15 an action has no `updte`",
        ),
        ("1.0.0", "- {target: $, remove: true}", "whole document"),
        ("1.1.0", "- {target: $, copy: $..n}", "matches 3"),
        (
            "1.1.0",
            "- {target: '$[?((((((((@))))))))]', remove: true}",
            "nests more than",
        ),
        (
            "1.1.0",
            "- {target: $, update: {x-billing-onyl: []}}",
            "overlay:3:24 unknown annotation",
        ),
        (
            "1.1.0",
            &doubling.replace("$..list", "\"$['x-a'].list\""),
            "overlay actions expand",
        ),
    ];
    for (version, actions, expected) in cases {
        assert_says(&overlaid(version, actions).errors(), &[expected]);
    }
}
