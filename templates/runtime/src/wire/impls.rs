//! [`Wire`] for the types that generated ones are made of.

use std::collections::BTreeMap;

use bytes::Bytes;
use jiff::Timestamp;
use jiff::civil::Date;
use rust_decimal::Decimal;
use serde_json::Value;

use super::{Field, List, Map, Optional, Slot, View, Wire};

macro_rules! leaves {
    ($($leaf:ty: $slot:ident, |$value:pat_param| $view:expr;)*) => {$(
        impl Wire for $leaf {
            #[inline]
            fn blank() -> Self {
                Self::default()
            }

            fn view(&self) -> View<'_> {
                let $value = self;
                $view
            }

            fn slot(&mut self) -> Slot<'_> {
                Slot::$slot(self)
            }
        }
    )*};
}

leaves! {
    bool: Bool, |&value| View::Bool(value);
    i32: I32, |&value| View::Integer(value.into());
    i64: I64, |&value| View::Integer(value.into());
    u32: U32, |&value| View::Integer(value.into());
    u64: U64, |&value| View::Integer(value.into());
    f64: Float, |&value| View::Float(value);
    Decimal: Decimal, |&value| View::Decimal(value);
    String: Text, |value| View::Text(value);
    Timestamp: Timestamp, |&value| View::Timestamp(value);
    Date: Date, |&value| View::Date(value);
    Bytes: Bytes, |value| View::Bytes(value);
}

impl Wire for Value {
    fn blank() -> Self {
        Self::Null
    }

    fn null() -> Option<Self> {
        Some(Self::Null)
    }

    fn view(&self) -> View<'_> {
        View::Json(self)
    }

    fn slot(&mut self) -> Slot<'_> {
        Slot::Json(self)
    }
}

impl Wire for () {
    fn blank() {}

    fn view(&self) -> View<'_> {
        View::Absent
    }

    fn slot(&mut self) -> Slot<'_> {
        Slot::Ignored
    }
}

impl<T: Wire> Wire for Box<T> {
    fn blank() -> Self {
        Self::new(T::blank())
    }

    fn view(&self) -> View<'_> {
        T::view(self)
    }

    fn slot(&mut self) -> Slot<'_> {
        T::slot(self)
    }
}

impl<T: Wire> Wire for Option<T> {
    fn blank() -> Self {
        None
    }

    fn view(&self) -> View<'_> {
        match self {
            Some(value) => View::Present("Some", value),
            None => View::Absent,
        }
    }

    fn slot(&mut self) -> Slot<'_> {
        Slot::Optional(self)
    }
}

impl<T: Wire> Optional for Option<T> {
    fn insert_blank(&mut self) -> &mut dyn Wire {
        self.insert(T::blank())
    }

    fn set_null(&mut self, field: &Field) {
        // `None` is written back as null everywhere but in an optional member, which it leaves out.
        let is_optional_member = !field.required && !field.name.is_empty();
        *self = T::null().filter(|_| is_optional_member);
    }

    fn set_absent(&mut self) {
        *self = None;
    }
}

impl<T: Wire> Wire for Vec<T> {
    fn blank() -> Self {
        Self::new()
    }

    fn view(&self) -> View<'_> {
        View::List(self.iter().map(|item| item as &dyn Wire).collect())
    }

    fn slot(&mut self) -> Slot<'_> {
        Slot::List(self)
    }
}

impl<T: Wire> List for Vec<T> {
    fn push_blank(&mut self) -> &mut dyn Wire {
        let index = self.len();
        self.push(T::blank());
        &mut self[index]
    }
}

impl<T: Wire> Wire for BTreeMap<String, T> {
    fn blank() -> Self {
        Self::new()
    }

    fn view(&self) -> View<'_> {
        let entries = self
            .iter()
            .map(|(key, value)| (key.as_str(), value as &dyn Wire));
        View::Map(entries.collect())
    }

    fn slot(&mut self) -> Slot<'_> {
        Slot::Map(self)
    }
}

impl<T: Wire> Map for BTreeMap<String, T> {
    fn insert_blank(&mut self, key: &str) -> &mut dyn Wire {
        let entry = self.entry(key.to_owned());
        entry
            .and_modify(|old| *old = T::blank())
            .or_insert_with(T::blank)
    }

    fn forget(&mut self, key: &str) {
        self.remove(key);
    }
}
