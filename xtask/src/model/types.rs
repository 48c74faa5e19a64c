//! Types, and how their values travel.

use std::ops::{Index, IndexMut};

/// Every type with a name of its own.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Types(pub Vec<Definition>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(pub usize);

impl Types {
    pub fn ids(&self) -> impl Iterator<Item = TypeId> + use<> {
        (0..self.0.len()).map(TypeId)
    }

    /// The struct that a type names, if it names one.
    pub fn as_struct(&self, ty: &Type) -> Option<&Struct> {
        match &self[ty.as_named()?].kind {
            Kind::Struct(record) => Some(record),
            _ => None,
        }
    }
}

impl Index<TypeId> for Types {
    type Output = Definition;

    fn index(&self, id: TypeId) -> &Definition {
        &self.0[id.0]
    }
}

impl IndexMut<TypeId> for Types {
    fn index_mut(&mut self, id: TypeId) -> &mut Definition {
        &mut self.0[id.0]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Definition {
    pub name: String,
    pub docs: Option<String>,
    /// Whether a request holds it, or nothing does. Only such types get a constructor.
    pub is_sent: bool,
    pub kind: Kind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Struct(Struct),
    Enum(Enum),
    Union(Union),
    /// Another name for a type. Fields use the type itself.
    Alias(Value),
    /// A newtype, for an alias that holds itself or whose wire form plain serde would get wrong.
    Wrapper(Value),
}

impl Kind {
    /// The values that a type of this kind holds directly.
    pub fn values(&self) -> Vec<&Value> {
        match self {
            Self::Struct(record) => {
                let fields = record.fields.iter().map(|field| &field.value);
                fields
                    .chain(record.rest.iter().map(|rest| &rest.value))
                    .collect()
            }
            Self::Union(union) => union.arms.iter().map(|arm| &arm.value).collect(),
            Self::Alias(value) | Self::Wrapper(value) => vec![value],
            Self::Enum(_) => Vec::new(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Type {
    Bool,
    I32,
    I64,
    U32,
    U64,
    Float,
    Decimal,
    MinorUnits,
    MajorUnits,
    Text,
    Timestamp,
    Date,
    Bytes,
    File,
    #[default]
    Json,
    List(Box<Type>),
    /// Keyed by strings.
    Map(Box<Type>),
    /// An element or a reply that may be null. A field says so in its [`Presence`].
    Option(Box<Type>),
    Named(TypeId),
}

impl Type {
    pub fn as_named(&self) -> Option<TypeId> {
        match self {
            Self::Named(id) => Some(*id),
            _ => None,
        }
    }

    /// The type inside all lists, maps and options.
    pub fn innermost(&self) -> &Self {
        match self {
            Self::List(inner) | Self::Map(inner) | Self::Option(inner) => inner.innermost(),
            _ => self,
        }
    }

    pub fn innermost_mut(&mut self) -> &mut Self {
        match self {
            Self::List(inner) | Self::Map(inner) | Self::Option(inner) => inner.innermost_mut(),
            _ => self,
        }
    }
}

/// A type and its wire form, which also applies to its elements.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Value {
    pub ty: Type,
    pub limits: Vec<Limit>,
    pub time: TimeFormat,
    /// A number or boolean written as a JSON string.
    pub quoted: bool,
    /// A time that is sent without its fraction of a second.
    pub whole_seconds: bool,
    pub one_or_many: bool,
    /// A map that may arrive as a list.
    pub list_as_map: bool,
    pub sensitive: bool,
}

impl From<Type> for Value {
    fn from(ty: Type) -> Self {
        Self {
            ty,
            ..Self::default()
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeFormat {
    /// RFC 3339, at this many minutes east of UTC.
    Text(i16),
    UnixSeconds,
    UnixMillis,
}

impl Default for TimeFormat {
    fn default() -> Self {
        Self::Text(0)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Limit {
    MinLength(usize),
    MaxLength(usize),
    Min(f64),
    Max(f64),
    Above(f64),
    Below(f64),
    MinCount(usize),
    MaxCount(usize),
    Each(Vec<Limit>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Struct {
    pub fields: Vec<Field>,
    /// The indices of the fields that `new` takes, in the order of the spec's `required` list.
    pub arguments: Vec<usize>,
    pub rest: Option<Rest>,
    /// What a reply holds for a member that is unset and is not text.
    pub unset_words: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub name: String,
    /// The setter's name. Only a request's optional fields have one, unless they are read-only.
    pub setter: Option<String>,
    pub wire_name: String,
    pub aliases: Vec<String>,
    pub docs: Option<String>,
    pub value: Value,
    pub presence: Presence,
    /// Never sent.
    pub read_only: bool,
    /// Boxed, to break a cycle.
    pub boxed: bool,
    /// The one value that it can have, as text.
    pub constant: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presence {
    /// `T`.
    Required,
    /// `Option<T>`, written as null when unset.
    RequiredNullable,
    /// `Option<T>`, left out when unset.
    Optional,
    /// `Nullable<T>`: left out, null or a value.
    OptionalNullable,
}

/// The field that keeps undeclared members.
#[derive(Clone, Debug, PartialEq)]
pub struct Rest {
    pub name: String,
    /// A map.
    pub value: Value,
}

/// An open enum. It also has the variant [`UNLISTED`].
#[derive(Clone, Debug, PartialEq)]
pub struct Enum {
    /// All of one kind.
    pub variants: Vec<Variant>,
}

/// The variant in which an enum or a union keeps what the spec does not list.
pub const UNLISTED: &str = "Unlisted";

#[derive(Clone, Debug, PartialEq)]
pub struct Variant {
    pub name: String,
    pub value: Literal,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Literal {
    Text(String),
    Integer(i64),
}

impl std::fmt::Display for Literal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Text(text) => text.fmt(f),
            Self::Integer(integer) => integer.fmt(f),
        }
    }
}

/// An open union. It also has the variant [`UNLISTED`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Union {
    /// The discriminator's property.
    pub tag: Option<String>,
    pub arms: Vec<Arm>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arm {
    pub name: String,
    pub docs: Option<String>,
    pub value: Value,
    /// The key under which the value sits, in an object of its own.
    pub key: Option<String>,
    /// The discriminator values that mean this arm.
    pub tags: Vec<String>,
    /// Properties and values that tell this arm from the others.
    pub constants: Vec<(String, String)>,
}
