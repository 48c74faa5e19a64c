//! What every generated `Environment` has.

/// `Display`, `FromStr` and serde for the `Environment` that has these variants, one for each server
/// of the `API` beside it.
#[doc(hidden)]
#[macro_export]
macro_rules! environment_as_text {
    ($($variant:ident),+) => {
        const _: () = {
            use ::core::{fmt, result::Result, str::FromStr};

            use $crate::client::environment as text;

            const ALL: &[Environment] = &[$(Environment::$variant),+];

            impl fmt::Display for Environment {
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    f.pad(text::name(API, *self as usize))
                }
            }

            impl FromStr for Environment {
                type Err = $crate::Error;

                fn from_str(name: &str) -> Result<Self, $crate::Error> {
                    text::parse(API, name).map(|index| ALL[index])
                }
            }

            impl text::Serialize for Environment {
                fn serialize<S: text::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                    to.collect_str(self)
                }
            }

            impl<'de> text::Deserialize<'de> for Environment {
                fn deserialize<D: text::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                    text::deserialize(API, from).map(|index| ALL[index])
                }
            }
        };
    };
}

pub use environment_as_text;
