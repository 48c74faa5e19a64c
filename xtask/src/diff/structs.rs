//! A struct: its fields, its constructor and its setters.

use super::arguments::Argument;
use super::markdown::{code, list, set};
use super::pairs::Pairs;
use super::types::Usage;
use super::value::spell;
use super::{Class, Comparison};
use crate::model::{Field, Presence, Rest, Struct, Type, Types};

const NOW_REQUIRED: &str = "now required, so a reply without it is an error";

impl Comparison<'_> {
    pub(super) fn structure(&mut self, owner: &str, old: &Struct, new: &Struct, usage: Usage) {
        let Struct {
            fields,
            arguments,
            rest,
            unset_words,
        } = old;
        let pairs = Pairs::of(fields, &new.fields)
            .by(|field| &field.name)
            .by(|field| &field.wire_name);
        let subject = |field: &Field| format!("{owner}.{}", field.name);
        for field in &pairs.removed {
            self.note(Class::Breaking, &subject(field), "removed");
        }
        for field in &pairs.added {
            self.new_field(&subject(field), field, rest.as_ref(), usage);
        }
        for (old, new) in &pairs.kept {
            self.field(&subject(old), old, new, usage);
        }
        self.rest(owner, rest.as_ref(), new.rest.as_ref(), usage);
        if usage.is_received {
            self.unset_words(owner, unset_words, &new.unset_words);
        }

        if usage.is_sent {
            let old = arguments.iter().map(|&index| Argument {
                identity: pairs.successor(&fields[index]).map(|new| new.name.as_str()),
                ..argument(&fields[index])
            });
            let new = (new.arguments.iter()).map(|&index| argument(&new.fields[index]));
            let subject = format!("{owner}::new");
            self.arguments(&subject, &Vec::from_iter(old), &Vec::from_iter(new));
        }
    }

    fn unset_words(&mut self, owner: &str, old: &[String], new: &[String]) {
        for word in old.iter().filter(|word| !new.contains(word)) {
            let text = format!("{} is no longer read as unset", code(word));
            self.note(Class::Dangerous, owner, text);
        }
        for word in new.iter().filter(|word| !old.contains(word)) {
            let text = format!("{} is now read as unset", code(word));
            self.note(Class::Other, owner, text);
        }
    }

    fn new_field(&mut self, subject: &str, field: &Field, old_rest: Option<&Rest>, usage: Usage) {
        let text = format!("new field of type {}", field_type(&self.new.types, field));
        let (class, text) = match old_rest {
            _ if !usage.is_received => (Class::Other, text),
            _ if field.presence == Presence::Required => (
                Class::Dangerous,
                format!("{text}, and a reply without it is an error"),
            ),
            Some(rest) => (
                Class::Advisory,
                format!("{text}, no longer kept in {}", code(&rest.name)),
            ),
            None => (Class::Other, text),
        };
        self.note(class, subject, text);
    }

    fn field(&mut self, subject: &str, old: &Field, new: &Field, usage: Usage) {
        let Field {
            name,
            setter,
            wire_name,
            aliases,
            docs: _,
            value,
            presence,
            read_only,
            boxed,
            constant,
        } = old;
        self.renamed(subject, name, &new.name);
        let keeps_type = self.keeps_type(&value.ty, &new.value.ty)
            && *boxed == new.boxed
            && holder(*presence) == holder(new.presence);
        if !keeps_type {
            let types = [
                field_type(&self.old.types, old),
                field_type(&self.new.types, new),
            ];
            self.aspect(Class::Breaking, subject, "type", types);
        } else if usage.is_sent && *name == new.name {
            match (setter, &new.setter) {
                (Some(old), Some(new)) => {
                    self.aspect(Class::Breaking, subject, "setter", [old, new].map(code));
                }
                (Some(_), None) => self.note(Class::Breaking, subject, "loses its setter"),
                (None, Some(_)) => self.note(Class::Other, subject, "now has a setter"),
                (None, None) => {}
            }
        }
        self.presence(subject, *presence, new.presence, usage);

        let wire_names = [wire_name, &new.wire_name].map(code);
        self.aspect(Class::Dangerous, subject, "wire name", wire_names);
        let is_still_read = |key: &String| *key == new.wire_name || new.aliases.contains(key);
        let class = if aliases.iter().all(is_still_read) {
            Class::Other
        } else {
            Class::Dangerous
        };
        self.aspect(
            class,
            subject,
            "alias list",
            [aliases, &new.aliases].map(set),
        );

        if usage.is_sent && *read_only != new.read_only {
            let text = if new.read_only {
                "now read-only, so a value in it is not sent"
            } else {
                "no longer read-only, so a value in it is sent"
            };
            self.note(Class::Dangerous, subject, text);
        }
        // An enum reports its own values.
        if new.value.ty.as_named().is_none() {
            let constants = [constant, &new.constant].map(list);
            self.aspect(Class::Other, subject, "fixed value", constants);
        }
        let is_checked = usage.is_sent && !new.read_only;
        self.wire_form(subject, value, &new.value, is_checked);
    }

    /// What a change of presence does beside changing the field's type.
    fn presence(&mut self, subject: &str, old: Presence, new: Presence, usage: Usage) {
        use Presence::{Optional, Required, RequiredNullable};
        let text = match (old, new) {
            _ if old == new => return,
            (_, Required) if usage.is_received => NOW_REQUIRED,
            (Optional, RequiredNullable) if usage.is_sent => "`None` is now sent as null",
            (RequiredNullable, Optional) if usage.is_sent => "`None` is no longer sent as null",
            _ => return,
        };
        self.note(Class::Dangerous, subject, text);
    }

    fn rest(&mut self, owner: &str, old: Option<&Rest>, new: Option<&Rest>, usage: Usage) {
        let subject = |name| format!("{owner}.{name}");
        match (old, new) {
            (Some(Rest { name, value }), Some(new)) => {
                let subject = subject(name);
                self.renamed(&subject, name, &new.name);
                self.ty(&subject, "type", &value.ty, &new.value.ty);
                self.wire_form(&subject, value, &new.value, usage.is_sent);
            }
            (Some(old), None) => self.note(Class::Breaking, &subject(&old.name), "removed"),
            (None, Some(new)) => {
                let text = "new field for the members that the spec does not name";
                self.note(Class::Other, &subject(&new.name), text);
            }
            (None, None) => {}
        }
    }
}

fn argument(field: &Field) -> Argument<'_> {
    let ty = field.value.ty.clone();
    match holder(field.presence) {
        Some(_) => Argument::named(&field.name, Type::Option(ty.into())),
        None => Argument::named(&field.name, ty),
    }
}

/// The generic type that holds a field's value.
fn holder(presence: Presence) -> Option<&'static str> {
    match presence {
        Presence::Required => None,
        Presence::RequiredNullable | Presence::Optional => Some("Option"),
        Presence::OptionalNullable => Some("Nullable"),
    }
}

fn field_type(types: &Types, field: &Field) -> String {
    let holders = [field.boxed.then_some("Box"), holder(field.presence)];
    let wrap = |inner, holder| format!("{holder}<{inner}>");
    let inner = spell(types, &field.value.ty);
    code(holders.into_iter().flatten().fold(inner, wrap))
}
