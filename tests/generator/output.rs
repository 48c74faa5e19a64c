//! `--out`: a standalone crate, in a folder that may hold other people's files.

use std::fs;

use billing_tests::scratch::{Ran, Scratch, files_in};

use crate::{SHOP, codegen};

fn standalone(scratch: &Scratch, name: &str) -> Ran {
    scratch.write("shop.yaml", SHOP);
    codegen(
        scratch,
        &[
            "--spec",
            "shop.yaml",
            "--name",
            name,
            "--out",
            "out",
            "--replace",
        ],
    )
}

#[test]
fn the_crate_and_its_module_take_the_name() {
    let scratch = Scratch::new();
    standalone(&scratch, "my-shop").exited_with(0);
    let manifest = scratch.read("out/Cargo.toml");
    assert!(
        manifest.contains(r#"name = "my-shop-client""#)
            && manifest.contains(r#"default = ["my_shop", "#)
    );
    assert!(scratch.read("out/src/lib.rs").contains("pub mod my_shop;"));
}

#[test]
fn a_name_that_cannot_be_a_module_is_refused() {
    let scratch = Scratch::new();
    for name in [
        "../up", "Shop", "1shop", "", "type", "serde", "runtime", "a\"b",
    ] {
        assert!(
            standalone(&scratch, name)
                .exited_with(2)
                .stderr
                .contains("cannot name a module"),
            "{name}"
        );
        assert!(!scratch.path("out").exists());
    }
}

#[test]
fn overlays_apply_in_order_and_an_idle_action_is_reported() {
    let scratch = Scratch::new();
    let overlay = |target: &str, text: &str| {
        format!(
            "overlay: 1.0.0\ninfo: {{title: t, version: '1'}}\nactions:\n  - {{target: '{target}', update: {{title: {text}}}}}\n"
        )
    };
    scratch.write("shop.yaml", SHOP);
    scratch.write("a.yaml", overlay("$.info", "First"));
    scratch.write("b.yaml", overlay("$.info", "Second"));
    scratch.write("c.yaml", overlay("$.nothing", "Third"));
    let overlays = [
        "--overlay",
        "a.yaml",
        "--overlay",
        "b.yaml",
        "--overlay",
        "c.yaml",
    ];
    let ran = codegen(
        &scratch,
        &[
            &["--spec", "shop.yaml", "--name", "shop", "--out", "out"],
            &overlays[..],
        ]
        .concat(),
    );
    assert!(ran.exited_with(0).stderr.contains("c.yaml:4"));
    assert!(scratch.read("out/src/shop/mod.rs").contains("//! Second"));
}

#[test]
fn a_file_of_someone_elses_in_the_way_stops_the_run_before_any_write() {
    for path in [
        "Cargo.toml",
        "README.md",
        "src/lib.rs",
        "src/shop/types/orders.rs",
    ] {
        let scratch = Scratch::new();
        scratch.write(&format!("out/{path}"), "mine");
        let ran = standalone(&scratch, "shop").exited_with(2);
        assert!(
            ran.stderr.contains("did not write this file") && ran.stderr.contains(path),
            "{}",
            ran.stderr
        );
        assert_eq!(
            files_in(&scratch.path("out")),
            [(path.to_owned(), b"mine".to_vec())]
        );
    }
}

#[test]
fn only_generated_files_are_removed_as_stale() {
    let scratch = Scratch::new();
    standalone(&scratch, "before").exited_with(0);
    let mine = [
        "out/notes.txt",
        "out/src/mine.rs",
        "out/src/before/mine.rs",
        "out/tests/it.rs",
    ];
    mine.iter()
        .for_each(|path| drop(scratch.write(path, "mine")));

    standalone(&scratch, "after").exited_with(0);
    assert!(mine.iter().all(|path| scratch.read(path) == "mine"));
    assert_eq!(files_in(&scratch.path("out/src/before")).len(), 1);
}

#[test]
fn a_users_copy_of_a_generated_file_is_not_removed() {
    let scratch = Scratch::new();
    standalone(&scratch, "shop").exited_with(0);
    let copy = scratch.read("out/src/shop/types/orders.rs") + "// my notes\n";
    scratch.write("out/src/my_orders.rs", &copy);
    standalone(&scratch, "shop").exited_with(0);
    assert_eq!(scratch.read("out/src/my_orders.rs"), copy);
}

#[test]
fn another_projects_generated_folder_is_not_taken_over() {
    let scratch = Scratch::new();
    scratch.write("specs/shop/openapi.yaml", SHOP);
    scratch.write("generated/src/lib.rs", "theirs");
    for _ in 0..2 {
        codegen(&scratch, &[]).exited_with(2);
        assert_eq!(files_in(&scratch.path("generated")).len(), 1);
    }
}

#[test]
fn a_failed_write_leaves_the_earlier_output_whole() {
    let scratch = Scratch::new();
    standalone(&scratch, "before").exited_with(0);
    // A file where the new module's folder must go.
    scratch.write("out/src/after/types", "mine");
    let before = files_in(&scratch.path("out"));

    assert!(
        standalone(&scratch, "after")
            .exited_with(2)
            .stderr
            .contains("src/after/types")
    );
    assert!(files_in(&scratch.path("out")) == before);
    fs::remove_file(scratch.path("out/src/after/types")).unwrap();
    standalone(&scratch, "after").exited_with(0);
}
