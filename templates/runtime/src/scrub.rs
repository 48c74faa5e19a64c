//! Removing secrets from text before it goes into an error or `Debug`.

use std::ops::Range;

pub const REDACTED: &str = "[redacted]";

/// Shorter values, such as a card's month, would match ordinary text.
const SHORTEST_SECRET: usize = 3;

/// A shorter secret counts only as a whole word or number, so that a card type of `credit` leaves
/// the code `credit_limit` alone.
const SHORTEST_UNMISTAKABLE: usize = 12;

/// `text` without the given secrets, in any case, and without anything like a card number.
pub fn scrub(text: &str, secrets: &[&str]) -> String {
    // All are found in the original text, as redacting one could hide the rest of another.
    let mut is_hidden = vec![false; text.len()];
    card_numbers(text).for_each(|at| is_hidden[at].fill(true));
    let lowercase = text.to_ascii_lowercase();
    for secret in secrets {
        if secret.len() >= SHORTEST_SECRET {
            for (start, found) in lowercase.match_indices(secret.to_ascii_lowercase().as_str()) {
                let at = start..start + found.len();
                if at.len() >= SHORTEST_UNMISTAKABLE || is_whole(text, &at) {
                    is_hidden[at].fill(true);
                }
            }
        }
    }

    let mut clean = String::new();
    for (index, character) in text.char_indices() {
        if !is_hidden[index] {
            clean.push(character);
        } else if index == 0 || !is_hidden[index - 1] {
            clean += REDACTED;
        }
    }
    clean
}

pub fn has_card_number(text: &str) -> bool {
    card_numbers(text).next().is_some()
}

fn is_whole(text: &str, range: &Range<usize>) -> bool {
    let is_word = |byte: u8| byte.is_ascii_alphabetic() || byte == b'_';
    let runs_on = |at: usize| match text.as_bytes().get(at.wrapping_sub(1)..=at) {
        Some(&[left, right]) => {
            (left.is_ascii_digit() && right.is_ascii_digit()) || (is_word(left) && is_word(right))
        }
        _ => false,
    };
    !runs_on(range.start) && !runs_on(range.end)
}

fn card_numbers(text: &str) -> impl Iterator<Item = Range<usize>> {
    let bytes = text.as_bytes();
    (0..bytes.len())
        .filter(|&start| start == 0 || !bytes[start - 1].is_ascii_digit())
        .filter_map(|start| Some(start..start + card_number_length(&bytes[start..])?))
}

/// The length of the card number that `text` starts with, perhaps in groups.
fn card_number_length(text: &[u8]) -> Option<usize> {
    // Going by the networks' first digits spares most long ids, and times in milliseconds.
    let fewest_digits = match text.first()? {
        b'4' => 13,
        b'2'..=b'6' | b'8' => 14,
        _ => return None,
    };
    let mut digits = Vec::new();
    let mut found = None;
    for (index, &byte) in text.iter().enumerate() {
        let digit_follows = text.get(index + 1).is_some_and(u8::is_ascii_digit);
        match byte {
            b'0'..=b'9' if digits.len() < 19 => digits.push(u32::from(byte - b'0')),
            b' ' | b'-' if digit_follows => continue,
            _ => break,
        }
        if !digit_follows && digits.len() >= fewest_digits && passes_luhn(&digits) {
            found = Some(index + 1);
        }
    }
    found
}

fn passes_luhn(digits: &[u32]) -> bool {
    let weights = [1, 2].into_iter().cycle();
    let weighted = digits
        .iter()
        .rev()
        .zip(weights)
        .map(|(digit, weight)| digit * weight);
    let sum: u32 = weighted.map(|value| value / 10 + value % 10).sum();
    sum.is_multiple_of(10)
}
