//! Webhooks as the arms of one event union.

mod delivery;
mod event_name;
mod records;
pub mod signatures;

use std::collections::BTreeSet;

use indexmap::IndexMap;
use openapiv3::{OpenAPI, PathItem};
use serde::Deserialize;

use self::delivery::SignatureNotes;
use self::event_name::EventField;
use self::records::RecordNotes;
use super::names::{self, Case, Namespace, Wish};
use super::operation::content::Media;
use super::operation::routes::Route;
use super::schema::typer::{Typed, Typer};
use crate::diagnostic::Pointer;
use crate::model::{Arm, UNLISTED, Union, Webhooks};
use crate::vocabulary::Annotation;

const EVENTS: Namespace<'_> = Namespace {
    case: Case::Pascal,
    reserved: &[UNLISTED],
    suffix: "Event",
    pinned_by: Annotation::Name,
};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Notes {
    event_field: EventField,
    description: Option<String>,
    #[serde(default)]
    records: IndexMap<String, RecordNotes>,
    signature: Option<SignatureNotes>,
}

pub fn lower<'a>(
    api: &'a OpenAPI,
    declared: &'a IndexMap<String, PathItem>,
    typer: &mut Typer<'a>,
) -> Option<Webhooks> {
    let at = Pointer::root().join("webhooks");
    if !declared.is_empty() && !api.extensions.contains_key(Annotation::Webhooks.name()) {
        typer.report.warn(&at, "without `x-billing-webhooks`, nothing says how to tell these events apart; no parser is generated");
    }
    let notes: Notes =
        typer
            .report
            .annotation(&api.extensions, Annotation::Webhooks, &Pointer::root())?;
    let routes = declared
        .iter()
        .filter_map(|(name, item)| Route::all_of(name, item, at.join(name)).next());
    let mut routes: Vec<_> = routes.collect();
    routes.sort_by_key(|route| route.path);
    let wishes: Vec<_> = routes
        .iter()
        .map(|route| {
            let chosen =
                typer
                    .report
                    .annotation(&route.operation.extensions, Annotation::Name, &route.at);
            Wish::chosen_or(chosen.as_ref(), &names::variant(route.path)).tiebreak(route.path)
        })
        .collect();

    let (mut arms, mut bodies, mut examples) = (Vec::new(), Vec::new(), Vec::new());
    let mut known: BTreeSet<_> = declared.keys().cloned().collect();
    let variants = (typer.report).assign(&wishes, &EVENTS, |index| &routes[index].at);
    for (route, name) in routes.iter().zip(variants) {
        let operation = route.operation;
        let aliases: Vec<String> = typer
            .report
            .annotation(&operation.extensions, Annotation::Aliases, &route.at)
            .unwrap_or_default();
        for alias in aliases
            .iter()
            .filter(|alias| !known.insert((*alias).clone()))
        {
            typer.report.error(
                &route.at.join(Annotation::Aliases),
                format!("`{alias}` already names an event"),
            );
        }
        let media = body_of(api, route, format!("{name}Event"));
        examples.extend(
            media
                .as_ref()
                .and_then(|media| Some((route.path.to_owned(), media.example(api)?.clone()))),
        );
        let body = media.and_then(|media| Some(typer.type_of(media.schema?)));
        let value = match body {
            Some(Typed { value, merged }) => {
                bodies.push((route.path, merged));
                value
            }
            None => typer.free_json(&route.at),
        };
        arms.push(Arm {
            name,
            docs: super::docs(
                [
                    operation.summary.as_deref(),
                    operation.description.as_deref(),
                ],
                operation.deprecated,
            ),
            value,
            tags: [route.path.to_owned()].into_iter().chain(aliases).collect(),
            ..Arm::default()
        });
    }
    let notes_at = Pointer::root().join(Annotation::Webhooks);
    let field = notes.event_field;
    let name_paths = field.lower(&arms, &bodies, &notes_at.join("event-field"), typer);
    let records = records::lower(notes.records, &arms, api, &notes_at.join("records"), typer);
    let signature_at = notes_at.join("signature");
    Some(Webhooks {
        docs: notes.description,
        events: Union {
            tag: Some(field.to_string()),
            arms,
        },
        name_paths,
        records,
        signature: notes
            .signature
            .map(|signature| signature.lower(&signature_at, &mut typer.report)),
        examples,
    })
}

fn body_of<'a>(api: &'a OpenAPI, route: &Route<'a>, name: String) -> Option<Media<'a>> {
    let (body, at, name) = route.request_body(api, name)?;
    Media::ranked(&body.content, &at, &name).into_iter().next()
}
