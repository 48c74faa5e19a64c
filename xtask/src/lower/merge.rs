//! Following `$ref` and merging `allOf`, so that each use of a schema is one set of keywords.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use indexmap::IndexMap;
use openapiv3::{ReferenceOr, Schema, SchemaKind};

use super::names;
use super::report::Report;
use super::schema::{Choice, Facts, JsonType, Keywords, Part, Source, component_key};
use crate::diagnostic::Pointer;

/// How many named schemas may extend or alias one another in a row.
pub const DEEPEST_CHAIN: usize = 100;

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
        Pointer::root().join("components").join("schemas").join(key)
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
        all.facts.nullable = is_nullable.last() == Some(&true);
        Merged::from(all)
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
        let is_current = |arm: &Part<'a>| matches!(&arm.source, Source::Named(key) if self.in_progress.last() == Some(key));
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
        source: Source::Named(key),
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
        Source::Named(key) => pieces.push(Piece::Named(key.clone())),
        Source::Merged(keywords) => pieces.push(Piece::Own(Box::new(Keywords::clone(keywords)))),
        Source::Inline(schema) => {
            let (mut own, mut all_of) = Keywords::own(schema, part, report);
            for choice in std::mem::take(&mut own.choices) {
                simplify(choice, &mut own, &mut all_of, report);
            }
            all_of.iter().for_each(|part| flatten(part, pieces, report));
            pieces.push(Piece::Own(Box::new(own)));
        }
    }
}

/// Keeps a choice only if it is one between types.
fn simplify<'a>(
    mut choice: Choice<'a>,
    own: &mut Keywords<'a>,
    all_of: &mut Vec<Part<'a>>,
    report: &mut Report,
) {
    let inline = choice.arms.iter().map(|arm| match arm.source {
        Source::Inline(schema) => {
            Some(Keywords::own(schema, arm, report)).filter(|(_, all_of)| all_of.is_empty())
        }
        Source::Named(_) | Source::Merged(_) => None,
    });
    let inline: Option<Vec<_>> = inline
        .map(|arm| arm.map(|(keywords, _)| keywords))
        .collect();
    let arms = inline.unwrap_or_default();

    // Such as "one of these fields is required".
    let only_constrains = |arm: &Keywords<'_>| {
        !arm.has_structure()
            && (arm.json_type().is_none()
                || (arm.ty == Some(JsonType::Object) && !arm.required.is_empty()))
    };
    let scalar_type = |arm: &Keywords<'_>| {
        let is_plain =
            arm.choices.is_empty() && arm.facts.money.is_none() && arm.facts.unix_time.is_none();
        let is_plain = is_plain
            && (arm.format.is_none() || !arm.values.is_empty())
            && arm.facts.quoted.is_none();
        arm.json_type()
            .filter(|ty| is_plain && matches!(ty, JsonType::String | JsonType::Integer))
    };
    if choice.arms.len() == 1 && own.discriminator.is_none() {
        all_of.append(&mut choice.arms);
    } else if !arms.is_empty() && arms.iter().all(only_constrains) {
        own.ty = own.ty.or(arms.iter().find_map(|arm| arm.ty));
    } else if let Some(ty) = arms
        .first()
        .and_then(scalar_type)
        .filter(|&ty| arms.iter().all(|arm| scalar_type(arm) == Some(ty)))
    {
        // Enums are open, so one of all the listed values also covers an arm that lists none.
        let values = arms.iter().flat_map(|arm| arm.values.iter().cloned());
        let is_open = arms.iter().any(|arm| arm.values.is_empty());
        own.values
            .extend(values.filter(|value| !(is_open && value == "")));
        own.ty = Some(ty);
        own.facts.nullable |= arms.iter().any(|arm| arm.facts.nullable);
        own.facts.sensitive = own
            .facts
            .sensitive
            .or(arms.iter().find_map(|arm| arm.facts.sensitive));
    } else {
        let allows_null = |arm: &Part<'_>| matches!(arm.source, Source::Inline(schema) if schema.schema_data.nullable);
        own.facts.nullable |= choice.arms.iter().any(allows_null);
        own.choices.push(choice);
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
    all.format = later.format.or(all.format.take());
    if !later.values.is_empty() {
        all.values = later.values;
    }
    all.limits.extend(later.limits);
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

impl Facts<'_> {
    fn absorb(&mut self, later: Self) {
        self.title = later.title.or(self.title);
        self.description = later.description.or(self.description);
        self.default = later.default.or(self.default);
        self.example = later.example.or(self.example);
        self.nullable |= later.nullable;
        self.read_only |= later.read_only;
        self.write_only |= later.write_only;
        self.deprecated |= later.deprecated;
        self.money = later.money.or(self.money);
        self.unix_time = later.unix_time.or(self.unix_time);
        self.quoted = later.quoted.or(self.quoted);
        self.one_or_many = later.one_or_many.or(self.one_or_many);
        self.sensitive = later.sensitive.or(self.sensitive);
        self.variants = later.variants.or(self.variants.take());
        self.aliases = later.aliases.or(self.aliases.take());
        self.rename = later.rename.or(self.rename.take());
    }
}
