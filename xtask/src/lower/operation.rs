//! One operation, from its parts.

use openapiv3::OpenAPI;
use serde::Deserialize;

use super::auth::Security;
use super::routes::{NamedRoute, Route};
use super::typer::Typer;
use super::{protocol, servers};
use crate::model::{Envelope, Environment, FilledHeader, Operation, Retry};

/// What every operation of a document is lowered with.
pub struct Operations<'a, 't> {
    pub api: &'a OpenAPI,
    pub typer: &'t mut Typer<'a>,
    pub security: &'t Security,
    pub environments: &'t [Environment],
    pub headers: &'t [FilledHeader],
    pub envelope: Option<&'t Envelope>,
}

#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "expected `safe`, `never` or `{idempotency-key: HEADER}`"
)]
enum RetryNotes {
    Word(Safety),
    Keyed(Keyed),
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Safety {
    Safe,
    Never,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Keyed {
    idempotency_key: String,
}

impl<'a> Operations<'a, '_> {
    pub fn lower(&mut self, named: NamedRoute<'a>) -> Operation {
        let NamedRoute {
            route,
            name,
            type_name,
            prefix,
        } = named;
        let source = route.operation;
        let retry = self.retry(&route);
        let envelope = protocol::envelope(
            &source.extensions,
            self.envelope,
            &route.at,
            &mut self.typer.report,
        );
        let access = self.security.access(self.requirements(&route));
        let (parameters, headers) = self.parameters(&route, &prefix, &retry, &access);
        let body = self.body(&route, &prefix);
        let success = self.success(&route, &prefix, envelope.as_ref().or(self.envelope));
        let own_servers = if source.servers.is_empty() {
            &route.item.servers
        } else {
            &source.servers
        };
        Operation {
            name,
            type_name,
            operation_id: source.operation_id.clone(),
            docs: super::docs(
                [source.summary.as_deref(), source.description.as_deref()],
                source.deprecated,
            ),
            method: route.method,
            // Some documents tell two operations on one route apart by a fragment, which is not sent.
            route: route.path.split('#').next().unwrap_or_default().to_owned(),
            servers: servers::overrides(
                own_servers,
                self.environments,
                &route.at,
                &mut self.typer.report,
            ),
            access,
            headers,
            paging: self.paging(&route, &parameters, success.schema.as_ref()),
            parameters,
            body,
            output: success.output,
            returns: success.returns,
            accept: success.accept,
            example: success.example,
            errors: self.errors(&route, &prefix),
            retry,
            envelope,
        }
    }

    /// An empty list for the whole document says nothing, unlike an operation's own.
    fn requirements(&self, route: &Route<'a>) -> Option<&'a [openapiv3::SecurityRequirement]> {
        let inherited = self
            .api
            .security
            .as_deref()
            .filter(|requirements| !requirements.is_empty());
        route.operation.security.as_deref().or(inherited)
    }

    fn retry(&mut self, route: &Route<'a>) -> Retry {
        let report = &mut self.typer.report;
        match report.annotation(&route.operation.extensions, "x-billing-retry", &route.at) {
            Some(RetryNotes::Word(Safety::Safe)) => Retry::Safe,
            Some(RetryNotes::Word(Safety::Never)) => Retry::Never,
            Some(RetryNotes::Keyed(Keyed { idempotency_key })) => {
                let at = route.at.join("x-billing-retry");
                protocol::check_header_name(&idempotency_key, &at, report);
                if self
                    .headers
                    .iter()
                    .any(|header| header.wire_name.eq_ignore_ascii_case(&idempotency_key))
                {
                    report.error(
                        &at,
                        "a header in `x-billing-headers` cannot also be the idempotency key",
                    );
                }
                Retry::Keyed(idempotency_key)
            }
            None if matches!(route.method, "GET" | "HEAD" | "OPTIONS") => Retry::Safe,
            None => Retry::Never,
        }
    }
}
