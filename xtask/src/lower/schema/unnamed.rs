//! The types that need no name: scalars, lists, maps and free JSON.

use super::keywords::{Part, PartSource};
use super::merge::{Merged, Merger};
use super::scalars;
use super::typer::Typer;
use crate::diagnostic::Pointer;
use crate::model::{Limit, Type, Value};
use crate::vocabulary::JsonType;

/// Printing and compiling a type take stack for each level.
const DEEPEST_CONTAINER: usize = 16;

impl<'a> Typer<'a> {
    pub fn unnamed(&mut self, merged: &Merged<'a>, name: &str, at: &Pointer) -> Value {
        let keywords = &merged.keywords;
        if let Some((place, ty)) = keywords.stray_members() {
            self.report.warn(
                place,
                format!(
                    "a value of type {ty:?} has no such member; assumed that the type is right"
                ),
            );
        }
        match keywords.json_type() {
            Some(JsonType::Array) => Value {
                one_or_many: merged.facts.one_or_many == Some(true),
                ..self.container(
                    merged,
                    &keywords.items,
                    Type::List,
                    &format!("{name}Item"),
                    at,
                )
            },
            Some(JsonType::Object) => {
                let values = keywords.rest.as_deref().unwrap_or_default();
                Value {
                    list_as_map: self.habits.lists_as_maps,
                    ..self.container(merged, values, Type::Map, &format!("{name}Value"), at)
                }
            }
            Some(scalar) => scalars::value(scalar, merged, &self.habits, at, &mut self.report),
            None => self.free_json(
                merged
                    .origin
                    .as_deref()
                    .map(Merger::place_of)
                    .as_ref()
                    .unwrap_or(at),
            ),
        }
    }

    pub fn free_json(&mut self, at: &Pointer) -> Value {
        self.report.free_json.insert(at.clone());
        Type::Json.into()
    }

    /// A list or a map of `elements`.
    pub fn container(
        &mut self,
        merged: &Merged<'a>,
        elements: &[Part<'a>],
        wrap: fn(Box<Type>) -> Type,
        name: &str,
        at: &Pointer,
    ) -> Value {
        let own_place = merged.origin.as_deref().map(Merger::place_of);
        let mut value = match (elements.last(), &merged.origin) {
            (None, _) => self.free_json(own_place.as_ref().unwrap_or(at)),
            // It holds itself, so it needs its name.
            (Some(last), Some(key)) if self.containers.contains(&last.at) => {
                return Type::Named(self.declare(key)).into();
            }
            (Some(last), _)
                if self.containers.len() >= DEEPEST_CONTAINER || self.is_unnamed_cycle(last) =>
            {
                self.report.warn(
                    at,
                    format!("lists and maps nest more than {DEEPEST_CONTAINER} deep here; assumed free JSON"),
                );
                self.free_json(at)
            }
            (Some(last), _) => {
                self.containers.push(last.at.clone());
                let value = self.type_of_all(elements, name, at).or_null();
                self.containers.pop();
                value
            }
        };
        value.ty = wrap(Box::new(value.ty));
        if !value.limits.is_empty() {
            value.limits = vec![Limit::Each(value.limits)];
        }
        value
    }

    fn is_unnamed_cycle(&self, element: &Part<'a>) -> bool {
        !matches!(element.source, PartSource::Named(_)) && self.containers.contains(&element.at)
    }
}
