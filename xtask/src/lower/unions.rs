//! `oneOf`, `anyOf` and subtypes as unions. What stands beside a choice goes into each of its arms.

use std::collections::HashMap;
use std::rc::Rc;

use openapiv3::Discriminator;

use super::merge::{Merged, named_part};
use super::names::{self, Case, Rank, Wish};
use super::schema::{Facts, JsonType, Keywords, Part, Source, component_key, scalar_text};
use super::typer::{Nominal, Typer};
use crate::diagnostic::Pointer;
use crate::model::{Arm, Kind, Types, UNLISTED, Union};

/// Several choices on one schema multiply their arms.
const MOST_COMBINED_ARMS: usize = 10_000;

/// A longer title is a sentence, not a name.
const LONGEST_TITLE: usize = 40;

/// An arm before it has a type.
struct Plan<'a> {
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
            money: union.facts.money,
            unix_time: union.facts.unix_time,
            quoted: union.facts.quoted,
            sensitive: union.facts.sensitive,
            ..Facts::default()
        };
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
        if choice.of_subtypes {
            plans.push(Plan {
                part: None,
                merged: Merged::from(Keywords::clone(&common)),
                tags: discriminator
                    .map(|d| tags(d, union.origin.as_deref(), Vec::new()))
                    .unwrap_or_default(),
                wish: Wish::new("Base", Rank::MadeUp),
            });
        }

        let (wishes, plans): (Vec<_>, Vec<_>) = plans
            .into_iter()
            .map(|plan| (plan.wish, (plan.part, plan.merged, plan.tags)))
            .unzip();
        let variants = names::assign(&wishes, Case::Pascal, &[UNLISTED], "Value");
        let arms = plans
            .into_iter()
            .zip(variants)
            .map(|((part, merged, tags), variant)| Arm {
                docs: merged.facts.docs(),
                tags,
                ..self.arm(part, merged, &common, name, variant, at)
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
    ) -> Vec<Plan<'a>> {
        let merged = self.merge(std::slice::from_ref(&part));
        let key = key_of(&part)
            .or(merged.origin.as_ref())
            .cloned()
            .or_else(|| sole_reference(&part));
        let tag_property = discriminator.map(|discriminator| discriminator.property_name.as_str());
        let listed = tag_property.and_then(|tag| self.property(&merged.keywords, tag));
        let declares_tag =
            listed.is_some() || tag_property.is_some_and(|tag| common.properties.contains_key(tag));
        let listed = listed.map(|tag| tag.keywords.values.iter().filter_map(scalar_text).collect());
        let tags = discriminator
            .map(|d| tags(d, key.as_deref(), listed.unwrap_or_default()))
            .unwrap_or_default();

        let plan = |tags, wish| Plan {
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
            (Some(name), ..) => Wish::new(name, Rank::Chosen),
            (_, Some(key), ..) => Wish::new(key, Rank::Declared),
            (_, _, Some(title), _) if title.len() <= LONGEST_TITLE => {
                Wish::new(title, Rank::Declared)
            }
            (.., [tag]) => Wish::new(names::variant(tag), Rank::Declared),
            _ => Wish::new(self.describe(&merged), Rank::MadeUp),
        };
        vec![plan(tags, wish)]
    }

    /// A name for an inline arm, from what it holds.
    fn describe(&mut self, arm: &Merged<'a>) -> String {
        let object = &arm.keywords;
        let constant = object.required.iter().find_map(|key| {
            match self.property(object, key)?.keywords.values.as_slice() {
                [only] => only.as_str().map(names::variant),
                _ => None,
            }
        });
        let sole_key = match (object.required.as_slice(), object.properties.first()) {
            ([key], _) => Some(*key),
            (_, Some((key, _))) if object.properties.len() == 1 => Some(*key),
            _ => None,
        };
        let sole_value = object
            .values
            .first()
            .filter(|_| object.values.len() == 1)
            .and_then(|value| value.as_str());
        constant
            .or(sole_key.or(sole_value).map(names::variant))
            .unwrap_or_else(|| {
                String::from(match object.json_type() {
                    Some(JsonType::String) if !object.values.is_empty() => "Listed",
                    Some(JsonType::String) => "String",
                    Some(JsonType::Number) => "Number",
                    Some(JsonType::Integer) => "Integer",
                    Some(JsonType::Boolean) => "Boolean",
                    Some(JsonType::Array) => "List",
                    Some(JsonType::Object) => "Object",
                    None if object.choices.is_empty() => "Json",
                    None => "OneOf",
                })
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
        let is_combined = part.is_none() || adds_to(common, &merged);
        let mut parts = Vec::new();
        if is_combined {
            self.combined_arms += 1;
            parts.push(Part {
                source: Source::Merged(Rc::clone(common)),
                at: at.join(self.combined_arms),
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

fn key_of<'p>(part: &'p Part<'_>) -> Option<&'p String> {
    match &part.source {
        Source::Named(key) => Some(key),
        Source::Inline(_) | Source::Merged(_) => None,
    }
}

/// The one named schema that an inline arm extends.
fn sole_reference(part: &Part<'_>) -> Option<String> {
    let Source::Inline(schema) = part.source else {
        return None;
    };
    let mut parents = super::merge::parents(schema);
    parents.next().filter(|_| parents.next().is_none())
}

/// Whether what stands beside a choice says anything that this arm does not.
fn adds_to(common: &Keywords<'_>, arm: &Merged<'_>) -> bool {
    let own = &arm.keywords;
    let is_numeric = |ty| matches!(ty, Some(JsonType::Number | JsonType::Integer));
    let (common_type, own_type) = (common.json_type(), own.json_type());
    if common_type.is_some()
        && own_type.is_some()
        && common_type != own_type
        && !(is_numeric(common_type) && is_numeric(own_type))
    {
        return false;
    }
    let has_new_field = common
        .properties
        .keys()
        .any(|key| !own.properties.contains_key(key));
    let has_new_members = has_new_field
        || !common.choices.is_empty()
        || (common.rest.is_some() && own.rest.is_none());
    match Nominal::of(arm) {
        Some(_) if arm.origin.is_some() => has_new_members,
        Some(_) => common.has_structure() || !common.required.is_empty(),
        None if matches!(
            own_type,
            Some(JsonType::Object | JsonType::Array | JsonType::Boolean)
        ) =>
        {
            common.has_structure()
        }
        None => {
            let facts = &common.facts;
            let is_annotated =
                facts.money.is_some() || facts.unix_time.is_some() || facts.quoted.is_some();
            is_annotated || common_type.is_some() || !common.limits.is_empty()
        }
    }
}

/// The discriminator values of the arm called `key`, whose tag property lists `listed`.
fn tags(discriminator: &Discriminator, key: Option<&str>, mut listed: Vec<String>) -> Vec<String> {
    let is_own = |target: &String| Some(component_key(target).as_str()) == key;
    let mut mapped: Vec<_> = discriminator
        .mapping
        .iter()
        .filter(|(_, target)| is_own(target))
        .map(|(tag, _)| tag.clone())
        .collect();
    mapped.sort();
    listed.retain(|tag| !discriminator.mapping.contains_key(tag));
    let own_name = listed
        .iter()
        .find(|tag| key.is_some_and(|key| tag.eq_ignore_ascii_case(key)));
    match own_name {
        _ if !mapped.is_empty() => mapped,
        Some(tag) => vec![tag.clone()],
        None if listed.is_empty() => key.map(str::to_owned).into_iter().collect(),
        None => listed,
    }
}

/// Gives each arm the constant fields that another arm also has, and so can tell the two apart.
pub fn add_constants(types: &mut Types) {
    for id in types.ids() {
        let Kind::Union(union) = &types[id].kind else {
            continue;
        };
        let fields_of = |arm: &Arm| {
            let record = types.as_struct(&arm.value.ty).filter(|_| arm.key.is_none());
            record.map_or(&[][..], |record| &record.fields)
        };
        let mut arms_with = HashMap::<&str, usize>::new();
        for field in union.arms.iter().flat_map(fields_of) {
            *arms_with.entry(&field.wire_name).or_default() += 1;
        }
        let constants = union.arms.iter().map(|arm| {
            let is_tag = |key: &str| !arm.tags.is_empty() && union.tag.as_deref() == Some(key);
            let shared = fields_of(arm).iter().filter(|field| {
                arms_with[field.wire_name.as_str()] > 1 && !is_tag(&field.wire_name)
            });
            shared
                .filter_map(|field| Some((field.wire_name.clone(), field.constant.clone()?)))
                .collect()
        });
        let constants: Vec<Vec<_>> = constants.collect();
        if let Kind::Union(union) = &mut types[id].kind {
            union
                .arms
                .iter_mut()
                .zip(constants)
                .for_each(|(arm, constants)| arm.constants = constants);
        }
    }
}
