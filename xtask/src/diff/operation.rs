//! Calls: which exist, where they go, and when they are sent again.

use super::markdown::{code, list};
use super::pairs::Pairs;
use super::protocol::environment_pairs;
use super::{Class, Comparison};
use crate::model::{Api, Environment, IdempotencyKey, Operation, OwnServer, Resource, Retry, Type};

/// An operation, with the way callers reach it.
pub struct Call<'a> {
    pub path: String,
    pub operation: &'a Operation,
}

pub fn calls(resources: &[Resource]) -> Vec<Call<'_>> {
    let mut calls = Vec::new();
    for resource in resources {
        calls.extend(resource.operations.iter().map(|operation| Call {
            path: format!("{}().{}()", resource.name, operation.name),
            operation,
        }));
    }
    calls
}

pub fn call_pairs<'l, 'a>(old: &'l [Call<'a>], new: &'l [Call<'a>]) -> Pairs<'l, Call<'a>> {
    Pairs::of(old, new)
        .by(|call| &call.path)
        .by_some(|call| call.operation.operation_id.as_ref())
        .by(|call| target(call.operation))
}

impl Comparison<'_> {
    pub(super) fn resources(&mut self, old: &[Resource], new: &[Resource]) {
        for (old, new) in Pairs::of(old, new).by(|resource| &resource.name).kept {
            let Resource {
                name,
                type_name,
                docs: _,
                operations: _,
            } = old;
            let subject = format!("resources::{name}::{type_name}");
            self.renamed(&subject, type_name, &new.type_name);
        }

        // A key that comes or goes is reported with its calls.
        if self.old.key_headers() == self.new.key_headers() {
            let headers = [self.old, self.new].map(Api::idempotency_header);
            let class = Class::dangerous_if(headers[0].is_some());
            self.aspect(class, "Client::request", "key header", headers.map(list));
        }

        let (old, new) = (calls(old), calls(new));
        let pairs = call_pairs(&old, &new);
        for call in pairs.removed {
            self.note(Class::Breaking, &call.path, "removed");
        }
        for Call { path, operation } in pairs.added {
            let text = format!(
                "new call to {}, {}",
                route(operation),
                retry(&operation.retry)
            );
            self.note(Class::Other, path, text);
        }
        for (old, new) in pairs.kept {
            self.operation(old, new);
        }
    }

    fn operation(&mut self, old_call: &Call<'_>, new_call: &Call<'_>) {
        let (subject, old, new) = (&old_call.path, old_call.operation, new_call.operation);
        let Operation {
            name: _, // In the call's path.
            type_name,
            operation_id: _,
            docs: _,
            method: _, // In its target, as the route is.
            route: _,
            servers,
            access,
            headers,
            parameters: _, // In its request, as the body is.
            body: _,
            output,
            returns,
            accept,
            reply_choice,
            example: _,
            errors,
            retry: _,
            envelope,
            paging,
        } = old;
        self.renamed(subject, subject, &new_call.path);
        if *subject == new_call.path {
            let names = [type_name, &new.type_name].map(code);
            self.aspect(Class::Breaking, subject, "call type", names);
        }
        if target(old) != target(new) {
            self.aspect(Class::Dangerous, subject, "route", [old, new].map(route));
        }
        self.servers(subject, servers, &new.servers);
        self.access(subject, access, &new.access);
        self.own_headers(subject, headers, &new.headers);
        self.retry(subject, old, new);
        self.request(subject, old, new);

        let keeps_output = self.output(subject, output.as_ref(), new.output.as_ref());
        self.returns(subject, returns, &new.returns, keeps_output);
        let media =
            [accept, &new.accept].map(|it| code(it.as_deref().unwrap_or("application/json")));
        // Beside a new output, the header only follows from it.
        let class = if keeps_output {
            Class::Dangerous
        } else {
            Class::Other
        };
        self.aspect(class, subject, "`Accept` header", media);
        let choices = [reply_choice, &new.reply_choice].map(|choice| {
            let choice = choice.as_ref()?;
            Some((
                choice.method.as_str(),
                choice.media_types.iter().map(code).collect(),
            ))
        });
        self.choice(subject, choices);
        self.error_bodies(subject, errors, &new.errors);
        if envelope.is_some() || new.envelope.is_some() {
            let old = envelope.as_ref().or(self.old.envelope.as_ref());
            let new = new.envelope.as_ref().or(self.new.envelope.as_ref());
            self.envelope(subject, old, new);
        }
        self.paging(subject, paging.as_ref(), new.paging.as_ref());
    }

    /// Compares an operation's own base URLs, which are in the order of the environments.
    fn servers(&mut self, subject: &str, old: &[OwnServer], new: &[OwnServer]) {
        if old.is_empty() && new.is_empty() {
            return;
        }
        let url = |api: &Api, own: &[OwnServer], environment: &Environment| {
            let index = api.environments.iter().position(|it| it == environment);
            let own = index.and_then(|index| own.get(index));
            code(own.map_or(environment.url.clone(), OwnServer::to_string))
        };
        let kept = environment_pairs(&self.old.environments, &self.new.environments).kept;
        if kept.is_empty() {
            self.aspect(
                Class::Dangerous,
                subject,
                "own base URL",
                [old, new].map(list),
            );
        }
        for (was, is) in kept {
            let urls = [url(self.old, old, was), url(self.new, new, is)];
            self.aspect(Class::Dangerous, subject, "base URL", urls);
        }
    }

    fn retry(&mut self, subject: &str, old: &Operation, new: &Operation) {
        let (class, risk) = match (&old.retry, &new.retry) {
            (Retry::Read | Retry::Safe, Retry::Read | Retry::Safe) => return,
            (old, new) if old == new => return,
            (old, new) if is_same_header(old.key_header(), new.key_header()) => return,
            (_, Retry::Never) | (Retry::Read | Retry::Safe, Retry::Keyed(_)) => (Class::Other, ""),
            (_, Retry::Read | Retry::Safe) => (Class::Dangerous, ", so it may be applied twice"),
            (_, Retry::Keyed(_)) => (Class::Dangerous, ", so the provider must honour that key"),
        };
        let mut text = format!("now {}{risk}", retry(&new.retry));
        if let Retry::Keyed(key) = &old.retry {
            text += &format!("; had a key in {}", key_place(key));
        }
        self.note(class, subject, text);
        if matches!(old.retry, Retry::Keyed(_)) && !has_key_setter(new) {
            self.note(Class::Breaking, subject, "loses `idempotency_key`");
        }
    }
}

/// A header that is no longer declared as the key may remain as a parameter of the same name.
fn has_key_setter(operation: &Operation) -> bool {
    matches!(operation.retry, Retry::Keyed(_))
        || operation.parameters.iter().any(|parameter| {
            parameter.name == "idempotency_key"
                && !parameter.required
                && parameter.value.ty == Type::Text
        })
}

/// The method, and the route without its placeholders' names, which are not sent.
pub fn target(operation: &Operation) -> (&str, Vec<&str>) {
    let between_placeholders = operation.route.split(['{', '}']).step_by(2);
    (&operation.method, between_placeholders.collect())
}

fn route(operation: &Operation) -> String {
    code(format_args!("{} {}", operation.method, operation.route))
}

fn retry(retry: &Retry) -> String {
    match retry {
        Retry::Never => "not retried after a timeout or 5xx".to_owned(),
        Retry::Read | Retry::Safe => "retried after a timeout or 5xx".to_owned(),
        Retry::Keyed(key) => format!("retried with a key in {}", key_place(key)),
    }
}

fn key_place(key: &IdempotencyKey) -> String {
    match key {
        IdempotencyKey::Header { name, .. } => code(name),
        IdempotencyKey::Member(name) => format!("the body's {}", code(name)),
    }
}

fn is_same_header(old: Option<&str>, new: Option<&str>) -> bool {
    old.zip(new)
        .is_some_and(|(old, new)| old.eq_ignore_ascii_case(new))
}
