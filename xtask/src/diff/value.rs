//! One value: its Rust type and its wire form.

use super::markdown::code;
use super::{Class, Comparison};
use crate::model::{TimeFormat, Type, Types, Value};

impl Comparison<'_> {
    /// Whether callers see one type, but for a new name that is reported once, at its definition.
    pub(super) fn is_same(&self, old: &Type, new: &Type) -> bool {
        match (old, new) {
            (Type::List(old), Type::List(new))
            | (Type::Map(old), Type::Map(new))
            | (Type::Option(old), Type::Option(new)) => self.is_same(old, new),
            (Type::Named(old), Type::Named(new)) => self.successors.get(old) == Some(new),
            _ => old == new,
        }
    }

    /// [`Self::is_same`] for the types of one place. If the old one is gone and the new one is new,
    /// it succeeds the old one, so that what changed inside is not hidden by the name.
    pub(super) fn keeps_type(&mut self, old: &Type, new: &Type) -> bool {
        if let (Type::Named(old), Type::Named(new)) = (old.innermost(), new.innermost())
            && !self.successors.contains_key(old)
            && self.unclaimed.remove(new)
        {
            self.successors.insert(*old, *new);
            self.pending.push((*old, *new));
        }
        self.is_same(old, new)
    }

    /// Compares the types of one place, and says whether they are the same.
    pub(super) fn ty(&mut self, subject: &str, aspect: &str, old: &Type, new: &Type) -> bool {
        let is_kept = self.keeps_type(old, new);
        if !is_kept {
            self.aspect(Class::Breaking, subject, aspect, self.spelt(old, new));
        }
        is_kept
    }

    pub(super) fn spelt(&self, old: &Type, new: &Type) -> [String; 2] {
        [spell(&self.old.types, old), spell(&self.new.types, new)].map(code)
    }

    /// Compares how two values travel. Limits count only if they are checked in both versions.
    pub(super) fn wire_form(&mut self, subject: &str, old: &Value, new: &Value, is_checked: bool) {
        let Value {
            ty,
            limits: _, // Compared along with the type.
            time,
            quoted,
            whole_seconds,
            one_or_many,
            list_as_map,
            sensitive,
        } = old;
        let held = [ty.innermost(), new.ty.innermost()];
        if let [Some(old), Some(new)] = held.map(money_unit) {
            let units = [old, new].map(str::to_owned);
            self.aspect(Class::Dangerous, subject, "money unit", units);
        }
        if held == [&Type::Timestamp; 2] {
            let formats = [*time, new.time].map(time_format);
            self.aspect(Class::Dangerous, subject, "time format", formats);
            let precisions = [*whole_seconds, new.whole_seconds]
                .map(|is_whole| if is_whole { "seconds" } else { "nanoseconds" }.to_owned());
            self.aspect(Class::Dangerous, subject, "precision", precisions);
        }
        // A change between text and a quoted number is one of type alone.
        if *quoted != new.quoted && !held.contains(&&Type::Text) {
            let now = if new.quoted { "now" } else { "no longer" };
            let text = format!("{now} written in quotes");
            self.note(Class::Dangerous, subject, text);
        }
        match (one_or_many, new.one_or_many) {
            (true, false) => self.note(
                Class::Dangerous,
                subject,
                "a lone value is no longer read as a list",
            ),
            (false, true) => self.note(Class::Other, subject, "a lone value is now read as a list"),
            _ => {}
        }
        match (list_as_map, new.list_as_map) {
            (true, false) => self.note(
                Class::Dangerous,
                subject,
                "a list is no longer read as a map",
            ),
            (false, true) => self.note(Class::Other, subject, "a list is now read as a map"),
            _ => {}
        }
        match (sensitive, new.sensitive) {
            (true, false) => self.note(
                Class::Dangerous,
                subject,
                "no longer hidden from `Debug` and errors",
            ),
            (false, true) => self.note(Class::Other, subject, "now hidden from `Debug` and errors"),
            _ => {}
        }
        if is_checked {
            self.limits(subject, old, new);
        }
    }
}

/// A type as Rust writes it.
pub fn spell(types: &Types, ty: &Type) -> String {
    let name = match ty {
        Type::Bool => "bool",
        Type::I32 => "i32",
        Type::I64 => "i64",
        Type::U32 => "u32",
        Type::U64 => "u64",
        Type::Float => "f64",
        Type::Decimal => "Decimal",
        Type::MinorUnits => "MinorUnits",
        Type::MajorUnits => "MajorUnits",
        Type::Text => "String",
        Type::Timestamp => "Timestamp",
        Type::Date => "Date",
        Type::Bytes => "Bytes",
        Type::File => "FileUpload",
        Type::Json => "serde_json::Value",
        Type::List(item) => return format!("Vec<{}>", spell(types, item)),
        Type::Map(entry) => return format!("BTreeMap<String, {}>", spell(types, entry)),
        Type::Option(inner) => return format!("Option<{}>", spell(types, inner)),
        Type::Named(id) => return format!("types::{}", types[*id].name),
    };
    name.to_owned()
}

fn money_unit(ty: &Type) -> Option<&'static str> {
    match ty {
        Type::MinorUnits => Some("minor"),
        Type::MajorUnits => Some("major"),
        _ => None,
    }
}

fn time_format(format: TimeFormat) -> String {
    match format {
        TimeFormat::Text(offset) => {
            let (sign, minutes) = (if offset < 0 { '-' } else { '+' }, offset.unsigned_abs());
            format!("RFC 3339 at {sign}{:02}:{:02}", minutes / 60, minutes % 60)
        }
        TimeFormat::UnixSeconds => "Unix seconds".to_owned(),
        TimeFormat::UnixMillis => "Unix milliseconds".to_owned(),
    }
}
