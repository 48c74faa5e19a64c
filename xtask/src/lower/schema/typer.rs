//! Giving each schema a type. Structs, enums and unions get an id at once and a body later, so
//! recursion in a document is never recursion here.

use std::collections::{BTreeSet, HashMap, VecDeque};

use super::enums;
use super::facts::Facts;
use super::habits::Habits;
use super::keywords::{Keywords, Part, PartSource};
use super::merge::{Merged, Merger};
use super::scalars;
use crate::diagnostic::Pointer;
use crate::lower::names::{self, Rank, Wish};
use crate::lower::report::Report;
use crate::model::{Definition, Kind, Type, TypeId, Types, Value};
use crate::vocabulary::{Format, JsonType};

/// Recursive schemas under `allOf` can combine in a number of ways that is exponential.
const MOST_MADE_UP_TYPES: usize = 200_000;

pub struct Typer<'a> {
    pub report: Report,
    pub merger: Merger<'a>,
    pub types: Types,
    /// Beside each of `types`, what only lowering needs.
    pub drafts: Vec<Draft>,
    /// Keys of `components.schemas` that the document did not choose.
    hoisted: &'a BTreeSet<String>,
    pub habits: Habits,
    named: HashMap<String, TypeId>,
    inline: HashMap<Vec<Pointer>, TypeId>,
    /// Whether a repeated inline schema is one type, if it has a title or only one value.
    pub joins_twins: bool,
    /// The first place of each such schema, by its JSON.
    twins: HashMap<String, Pointer>,
    constants: HashMap<String, TypeId>,
    pending: VecDeque<(TypeId, Merged<'a>)>,
    defining: Option<TypeId>,
    /// The lists and maps being looked into, by the place of their elements.
    pub containers: Vec<Pointer>,
    /// How many union arms were made by combining schemas.
    pub combined_arms: usize,
}

pub struct Draft {
    pub wish: Wish,
    pub at: Pointer,
    /// The type whose body first needed this one.
    pub met_in: Option<TypeId>,
    /// The indices of a struct's `writeOnly` fields.
    pub write_only: Vec<usize>,
}

/// A schema at one place: its type, and all that the document says of it there.
pub struct Typed<'a> {
    pub value: Value,
    pub merged: Merged<'a>,
}

impl Typed<'_> {
    /// The value with null as `None`, for a place that is not a field.
    pub fn or_null(self) -> Value {
        let mut value = self.value;
        if self.merged.facts.nullable && value.ty != Type::Json {
            value.ty = Type::Option(Box::new(value.ty));
        }
        value
    }
}

/// The kinds of type that need a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nominal {
    Struct,
    Enum,
    Union,
}

impl Nominal {
    pub fn of(merged: &Merged<'_>) -> Option<Self> {
        let keywords = &merged.keywords;
        let has_fields =
            !keywords.properties.is_empty() || (keywords.closed && keywords.rest.is_none());
        if !keywords.choices.is_empty() {
            Some(Self::Union)
        } else if keywords.json_type() == Some(JsonType::Object) && has_fields {
            Some(Self::Struct)
        } else {
            enums::is_enum(merged).then_some(Self::Enum)
        }
    }
}

impl<'a> Typer<'a> {
    pub fn new(
        merger: Merger<'a>,
        hoisted: &'a BTreeSet<String>,
        habits: Habits,
        report: Report,
    ) -> Self {
        Self {
            report,
            merger,
            types: Types::default(),
            drafts: Vec::new(),
            hoisted,
            habits,
            named: HashMap::new(),
            inline: HashMap::new(),
            joins_twins: false,
            twins: HashMap::new(),
            constants: HashMap::new(),
            pending: VecDeque::new(),
            defining: None,
            containers: Vec::new(),
            combined_arms: 0,
        }
    }

    pub fn merge(&mut self, parts: &[Part<'a>]) -> Merged<'a> {
        self.merger.merge(parts, &mut self.report)
    }

    /// The type of one schema, named after the place where it is written.
    pub fn type_of(&mut self, part: Part<'a>) -> Typed<'a> {
        let (name, at) = (part.name.clone(), part.at.clone());
        self.type_of_all(&[part], &name, &at)
    }

    /// The type of a value that all of `parts` describe. A type that combines them is called `name`.
    pub fn type_of_all(&mut self, parts: &[Part<'a>], name: &str, at: &Pointer) -> Typed<'a> {
        let merged = self.merge(parts);
        self.type_of_merged(merged, parts, name, at)
    }

    pub fn type_of_merged(
        &mut self,
        merged: Merged<'a>,
        parts: &[Part<'a>],
        name: &str,
        at: &Pointer,
    ) -> Typed<'a> {
        let at = parts.last().map_or(at, |part| &part.at);
        let name = if let [part] = parts { &part.name } else { name };
        let mut value = match (Nominal::of(&merged), &merged.origin) {
            (None, _) => self.unnamed(&merged, name, at),
            (Some(_), Some(key)) => Type::Named(self.declare(key)).into(),
            (Some(_), None) if self.drafts.len() - self.named.len() >= MOST_MADE_UP_TYPES => {
                let message = format!("schemas combine into more than {MOST_MADE_UP_TYPES} types");
                self.report.error(&Pointer::root(), message);
                Type::Json.into()
            }
            (Some(_), None) => Type::Named(self.made_up(&merged, parts, name, at)).into(),
        };
        scalars::check_annotations(&merged, &value, at, &mut self.report);
        value.sensitive |= merged
            .facts
            .sensitive
            .unwrap_or(merged.keywords.format == Some(Format::Password));
        if !enums::is_enum(&merged) {
            let new = merged
                .limits
                .iter()
                .filter(|limit| !value.limits.contains(limit));
            value.limits = new.chain(&value.limits).cloned().collect();
        }
        Typed { value, merged }
    }

    /// The type of a schema with no name of its own. The same schemas always give the same type.
    fn made_up(
        &mut self,
        merged: &Merged<'a>,
        parts: &[Part<'a>],
        name: &str,
        at: &Pointer,
    ) -> TypeId {
        let constant = merged.keywords.constant().and_then(|value| value.as_str());
        if let Some(text) = constant.filter(|text| text.is_empty() || self.joins_twins)
            && merged.facts.variants.is_none()
        {
            return self.constant(text, merged);
        }
        let wish = Wish::new(name, Rank::MadeUp);
        // Such a part belongs to one union, and shares its place with others.
        if parts
            .iter()
            .any(|part| matches!(part.source, PartSource::Merged(_)))
        {
            return self.reserve(wish, at, merged.clone());
        }
        let places: Vec<_> = parts.iter().map(|part| self.first_place(part)).collect();
        self.inline.get(&places).copied().unwrap_or_else(|| {
            let id = self.reserve(wish, at, merged.clone());
            self.inline.insert(places, id);
            id
        })
    }

    fn first_place(&mut self, part: &Part<'a>) -> Pointer {
        if let PartSource::Inline(schema) = part.source
            && self.joins_twins
            && schema.schema_data.title.is_some()
            && let Ok(json) = serde_json::to_string(schema)
        {
            return self
                .twins
                .entry(json)
                .or_insert_with(|| part.at.clone())
                .clone();
        }
        part.at.clone()
    }

    /// One type for every enum of just this text. Form APIs put `''` beside each value that can be cleared.
    fn constant(&mut self, text: &str, merged: &Merged<'a>) -> TypeId {
        if let Some(&id) = self.constants.get(text) {
            return id;
        }
        let (name, description, at) = match text {
            "" => (
                "EmptyString".to_owned(),
                "An empty string, in place of a value.",
                Pointer::root(),
            ),
            _ => (
                names::pascal(&format!("{} tag", names::variant(text))),
                "A member that always has one value.",
                Pointer::root().join("constants").join(text),
            ),
        };
        let facts = Facts {
            description: Some(description),
            ..Facts::default()
        };
        let merged = Merged {
            facts,
            ..merged.clone()
        };
        let id = self.reserve(Wish::new(name, Rank::MadeUp), &at, merged);
        // It belongs to no one owner.
        self.drafts[id.0].met_in = None;
        self.constants.insert(text.to_owned(), id);
        id
    }

    /// The type that `components.schemas` names.
    pub fn declare(&mut self, key: &str) -> TypeId {
        if let Some(&id) = self.named.get(key) {
            return id;
        }
        let rank = if self.hoisted.contains(key) {
            Rank::MadeUp
        } else {
            Rank::Declared
        };
        let merged = self.merger.named(key, &mut self.report);
        let id = self.reserve(Wish::new(key, rank), &Merger::place_of(key), merged);
        self.named.insert(key.to_owned(), id);
        id
    }

    /// Declares each named schema that has been looked at, and gives every type its body.
    pub fn finish(&mut self) {
        loop {
            while let Some((id, merged)) = self.pending.pop_front() {
                self.defining = Some(id);
                self.types[id].kind = self.define(id, &merged);
                self.defining = None;
            }
            let seen = self
                .merger
                .seen()
                .filter(|key| !self.named.contains_key(*key) && !self.hoisted.contains(*key));
            let undeclared: BTreeSet<_> = seen.map(str::to_owned).collect();
            if undeclared.is_empty() {
                return;
            }
            for key in undeclared {
                self.declare(&key);
            }
        }
    }

    /// Adds a type that is already complete.
    pub fn add(&mut self, wish: Wish, at: &Pointer, docs: Option<String>, kind: Kind) -> TypeId {
        self.types.0.push(Definition {
            name: names::pascal(&wish.text),
            docs,
            is_sent: false,
            kind,
        });
        self.drafts.push(Draft {
            wish: wish.tiebreak(at.as_str()),
            at: at.clone(),
            met_in: self.defining,
            write_only: Vec::new(),
        });
        TypeId(self.drafts.len() - 1)
    }

    fn reserve(&mut self, wish: Wish, at: &Pointer, merged: Merged<'a>) -> TypeId {
        let id = self.add(wish, at, merged.facts.docs(), Kind::Alias(Value::default()));
        self.pending.push_back((id, merged));
        id
    }

    fn define(&mut self, id: TypeId, merged: &Merged<'a>) -> Kind {
        let (name, at) = (self.types[id].name.clone(), self.drafts[id.0].at.clone());
        let is_alias = merged
            .origin
            .as_ref()
            .is_some_and(|origin| self.named.get(origin) != Some(&id));
        match Nominal::of(merged).filter(|_| !is_alias) {
            Some(Nominal::Struct) => Kind::Struct(self.define_struct(id, &merged.keywords)),
            Some(Nominal::Enum) => Kind::Enum(enums::define(merged, &at, &mut self.report)),
            Some(Nominal::Union) => Kind::Union(self.define_union(merged, &name, &at)),
            None => Kind::Alias(self.type_of_merged(merged.clone(), &[], &name, &at).value),
        }
    }

    /// Declares every schema that the document names.
    pub fn declare_all(&mut self, keys: impl Iterator<Item = &'a String>) {
        let keys: BTreeSet<_> = keys.filter(|key| !self.hoisted.contains(*key)).collect();
        for key in keys {
            self.declare(key);
        }
    }

    /// The schema of a property of a merged object.
    pub fn property(&mut self, object: &Keywords<'a>, key: &str) -> Option<Merged<'a>> {
        Some(self.merge(object.properties.get(key)?))
    }
}
