//! `oneOf`, `anyOf` and subtypes as unions. What stands beside a choice goes into each of its arms.

use std::rc::Rc;

use openapiv3::Discriminator;

use super::facts::Facts;
use super::keywords::{Keywords, Part, PartSource, component_key, scalar_text};
use super::merge::{Merged, named_part};
use super::tags;
use super::typer::Typer;
use crate::diagnostic::Pointer;
use crate::lower::names::{self, Namespace, Rank, Wish};
use crate::model::{Arm, Union};
use crate::vocabulary::{Format, JsonType};

/// Several choices on one schema multiply their arms.
const MOST_COMBINED_ARMS: usize = 10_000;

/// A longer title is a sentence, not a name.
const LONGEST_TITLE: usize = 40;

/// An arm before it has a type.
struct ArmDraft<'a> {
    /// The arm itself, or nothing for a base schema's own arm.
    part: Option<Part<'a>>,
    merged: Merged<'a>,
    tags: Vec<String>,
    wish: Wish,
}

impl<'a> Typer<'a> {
    pub fn define_union(&mut self, union: &Merged<'a>, name: &str, at: &Pointer) -> Union {
        let mut common = Keywords::clone(&union.keywords);
        let choice = common.choices.remove(0);
        let discriminator = common.discriminator.take();
        common.limits.clone_from(&union.limits);
        common.facts = Facts {
            sensitive: union.facts.sensitive,
            ..Facts::default()
        };
        let for_words = Rc::new(common.clone());
        common.facts.money = union.facts.money;
        common.facts.unix_time = union.facts.unix_time;
        common.facts.quoted = union.facts.quoted;
        let common = Rc::new(common);

        let mut parts = choice.arms;
        for key in discriminator
            .iter()
            .flat_map(|d| d.mapping.values())
            .map(|target| component_key(target))
        {
            if Some(&key) != union.origin.as_ref()
                && !parts.iter().any(|part| key_of(part) == Some(&key))
            {
                parts.push(named_part(key));
            }
        }
        let mut plans: Vec<_> = parts
            .into_iter()
            .flat_map(|part| self.plan(part, &common, discriminator))
            .collect();
        if let Some(discriminator) = discriminator.filter(|_| choice.of_subtypes) {
            let mut unclaimed = self.listed_tags(&common, discriminator).unwrap_or_default();
            unclaimed.retain(|tag| !plans.iter().any(|plan| plan.tags.contains(tag)));
            plans.push(ArmDraft {
                part: None,
                merged: Merged::from(Keywords::clone(&common)),
                tags: tags::of_arm(discriminator, union.origin.as_deref(), unclaimed, false),
                wish: Wish::new("Base", Rank::MadeUp),
            });
        }

        let (wishes, plans): (Vec<_>, Vec<_>) = plans
            .into_iter()
            .map(|plan| (plan.wish, (plan.part, plan.merged, plan.tags)))
            .unzip();
        self.report.refuse_repeated_names(&wishes, at);
        let arm_at = |index: usize| plans[index].0.as_ref().map_or(at, |part| &part.at);
        let variants = self.report.assign(&wishes, &Namespace::VARIANTS, arm_at);
        let arms = plans
            .into_iter()
            .zip(variants)
            .map(|((part, merged, tags), variant)| {
                let common = if lists_words(&merged) {
                    &for_words
                } else {
                    &common
                };
                Arm {
                    docs: merged.facts.docs(),
                    tags,
                    ..self.arm(part, merged, common, name, variant, at)
                }
            });
        Union {
            tag: discriminator.map(|discriminator| discriminator.property_name.clone()),
            arms: arms.collect(),
        }
    }

    fn plan(
        &mut self,
        part: Part<'a>,
        common: &Keywords<'a>,
        discriminator: Option<&Discriminator>,
    ) -> Vec<ArmDraft<'a>> {
        let merged = self.merge(std::slice::from_ref(&part));
        let key = key_of(&part)
            .or(merged.origin.as_ref())
            .cloned()
            .or_else(|| sole_reference(&part));
        let mut declares_tag = false;
        let tags = discriminator.map_or_else(Vec::new, |discriminator| {
            let own = self.listed_tags(&merged.keywords, discriminator);
            let shared = self.listed_tags(common, discriminator);
            declares_tag = own.is_some() || shared.is_some();
            let listed = own
                .filter(|own| !own.is_empty())
                .or(shared)
                .unwrap_or_default();
            tags::of_arm(
                discriminator,
                key.as_deref(),
                listed,
                !merged.keywords.choices.is_empty(),
            )
        });

        let plan = |tags, wish| ArmDraft {
            part: Some(part.clone()),
            merged: merged.clone(),
            tags,
            wish,
        };
        // With no field to keep the tag in, each of an arm's tags needs a variant.
        if tags.len() > 1 && !declares_tag && merged.keywords.choices.is_empty() {
            return tags
                .into_iter()
                .map(|tag| {
                    plan(
                        vec![tag.clone()],
                        Wish::new(names::variant(&tag), Rank::Declared),
                    )
                })
                .collect();
        }
        let wish = match (
            &merged.facts.rename,
            key,
            merged.facts.title,
            tags.as_slice(),
        ) {
            (Some(name), ..) => Wish::chosen_or(Some(name), ""),
            (_, Some(key), ..) => Wish::new(key, Rank::Declared),
            (_, _, Some(title), _) if title.len() <= LONGEST_TITLE => {
                Wish::new(title, Rank::Declared)
            }
            (.., [tag]) => Wish::new(names::variant(tag), Rank::Declared),
            _ => Wish::new(self.describe(&merged), Rank::MadeUp),
        };
        vec![plan(tags, wish)]
    }

    /// The values that an object lists for its discriminator, if it has that property.
    fn listed_tags(
        &mut self,
        object: &Keywords<'a>,
        discriminator: &Discriminator,
    ) -> Option<Vec<String>> {
        let tag = self.property(object, &discriminator.property_name)?;
        Some(tag.keywords.values.iter().filter_map(scalar_text).collect())
    }

    /// A name for an inline arm, from what it holds.
    fn describe(&mut self, arm: &Merged<'a>) -> String {
        let object = &arm.keywords;
        let mut optional: Vec<_> = object.properties.keys().copied().collect();
        optional.sort_unstable();
        let constant = object.required.iter().chain(&optional).find_map(|key| {
            let text = self
                .property(object, key)?
                .keywords
                .constant()?
                .as_str()?
                .to_owned();
            (text.len() <= LONGEST_TITLE).then_some(text)
        });
        let sole_key = match (object.required.as_slice(), optional.as_slice()) {
            ([key], _) | (_, [key]) => Some(*key),
            _ => None,
        };
        let sole_value = object.constant().and_then(|value| value.as_str());
        if let Some(text) = constant.as_deref().or(sole_key).or(sole_value) {
            return names::variant(text);
        }
        String::from(match (object.json_type(), object.format) {
            (_, Some(Format::Date)) => "Date",
            (_, Some(Format::DateTime | Format::UnixTime)) => "Timestamp",
            (Some(JsonType::String), _) if !object.values.is_empty() => "Listed",
            (Some(JsonType::String), _) => "String",
            (Some(JsonType::Number), _) => "Number",
            (Some(JsonType::Integer), _) => "Integer",
            (Some(JsonType::Boolean), _) => "Boolean",
            (Some(JsonType::Array), _) => "List",
            (Some(JsonType::Object), _) => "Object",
            (None, _) if object.choices.is_empty() => "Json",
            (None, _) => "OneOf",
        })
    }

    fn arm(
        &mut self,
        part: Option<Part<'a>>,
        merged: Merged<'a>,
        common: &Rc<Keywords<'a>>,
        union: &str,
        variant: String,
        at: &Pointer,
    ) -> Arm {
        let name = format!("{union}{variant}");
        let is_combined = part.is_none() || self.adds_to(common, &merged);
        let mut parts = Vec::new();
        if is_combined {
            self.combined_arms += 1;
            parts.push(Part {
                source: PartSource::Merged(Rc::clone(common)),
                at: at.clone(),
                name: name.clone(),
            });
        }
        parts.extend(part.map(|part| Part {
            name: name.clone(),
            ..part
        }));

        let object = &merged.keywords;
        let is_keyed =
            !is_combined && merged.origin.is_none() && object.closed && object.choices.is_empty();
        let (key, value) = match (object.properties.first(), object.required.as_slice()) {
            _ if self.combined_arms > MOST_COMBINED_ARMS => {
                let message = format!("choices combine into more than {MOST_COMBINED_ARMS} arms");
                self.report.error(&Pointer::root(), message);
                (None, self.free_json(at))
            }
            (Some((&key, inner)), &[required])
                if is_keyed
                    && object.properties.len() == 1
                    && key == required
                    && !key.is_empty() =>
            {
                let inner: Vec<_> = inner
                    .iter()
                    .map(|part| Part {
                        name: name.clone(),
                        ..part.clone()
                    })
                    .collect();
                (
                    Some(key.to_owned()),
                    self.type_of_all(&inner, &name, at).or_null(),
                )
            }
            _ => (None, self.type_of_all(&parts, &name, at).value),
        };
        Arm {
            name: variant,
            key,
            value,
            ..Arm::default()
        }
    }
}

/// Whether an arm lists only texts such as `''` or `now`, which stand beside an amount or a time and are none.
fn lists_words(arm: &Merged<'_>) -> bool {
    let is_word =
        |text: &str| !text.contains(|c: char| c.is_ascii_digit()) && text.parse::<bool>().is_err();
    let values = &arm.keywords.values;
    !values.is_empty()
        && values
            .iter()
            .all(|value| value.as_str().is_some_and(is_word))
}

fn key_of<'p>(part: &'p Part<'_>) -> Option<&'p String> {
    match &part.source {
        PartSource::Named(key) => Some(key),
        PartSource::Inline(_) | PartSource::Merged(_) => None,
    }
}

/// The one named schema that an inline arm extends.
fn sole_reference(part: &Part<'_>) -> Option<String> {
    let PartSource::Inline(schema) = part.source else {
        return None;
    };
    let mut parents = super::merge::parents(schema);
    parents.next().filter(|_| parents.next().is_none())
}
