//! The model to formatted files. Nothing here decides a name or a type, or touches the disk.

mod call;
mod client;
mod docs;
mod layout;
mod package;
mod print;
mod scope;
mod signatures;
mod structs;
mod tables;
mod testing;
mod types;
mod unions;
mod values;
mod webhooks;

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};

use rayon::prelude::*;

pub use self::package::{Package, RESERVED_MODULES, Runtime, marker};
pub use self::print::is_keyword;
use crate::model::Api;

/// Each file's text, by its path in the crate.
pub type Files = BTreeMap<String, String>;

/// What the files of one module are emitted with.
struct Module<'a> {
    crate_name: &'a str,
    api: &'a Api,
    type_names: HashSet<&'a str>,
}

/// A file's path inside its module, and how to make its text.
type Job<'a> = (String, Box<dyn FnOnce() -> syn::Result<String> + Send + 'a>);

/// The whole crate. An error means that the tokens were not Rust, which is a bug here.
pub fn files(package: &Package, apis: &[&Api]) -> Result<Files, String> {
    let modules = apis.iter().map(|&api| Module {
        crate_name: &package.name,
        api,
        type_names: api
            .types
            .0
            .iter()
            .map(|definition| definition.name.as_str())
            .collect(),
    });
    let modules: Vec<_> = modules.collect();
    let jobs = modules.iter().flat_map(|module| {
        jobs(module)
            .into_iter()
            .map(|(path, job)| (format!("src/{}/{path}", module.api.name), job))
    });
    // Tokens cannot cross threads, but each file's are made and printed on one.
    let emitted = jobs.par_bridge().map(|(path, job)| match job() {
        Ok(text) => Ok((path, text)),
        Err(error) => Err(format!(
            "the generator wrote invalid Rust for {path}: {error}"
        )),
    });
    let mut files: Files = emitted.collect::<Result<_, _>>()?;
    files.extend(package::files(package, apis));
    for (path, text) in &mut files {
        text.insert_str(0, &(marker(path) + "\n\n"));
    }
    Ok(files)
}

fn jobs<'a>(module: &'a Module<'a>) -> Vec<Job<'a>> {
    let api = module.api;
    let mut groups = layout::type_files(api);
    let names: Vec<_> = groups.iter().map(|group| group.name).collect();
    // Largest first, so that no thread is left alone with a long file at the end.
    groups.sort_by_key(|group| Reverse(group.types.len()));
    let mut jobs: Vec<Job<'a>> = Vec::new();
    for group in groups {
        jobs.push((
            format!("types/{}.rs", group.name),
            Box::new(move || types::file(module, &group)),
        ));
    }
    jobs.push((
        "types/mod.rs".into(),
        Box::new(move || types::index(module, &names)),
    ));
    for resource in &api.resources {
        jobs.push((
            format!("resources/{}.rs", resource.name),
            Box::new(move || call::file(module, resource)),
        ));
    }
    jobs.push(("resources/mod.rs".into(), Box::new(|| call::index(module))));
    jobs.push(("mod.rs".into(), Box::new(|| client::file(module))));
    jobs.push(("testing.rs".into(), Box::new(|| testing::file(module))));
    if let Some(events) = &api.webhooks {
        jobs.push((
            "webhooks.rs".into(),
            Box::new(|| webhooks::file(module, events)),
        ));
    }
    if !api.signatures.is_empty() {
        jobs.push((
            "signatures.rs".into(),
            Box::new(|| signatures::file(module)),
        ));
    }
    jobs
}
