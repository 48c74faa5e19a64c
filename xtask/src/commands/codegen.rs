//! `codegen`: specs to a crate.

use std::path::PathBuf;

use clap::Args;

use super::{Verdict, project_root, say, tell};
use crate::config::Config;
use crate::diagnostic::{Failure, Note};
use crate::generated::GeneratedCrate;
use crate::output::{Ownership, Plan};
use crate::spec::{Loaded, Spec};

/// Generates `generated/` from `specs/`, or a standalone crate from one document
#[derive(Args)]
pub struct Codegen {
    /// Write nothing; print a diff and exit with 1 if the output is out of date
    #[arg(long)]
    check: bool,

    /// An OpenAPI document: JSON, YAML, or a Markdown page that holds one
    #[arg(long, value_name = "FILE", requires_all = ["name", "out"])]
    spec: Option<PathBuf>,

    /// An overlay to apply to that document; may be repeated
    #[arg(long, value_name = "FILE", requires = "spec")]
    overlay: Vec<PathBuf>,

    /// The module's name; the crate is NAME-client
    #[arg(long, requires = "spec")]
    name: Option<String>,

    /// The crate's folder
    #[arg(long, value_name = "DIR", requires = "spec")]
    out: Option<PathBuf>,

    /// Take a remote or dangling $ref as free JSON, with a warning
    #[arg(long)]
    allow_unresolved: bool,

    /// List each place that became free JSON
    #[arg(long)]
    list_free_json: bool,
}

impl Codegen {
    pub(super) fn run(self) -> Result<Verdict, Failure> {
        let (generated, folder, ownership) = self.generate()?;
        generated
            .warnings()
            .for_each(|warning| tell(format_args!("warning: {warning}")));
        if self.list_free_json {
            generated.modules.iter().for_each(list_free_json);
        }

        let plan = Plan::new(&folder, &generated.files, ownership)?;
        if !self.check {
            plan.apply()?;
        }
        for module in &generated.modules {
            let prefix = format!("src/{}/", module.api.name);
            say(self.summary(
                module,
                plan.paths()
                    .filter(|path| path.starts_with(&prefix))
                    .count(),
            ));
        }
        if !self.check || plan.paths().next().is_none() {
            return Ok(Verdict::Clean);
        }
        say(plan.unified_diff());
        let remedy = if self.spec.is_some() {
            "the same command without `--check`"
        } else {
            "`cargo xtask codegen`"
        };
        tell(format_args!(
            "error: {} is out of date; run {remedy}",
            folder.display()
        ));
        Ok(Verdict::Findings)
    }

    fn generate(&self) -> Result<(GeneratedCrate, PathBuf, Ownership), Failure> {
        if let (Some(path), Some(name), Some(out)) = (&self.spec, &self.name, &self.out) {
            let spec = self
                .overlay
                .iter()
                .fold(Spec::new(name, path), Spec::overlay);
            let generated =
                GeneratedCrate::standalone(&spec.allow_unresolved(self.allow_unresolved))?;
            return Ok((generated, out.clone(), Ownership::MarkedFiles));
        }
        let root = project_root()?;
        let specs = Spec::all_in(root.join("specs"))?
            .into_iter()
            .map(|spec| spec.allow_unresolved(self.allow_unresolved));
        let config = Config::of_project(&root)?;
        let generated = GeneratedCrate::build(&config.package, &specs.collect::<Vec<_>>())?;
        Ok((generated, config.out, Ownership::WholeSource))
    }

    fn summary(&self, module: &Loaded, changed: usize) -> String {
        let api = &module.api;
        let state = match changed {
            0 => "unchanged".to_owned(),
            _ => format!(
                "{} {}",
                counted(changed, "file"),
                if self.check { "out of date" } else { "changed" }
            ),
        };
        format!(
            "{}: {}, {}, {} as free JSON, {}; {state}",
            api.name,
            counted(api.operations().count(), "operation"),
            counted(api.types.0.len(), "type"),
            counted(module.free_json.len(), "place"),
            counted(module.warnings.len(), "warning"),
        )
    }
}

fn list_free_json(module: &Loaded) {
    let notes = module
        .free_json
        .iter()
        .map(|at| Note::new(at, "nothing gives this a type, so it is free JSON"));
    module
        .origins
        .locate(notes.collect())
        .iter()
        .for_each(|note| tell(format_args!("note: {note}")));
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
