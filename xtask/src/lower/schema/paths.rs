//! The dotted paths of annotations, followed through schemas as the runtime follows them through JSON.

use std::collections::BTreeSet;

use super::merge::Merged;
use super::typer::Typer;
use crate::vocabulary::{JsonType, spelling};

impl<'a> Typer<'a> {
    /// The schema at `path`, or `None` if the way leads into free JSON, where anything may stand.
    /// In a union, one arm that has it is enough.
    ///
    /// The error completes a sentence about `from`: "has no `a.b`: did you mean `a.c`?".
    pub fn follow(&mut self, from: &Merged<'a>, path: &str) -> Result<Option<Merged<'a>>, String> {
        let keys: Vec<_> = path.split_terminator('.').collect();
        let mut reached = vec![from.clone()];
        for (depth, key) in keys.iter().enumerate() {
            let holders = self.with_arms(reached);
            reached = (holders.iter().filter_map(|holder| self.step(holder, key))).collect();
            if !reached.is_empty() {
                continue;
            }
            if holders.iter().any(|holder| is_free(holder, key)) {
                return Ok(None);
            }
            let hint = hint(&holders, key).map(|better| {
                let path = [&keys[..depth], &[better.as_str()], &keys[depth + 1..]].concat();
                format!(": did you mean `{}`?", path.join("."))
            });
            return Err(format!("has no `{path}`{}", hint.unwrap_or_default()));
        }
        Ok(reached.into_iter().next())
    }

    /// Whether any of `schemas` can hold text, a number or a boolean at `path`. With none, nothing
    /// speaks against it. The error is worded as that of [`Self::follow`].
    pub fn check_scalar(&mut self, schemas: &[Merged<'a>], path: &str) -> Result<(), String> {
        let mut problems = Vec::new();
        for schema in schemas {
            let found = self.follow(schema, path);
            problems.push(match found.map(|found| found?.keywords.json_type()) {
                Ok(Some(ty @ (JsonType::Array | JsonType::Object))) => {
                    format!("has an {ty} at `{path}`, where a single value is needed")
                }
                Ok(_) => return Ok(()),
                Err(problem) => problem,
            });
        }
        // The longest says the most.
        let problem = problems.into_iter().max_by_key(String::len);
        problem.map_or(Ok(()), Err)
    }

    /// The schemas, and the arms of those that are unions.
    fn with_arms(&mut self, mut schemas: Vec<Merged<'a>>) -> Vec<Merged<'a>> {
        let (mut visited, mut next) = (BTreeSet::new(), 0);
        while let Some(keywords) = schemas.get(next).map(|schema| schema.keywords.clone()) {
            let arms = keywords.choices.iter().flat_map(|choice| &choice.arms);
            let arms = arms.filter(|arm| visited.insert(arm.at.clone()));
            schemas.extend(arms.map(|arm| self.merge(std::slice::from_ref(arm))));
            next += 1;
        }
        schemas
    }

    fn step(&mut self, holder: &Merged<'a>, key: &str) -> Option<Merged<'a>> {
        let keywords = &holder.keywords;
        if keywords.json_type() == Some(JsonType::Array) {
            return (key.parse::<usize>().is_ok()).then(|| self.merge(&keywords.items));
        }
        self.property(keywords, key).or_else(|| {
            let mut all = keywords.properties.values().map(|parts| self.merge(parts));
            all.find(|property| (property.facts.aliases.iter().flatten()).any(|alias| alias == key))
        })
    }
}

/// Whether a schema lists no members, and so may have any.
fn is_free(schema: &Merged<'_>, key: &str) -> bool {
    let keywords = &schema.keywords;
    let is_open = matches!(keywords.json_type(), None | Some(JsonType::Object)) && !keywords.closed;
    let allows_others =
        keywords.rest.is_some() && hint(std::slice::from_ref(schema), key).is_none();
    is_open && keywords.choices.is_empty() && (keywords.properties.is_empty() || allows_others)
}

/// What `key` may have been meant to be.
fn hint(holders: &[Merged<'_>], key: &str) -> Option<String> {
    let names = (holders.iter()).flat_map(|holder| holder.keywords.properties.keys().copied());
    let is_list = |holder: &Merged<'_>| holder.keywords.json_type() == Some(JsonType::Array);
    let nearest = spelling::nearest_within(key, names, key.len().div_ceil(4)).map(str::to_owned);
    nearest.or_else(|| holders.iter().any(is_list).then(|| format!("0.{key}")))
}
