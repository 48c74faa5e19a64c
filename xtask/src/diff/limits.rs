//! The limits that a request is checked against.

use std::collections::{BTreeMap, BTreeSet};

use super::{Class, Comparison};
use crate::model::{Limit, Type, Value};

/// One end of a range.
struct Bound {
    /// Greater refuses more: the number, negated for an upper bound, and whether it is excluded.
    strictness: (f64, bool),
    text: String,
}

/// The strictest bound on each measure, by how many collections deep it applies.
type Bounds = BTreeMap<(usize, &'static str), Bound>;

impl Comparison<'_> {
    pub(super) fn limits(&mut self, subject: &str, old: &Value, new: &Value) {
        let [old, new] = [old, new].map(|value| {
            use Type::{I32, I64, MinorUnits, U32, U64};
            let is_whole = matches!(value.ty.innermost(), I32 | I64 | MinorUnits | U32 | U64);
            let mut bounds = Bounds::new();
            collect(&value.limits, 0, is_whole, &mut bounds);
            bounds
        });
        for key in old.keys().chain(new.keys()).collect::<BTreeSet<_>>() {
            let bounds = [old.get(key), new.get(key)];
            let [was, is] = bounds.map(|bound| bound.map(|bound| bound.strictness));
            if was == is {
                continue;
            }
            let class = Class::dangerous_if(is > was);
            let (depth, measure) = *key;
            let aspect = format!("{measure}{}", " of each entry".repeat(depth));
            let texts = bounds.map(|bound| bound.map_or("none", |bound| &bound.text).to_owned());
            self.aspect(class, subject, &aspect, texts);
        }
    }
}

fn collect(limits: &[Limit], depth: usize, is_whole: bool, bounds: &mut Bounds) {
    for limit in limits {
        let (measure, number, sign, is_excluded) = match *limit {
            Limit::MinLength(0) | Limit::MinCount(0) => continue,
            Limit::MinLength(length) => ("minimum length", length as f64, 1.0, false),
            Limit::MaxLength(length) => ("maximum length", length as f64, -1.0, false),
            Limit::Min(min) => ("minimum", min, 1.0, false),
            Limit::Above(min) => ("minimum", min, 1.0, true),
            Limit::Max(max) => ("maximum", max, -1.0, false),
            Limit::Below(max) => ("maximum", max, -1.0, true),
            Limit::MinCount(count) => ("minimum count", count as f64, 1.0, false),
            Limit::MaxCount(count) => ("maximum count", count as f64, -1.0, false),
            Limit::Each(ref limits) => {
                collect(limits, depth + 1, is_whole, bounds);
                continue;
            }
        };
        // For an integer, "above 0" and "at least 1" are one limit.
        let strictness = match (is_whole, is_excluded) {
            (true, true) => ((number * sign).floor() + 1.0, false),
            (true, false) => ((number * sign).ceil(), false),
            (false, _) => (number * sign, is_excluded),
        };
        let known = bounds.get(&(depth, measure));
        if known.is_none_or(|known| known.strictness < strictness) {
            let text = format!("{number}{}", if is_excluded { " (exclusive)" } else { "" });
            bounds.insert((depth, measure), Bound { strictness, text });
        }
    }
}
