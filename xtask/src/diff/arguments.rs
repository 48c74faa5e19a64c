//! Positional arguments, where a change of order can compile.

use super::markdown::code;
use super::{Class, Comparison};
use crate::model::{Kind, Type, Types};

pub struct Argument<'a> {
    pub name: &'a str,
    /// What its field or parameter is called in the new version, if that has it.
    pub identity: Option<&'a str>,
    pub ty: Type,
}

impl<'a> Argument<'a> {
    /// An argument whose name is its identity.
    pub fn named(name: &'a str, ty: Type) -> Self {
        let identity = Some(name);
        Self { name, identity, ty }
    }
}

impl Comparison<'_> {
    /// Compares which arguments stand where. A change to one's type is its field's or parameter's.
    pub(super) fn arguments(&mut self, subject: &str, old: &[Argument<'_>], new: &[Argument<'_>]) {
        let displaced: Vec<_> = (old.iter().zip(new))
            .filter(|(old, new)| old.identity != new.identity)
            .collect();
        let has_same_count = old.len() == new.len();
        if has_same_count && displaced.is_empty() {
            return;
        }
        let change = format!("now takes {}, was {}", signature(new), signature(old));
        let is_accepted =
            |(old, new): &(&Argument<'_>, &Argument<'_>)| self.is_same(&old.ty, &new.ty);
        if !has_same_count || !displaced.iter().all(is_accepted) {
            self.note(Class::Breaking, subject, &change);
        }

        let mistaken = (displaced.into_iter().filter(|_| has_same_count))
            .chain(overtaken(old, new))
            .find(|(old, new)| self.overlap(&old.ty, &new.ty));
        if let Some((old, new)) = mistaken {
            let (old, new) = (code(old.name), code(new.name));
            let text = format!("{change}, so a value meant for {old} is accepted as {new}");
            self.note(Class::Dangerous, subject, text);
        }
    }

    /// Whether one expression can be an argument of both types.
    fn overlap(&self, old: &Type, new: &Type) -> bool {
        let new = accepted(&self.new.types, new);
        accepted(&self.old.types, old)
            .iter()
            .any(|old| new.iter().any(|new| self.share_a_value(old, new)))
    }

    fn share_a_value(&self, old: &Type, new: &Type) -> bool {
        use Type::{Bool, Bytes, Float, I32, I64, Json, List, Map, Option, Text, U32, U64};
        match (old, new) {
            (List(old), List(new)) | (Map(old), Map(new)) | (Option(old), Option(new)) => {
                self.share_a_value(old, new)
            }
            // A literal takes any integer type, and text converts into bytes.
            (I32 | I64 | U32 | U64, I32 | I64 | U32 | U64) | (Text, Bytes) | (Bytes, Text) => true,
            (Json, other) | (other, Json) => matches!(
                other.innermost(),
                Bool | Float | I32 | I64 | Json | Text | U32 | U64
            ),
            _ => self.is_same(old, new),
        }
    }
}

/// An argument's own type, and for a union the types that convert into it.
fn accepted<'t>(types: &'t Types, ty: &'t Type) -> Vec<&'t Type> {
    let arms = match ty.as_named().map(|id| &types[id].kind) {
        Some(Kind::Union(union)) => union.arms.as_slice(),
        _ => &[],
    };
    let arms = arms.iter().map(|arm| &arm.value.ty);
    arms.chain([ty]).collect()
}

/// Each old argument with each new one that used to follow it and now comes first. A caller who
/// fixes only what the compiler points at leaves such a pair in its old order.
fn overtaken<'l, 'a>(
    old: &'l [Argument<'a>],
    new: &'l [Argument<'a>],
) -> Vec<(&'l Argument<'a>, &'l Argument<'a>)> {
    let new_position = |old: &Argument<'_>| new.iter().position(|new| new.identity == old.identity);
    let kept: Vec<_> = old
        .iter()
        .filter_map(|argument| Some((argument, new_position(argument)?)))
        .collect();
    let mut pairs = Vec::new();
    for (index, (argument, position)) in kept.iter().enumerate() {
        let ahead = kept[index..].iter().filter(|(_, other)| other < position);
        pairs.extend(ahead.map(|(_, other)| (*argument, &new[*other])));
    }
    pairs
}

fn signature(arguments: &[Argument<'_>]) -> String {
    let names: Vec<_> = arguments.iter().map(|argument| argument.name).collect();
    code(format_args!("({})", names.join(", ")))
}
