//! The tables in which generated types describe themselves.

use super::tag::Path;
use super::{Arms, Limit, Slot, View, Wire};

/// How one value travels: a field of an object, a parameter, or a whole body.
///
/// Its formats also apply to the elements of a list or map.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    pub limits: &'static [Limit],
    pub time: TimeFormat,
    pub style: Option<Style>,
    pub required: bool,
    pub read_only: bool,
    pub sensitive: bool,
    pub quoted: bool,
    pub whole_seconds: bool,
    pub one_or_many: bool,
    pub list_as_map: bool,
    pub allow_reserved: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum TimeFormat {
    /// RFC 3339, at this many minutes east of UTC.
    Text(i16),
    UnixSeconds,
    UnixMillis,
}

/// How a list or an object becomes a parameter or a form field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// `id=1&id=2`; in a path or header, `a=1,b=2`.
    Exploded,
    Commas,
    Spaces,
    Tabs,
    Pipes,
    /// `item[price]=1&ids[0]=2`.
    Brackets,
    Json,
    Label,
    LabelExploded,
    Matrix,
    MatrixExploded,
}

impl Field {
    /// A value with no name and no special format.
    pub const PLAIN: Self = Self::optional("");

    /// A field that is left out when unset.
    pub const fn optional(name: &'static str) -> Self {
        Self {
            name,
            aliases: &[],
            limits: &[],
            time: TimeFormat::Text(0),
            style: None,
            required: false,
            read_only: false,
            sensitive: false,
            quoted: false,
            whole_seconds: false,
            one_or_many: false,
            list_as_map: false,
            allow_reserved: false,
        }
    }

    /// A field that is always written: as null, if it is an unset `Option`.
    pub const fn required(name: &'static str) -> Self {
        let mut field = Self::optional(name);
        field.required = true;
        field
    }

    /// Other keys the field is read from.
    pub const fn aliases(mut self, aliases: &'static [&'static str]) -> Self {
        self.aliases = aliases;
        self
    }

    pub const fn limits(mut self, limits: &'static [Limit]) -> Self {
        self.limits = limits;
        self
    }

    pub const fn utc_offset_minutes(mut self, minutes: i16) -> Self {
        self.time = TimeFormat::Text(minutes);
        self
    }

    pub const fn unix_seconds(mut self) -> Self {
        self.time = TimeFormat::UnixSeconds;
        self
    }

    pub const fn unix_millis(mut self) -> Self {
        self.time = TimeFormat::UnixMillis;
        self
    }

    /// A time that is sent without its fraction of a second.
    pub const fn whole_seconds(mut self) -> Self {
        self.whole_seconds = true;
        self
    }

    pub const fn style(mut self, style: Style) -> Self {
        self.style = Some(style);
        self
    }

    /// Never sent in a request.
    pub const fn read_only(mut self) -> Self {
        self.read_only = true;
        self
    }

    /// Hidden from `Debug`, and from errors that echo it.
    pub const fn sensitive(mut self) -> Self {
        self.sensitive = true;
        self
    }

    /// A number or boolean written as a JSON string.
    pub const fn quoted(mut self) -> Self {
        self.quoted = true;
        self
    }

    /// A list that may arrive as a lone value.
    pub const fn one_or_many(mut self) -> Self {
        self.one_or_many = true;
        self
    }

    /// A map that may arrive as a list, whose positions are then its keys.
    pub const fn list_as_map(mut self) -> Self {
        self.list_as_map = true;
        self
    }

    /// A query parameter whose reserved characters are sent as they are.
    pub const fn allow_reserved(mut self) -> Self {
        self.allow_reserved = true;
        self
    }
}

/// The table of a generated struct.
pub trait Object {
    const FIELDS: &'static [Field];
    /// The format of undeclared members, which the struct's last field keeps.
    const REST: Option<Field> = None;
    /// What the provider writes for a member that is unset and is not text.
    const UNSET_WORDS: &'static [&'static str] = &[];

    /// Never overridden. As a default, it costs nothing to compile until a program uses the type.
    const SHAPE: &'static Shape = &Shape {
        type_name: std::any::type_name::<Self>,
        fields: Self::FIELDS,
        rest: Self::REST,
        unset_words: Self::UNSET_WORDS,
    };

    fn view_of<const N: usize>(fields: [&dyn Wire; N]) -> View<'_> {
        View::Object(Self::SHAPE, Box::new(fields))
    }

    fn slot_of<const N: usize>(fields: [&mut dyn Wire; N]) -> Slot<'_> {
        Slot::Object(Self::SHAPE, Box::new(fields))
    }
}

/// An [`Object`] table as a value.
pub struct Shape {
    pub type_name: fn() -> &'static str,
    pub fields: &'static [Field],
    pub rest: Option<Field>,
    pub unset_words: &'static [&'static str],
}

impl Shape {
    /// The index of the field read from `key`.
    pub fn position(&self, key: &str) -> Option<usize> {
        let named = self.fields.iter().position(|field| field.name == key);
        named.or_else(|| {
            self.fields
                .iter()
                .position(|field| field.aliases.contains(&key))
        })
    }
}

/// The table of a generated union.
pub trait Union {
    /// The members that name the arm: a discriminator, or those that hold an event's name.
    const TAG: &'static [Path] = &[];
    const ARMS: &'static [Arm];

    /// Never overridden.
    const SHAPE: &'static UnionShape = &UnionShape {
        tag: Self::TAG,
        arms: Self::ARMS,
    };

    fn view_of<'a>(arm: &'static str, value: &'a dyn Wire) -> View<'a> {
        View::Union(Self::SHAPE, arm, value)
    }

    fn slot_of(&mut self) -> Slot<'_>
    where
        Self: Arms + Sized,
    {
        Slot::Union(Self::SHAPE, self)
    }
}

pub struct UnionShape {
    pub tag: &'static [Path],
    pub arms: &'static [Arm],
}

impl UnionShape {
    pub fn arm(&self, name: &str) -> Option<&'static Arm> {
        self.arms.iter().find(|arm| arm.name == name)
    }
}

/// One variant of a union, and what tells it from the others.
pub struct Arm {
    pub name: &'static str,
    /// The discriminator values that mean this arm.
    pub tags: &'static [&'static str],
    /// Properties that can hold only one value.
    pub constants: &'static [(&'static str, &'static str)],
    /// A named field means that the value sits under that key, in an object of its own.
    pub field: Field,
}

impl Arm {
    pub const fn new(name: &'static str) -> Self {
        Self {
            name,
            tags: &[],
            constants: &[],
            field: Field::PLAIN,
        }
    }

    pub const fn tags(mut self, tags: &'static [&'static str]) -> Self {
        self.tags = tags;
        self
    }

    pub const fn constants(mut self, constants: &'static [(&'static str, &'static str)]) -> Self {
        self.constants = constants;
        self
    }

    pub const fn field(mut self, field: Field) -> Self {
        self.field = field;
        self
    }

    pub fn key(&self) -> Option<&'static str> {
        Some(self.field.name).filter(|key| !key.is_empty())
    }
}

/// The table of a generated newtype.
pub trait Wrapper {
    const FIELD: Field;
}
