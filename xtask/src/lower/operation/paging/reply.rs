//! The parts of a reply that hold a page's items, and say what follows.

use super::Checker;
use crate::diagnostic::Note;
use crate::lower::names;
use crate::lower::schema::merge::Merged;
use crate::model::Type;
use crate::vocabulary::JsonType;

/// An array that a successful reply may have beside its items.
const ERRORS: &str = "errors";

/// The array of a page's items.
pub struct List<'a> {
    pub path: String,
    pub is_optional: bool,
    pub item_type: Type,
    item: Merged<'a>,
}

/// What a path must lead to.
#[derive(Clone, Copy, PartialEq)]
pub enum Holds {
    Count,
    Flag,
    Cursor,
    Url,
    Links,
}

impl Holds {
    /// The types that can hold it, and those in words.
    fn types(self) -> (&'static [JsonType], &'static str) {
        match self {
            Self::Count => (JsonType::SCALARS, "a number"),
            Self::Flag => (&[JsonType::Boolean], "a boolean"),
            Self::Cursor => (JsonType::SCALARS, "text or a number"),
            Self::Url => (&[JsonType::String], "text"),
            Self::Links => (&[JsonType::Array], "an array of links"),
        }
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn optional_path(
        &mut self,
        key: &str,
        path: &Option<String>,
        holds: Holds,
    ) -> Result<Option<String>, Note> {
        let checked = path.as_ref().map(|path| self.path(key, path, holds));
        checked.transpose()
    }

    /// The path from the top of the body. As written, it may also lead from inside the envelope.
    pub(super) fn path(&mut self, key: &str, path: &str, holds: Holds) -> Result<String, Note> {
        let inside = self.typer.follow(self.data()?, path);
        let (found, whole_path) = match &self.wrapper {
            None => (inside, path.to_owned()),
            Some((member, whole)) => match (inside, self.typer.follow(whole, path)) {
                (inside @ Ok(Some(_)), _) | (inside @ Ok(None), Err(_)) => {
                    (inside, format!("{member}.{path}"))
                }
                (_, outside) => (outside, path.to_owned()),
            },
        };
        let found = found.map_err(|problem| self.note(key, format!("the reply {problem}")))?;
        self.check_type(key, path, found.as_ref(), holds)?;
        Ok(whole_path)
    }

    pub(super) fn path_in_item(
        &mut self,
        key: &str,
        path: &str,
        list: &List<'a>,
    ) -> Result<String, Note> {
        let found = self.typer.follow(&list.item, path);
        let found = found.map_err(|problem| self.note(key, format!("an item {problem}")))?;
        self.check_type(key, path, found.as_ref(), Holds::Cursor)?;
        Ok(path.to_owned())
    }

    /// As annotated, or else `id`, or else `plan_id` for a schema called `Plan`.
    pub(super) fn item_id(&mut self, list: &List<'a>) -> Result<Option<String>, Note> {
        if let Some(path) = &self.notes.item_id {
            return self.path_in_item("item-id", path, list).map(Some);
        }
        let named = (list.item.origin.iter()).map(|name| format!("{}_id", names::snake(name)));
        let mut usual = ["id".to_owned()].into_iter().chain(named);
        Ok(usual.find(|name| matches!(self.typer.follow(&list.item, name), Ok(Some(_)))))
    }

    pub(super) fn list(&mut self) -> Result<List<'a>, Note> {
        let (data, path) = (self.data()?, self.items_path()?);
        let found = self.typer.follow(data, &path);
        let found = found.map_err(|problem| self.note("items", format!("the reply {problem}")))?;
        self.check_spelling("items", &path, found.as_ref());
        let Some(list) = found.filter(is_array).map(|list| list.keywords) else {
            return Err(self.note("items", "`items` must lead to an array"));
        };
        let keys: Vec<_> = path.split_terminator('.').collect();
        let is_optional = keys.iter().enumerate().any(|(depth, key)| {
            let holder = self.typer.follow(data, &keys[..depth].join("."));
            matches!(holder, Ok(Some(holder)) if !holder.keywords.required.contains(key))
        });
        let name = list.items.last().map_or("", |part| &part.name);
        let typed = self.typer.type_of_all(&list.items, name, &self.at);
        Ok(List {
            is_optional,
            path,
            item: typed.merged.clone(),
            item_type: typed.or_null().ty,
        })
    }

    /// From inside any envelope. Left out, it is the reply itself, or else its one array.
    fn items_path(&mut self) -> Result<String, Note> {
        let data = self.data()?;
        if let Some(path) = &self.notes.items {
            let (first, rest) = path.split_once('.').unwrap_or((path, ""));
            let is_from_top = (self.wrapper.as_ref()).is_some_and(|(member, _)| *member == first)
                && !data.keywords.properties.contains_key(first);
            return Ok(if is_from_top { rest } else { path }.to_owned());
        }
        let others = [Some(ERRORS), self.notes.next.as_deref()];
        let arrays = (data.keywords.properties.iter()).filter(|(key, parts)| {
            !others.contains(&Some(**key)) && is_array(&self.typer.merge(parts))
        });
        match arrays.map(|(key, _)| *key).collect::<Vec<_>>()[..] {
            [] => Ok(String::new()),
            [only] => Ok(only.to_owned()),
            ref several => {
                let problem = format!("`items` must say which array: `{}`", several.join("`, `"));
                Err(self.note("items", problem))
            }
        }
    }

    /// A stream would take a member that comes under an alias for one that is missing.
    fn check_spelling(&mut self, key: &str, path: &str, found: Option<&Merged<'a>>) {
        if found.is_some_and(|found| found.facts.aliases.is_some()) {
            let problem = format!("a stream reads `{path}` by this spelling alone, and no alias");
            self.warn(key, problem);
        }
    }

    fn check_type(
        &mut self,
        key: &str,
        path: &str,
        found: Option<&Merged<'a>>,
        holds: Holds,
    ) -> Result<(), Note> {
        self.check_spelling(key, path, found);
        let (types, wanted) = holds.types();
        // A string that is marked as holding another type is taken at its word.
        let plain = found.filter(|found| found.facts.quoted.is_none());
        let ty = plain.and_then(|found| found.keywords.json_type());
        let Some(ty) = ty.filter(|ty| !types.contains(ty)) else {
            return Ok(());
        };
        let problem = format!("`{key}` must lead to {wanted}, but `{path}` is of type {ty}");
        if holds != Holds::Count {
            return Err(self.note(key, problem));
        }
        // A stream can do without a count.
        self.warn(key, problem);
        Ok(())
    }
}

impl<'a, 'c> Checker<'a, 'c> {
    fn data(&self) -> Result<&'c Merged<'a>, Note> {
        (self.data).ok_or_else(|| self.note("style", "paging needs a JSON reply"))
    }
}

fn is_array(schema: &Merged<'_>) -> bool {
    schema.keywords.json_type() == Some(JsonType::Array)
}
