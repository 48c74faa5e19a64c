//! Method names that do not repeat their resource: `cancel`, not `cancel_subscription`.

use crate::lower::names;
use crate::vocabulary::spelling::same_word;

/// Words that belong to the verb after them.
const ADVERBS: [&str; 2] = ["batch", "bulk"];

/// `id` without the resource's name, where that leads it or is its verb's object.
///
/// Further on, the name is part of another: `create_plan_add_on` does not create a plan.
pub fn without_resource(id: &str, resource: &str) -> Option<String> {
    let id = names::snake(id);
    let words: Vec<_> = id.split('_').collect();
    let length = resource.split('_').count();
    let verb = if ADVERBS.contains(words.first()?) {
        2
    } else {
        1
    };
    let start = [0, verb].into_iter().find(|&start| {
        let phrase = words.get(start..start + length);
        phrase.is_some_and(|phrase| is_same_noun(&phrase.join("_"), resource))
    })?;
    let rest = [&words[..start], &words[start + length..]].concat();
    (!rest.is_empty()).then(|| rest.join("_"))
}

/// What REST's conventions call this route, whose `segments` may start with the resource's own.
pub fn of_route(method: &str, segments: &[&str], resource: &str) -> String {
    let is_parameter = |segment: &str| segment.starts_with('{');
    let own = segments
        .iter()
        .position(|segment| is_same_noun(&names::snake(segment), resource));
    let inner = segments[own.map_or(0, |own| own + 1)..].iter();
    let mut nouns: Vec<_> = inner
        .filter(|s| !is_parameter(s))
        .map(|s| names::snake(s))
        .collect();

    let last = segments.last().copied().unwrap_or_default();
    let is_one = is_parameter(last);
    let is_collection = !is_one && (nouns.is_empty() || is_plural(last));
    let verb = match method {
        "GET" if is_collection => "list",
        "POST" if is_collection => "create",
        "POST" if !is_one => "",
        "POST" | "PUT" | "PATCH" => "update",
        other => other,
    };
    let kept_plural = usize::from(is_collection && verb != "create");
    for noun in nouns.iter_mut().rev().skip(kept_plural) {
        *noun = singular(noun);
    }
    names::snake(&format!("{verb} {}", nouns.join(" ")))
}

/// Whether an id only spells out its route, as `PostCustomersCustomer` does.
pub fn repeats_route(id: &str, method: &str, segments: &[&str]) -> bool {
    same_word(id, &[method, &segments.concat()].concat())
}

/// What a method's inline types start with: `CancelSubscription` for `subscriptions.cancel`.
pub fn type_prefix(resource: &str, method: &str) -> String {
    let (verb, rest) = method.split_once('_').unwrap_or((method, ""));
    let noun = if method == "list" {
        resource.to_owned()
    } else {
        singular(resource)
    };
    names::pascal(&format!("{verb} {noun} {rest}"))
}

fn is_same_noun(a: &str, b: &str) -> bool {
    singular(a) == singular(b)
}

fn is_plural(noun: &str) -> bool {
    noun.len() > 2
        && noun.ends_with('s')
        && !["ss", "us", "is"].iter().any(|end| noun.ends_with(end))
}

/// Regular English plurals only: another is left as it is, or loses its `s`.
fn singular(noun: &str) -> String {
    if !is_plural(noun) {
        noun.to_owned()
    } else if let Some(stem) = noun.strip_suffix("ies") {
        format!("{stem}y")
    } else if ["sses", "tuses", "xes", "ches", "shes"]
        .iter()
        .any(|end| noun.ends_with(end))
    {
        noun[..noun.len() - 2].to_owned()
    } else {
        noun[..noun.len() - 1].to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_resource_is_dropped_only_where_the_rest_keeps_its_meaning() {
        let table = [
            ("cancelSubscription", "subscriptions", Some("cancel")),
            ("subscriptions.cancel", "subscriptions", Some("cancel")),
            ("list-gift-cards", "gift_card", Some("list")),
            ("BulkCreateAddresses", "addresses", Some("bulk_create")),
            ("getOrderStatus", "order_statuses", Some("get")),
            ("GetPaymentRefund", "payments", Some("get_refund")),
            ("create_plan_add_on", "add_on", None),
            ("plans", "plans", None),
        ];
        for (id, resource, short) in table {
            assert_eq!(without_resource(id, resource).as_deref(), short, "{id}");
        }
    }

    #[test]
    fn a_route_is_named_by_its_method_and_its_end() {
        let table = [
            ("GET", "customers", "list"),
            ("POST", "customers", "create"),
            ("GET", "customers/{id}", "get"),
            ("POST", "customers/{id}", "update"),
            ("DELETE", "customers/{id}", "delete"),
            ("POST", "customers/{id}/resume", "resume"),
            ("GET", "customers/{id}/status", "get_status"),
            ("GET", "customers/{id}/tax_ids", "list_tax_ids"),
            ("POST", "customers/{id}/addresses", "create_address"),
            ("DELETE", "customers/{id}/addresses", "delete_addresses"),
            (
                "DELETE",
                "customers/{id}/addresses/{address}",
                "delete_address",
            ),
        ];
        for (method, path, name) in table {
            let segments: Vec<_> = path.split('/').collect();
            assert_eq!(of_route(method, &segments, "customers"), name);
        }
    }
}
