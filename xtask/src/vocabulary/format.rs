//! The values of a schema's `format`.

use super::JsonType;

words! {
    pub enum Format {
        Int = "int",
        Integer = "integer",
        Int32 = "int32",
        Int64 = "int64",
        Uint32 = "uint32",
        Uint64 = "uint64",
        UnixTime = "unix-time",
        Float = "float",
        Double = "double",
        Decimal = "decimal",
        Date = "date",
        DateTime = "date-time",
        Binary = "binary",
        Byte = "byte",
        Password = "password",
        Uuid = "uuid",
        Email = "email",
        Uri = "uri",
        Url = "url",
        /// Any format that means nothing to the generator.
        Other = "other",
    }
}

impl Format {
    pub fn of(name: &str) -> Self {
        Self::named(name).unwrap_or(Self::Other)
    }

    /// In a schema of several types, the ones that it is about.
    pub fn json_types(self) -> &'static [JsonType] {
        match self {
            Self::Int
            | Self::Integer
            | Self::Int32
            | Self::Int64
            | Self::Uint32
            | Self::Uint64
            | Self::UnixTime => JsonType::NUMBERS,
            Self::Float | Self::Double => &[JsonType::Number],
            Self::Decimal | Self::Other => JsonType::SCALARS,
            Self::Date
            | Self::DateTime
            | Self::Binary
            | Self::Byte
            | Self::Password
            | Self::Uuid
            | Self::Email
            | Self::Uri
            | Self::Url => &[JsonType::String],
        }
    }

    /// The type of a schema that has only this format.
    pub fn implied_type(self) -> Option<JsonType> {
        match self {
            Self::Int32 | Self::Int64 | Self::Uint32 | Self::Uint64 => Some(JsonType::Integer),
            Self::Date | Self::DateTime | Self::Binary | Self::Uuid | Self::Email | Self::Uri => {
                Some(JsonType::String)
            }
            Self::Int
            | Self::Integer
            | Self::UnixTime
            | Self::Float
            | Self::Double
            | Self::Decimal
            | Self::Byte
            | Self::Password
            | Self::Url
            | Self::Other => None,
        }
    }

    /// Whether it makes an integer even of `type: number`.
    pub fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Integer) || self.implied_type() == Some(JsonType::Integer)
    }

    /// Whether a string or an integer of this format may not fit a plain `String` or `i64`.
    pub fn changes_type(self) -> bool {
        matches!(
            self,
            Self::Binary | Self::Date | Self::DateTime | Self::Uint64 | Self::UnixTime
        )
    }
}
