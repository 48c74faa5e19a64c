//! One operation, from its parts.

mod body;
pub mod content;
mod encoding;
mod filled;
mod outline;
mod paging;
mod parameters;
mod reply_media;
mod responses;
pub mod routes;
pub mod rules;
mod statuses;
mod styles;
pub mod uploads;

use openapiv3::OpenAPI;

use self::routes::{NamedRoute, Route};
use self::rules::Rules;
use super::protocol::auth::Security;
use super::protocol::envelope;
use super::protocol::servers;
use super::schema::typer::Typer;
use crate::model::{Envelope, Environment, FilledHeader, Operation};
use crate::vocabulary::Annotation;

/// What every operation of a document is lowered with.
pub struct Operations<'a, 't> {
    pub api: &'a OpenAPI,
    pub typer: &'t mut Typer<'a>,
    pub rules: &'t Rules,
    pub security: &'t Security,
    pub environments: &'t [Environment],
    pub headers: &'t [FilledHeader],
    pub envelope: Option<&'t Envelope>,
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
        let (extensions, at) = self.rules.holder(&route, Annotation::Envelope);
        let envelope = envelope::lower(extensions, self.envelope, &at, &mut self.typer.report);
        let wrapper = envelope.as_ref().or(self.envelope);
        let access = self.security.access(self.requirements(&route));
        let (parameters, headers) = self.parameters(&route, &prefix, &retry, &access);
        let (mut for_request, mut for_reply) = self.preferences(&route);
        let body = self.body(&route, &prefix, &parameters, &mut for_request);
        let success = self.success(&route, &prefix, wrapper, &parameters, &mut for_reply);
        for_request.refuse_unmet(&mut self.typer.report);
        for_reply.refuse_unmet(&mut self.typer.report);
        let (own_servers, servers_at) = if source.servers.is_empty() {
            (&route.item.servers, &route.item_at)
        } else {
            (&source.servers, &route.at)
        };
        Operation {
            name,
            type_name,
            operation_id: source.operation_id.clone(),
            docs: self.docs(&route),
            method: route.method.to_owned(),
            route: parameters::route_to_send(route.path, &parameters),
            servers: servers::overrides(
                own_servers,
                &self.api.servers,
                self.environments,
                servers_at,
                &mut self.typer.report,
            ),
            access,
            headers,
            paging: self.paging(&route, &parameters, success.schema.as_ref(), wrapper),
            parameters,
            body,
            output: success.output,
            returns: success.returns,
            accept: success.accept,
            reply_choice: success.choice,
            example: success.example,
            errors: self.errors(&route, &prefix),
            retry,
            envelope,
        }
    }

    /// The warning comes first, as lists of methods and editors show only the first paragraph.
    fn docs(&mut self, route: &Route<'a>) -> Option<String> {
        let (source, report) = (route.operation, &mut self.typer.report);
        let warning = report.annotation(&source.extensions, Annotation::Warning, &route.at);
        let warning = warning.map(|text: String| format!("Warning: {}", text.trim()));
        let text = [source.summary.as_deref(), source.description.as_deref()];
        let text = super::docs(text, source.deprecated);
        super::docs([warning.as_deref(), text.as_deref()], false)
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
}
