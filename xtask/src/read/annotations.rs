//! Annotations that are misplaced or misspelt.

use strsim::osa_distance;

use crate::vocabulary::{Annotation, Site};

const MONEY: &str = Annotation::Money.name();

/// What is wrong with `key` at `site`, if it is an annotation or was meant as one. `text` is its
/// value, if that is a string.
pub fn fault(key: &str, text: Option<&str>, site: Site) -> Option<String> {
    if let Some((sites, place)) = Annotation::named(key).map(Annotation::sites) {
        return (!sites.contains(&site))
            .then(|| format!("`{key}` has no effect here: did you mean to put it on {place}?"));
    }
    let folded = key.to_ascii_lowercase().replace('_', "-");
    let is_ours = folded.starts_with(Annotation::PREFIX);
    let allowed_edits = |known: &str| match (known, text) {
        (MONEY, Some("minor" | "major")) => 2,
        (MONEY, _) => 1,
        _ if is_ours => 4,
        _ => 2,
    };
    // Two edits leave five letters of "billing" near the start, which rules out most keys cheaply.
    let is_near_start = |letter: &u8| folded.bytes().take(12).any(|byte| byte == *letter);
    let may_be_long = b"billing"
        .iter()
        .filter(|letter| is_near_start(letter))
        .count()
        >= 5;
    let nearest = Annotation::ALL
        .iter()
        .map(|known| known.name())
        .filter(|known| *known == MONEY || may_be_long)
        .filter(|known| known.len().abs_diff(folded.len()) <= allowed_edits(known))
        .map(|known| (osa_distance(known, &folded), known))
        .filter(|(edits, known)| *edits <= allowed_edits(known))
        .min()
        .map(|(_, known)| known);
    match (folded == "x-billing-money").then_some(MONEY).or(nearest) {
        Some(known) => Some(format!(
            "unknown annotation `{key}`: did you mean `{known}`?"
        )),
        None => is_ours.then(|| {
            format!("unknown annotation `{key}`: docs/annotations.md lists the known ones")
        }),
    }
}
