//! What a name and a description say about money.

use heck::ToSnakeCase;

/// Words that make a name one of money.
pub const MONEY: &[&str] = &[
    "amount",
    "amt",
    "price",
    "cost",
    "fee",
    "balance",
    "subtotal",
    "surcharge",
    "mrp",
    "cents",
    "paise",
    "earning",
    "revenue",
];
/// Last words that do so only where there is a currency in sight.
pub const PERHAPS: &[&str] = &[
    "total", "tax", "discount", "charge", "refund", "credit", "due", "paid", "net", "gross", "tip",
    "value",
];
/// Words that make a name one of something else, whatever its other words.
#[rustfmt::skip]
const MEASURES: &[&str] = &[
    "count", "num", "number", "quantity", "qty", "rate", "ratio", "percent", "percentage", "pct", "bps", "points",
    "multiplier", "factor", "exponent", "precision", "scale", "digits", "duration",
];
/// Last words that do the same.
#[rustfmt::skip]
const ATTRIBUTES: &[&str] = &[
    "id", "type", "code", "status", "mode", "index", "version", "at", "date", "time", "timestamp", "days", "months",
    "hours", "minutes", "seconds", "interval", "period", "frequency", "cycles", "attempts", "bearer", "model",
];
pub const MINOR: &[&str] = &[
    "paise", "paisa", "cents", "pence", "subunit", "subunits", "minor", "smallest", "lowest",
];
const COINS: &[&str] = &[
    "paise", "paisa", "cents", "pence", "rupees", "dollars", "euros",
];
pub const MAJOR: &[&str] = &["rupees", "dollars", "euros", "major"];

pub fn looks_like_money(name: &[String], prose: &[String], is_priced: bool) -> bool {
    let Some(last) = name.last() else {
        return false;
    };
    if is_something_else(name, prose) {
        return false;
    }
    let names_unit = has_any(prose, &["currency"]) || has_any(prose, COINS);
    let is_singular = PERHAPS.contains(&last.as_str());
    has_any(name, MONEY)
        || is_singular && (is_priced || names_unit)
        || is_any(last, PERHAPS) && names_unit
}

/// Whether the description alone makes it money, as "The amount paid out" or "The limit in cents" does.
pub fn is_described_as_money(prose: &[String]) -> bool {
    has_any(opening(prose), &["amount"]) || states_unit(prose)
}

/// "In paise", "in the smallest currency unit".
fn states_unit(prose: &[String]) -> bool {
    prose.windows(2).any(|pair| match pair[0].as_str() {
        "in" => is_any(&pair[1], COINS),
        "smallest" | "lowest" | "minor" => pair[1] == "currency",
        _ => false,
    })
}

/// Whether the wording rules money out.
pub fn is_something_else(name: &[String], prose: &[String]) -> bool {
    // "The number of..", "Total count of..", "A percentage..": how a description starts says what it is.
    let opening = opening(prose);
    has_any(name, MEASURES)
        || name.last().is_none_or(|last| is_any(last, ATTRIBUTES))
        || has_any(opening, MEASURES) && !has_any(opening, MONEY)
        || (prose.windows(3).take(4))
            .any(|it| it[..2] == ["amount", "of"] && is_any(&it[2], ATTRIBUTES))
}

fn opening(prose: &[String]) -> &[String] {
    &prose[..prose.len().min(3)]
}

pub fn words(text: &str) -> Vec<String> {
    text.to_snake_case()
        .split('_')
        .flat_map(split_compound)
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

/// Some APIs run words together, as in `unitprice`.
fn split_compound(word: &str) -> [&str; 2] {
    let mut heads = ["amount", "price"].into_iter();
    let start = heads.find_map(|head| word.strip_suffix(head));
    word.split_at(start.map_or(0, str::len)).into()
}

/// Whether `word` is one of `known`, or its plural.
pub fn is_any(word: &str, known: &[&str]) -> bool {
    known.contains(&word)
        || word
            .strip_suffix('s')
            .is_some_and(|word| known.contains(&word))
}

pub fn has_any(words: &[String], known: &[&str]) -> bool {
    words.iter().any(|word| is_any(word, known))
}
