//! Members that hold one of a few words, such as `in` and `style`.

use super::trail::Trail;
use super::{Cleaner, Object};
use crate::vocabulary::spelling::{did_you_mean, spelled_like};

impl Cleaner {
    /// Corrects the case of the word under `key`, or removes it if it is none of `known`.
    pub(super) fn one_of(
        &mut self,
        clean: &mut Object,
        key: &str,
        known: &[&'static str],
        at: &Trail,
    ) -> Option<&'static str> {
        self.known_word(clean, key, known, "ignoring it", at)
    }

    /// As [`Self::one_of`], for a member that must be there.
    pub(super) fn one_of_or_first(
        &mut self,
        clean: &mut Object,
        key: &str,
        known: &[&'static str],
        at: &Trail,
    ) -> &'static str {
        let first = known[0];
        self.require(clean, key, first, at);
        let word = self.known_word(clean, key, known, &format!("assuming `{first}`"), at);
        clean.entry(key).or_insert(first.into());
        word.unwrap_or(first)
    }

    fn known_word(
        &mut self,
        clean: &mut Object,
        key: &str,
        known: &[&'static str],
        otherwise: &str,
        at: &Trail,
    ) -> Option<&'static str> {
        let word = clean.get(key)?.as_str()?;
        let meant = spelled_like(word, known);
        match meant {
            Some(meant) if meant == word => {}
            Some(meant) => {
                self.warn(
                    &at.child(key),
                    format!("`{key}: {word}` is misspelt; reading it as `{meant}`"),
                );
                clean[key] = meant.into();
            }
            None => {
                let hint = did_you_mean(word, known.iter().copied());
                let known = known.join(", ");
                self.warn(
                    &at.child(key),
                    format!(
                        "`{key}: {word}` is not allowed here (only {known}); {otherwise}{hint}"
                    ),
                );
                clean.shift_remove(key);
            }
        }
        meant
    }
}
