//! Which file each type goes in: that of the one resource that uses it, or else a shared one.

use std::collections::BTreeMap;

use crate::model::{Api, Type, TypeId};

const SHARED: &str = "shared";
const WEBHOOKS: &str = "webhooks";

pub struct TypeFile<'a> {
    pub name: &'a str,
    /// In order of name.
    pub types: Vec<TypeId>,
}

pub fn type_files(api: &Api) -> Vec<TypeFile<'_>> {
    let by_resource = api.resources.iter().flat_map(|resource| {
        let types = resource
            .operations
            .iter()
            .flat_map(|operation| operation.inputs().chain(operation.outputs()));
        types.map(|ty| (resource.name.as_str(), ty))
    });
    let events = api
        .webhooks
        .iter()
        .flat_map(|webhooks| &webhooks.events.arms);
    let mut pending: Vec<(&str, &Type)> = by_resource
        .chain(events.map(|arm| (WEBHOOKS, &arm.value.ty)))
        .collect();

    // A type changes hands at most twice: from nobody to a resource, and from there to all.
    let mut owners = vec![None; api.types.0.len()];
    while let Some((user, ty)) = pending.pop() {
        let Some(id) = ty.innermost().as_named() else {
            continue;
        };
        let owner = if owners[id.0].is_none_or(|owner| owner == user) {
            user
        } else {
            SHARED
        };
        if owners[id.0].replace(owner) != Some(owner) {
            pending.extend(
                api.types[id]
                    .kind
                    .values()
                    .into_iter()
                    .map(|value| (owner, &value.ty)),
            );
        }
    }

    let mut files = BTreeMap::<_, Vec<_>>::new();
    for id in api.types.ids() {
        files
            .entry(owners[id.0].unwrap_or(SHARED))
            .or_default()
            .push(id);
    }
    let files = files.into_iter().map(|(name, mut types)| {
        types.sort_by_key(|&id| &api.types[id].name);
        TypeFile { name, types }
    });
    files.collect()
}
