//! Whether what the errors and envelope annotations name is in the document.
//!
//! A miss is only a warning, since documents often describe their errors in part.

use std::collections::BTreeMap;

use openapiv3::OpenAPI;
use serde_json::Value;

use crate::diagnostic::Pointer;
use crate::lower::operation::routes::Route;
use crate::lower::operation::rules::Rules;
use crate::lower::report::{Extensions, Report};
use crate::lower::schema::merge::Merged;
use crate::lower::schema::typer::Typer;
use crate::model::{ErrorFormat, Resource};
use crate::vocabulary::{Annotation, spelling};

/// The whole bodies of the replies to some operations.
#[derive(Default)]
struct Replies<'a> {
    successes: Vec<Merged<'a>>,
    errors: Vec<Merged<'a>>,
}

impl<'a> Replies<'a> {
    fn add(&mut self, route: &Route<'a>, api: &'a OpenAPI, typer: &mut Typer<'a>) {
        self.successes.extend(route.reply_schema(api, typer));
        self.errors.extend(route.error_schemas(api, typer));
    }

    /// Where a failure may be told. Nowhere that can be checked, if no error is described.
    fn failures(&self, has_envelope: bool) -> Vec<Merged<'a>> {
        let wrappers = (self.successes.iter()).filter(|_| has_envelope && !self.errors.is_empty());
        self.errors.iter().chain(wrappers).cloned().collect()
    }
}

pub fn check<'a>(api: &'a OpenAPI, routes: &[&Route<'a>], rules: &Rules, typer: &mut Typer<'a>) {
    let written = |holder: &Extensions, key: Annotation| holder.get(key.name()).cloned();
    let errors = written(&api.extensions, Annotation::Errors);
    let envelope = written(&api.extensions, Annotation::Envelope);

    let (mut all, mut own_envelopes) = (Replies::default(), BTreeMap::new());
    for route in routes {
        if errors.is_some() || envelope.is_some() {
            all.add(route, api, typer);
        }
        let (holder, at) = rules.holder(route, Annotation::Envelope);
        if let Some(own) = written(holder, Annotation::Envelope) {
            let (_, replies) = own_envelopes.entry(at).or_insert((own, Replies::default()));
            replies.add(route, api, typer);
        }
    }
    if let Some(errors) = errors {
        let has_envelope = envelope.is_some() || !own_envelopes.is_empty();
        check_errors(&errors, &all.failures(has_envelope), typer);
    }
    let shared = envelope.map(|envelope| (Pointer::root(), (envelope, all)));
    for (at, (envelope, replies)) in own_envelopes.into_iter().chain(shared) {
        check_envelope(&envelope, &at.join(Annotation::Envelope), &replies, typer);
    }
}

fn check_errors<'a>(notes: &Value, bodies: &[Merged<'a>], typer: &mut Typer<'a>) {
    let at = Pointer::root().join(Annotation::Errors);
    for key in ["code", "message", "request-id"] {
        for (index, path) in items(&notes[key]) {
            let (path, at) = (path.as_str().unwrap_or_default(), at.join(key).join(index));
            check_path("an error's body", bodies, path, &at, typer);
        }
    }
    for (index, reply) in items(&notes["replies"]) {
        for path in keys(&reply["members"]) {
            let at = at.join("replies").join(index).join("members").join(path);
            check_path("an error's body", bodies, path, &at, typer);
        }
    }
}

fn check_envelope<'a>(notes: &Value, at: &Pointer, replies: &Replies<'a>, typer: &mut Typer<'a>) {
    // One wrapper serves both, so a member that either kind of reply has is no slip.
    let (successes, all) = (&replies.successes, &replies.failures(true));
    let known = if all.is_empty() { successes } else { all };
    for (key, bodies) in [("success", known), ("failure", all)] {
        for path in keys(&notes[key]) {
            check_path("the reply", bodies, path, &at.join(key).join(path), typer);
        }
    }

    let Some(data) = notes["data"].as_str() else {
        return;
    };
    let mut members = (successes.iter()).flat_map(|body| body.keywords.properties.keys().copied());
    if successes.is_empty() || members.clone().any(|member| member == data) {
        return;
    }
    let hint = spelling::nearest_within(data, &mut members, data.len().div_ceil(4));
    let hint = hint.map(|member| format!(": did you mean `{member}`?"));
    let problem = format!("the reply has no top-level `{data}`, so calls return `()`");
    (typer.report).warn(&at.join("data"), problem + &hint.unwrap_or_default());
}

fn check_path<'a>(
    subject: &str,
    bodies: &[Merged<'a>],
    path: &str,
    at: &Pointer,
    typer: &mut Typer<'a>,
) {
    if let Err(problem) = typer.check_scalar(bodies, path) {
        typer.report.warn(at, format!("{subject} {problem}"));
    }
}

/// Warns of a known reply that is meant for a call which does not exist.
pub fn check_operations(errors: &ErrorFormat, resources: &[Resource], report: &mut Report) {
    let calls = resources.iter().flat_map(|resource| {
        let operations = resource.operations.iter();
        operations.map(|operation| format!("{}.{}", resource.name, operation.name))
    });
    let calls = Vec::from_iter(calls);
    let at = Pointer::root().join(Annotation::Errors).join("replies");
    for (index, reply) in errors.replies.iter().enumerate() {
        for name in reply.operations.iter().filter(|name| !calls.contains(name)) {
            let hint = spelling::nearest_within(name, calls.iter().map(String::as_str), 3);
            let hint = hint.map(|call| format!(": did you mean `{call}`?"));
            let problem = format!("no call is `{name}`") + &hint.unwrap_or_default();
            report.warn(&at.join(index).join("operations"), problem);
        }
    }
}

fn items(list: &Value) -> impl Iterator<Item = (usize, &Value)> {
    list.as_array().into_iter().flatten().enumerate()
}

fn keys(map: &Value) -> impl Iterator<Item = &String> {
    map.as_object().into_iter().flat_map(|map| map.keys())
}
