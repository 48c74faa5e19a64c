//! Following `$ref` and merging `allOf`, so that each use of a schema is one set of keywords.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use indexmap::IndexMap;
use openapiv3::{ReferenceOr, Schema, SchemaKind};

use super::choices;
use super::facts::Facts;
use super::keywords::{Choice, Keywords, Part, PartSource, component_key};
use crate::diagnostic::Pointer;
use crate::lower::names;
use crate::lower::report::Report;
use crate::vocabulary::JsonType;

/// How many named schemas may extend or alias one another in a row.
const DEEPEST_CHAIN: usize = 100;

/// Everything that applies at one place.
#[derive(Clone)]
pub struct Merged<'a> {
    /// The structure. For a plain use of a named schema, this is that schema's own.
    pub keywords: Rc<Keywords<'a>>,
    pub facts: Facts<'a>,
    pub limits: Vec<crate::model::Limit>,
    /// The named schema whose structure this is, unchanged.
    pub origin: Option<String>,
}

pub struct Merger<'a> {
    schemas: Option<&'a IndexMap<String, ReferenceOr<Schema>>>,
    /// The named schemas whose `allOf` refers to each one.
    extenders: HashMap<String, Vec<&'a str>>,
    done: HashMap<String, Merged<'a>>,
    in_progress: Vec<String>,
}

/// The schemas that apply at one place, with inline `allOf` flattened.
enum Piece<'a> {
    Named(String),
    Own(Box<Keywords<'a>>),
}

impl<'a> Merger<'a> {
    pub fn new(schemas: Option<&'a IndexMap<String, ReferenceOr<Schema>>>) -> Self {
        let mut extenders = HashMap::<_, Vec<_>>::new();
        for (key, schema) in schemas.into_iter().flatten() {
            for parent in schema.as_item().into_iter().flat_map(parents) {
                extenders.entry(parent).or_default().push(key.as_str());
            }
        }
        Self {
            schemas,
            extenders,
            done: HashMap::new(),
            in_progress: Vec::new(),
        }
    }

    pub fn place_of(key: &str) -> Pointer {
        Pointer::component("schemas", key)
    }

    /// The named schemas that have been looked at.
    pub fn seen(&self) -> impl Iterator<Item = &str> {
        self.done.keys().map(String::as_str)
    }

    /// A named schema as its users see it.
    pub fn named(&mut self, key: &str, report: &mut Report) -> Merged<'a> {
        if let Some(done) = self.done.get(key) {
            return done.clone();
        }
        let at = Self::place_of(key);
        let is_cycle = self.in_progress.iter().any(|other| other == key);
        if is_cycle {
            report.warn(&at, "this schema is made of itself; that part is ignored");
        } else if self.in_progress.len() >= DEEPEST_CHAIN {
            report.error(
                &at,
                format!("more than {DEEPEST_CHAIN} schemas extend one another in a row"),
            );
        }
        let schema = self.schemas.and_then(|schemas| schemas.get(key));
        let Some(schema) = schema.filter(|_| !is_cycle && self.in_progress.len() < DEEPEST_CHAIN)
        else {
            return Merged::from(Keywords::default());
        };

        self.in_progress.push(key.to_owned());
        let mut merged = self.merge(&[Part::new(schema, at, names::pascal(key))], report);
        self.in_progress.pop();
        if merged.origin.is_none() {
            self.add_subtypes(key, &mut merged);
            merged.origin = Some(key.to_owned());
        }
        self.done.insert(key.to_owned(), merged.clone());
        merged
    }

    pub fn merge(&mut self, parts: &[Part<'a>], report: &mut Report) -> Merged<'a> {
        let mut pieces = Vec::new();
        for part in parts {
            flatten(part, &mut pieces, report);
        }
        if let Some(reference) = self.plain_reference(&pieces, report) {
            return reference;
        }
        let mut all = Keywords::default();
        let mut is_nullable = Vec::new();
        for piece in pieces {
            let keywords = match piece {
                Piece::Own(own) => *own,
                Piece::Named(key) => self.inherited(&key, report),
            };
            if keywords.ty.is_some() || keywords.facts.nullable {
                is_nullable.push(keywords.facts.nullable);
            }
            if let (Some(part), Some(conflict)) = (parts.last(), absorb(&mut all, keywords)) {
                report.warn(&part.at, conflict);
            }
        }
        // Strictly every part must allow null, but authors mean the one that has the last word.
        all.facts.nullable = is_nullable.last().copied().unwrap_or_else(|| {
            let mut arms = all.choices.iter().flat_map(|choice| &choice.arms);
            arms.any(|arm| self.is_named_and_nullable(arm))
        });
        Merged::from(all)
    }

    fn is_named_and_nullable(&self, part: &Part<'a>) -> bool {
        let PartSource::Named(key) = &part.source else {
            return false;
        };
        let schema = self.schemas.and_then(|schemas| schemas.get(key)?.as_item());
        schema.is_some_and(|schema| schema.schema_data.nullable)
    }

    /// One named schema, with nothing beside it that changes its structure.
    fn plain_reference(&mut self, pieces: &[Piece<'a>], report: &mut Report) -> Option<Merged<'a>> {
        let mut keys = pieces.iter().filter_map(|piece| match piece {
            Piece::Named(key) => Some(key),
            Piece::Own(_) => None,
        });
        let key = keys.next().filter(|first| keys.all(|key| key == *first))?;
        let mut merged = self.named(key, report);
        // What names a property or an arm does not pass to the users of a named schema.
        (merged.facts.rename, merged.facts.aliases) = (None, None);
        let target = Rc::clone(&merged.keywords);
        for piece in pieces {
            let Piece::Own(own) = piece else { continue };
            let requires_more = own
                .required
                .iter()
                .any(|name| !target.required.contains(name));
            let retypes =
                own.format.is_some() || (own.ty.is_some() && target.json_type().is_none());
            if own.has_structure()
                || own.discriminator.is_some()
                || requires_more
                || (retypes && !target.has_structure())
            {
                return None;
            }
            merged.facts.absorb(own.facts.clone());
            merged.limits.extend_from_slice(&own.limits);
        }
        // A subtype that adds nothing is still an arm of its parent, not the parent itself.
        let is_own_arm = target.choices.iter().any(|choice| self.is_inside(choice));
        (!is_own_arm).then_some(merged)
    }

    /// Whether the schema being defined is an arm of `choice`.
    fn is_inside(&self, choice: &Choice<'a>) -> bool {
        let is_current = |arm: &Part<'a>| matches!(&arm.source, PartSource::Named(key) if self.in_progress.last() == Some(key));
        choice.arms.iter().any(is_current)
    }

    /// A named schema as a part of another.
    fn inherited(&mut self, key: &str, report: &mut Report) -> Keywords<'a> {
        let merged = self.named(key, report);
        let mut keywords = Keywords::clone(&merged.keywords);
        keywords
            .choices
            .retain(|choice| !choice.of_subtypes && !self.is_inside(choice));
        if keywords.choices.is_empty() {
            keywords.discriminator = None;
        }
        keywords.limits = merged.limits;
        keywords.facts = Facts {
            rename: None,
            aliases: None,
            title: None,
            // It would lack what the other parts require.
            example: None,
            ..merged.facts
        };
        keywords
    }

    /// Makes a base schema with a discriminator a choice of the schemas that extend it.
    fn add_subtypes(&self, key: &str, merged: &mut Merged<'a>) {
        let Some(discriminator) = merged
            .keywords
            .discriminator
            .filter(|_| merged.keywords.choices.is_empty())
        else {
            return;
        };
        let mut subtypes: BTreeSet<_> = discriminator
            .mapping
            .values()
            .map(|target| component_key(target))
            .collect();
        let mut visited = BTreeSet::new();
        let mut pending = vec![key];
        while let Some(parent) = pending.pop() {
            let children = self.extenders.get(parent).into_iter().flatten().copied();
            pending.extend(children.filter(|child| visited.insert(*child)));
        }
        subtypes.extend(visited.into_iter().map(str::to_owned));
        subtypes.remove(key);
        if !subtypes.is_empty() {
            let arms = subtypes.into_iter().map(named_part).collect();
            Rc::make_mut(&mut merged.keywords).choices.push(Choice {
                arms,
                of_subtypes: true,
            });
        }
    }
}

pub fn named_part<'a>(key: String) -> Part<'a> {
    Part {
        at: Merger::place_of(&key),
        name: names::pascal(&key),
        source: PartSource::Named(key),
    }
}

impl<'a> From<Keywords<'a>> for Merged<'a> {
    fn from(mut keywords: Keywords<'a>) -> Self {
        Self {
            facts: std::mem::take(&mut keywords.facts),
            limits: std::mem::take(&mut keywords.limits),
            keywords: Rc::new(keywords),
            origin: None,
        }
    }
}

/// The named schemas that a schema's `allOf` refers to.
pub fn parents(schema: &Schema) -> impl Iterator<Item = String> {
    let parts = match &schema.schema_kind {
        SchemaKind::AllOf { all_of } => all_of.as_slice(),
        SchemaKind::Any(any) => &any.all_of,
        _ => &[],
    };
    parts.iter().filter_map(|part| match part {
        ReferenceOr::Reference { reference } => Some(component_key(reference)),
        ReferenceOr::Item(_) => None,
    })
}

fn flatten<'a>(part: &Part<'a>, pieces: &mut Vec<Piece<'a>>, report: &mut Report) {
    match &part.source {
        PartSource::Named(key) => pieces.push(Piece::Named(key.clone())),
        PartSource::Merged(keywords) => {
            pieces.push(Piece::Own(Box::new(Keywords::clone(keywords))))
        }
        PartSource::Inline(schema) => {
            let (mut own, mut all_of) = Keywords::own(schema, part, report);
            choices::settle(&mut own, &mut all_of, part, report);
            all_of.iter().for_each(|part| flatten(part, pieces, report));
            pieces.push(Piece::Own(Box::new(own)));
        }
    }
}

/// Adds `later` to `all`. Returns a warning if the two cannot both hold.
fn absorb<'a>(all: &mut Keywords<'a>, later: Keywords<'a>) -> Option<String> {
    let mut conflict = None;
    all.ty = match (all.ty, later.ty) {
        (Some(JsonType::Integer), Some(JsonType::Number)) => all.ty,
        (Some(JsonType::Number), Some(JsonType::Integer)) => later.ty,
        (Some(first), Some(second)) if first != second => {
            conflict = Some(format!(
                "allOf says both {first:?} and {second:?}; assumed {second:?}"
            ));
            (all.format, all.values) = (None, Vec::new());
            later.ty
        }
        (first, second) => second.or(first),
    };
    all.format = later.format.or(all.format);
    if !later.values.is_empty() {
        // The shorter list holds, whichever comes first. Of two that differ otherwise, the later.
        let narrows_nothing = !all.values.is_empty()
            && !all.is_open
            && all.values.iter().all(|value| later.values.contains(value));
        if !narrows_nothing {
            (all.values, all.is_open) = (later.values, later.is_open);
        }
    }
    for limit in later.limits {
        if !all.limits.contains(&limit) {
            all.limits.push(limit);
        }
    }
    if all.properties.is_empty() {
        all.properties = later.properties;
    } else {
        for (key, parts) in later.properties {
            extend_distinct(all.properties.entry(key).or_default(), parts);
        }
    }
    let required: BTreeSet<_> = all.required.iter().copied().collect();
    all.required.extend(
        later
            .required
            .into_iter()
            .filter(|name| !required.contains(name)),
    );
    if let Some(parts) = later.rest {
        extend_distinct(all.rest.get_or_insert_default(), parts);
    }
    all.closed |= later.closed;
    extend_distinct(&mut all.items, later.items);
    for choice in later.choices {
        let first_place = |choice: &Choice<'a>| choice.arms.first().map(|arm| arm.at.clone());
        if !all
            .choices
            .iter()
            .any(|known| first_place(known) == first_place(&choice))
        {
            all.choices.push(choice);
        }
    }
    all.discriminator = later.discriminator.or(all.discriminator);
    all.facts.absorb(later.facts);
    conflict
}

/// A schema inherited along two routes counts once.
fn extend_distinct<'a>(parts: &mut Vec<Part<'a>>, more: Vec<Part<'a>>) {
    for part in more {
        if !parts.iter().any(|known| known.at == part.at) {
            parts.push(part);
        }
    }
}
