//! Objects as structs. Each is first made as if it were sent; `usage` then trims replies.

use std::collections::HashSet;

use super::keywords::{Keywords, scalar_text};
use super::merge::Merged;
use super::scalars;
use super::typer::{Typed, Typer};
use crate::lower::names::{self, Case, Namespace, Rank, Wish};
use crate::model::{Field, Presence, Rest, Struct, Type, TypeId};
use crate::vocabulary::Annotation;

const FIELDS: Namespace<'_> = Namespace {
    case: Case::Snake,
    reserved: &[],
    suffix: "",
    pinned_by: Annotation::Name,
};

/// Methods that a setter must not shadow, or look like.
pub const TAKEN_METHODS: [&str; 26] = [
    "new",
    "add",
    "as_mut",
    "as_ref",
    "borrow",
    "clone",
    "clone_from",
    "cmp",
    "default",
    "deserialize",
    "div",
    "drop",
    "eq",
    "fmt",
    "from_iter",
    "from_str",
    "hash",
    "into",
    "into_iter",
    "mul",
    "ne",
    "rem",
    "serialize",
    "sub",
    "to_owned",
    "try_into",
];

impl<'a> Typer<'a> {
    pub fn define_struct(&mut self, id: TypeId, object: &Keywords<'a>) -> Struct {
        let (owner, at) = (self.types[id].name.clone(), self.drafts[id.0].at.clone());
        let required: HashSet<_> = object.required.iter().copied().collect();
        let mut wishes = Vec::new();
        let mut fields = Vec::new();
        for (&key, parts) in &object.properties {
            let typed = self.type_of_all(parts, &names::nested(&owner, key), &at);
            if typed.merged.facts.write_only {
                self.drafts[id.0].write_only.push(fields.len());
            }
            wishes.push(Wish::chosen_or(typed.merged.facts.rename.as_ref(), key));
            fields.push(field(&owner, key, typed, required.contains(key)));
        }
        for (field, parts) in fields.iter().zip(object.properties.values()) {
            let taken = field
                .aliases
                .iter()
                .find(|alias| object.properties.contains_key(alias.as_str()));
            if let (Some(alias), Some(part)) = (taken, parts.last()) {
                self.report.error(
                    &part.at,
                    format!("the alias `{alias}` is a property of its own"),
                );
            }
        }

        let mut arguments = Vec::new();
        for key in &object.required {
            match object.properties.get_index_of(key) {
                Some(index) if fields[index].read_only || arguments.contains(&index) => {}
                Some(index) => arguments.push(index),
                None => self.report.warn(
                    &at,
                    format!("`{key}` is required but is not a property; assumed optional"),
                ),
            }
        }

        let rest = object.rest.as_ref().map(|values| {
            let map = Merged::from(Keywords::default());
            self.container(&map, values, Type::Map, &format!("{owner}Value"), &at)
        });
        wishes.extend(rest.iter().map(|_| Wish::new("extra", Rank::MadeUp)));
        self.report.refuse_repeated_names(&wishes, &at);
        let field_at = |index| {
            let parts = object.properties.get_index(index).map(|(_, parts)| parts);
            parts
                .and_then(|parts| parts.last())
                .map_or(&at, |part| &part.at)
        };
        let mut names = self.report.assign(&wishes, &FIELDS, field_at).into_iter();
        fields
            .iter_mut()
            .zip(&mut names)
            .for_each(|(field, name)| field.name = name);
        name_setters(&mut fields);
        Struct {
            fields,
            arguments,
            rest: rest
                .zip(names.next())
                .map(|(value, name)| Rest { name, value }),
            unset_words: self.habits.unset_words.clone(),
        }
    }
}

fn field(owner: &str, key: &str, typed: Typed<'_>, is_required: bool) -> Field {
    let Typed { mut value, merged } = typed;
    let facts = &merged.facts;
    value.sensitive |= facts.sensitive.is_none() && scalars::sounds_sensitive(owner, key, &value);
    Field {
        name: String::new(),
        setter: None,
        wire_name: key.to_owned(),
        aliases: facts.aliases.clone().unwrap_or_default(),
        docs: facts.docs(),
        presence: match (is_required, facts.nullable) {
            (true, false) => Presence::Required,
            (true, true) => Presence::RequiredNullable,
            (false, false) => Presence::Optional,
            (false, true) => Presence::OptionalNullable,
        },
        value,
        read_only: facts.read_only,
        boxed: false,
        constant: merged.keywords.constant().and_then(scalar_text),
    }
}

fn name_setters(fields: &mut [Field]) {
    let is_optional = |field: &&mut Field| {
        matches!(
            field.presence,
            Presence::Optional | Presence::OptionalNullable
        )
    };
    let mut settable: Vec<_> = fields
        .iter_mut()
        .filter(is_optional)
        .filter(|field| !field.read_only)
        .collect();
    let wishes = settable
        .iter()
        .map(|field| match TAKEN_METHODS.contains(&field.name.as_str()) {
            true => Wish::new(format!("with_{}", field.name), Rank::MadeUp),
            false => Wish::new(&field.name, Rank::Declared),
        });
    let names = names::assign(&wishes.collect::<Vec<_>>(), Case::Snake, &[], "");
    settable
        .iter_mut()
        .zip(names)
        .for_each(|(field, name)| field.setter = Some(name));
}
