//! A git revision's files, copied to a temporary folder.

use std::fs;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};
use std::process::{Command, Output};

use tempfile::TempDir;

use crate::diagnostic::{Diagnostic, Failure};
use crate::spec::Spec;

pub struct Revision {
    /// As the user wrote it.
    name: String,
    /// The copy of the repository's top folder.
    tree: PathBuf,
    /// The copy of the project's `specs/`.
    specs: PathBuf,
    _folder: TempDir,
}

impl Revision {
    /// Copies `name` out of the repository that holds the folder `project`. The whole tree is
    /// copied, as references and links may lead out of `specs/`. Neither the work tree nor the
    /// index is touched.
    pub fn copy(project: &Path, name: &str) -> Result<Self, Diagnostic> {
        let fail = |why: String| {
            let message = format!("cannot read the revision `{name}`: {why}");
            Diagnostic::in_file(project.join("specs"), message)
        };
        Self::try_copy(&Path::new(".").join(project), name).map_err(fail)
    }

    fn try_copy(project: &Path, name: &str) -> Result<Self, String> {
        let top = project.join(answer(git(project).args(["rev-parse", "--show-cdup"]))?);
        let prefix = answer(git(project).args(["rev-parse", "--show-prefix"]))?;
        let commit = answer(
            git(project)
                .args(["rev-parse", "--verify", "--quiet", "--end-of-options"])
                .arg(format!("{name}^{{commit}}")),
        )
        .map_err(|_| "git knows no such commit; a shallow clone may need to fetch it")?;

        let no_folder = |error| format!("cannot make a temporary folder: {error}");
        let folder = TempDir::new().map_err(no_folder)?;
        let tree = folder.path().join("tree");
        let with_own_index = || {
            let mut git = git(&top);
            git.env("GIT_INDEX_FILE", folder.path().join("index"));
            git.args([
                "-c",
                "core.splitIndex=false",
                "-c",
                "core.sparseCheckout=false",
            ]);
            git
        };
        answer(with_own_index().args(["read-tree", &commit]))?;
        let mut destination = tree.clone().into_os_string();
        destination.push("/");
        answer(
            with_own_index()
                .args(["checkout-index", "--all", "--prefix"])
                .arg(destination),
        )?;
        Ok(Self {
            name: name.to_owned(),
            specs: tree.join(prefix).join("specs"),
            tree,
            _folder: folder,
        })
    }

    /// A spec for each provider, of which an early revision may have none.
    pub fn specs(&self) -> Result<Vec<Spec>, Failure> {
        let is_provider = |entry: fs::DirEntry| {
            entry.path().is_dir() && !entry.file_name().to_string_lossy().starts_with('.')
        };
        let has_providers =
            fs::read_dir(&self.specs).is_ok_and(|entries| entries.flatten().any(is_provider));
        if has_providers {
            Spec::all_in(&self.specs)
        } else {
            Ok(Vec::new())
        }
    }

    /// Names the copy's files as git does: `HEAD:specs/acme/openapi.yaml`.
    pub fn relabel(&self, diagnostic: Diagnostic) -> Diagnostic {
        let copy = format!("{}{MAIN_SEPARATOR}", self.tree.display());
        let relabel = |text: &str| text.replace(&copy, &format!("{}:", self.name));
        let file = relabel(&diagnostic.file.to_string_lossy());
        Diagnostic {
            message: relabel(&diagnostic.message),
            file: file.replace(MAIN_SEPARATOR, "/").into(),
            ..diagnostic
        }
    }
}

fn git(folder: &Path) -> Command {
    let mut git = Command::new("git");
    git.current_dir(folder);
    git
}

/// What a git command prints, or why it failed.
fn answer(git: &mut Command) -> Result<String, String> {
    let Output {
        status,
        stdout,
        stderr,
    } = git.output().map_err(|error| {
        format!("cannot run git ({error}); install it, or compare two specs with `diff OLD NEW`")
    })?;
    let text = |bytes| String::from_utf8_lossy(bytes).trim_end().to_owned();
    if status.success() {
        Ok(text(&stdout))
    } else {
        Err(format!("git says: {}", text(&stderr)))
    }
}
