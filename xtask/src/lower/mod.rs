//! A clean OpenAPI document to the model. Every naming and typing decision is made here.

pub mod names;
mod naming;
mod operation;
mod protocol;
mod report;
mod schema;
mod webhooks;

use std::collections::BTreeSet;

use self::naming::{Naming, Style, selection};
use self::operation::Operations;
use self::operation::rules::Rules;
use self::protocol::auth::Security;
use self::protocol::{envelope, errors, headers, paths, servers};
use self::report::Report;
use self::schema::habits;
use self::schema::merge::Merger;
use self::schema::typer::Typer;
use self::webhooks::signatures;
use crate::diagnostic::{Note, Pointer};
use crate::model::{Api, Resource};
use crate::read::Document;
use crate::vocabulary::Annotation;

pub struct Lowered {
    pub api: Api,
    /// What was assumed.
    pub warnings: Vec<Note>,
    /// The places that say too little to give a type.
    pub free_json: Vec<Pointer>,
}

/// The model of the module `name`, or every error found.
pub fn lower(document: &Document, name: &str) -> Result<Lowered, Vec<Note>> {
    let source = &document.api;
    let root = &source.extensions;
    let mut report = Report::default();
    let routes = selection::routes(document, &mut report);
    let naming = Naming::of(root, &mut report);
    let environments = servers::environments(&source.servers, &mut report);
    let requirements = routes
        .iter()
        .flat_map(|route| route.operation.security.iter().flatten());
    let security = Security::new(source, requirements, &environments, &mut report);
    let groups = naming::operations::group(source, routes, naming.style, &mut report);
    let mut headers = headers::lower(root, &mut report);
    let errors = errors::lower(root, &mut report);
    let envelope = envelope::lower(root, None, &Pointer::root(), &mut report);
    let signatures = signatures::checks(root, &mut report);
    let habits = habits::lower(root, &mut report);

    let schemas = source
        .components
        .as_ref()
        .map(|components| &components.schemas);
    let mut typer = Typer::new(Merger::new(schemas), &document.hoisted, habits, report);
    typer.joins_twins = naming.style == Style::Short;
    if !root.contains_key(Annotation::Only.name()) {
        typer.declare_all(schemas.into_iter().flat_map(|schemas| schemas.keys()));
    }
    let named = groups.iter().flat_map(|group| &group.routes);
    let routes: Vec<_> = named.map(|named| &named.route).collect();
    let rules = Rules::lower(source, &routes, &mut typer);
    paths::check(source, &routes, &rules, &mut typer);
    let mut operations = Operations {
        api: source,
        typer: &mut typer,
        rules: &rules,
        security: &security,
        environments: &environments,
        headers: &headers,
        envelope: envelope.as_ref(),
    };
    let resources = groups.into_iter().map(|group| Resource {
        name: group.name,
        type_name: group.type_name,
        docs: group.docs,
        operations: group
            .routes
            .into_iter()
            .map(|route| operations.lower(route))
            .collect(),
    });
    let mut resources: Vec<_> = resources.collect();
    paths::check_operations(&errors, &resources, &mut typer.report);
    headers.extend(headers::take_common(&mut resources));
    let webhooks = webhooks::lower(source, &document.webhooks, &mut typer);
    operation::uploads::type_files(&mut typer, &resources);
    let (types, report) = schema::finish(typer, &resources, webhooks.as_ref(), &naming);

    if !report.errors.is_empty() {
        return Err(report.errors.into_iter().collect());
    }
    Ok(Lowered {
        api: Api {
            name: name.to_owned(),
            title: source.info.title.clone(),
            docs: source.info.description.clone(),
            environments,
            credentials: security.alternatives,
            headers,
            errors,
            envelope,
            resources,
            types,
            webhooks,
            signatures,
        },
        warnings: report.warnings.into_iter().collect(),
        free_json: report.free_json.into_iter().collect(),
    })
}

/// The places of the operations that [`lower`] would generate.
pub fn selected(document: &Document) -> Result<BTreeSet<Pointer>, Vec<Note>> {
    let mut report = Report::default();
    let routes = selection::routes(document, &mut report);
    match report.errors.is_empty() {
        true => Ok(routes.into_iter().map(|route| route.at).collect()),
        false => Err(report.errors.into_iter().collect()),
    }
}

/// Paragraphs as one text, leaving out any that the next one repeats.
fn docs<const N: usize>(paragraphs: [Option<&str>; N], is_deprecated: bool) -> Option<String> {
    let mut paragraphs: Vec<_> = paragraphs
        .into_iter()
        .flatten()
        .map(str::trim)
        .filter(|text| !text.is_empty())
        .collect();
    if let [summary, description] = paragraphs[..]
        && description.starts_with(summary)
    {
        paragraphs.remove(0);
    }
    paragraphs.extend(is_deprecated.then_some("The provider has deprecated this."));
    (!paragraphs.is_empty()).then(|| paragraphs.join("\n\n"))
}
