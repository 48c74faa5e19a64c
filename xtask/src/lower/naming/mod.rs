//! Choosing and naming: which operations a module has, and what they and its types are called.

pub mod operations;
pub mod selection;
mod short;
pub mod types;

use indexmap::IndexMap;
use serde::Deserialize;

use super::names::Chosen;
use super::report::{Extensions, Report};
use crate::diagnostic::Pointer;
use crate::vocabulary::Annotation;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Naming {
    pub style: Style,
    /// By the name that a type would have, or by its place.
    types: IndexMap<String, Chosen>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Style {
    #[default]
    Full,
    Short,
}

impl Naming {
    pub fn of(root: &Extensions, report: &mut Report) -> Self {
        let naming = report.annotation(root, Annotation::Names, &Pointer::root());
        naming.unwrap_or_default()
    }
}
