//! The final name of each type, once all are known.

use std::collections::{HashMap, HashSet};

use super::{Naming, Style};
use crate::diagnostic::Pointer;
use crate::lower::names::{self, Case, Rank, Wish};
use crate::lower::report::Report;
use crate::lower::schema::typer::Draft;
use crate::model::TypeId;
use crate::vocabulary::{Annotation, spelling};

/// In the short style, an inline type's name is cut if it is longer than this.
const LONGEST_SHORT: usize = 40;

/// An inline type's name, as the type that holds it and what it adds to that one's name.
struct Lineage<'d> {
    owner: usize,
    own: &'d str,
}

pub fn assign(drafts: &[Draft], naming: &Naming, report: &mut Report) -> Vec<String> {
    let mut wishes: Vec<_> = drafts.iter().map(|draft| draft.wish.clone()).collect();
    if naming.style == Style::Short || !naming.types.is_empty() {
        rename(&mut wishes, drafts, naming, report);
    }
    let assigned = names::assign(&wishes, Case::Pascal, &[], "");
    for ((wish, name), draft) in wishes.iter().zip(&assigned).zip(drafts) {
        let wished = names::pascal(&wish.text);
        if *name == wished {
            continue;
        }
        let (key, at) = (Annotation::Names, &draft.at);
        match wish.rank {
            Rank::Chosen => {
                report.error(&entries_at(), format!("two types get the name `{wished}`"))
            }
            _ => report.warn_of_clash(
                at,
                &wished,
                name,
                &format!("`{key}: {{types: {{'{at}': NAME}}}}`"),
            ),
        }
    }
    assigned
}

/// Shortens names and applies the chosen ones. Owners go first, as their inline types follow them.
fn rename(wishes: &mut [Wish], drafts: &[Draft], naming: &Naming, report: &mut Report) {
    let full: Vec<_> = wishes
        .iter()
        .map(|wish| names::pascal(&wish.text))
        .collect();
    let lineages = lineages(&full, drafts);
    let root = |mut index: usize| {
        while let Some(lineage) = &lineages[index] {
            index = lineage.owner;
        }
        index
    };
    // How many types could answer to each own part: in the module, and under each root.
    let mut claims = HashMap::<(Option<usize>, &str), usize>::new();
    for (index, lineage) in lineages.iter().enumerate() {
        let own = lineage
            .as_ref()
            .map_or(full[index].as_str(), |lineage| lineage.own);
        for scope in [None, Some(root(index))] {
            *claims.entry((scope, own)).or_default() += 1;
        }
    }

    let mut order: Vec<_> = (0..drafts.len()).collect();
    order.sort_by_key(|&index| full[index].len());
    let mut current = full.clone();
    let mut taken: HashSet<_> = full.iter().cloned().collect();
    let mut uses = vec![Vec::new(); naming.types.len()];
    for index in order {
        if let Some(Lineage { owner, own }) = lineages[index] {
            let mut choices = vec![[&current[owner], own].concat()];
            if naming.style == Style::Short {
                let is_sole = |scope| claims[&(scope, own)] == 1;
                let under_root = [&current[root(index)], own].concat();
                choices.extend(is_sole(Some(root(index))).then_some(under_root));
                choices.extend((is_sole(None) && stands_alone(own)).then(|| own.to_owned()));
                choices.retain(|name| *name == full[index] || !taken.contains(name));
            }
            let best = choices
                .into_iter()
                .min_by_key(|name| name.len().max(LONGEST_SHORT));
            current[index] = best.unwrap_or_else(|| full[index].clone());
            taken.insert(current[index].clone());
            wishes[index].text.clone_from(&current[index]);
        }
        let place = drafts[index].at.to_string();
        let in_swagger = place.replacen("#/components/schemas/", "#/definitions/", 1);
        let keys = [place, in_swagger, current[index].clone()];
        if let Some((entry, _, chosen)) = keys.iter().find_map(|key| naming.types.get_full(key)) {
            uses[entry].push(&drafts[index].at);
            wishes[index] = Wish::chosen_or(Some(chosen), drafts[index].at.as_str());
            current[index] = names::pascal(&wishes[index].text);
        }
    }
    for (key, places) in naming.types.keys().zip(uses) {
        if let Some(problem) = problem(key, &places, &current) {
            report.error(&entries_at().join(key), problem);
        }
    }
}

/// For each inline type, the nearest type around it whose name it extends.
fn lineages<'d>(full: &'d [String], drafts: &[Draft]) -> Vec<Option<Lineage<'d>>> {
    let mut by_name = HashMap::<&str, Vec<usize>>::new();
    for (index, name) in full.iter().enumerate() {
        by_name.entry(name).or_default().push(index);
    }
    let lineage = |(name, draft): (&'d String, &Draft)| {
        let holds = |owner: &usize| {
            let rest = draft.at.as_str().strip_prefix(drafts[*owner].at.as_str());
            draft.met_in == Some(TypeId(*owner))
                || rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        let mut cuts = (1..name.len())
            .rev()
            .filter(|_| draft.wish.rank == Rank::MadeUp);
        cuts.find_map(|cut| {
            let (start, own) = name.split_at(cut);
            let owner = by_name.get(start)?.iter().copied().find(holds)?;
            Some(Lineage { owner, own })
        })
    };
    full.iter().zip(drafts).map(lineage).collect()
}

/// One word, such as `Status`, says too little without its owner.
fn stands_alone(own: &str) -> bool {
    own.starts_with(char::is_uppercase) && own.matches(char::is_uppercase).count() > 1
}

/// What is wrong with an entry of `types` that applied to the types at `places`.
fn problem(key: &str, places: &[&Pointer], known: &[String]) -> Option<String> {
    match places {
        [_] => None,
        [] => Some(
            match spelling::nearest_within(key, known.iter().map(String::as_str), 3) {
                Some(near) => format!("no type is `{key}`: did you mean `{near}`?"),
                None => format!(
                    "no type is `{key}`: give the name that it has without this entry, or its place"
                ),
            },
        ),
        [first, second, ..] => Some(format!(
            "several types are `{key}`: give a place, such as `{first}` or `{second}`"
        )),
    }
}

fn entries_at() -> Pointer {
    Pointer::root().join(Annotation::Names).join("types")
}
