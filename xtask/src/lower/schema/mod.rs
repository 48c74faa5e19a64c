//! Schemas to types.
//!
//! [`keywords`] and [`facts`] read one schema, [`merge`] combines all that apply at one place, and
//! [`typer`] gives the result a type. [`usage`], [`cycles`] and [`tags`] then settle what depends on
//! every type and every use of it.

mod beside;
mod choices;
mod cycles;
mod enums;
pub mod facts;
pub mod habits;
pub mod keywords;
pub mod merge;
mod paths;
pub mod scalars;
pub mod structs;
mod tags;
pub mod typer;
mod unions;
mod unnamed;
pub mod usage;

use self::typer::Typer;
use super::naming::{self, Naming};
use super::report::Report;
use crate::model::{Resource, Types, Webhooks};

/// The decisions that need every type and every use of it.
pub fn finish(
    mut typer: Typer<'_>,
    resources: &[Resource],
    webhooks: Option<&Webhooks>,
    naming: &Naming,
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
    let delivered = webhooks.into_iter().flat_map(Webhooks::types);
    usage::settle(&mut types, &drafts, &operations, delivered);
    cycles::break_all(&mut types, &drafts, &mut report);
    tags::add_constants(&mut types);

    let names = naming::types::assign(&drafts, naming, &mut report);
    for (definition, name) in types.0.iter_mut().zip(names) {
        definition.name = name;
    }
    (types, report)
}
