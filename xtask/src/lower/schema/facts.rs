//! What a schema says beside its structure: text, flags and annotations.

use std::collections::BTreeMap;

use openapiv3::Schema;
use serde::Deserialize;
use serde_json::Value;

use crate::diagnostic::Pointer;
use crate::lower::names::Chosen;
use crate::lower::report::Report;
use crate::vocabulary::Annotation;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Money {
    Minor,
    Major,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum UnixTime {
    UnixSeconds,
    UnixMillis,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Quoted {
    Decimal,
    Integer,
    Boolean,
}

/// The keywords that do not change which struct, enum or union a schema is.
#[derive(Clone, Default)]
pub struct Facts<'a> {
    pub title: Option<&'a str>,
    pub description: Option<&'a str>,
    pub default: Option<&'a Value>,
    pub example: Option<&'a Value>,
    pub nullable: bool,
    pub read_only: bool,
    pub write_only: bool,
    pub deprecated: bool,
    pub money: Option<Money>,
    pub unix_time: Option<UnixTime>,
    pub quoted: Option<Quoted>,
    pub one_or_many: Option<bool>,
    pub sensitive: Option<bool>,
    pub variants: Option<BTreeMap<String, Chosen>>,
    pub aliases: Option<Vec<String>>,
    pub rename: Option<Chosen>,
}

impl<'a> Facts<'a> {
    pub fn of(schema: &'a Schema, at: &Pointer, report: &mut Report) -> Self {
        let data = &schema.schema_data;
        let extensions = &data.extensions;
        Self {
            title: data.title.as_deref(),
            description: data.description.as_deref(),
            default: data.default.as_ref(),
            example: data.example.as_ref(),
            nullable: data.nullable,
            read_only: data.read_only,
            write_only: data.write_only,
            deprecated: data.deprecated,
            money: report.annotation(extensions, Annotation::Money, at),
            unix_time: report.annotation(extensions, Annotation::Time, at),
            quoted: report.annotation(extensions, Annotation::Value, at),
            one_or_many: report.annotation(extensions, Annotation::OneOrMany, at),
            sensitive: report.annotation(extensions, Annotation::Sensitive, at),
            variants: report.annotation(extensions, Annotation::Variants, at),
            aliases: report.annotation(extensions, Annotation::Aliases, at),
            rename: report.annotation(extensions, Annotation::Name, at),
        }
    }

    /// The description, with a warning if the schema is deprecated.
    pub fn docs(&self) -> Option<String> {
        crate::lower::docs([self.description], self.deprecated)
    }

    /// Whether an annotation gives a scalar another type than JSON's own.
    pub fn is_retyped(&self) -> bool {
        self.money.is_some() || self.unix_time.is_some() || self.quoted.is_some()
    }

    pub fn absorb(&mut self, later: Self) {
        self.title = later.title.or(self.title);
        self.description = later.description.or(self.description);
        self.default = later.default.or(self.default);
        self.example = later.example.or(self.example);
        self.nullable |= later.nullable;
        self.read_only |= later.read_only;
        self.write_only |= later.write_only;
        self.deprecated |= later.deprecated;
        self.money = later.money.or(self.money);
        self.unix_time = later.unix_time.or(self.unix_time);
        self.quoted = later.quoted.or(self.quoted);
        self.one_or_many = later.one_or_many.or(self.one_or_many);
        self.sensitive = later.sensitive.or(self.sensitive);
        self.variants = later.variants.or(self.variants.take());
        self.aliases = later.aliases.or(self.aliases.take());
        self.rename = later.rename.or(self.rename.take());
    }
}
