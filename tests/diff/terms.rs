//! Changes that no client enforces, and changes that leave the bytes as they are.

use billing_tests::scratch::Scratch;
use serde_json::Value;

use crate::{diff, edited};

type Edits<'a> = &'a [(&'a str, &'a str)];

/// Each line of the report from one edit of the base spec to another, after its class.
#[track_caller]
fn assert_reports(old: Edits<'_>, new: Edits<'_>, expected: &[&str]) {
    let scratch = Scratch::new();
    scratch.write("old.yaml", edited(old));
    scratch.write("new.yaml", edited(new));
    let ran = diff(
        &scratch,
        &["old.yaml", "new.yaml", "--deny-breaking", "--format=json"],
    );
    let report: Value = serde_json::from_str(&ran.stdout).expect(&ran.stderr);
    let line = |change: &Value| {
        let [class, subject, message] =
            ["class", "subject", "message"].map(|key| change[key].as_str().unwrap());
        format!("{class} {subject}: {message}")
    };
    let lines = Vec::from_iter(report["changes"].as_array().unwrap().iter().map(line));
    assert_eq!(lines, expected, "{new:?}");
    let fails = |line: &&str| line.starts_with("dangerous") || line.starts_with("breaking");
    ran.exited_with(expected.iter().any(fails).into());
}

/// The same, where `place` is replaced by each version.
#[track_caller]
fn assert_changes(place: &str, [old, new]: [&str; 2], expected: &[&str]) {
    assert_reports(&[(place, old)], &[(place, new)], expected);
}

const NOTE: &str = "note: {type: string}";
const IDS: &str = "{name: ids, in: query, schema: {type: array, items: {type: string}}}";
const DONE: &str = "{'204': {description: Done}}";
const ARGUMENTS: &str = "required: [name, amount, fee]";

#[track_caller]
fn assert_note(schemas: [&str; 2], expected: &[&str]) {
    let [old, new] = schemas.map(|schema| format!("note: {{{schema}}}"));
    assert_changes(NOTE, [&old, &new], expected);
}

#[test]
#[rustfmt::skip]
fn a_new_default_is_dangerous_where_a_caller_can_leave_the_value_out() {
    assert_note(["type: boolean, default: false", "type: boolean, default: true"], &["dangerous NewPlan.note: default is now `true`, was `false`"]);
    let parameter = |default| format!("{{name: ids, in: query, schema: {{type: integer, default: {default}}}}}");
    assert_changes(IDS, [&parameter(1), &parameter(2)], &["dangerous plans().list().ids(): default is now `2`, was `1`"]);
    assert_changes("maxLength: 40", ["default: a", "default: b"], &[]);
}

#[test]
#[rustfmt::skip]
fn a_rule_that_refuses_more_is_dangerous_and_one_that_refuses_less_is_not() {
    for (loose, tight, keyword, [less, more]) in [
        ("type: string", "type: string, pattern: '^[0-9]+$'", "pattern", ["none", "`^[0-9]+$`"]),
        ("type: string", "type: string, format: email", "format", ["none", "`email`"]),
        ("type: number, multipleOf: 0.01", "type: number, multipleOf: 0.1", "multipleOf", ["`0.01`", "`0.1`"]),
        ("type: number, enum: [1.5, 2.5]", "type: number, enum: [2.5, 1.5], not: {enum: [2.5]}", "not", ["none", r#"`{"enum":[2.5]}`"#]),
        ("type: number, enum: [1.5, 2.5, 3.5]", "type: number, enum: [1.5, 2.5]", "enum", ["`[1.5,2.5,3.5]`", "`[1.5,2.5]`"]),
        ("items: {}, uniqueItems: false", "items: {}, uniqueItems: true", "uniqueItems", ["none", "`true`"]),
        ("type: object", "type: object, required: [a]", "required", ["none", "`a`"]),
    ] {
        assert_note([loose, tight], &[&format!("dangerous NewPlan.note: `{keyword}` is now {more}, was {less}")]);
        assert_note([tight, loose], &[&format!("other NewPlan.note: `{keyword}` is now {less}, was {more}")]);
    }
}

#[test]
#[rustfmt::skip]
fn an_amount_that_loses_its_fraction_is_dangerous_though_its_type_stays() {
    let (number, integer) = ("type: number, x-money: major", "type: integer, x-money: major");
    assert_note([number, integer], &["dangerous NewPlan.note: `multipleOf` is now `1`, was none"]);
    assert_note([integer, number], &["other NewPlan.note: `multipleOf` is now none, was `1`"]);
    assert_note([&format!("{number}, multipleOf: 1"), integer], &[]);
    assert_note(["type: number, x-money: minor", "type: integer, x-money: minor"], &[]);
}

#[test]
#[rustfmt::skip]
fn a_moved_error_message_is_dangerous_where_it_tells_a_duplicate() {
    for (replies, class) in [("", "other"), (", replies: [{message: Paid already, means: duplicate}]", "dangerous")] {
        let [old, new] = ["a", "b"].map(|path| format!("code: [code], message: [{path}]{replies}"));
        assert_changes("code: [code]", [&old, &new], &[&format!("{class} Client: error message path is now `b`, was `a`")]);
    }
}

#[test]
#[rustfmt::skip]
fn a_choice_of_required_fields_is_dangerous_until_it_only_widens() {
    let with = |choice| format!("{ARGUMENTS}\n      {choice}");
    let one = with("oneOf: [required: [note], required: [payer]]");
    let shown = r#"`{"oneOf":[{"required":["note"]},{"required":["payer"]}]}`"#;
    assert_changes(ARGUMENTS, [ARGUMENTS, &one], &[&format!("dangerous NewPlan: choice is now {shown}, was none")]);
    assert_changes(ARGUMENTS, [&one, &with("oneOf: [{required: [payer], title: By payer}, required: [note]]")], &[]);
    assert_changes(ARGUMENTS, [&one, &one.replace("oneOf", "anyOf")], &[&format!("other NewPlan: choice is now {}, was {shown}", shown.replace("oneOf", "anyOf"))]);
}

#[test]
#[rustfmt::skip]
fn a_rule_is_found_inside_lists_unions_and_bodies_that_the_caller_writes() {
    assert_changes("items: {type: string}", ["items: {type: string}", "items: {type: string, pattern: a}"], &["dangerous plans().list().ids(): in `[]`, `pattern` is now `a`, was none"]);
    assert_changes("x-billing-name: token", ["x-billing-name: token", "x-billing-name: token, pattern: a"], &["dangerous Source::Token: `pattern` is now `a`, was none"]);
    let xml = ("content: {application/json: {schema: {$ref: '#/components/schemas/NewPlan'", "content: {application/xml: {schema: {$ref: '#/components/schemas/NewPlan'");
    let only = ("x-billing-errors:", "x-billing-only: [createPlan]\nx-billing-errors:");
    assert_reports(&[xml, only], &[xml, only, ("maxLength: 40", "maxLength: 20")], &["dangerous plans().create(body): in `name`, `maxLength` is now `20`, was `40`"]);
}

#[test]
#[rustfmt::skip]
fn a_rule_that_is_only_moved_or_that_binds_only_replies_is_no_change() {
    let named = ("    Period:", "    Note: {type: string, pattern: a, default: a}\n    Period:");
    assert_reports(&[named, (NOTE, "note: {type: string, pattern: a, default: a}")], &[named, (NOTE, "note: {allOf: [$ref: '#/components/schemas/Note']}")], &[]);
    assert_changes("x-billing-aliases: [plan_id]", ["pattern: a", "pattern: b"], &[]);
    assert_changes("minimum: 1", ["minimum: 1", "minimum: 0, exclusiveMinimum: true"], &[]);
}

#[test]
#[rustfmt::skip]
fn reply_headers_are_reported() {
    let with = |header: &str| format!("{{'204': {{description: Done, headers: {{{header}}}}}}}");
    let (required, optional) = (with("Location: {required: true, schema: {type: string}}"), with("Location: {schema: {type: string}}"));
    let line = |class, what| format!("{class} plans().charge(): header `Location` of a `204` reply is {what}");
    assert_changes(DONE, [&required, DONE], &[&line("dangerous", "removed")]);
    assert_changes(DONE, [&optional, DONE], &[&line("advisory", "removed")]);
    assert_changes(DONE, [&required, &optional], &[&line("dangerous", "now optional")]);
    assert_changes(DONE, [DONE, &optional], &[&line("other", "new")]);
    assert_changes(DONE, [&optional, &optional.replace("Location", "location")], &[]);
}

#[test]
#[rustfmt::skip]
fn deprecations_are_reported() {
    assert_reports(
        &[],
        &[("plans.charge", "plans.charge\n      deprecated: true"), ("{name: ids,", "{name: ids, deprecated: true,"), ("format: int64,", "format: int64, deprecated: true,")],
        &["other Plan.price: now deprecated", "other plans().charge(): now deprecated", "other plans().list().ids(): now deprecated"],
    );
}

#[test]
#[rustfmt::skip]
fn a_call_that_needs_another_scope_is_dangerous() {
    let call = |scopes| format!("plans.list\n      security: [{{Id: [{scopes}], Secret: []}}]");
    assert_changes("plans.list", [&call("read"), &call("read, admin")], &["dangerous plans().list(): scope list is now `admin`, `read`, was `read`"]);

    let renamed = |scopes| format!("plans.list\n      security: [{{ID: [{scopes}], Secret: []}}]");
    let (same, more) = (renamed("read"), renamed("read, admin"));
    let to = |call| [("{Id:", "{ID:"), (" Id:", " ID:"), ("[Id,", "[ID,"), ("plans.list", call)];
    assert_reports(&[("plans.list", &call("read"))], &to(&same), &[]);
    assert_reports(&[("plans.list", &call("read"))], &to(&more), &["dangerous plans().list(): scope list is now `admin`, `read`, was `read`"]);
}

#[test]
#[rustfmt::skip]
fn a_rule_on_positions_matches_or_an_enums_other_values_is_dangerous() {
    let (text, flag) = (r#"{"type":"string"}"#, r#"{"type":"boolean"}"#);
    assert_note([&format!("items: [{text}, {flag}]"), &format!("items: [{flag}, {text}]")], &[&format!("dangerous NewPlan.note: `items` is now `[{flag},{text}]`, was `[{text},{flag}]`")]);
    assert_note(["items: {}, contains: {const: a}, minContains: 0", "items: {}, contains: {const: a}"], &["dangerous NewPlan.note: `minContains` is now `1`, was `0`"]);

    let open = |rule| format!("anyOf: [{{type: string, enum: [a]}}, {{type: string, {rule}}}]");
    let shown = r#"`the listed values, or [{"maxLength":3,"type":"string"}]`"#;
    assert_note([&open(""), &open("maxLength: 3")], &[&format!("dangerous NewPlan.note: `enum` is now {shown}, was none")]);
    assert_note(["type: string, enum: [a]", &open("maxLength: 3")], &[&format!("other NewPlan.note: `enum` is now {shown}, was `the listed values only`")]);
}

#[test]
#[rustfmt::skip]
fn a_rule_that_refuses_nothing_more_is_no_change() {
    for (schema, rule) in [
        ("type: integer", "multipleOf: 1"),
        ("type: integer", "pattern: a"),
        ("type: object", "propertyNames: {type: string}"),
        ("type: object", "dependentRequired: {}"),
        ("items: {}", "unevaluatedItems: true"),
        ("items: {}, contains: {const: a}", "minContains: 1"),
    ] {
        assert_note([schema, &format!("{schema}, {rule}")], &[]);
    }
    assert_note(["type: string, not: {const: a}", "type: string, not: {enum: [a]}"], &[]);
}

#[test]
#[rustfmt::skip]
fn a_spelling_that_gives_the_same_bytes_is_no_change() {
    for (place, schema, settings) in [
        ("query", "{type: string}", "explode: false"),
        ("query", "{$ref: '#/components/schemas/Period'}", "style: pipeDelimited"),
        ("query", "{type: integer}", "allowReserved: true"),
        ("header", "{type: array, items: {type: string}}", "explode: true"),
    ] {
        let parameter = |settings| format!("{{name: ids, in: {place}, schema: {schema}, {settings}}}");
        assert_changes(IDS, [&parameter(""), &parameter(settings)], &[]);
    }
    assert_reports(&[], &[("x-secret", "X-Secret"), ("x-signature", "X-Signature")], &[]);
}

#[test]
#[rustfmt::skip]
fn a_path_that_moves_from_the_base_url_to_the_routes_is_only_advisory() {
    let in_base = [("test.acme.example", "test.acme.example/v1"), ("live.acme.example", "live.acme.example/v1")];
    let in_routes = [("  /plans:", "  /v1/plans:"), ("  /plans/{", "  /v1/plans/{")];
    let moved = |way| format!("advisory Client: `/v1` has moved from {way}, which matters if you set a base URL or make raw requests");
    let (out, back) = (moved("the base URL to the routes"), moved("the routes to the base URL"));
    assert_reports(&in_base, &in_routes, &[&out]);
    assert_reports(&in_routes, &in_base, &[&back]);

    let left_behind = "dangerous plans().charge(): route is now `PUT /plans/{plan_id}/charges/{charge_id}`, was `PUT /v1/plans/{plan_id}/charges/{charge_id}`";
    let pattern = "dangerous NewPlan.note: `pattern` is now `a`, was none";
    assert_reports(&in_base, &[in_routes[0], (NOTE, "note: {type: string, pattern: a}")], &[pattern, left_behind, &out]);
}

#[test]
fn a_condition_that_no_type_expresses_is_compared_in_whichever_file_it_stands() {
    let scratch = Scratch::new();
    for (version, needed) in [("old", "a"), ("new", "b")] {
        let note = format!("note: {{$ref: {version}-note.yaml}}");
        scratch.write(&format!("{version}.yaml"), edited(&[(NOTE, &note)]));
        let schema = format!("{{type: object, dependentRequired: {{c: [{needed}]}}}}");
        scratch.write(&format!("{version}-note.yaml"), schema);
    }
    let ran = diff(&scratch, &["old.yaml", "new.yaml"]).exited_with(0);
    let line = r#"`NewPlan.note`: `dependentRequired` is now `{"c":["b"]}`, was `{"c":["a"]}`"#;
    assert!(ran.stdout.contains(line), "{ran:?}");
}

#[test]
#[rustfmt::skip]
fn any_of_becoming_one_of_is_dangerous_only_if_arms_can_overlap() {
    let union = |keyword, other| format!("{keyword}: [{{properties: {{a: {{}}}}}}, {other}]");
    let line = "dangerous NewPlanNote: a value that fits two variants is now refused";
    for (other, expected) in [("{properties: {b: {}}}", &[line][..]), ("{type: string}", &[])] {
        assert_note([&union("anyOf", other), &union("oneOf", other)], expected);
    }
}

#[test]
#[rustfmt::skip]
fn a_key_that_raw_requests_lose_is_dangerous() {
    let line = "dangerous Client::request: key header is now none, was `x-key`";
    assert_reports(&[], &[("x-key}", "x-key, raw-requests: false}")], &[line]);
}
