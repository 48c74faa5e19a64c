//! How well a value fits its schemas.

use serde_json::{Map, Value};

use super::constraint::Constraints;
use super::example::Direction;
use super::fix::Remedy;
use super::spot::Spot;
use super::{Problem, Rule, money, null};
use crate::diagnostic::Pointer;
use crate::node::{ALL, ANY, Id, Node, in_merging_order, parts};
use crate::vocabulary::Annotation;

/// Unions inside unions multiply the work. These bound it for one example.
pub const STEPS: usize = 200_000;
const DEPTH: usize = 200;

#[derive(Default)]
pub struct Verdict<'d> {
    pub problems: Vec<Problem<'d>>,
    pub confirmed: Vec<Id>,
    /// Whether the value itself is of another type, which is the worst that an arm can do.
    is_wrong_type: bool,
}

impl<'d> Verdict<'d> {
    fn add(&mut self, inner: Self) {
        self.problems.extend(inner.problems);
        self.confirmed.extend(inner.confirmed);
    }
}

/// The arms taken so far for one value.
#[derive(Clone, Default)]
pub struct Choices<'d> {
    decided: Vec<Id>,
    /// The arms of an `anyOf`, all of which may declare fields of the value.
    alongside: Vec<Node<'d>>,
}

pub struct Check<'c> {
    pub constraints: &'c mut Constraints,
    pub direction: Direction,
    pub steps_left: usize,
}

impl Check<'_> {
    /// Checks `value` against all of `schemas`.
    pub fn value<'d>(
        &mut self,
        value: &Value,
        schemas: Vec<Node<'d>>,
        spot: &Spot,
        choices: &Choices<'d>,
    ) -> Verdict<'d> {
        let mut verdict = Verdict::default();
        self.steps_left = if spot.depth > DEPTH {
            0
        } else {
            self.steps_left.saturating_sub(1)
        };
        if self.steps_left == 0 {
            return verdict;
        }
        if value.is_null() {
            verdict.problems.extend(stray_null(&schemas, spot));
            return verdict;
        }
        let mut all = parts(schemas, ALL);
        // Not OpenAPI, but how vendors share examples.
        if let Some((text, part)) = value["$ref"].as_str().zip(all.first())
            && declarations(&all, "$ref").is_empty()
            && all.iter().any(|part| part.kind().is_some())
        {
            let Some(shared) = shared_example(part, text) else {
                let message = format!(
                    "{} refers to `{text}`, which is not an example in this document",
                    spot.subject()
                );
                verdict
                    .problems
                    .push(spot.problem(Rule::Example, message, None));
                return verdict;
            };
            let spot = Spot {
                at: shared.at,
                is_in_string: false,
                ..spot.deeper()
            };
            return self.value(shared.value, all, &spot, choices);
        }
        let tagged: Vec<_> = all
            .iter()
            .filter_map(|part| tagged_schema(part, value))
            .collect();
        let unions = all
            .iter()
            .flat_map(|part| ["oneOf", "anyOf"].map(|key| (part, key)));
        let open = { unions }.find(|(part, key)| {
            part.has(key)
                && !choices
                    .decided
                    .contains(&std::ptr::from_ref(&part.value[key]))
        });
        if let Some((union, key)) = open {
            return self.best_arm(value, &all, (union, key), &tagged, spot, choices);
        }
        if !tagged.is_empty() {
            all = parts(all.into_iter().chain(tagged), ALL);
        }
        if !value.is_array()
            && all
                .iter()
                .any(|part| part.value[Annotation::OneOrMany.name()] == true)
        {
            let items = all.iter().filter_map(|part| part.get("items")).collect();
            let spot = spot.deeper();
            return self.value(value, items, &spot, &Choices::default());
        }
        // `properties` without a `type` implies an object only where no part names a type.
        let typed = all.iter().any(|part| part.has("type"));
        let mut kinds = all
            .iter()
            .filter(|part| !typed || part.has("type"))
            .filter_map(|part| Some((part, part.kind()?)));
        if let Some((part, kind)) = kinds.find(|(_, kind)| !kind.holds(value)) {
            let example = (!spot.is_in_string).then(|| spot.at.clone());
            let remedy = Remedy::Retype {
                schema: part.clone(),
                value: value.clone(),
                example,
            };
            verdict.problems.push(spot.misfit(
                value,
                &format!("but its schema's type is {kind}"),
                Some(remedy),
            ));
            verdict.is_wrong_type = true;
            return verdict;
        }
        for part in &all {
            verdict.confirmed.push(part.id());
            for breach in self.constraints.breaches(value, part) {
                verdict
                    .problems
                    .push(spot.misfit(value, &breach.how, Some(breach.remedy)));
            }
            if let Some(how) = money::misfit(value, part) {
                verdict.problems.push(spot.misfit(value, how, None));
            }
            if part
                .get("not")
                .is_some_and(|not| self.fits(value, not, spot))
            {
                verdict
                    .problems
                    .push(spot.misfit(value, "which its schema's `not` forbids", None));
            }
        }
        match value {
            Value::Object(members) => self.members(members, &all, spot, choices, &mut verdict),
            Value::Array(elements) => {
                let items: Vec<_> = all.iter().filter_map(|part| part.get("items")).collect();
                for (index, element) in elements.iter().enumerate() {
                    verdict.add(self.value(
                        element,
                        items.clone(),
                        &spot.element(index),
                        &Choices::default(),
                    ));
                }
            }
            _ => {}
        }
        verdict
    }

    fn fits(&mut self, value: &Value, schema: Node, spot: &Spot) -> bool {
        let spot = spot.deeper();
        let verdict = self.value(value, vec![schema], &spot, &Choices::default());
        verdict
            .problems
            .iter()
            .all(|problem| problem.rule == Rule::UndeclaredField)
    }

    /// The verdict of the arm that a discriminator names, or else of the one that fits best, as a
    /// client would choose.
    fn best_arm<'d>(
        &mut self,
        value: &Value,
        all: &[Node<'d>],
        (union, key): (&Node<'d>, &str),
        tagged: &[Node<'d>],
        spot: &Spot,
        choices: &Choices<'d>,
    ) -> Verdict<'d> {
        let mut arms = union.elements(key);
        let mut choices = choices.clone();
        choices.decided.push(&union.value[key]);
        let is_tagged = |arm: &Node<'d>| {
            let inside = parts([arm.clone()], ALL);
            inside
                .iter()
                .any(|part| tagged.iter().any(|tagged| tagged.id() == part.id()))
        };
        if arms.iter().any(is_tagged) {
            arms.retain(is_tagged);
        }
        if key == "anyOf" {
            choices.alongside.extend(parts(arms.clone(), ANY));
        }
        let spot = spot.deeper();
        let badness = |verdict: &Verdict| (verdict.is_wrong_type, verdict.problems.len());
        let several = arms.len() > 1;
        let mut best: Option<Verdict> = None;
        for arm in arms {
            let verdict = self.value(value, [all, &[arm]].concat(), &spot, &choices);
            if verdict.problems.is_empty() {
                return verdict;
            }
            if best
                .as_ref()
                .is_none_or(|best| badness(&verdict) < badness(best))
            {
                best = Some(verdict);
            }
        }
        let mut best = best.unwrap_or_default();
        if best.is_wrong_type && several {
            best.problems =
                vec![spot.misfit(value, &format!("which is of no type in its `{key}`"), None)];
        }
        best
    }

    fn members<'d>(
        &mut self,
        members: &Map<String, Value>,
        all: &[Node<'d>],
        spot: &Spot,
        choices: &Choices<'d>,
        verdict: &mut Verdict<'d>,
    ) {
        for (key, value) in members {
            let spot = spot.member(key);
            let mut schemas = match value {
                Value::Null => declarations(&in_merging_order(all), key),
                _ => declarations(all, key),
            };
            if schemas.is_empty() {
                schemas = declarations(&choices.alongside, key);
                schemas.truncate(1);
            }
            if schemas.is_empty() {
                let rest = all
                    .iter()
                    .filter_map(|part| part.get("additionalProperties"));
                schemas.extend(rest.filter(|rest| *rest.value != false));
            }
            if !schemas.is_empty() {
                verdict.add(self.value(value, schemas, &spot, &Choices::default()));
            } else if let Some(object) = all.iter().rev().find(|part| lists_its_fields(part)) {
                let remedy = Remedy::Declare {
                    schema: object.clone(),
                    name: key.clone(),
                    value: value.clone(),
                };
                let message = format!(
                    "{} is not declared, so a client would drop it",
                    spot.subject()
                );
                verdict
                    .problems
                    .push(spot.problem(Rule::UndeclaredField, message, Some(remedy)));
            }
        }
        for part in all {
            let names = part.value["required"].as_array().into_iter().flatten();
            for name in names
                .filter_map(Value::as_str)
                .filter(|name| !members.contains_key(*name))
            {
                let property = parts(declarations(all, name), ALL);
                let is = |keyword| property.iter().any(|part| part.value[keyword] == true);
                let is_excused = is("readOnly") && self.direction != Direction::Response
                    || is("writeOnly") && self.direction != Direction::Request
                    || members
                        .keys()
                        .any(|key| property.iter().any(|part| has_alias(part.value, key)));
                if !is_excused {
                    let remedy = Remedy::Unrequire {
                        schema: part.clone(),
                        name,
                        instead: None,
                    };
                    let message = format!("{} lacks the required `{name}`", spot.subject());
                    verdict
                        .problems
                        .push(spot.problem(Rule::Example, message, Some(remedy)));
                }
            }
        }
    }
}

fn stray_null<'d>(schemas: &[Node<'d>], spot: &Spot) -> Option<Problem<'d>> {
    let schema = schemas
        .last()
        .filter(|_| !null::is_allowed(schemas))?
        .clone();
    let remedy = Remedy::Set {
        schema,
        keyword: "nullable",
        value: true.into(),
    };
    Some(spot.misfit(&Value::Null, "but its schema is not nullable", Some(remedy)))
}

/// The example that the reference `text` names in the document of `any` node.
pub fn shared_example<'d>(any: &Node<'d>, text: &str) -> Option<Node<'d>> {
    let target = any.referent(text)?;
    let is_example_object = text
        .strip_prefix("#/components/examples/")
        .is_some_and(|key| !key.contains('/'));
    match is_example_object {
        true => target.get("value"),
        false => text.contains("/example").then_some(target),
    }
}

/// The schema that the discriminator of `schema` names for `value`.
fn tagged_schema<'d>(schema: &Node<'d>, value: &Value) -> Option<Node<'d>> {
    let discriminator = schema.value.get("discriminator")?;
    let tag = value
        .get(discriminator["propertyName"].as_str()?)?
        .as_str()?;
    let implied = Pointer::component("schemas", tag).to_string();
    let mapped = schema.referent(discriminator["mapping"][tag].as_str().unwrap_or(&implied))?;
    parts([mapped], &[]).pop()
}

/// The schemas that `all` give for the field `key`, under that name or as an alias.
fn declarations<'d>(all: &[Node<'d>], key: &str) -> Vec<Node<'d>> {
    let aliased = |part: &Node<'d>| {
        let mut properties = part.value.get("properties")?.as_object()?.iter();
        part.property(properties.find(|(_, property)| has_alias(property, key))?.0)
    };
    all.iter()
        .filter_map(|part| part.property(key).or_else(|| aliased(part)))
        .collect()
}

fn has_alias(property: &Value, key: &str) -> bool {
    let aliases = property[Annotation::Aliases.name()].as_array();
    aliases.is_some_and(|aliases| aliases.iter().any(|alias| alias == key))
}

/// An object that declares no field at all is free-form.
fn lists_its_fields(schema: &Node) -> bool {
    let properties = schema.value["properties"].as_object();
    properties.is_some_and(|properties| !properties.is_empty())
        || schema.value["additionalProperties"] == false
}
