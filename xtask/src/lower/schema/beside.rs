//! Whether the keywords beside a choice must be merged into an arm, which then needs a new type.

use std::collections::HashSet;

use super::keywords::{Keywords, Part};
use super::merge::Merged;
use super::typer::{Nominal, Typer};
use crate::vocabulary::JsonType;

impl<'a> Typer<'a> {
    /// Whether `common` says anything that `arm` does not.
    pub fn adds_to(&mut self, common: &Keywords<'a>, arm: &Merged<'a>) -> bool {
        let own = &arm.keywords;
        let (common_type, own_type) = (common.json_type(), own.json_type());
        let is_numeric = |ty| matches!(ty, JsonType::Number | JsonType::Integer);
        if let Some((common_type, own_type)) = common_type.zip(own_type)
            && common_type != own_type
            && !(is_numeric(common_type) && is_numeric(own_type))
        {
            return false;
        }
        let is_scalar = !matches!(
            own_type,
            Some(JsonType::Object | JsonType::Array | JsonType::Boolean)
        );
        match Nominal::of(arm) {
            // A named arm keeps its own type unless that would lose something.
            Some(_) if arm.origin.is_some() => {
                !common.choices.is_empty() || self.declares_more(common, own)
            }
            Some(_) => {
                common.has_structure() || !common.required.is_empty() || common.facts.is_retyped()
            }
            None if is_scalar => {
                common.facts.is_retyped()
                    || common_type.is_some()
                    || !common.limits.is_empty()
                    || !common.choices.is_empty()
            }
            None => common.has_structure(),
        }
    }

    /// Whether `outer` has, at any depth, a member, a type or a unit that `inner` lacks.
    fn declares_more(&mut self, outer: &Keywords<'a>, inner: &Keywords<'a>) -> bool {
        let mut pending = Vec::new();
        let mut compared = HashSet::new();
        if has_more_members(outer, inner, &mut pending) {
            return true;
        }
        while let Some((outer, inner)) = pending.pop() {
            let is_inherited = |part: &Part<'_>| inner.iter().any(|known| known.at == part.at);
            let place = |parts: &[Part<'_>]| parts.last().map(|part| part.at.clone());
            if outer.iter().all(is_inherited) || !compared.insert((place(&outer), place(&inner))) {
                continue;
            }
            let (outer, inner) = (self.merge(&outer), self.merge(&inner));
            if outer.facts.is_retyped() && !inner.facts.is_retyped() {
                return true;
            }
            let is_typed =
                |schema: &Keywords<'_>| schema.json_type().is_some() || !schema.choices.is_empty();
            let is_same = outer.origin.is_some() && outer.origin == inner.origin;
            if !is_same
                && ((is_typed(&outer.keywords) && !is_typed(&inner.keywords))
                    || has_more_members(&outer.keywords, &inner.keywords, &mut pending))
            {
                return true;
            }
        }
        false
    }
}

/// Whether `outer` has a member that `inner` lacks. Those that both have are added to `shared`.
fn has_more_members<'a>(
    outer: &Keywords<'a>,
    inner: &Keywords<'a>,
    shared: &mut Vec<(Vec<Part<'a>>, Vec<Part<'a>>)>,
) -> bool {
    for (key, parts) in &outer.properties {
        let Some(known) = inner.properties.get(key) else {
            return true;
        };
        shared.push((parts.clone(), known.clone()));
    }
    shared.push((outer.items.clone(), inner.items.clone()));
    outer.rest.is_some() && inner.rest.is_none()
}
