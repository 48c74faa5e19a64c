//! The impls that tie a generated type to its table.
//!
//! Everything is `#[inline]`, so machine code is made only for the types a program uses. The
//! compiler still checks each body for each type, so the bodies are single calls where they can be.

/// `Serialize` and `Deserialize` through the shared writer and reader.
#[doc(hidden)]
#[macro_export]
macro_rules! serde_impls {
    ($name:ident) => {
        impl ::serde::Serialize for $name {
            fn serialize<__S: ::serde::Serializer>(
                &self,
                serializer: __S,
            ) -> ::core::result::Result<__S::Ok, __S::Error> {
                $crate::wire::serialize(self, serializer)
            }
        }

        impl<'de> ::serde::Deserialize<'de> for $name {
            fn deserialize<__D: ::serde::Deserializer<'de>>(
                deserializer: __D,
            ) -> ::core::result::Result<Self, __D::Error> {
                $crate::wire::deserialize(deserializer)
            }
        }
    };
}

/// A `Debug` that hides sensitive fields.
#[doc(hidden)]
#[macro_export]
macro_rules! debug_impl {
    ($name:ident) => {
        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::wire::debug(self, f)
            }
        }
    };
}

/// For a struct that implements `Object`, with its fields in the table's order.
#[doc(hidden)]
#[macro_export]
macro_rules! object {
    ($name:ident { $($field:ident),* }) => {
        impl $crate::wire::Wire for $name {
            #[inline]
            fn blank() -> Self {
                Self { $($field: $crate::wire::Wire::blank()),* }
            }

            #[inline]
            fn view(&self) -> $crate::wire::View<'_> {
                <Self as $crate::wire::Object>::view_of([$(&self.$field),*])
            }

            #[inline]
            fn slot(&mut self) -> $crate::wire::Slot<'_> {
                <Self as $crate::wire::Object>::slot_of([$(&mut self.$field),*])
            }
        }

        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::wire::debug_object(self, stringify!($name $($field)*), f)
            }
        }

        $crate::wire::serde_impls!($name);
    };
}

/// For an enum of strings that implements `Enumeration`, with its variants in the table's order.
#[doc(hidden)]
#[macro_export]
macro_rules! text_enum {
    ($name:ident { $($variant:ident),* }) => {
        impl $name {
            /// The value as it is on the wire.
            #[inline]
            pub fn as_str(&self) -> &str {
                match self {
                    Self::Unlisted(value) => value,
                    listed => $crate::wire::Enumeration::listed_value(listed),
                }
            }
        }

        impl ::core::convert::From<&str> for $name {
            #[inline]
            fn from(value: &str) -> Self {
                match $crate::wire::Enumeration::listed_variant(value) {
                    ::core::option::Option::Some(listed) => listed,
                    ::core::option::Option::None => Self::Unlisted(value.to_owned()),
                }
            }
        }

        /// Never fails: a value that the spec does not list is `Unlisted`.
        impl ::core::str::FromStr for $name {
            type Err = ::core::convert::Infallible;

            #[inline]
            fn from_str(text: &str) -> ::core::result::Result<Self, ::core::convert::Infallible> {
                ::core::result::Result::Ok(::core::convert::From::from(text))
            }
        }

        impl ::core::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(self.as_str())
            }
        }

        $crate::wire::enum_impls!($name, TextEnum, Text, as_str, stringify!($($variant)*));
    };
}

/// For an enum of integers that implements `Enumeration`, with its variants in the table's order.
#[doc(hidden)]
#[macro_export]
macro_rules! integer_enum {
    ($name:ident { $($variant:ident),* }) => {
        impl $name {
            /// The value as it is on the wire.
            #[inline]
            pub fn value(&self) -> i64 {
                match self {
                    Self::Unlisted(value) => *value,
                    listed => $crate::wire::Enumeration::listed_value(listed),
                }
            }
        }

        impl ::core::convert::From<i64> for $name {
            #[inline]
            fn from(value: i64) -> Self {
                $crate::wire::Enumeration::listed_variant(value).unwrap_or(Self::Unlisted(value))
            }
        }

        /// An integer that the spec does not list is `Unlisted`.
        impl ::core::str::FromStr for $name {
            type Err = ::core::num::ParseIntError;

            #[inline]
            fn from_str(text: &str) -> ::core::result::Result<Self, ::core::num::ParseIntError> {
                text.parse::<i64>().map(::core::convert::From::from)
            }
        }

        impl ::core::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(&self.value(), f)
            }
        }

        $crate::wire::enum_impls!($name, IntegerEnum, Integer, value, stringify!($($variant)*));
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! enum_impls {
    ($name:ident, $kind:ident, $view:ident, $get:ident, $variants:expr) => {
        impl $crate::wire::Wire for $name {
            #[inline]
            fn blank() -> Self {
                Self::Unlisted(::core::default::Default::default())
            }

            #[inline]
            fn view(&self) -> $crate::wire::View<'_> {
                $crate::wire::View::$view(self.$get().into())
            }

            #[inline]
            fn slot(&mut self) -> $crate::wire::Slot<'_> {
                $crate::wire::Slot::$kind(self)
            }
        }

        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::wire::debug_enum(self, $variants, f)
            }
        }

        $crate::wire::serde_impls!($name);
    };
}

/// For an enum that implements `Union`, with every variant but `Unlisted`.
#[doc(hidden)]
#[macro_export]
macro_rules! one_of {
    ($name:ident { $($arm:ident),* }) => {
        impl $crate::wire::Wire for $name {
            #[inline]
            fn blank() -> Self {
                Self::Unlisted(::serde_json::Value::Null)
            }

            #[inline]
            fn view(&self) -> $crate::wire::View<'_> {
                match self {
                    $(Self::$arm(value) => <Self as $crate::wire::Union>::view_of(stringify!($arm), value),)*
                    Self::Unlisted(value) => <Self as $crate::wire::Union>::view_of("Unlisted", value),
                }
            }

            #[inline]
            fn slot(&mut self) -> $crate::wire::Slot<'_> {
                $crate::wire::Union::slot_of(self)
            }
        }

        impl $crate::wire::Choose for $name {
            #[inline]
            fn choose(&mut self, arm: &str) -> &mut dyn $crate::wire::Wire {
                *self = match arm {
                    $(stringify!($arm) => Self::$arm($crate::wire::Wire::blank()),)*
                    _ => $crate::wire::Wire::blank(),
                };
                match self {
                    $(Self::$arm(value) => value,)*
                    Self::Unlisted(value) => value,
                }
            }
        }

        $crate::wire::debug_impl!($name);
        $crate::wire::serde_impls!($name);
    };
}

/// For a newtype that implements `Wrapper`.
#[doc(hidden)]
#[macro_export]
macro_rules! wrapper {
    ($name:ident) => {
        impl $crate::wire::Wire for $name {
            #[inline]
            fn blank() -> Self {
                Self($crate::wire::Wire::blank())
            }

            #[inline]
            fn view(&self) -> $crate::wire::View<'_> {
                $crate::wire::View::Wrapper(&<Self as $crate::wire::Wrapper>::FIELD, &self.0)
            }

            #[inline]
            fn slot(&mut self) -> $crate::wire::Slot<'_> {
                $crate::wire::Slot::Wrapper(&<Self as $crate::wire::Wrapper>::FIELD, &mut self.0)
            }
        }

        $crate::wire::debug_impl!($name);
        $crate::wire::serde_impls!($name);
    };
}

pub use {debug_impl, enum_impls, integer_enum, object, one_of, serde_impls, text_enum, wrapper};
