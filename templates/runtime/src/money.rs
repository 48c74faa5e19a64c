//! Amounts of money. The two units are different types, so paise cannot pass for rupees.

use std::fmt;
use std::str::FromStr;

use rust_decimal::Decimal;

use crate::wire::{self, Slot, View, Wire};

/// An amount in a currency's smallest unit: `MinorUnits(69_900)` is 699 rupees.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MinorUnits(pub i64);

/// An amount in a currency's main unit: `"19.99".parse::<MajorUnits>()` is 1,999 paise.
///
/// As a JSON number it is exact to 15 significant digits. Sending more is refused, never rounded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MajorUnits(pub Decimal);

/// Why an amount could not be converted or parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MoneyError {
    /// The amount holds a fraction of the smallest unit.
    Fractional,
    /// The result is too large, or the currency has more than 28 decimal places.
    OutOfRange,
    /// The text is not a decimal number that can be held exactly.
    Malformed,
}

impl MinorUnits {
    /// The same amount in the main unit of a currency with this many decimal places: 2 for INR, 0 for JPY.
    ///
    /// # Errors
    ///
    /// If `decimal_places` is above 28.
    pub fn to_major(self, decimal_places: u32) -> Result<MajorUnits, MoneyError> {
        let amount = Decimal::try_from_i128_with_scale(self.0.into(), decimal_places);
        amount.map(MajorUnits).map_err(|_| MoneyError::OutOfRange)
    }
}

impl MajorUnits {
    /// The same amount in the smallest unit of a currency with this many decimal places: 2 for INR, 0 for JPY.
    ///
    /// # Errors
    ///
    /// If the amount would have to be rounded, or does not fit an `i64`.
    pub fn to_minor(self, decimal_places: u32) -> Result<MinorUnits, MoneyError> {
        let amount = self.0.normalize();
        let zeros = decimal_places
            .checked_sub(amount.scale())
            .ok_or(MoneyError::Fractional)?;
        let units = 10_i128
            .checked_pow(zeros)
            .and_then(|scale| amount.mantissa().checked_mul(scale));
        let units = units.and_then(|units| i64::try_from(units).ok());
        units.map(MinorUnits).ok_or(MoneyError::OutOfRange)
    }
}

impl FromStr for MajorUnits {
    type Err = MoneyError;

    fn from_str(text: &str) -> Result<Self, MoneyError> {
        wire::decimal::parse(text)
            .map(Self)
            .ok_or(MoneyError::Malformed)
    }
}

macro_rules! amount_impls {
    ($($name:ident),*) => {$(
        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&self.0, f)
            }
        }

        impl Wire for $name {
            #[inline]
            fn blank() -> Self {
                Self::default()
            }

            fn view(&self) -> View<'_> {
                self.0.view()
            }

            fn slot(&mut self) -> Slot<'_> {
                self.0.slot()
            }
        }

        wire::serde_impls!($name);
    )*};
}

amount_impls!(MinorUnits, MajorUnits);

impl fmt::Display for MoneyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Fractional => "the amount holds a fraction of the currency's smallest unit",
            Self::OutOfRange => "the amount is out of range",
            Self::Malformed => "the amount is not an exact decimal number",
        })
    }
}

impl std::error::Error for MoneyError {}
