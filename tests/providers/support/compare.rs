//! Field-by-field comparison of JSON before and after it passes through the typed client.

use billing_clients::jiff::Timestamp;
use billing_clients::rust_decimal::Decimal;
use serde_json::{Value, json};

use super::Provider;

/// Keys that are read under one spelling and written under another, beside camelCase.
const ALIASES: [(&str, &str); 5] = [
    ("authorisation_details", "authorization_details"),
    ("cutomer_details", "customer_details"),
    ("merchantVendorId", "vendor_id"),
    ("upi_details", "upi_data"),
    ("redirect_link", "redirect_url"),
];

/// How a request differs from what was meant. Only Cashfree's times may be respelt, into IST.
pub fn sent(provider: Provider, meant: &Value, sent: &Value) -> Vec<String> {
    Comparison::run(provider, false, meant, sent)
}

/// What reading a reply lost, changed or invented, beyond the tolerances of reading.
pub fn read(provider: Provider, reply: &Value, value: &Value) -> Vec<String> {
    Comparison::run(provider, true, reply, value)
}

struct Comparison {
    provider: Provider,
    is_reply: bool,
    differences: Vec<String>,
}

impl Comparison {
    fn run(provider: Provider, is_reply: bool, before: &Value, after: &Value) -> Vec<String> {
        let mut comparison = Self {
            provider,
            is_reply,
            differences: Vec::new(),
        };
        let root = if is_reply { "reply" } else { "request" };
        comparison.values(root, before, after);
        comparison.differences
    }

    fn values(&mut self, path: &str, before: &Value, after: &Value) {
        match (before, after) {
            (Value::Object(old), Value::Object(new)) => {
                let mut unseen: Vec<_> = new.keys().collect();
                for (key, value) in old {
                    let path = format!("{path}.{key}");
                    match new.iter().find(|(name, _)| self.is_same_key(key, name)) {
                        Some((name, kept)) => {
                            unseen.retain(|other| *other != name);
                            self.values(&path, value, kept);
                        }
                        None if self.is_reply && is_unset(value) => {}
                        None => self.differences.push(format!("{path} is lost")),
                    }
                }
                // A required member that may be null is written so when the reply left it out.
                unseen.retain(|key| !(self.is_reply && new[*key].is_null()));
                let invented = unseen.iter().map(|key| format!("{path}.{key} is invented"));
                self.differences.extend(invented);
            }
            (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
                for (index, (old, new)) in old.iter().zip(new).enumerate() {
                    self.values(&format!("{path}[{index}]"), old, new);
                }
            }
            _ if self.is_same(before, after) => {}
            _ => self
                .differences
                .push(format!("{path} was {before} and is {after}")),
        }
    }

    fn is_same_key(&self, before: &str, after: &str) -> bool {
        let is_camel_case = matches!(self.provider, Provider::Cashfree | Provider::Pinelabs)
            && before.contains(char::is_uppercase)
            && before.to_lowercase() == after.replace('_', "");
        before == after || self.is_reply && (is_camel_case || ALIASES.contains(&(before, after)))
    }

    fn is_same(&self, before: &Value, after: &Value) -> bool {
        let same_amount = decimal(before).is_some() && decimal(before) == decimal(after);
        let same_time = self.time(before).is_some() && self.time(before) == self.time(after);
        match (before, after) {
            _ if before == after => true,
            (Value::Number(_), Value::Number(_)) => same_amount,
            _ if !self.is_reply => same_time && self.provider == Provider::Cashfree,
            (Value::String(_), Value::String(_)) => same_time,
            (Value::String(_), Value::Number(_)) | (Value::Number(_), Value::String(_)) => {
                same_amount
            }
            (Value::String(text), Value::Bool(flag)) | (Value::Bool(flag), Value::String(text)) => {
                [flag.to_string(), u8::from(*flag).to_string()].contains(text)
            }
            (Value::String(_), Value::Array(list)) => {
                list.as_slice() == std::slice::from_ref(before)
            }
            (Value::Array(list), _) => list.is_empty() && *after == json!({}),
            _ => is_unset(before) && after.is_null(),
        }
    }

    /// Cashfree leaves out the offset of a time in IST, and at times the hour too.
    fn time(&self, value: &Value) -> Option<Timestamp> {
        let endings: &[_] = match self.provider {
            Provider::Cashfree => &["", "+05:30", "T00:00:00+05:30"],
            _ => &[""],
        };
        let text = value.as_str()?;
        endings
            .iter()
            .find_map(|ending| format!("{text}{ending}").parse().ok())
    }
}

fn is_unset(value: &Value) -> bool {
    value.is_null() || value == ""
}

fn decimal(value: &Value) -> Option<Decimal> {
    match value {
        Value::Number(number) => number.to_string().parse().ok(),
        _ => value.as_str()?.parse().ok(),
    }
}

#[test]
fn the_comparison_sees_lost_changed_and_invented_fields() {
    let reply = json!({"a": 0, "b": [{"amount": 19.99}], "at": "2027-01-01T10:00:00", "id": "007"});
    let value = json!({"b": [{"amount": 20}], "at": "2027-01-01T10:00:00Z", "id": "7", "c": 1});
    let mut differences = read(Provider::Cashfree, &reply, &value);
    differences.sort();
    assert_eq!(
        differences,
        [
            "reply.a is lost",
            r#"reply.at was "2027-01-01T10:00:00" and is "2027-01-01T10:00:00Z""#,
            "reply.b[0].amount was 19.99 and is 20",
            "reply.c is invented",
            r#"reply.id was "007" and is "7""#,
        ]
    );
}

#[test]
fn the_comparison_forgives_replies_what_it_does_not_forgive_requests() {
    let before = json!({"count": "5", "flag": "true", "note": ""});
    let after = json!({"count": 5, "flag": true});
    assert_eq!(read(Provider::Pabbly, &before, &after), [""; 0]);
    assert_eq!(sent(Provider::Pabbly, &before, &after).len(), 3);
}
