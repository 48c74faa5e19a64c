//! Decimals as JSON numbers, which pass through an `f64` on both sides of the wire.

use rust_decimal::Decimal;

use super::LONGEST_PARSED;

/// An `f64` keeps any decimal of up to this many significant digits.
pub const EXACT_DIGITS: u32 = 15;

/// From here up, an `f64` with more than [`EXACT_DIGITS`] digits may be wrong in its hundredths.
const LARGEST_NOISY: f64 = 1e13;

pub fn fits_json_number(decimal: Decimal) -> bool {
    let mut digits = decimal.mantissa().unsigned_abs();
    while digits != 0 && digits.is_multiple_of(10) {
        digits /= 10;
    }
    digits < 10_u128.pow(EXACT_DIGITS)
}

/// Whether the decimal is the same after being written as a JSON number and read back.
pub fn survives_as_number(decimal: Decimal) -> bool {
    fits_json_number(decimal)
        || to_integer(decimal).is_some()
        || from_float(to_float(decimal)) == Some(decimal)
}

/// The decimal as a JSON integer, if it has no decimal places and fits 64 bits.
pub fn to_integer(decimal: Decimal) -> Option<i128> {
    let whole = decimal.mantissa();
    (decimal.scale() == 0 && (i64::MIN.into()..=u64::MAX.into()).contains(&whole)).then_some(whole)
}

/// The nearest `f64`. `Decimal`'s own conversion divides, which can land one step away.
pub fn to_float(decimal: Decimal) -> f64 {
    decimal.to_string().parse().unwrap_or(f64::NAN)
}

/// The shortest decimal that gives this `f64`, unless digits that matter were already lost.
///
/// Small amounts with float noise, such as `0.30000000000000004`, are kept as they were written.
pub fn from_float(float: f64) -> Option<Decimal> {
    // `Debug` keeps the `.0` of `150.0`, so the value is written back in the form it came in.
    let decimal = parse(&format!("{float:?}")).or_else(|| {
        // Noise such as `5.551115123125783e-17` runs past a `Decimal`'s 28 places.
        parse(&format!("{float:.28}")).filter(|cut| !cut.is_zero())
    })?;
    (float.abs() < LARGEST_NOISY || fits_json_number(decimal)).then_some(decimal)
}

/// Reads plain or exponent notation without rounding.
pub fn parse(text: &str) -> Option<Decimal> {
    if text.len() > LONGEST_PARSED || text.contains('_') {
        return None;
    }
    let Some((digits, exponent)) = text.split_once(['e', 'E']) else {
        return Decimal::from_str_exact(text).ok();
    };
    let digits = Decimal::from_str_exact(digits).ok()?;
    let scale = i64::from(digits.scale()) - i64::from(exponent.parse::<i32>().ok()?);
    let zeros = u32::try_from(-scale).unwrap_or(0);
    let mantissa = digits.mantissa().checked_mul(10_i128.checked_pow(zeros)?)?;
    Decimal::try_from_i128_with_scale(mantissa, u32::try_from(scale).unwrap_or(0)).ok()
}
