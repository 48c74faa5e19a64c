//! `x-billing-rules`: annotations that are stated once, for every operation that a selector matches.

use std::collections::BTreeSet;

use openapiv3::OpenAPI;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::Operations;
use super::routes::Route;
use crate::diagnostic::Pointer;
use crate::lower::report::{Extensions, Report};
use crate::lower::schema::merge::Merged;
use crate::lower::schema::typer::Typer;
use crate::vocabulary::{Annotation, spelling};

const SELECTOR: &str = "match";

/// What a rule can give an operation.
const GIVEN: [Annotation; 3] = [Annotation::Paging, Annotation::Retry, Annotation::Envelope];

pub struct Rules(Vec<Rule>);

struct Rule {
    annotations: Extensions,
    at: Pointer,
    /// The places of the operations that it matches.
    matched: BTreeSet<Pointer>,
}

/// Every key that is given must hold, by any one of its values.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Selector {
    method: Option<AnyOf>,
    path: Option<AnyOf>,
    tag: Option<AnyOf>,
    operation: Option<AnyOf>,
    parameter: Option<AnyOf>,
    body: Option<AnyOf>,
    reply: Option<AnyOf>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected text or a list of texts")]
enum AnyOf {
    One(String),
    Several(Vec<String>),
}

impl Rules {
    pub fn lower<'a>(api: &'a OpenAPI, routes: &[&Route<'a>], typer: &mut Typer<'a>) -> Self {
        let root = Pointer::root();
        let written: Option<Vec<Extensions>> =
            (typer.report).annotation(&api.extensions, Annotation::Rules, &root);
        let mut rules = Vec::new();
        for (index, mut annotations) in written.into_iter().flatten().enumerate() {
            let at = root.join(Annotation::Rules).join(index);
            let Some(selector) = take_selector(&mut annotations, &at, &mut typer.report) else {
                continue;
            };
            let matched = (routes.iter()).filter(|route| selector.matches(api, route, typer));
            let matched: BTreeSet<_> = matched.map(|route| route.at.clone()).collect();
            if matched.is_empty() {
                (typer.report).warn(&at.join(SELECTOR), "this rule matches no operation");
            } else {
                selector.check_names(routes, &at.join(SELECTOR), &mut typer.report);
            }
            let rule = Rule {
                annotations,
                at,
                matched,
            };
            rule.check_reach(&rules, &mut typer.report);
            rules.push(rule);
        }
        Self(rules)
    }

    /// Where an operation's `key` is written: on itself, or else in the first rule that matches it.
    pub fn holder<'r>(&'r self, route: &Route<'r>, key: Annotation) -> (&'r Extensions, Pointer) {
        let own = &route.operation.extensions;
        match self.0.iter().find(|rule| rule.gives(key.name(), &route.at)) {
            Some(rule) if !own.contains_key(key.name()) => (&rule.annotations, rule.at.clone()),
            _ => (own, route.at.clone()),
        }
    }
}

impl Rule {
    fn gives(&self, key: &str, operation: &Pointer) -> bool {
        self.annotations.contains_key(key) && self.matched.contains(operation)
    }

    /// An exception that is written after the general rule would have no effect.
    fn check_reach(&self, earlier: &[Self], report: &mut Report) {
        for key in self.annotations.keys() {
            let is_taken = |operation| earlier.iter().any(|rule| rule.gives(key, operation));
            if !self.matched.is_empty() && self.matched.iter().all(is_taken) {
                let problem = "earlier rules give this to all that it matches: put it before them";
                report.warn(&self.at.join(key), problem);
            }
        }
    }
}

impl<'a> Operations<'a, '_> {
    /// An operation's annotation, which a rule may give, and the annotation's own place.
    pub fn annotation<T: DeserializeOwned>(
        &mut self,
        route: &Route<'a>,
        key: Annotation,
    ) -> Option<(T, Pointer)> {
        let (extensions, at) = self.rules.holder(route, key);
        let notes = self.typer.report.annotation(extensions, key, &at)?;
        Some((notes, at.join(key)))
    }
}

/// Also refuses whatever else the rule holds that it cannot give.
fn take_selector(rule: &mut Extensions, at: &Pointer, report: &mut Report) -> Option<Selector> {
    let (selector, given) = (rule.shift_remove(SELECTOR), GIVEN.map(Annotation::name));
    let listed = format!("`{}`", given.join("`, `"));
    if let Some(key) = rule.keys().find(|key| !given.contains(&key.as_str())) {
        let known = given.into_iter().chain([SELECTOR]);
        let hint = spelling::nearest_within(key, known, 3).map_or_else(
            || format!("it takes `{SELECTOR}`, {listed}"),
            |known| format!("did you mean `{known}`?"),
        );
        report.error(&at.join(key), format!("a rule cannot hold `{key}`: {hint}"));
        return None;
    }
    let Some(selector) = selector.filter(|_| !rule.is_empty()) else {
        report.error(
            at,
            format!("a rule needs `{SELECTOR}`, and one of {listed}"),
        );
        return None;
    };
    let bad = |error| report.malformed(SELECTOR, &selector, &at.join(SELECTOR), &error);
    Selector::deserialize(&selector).map_err(bad).ok()
}

impl Selector {
    /// Warns of a misspelt name in a list, which the others would hide by matching.
    pub fn check_names(&self, routes: &[&Route<'_>], at: &Pointer, report: &mut Report) {
        let operations = || routes.iter().map(|route| route.operation);
        let paths = routes.iter().map(|route| route.path);
        let tags = operations().flat_map(|operation| &operation.tags);
        let ids = operations().filter_map(|operation| operation.operation_id.as_deref());
        for (key, patterns, names) in [
            ("path", &self.path, Vec::from_iter(paths)),
            ("tag", &self.tag, Vec::from_iter(tags.map(String::as_str))),
            ("operation", &self.operation, Vec::from_iter(ids)),
        ] {
            let Some(AnyOf::Several(patterns)) = patterns else {
                continue;
            };
            for (index, pattern) in patterns.iter().enumerate() {
                if !names.iter().any(|name| fits(pattern, name)) {
                    let problem = format!("`{pattern}` matches no operation");
                    report.warn(&at.join(key).join(index), problem);
                }
            }
        }
    }

    pub fn matches<'a>(&self, api: &'a OpenAPI, route: &Route<'a>, typer: &mut Typer<'a>) -> bool {
        let (id, tags) = (&route.operation.operation_id, &route.operation.tags);
        holds(&self.method, |name| name.eq_ignore_ascii_case(route.method))
            && holds(&self.path, |pattern| fits(pattern, route.path))
            && holds(&self.tag, |pattern| {
                tags.iter().any(|tag| fits(pattern, tag))
            })
            && holds(&self.operation, |pattern| {
                id.iter().any(|id| fits(pattern, id))
            })
            && holds(&self.parameter, |name| route.has_parameter(api, name))
            && holds(&self.body, |path| {
                declares(route.body_schema(api, typer), path, typer)
            })
            && holds(&self.reply, |path| {
                declares(route.reply_schema(api, typer), path, typer)
            })
    }
}

fn holds(condition: &Option<AnyOf>, mut test: impl FnMut(&str) -> bool) -> bool {
    match condition {
        None => true,
        Some(AnyOf::One(value)) => test(value),
        Some(AnyOf::Several(values)) => values.iter().any(|value| test(value)),
    }
}

fn declares<'a>(schema: Option<Merged<'a>>, path: &str, typer: &mut Typer<'a>) -> bool {
    schema.is_some_and(|schema| matches!(typer.follow(&schema, path), Ok(Some(_))))
}

/// Whether `text` is `pattern`, in which `*` stands for any text.
fn fits(pattern: &str, text: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else {
        return pattern == text;
    };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    let inner = (text.strip_prefix(start)).and_then(|text| text.strip_suffix(end));
    let left = inner.and_then(|inner| {
        (middle.split('*')).try_fold(inner, |left, piece| Some(left.split_once(piece)?.1))
    });
    left.is_some()
}
