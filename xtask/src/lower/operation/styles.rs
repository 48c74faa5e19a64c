//! How a list or an object becomes text, and where OpenAPI does not say.

use openapiv3::{Parameter, ParameterData, ParameterSchemaOrContent, PathStyle, QueryStyle};

use super::Operations;
use crate::diagnostic::Pointer;
use crate::lower::report::Extensions;
use crate::lower::schema::keywords::{Keywords, Part};
use crate::lower::schema::merge::Merged;
use crate::model::{Place, Style};
use crate::vocabulary::JsonType;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    Scalar,
    /// Of scalars.
    List,
    /// Of scalars.
    Object,
    /// A list or an object that holds another.
    Nested,
}

impl Depth {
    /// What to say of a nested value in one of RFC 6570's styles, which know only one level.
    pub fn remark(name: &str, style: Style) -> String {
        let assumed = match style {
            Style::Exploded => "brackets for what is nested",
            _ => "JSON for what is nested",
        };
        format!(
            "OpenAPI does not define this style for `{name}`, whose values nest; assumed {assumed}: \
             give it `style: deepObject` or a JSON media type"
        )
    }
}

impl<'a> Operations<'a, '_> {
    /// Warns of a parameter whose value its style cannot hold.
    pub fn check_style(
        &mut self,
        data: &ParameterData,
        place: Place,
        style: Option<Style>,
        schema: &Merged<'a>,
        at: &Pointer,
    ) {
        let message = match (style, self.depth(&schema.keywords), &data.format) {
            (Some(Style::Json | Style::Brackets), ..) | (_, Depth::Scalar, _) => return,
            (_, _, ParameterSchemaOrContent::Content(_)) => format!(
                "only JSON is written from a schema, so `{}` is sent in its place's usual style: \
                 make it `type: string` to give it ready-made",
                data.name
            ),
            (_, Depth::Nested, _) => {
                let has_pairs = style.is_none() && matches!(place, Place::Query | Place::Cookie);
                Depth::remark(
                    &data.name,
                    if has_pairs {
                        Style::Exploded
                    } else {
                        Style::Commas
                    },
                )
            }
            _ => return,
        };
        self.typer.report.warn(at, message);
    }

    /// Of a union, that of its deepest arm.
    pub fn depth(&mut self, schema: &Keywords<'a>) -> Depth {
        let mut depth = self.own_depth(schema);
        for arm in schema.choices.iter().flat_map(|choice| &choice.arms) {
            let arm = self.typer.merge(std::slice::from_ref(arm)).keywords;
            depth = depth.max(self.own_depth(&arm));
        }
        depth
    }

    fn own_depth(&mut self, schema: &Keywords<'a>) -> Depth {
        let members = schema.properties.values().chain(&schema.rest);
        let mut inner = members.chain([&schema.items]);
        match schema.json_type() {
            Some(JsonType::Array | JsonType::Object) if inner.any(|it| self.is_container(it)) => {
                Depth::Nested
            }
            Some(JsonType::Array) => Depth::List,
            Some(JsonType::Object) => Depth::Object,
            _ => Depth::Scalar,
        }
    }

    fn is_container(&mut self, parts: &[Part<'a>]) -> bool {
        let is_container = |schema: &Keywords<'_>| {
            matches!(schema.json_type(), Some(JsonType::Array | JsonType::Object))
        };
        let schema = self.typer.merge(parts).keywords;
        let mut arms = schema.choices.iter().flat_map(|choice| &choice.arms);
        is_container(&schema)
            || arms.any(|arm| is_container(&self.typer.merge(std::slice::from_ref(arm)).keywords))
    }
}

/// `None` is the usual style of the parameter's place.
pub fn of(parameter: &Parameter) -> Option<Style> {
    let data = parameter.parameter_data_ref();
    let exploded = data.explode == Some(true);
    collection_format(&data.extensions).or(match parameter {
        Parameter::Query { style, .. } => query_style(style, data.explode),
        Parameter::Cookie { .. } => query_style(&QueryStyle::Form, data.explode),
        Parameter::Path { style, .. } => match (style, exploded) {
            (PathStyle::Label, false) => Some(Style::Label),
            (PathStyle::Label, true) => Some(Style::LabelExploded),
            (PathStyle::Matrix, false) => Some(Style::Matrix),
            (PathStyle::Matrix, true) => Some(Style::MatrixExploded),
            (PathStyle::Simple, _) => exploded.then_some(Style::Exploded),
        },
        Parameter::Header { .. } => exploded.then_some(Style::Exploded),
    })
}

pub fn query_style(style: &QueryStyle, explode: Option<bool>) -> Option<Style> {
    match (style, explode) {
        (QueryStyle::DeepObject, _) => Some(Style::Brackets),
        (QueryStyle::Form, None) | (_, Some(true)) => None,
        (QueryStyle::Form, Some(false)) => Some(Style::Commas),
        (QueryStyle::SpaceDelimited, _) => Some(Style::Spaces),
        (QueryStyle::PipeDelimited, _) => Some(Style::Pipes),
    }
}

/// Swagger 2.0's delimiter, which `read` keeps where 3.0 has no style for it.
pub fn collection_format(extensions: &Extensions) -> Option<Style> {
    match extensions.get("x-collectionFormat")?.as_str()? {
        "ssv" => Some(Style::Spaces),
        "tsv" => Some(Style::Tabs),
        "pipes" => Some(Style::Pipes),
        _ => None,
    }
}

/// 3.0 has `allowReserved` only in the query, so `read` keeps that of 3.2 as an extension.
pub fn allows_reserved(parameter: &Parameter) -> bool {
    match parameter {
        Parameter::Query { allow_reserved, .. } => *allow_reserved,
        _ => (parameter
            .parameter_data_ref()
            .extensions
            .get("x-allow-reserved"))
        .is_some_and(|allows| *allows == true),
    }
}
