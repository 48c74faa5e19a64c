//! `diff OLD NEW`.

use billing_tests::root;
use billing_tests::scratch::{Ran, Scratch};

use crate::{BASE, NO_CHANGES, diff, edited};

fn compare(old: &str, new: &str, flags: &[&str]) -> Ran {
    let scratch = Scratch::new();
    scratch.write("Old spec.yaml", old);
    scratch.write("new.yaml", new);
    diff(&scratch, &[&["Old spec.yaml", "new.yaml"], flags].concat())
}

#[test]
fn a_break_fails_only_when_denied() {
    let new = edited(&[("plans.charge", "plans.bill")]);
    let allowed = compare(BASE, &new, &[]).exited_with(0);
    let denied = compare(BASE, &new, &["--deny-breaking"]).exited_with(1);
    assert_eq!(allowed.stdout, denied.stdout);
    assert!(
        denied
            .stderr
            .ends_with("error: 1 change is breaking or dangerous\n")
    );
}

#[test]
fn a_folder_is_read_with_its_overlay() {
    let scratch = Scratch::new();
    scratch.write("acme/openapi.yaml", BASE);
    scratch.write("acme/overlay.yaml", crate::revisions::RETRY_OVERLAY);
    let ran = diff(&scratch, &["acme/openapi.yaml", "acme"]).exited_with(0);
    assert!(
        ran.stdout.contains("`plans().create()`: now retried"),
        "{ran:?}"
    );
}

#[test]
fn no_provider_differs_from_itself() {
    for folder in std::fs::read_dir(root().join("specs")).unwrap() {
        let folder = folder.unwrap().path();
        if folder.is_dir() {
            let ran = diff(&Scratch::new(), &[folder.to_str().unwrap(); 2]);
            assert_eq!(ran.exited_with(0).stdout, NO_CHANGES);
        }
    }
}

#[test]
fn a_changed_envelope_is_dangerous() {
    let spec = |success: &str| {
        format!(
            "openapi: 3.0.3\ninfo: {{title: Acme, version: '1'}}\n\
             x-billing-envelope: {{data: data, success: {{status: [{success}]}}, failure: {{status: [error]}}}}\n\
             paths: {{/ping: {{get: {{responses: {{'204': {{description: Up}}}}}}}}}}"
        )
    };
    let ran = compare(&spec("ok"), &spec("done"), &["--deny-breaking"]).exited_with(1);
    let line = "- `Client`: envelope's sign of success is now `status=done`, was `status=ok`\n";
    assert!(
        ran.stdout.ends_with(&format!("dangerous (1)\n\n{line}")),
        "{ran:?}"
    );
}

#[test]
fn a_status_read_into_another_variant_is_dangerous() {
    let spec = |later: u16| {
        let reply = |name| {
            format!(
                "{{description: Done, content: {{application/json: {{schema: {{$ref: '#/components/schemas/{name}'}}}}}}}}"
            )
        };
        let replies = format!(
            "{{'200': {}, '{later}': {}}}",
            reply("Plan"),
            reply("Status")
        );
        edited(&[("{'204': {description: Done}}", &replies)])
    };
    let ran = compare(&spec(201), &spec(202), &[]).exited_with(0);
    let line = "reply with status 201 is now kept as `Unlisted`, was read as JSON into `Created`";
    assert!(ran.stdout.contains(line), "{ran:?}");
}

#[test]
fn a_header_that_moves_between_the_client_and_a_call_is_still_sent_by_that_call() {
    let header =
        "{name: x-version, in: header, required: true, schema: {type: string, enum: ['1']}}";
    let moved = edited(&[
        ("x-billing-headers: {x-version: {value: '1'}}", ""),
        (
            "- {name: skip,",
            &format!("- {header}\n        - {{name: skip,"),
        ),
    ]);
    let ran = compare(BASE, &moved, &[]).exited_with(0);
    let only_change = "(1)\n\n- `Client`: header `x-version` is now not sent, was `1`\n";
    assert_eq!(
        ran.stdout,
        format!("## API changes\n\n### Still compiles, but is dangerous {only_change}")
    );
}

#[test]
fn arguments_that_take_the_same_literal_are_dangerous_to_swap() {
    let spec = |required, other: &str| {
        let fields = format!("low: {{type: integer, format: int32}}\n        high: {other}");
        edited(&[
            ("[name, amount, fee]", required),
            ("note: {type: string}", &fields),
        ])
    };
    let union = "{oneOf: [{type: integer, format: int32}, {type: boolean}]}";
    for other in ["{type: integer, format: int64}", "{}", union] {
        let ran = compare(
            &spec("[low, high]", other),
            &spec("[high, low]", other),
            &[],
        );
        assert!(
            ran.stdout.contains("for `low` is accepted as `high`"),
            "{ran:?}"
        );
    }
}

#[test]
fn text_from_a_spec_stays_in_a_code_span() {
    let hostile = r#"{x-billing-name: ids, name: "a`\n# <b>[c](d)", in: query,"#;
    let ran = compare(BASE, &edited(&[("{name: ids, in: query,", hostile)]), &[]).exited_with(0);
    assert!(
        ran.stdout
            .contains(r"now query parameter `` a`\n# <b>[c](d) ``, was"),
        "{ran:?}"
    );
}

#[test]
fn a_dangling_reference_is_unusable_unless_allowed() {
    let new = edited(&[("schemas/Status", "schemas/Gone")]);
    let refused = compare(BASE, &new, &[]).exited_with(2);
    assert!(refused.stderr.contains("--> new.yaml:"), "{refused:?}");
    assert_eq!(refused.stdout, "");
    let allowed = compare(BASE, &new, &["--allow-unresolved"]).exited_with(0);
    assert!(
        allowed.stdout.contains("now `Option<serde_json::Value>`"),
        "{allowed:?}"
    );
    assert!(allowed.stderr.contains("schemas/Gone"), "{allowed:?}");
}

#[test]
fn unusable_arguments_are_named() {
    let scratch = Scratch::new();
    scratch.write("a.yaml", BASE);
    for (arguments, cause) in [
        (&["a.yaml"][..], "<NEW>"),
        (&["a.yaml", "b.yaml"], "--> b.yaml"),
        (&["a.yaml", "."], "has no `openapi.yaml`"),
        (
            &["a.yaml", "a.yaml", "--base", "main"],
            "cannot be used with",
        ),
        (&[], "diff OLD NEW"),
    ] {
        let ran = diff(&scratch, arguments).exited_with(2);
        assert!(ran.stderr.contains(cause), "{ran:?}");
    }
}
