//! Making up a value of any type, from what the type says about itself.

use jiff::Timestamp;
use rust_decimal::Decimal;
use serde_json::{Map, Value, json};

use crate::FileUpload;
use crate::json_path::text_at;
use crate::wire::{Arm, Arms, Fault, Field, Limit, Shape, Slot, UnionShape, Wire, Writer};

pub const TEXT: &str = "example";

/// 2030-01-01T00:00:00Z.
const TIME: Timestamp = Timestamp::constant(1_893_456_000, 0);

/// Past this many objects deep, only what is required is filled: a large API's types all connect.
const RICH_DEPTH: usize = 2;

/// Ends a type that contains itself through unions and newtypes alone.
const MAX_DEPTH: usize = 48;

/// JSON that reads as the type of `probe`, within the field's limits. `probe` is left in any state.
pub fn json(probe: &mut dyn Wire, field: &Field) -> Result<Value, Fault> {
    Sampler::default().value(probe, field)
}

/// The same for one arm of a union.
pub fn arm(shape: &UnionShape, probe: &mut dyn Arms, arm: &Arm) -> Result<Value, Fault> {
    Sampler::default().arm(shape, probe, arm)
}

pub fn to_json(value: &dyn Wire, field: &Field) -> Result<Value, Fault> {
    let node = Writer::default().write(value, field)?;
    serde_json::to_value(node).map_err(|error| Fault::new(error.to_string()))
}

#[derive(Default)]
struct Sampler {
    /// The structs being made, outermost first.
    open: Vec<&'static str>,
    depth: usize,
}

impl Sampler {
    fn value(&mut self, probe: &mut dyn Wire, field: &Field) -> Result<Value, Fault> {
        if self.depth == MAX_DEPTH {
            return Err(endless());
        }
        self.depth += 1;
        let value = self.fill(probe, field);
        self.depth -= 1;
        value
    }

    fn fill(&mut self, probe: &mut dyn Wire, field: &Field) -> Result<Value, Fault> {
        let limits = field.limits;
        match probe.slot() {
            Slot::Optional(inner) => {
                return Ok(self.value(inner.insert_blank(), field).unwrap_or_default());
            }
            Slot::Wrapper(field, inner) => return self.value(inner, field),
            Slot::List(list) => return Ok(self.elements(list.push_blank(), field).into()),
            Slot::Map(map) => {
                let values = self.elements(map.insert_blank(""), field).into_iter();
                let keys = (1..).map(|number| format!("key{number}"));
                return Ok(keys.zip(values).collect());
            }
            Slot::Object(shape, mut probes) => return self.object(shape, &mut probes),
            Slot::Union(shape, arms) => {
                let mut made = shape.arms.iter().map(|arm| self.arm(shape, arms, arm));
                return made.find(Result::is_ok).unwrap_or_else(|| Err(endless()));
            }
            Slot::Ignored => {}
            Slot::Bool(flag) => *flag = true,
            Slot::I32(integer) => *integer = whole(limits) as i32,
            Slot::I64(integer) => *integer = whole(limits) as i64,
            Slot::U32(integer) => *integer = whole(limits) as u32,
            Slot::U64(integer) => *integer = whole(limits) as u64,
            Slot::Float(float) => *float = number(limits),
            Slot::Decimal(decimal) => *decimal = number(limits).try_into().unwrap_or(Decimal::ONE),
            Slot::Text(value) => *value = text(limits),
            Slot::Timestamp(time) => *time = TIME,
            Slot::Date(date) => *date = jiff::civil::date(2030, 1, 1),
            Slot::Bytes(bytes) => *bytes = TEXT.into(),
            Slot::File(file) => *file = FileUpload::new("example.txt", "text/plain", TEXT),
            Slot::Json(json) => *json = json!({}),
            Slot::TextEnum(choice) => choice.set_first(),
            Slot::IntegerEnum(choice) => choice.set_first(),
        }
        to_json(probe, field)
    }

    fn elements(&mut self, probe: &mut dyn Wire, field: &Field) -> Vec<Value> {
        let mut count = usize::from(self.open.len() <= RICH_DEPTH && self.depth <= MAX_DEPTH / 4);
        let mut element = field.limits(&[]);
        for limit in field.limits {
            match *limit {
                Limit::MinCount(min) => count = count.max(min),
                Limit::MaxCount(max) => count = count.min(max),
                Limit::Each(limits) => element.limits = limits,
                _ => {}
            }
        }
        let made = (count > 0).then(|| self.value(probe, &element).ok());
        made.flatten().map_or(Vec::new(), |one| vec![one; count])
    }

    fn object(&mut self, shape: &Shape, probes: &mut [&mut dyn Wire]) -> Result<Value, Fault> {
        if self.open.contains(&(shape.type_name)()) {
            return Err(endless());
        }
        let is_rich = self.open.len() < RICH_DEPTH;
        self.open.push((shape.type_name)());
        let mut members = Map::new();
        let filled = (shape.fields.iter().zip(probes)).try_for_each(|(field, probe)| {
            let value = match is_rich || !matches!(probe.slot(), Slot::Optional(_)) {
                true => (self.value(*probe, field)).map_err(|fault| fault.under(field.name))?,
                false => Value::Null,
            };
            if field.required || !value.is_null() {
                members.insert(field.name.to_owned(), value);
            }
            Ok(())
        });
        self.open.pop();
        filled.map(|()| members.into())
    }

    fn arm(&mut self, shape: &UnionShape, probe: &mut dyn Arms, arm: &Arm) -> Result<Value, Fault> {
        let mut json = self.value(probe.choose(arm.name), &arm.field)?;
        if let Some(key) = arm.key() {
            json = json!({ key: json });
        }
        for &(key, text) in arm.constants {
            // A number or boolean that is already right keeps its type.
            if json.is_object() && text_at(&json, &[key]).as_deref() != Some(text) {
                json[key] = text.into();
            }
        }
        if let Some(tag) = arm.tags.first() {
            shape.set_tag(&mut json, tag);
        }
        Ok(json)
    }
}

fn endless() -> Fault {
    Fault::new("must contain itself, so it can have no value")
}

fn text(limits: &[Limit]) -> String {
    let length = limits
        .iter()
        .fold(TEXT.len(), |length, limit| match *limit {
            Limit::MinLength(min) => length.max(min),
            Limit::MaxLength(max) => length.min(max),
            _ => length,
        });
    TEXT.chars().cycle().take(length).collect()
}

/// The whole number nearest to 1 that the limits allow.
fn whole(limits: &[Limit]) -> f64 {
    limits.iter().fold(1.0, |value: f64, limit| match *limit {
        Limit::Min(min) => value.max(min.ceil()),
        Limit::Above(min) => value.max(min.floor() + 1.0),
        Limit::Max(max) => value.min(max.floor()),
        Limit::Below(max) => value.min(max.ceil() - 1.0),
        _ => value,
    })
}

/// A whole number, or the middle of a range that is too narrow to be sure of holding one.
fn number(limits: &[Limit]) -> f64 {
    let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
    for limit in limits {
        match *limit {
            Limit::Min(min) | Limit::Above(min) => low = min,
            Limit::Max(max) | Limit::Below(max) => high = max,
            _ => {}
        }
    }
    if high - low <= 1.0 {
        low.midpoint(high)
    } else {
        whole(limits)
    }
}
