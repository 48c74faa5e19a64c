//! Webhooks as the arms of one event union.

pub mod signatures;

use std::collections::BTreeSet;

use indexmap::IndexMap;
use openapiv3::{OpenAPI, PathItem};
use serde::Deserialize;

use self::signatures::WebhookSignatureNotes;
use super::names::{self, Case, Wish};
use super::operation::content::Media;
use super::operation::routes::Route;
use super::schema::typer::Typer;
use crate::diagnostic::Pointer;
use crate::model::{Arm, UNLISTED, Union, Webhooks};
use crate::vocabulary::Annotation;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Notes {
    event_field: String,
    description: Option<String>,
    signature: Option<WebhookSignatureNotes>,
}

pub fn lower<'a>(
    api: &'a OpenAPI,
    declared: &'a IndexMap<String, PathItem>,
    typer: &mut Typer<'a>,
) -> Option<Webhooks> {
    let at = Pointer::root().join("webhooks");
    if !declared.is_empty() && !api.extensions.contains_key(Annotation::Webhooks.name()) {
        typer.report.warn(&at, format!("without `x-billing-webhooks`, nothing says how to tell these events apart; no parser is generated"));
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

    let (mut arms, mut examples) = (Vec::new(), Vec::new());
    let mut known: BTreeSet<_> = declared.keys().cloned().collect();
    for (route, name) in
        routes
            .iter()
            .zip(names::assign(&wishes, Case::Pascal, &[UNLISTED], "Event"))
    {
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
        arms.push(Arm {
            name,
            docs: super::docs(
                [
                    operation.summary.as_deref(),
                    operation.description.as_deref(),
                ],
                operation.deprecated,
            ),
            value: match media.and_then(|media| media.schema) {
                Some(schema) => typer.type_of(schema).value,
                None => typer.free_json(&route.at),
            },
            tags: [route.path.to_owned()].into_iter().chain(aliases).collect(),
            ..Arm::default()
        });
    }
    let signature_at = Pointer::root().join(Annotation::Webhooks).join("signature");
    Some(Webhooks {
        docs: notes.description,
        events: Union {
            tag: Some(notes.event_field),
            arms,
        },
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
