//! The arms of a union, in both versions.

use std::collections::HashSet;

use super::both;
use super::schema::{Flow, Slot};
use crate::diff::pairs::Pairs;
use crate::diff::{Class, Comparison};
use crate::model::{Kind, Type};
use crate::node::{Node, in_merging_order};
use crate::vocabulary::JsonType;
use crate::vocabulary::spelling::same_word;

impl<'a> Comparison<'a> {
    pub(super) fn variants(
        &mut self,
        owner: &Slot<'a>,
        parts: &[Vec<Node<'a>>; 2],
        kinds: Option<[&'a Kind; 2]>,
    ) -> Vec<Slot<'a>> {
        self.exclusivity(owner, parts);
        let arms = parts.each_ref().map(|all| arms(all));
        let numbered = arms
            .each_ref()
            .map(|all| Vec::from_iter(all.iter().enumerate()));
        let pairs = Pairs::of(&numbered[0], &numbered[1])
            .by_some(|(_, arm)| name_of(arm))
            .by(|(_, arm)| arm.value)
            .by(|(_, arm)| Node::clone(arm).followed().kind().map(|kind| kind.name()));
        let types = [&self.old.types, &self.new.types];
        let slot = |(old, new): (&(usize, &Node<'a>), &(usize, &Node<'a>))| {
            let variants = both([(0, old), (1, new)].map(|(side, (index, arm))| {
                let Kind::Union(union) = kinds?[side] else {
                    return None;
                };
                let holds = |ty: &Type| {
                    let held = ty.as_named().map(|id| &types[side][id].name);
                    held.zip(name_of(arm))
                        .is_some_and(|(held, name)| same_word(held, &name))
                };
                let in_place = || {
                    union
                        .arms
                        .get(*index)
                        .filter(|_| union.arms.len() == arms[side].len())
                };
                union
                    .arms
                    .iter()
                    .find(|it| holds(&it.value.ty))
                    .or_else(in_place)
            }));
            let held = variants.map(|variants| variants.map(|variant| &variant.value.ty));
            let mut slot = owner.inner("", [old, new].map(|(_, arm)| vec![Node::clone(arm)]), held);
            if let Some([variant, _]) = variants {
                slot.subject = format!("{}::{}", owner.subject, variant.name);
            }
            slot
        };
        pairs.kept.into_iter().map(slot).collect()
    }

    /// `anyOf` and `oneOf` give one type, and differ only for a value that fits two arms.
    fn exclusivity(&mut self, owner: &Slot<'a>, parts: &[Vec<Node<'a>>; 2]) {
        let may_overlap = |side: usize, keyword| {
            parts[side].iter().any(|part| {
                let arms = part.elements(keyword);
                let kind = |arm: &Node<'a>| arm.clone().followed().kind().map(JsonType::name);
                let kinds = HashSet::<_>::from_iter(arms.iter().map(kind));
                are_variants(&arms) && kinds.len() < arms.len() && !part.has("discriminator")
            })
        };
        let has = |side| [may_overlap(side, "anyOf"), may_overlap(side, "oneOf")];
        let (class, now) = match (owner.flow, has(0), has(1)) {
            (Flow::Sent, [true, false], [false, true]) => (Class::Dangerous, "now"),
            (Flow::Sent, [false, true], [true, false]) => (Class::Other, "no longer"),
            _ => return,
        };
        let text = format!(
            "{}a value that fits two variants is {now} refused",
            owner.prefix()
        );
        self.note_once(class, &owner.subject, text);
    }
}

/// Whether arms are types to choose from, and not just conditions such as "one of these is required".
pub fn are_variants(arms: &[Node<'_>]) -> bool {
    let is_condition = |arm: &Node<'_>| {
        let structure = ["$ref", "properties", "enum", "allOf", "oneOf", "anyOf"];
        let is_typed = arm.kind().is_some() && !arm.has("required");
        !is_typed && !structure.iter().any(|key| arm.has(key))
    };
    arms.len() > 1 && !arms.iter().all(is_condition)
}

/// The arms of `oneOf` and `anyOf`, or else the schemas that extend one with a discriminator.
fn arms<'a>(parts: &[Node<'a>]) -> Vec<Node<'a>> {
    let choices = parts
        .iter()
        .flat_map(|part| ["oneOf", "anyOf"].map(|key| part.elements(key)));
    let listed = Vec::from_iter(choices.filter(|arms| are_variants(arms)).flatten());
    let base = parts.iter().find(|part| part.has("discriminator"));
    let Some(base) = base.filter(|_| listed.is_empty()) else {
        return listed;
    };
    let mapping = base.value["discriminator"]["mapping"].as_object();
    let is_subtype = |schema: &Node<'a>| {
        let reference = schema.at.to_string();
        let is_mapped = mapping.is_some_and(|all| all.values().any(|to| *to == reference));
        let ancestors = || in_merging_order(std::slice::from_ref(schema));
        parts.iter().all(|part| part.id() != schema.id())
            && (is_mapped
                || schema.has("allOf") && ancestors().iter().any(|it| it.id() == base.id()))
    };
    let named = base
        .referent("#/components/schemas")
        .map(|all| all.entries());
    let named = named.into_iter().flatten().map(|(_, schema)| schema);
    named.filter(is_subtype).collect()
}

/// The key of the named schema that an arm is, or refers to.
fn name_of(arm: &Node<'_>) -> Option<String> {
    match &Vec::from_iter(arm.clone().followed().at.keys())[..] {
        [_, section, name] if section == "schemas" => Some(name.clone()),
        _ => None,
    }
}
