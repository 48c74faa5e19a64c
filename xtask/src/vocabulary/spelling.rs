//! When two names are the same word, and which name a slip was meant to be.

use strsim::osa_distance;

fn letters(name: &str) -> impl Iterator<Item = char> {
    let letters = name.chars().filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase)
}

/// A name without its case and punctuation.
pub fn fold(name: &str) -> String {
    letters(name).collect()
}

pub fn same_word(a: &str, b: &str) -> bool {
    letters(a).eq(letters(b))
}

/// The one of `known` that `word` is, case and punctuation aside.
pub fn spelled_like(word: &str, known: &[&'static str]) -> Option<&'static str> {
    known.iter().copied().find(|known| same_word(word, known))
}

/// The one of `known` that is fewest edits from `word`, and at most `most_edits`, once both are folded.
pub fn nearest_within<'k>(
    word: &str,
    known: impl IntoIterator<Item = &'k str>,
    most_edits: usize,
) -> Option<&'k str> {
    let word = fold(word);
    let length = word.chars().count();
    let near = known.into_iter().filter_map(|name| {
        let is_in_reach = letters(name).count().abs_diff(length) <= most_edits;
        let edits = is_in_reach.then(|| osa_distance(&fold(name), &word))?;
        (edits <= most_edits).then_some((edits, name))
    });
    near.min().map(|(_, name)| name)
}

/// The one of `known` that `word` is likely a slip for.
pub fn nearest<'k>(word: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
    let most_edits = (letters(word).count() / 4).min(3);
    let others = known.into_iter().filter(|name| *name != word);
    nearest_within(word, others, most_edits)
}

/// What to add to a message about the unknown `word`: a question, or nothing.
pub fn did_you_mean<'k>(word: &str, known: impl IntoIterator<Item = &'k str>) -> String {
    nearest(word, known).map_or_else(String::new, |name| format!(": did you mean `{name}`?"))
}

/// The field or variant that serde refused, and [`did_you_mean`] for it. Serde has that word, and
/// those that it knows, only in the text of its error.
pub fn unknown_to_serde(error: &str) -> Option<(&str, String)> {
    let mut words = error
        .strip_prefix("unknown ")?
        .split('`')
        .skip(1)
        .step_by(2);
    let unknown = words.next()?;
    Some((unknown, did_you_mean(unknown, words)))
}
