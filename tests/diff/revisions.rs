//! `diff [--base REV]`, in a scratch repository.

use std::fs;
use std::process::Command;

use billing_tests::scratch::{Ran, Scratch, files_in};

use crate::{BASE, CODEGEN, NO_CHANGES, edited};

const SPEC: &str = "specs/acme/openapi.yaml";
pub const RETRY_OVERLAY: &str = "overlay: 1.0.0
info: {title: Retry, version: '1'}
actions: [{target: \"$.paths['/plans'].post\", update: {x-billing-retry: safe}}]
";

struct Repository(Scratch);

impl Repository {
    fn with_commit(files: &[(&str, &str)]) -> Self {
        let repository = Self(Scratch::new());
        repository.git(&["init"]);
        for (path, content) in files {
            repository.0.write(path, content);
        }
        repository.commit();
        repository
    }

    /// A command that sees neither the user's git settings nor the repository that runs the tests.
    fn command(&self, program: &str, folder: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path(folder)).env_clear();
        command.env("PATH", std::env::var_os("PATH").unwrap());
        command.env("GIT_CONFIG_NOSYSTEM", "1");
        command
    }

    fn git(&self, arguments: &[&str]) {
        let author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
        Ran::of(self.command("git", "").args(author).args(arguments)).exited_with(0);
    }

    fn commit(&self) {
        self.git(&["add", "--all"]);
        self.git(&["commit", "--allow-empty", "--message", "Change"]);
    }

    fn diff(&self, folder: &str, arguments: &[&str]) -> Ran {
        Ran::of(self.command(CODEGEN, folder).arg("diff").args(arguments))
    }
}

#[test]
fn the_report_covers_every_provider_with_breaks_first() {
    let repository = Repository::with_commit(&[(SPEC, BASE), ("specs/gone/openapi.yaml", BASE)]);
    fs::remove_dir_all(repository.0.path("specs/gone")).unwrap();
    repository.0.write("specs/fresh/openapi.yaml", BASE);
    let changed = edited(&[
        ("[name, amount, fee]", "[name, fee, amount]"),
        ("note: {type: string}", "memo: {type: string}"),
        ("[active, ended]", "[active, ended, paused]"),
        ("maxLength: 40", "maxLength: 80"),
        ("x-billing-retry: never", "x-billing-retry: safe"),
    ]);
    repository.0.write(SPEC, changed);
    insta::assert_snapshot!(
        "whole_report",
        repository.diff("", &[]).exited_with(0).stdout
    );
}

#[test]
fn the_base_is_head_unless_named() {
    let repository = Repository::with_commit(&[(SPEC, BASE)]);
    repository
        .0
        .write(SPEC, edited(&[("plans.charge", "plans.bill")]));
    repository.commit();
    assert_eq!(
        repository
            .diff("", &["--deny-breaking"])
            .exited_with(0)
            .stdout,
        NO_CHANGES
    );
    let ran = repository
        .diff("", &["--deny-breaking", "--base", "HEAD~1"])
        .exited_with(1);
    assert!(
        ran.stdout.contains("renamed to `plans().bill()`"),
        "{ran:?}"
    );
}

#[test]
fn overlays_and_referenced_files_come_from_the_revision() {
    let spec = edited(&[(
        "{type: string, enum: [weekly, monthly]}",
        "{$ref: ../../common/period.yaml}",
    )]);
    let repository = Repository::with_commit(&[
        (SPEC, &spec),
        ("specs/acme/overlay.yaml", RETRY_OVERLAY),
        (
            "common/period.yaml",
            "{type: string, enum: [weekly, monthly, yearly]}",
        ),
    ]);
    fs::remove_file(repository.0.path("specs/acme/overlay.yaml")).unwrap();
    repository.0.write(
        "common/period.yaml",
        "{type: string, enum: [weekly, monthly]}",
    );
    let ran = repository.diff("", &[]).exited_with(0);
    assert!(ran.stdout.contains("`Period::Yearly`: removed"), "{ran:?}");
    assert!(ran.stdout.contains("now not retried"), "{ran:?}");
}

#[test]
fn neither_the_work_tree_nor_the_repository_is_touched() {
    let repository = Repository::with_commit(&[(SPEC, BASE)]);
    repository.0.write(SPEC, edited(&[("[SLOW]", "[STAGED]")]));
    repository.git(&["add", "--all"]);
    repository
        .0
        .write(SPEC, edited(&[("[SLOW]", "[UNSTAGED]")]));
    let before = files_in(&repository.0.path(""));
    let ran = repository.diff("", &[]).exited_with(0);
    assert!(ran.stdout.contains("now `UNSTAGED`, was `SLOW`"), "{ran:?}");
    assert!(before == files_in(&repository.0.path("")));
}

#[test]
fn a_project_inside_a_repository_is_found_from_its_subfolders() {
    let spec = format!("billing/{SPEC}");
    let repository = Repository::with_commit(&[(&spec, BASE)]);
    repository.0.write(&spec, edited(&[("[SLOW]", "[BUSY]")]));
    for folder in ["billing", "billing/specs/acme"] {
        let ran = repository.diff(folder, &[]).exited_with(0);
        assert!(ran.stdout.contains("now `BUSY`, was `SLOW`"), "{ran:?}");
    }
}

#[test]
fn every_provider_is_new_since_a_revision_without_any() {
    for files in [&[][..], &[("specs/README.md", "To come.")]] {
        let repository = Repository::with_commit(files);
        repository.0.write(SPEC, BASE);
        let ran = repository.diff("", &["--deny-breaking"]).exited_with(0);
        assert!(
            ran.stdout.ends_with("(1)\n\n- `acme`: new provider\n"),
            "{ran:?}"
        );
    }
}

#[test]
fn an_error_in_the_revision_names_it_and_the_place() {
    let repository =
        Repository::with_commit(&[(SPEC, &edited(&[("schemas/Status", "schemas/Gone")]))]);
    repository.0.write(SPEC, BASE);
    let ran = repository.diff("", &[]).exited_with(2);
    assert!(ran.stderr.contains(&format!("--> HEAD:{SPEC}:")), "{ran:?}");
    repository.diff("", &["--allow-unresolved"]).exited_with(0);
}

#[test]
fn an_unknown_revision_is_unusable() {
    let repository = Repository::with_commit(&[(SPEC, BASE)]);
    for base in ["nowhere", "--all", ""] {
        let ran = repository
            .diff("", &[&format!("--base={base}")])
            .exited_with(2);
        assert!(
            ran.stderr
                .contains(&format!("`{base}`: git knows no such commit")),
            "{ran:?}"
        );
    }
}

#[test]
fn a_missing_git_or_repository_is_named() {
    let repository = Repository::with_commit(&[(SPEC, BASE)]);
    let mut without_git = repository.command(CODEGEN, "");
    let ran = Ran::of(
        without_git
            .arg("diff")
            .env("PATH", repository.0.path("specs")),
    )
    .exited_with(2);
    assert!(ran.stderr.contains("cannot run git"), "{ran:?}");

    fs::remove_dir_all(repository.0.path(".git")).unwrap();
    let ran = repository.diff("", &[]).exited_with(2);
    assert!(ran.stderr.contains("not a git repository"), "{ran:?}");
}
