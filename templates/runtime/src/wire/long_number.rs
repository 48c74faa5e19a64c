//! JSON numbers with more digits than an `f64` keeps.
//!
//! serde_json rounds them before any reader sees them, and its `arbitrary_precision` would leak into
//! users' builds. So each is wrapped beforehand in an object of one member, which holds its text.

use std::borrow::Cow;

use serde_json::{Number, Value};

use super::decimal::EXACT_DIGITS;

/// The one key of the wrapping object.
pub const KEY: &str = "$billing::LongNumber";

const SHORTEST_LONG: usize = EXACT_DIGITS as usize + 1;

/// A number whose float has this few digits is no near miss of it, but that float printed at length.
const PLAIN_DIGITS: usize = 12;

/// JSON for [`read_value`](super::read_value), in which no number has been rounded.
pub fn parse(json: &[u8]) -> serde_json::Result<Value> {
    serde_json::from_slice(&wrap_all(json))
}

pub fn wrap_all(json: &[u8]) -> Cow<'_, [u8]> {
    let has_arbitrary_precision = || Number::from_u128(u128::MAX).is_some();
    if !may_hold_rounded(json) || has_arbitrary_precision() {
        return json.into();
    }
    let (mut wrapped, mut copied, mut at) = (Vec::new(), 0, 0);
    while at < json.len() {
        let token = &json[at..at + token_length(&json[at..])];
        if is_rounded(token) {
            let parts = [
                &json[copied..at],
                b"{\"",
                KEY.as_bytes(),
                b"\":\"",
                token,
                b"\"}",
            ];
            wrapped.extend(parts.concat());
            copied = at + token.len();
        }
        at += token.len();
    }
    if copied == 0 {
        return json.into();
    }
    wrapped.extend(&json[copied..]);
    wrapped.into()
}

/// The digits that `value` wraps, if it is a wrapping object.
pub fn digits_of(value: &Value) -> Option<&str> {
    value.get(KEY)?.as_str()
}

/// Gives free JSON the nearest floats, which is all that a `Value` can hold.
pub fn unwrap_all(value: &mut Value) {
    if let Some(number) = digits_of(value).and_then(|digits| digits.parse().ok()) {
        *value = Value::Number(number);
    }
    match value {
        Value::Array(items) => items.iter_mut().for_each(unwrap_all),
        Value::Object(members) => members.values_mut().for_each(unwrap_all),
        _ => {}
    }
}

/// Spares nearly every reply a pass over its tokens. A long run of digits crosses one of the bytes
/// looked at, and a byte half a stride from that one.
fn may_hold_rounded(json: &[u8]) -> bool {
    const HALF: usize = SHORTEST_LONG / 2;
    // `/` lies between the two, and costs less to let through.
    let in_run = |at: usize| matches!(json.get(at), Some(b'.'..=b'9'));
    let mut at = 0;
    while at < json.len() {
        if in_run(at) && (in_run(at + HALF) || in_run(at.wrapping_sub(HALF))) {
            let before = json[..at].iter().rposition(|byte| !in_number(byte));
            let start = before.map_or(0, |before| before + 1);
            at += json[at..].iter().take_while(|byte| in_number(byte)).count();
            // Most long runs are ids, which a quote or a letter comes before.
            let is_value = before.is_none_or(|before| b":,[ \t\r\n".contains(&json[before]));
            if is_value && is_rounded(&json[start..at]) {
                return true;
            }
        }
        at += SHORTEST_LONG;
    }
    false
}

fn in_number(byte: &u8) -> bool {
    matches!(byte, b'0'..=b'9' | b'.' | b'-' | b'+' | b'e' | b'E')
}

/// The length of the string or number that starts `json`, or else 1.
fn token_length(json: &[u8]) -> usize {
    if json[0] != b'"' {
        return json
            .iter()
            .take_while(|byte| in_number(byte))
            .count()
            .max(1);
    }
    let mut end = 1;
    while let Some(&byte) = json.get(end).filter(|&&byte| byte != b'"') {
        end += if byte == b'\\' { 2 } else { 1 };
    }
    json.len().min(end + 1)
}

fn is_rounded(token: &[u8]) -> bool {
    if token.len() < SHORTEST_LONG || token[0] == b'"' {
        return false;
    }
    let number = serde_json::from_slice(token).ok().filter(Number::is_f64);
    let Some(float) = number.and_then(|number| number.as_f64()) else {
        return false;
    };
    let written = significant(token);
    let shortest = significant(format!("{float:e}").as_bytes());
    // C's `%.17g` prints 19.99 as 19.989999999999998. No float has more than 767 digits.
    let is_printed_at_length = || {
        let places = written.len().clamp(1, 767) - 1;
        shortest.len() <= PLAIN_DIGITS
            && written == significant(format!("{float:.places$e}").as_bytes())
    };
    written != shortest && !is_printed_at_length()
}

/// A number's digits, without its exponent or the zeros at either end.
fn significant(number: &[u8]) -> String {
    let mantissa = number
        .iter()
        .take_while(|byte| !matches!(byte, b'e' | b'E'));
    let digits = mantissa.filter(|byte| byte.is_ascii_digit());
    let digits: String = digits.map(|&digit| char::from(digit)).collect();
    digits.trim_matches('0').to_owned()
}
