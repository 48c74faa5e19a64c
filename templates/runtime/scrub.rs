//! Removing secrets from text that a provider wrote, before it goes into an error.

use std::cmp::Reverse;

const REDACTED: &str = "[redacted]";

/// Shorter values, such as a card's month, would match ordinary text.
const SHORTEST_SECRET: usize = 3;

/// `text` without the given secrets, and without anything that looks like a card number.
pub fn scrub<'a>(text: &str, secrets: impl Iterator<Item = &'a str>) -> String {
    let mut secrets: Vec<_> = secrets
        .filter(|secret| secret.len() >= SHORTEST_SECRET)
        .collect();
    secrets.sort_by_key(|secret| Reverse(secret.len()));
    let text = without_card_numbers(text);
    secrets
        .into_iter()
        .fold(text, |text, secret| text.replace(secret, REDACTED))
}

fn without_card_numbers(mut text: &str) -> String {
    let mut clean = String::new();
    while let Some(start) = text.find(|c: char| c.is_ascii_digit()) {
        let (before, rest) = text.split_at(start);
        clean.push_str(before);
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        let card = card_number_length(rest.as_bytes());
        clean.push_str(if card.is_some() {
            REDACTED
        } else {
            &rest[..digits]
        });
        text = &rest[card.unwrap_or(digits)..];
    }
    clean + text
}

/// The length of the card number that `text` starts with: 13 to 19 digits, perhaps in groups.
fn card_number_length(text: &[u8]) -> Option<usize> {
    let mut digits = Vec::new();
    let mut found = None;
    for (index, &byte) in text.iter().enumerate() {
        let digit_follows = text.get(index + 1).is_some_and(u8::is_ascii_digit);
        match byte {
            b'0'..=b'9' if digits.len() < 19 => digits.push(u32::from(byte - b'0')),
            b' ' | b'-' if digit_follows => continue,
            _ => break,
        }
        if !digit_follows && digits.len() >= 13 && passes_luhn(&digits) {
            found = Some(index + 1);
        }
    }
    found
}

fn passes_luhn(digits: &[u32]) -> bool {
    let weighted = digits
        .iter()
        .rev()
        .zip([1, 2].into_iter().cycle())
        .map(|(digit, weight)| digit * weight);
    weighted
        .map(|value| value / 10 + value % 10)
        .sum::<u32>()
        .is_multiple_of(10)
}
