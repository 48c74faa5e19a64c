//! Kinds of spec change, each with what it does.

use self::Effect::{Advisory, Breaks, BreaksDangerously, Dangerous, Harmless, Nothing};

#[derive(Clone, Copy, Debug)]
pub enum Effect {
    /// The caller no longer compiles, at the line that holds this text.
    Breaks(&'static str),
    /// The same, and fixing the compiler's errors is not enough.
    BreaksDangerously(&'static str),
    Dangerous,
    Advisory,
    Harmless,
    Nothing,
}

impl Effect {
    pub fn broken_line(self) -> Option<&'static str> {
        match self {
            Breaks(line) | BreaksDangerously(line) => Some(line),
            Dangerous | Advisory | Harmless | Nothing => None,
        }
    }
}

/// A name, the effect, and the edits to `base.yaml`.
pub type Case = (
    &'static str,
    Effect,
    &'static [(&'static str, &'static str)],
);

const ARGUMENTS: &str = "[name, amount, fee]";
const NOTE: &str = "note: {type: string}";
const FEE: &str = "fee: {type: integer, x-money: minor, minimum: 1}";
const PRICE: &str = "price: {type: integer, format: int64, x-money: minor}";
const SAVED: &str = "- {type: boolean, x-billing-name: saved}";
const IDS: &str = "{name: ids, in: query,";
const ROUTE: &str = "/plans/{plan_id}/charges/{charge_id}";
const KEYED: &str = "{idempotency-key: x-key}";
const DONE: &str = "{'204': {description: Done}}";

#[rustfmt::skip]
pub const CASES: &[Case] = &[
    // Structs
    ("amounts_swapped", Dangerous, &[(ARGUMENTS, "[name, fee, amount]")]),
    ("unlike_arguments_swapped", Breaks("NewPlan::new"), &[(ARGUMENTS, "[amount, name, fee]")]),
    ("wire_name_changed", Dangerous, &[("amount: {type", "total: {x-billing-name: amount, type"), (ARGUMENTS, "[name, total, fee]")]),
    ("amounts_swapped_as_one_argument_goes", BreaksDangerously("NewPlan::new"), &[(ARGUMENTS, "[fee, amount]")]),
    ("request_field_now_required", Breaks("NewPlan::new"), &[(ARGUMENTS, "[name, amount, fee, note]")]),
    ("request_field_now_optional", Breaks("NewPlan::new"), &[(ARGUMENTS, "[name, amount]")]),
    ("request_field_now_nullable", Breaks("request.note"), &[(NOTE, "note: {type: string, nullable: true}")]),
    ("request_field_now_read_only", BreaksDangerously(".note("), &[(NOTE, "note: {type: string, readOnly: true}")]),
    ("optional_field_added", Harmless, &[(NOTE, "note: {type: string}\n        trial: {type: boolean}")]),
    ("field_removed", Breaks(".note("), &[(NOTE, "")]),
    ("field_renamed", Breaks(".note("), &[(NOTE, "note: {type: string, x-billing-name: memo}")]),
    ("field_type_changed", Breaks(".note("), &[(NOTE, "note: {type: integer}")]),
    ("undeclared_members_kept", Harmless, &[("required: [id]", "required: [id]\n      additionalProperties: {type: string}")]),
    ("reply_field_now_required", BreaksDangerously("plan.price"), &[("required: [id]", "required: [id, price]")]),
    ("reply_field_now_optional", Breaks("plan.id"), &[("required: [id]", "")]),
    ("required_reply_field_added", Dangerous, &[("required: [id]", "required: [id, rank]"), ("price: {", "rank: {type: integer}\n        price: {")]),
    ("alias_dropped", Dangerous, &[(", x-billing-aliases: [plan_id]", "")]),
    ("type_renamed_and_amounts_swapped", BreaksDangerously("NewPlan::new"), &[("    NewPlan:", "    Draft:"), ("schemas/NewPlan", "schemas/Draft"), (ARGUMENTS, "[name, fee, amount]")]),
    ("type_no_longer_sent", Breaks("NewPlan::new"), &[("schemas/NewPlan", "schemas/Period"), (DONE, "{'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/NewPlan'}}}}}")]),
    // Values
    ("money_unit_changed", BreaksDangerously("plan.price"), &[(PRICE, "price: {type: number, x-money: major}")]),
    ("amount_now_quoted", Dangerous, &[("amount: {type: integer", "amount: {type: string")]),
    ("time_format_changed", Dangerous, &[("unix-seconds", "unix-millis")]),
    ("no_longer_sensitive", Dangerous, &[(", x-billing-sensitive: true", "")]),
    ("now_sensitive", Harmless, &[(NOTE, "note: {type: string, format: password}")]),
    ("limit_tightened", Dangerous, &[("maxLength: 40", "maxLength: 20")]),
    ("limit_now_exclusive", Dangerous, &[("minimum: 1", "minimum: 1, exclusiveMinimum: true")]),
    ("limit_loosened", Harmless, &[(FEE, "fee: {type: integer, x-money: minor, minimum: 0}")]),
    ("limit_on_entries_added", Dangerous, &[("items: {type: string}", "items: {type: string, maxLength: 9}")]),
    // Enums and unions
    ("reply_enum_value_added", Advisory, &[("[active, ended]", "[active, paused, ended]")]),
    ("request_enum_value_added", Harmless, &[("[weekly, monthly]", "[daily, weekly, monthly]")]),
    ("enum_value_removed", Breaks("Status::Ended"), &[("[active, ended]", "[active, over]")]),
    ("enum_value_respelt", Dangerous, &[("[weekly, monthly]", "[WEEKLY, monthly]")]),
    ("enum_now_text", Breaks("Period::Weekly"), &[(", enum: [weekly, monthly]", "")]),
    ("arm_added", Harmless, &[(SAVED, "- {type: boolean, x-billing-name: saved}\n        - {type: integer, x-billing-name: slot}")]),
    ("arm_renamed", Breaks("Source::Saved"), &[("x-billing-name: saved", "x-billing-name: stored")]),
    ("arm_of_a_taken_type_added", Breaks(".source("), &[(SAVED, "- {type: boolean, x-billing-name: saved}\n        - {type: string, maxLength: 4, x-billing-name: pin}")]),
    // Calls
    ("call_added", Harmless, &[("paths:", "paths:\n  /ping: {get: {x-billing-name: health.ping, responses: {'204': {description: Up}}}}")]),
    ("call_renamed", Breaks("plans().charge"), &[("plans.charge", "plans.bill")]),
    ("call_replaced", Breaks("plans().charge"), &[("plans.charge", "plans.bill"), ("    put:", "    patch:")]),
    ("route_changed", Dangerous, &[("  /plans:", "  /v2/plans:")]),
    ("method_changed", Dangerous, &[("    put:", "    patch:")]),
    ("path_arguments_swapped", Dangerous, &[(ROUTE, "/plans/{charge_id}/charges/{plan_id}")]),
    ("path_argument_renamed", Harmless, &[("{charge_id}", "{id}"), ("name: charge_id", "name: id")]),
    ("write_now_retried", Dangerous, &[("x-billing-retry: never", "x-billing-retry: safe")]),
    ("write_now_keyed", Dangerous, &[("x-billing-retry: never", "x-billing-retry: {idempotency-key: x-key}")]),
    ("write_retried_without_its_key", BreaksDangerously("idempotency_key"), &[(KEYED, "safe")]),
    ("write_no_longer_retried", Breaks("idempotency_key"), &[(KEYED, "never")]),
    ("parameter_added", Harmless, &[(IDS, "{name: q, in: query, schema: {type: string}}\n        - {name: ids, in: query,")]),
    ("parameter_now_required", Breaks("plans().list"), &[(IDS, "{name: ids, required: true, in: query,")]),
    ("parameter_moved", Dangerous, &[(IDS, "{name: ids, in: header,")]),
    ("parameter_style_changed", Dangerous, &[(IDS, "{name: ids, explode: false, in: query,")]),
    ("body_now_optional", Breaks("plans().create"), &[("        required: true\n", "")]),
    ("body_now_a_form", Dangerous, &[("        content: {application/json", "        content: {application/x-www-form-urlencoded")]),
    ("output_added", Breaks("let () ="), &[(DONE, "{'200': {description: Done, content: {text/plain: {schema: {type: string}}}}}")]),
    ("error_body_declared", Harmless, &[(DONE, "{'204': {description: Done}, '400': {description: Bad, content: {application/json: {schema: {properties: {code: {type: string}}}}}}}")]),
    ("call_now_anonymous", Dangerous, &[("x-billing-name: plans.list", "x-billing-name: plans.list\n      security: []")]),
    ("call_has_its_own_server", Dangerous, &[("x-billing-name: plans.list", "x-billing-name: plans.list\n      servers: [{url: 'https://read.acme.example'}]")]),
    ("paging_changed", Dangerous, &[("style: offset", "style: page")]),
    ("paging_now_by_last_item", Dangerous, &[("style: offset", "style: last-item, next: id, not-with: [ids]")]),
    ("paging_removed", Breaks(".stream()"), &[("x-billing-paging: {style: offset, position: skip, size: count}", "")]),
    // The client
    ("base_url_changed", Dangerous, &[("test.acme", "live2.acme")]),
    ("environment_added", Harmless, &[("servers:", "servers:\n  - {url: 'https://dev.acme.example', x-billing-environment: dev}")]),
    ("environment_renamed", Breaks("Environment::Sandbox"), &[("[sandbox, uat]", "[uat, sandbox]")]),
    ("environment_spelling_dropped", Dangerous, &[("[sandbox, uat]", "sandbox")]),
    ("sandbox_removed", BreaksDangerously("Environment::Sandbox"), &[("- {url: 'https://test.acme.example', x-billing-environment: [sandbox, uat]}", "")]),
    ("auth_header_changed", Dangerous, &[("name: x-secret", "name: x-token")]),
    ("key_now_a_bearer_token", Dangerous, &[("{type: apiKey, in: header, name: x-secret}", "{type: http, scheme: bearer}")]),
    ("credentials_swapped", Dangerous, &[("[Id, Secret], arguments: [id, secret]", "[Secret, Id], arguments: [secret, id]")]),
    ("credentials_renamed", Breaks("Credentials::merchant"), &[("merchant:", "shop:")]),
    ("version_header_changed", Dangerous, &[("{value: '1'}", "{value: '2'}")]),
    ("throttle_code_added", Dangerous, &[("[SLOW]", "[SLOW, BUSY]")]),
    // Webhooks and signatures
    ("event_added", Advisory, &[("x-webhooks:", "x-webhooks:\n  failed: {post: {responses: {'200': {description: Taken}}, requestBody: {content: {application/json: {schema: {type: object}}}}}}")]),
    ("event_replaced", Breaks("Event::Paid"), &[("  paid:", "  settled:")]),
    ("event_field_changed", Dangerous, &[("event-field: event", "event-field: type")]),
    ("webhook_encoding_changed", Dangerous, &[("encoding: hex", "encoding: base64")]),
    ("webhooks_no_longer_signed", BreaksDangerously("Verifier"), &[("signature: {header: x-signature, message: '{body}', encoding: hex}", "")]),
    ("signed_arguments_swapped", Dangerous, &[("{payment_id}|{order_id}", "{order_id}|{payment_id}")]),
    ("signed_argument_added", BreaksDangerously("verify_checkout"), &[("{payment_id}|{order_id}", "{payment_id}|{order_id}|{total}")]),
    // No change to the API
    ("docs_changed", Nothing, &[("title: Acme", "title: Acme Billing"), (NOTE, "note: {type: string, description: Any text., example: hi}"), ("createPlan", "makePlan")]),
    ("enum_reordered", Nothing, &[("[active, ended]", "[ended, active]")]),
    ("limit_on_a_reply_added", Nothing, &[("format: int64,", "format: int64, maximum: 9,")]),
];
