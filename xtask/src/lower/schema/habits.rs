//! How a provider writes values, whichever schema describes them.

use serde::Deserialize;

use crate::diagnostic::Pointer;
use crate::lower::report::{Extensions, Report};
use crate::vocabulary::Annotation;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Habits {
    #[serde(skip)]
    pub utc_offset_minutes: i16,
    pub whole_seconds: bool,
    pub lists_as_maps: bool,
    pub unset_words: Vec<String>,
}

pub fn lower(root: &Extensions, report: &mut Report) -> Habits {
    let habits = report.annotation(root, Annotation::Wire, &Pointer::root());
    Habits {
        utc_offset_minutes: utc_offset_minutes(root, report),
        ..habits.unwrap_or_default()
    }
}

fn utc_offset_minutes(root: &Extensions, report: &mut Report) -> i16 {
    let Some(text) = report.annotation::<String>(root, Annotation::UtcOffset, &Pointer::root())
    else {
        return 0;
    };
    parse_offset(&text).unwrap_or_else(|| {
        report.error(
            &Pointer::root().join(Annotation::UtcOffset),
            "bad `x-billing-utc-offset`: expected an offset such as `+05:30`",
        );
        0
    })
}

fn parse_offset(text: &str) -> Option<i16> {
    let (sign, rest) = text
        .strip_prefix('+')
        .map(|rest| (1, rest))
        .or(text.strip_prefix('-').map(|rest| (-1, rest)))?;
    let (hours, minutes) = rest.split_once(':')?;
    let below = |digits: &str, end: u8| {
        digits
            .parse::<u8>()
            .ok()
            .filter(|&number| number < end)
            .map(i16::from)
    };
    Some(sign * (below(hours, 24)? * 60 + below(minutes, 60)?))
}
