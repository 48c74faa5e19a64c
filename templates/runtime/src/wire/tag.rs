//! The members that name a union's arm. Where there are several, their values are joined by dots.

use std::borrow::Cow;

use serde_json::Value;

use super::{Arm, UnionShape};

/// The keys that lead to a member.
pub type Path = &'static [&'static str];

impl UnionShape {
    /// The tag that `json` bears, if it has every member of it.
    pub fn tag_of<'a>(&self, json: &'a Value) -> Option<Cow<'a, str>> {
        let mut parts = self.tag.iter().map(|path| match member(json, path)? {
            Value::Null => None,
            Value::String(text) => Some(Cow::from(text)),
            other => Some(other.to_string().into()),
        });
        let first = parts.next()??;
        parts.try_fold(first, |tag, part| Some(format!("{tag}.{}", part?).into()))
    }

    pub fn arm_tagged(&self, tag: &str) -> Option<&'static Arm> {
        self.arms.iter().find(|arm| arm.tags.contains(&tag))
    }

    /// Each member, with its part of `tag`.
    pub fn tag_parts<'a>(&self, tag: &'a str) -> impl Iterator<Item = (Path, &'a str)> {
        self.tag
            .iter()
            .copied()
            .zip(tag.splitn(self.tag.len(), '.'))
    }

    /// Gives an object this tag. A number or boolean that is already right keeps its type.
    #[cfg(feature = "testing")]
    pub fn set_tag(&self, json: &mut Value, tag: &str) {
        if !json.is_object() || self.tag_of(json).as_deref() == Some(tag) {
            return;
        }
        for (path, part) in self.tag_parts(tag) {
            let member = path.iter().try_fold(&mut *json, |json, key| {
                (json.is_object() || json.is_null()).then(|| &mut json[key])
            });
            if let Some(member) = member {
                *member = part.into();
            }
        }
    }
}

pub fn member(json: &Value, path: Path) -> Option<&Value> {
    path.iter().try_fold(json, |json, key| json.get(key))
}
