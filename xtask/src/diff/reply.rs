//! What a call gives back: its output, its error bodies and its pages.

use std::collections::BTreeSet;

use super::markdown::{code, list};
use super::pairs::Pairs;
use super::value::spell;
use super::{Aspect, Class, Comparison};
use crate::model::{Input, Paging, PagingStyle, Returns, Status, Type, Types, Value};

impl Comparison<'_> {
    /// Compares what awaiting a call gives, and says whether it is the same.
    pub(super) fn output(&mut self, call: &str, old: Option<&Type>, new: Option<&Type>) -> bool {
        if let (Some(old), Some(new)) = (old, new) {
            return self.ty(call, "output", old, new);
        }
        let spelt = |types, ty: Option<_>| code(ty.map_or("()".to_owned(), |ty| spell(types, ty)));
        let outputs = [spelt(&self.old.types, old), spelt(&self.new.types, new)];
        self.aspect(Class::Breaking, call, "output", outputs);
        old == new
    }

    pub(super) fn returns(&mut self, call: &str, old: &Returns, new: &Returns, keeps_output: bool) {
        let listed = [old, new].into_iter().flat_map(|returns| match returns {
            Returns::ByStatus(entries) => entries.as_slice(),
            _ => &[],
        });
        let listed = listed.map(|(status, _)| Some(*status));
        let usual = [old, new].map(|returns| reading(returns, None));
        for status in listed.chain([None]).collect::<BTreeSet<_>>() {
            let readings = [old, new].map(|returns| reading(returns, status));
            let aspect = match status {
                None => "reply".to_owned(),
                Some(_) if readings == usual => continue,
                Some(status) => format!("reply with status {status}"),
            };
            let [(was, old_value), (is, new_value)] = readings;
            if keeps_output {
                self.aspect(Class::Dangerous, call, &aspect, [was, is]);
            }
            if let (Some(old), Some(new)) = (old_value, new_value) {
                self.wire_form(&format!("{call}.await"), old, new, false);
            }
        }
    }

    pub(super) fn error_bodies(
        &mut self,
        call: &str,
        old: &[(String, Type)],
        new: &[(String, Type)],
    ) {
        let pairs = Pairs::of(old, new).by(|(status, _)| status);
        let aspect = |status| format!("error body for {}", code(status));
        let spelt = |types: &Types, ty| code(spell(types, ty));
        for (status, ty) in pairs.removed {
            let bodies = [spelt(&self.old.types, ty), "undeclared".to_owned()];
            self.aspect(Class::Other, call, &aspect(status), bodies);
        }
        for (status, ty) in pairs.added {
            let bodies = ["undeclared".to_owned(), spelt(&self.new.types, ty)];
            self.aspect(Class::Other, call, &aspect(status), bodies);
        }
        for ((status, old), (_, new)) in pairs.kept {
            // Callers name the type that they read an error's body as, so nothing checks it.
            if !self.keeps_type(old, new) {
                self.aspect(
                    Class::Dangerous,
                    call,
                    &aspect(status),
                    self.spelt(old, new),
                );
            }
        }
    }

    pub(super) fn paging(&mut self, call: &str, old: Option<&Paging>, new: Option<&Paging>) {
        let subject = format!("{call}.stream()");
        match (old, new) {
            (Some(old), Some(new)) => {
                self.ty(&subject, "item", &old.item, &new.item);
                self.aspects(&subject, [old, new].map(paging_aspects));
            }
            (Some(_), None) => self.note(Class::Breaking, &subject, "removed"),
            (None, Some(_)) => self.note(Class::Other, &subject, "new"),
            (None, None) => {}
        }
    }
}

/// How a reply with this status, or with one that is not listed, is read, and the value in it.
fn reading(returns: &Returns, status: Option<Status>) -> (String, Option<&Value>) {
    let (text, value) = match returns {
        Returns::Nothing => ("ignored", None),
        Returns::Json(value) => ("read as JSON", Some(value)),
        Returns::List(value) => ("read as a list in an envelope", Some(value)),
        Returns::Text => ("read as text", None),
        Returns::Bytes => ("read as bytes", None),
        Returns::Location => ("read as a location", None),
        Returns::Arm(name, inner) => {
            let (text, value) = reading(inner, status);
            return (format!("{text} into {}", code(name)), value);
        }
        Returns::ByStatus(entries) => {
            let listed = returns.listed(status.unwrap_or(Status::Class(2)));
            let mut bodies = entries.iter().map(|(_, inner)| inner);
            match (listed, bodies.find(|inner| **inner != Returns::Nothing)) {
                (None, Some(Returns::Arm(..))) => ("kept as `Unlisted`", None),
                (listed, first) => {
                    return reading(listed.or(first).unwrap_or(&Returns::Nothing), status);
                }
            }
        }
    };
    (text.to_owned(), value)
}

fn paging_aspects(paging: &Paging) -> [Aspect; 13] {
    let Paging {
        style,
        position,
        size,
        max_size,
        with,
        not_with,
        items,
        items_are_optional,
        item: _,
        item_id,
        end_flag,
        total_items,
        total_pages,
        page_number,
    } = paging;
    let style = match style {
        PagingStyle::Offset => "by offset".to_owned(),
        PagingStyle::Pages(None) => "by page".to_owned(),
        PagingStyle::Pages(Some(first)) => format!("by page from {first}"),
        PagingStyle::Cursor(path) => format!("by the cursor at {}", code(path)),
        PagingStyle::LastItem(path) => format!("by the last item's {}", code(path)),
        PagingStyle::Url(path) => format!("by the URL at {}", code(path)),
        PagingStyle::Links(path) => format!("by the links at {}", code(path)),
        PagingStyle::LinkHeader => "by the `Link` header".to_owned(),
    };
    let place = |input: &Option<Input>| match input {
        None => "none".to_owned(),
        Some(Input::Query(name)) => code(name),
        Some(Input::Body(path)) => format!("{} in the body", code(path)),
        Some(Input::BodyText(path)) => format!("{} in the body, as text", code(path)),
    };
    let with = with.iter().map(|(name, value)| format!("{name}={value}"));
    let end_flag = (end_flag.iter()).map(|(path, at_end)| format!("{path}: {at_end}"));
    let without_items = if *items_are_optional {
        "an empty page"
    } else {
        "an error"
    };
    [
        ("paging", style),
        ("position parameter", place(position)),
        ("size parameter", place(size)),
        ("largest page", list(max_size)),
        ("fixed query", list(with)),
        ("list of refused parameters", list(not_with)),
        ("path to the items", code(items)),
        ("a reply without items", without_items.to_owned()),
        ("path to an item's id", list(item_id)),
        ("sign of the last page", list(end_flag)),
        ("path to the item count", list(total_items)),
        ("path to the page count", list(total_pages)),
        ("path to the page number", list(page_number)),
    ]
    .map(|(aspect, text)| (Class::Dangerous, aspect, text))
}
