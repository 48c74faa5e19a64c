//! A caller's own value as JSON. serde_json alone would write a NaN or an infinity as null.

use serde::ser::{self, Serialize, Serializer};
use serde_json::Value;

use crate::wire::Fault;

pub fn to_json(value: &(impl Serialize + ?Sized)) -> Result<Value, Fault> {
    let json = serde_json::to_value(value).map_err(<Fault as ser::Error>::custom)?;
    value.serialize(Check::default()).map(|()| json)
}

impl ser::Error for Fault {
    fn custom<T: std::fmt::Display>(problem: T) -> Self {
        Self::new(problem.to_string())
    }
}

type Checked<T = ()> = Result<T, Fault>;

/// Writes nothing, and fails at the first float that is not finite.
#[derive(Default)]
struct Check {
    /// The enum variant that holds these members, if one does.
    variant: &'static str,
    index: usize,
    key: String,
}

impl Check {
    fn item(&mut self, value: &(impl Serialize + ?Sized)) -> Checked {
        self.index += 1;
        let checked = value.serialize(Self::default());
        checked.map_err(|fault| fault.at(self.index - 1).under(self.variant))
    }

    fn member(&self, key: &str, value: &(impl Serialize + ?Sized)) -> Checked {
        let checked = value.serialize(Self::default());
        checked.map_err(|fault| fault.under(key).under(self.variant))
    }
}

macro_rules! pass {
    ($($method:ident($($argument:ty),*))*) => {
        $(fn $method(self $(, _: $argument)*) -> Checked { Ok(()) })*
    };
    ($($method:ident($($argument:ty),*) -> Self)*) => {
        $(fn $method(self $(, _: $argument)*) -> Checked<Self> { Ok(self) })*
    };
}

type Name = &'static str;

#[rustfmt::skip]
impl Serializer for Check {
    type Ok = ();
    type Error = Fault;
    type SerializeSeq = Self;
    type SerializeTuple = Self;
    type SerializeTupleStruct = Self;
    type SerializeTupleVariant = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeStructVariant = Self;

    pass! {
        serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64) serialize_i128(i128)
        serialize_u8(u8) serialize_u16(u16) serialize_u32(u32) serialize_u64(u64) serialize_u128(u128)
        serialize_bool(bool) serialize_char(char) serialize_str(&str) serialize_bytes(&[u8])
        serialize_none() serialize_unit() serialize_unit_struct(Name) serialize_unit_variant(Name, u32, Name)
    }
    pass! {
        serialize_seq(Option<usize>) -> Self
        serialize_tuple(usize) -> Self
        serialize_tuple_struct(Name, usize) -> Self
        serialize_map(Option<usize>) -> Self
        serialize_struct(Name, usize) -> Self
    }

    fn serialize_f32(self, float: f32) -> Checked {
        self.serialize_f64(float.into())
    }

    fn serialize_f64(self, float: f64) -> Checked {
        float.is_finite().then_some(()).ok_or_else(|| Fault::new("must be a finite number"))
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Checked {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: Name, value: &T) -> Checked {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(self, _: Name, _: u32, variant: Name, value: &T) -> Checked {
        self.member(variant, value)
    }

    fn serialize_tuple_variant(self, _: Name, _: u32, variant: Name, _: usize) -> Checked<Self> {
        Ok(Self { variant, ..self })
    }

    fn serialize_struct_variant(self, _: Name, _: u32, variant: Name, _: usize) -> Checked<Self> {
        Ok(Self { variant, ..self })
    }
}

macro_rules! compounds {
    ($($kind:ident::$method:ident($($key:ident)?) => $check:ident,)*) => {$(
        impl ser::$kind for Check {
            type Ok = ();
            type Error = Fault;

            fn $method<T: Serialize + ?Sized>(&mut self, $($key: Name,)? value: &T) -> Checked {
                self.$check($($key,)? value)
            }

            pass!(end());
        }
    )*};
}

compounds! {
    SerializeSeq::serialize_element() => item,
    SerializeTuple::serialize_element() => item,
    SerializeTupleStruct::serialize_field() => item,
    SerializeTupleVariant::serialize_field() => item,
    SerializeStruct::serialize_field(key) => member,
    SerializeStructVariant::serialize_field(key) => member,
}

impl ser::SerializeMap for Check {
    type Ok = ();
    type Error = Fault;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Checked {
        self.key = match serde_json::to_value(key).unwrap_or_default() {
            Value::String(text) => text,
            other => other.to_string(),
        };
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Checked {
        self.member(&self.key, value)
    }

    pass!(end());
}
