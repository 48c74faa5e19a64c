//! What `x-billing-webhooks` says is checked against the schemas, and against itself.

use billing_codegen::{GeneratedCrate, Spec};
use billing_tests::scratch::Scratch;

use crate::{Output, document, generate};

const SCHEMAS: &str = "components: {schemas: {
  Paid: {properties: {event_type: {type: string}, data: {$ref: '#/components/schemas/Payment'}}},
  Payment: {properties: {refunds: {type: array, items: {$ref: '#/components/schemas/Refund'}}}},
  Refund: {properties: {id: {type: string}, event.name: {type: string}}}}}";

fn event(schema: &str) -> String {
    let body = format!("{{schema: {{$ref: '#/components/schemas/{schema}'}}}}");
    format!("{{post: {{requestBody: {{content: {{application/json: {body}}}}}}}}}")
}

fn with_notes(notes: &str) -> Result<Output, String> {
    let paid = event("Paid");
    generate(document(&format!(
        "paths: {{}}\n{SCHEMAS}\nx-billing-webhooks: {{{notes}}}\nx-webhooks: {{paid: {paid}, repaid: {paid}}}"
    )))
}

#[test]
fn an_event_field_that_the_schemas_lack_is_one_warning() {
    assert_eq!(with_notes("event-field: event_type").unwrap().warnings, "");
    for (field, cause) in [
        (
            "event_typ",
            "has no `event_typ`: did you mean `event_type`?",
        ),
        ("data", "has an object at `data`"),
    ] {
        let warnings = with_notes(&format!("event-field: {field}"))
            .unwrap()
            .warnings;
        assert_eq!(
            warnings.matches("may always be read as `Unlisted`").count(),
            1,
            "{warnings}"
        );
        assert!(
            warnings.contains("`paid` and 1 more") && warnings.contains(cause),
            "{warnings}"
        );
    }
}

#[test]
fn a_member_with_a_dot_in_its_name_is_no_path() {
    let refund = event("Refund");
    let output = generate(document(&format!(
        "paths: {{}}\n{SCHEMAS}\nx-billing-webhooks: {{event-field: event.name}}\nx-webhooks: {{a: {refund}}}"
    )))
    .unwrap();
    assert!(output.text().contains(r#"&[&["event.name"]]"#));
    assert_eq!(output.warnings, "");
}

#[test]
fn an_overlay_declares_events_where_the_document_has_none() {
    let scratch = Scratch::new();
    let spec = scratch.write("spec", document(&format!("paths: {{}}\n{SCHEMAS}")));
    let update = format!(
        "{{x-billing-webhooks: {{event-field: event_type, records: {{payment: Payment}}}}, x-webhooks: {{paid: {}}}}}",
        event("Paid")
    );
    let overlay = format!(
        "overlay: 1.0.0\ninfo: {{title: t, version: v}}\nactions: [{{target: $, update: {update}}}]"
    );
    let spec = Spec::new("api", spec).overlay(scratch.write("overlay.yaml", overlay));
    let generated = GeneratedCrate::standalone(&spec).unwrap_or_else(|failure| panic!("{failure}"));
    let mut files = generated.files();
    let (_, module) = files
        .find(|(path, _)| *path == "src/api/webhooks.rs")
        .unwrap();
    assert!(module.contains("Paid(Box<types::Paid>)") && module.contains("pub fn payment("));
}

#[test]
fn what_could_never_work_is_refused() {
    let records = |records: &str| format!("event-field: event_type, records: {{{records}}}");
    let signature = |rest: &str| {
        format!("event-field: event_type, signature: {{header: h, encoding: hex, {rest}}}")
    };
    let timed = |rest: &str| {
        signature(&format!(
            "timestamp: {{format: unix-seconds, prefix: t=}}, {rest}"
        ))
    };
    #[rustfmt::skip]
    let table = [
        ("event-field: [a, b, c]".into(), "a path, or a list of two"),
        ("event-field: [a, b]".into(), "no delivery can be `paid`"),
        (records("payment: Paymen"), "did you mean `Payment`?"),
        (records("refund: Refund"), "no event holds a `Refund`"),
        (records("name: Payment"), "cannot name a method"),
        (records("Payment: Payment"), "cannot name a method"),
        (records("refund: {schema: Refund, events: [payd]}"), "there is no event `payd`"),
        (signature("message: '{body}', hash: md5"), "unknown variant `md5`"),
        (signature("message: '{body}', separator: ="), "that no signature can hold"),
        (signature("message: '{body}', timestamp: {format: unix-seconds}"), "one of `header`, `prefix` and `position`"),
        (signature("message: '{id}{body}', unsigned-headers: {ID: delivery-id}"), "is part of the signature"),
        (timed("separator: ',', message: '{body}'"), "`{timestamp}` must be in the message"),
        (timed("message: '{timestamp}{body}'"), "needs a `separator`"),
    ];
    for (notes, cause) in table {
        let error = with_notes(&notes).map(drop).expect_err(&notes);
        assert!(error.contains(cause), "{notes}\n{error}");
    }
}
