//! Paging is checked against the schemas, and rules reach the operations that they match.

use crate::{Output, document, generate};

/// One list, with these top-level members and these of its own.
fn list(top: &str, own: &str) -> Result<Output, String> {
    generate(document(&format!(
        "{top}
paths:
  /v1/plans:
    post:
      operationId: listPlans
      tags: [Plans]
      {own}
      parameters:
        - {{name: after, in: query, schema: {{type: string}}}}
        - {{name: page, in: query, schema: {{type: integer}}}}
        - {{name: all, in: query, schema: {{type: boolean}}}}
        - {{name: Request-Key, in: header, schema: {{type: string}}}}
      requestBody:
        content: {{application/json: {{schema: {{properties: {{paging: {{properties: {{cursor: {{type: string}}}}}}}}}}}}}}
      responses:
        200:
          description: d
          content:
            application/json:
              schema:
                properties:
                  plans: {{type: array, items: {{oneOf: [{{properties: {{a: {{}}}}}}, {{properties: {{code: {{type: string}}}}}}]}}}}
                  others: {{type: array, items: {{type: string}}}}
                  meta: {{properties: {{cursor: {{type: string}}, more: {{type: boolean}}}}}}
                  token: {{type: string, x-billing-aliases: [Token]}}
                  free: {{type: object}}"
    )))
}

fn paged(keys: &str) -> Result<Output, String> {
    list("", &format!("x-billing-paging: {{{keys}}}"))
}

fn ruled(rules: &str) -> Result<Output, String> {
    list(&format!("x-billing-rules: [{rules}]"), "")
}

#[test]
fn paging_that_does_not_fit_the_operation_is_refused() {
    #[rustfmt::skip]
    let table = [
        ("style: cursor, position: after", "needs `next`"),
        ("style: url, next: meta.cursor, position: after", "takes no `position`"),
        ("style: link, has-more: meta.more, is-last: meta.more", "not both"),
        ("style: cursor, position: aftre, next: meta.cursor", "did you mean `after`?"),
        ("style: cursor, position: all, next: meta.cursor", "takes neither text nor a number"),
        ("style: cursor, in: body, position: paging.cusror, next: meta.cursor", "the body has no `paging.cusror`: did you mean `paging.cursor`?"),
        ("style: cursor, position: after, next: mete.cursor", "did you mean `meta.cursor`?"),
        ("style: cursor, position: after, next: others.last", "did you mean `others.0.last`?"),
        ("style: cursor, position: after, next: meta", "must lead to text or a number"),
        ("style: last-item, position: after, next: id", "an item has no `id`"),
        ("style: link, has-more: meta.cursor", "must lead to a boolean"),
        ("style: link, next: meta.cursor", "an array of links"),
        ("style: link, item-id: id", "an item has no `id`"),
        ("style: link, with: {some: true}", "no query parameter `some`"),
        ("style: link, not-with: [before]", "no query parameter `before`"),
    ];
    for (keys, cause) in table {
        let error = paged(&format!("items: plans, {keys}")).expect_err(keys);
        assert!(error.contains(cause), "{keys}\n{error}");
    }
    let error = paged("style: link").unwrap_err();
    assert!(error.contains("which array: `plans`, `others`"), "{error}");
}

#[test]
fn path_may_lead_through_an_array_a_union_or_free_json() {
    for next in ["plans.0.code", "others.1", "free.any.thing"] {
        let keys = format!("style: cursor, items: plans, position: after, next: {next}");
        assert!(paged(&keys).unwrap().text().contains(next));
    }
}

#[test]
fn array_of_links_is_not_taken_for_the_items() {
    let output = paged("style: link, next: others").unwrap();
    assert!(output.text().contains(r#"items: "plans""#));
}

#[test]
fn alias_that_a_stream_would_miss_is_a_warning() {
    for (next, is_warned) in [("token", true), ("meta.cursor", false)] {
        let keys = format!("style: cursor, items: plans, position: after, next: {next}");
        let warnings = paged(&keys).unwrap().warnings;
        assert_eq!(warnings.contains("no alias"), is_warned, "{warnings}");
    }
}

#[test]
fn page_number_of_the_wrong_type_is_a_warning() {
    for (keys, cause) in [
        ("position: after", "`x-billing-value: integer`"),
        ("position: all", "`all` cannot hold one"),
        (
            "position: page, total-pages: meta.more",
            "must lead to a number",
        ),
    ] {
        let output = paged(&format!("style: page, items: plans, {keys}")).unwrap();
        assert!(output.warnings.contains(cause), "{}", output.warnings);
    }
}

#[test]
fn rule_applies_where_all_of_its_selector_holds() {
    for (selector, applies) in [
        ("", true),
        ("method: [get, POST], tag: Plans, operation: list*", true),
        ("path: /v*/p*s, parameter: after", true),
        ("body: paging.cursor, reply: meta.more", true),
        ("parameter: request-key", true),
        ("parameter: After", false),
        ("method: get, tag: Plans", false),
        ("path: /v1", false),
        ("path: /v1/plans*s", false),
        ("tag: Prices", false),
        ("operation: '*Price*'", false),
        ("parameter: before", false),
        ("body: cursor", false),
        ("reply: free.more", false),
    ] {
        let rule =
            format!("{{match: {{{selector}}}, x-billing-paging: {{style: link, items: plans}}}}");
        let output = ruled(&rule).unwrap();
        assert_eq!(output.text().contains("fn stream("), applies, "{selector}");
        let is_unused = output.warnings.contains("matches no operation");
        assert_eq!(is_unused, !applies, "{selector}");
    }
}

#[test]
fn own_annotation_wins_and_then_the_first_rule_that_gives_one() {
    let rules = "x-billing-rules:
  - {match: {}, x-billing-retry: {idempotency-key: first-key}}
  - {match: {}, x-billing-retry: {idempotency-key: second-key}, x-billing-paging: {style: link, items: plans}}";
    let text = list(rules, "").unwrap().text();
    assert!(text.contains("first-key") && !text.contains("second-key"));
    assert!(text.contains("fn stream("));
    let text = list(rules, "x-billing-retry: never").unwrap().text();
    assert!(!text.contains("first-key"));
    let text = list(rules, "x-billing-paging: none").unwrap().text();
    assert!(!text.contains("fn stream("));
}

#[test]
fn part_of_a_rule_that_has_no_effect_is_a_warning() {
    let general = "{match: {method: post}, x-billing-retry: safe}";
    let exception = "{match: {operation: [listPlans, lsitPrices]}, x-billing-retry: never}";
    assert!(!ruled(general).unwrap().warnings.contains("x-billing-rules"));
    let warnings = ruled(&format!("{general}, {exception}")).unwrap().warnings;
    for cause in ["put it before them", "`lsitPrices` matches no operation"] {
        assert!(warnings.contains(cause), "{warnings}");
    }
}

#[test]
fn rule_may_refuse_a_parameter_that_an_operation_lacks() {
    let rule =
        "{match: {}, x-billing-paging: {style: link, items: plans, not-with: [before, after]}}";
    assert!(
        ruled(rule)
            .unwrap()
            .text()
            .contains(r#"not_with: &["after"]"#)
    );
}

#[test]
fn bad_rule_is_refused_where_it_is_written() {
    #[rustfmt::skip]
    let table = [
        ("{x-billing-retry: safe}", "a rule needs `match`"),
        ("{match: {}}", "a rule needs `match`, and one of"),
        ("{match: {verb: get}, x-billing-retry: safe}", "unknown field `verb`"),
        ("{match: {}, x-billing-retyr: safe}", "did you mean `x-billing-retry`?"),
        ("{match: {}, x-billing-paging: {style: link, items: plans, not-with: [aftre]}}", "did you mean `after`?"),
        ("{match: {}, x-billing-retry: always}", "bad `x-billing-retry`"),
        ("{match: {}, x-billing-paging: {style: link, items: data}}", "for `POST /v1/plans`, the reply has no `data`"),
    ];
    for (rule, cause) in table {
        let error = ruled(rule).expect_err(rule);
        assert!(
            error.contains(cause) && error.contains("#/x-billing-rules/0"),
            "{error}"
        );
    }
}
