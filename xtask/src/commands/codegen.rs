//! `codegen`: specs to a crate.

use std::path::{Path, PathBuf};

use clap::Args;

use super::{Verdict, project_root, say, tell};
use crate::config::{self, Config};
use crate::diagnostic::{Diagnostic, Failure, Note, listing};
use crate::generated::GeneratedCrate;
use crate::output::{Plan, Unmarked};
use crate::spec::unread::{self, Depth};
use crate::spec::{Loaded, Spec};

/// Generates `generated/` from `specs/`, or a standalone crate from one document
#[derive(Args)]
#[command(after_help = "\
Examples:
  billing-codegen codegen                          specs/ to the crate that codegen.toml describes
  billing-codegen codegen --check --deny-warnings  the same as a check, for CI
  billing-codegen codegen --spec api.yaml --overlay fixes.yaml --name acme --out acme-client")]
pub struct Codegen {
    /// Write nothing; print a diff and exit with 1 if the output is out of date
    #[arg(long)]
    check: bool,

    /// Write nothing and exit with 1 if there is a warning
    #[arg(long)]
    deny_warnings: bool,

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

    /// Replace a generated crate of another name in that folder
    #[arg(long, requires = "spec")]
    replace: bool,

    /// Take a remote or dangling $ref as free JSON, with a warning
    #[arg(long)]
    allow_unresolved: bool,

    /// List each place that became free JSON
    #[arg(long)]
    list_free_json: bool,
}

/// What a run without `--spec` also looks after.
struct Project {
    specs: PathBuf,
    /// The user's own.
    modules: Vec<String>,
}

impl Codegen {
    pub(super) fn run(self) -> Result<Verdict, Failure> {
        let (generated, folder, project) = self.generate()?;
        let unmarked = if self.spec.is_some() {
            Unmarked::Refuse
        } else {
            Unmarked::SetAside
        };
        let plan = Plan::new(&folder, &generated.files, unmarked)?;
        self.refuse_another_crate(&generated, &plan, &folder)?;

        let mut warnings: Vec<_> = generated
            .modules
            .iter()
            .flat_map(|module| module.warnings.clone())
            .collect();
        if let Some(Project { specs, modules }) = project {
            let read = generated
                .modules
                .iter()
                .flat_map(|module| module.origins.paths());
            warnings.extend(unread::warnings(&specs, Depth::Top, read));
            warnings.extend(module_slips(&modules, &plan.foreign, &folder));
        }
        listing("warning", &warnings).for_each(tell);
        if self.list_free_json {
            generated.modules.iter().for_each(list_free_json);
        }
        if self.deny_warnings && !warnings.is_empty() {
            let count = counted(warnings.len(), "warning");
            tell(format_args!(
                "error: `--deny-warnings` refuses {count}, so nothing was written"
            ));
            return Ok(Verdict::Findings);
        }

        if !self.check {
            plan.apply()?;
            plan.account().for_each(say);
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
        // An installed generator is not started by Cargo, and its user has no such alias.
        let remedy = if self.spec.is_none() && std::env::var_os("CARGO").is_some() {
            "`cargo xtask codegen`"
        } else {
            "the same command without `--check`"
        };
        tell(format_args!(
            "error: {} is out of date; run {remedy}",
            folder.display()
        ));
        Ok(Verdict::Findings)
    }

    /// With `--out`, another name is more likely a second provider than a new name for the first.
    fn refuse_another_crate(
        &self,
        generated: &GeneratedCrate,
        plan: &Plan<'_>,
        folder: &Path,
    ) -> Result<(), Diagnostic> {
        match &plan.holds {
            Some(other) if self.spec.is_some() && !self.replace && *other != generated.name => {
                let message = format!(
                    "this folder holds the crate `{other}`, which `{}` would replace; choose another `--out`, \
                     put both documents under `specs/` to get one crate, or pass `--replace`",
                    generated.name
                );
                Err(Diagnostic::in_file(folder, message))
            }
            _ => Ok(()),
        }
    }

    /// The crate and its folder.
    fn generate(&self) -> Result<(GeneratedCrate, PathBuf, Option<Project>), Failure> {
        if let (Some(path), Some(name), Some(out)) = (&self.spec, &self.name, &self.out) {
            let spec = self
                .overlay
                .iter()
                .fold(Spec::new(name, path), Spec::overlay);
            let generated =
                GeneratedCrate::standalone(&spec.allow_unresolved(self.allow_unresolved))?;
            return Ok((generated, out.clone(), None));
        }
        let root = project_root()?;
        let specs = Spec::all_in(root.join("specs"))?
            .into_iter()
            .map(|spec| spec.allow_unresolved(self.allow_unresolved));
        let config = Config::of_project(&root)?;
        let generated = GeneratedCrate::build(&config.package, &specs.collect::<Vec<_>>())?;
        let project = Project {
            specs: root.join("specs"),
            modules: config.package.modules,
        };
        Ok((generated, config.out, Some(project)))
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

/// The user's modules that have no file, and their files that are in no module.
fn module_slips(modules: &[String], foreign: &[String], folder: &Path) -> Vec<Diagnostic> {
    let file = config::FILE;
    let is_missing = |module: &&String| {
        let paths = [format!("src/{module}.rs"), format!("src/{module}/mod.rs")];
        !paths.iter().any(|path| folder.join(path).exists())
    };
    let missing = modules.iter().filter(is_missing).map(|module| {
        let message = format!("{file} lists the module `{module}`, which has no file yet");
        Diagnostic::in_file(folder.join(format!("src/{module}.rs")), message)
    });
    let is_declared = |path: &str| {
        let top = path
            .split('/')
            .nth(1)
            .unwrap_or_default()
            .trim_end_matches(".rs");
        ["main", "bin"].contains(&top) || modules.iter().any(|module| module == top)
    };
    let undeclared = foreign
        .iter()
        .filter(|path| !is_declared(path))
        .map(|path| {
            let message = format!(
                "the generator did not write this file, and the crate does not compile it; \
             put it in `src` and list it under `modules` in {file}, or remove it"
            );
            Diagnostic::in_file(folder.join(path), message)
        });
    missing.chain(undeclared).collect()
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
