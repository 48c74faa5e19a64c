//! What tells the arms of a union apart: discriminator values and constant fields.

use std::collections::HashMap;

use openapiv3::Discriminator;

use super::keywords::component_key;
use crate::lower::names;
use crate::model::{Arm, Kind, Types};
use crate::vocabulary::spelling::fold;

/// The discriminator values of the arm called `key`, whose tag property lists `listed`.
pub fn of_arm(
    discriminator: &Discriminator,
    key: Option<&str>,
    mut listed: Vec<String>,
    is_union: bool,
) -> Vec<String> {
    let mapping = discriminator.mapping.iter();
    let mapped = mapping.filter(|(_, target)| Some(component_key(target).as_str()) == key);
    let mut mapped: Vec<_> = mapped.map(|(tag, _)| tag.clone()).collect();
    mapped.sort();
    listed.retain(|tag| !discriminator.mapping.contains_key(tag));
    let folded = |name: &str| fold(&names::snake(name));
    let own_name = key.map(folded);
    match listed.iter().find(|tag| Some(folded(tag)) == own_name) {
        _ if !mapped.is_empty() => mapped,
        // Its own arms say which values it takes.
        _ if is_union => Vec::new(),
        Some(tag) => vec![tag.clone()],
        None if listed.is_empty() => key.map(str::to_owned).into_iter().collect(),
        None => listed,
    }
}

/// Gives each arm the constant fields that another arm also has, and so can tell the two apart.
pub fn add_constants(types: &mut Types) {
    for id in types.ids() {
        let Kind::Union(union) = &types[id].kind else {
            continue;
        };
        let fields_of = |arm: &Arm| {
            let record = types.as_struct(&arm.value.ty).filter(|_| arm.key.is_none());
            record.map_or(&[][..], |record| &record.fields)
        };
        let mut arms_with = HashMap::<&str, usize>::new();
        for field in union.arms.iter().flat_map(fields_of) {
            *arms_with.entry(&field.wire_name).or_default() += 1;
        }
        let constants = union.arms.iter().map(|arm| {
            let is_tag = |key: &str| !arm.tags.is_empty() && union.tag.as_deref() == Some(key);
            let shared = fields_of(arm).iter().filter(|field| {
                arms_with[field.wire_name.as_str()] > 1 && !is_tag(&field.wire_name)
            });
            shared
                .filter_map(|field| Some((field.wire_name.clone(), field.constant.clone()?)))
                .collect()
        });
        let constants: Vec<Vec<_>> = constants.collect();
        if let Kind::Union(union) = &mut types[id].kind {
            union
                .arms
                .iter_mut()
                .zip(constants)
                .for_each(|(arm, constants)| arm.constants = constants);
        }
    }
}
