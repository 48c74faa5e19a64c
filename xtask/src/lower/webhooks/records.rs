//! The methods that give an event's subscription, payment or other record, whichever variant it is.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use openapiv3::OpenAPI;
use serde::Deserialize;

use crate::diagnostic::Pointer;
use crate::lower::names;
use crate::lower::schema::merge::named_part;
use crate::lower::schema::typer::Typer;
use crate::model::{Arm, Record, RecordSource, Type, TypeId, Types};
use crate::vocabulary::spelling;

/// The methods that every `Event` has.
const TAKEN: [&str; 5] = ["name", "find", "from_stored", "clone", "into"];

#[derive(Deserialize)]
#[serde(
    untagged,
    deny_unknown_fields,
    expecting = "expected a schema's name, or `{schema, path, events}`"
)]
pub enum RecordNotes {
    Held(String),
    Read {
        schema: String,
        #[serde(default)]
        path: String,
        events: Vec<String>,
    },
}

pub fn lower(
    notes: IndexMap<String, RecordNotes>,
    events: &[Arm],
    api: &OpenAPI,
    at: &Pointer,
    typer: &mut Typer<'_>,
) -> Vec<Record> {
    let records = notes.into_iter().filter_map(|(name, notes)| {
        let record = record(&name, notes, events, api, typer);
        record
            .map_err(|error| typer.report.error(&at.join(&name), error))
            .ok()
    });
    records.collect()
}

fn record(
    name: &str,
    notes: RecordNotes,
    events: &[Arm],
    api: &OpenAPI,
    typer: &mut Typer<'_>,
) -> Result<Record, String> {
    if names::snake(name) != name || TAKEN.contains(&name) {
        let rule = "use snake_case, and no name that it has already";
        return Err(format!("`{name}` cannot name a method of `Event`: {rule}"));
    }
    let (RecordNotes::Held(key) | RecordNotes::Read { schema: key, .. }) = &notes;
    let schemas = api
        .components
        .iter()
        .flat_map(|components| components.schemas.keys());
    known("schema", key, schemas.map(String::as_str).collect())?;
    let ty = typer.type_of(named_part(key.clone())).value.ty;
    let id = ty
        .as_named()
        .ok_or(format!("`{key}` is not an object, a union or an enum"))?;

    let source = match notes {
        RecordNotes::Held(key) => {
            typer.finish();
            if !holds(&typer.types, events, id) {
                return Err(format!(
                    "no event holds a `{key}`, other than in a list or a map"
                ));
            }
            RecordSource::Held
        }
        RecordNotes::Read {
            path,
            events: names,
            ..
        } => {
            let tags = || events.iter().flat_map(|arm| &arm.tags).map(String::as_str);
            names
                .iter()
                .try_for_each(|name| known("event", name, tags().collect()))?;
            let named = events
                .iter()
                .filter(|arm| arm.tags.iter().any(|tag| names.contains(tag)));
            let variants = named.map(|arm| arm.name.clone()).collect();
            RecordSource::Read { variants, path }
        }
    };
    let name = name.to_owned();
    Ok(Record { name, ty, source })
}

fn known(kind: &str, name: &str, all: Vec<&str>) -> Result<(), String> {
    if all.contains(&name) {
        return Ok(());
    }
    Err(match spelling::nearest_within(name, all, 2) {
        Some(meant) => format!("there is no {kind} `{name}`: did you mean `{meant}`?"),
        None => format!("there is no {kind} `{name}`"),
    })
}

/// Whether the runtime's search, which enters no list or map, can come upon this type.
fn holds(types: &Types, events: &[Arm], wanted: TypeId) -> bool {
    let entered = |ty: &Type| match ty {
        Type::Option(inner) => inner.as_named(),
        ty => ty.as_named(),
    };
    let mut pending: Vec<_> = events
        .iter()
        .filter_map(|arm| entered(&arm.value.ty))
        .collect();
    let mut seen = BTreeSet::new();
    while let Some(id) = pending.pop() {
        if seen.insert(id) {
            let values = types[id].kind.values();
            pending.extend(values.iter().filter_map(|value| entered(&value.ty)));
        }
    }
    seen.contains(&wanted)
}
