//! How values travel: one reader and one writer serve every generated type.
//!
//! A type only says what it is made of, through [`Wire`] and a table of [`Field`]s. That keeps
//! generated impls short and quick to compile, and keeps every tolerance in one place.

mod debug;
pub(super) mod decimal;
mod embed;
mod end_of_time;
mod enums;
mod fault;
mod impls;
mod key;
mod limit;
mod long_number;
mod macros;
mod node;
mod read;
mod scalar;
mod shape;
pub(crate) mod tag;
mod time;
mod union;
mod visit;
mod write;

use std::any::Any;
use std::fmt::Debug;

use bytes::Bytes;
use jiff::Timestamp;
use jiff::civil::Date;
use rust_decimal::Decimal;
use serde_json::Value;

pub use self::debug::{Masked, debug, debug_enum, debug_object};
pub use self::embed::{deserialize, serialize};
pub use self::enums::{Enumeration, IntegerEnum, TextEnum};
pub use self::fault::Fault;
pub use self::limit::Limit;
pub use self::long_number::parse;
pub use self::macros::*;
pub use self::node::Node;
pub use self::read::{read_json, read_value};
pub use self::shape::{Arm, Field, Object, Shape, Style, Union, UnionShape, Wrapper};
pub use self::write::Writer;
use crate::FileUpload;

/// The longest text that is parsed as a decimal or a time. rust_decimal recurses for each digit.
const LONGEST_PARSED: usize = 128;

/// A type that can be read from and written to the wire.
///
/// Only generated and runtime types implement it.
pub trait Wire: Any + Debug {
    /// A placeholder for the reader to fill. It never reaches a caller.
    #[doc(hidden)]
    fn blank() -> Self
    where
        Self: Sized;

    /// Null, if that is a value of this type.
    #[doc(hidden)]
    fn null() -> Option<Self>
    where
        Self: Sized,
    {
        None
    }

    #[doc(hidden)]
    fn view(&self) -> View<'_>;

    #[doc(hidden)]
    fn slot(&mut self) -> Slot<'_>;
}

/// One level of a value, for writing it.
pub enum View<'a> {
    /// An unset `Option` or `Nullable`.
    Absent,
    Null,
    /// A set `Option` or `Nullable`, with the name of its variant.
    Present(&'static str, &'a dyn Wire),
    Bool(bool),
    Integer(i128),
    Float(f64),
    Decimal(Decimal),
    Text(&'a str),
    Timestamp(Timestamp),
    Date(Date),
    Bytes(&'a Bytes),
    File(&'a FileUpload),
    Json(&'a Value),
    List(Vec<&'a dyn Wire>),
    Map(Vec<(&'a str, &'a dyn Wire)>),
    /// The fields in the shape's order, then the map of undeclared ones if there is one.
    Object(&'static Shape, Box<[&'a dyn Wire]>),
    /// The name of the chosen arm, and its value.
    Union(&'static UnionShape, &'static str, &'a dyn Wire),
    Wrapper(&'static Field, &'a dyn Wire),
}

/// One level of a value, for reading into it.
pub enum Slot<'a> {
    Ignored,
    Optional(&'a mut dyn Optional),
    Bool(&'a mut bool),
    I32(&'a mut i32),
    I64(&'a mut i64),
    U32(&'a mut u32),
    U64(&'a mut u64),
    Float(&'a mut f64),
    Decimal(&'a mut Decimal),
    Text(&'a mut String),
    Timestamp(&'a mut Timestamp),
    Date(&'a mut Date),
    Bytes(&'a mut Bytes),
    File(&'a mut FileUpload),
    Json(&'a mut Value),
    TextEnum(&'a mut dyn TextEnum),
    IntegerEnum(&'a mut dyn IntegerEnum),
    List(&'a mut dyn List),
    Map(&'a mut dyn Map),
    /// Laid out as [`View::Object`] is.
    Object(&'static Shape, Box<[&'a mut dyn Wire]>),
    Union(&'static UnionShape, &'a mut dyn Arms),
    Wrapper(&'static Field, &'a mut dyn Wire),
}

/// `Option` and `Nullable`.
pub trait Optional {
    fn insert_blank(&mut self) -> &mut dyn Wire;
    fn set_null(&mut self, field: &Field);
    fn set_absent(&mut self);
}

pub trait List {
    fn push_blank(&mut self) -> &mut dyn Wire;
}

pub trait Map {
    fn insert_blank(&mut self, key: &str) -> &mut dyn Wire;
    fn forget(&mut self, key: &str);
}

pub trait Choose {
    /// Becomes the named arm, blank. Any other name gives the arm that holds JSON.
    fn choose(&mut self, arm: &str) -> &mut dyn Wire;
}

pub trait Arms: Choose {
    /// Lets `attempt` fill a fresh value, and becomes that value if it returns true.
    fn replace_if(&mut self, attempt: &mut dyn FnMut(&mut dyn Arms) -> bool);
}

impl<U: Choose + Wire> Arms for U {
    fn replace_if(&mut self, attempt: &mut dyn FnMut(&mut dyn Arms) -> bool) {
        let mut candidate = Self::blank();
        if attempt(&mut candidate) {
            *self = candidate;
        }
    }
}
