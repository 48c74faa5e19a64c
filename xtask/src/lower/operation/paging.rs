//! `x-billing-paging`, checked against the operation's parameters and reply.

use serde::Deserialize;

use super::Operations;
use super::routes::Route;
use crate::diagnostic::{Note, Pointer};
use crate::lower::schema::merge::Merged;
use crate::model::{Limit, Paging, PagingStyle, Parameter, Place};
use crate::vocabulary::{Annotation, JsonType};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Notes {
    style: Style,
    position: String,
    size: String,
    #[serde(default)]
    items: String,
    first_page: Option<u64>,
    total_pages: Option<String>,
    page_number: Option<String>,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Style {
    Page,
    Offset,
}

impl<'a> Operations<'a, '_> {
    pub fn paging(
        &mut self,
        route: &Route<'a>,
        parameters: &[Parameter],
        reply: Option<&Merged<'a>>,
    ) -> Option<Paging> {
        let notes = self.typer.report.annotation(
            &route.operation.extensions,
            Annotation::Paging,
            &route.at,
        )?;
        let checked =
            self.checked_paging(notes, parameters, reply, &route.at.join(Annotation::Paging));
        checked
            .map_err(|note| self.typer.report.errors.insert(note))
            .ok()
    }

    fn checked_paging(
        &mut self,
        notes: Notes,
        parameters: &[Parameter],
        reply: Option<&Merged<'a>>,
        at: &Pointer,
    ) -> Result<Paging, Note> {
        let query = |key: &str, name: &str| {
            let found = parameters
                .iter()
                .find(|parameter| parameter.place == Place::Query && parameter.wire_name == name);
            found.ok_or_else(|| {
                Note::new(
                    &at.join(key),
                    format!("the operation has no query parameter `{name}`"),
                )
            })
        };
        query("position", &notes.position)?;
        let max_size =
            query("size", &notes.size)?
                .value
                .limits
                .iter()
                .find_map(|limit| match limit {
                    Limit::Max(max) if *max >= 1.0 => Some(*max as u64),
                    _ => None,
                });
        if max_size.is_none() && notes.total_pages.is_none() {
            return Err(Note::new(
                &at.join("size"),
                "without `total-pages`, the size parameter needs a `maximum`",
            ));
        }
        if notes.style == Style::Offset
            && (notes.first_page.is_some()
                || notes.total_pages.is_some()
                || notes.page_number.is_some())
        {
            return Err(Note::new(
                at,
                "`style: offset` takes no `first-page`, `total-pages` or `page-number`",
            ));
        }

        let reply = reply.ok_or_else(|| Note::new(at, "paging needs a JSON reply"))?;
        let mut member = |key: &str, path: &str| {
            let found = path
                .split_terminator('.')
                .try_fold(reply.clone(), |object, name| {
                    self.typer.property(&object.keywords, name)
                });
            found.ok_or_else(|| Note::new(&at.join(key), format!("the reply has no `{path}`")))
        };
        for (key, path) in [
            ("total-pages", &notes.total_pages),
            ("page-number", &notes.page_number),
        ] {
            path.iter()
                .try_for_each(|path| member(key, path).map(drop))?;
        }
        let list = member("items", &notes.items)?.keywords;
        if list.json_type() != Some(JsonType::Array) {
            return Err(Note::new(
                &at.join("items"),
                "`items` must lead to an array",
            ));
        }
        let name = list
            .items
            .last()
            .map(|part| part.name.clone())
            .unwrap_or_default();
        Ok(Paging {
            style: match notes.style {
                Style::Offset => PagingStyle::Offset,
                Style::Page => PagingStyle::Pages(notes.first_page),
            },
            position: notes.position,
            size: notes.size,
            max_size,
            items: notes.items,
            item: self.typer.type_of_all(&list.items, &name, at).or_null().ty,
            total_pages: notes.total_pages,
            page_number: notes.page_number,
        })
    }
}
