//! Open enums of strings and of integers.

/// The table of a generated enum.
pub trait Enumeration: Clone + PartialEq + 'static {
    type Value: Copy + Default + 'static;
    const LISTED: &'static [(Self, Self::Value)];

    /// The place of a listed variant in the table.
    fn position(&self) -> Option<usize> {
        Self::LISTED.iter().position(|(listed, _)| listed == self)
    }

    /// The wire value of a listed variant.
    fn listed_value(&self) -> Self::Value {
        let value = self.position().map(|position| Self::LISTED[position].1);
        value.unwrap_or_default()
    }

    /// The variant that the spec lists for a wire value.
    fn listed_variant<V>(value: V) -> Option<Self>
    where
        Self::Value: PartialEq<V>,
    {
        let found = Self::LISTED.iter().find(|(_, listed)| *listed == value);
        found.map(|(variant, _)| variant.clone())
    }
}

macro_rules! settable {
    ($($kind:ident: $value:ty, $listed:ty, [$($from:tt)+];)*) => {$(
        pub trait $kind {
            /// Returns whether the spec lists the value.
            fn set(&mut self, value: $value) -> bool;

            /// Becomes the first value that the spec lists.
            #[cfg(feature = "testing")]
            fn set_first(&mut self);
        }

        impl<E: Enumeration<Value = $listed> + $($from)+> $kind for E {
            fn set(&mut self, value: $value) -> bool {
                let listed = E::listed_variant(value);
                let is_listed = listed.is_some();
                *self = listed.unwrap_or_else(|| value.into());
                is_listed
            }

            #[cfg(feature = "testing")]
            fn set_first(&mut self) {
                if let [(first, _), ..] = E::LISTED {
                    self.clone_from(first);
                }
            }
        }
    )*};
}

settable! {
    TextEnum: &str, &'static str, [for<'a> From<&'a str>];
    IntegerEnum: i64, i64, [From<i64>];
}
