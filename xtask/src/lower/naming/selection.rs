//! `x-billing-only`: which operations to generate.

use std::collections::BTreeSet;

use serde::Deserialize;
use serde_json::Value;

use crate::diagnostic::Pointer;
use crate::lower::operation::routes::Route;
use crate::lower::operation::rules::Selector;
use crate::lower::report::Report;
use crate::lower::schema::habits::Habits;
use crate::lower::schema::merge::Merger;
use crate::lower::schema::typer::Typer;
use crate::read::Document;
use crate::vocabulary::{Annotation, spelling};

/// The operations that some entry names or matches, or all if there is no list.
pub fn routes<'a>(document: &'a Document, report: &mut Report) -> Vec<Route<'a>> {
    let api = &document.api;
    let mut routes = Route::all_in(document);
    let Some(entries) =
        report.annotation::<Vec<Value>>(&api.extensions, Annotation::Only, &Pointer::root())
    else {
        return routes;
    };

    // What a selector looks into must not thereby become part of the module.
    let schemas = api
        .components
        .as_ref()
        .map(|components| &components.schemas);
    let mut typer = Typer::new(
        Merger::new(schemas),
        &document.hoisted,
        Habits::default(),
        Report::default(),
    );
    let mut kept = BTreeSet::new();
    for (index, entry) in entries.iter().enumerate() {
        let at = Pointer::root().join(Annotation::Only).join(index);
        let matched = match entry {
            Value::String(id) => with_id(id, &routes),
            selector => Selector::deserialize(selector)
                .map_err(|error| {
                    let error = error.to_string();
                    let (_, hint) = spelling::unknown_to_serde(&error).unwrap_or_default();
                    format!("expected an operation's id or a selector: {error}{hint}")
                })
                .map(|selector| {
                    let all = Vec::from_iter(&routes);
                    let mut matched = all.clone();
                    matched.retain(|route| selector.matches(api, route, &mut typer));
                    if !matched.is_empty() {
                        selector.check_names(&all, &at, report);
                    }
                    matched
                }),
        };
        match matched {
            Ok(matched) if matched.is_empty() => report.error(&at, "this matches no operation"),
            Ok(matched) => kept.extend(matched.iter().map(|route| route.at.clone())),
            Err(problem) => report.error(&at, problem),
        }
    }
    routes.retain(|route| kept.contains(&route.at));
    routes
}

fn with_id<'r, 'a>(id: &str, routes: &'r [Route<'a>]) -> Result<Vec<&'r Route<'a>>, String> {
    let id_of = |route: &Route<'a>| route.operation.operation_id.as_deref();
    let found: Vec<_> = routes
        .iter()
        .filter(|route| id_of(route) == Some(id))
        .collect();
    if !found.is_empty() {
        return Ok(found);
    }
    Err(
        match spelling::nearest_within(id, routes.iter().filter_map(id_of), 3) {
            Some(near) => format!("no operation has the id `{id}`: did you mean `{near}`?"),
            None => format!("no operation has the id `{id}`"),
        },
    )
}
