//! `x-billing-paging`, checked against the operation's request and reply.

mod notes;
mod reply;
mod request;

use self::notes::{Notes, Style};
use self::reply::Holds;
use super::Operations;
use super::routes::Route;
use crate::diagnostic::{Note, Pointer};
use crate::lower::schema::merge::Merged;
use crate::lower::schema::typer::Typer;
use crate::model::{Envelope, Paging, PagingStyle, Parameter};
use crate::vocabulary::Annotation;

/// The annotation's value for an operation that no rule is to page.
const NONE: &str = "none";

/// One operation's paging, and what it is checked against.
struct Checker<'a, 'c> {
    notes: &'c Notes,
    at: Pointer,
    /// The operation, if the notes are a rule's, whose place does not tell.
    ruled: Option<String>,
    typer: &'c mut Typer<'a>,
    parameters: &'c [Parameter],
    body: Option<Merged<'a>>,
    /// The reply, out of any envelope.
    data: Option<&'c Merged<'a>>,
    /// The envelope's member that holds `data`, and the whole reply.
    wrapper: Option<(&'c str, Merged<'a>)>,
}

impl<'a> Operations<'a, '_> {
    pub fn paging(
        &mut self,
        route: &Route<'a>,
        parameters: &[Parameter],
        data: Option<&Merged<'a>>,
        envelope: Option<&Envelope>,
    ) -> Option<Paging> {
        let (extensions, holder) = self.rules.holder(route, Annotation::Paging);
        if extensions.get(Annotation::Paging.name())? == NONE {
            return None;
        }
        let (notes, at) = self.annotation(route, Annotation::Paging)?;
        let wrapper = envelope.and_then(|envelope| {
            let whole = route.reply_schema(self.api, self.typer)?;
            Some((envelope.data.as_str(), whole))
        });
        let mut checker = Checker {
            notes: &notes,
            at,
            ruled: (holder != route.at).then(|| format!("{} {}", route.method, route.path)),
            body: route.body_schema(self.api, self.typer),
            typer: self.typer,
            parameters,
            data,
            wrapper,
        };
        let checked = checker.paging();
        (checked.map_err(|note| self.typer.report.errors.insert(note))).ok()
    }
}

impl Checker<'_, '_> {
    fn paging(&mut self) -> Result<Paging, Note> {
        let notes = self.notes;
        (notes.check_keys()).map_err(|problem| Note::new(&self.at, problem))?;
        let position = self.position()?;
        let (size, max_size) = self.size()?;
        let total_items = self.optional_path("total-items", &notes.total_items, Holds::Count)?;
        let total_pages = self.optional_path("total-pages", &notes.total_pages, Holds::Count)?;
        let page_number = self.optional_path("page-number", &notes.page_number, Holds::Count)?;
        let has_more = self.optional_path("has-more", &notes.has_more, Holds::Flag)?;
        let is_last = self.optional_path("is-last", &notes.is_last, Holds::Flag)?;
        let list = self.list()?;
        let style = match (notes.style, notes.next.as_deref()) {
            (Style::Offset, _) => PagingStyle::Offset,
            (Style::Page, _) => PagingStyle::Pages(notes.first_page),
            (_, None) => PagingStyle::LinkHeader,
            (Style::Cursor, Some(next)) => {
                PagingStyle::Cursor(self.path("next", next, Holds::Cursor)?)
            }
            (Style::LastItem, Some(next)) => {
                PagingStyle::LastItem(self.path_in_item("next", next, &list)?)
            }
            (Style::Url, Some(next)) => PagingStyle::Url(self.path("next", next, Holds::Url)?),
            (Style::Link, Some(next)) => {
                PagingStyle::Links(self.path("next", next, Holds::Links)?)
            }
        };
        Ok(Paging {
            style,
            position,
            size,
            max_size,
            with: self.with()?,
            not_with: self.not_with()?,
            item_id: self.item_id(&list)?,
            items: list.path,
            items_are_optional: list.is_optional && !notes.style.is_numbered(),
            item: list.item_type,
            end_flag: (has_more.map(|path| (path, false))).or(is_last.map(|path| (path, true))),
            total_items,
            total_pages,
            page_number,
        })
    }

    fn note(&self, key: &str, problem: impl Into<String>) -> Note {
        let (at, problem) = (self.at.join(key), problem.into());
        match &self.ruled {
            Some(operation) => Note::new(&at, format!("for `{operation}`, {problem}")),
            None => Note::new(&at, problem),
        }
    }

    fn warn(&mut self, key: &str, problem: String) {
        let note = self.note(key, problem);
        self.typer.report.warnings.insert(note);
    }
}
