//! Enums and unions, which keep what the spec does not list in a variant of its own.

use super::markdown::{code, list, set, settings};
use super::pairs::Pairs;
use super::types::Usage;
use super::value::spell;
use super::{Class, Comparison};
use crate::model::{Arm, Enum, Literal, Type, UNLISTED, Union, Variant};

impl Comparison<'_> {
    pub(super) fn enumeration(&mut self, owner: &str, old: &Enum, new: &Enum, usage: Usage) {
        let Enum { variants } = old;
        let held = [variants, &new.variants].map(|variants| match variants.first() {
            Some(Variant {
                value: Literal::Integer(_),
                ..
            }) => code("i64"),
            _ => code("String"),
        });
        self.aspect(
            Class::Breaking,
            &format!("{owner}::{UNLISTED}"),
            "type",
            held,
        );

        let pairs = Pairs::of(variants, &new.variants)
            .by(|variant| &variant.name)
            .by(|variant| variant.value.to_string());
        let subject = |name: &str| format!("{owner}::{name}");
        for variant in pairs.removed {
            self.note(Class::Breaking, &subject(&variant.name), "removed");
        }
        for Variant { name, value } in pairs.added {
            self.new_variant(&subject(name), format!("new value {}", code(value)), usage);
        }
        for (Variant { name, value }, new) in pairs.kept {
            self.renamed(&subject(name), name, &new.name);
            let values = [value, &new.value].map(code);
            self.aspect(Class::Dangerous, &subject(name), "wire value", values);
        }
    }

    pub(super) fn union(&mut self, owner: &str, old: &Union, new: &Union, usage: Usage) {
        let Union { tag, arms } = old;
        let tags = [tag, &new.tag].map(list);
        self.aspect(Class::Dangerous, owner, "discriminator", tags);

        let pairs = Pairs::of(arms, &new.arms)
            .by(|arm| &arm.name)
            .by_some(|arm| arm.tags.first().or(arm.key.as_ref()));
        let subject = |arm: &Arm| format!("{owner}::{}", arm.name);
        for arm in &pairs.removed {
            self.note(Class::Breaking, &subject(arm), "removed");
        }
        for arm in &pairs.added {
            let held = code(spell(&self.new.types, &arm.value.ty));
            self.new_variant(&subject(arm), format!("new variant holding {held}"), usage);
        }
        for (old_arm, new_arm) in &pairs.kept {
            self.arm(&subject(old_arm), old_arm, new_arm, usage);
            if usage.is_sent && converts(old, old_arm) && is_ambiguous(new, new_arm) {
                let text = "loses its `From` conversion, as another variant holds the same type";
                self.note(Class::Breaking, &subject(old_arm), text);
            }
        }
        if usage.is_received && new.tag.is_none() && pairs.is_reordered(arms, &new.arms) {
            let text = "variants are in a new order, which decides between equal fits";
            self.note(Class::Dangerous, owner, text);
        }
    }

    fn new_variant(&mut self, subject: &str, text: String, usage: Usage) {
        if usage.is_received {
            let text = format!("{text}, no longer read as `{UNLISTED}`");
            self.note(Class::Advisory, subject, text);
        } else {
            self.note(Class::Other, subject, text);
        }
    }

    fn arm(&mut self, subject: &str, old: &Arm, new: &Arm, usage: Usage) {
        let Arm {
            name,
            docs: _,
            value,
            key,
            tags,
            constants,
        } = old;
        self.renamed(subject, name, &new.name);
        self.ty(subject, "type", &value.ty, &new.value.ty);
        self.wire_form(subject, value, &new.value, usage.is_sent);
        let keys = [key, &new.key].map(list);
        self.aspect(Class::Dangerous, subject, "wrapping key", keys);
        let class = if tags.iter().all(|tag| new.tags.contains(tag)) {
            Class::Advisory
        } else {
            Class::Dangerous
        };
        self.aspect(class, subject, "tag list", [tags, &new.tags].map(set));
        let constants = [constants, &new.constants].map(|constants| settings(constants));
        self.aspect(Class::Dangerous, subject, "recognising content", constants);
    }
}

/// Whether a union that is sent has a `From` conversion for this arm.
fn converts(union: &Union, arm: &Arm) -> bool {
    arm.value.ty != Type::Json && !is_ambiguous(union, arm)
}

fn is_ambiguous(union: &Union, arm: &Arm) -> bool {
    let alike = |other: &&Arm| other.value.ty == arm.value.ty;
    union.arms.iter().filter(alike).count() > 1
}
