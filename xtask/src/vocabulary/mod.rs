//! The words that `read`, `lower` and `lint` must agree on. Each set is an enum, so that the compiler
//! lists the places that have to learn of a new word.

/// Declares an enum whose variants a document writes as the given words.
macro_rules! words {
    ($(#[$docs:meta])* pub enum $name:ident { $($(#[$variant_docs:meta])* $variant:ident = $word:literal,)* }) => {
        $(#[$docs])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($(#[$variant_docs])* $variant,)*
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// As a document writes it.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)*
                }
            }

            pub fn named(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|known| known.name() == name)
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(self.name())
            }
        }
    };
}

mod annotation;
mod format;
mod json_type;
mod media_type;
pub mod spelling;

pub use self::annotation::{Annotation, Site};
pub use self::format::Format;
pub use self::json_type::JsonType;
pub use self::media_type::MediaKind;

/// The key of a path item that holds operations under any other method, by its name.
pub const OTHER_METHODS: &str = "additionalOperations";

/// The keys of a path item that hold an operation.
pub const METHODS: [&str; 9] = [
    "get", "put", "post", "delete", "options", "head", "patch", "trace", "query",
];
