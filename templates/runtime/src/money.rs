//! Amounts of money. The two units are different types, so paise cannot pass for rupees.

use std::fmt;
use std::str::FromStr;

use rust_decimal::{Decimal, RoundingStrategy};

use crate::wire::{self, Slot, View, Wire};

/// An amount in a currency's smallest unit: `MinorUnits(69_900)` is 699 rupees.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MinorUnits(pub i64);

/// An amount in a currency's main unit: `"19.99".parse::<MajorUnits>()` is 1,999 paise.
///
/// As a JSON number it is exact to 15 significant digits. Sending more is refused, never rounded.
/// A format's precision, as in `{:.2}`, rounds to the nearest, and a half away from zero.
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

    /// The sum, or `None` if it does not fit an `i64`.
    #[must_use]
    pub fn checked_add(self, other: Self) -> Option<Self> {
        self.0.checked_add(other.0).map(Self)
    }

    /// The difference, which may be negative, or `None` if it does not fit an `i64`.
    #[must_use]
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        self.0.checked_sub(other.0).map(Self)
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

    /// The exact sum, or `None` if it has more digits than a `Decimal` holds.
    #[must_use]
    pub fn checked_add(self, other: Self) -> Option<Self> {
        // `Decimal` makes room for a long sum by rounding it, which leaves it fewer places.
        let sum = self.0.checked_add(other.0)?;
        let places = |amount: Decimal| amount.normalize().scale();
        (sum.is_zero() || sum.scale() >= places(self.0).max(places(other.0))).then_some(Self(sum))
    }

    /// The exact difference, which may be negative, or `None` if it has more digits than a
    /// `Decimal` holds.
    #[must_use]
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        // Negating zero would give a zero that prints as `-0`.
        self.checked_add(Self(Decimal::ZERO.checked_sub(other.0)?))
    }
}

impl fmt::Display for MinorUnits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

/// `Decimal`'s own `Display` cuts digits off, and panics where padding makes a long amount longer.
impl fmt::Display for MajorUnits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(places) = f.precision() else {
            return fmt::Display::fmt(&self.0, f);
        };
        let kept = u32::try_from(places).unwrap_or(u32::MAX);
        let rounded = (self.0).round_dp_with_strategy(kept, RoundingStrategy::MidpointAwayFromZero);
        let digits = rounded.abs().to_string();
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let point = if places == 0 { "" } else { "." };
        let padded = format!("{whole}{point}{fraction:0<places$}");
        f.pad_integral(rounded >= Decimal::ZERO, "", &padded)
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
        impl $name {
            /// The sum of all the amounts, or `None` where [`checked_add`](Self::checked_add) gives it.
            pub fn checked_sum(amounts: impl IntoIterator<Item = Self>) -> Option<Self> {
                amounts.into_iter().try_fold(Self::default(), Self::checked_add)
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
