//! A clean OpenAPI document to the model. Every naming and typing decision is made here.

mod auth;
mod beside;
mod body;
mod choices;
mod content;
mod cycles;
mod enums;
mod facts;
mod merge;
pub mod names;
mod operation;
mod paging;
mod parameters;
mod protocol;
mod report;
mod responses;
mod routes;
mod scalars;
mod schema;
mod servers;
mod signatures;
mod structs;
mod tags;
mod typer;
mod unions;
mod usage;
mod webhooks;

use self::auth::Security;
use self::merge::Merger;
use self::names::Case;
use self::operation::Operations;
use self::report::Report;
use self::typer::Typer;
use crate::diagnostic::{Note, Pointer};
use crate::model::{Api, FilledHeader, Resource, Types, Webhooks};
use crate::read::Document;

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
    let routes = routes::selected(source, &mut report);
    let environments = servers::environments(&source.servers, &mut report);
    let requirements = routes
        .iter()
        .flat_map(|route| route.operation.security.iter().flatten());
    let security = Security::new(source, requirements, &environments, &mut report);
    let groups = routes::group(source, routes, &mut report);
    let mut headers = protocol::headers(root, &mut report);
    let errors = protocol::errors(root, &mut report);
    let envelope = protocol::envelope(root, None, &Pointer::root(), &mut report);
    let signatures = signatures::checks(root, &mut report);
    let utc_offset = protocol::utc_offset_minutes(root, &mut report);

    let schemas = source
        .components
        .as_ref()
        .map(|components| &components.schemas);
    let mut typer = Typer::new(Merger::new(schemas), &document.hoisted, utc_offset, report);
    if !root.contains_key(routes::ONLY) {
        typer.declare_all(schemas.into_iter().flat_map(|schemas| schemas.keys()));
    }
    let mut operations = Operations {
        api: source,
        typer: &mut typer,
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
    headers.extend(take_common_headers(&mut resources));
    let webhooks = webhooks::lower(source, &document.webhooks, &mut typer);
    let (types, report) = finish_types(typer, &resources, webhooks.as_ref());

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

/// The decisions that need every type and every use of it.
fn finish_types(
    mut typer: Typer<'_>,
    resources: &[Resource],
    webhooks: Option<&Webhooks>,
) -> (Types, Report) {
    typer.finish();
    let Typer {
        mut types,
        drafts,
        mut report,
        ..
    } = typer;
    let operations: Vec<_> = resources
        .iter()
        .flat_map(|resource| &resource.operations)
        .collect();
    let events = webhooks
        .into_iter()
        .flat_map(|webhooks| &webhooks.events.arms);
    usage::settle(
        &mut types,
        &drafts,
        &operations,
        events.map(|arm| &arm.value.ty),
    );
    cycles::break_all(&mut types, &drafts, &mut report);
    tags::add_constants(&mut types);

    let wishes: Vec<_> = drafts.into_iter().map(|draft| draft.wish).collect();
    for (definition, name) in types
        .0
        .iter_mut()
        .zip(names::assign(&wishes, Case::Pascal, &[], ""))
    {
        definition.name = name;
    }
    (types, report)
}

/// Takes out the filled headers that every operation has, so that raw requests get them too.
fn take_common_headers(resources: &mut [Resource]) -> Vec<FilledHeader> {
    let mut operations: Vec<_> = resources
        .iter_mut()
        .flat_map(|resource| &mut resource.operations)
        .collect();
    let mut common = operations
        .first()
        .map(|first| first.headers.clone())
        .unwrap_or_default();
    common.retain(|header| {
        operations
            .iter()
            .all(|operation| operation.headers.contains(header))
    });
    for operation in &mut operations {
        operation.headers.retain(|header| !common.contains(header));
    }
    common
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
