//! What a reviewer reads: each provider's public surface, and the whole code of small specs.

use std::sync::LazyLock;

use billing_codegen::{GeneratedCrate, Spec};
use billing_tests::root;
use billing_tests::scratch::Scratch;

use crate::surface::surface;

static PROVIDERS: LazyLock<GeneratedCrate> = LazyLock::new(|| {
    let generated = Spec::all_in(root().join("specs"))
        .and_then(|specs| GeneratedCrate::new("providers", &specs));
    generated.unwrap_or_else(|failure| panic!("{failure}"))
});

fn modules(generated: &GeneratedCrate) -> impl Iterator<Item = &str> {
    let folders = generated
        .files()
        .filter_map(|(path, _)| path.strip_prefix("src/")?.strip_suffix("/types/mod.rs"));
    folders.filter(|folder| !folder.contains('/'))
}

fn fixture(name: &str) -> GeneratedCrate {
    let path = root().join(format!("tests/generator/specs/{name}.yaml"));
    GeneratedCrate::standalone(&Spec::new(name, path)).unwrap_or_else(|failure| panic!("{failure}"))
}

#[test]
fn each_provider_surface_matches_its_snapshot() {
    assert!(modules(&PROVIDERS).count() >= 4);
    // A thread each, so that one mismatch does not hide the others.
    std::thread::scope(|scope| {
        for module in modules(&PROVIDERS) {
            scope.spawn(move || {
                insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
                    insta::assert_snapshot!(module, surface(&PROVIDERS, module));
                });
            });
        }
    });
}

#[test]
fn small_specs_emit_the_code_in_their_snapshot() {
    for name in ["shop", "events"] {
        let generated = fixture(name);
        let files = generated
            .files()
            .filter(|(path, _)| path.starts_with(&format!("src/{name}/")));
        let code: Vec<_> = files.map(|(_, text)| text).collect();
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(format!("code_of_{name}"), code.join("\n"));
        });
    }
}

#[test]
fn one_changed_field_changes_only_the_surface_lines_that_name_it() {
    let before = surface(&fixture("shop"), "shop");
    let coupon = "coupon: {type: string, nullable: true}";
    let changes = [
        ("coupon: {type: integer}".to_owned(), "coupon", 4),
        (
            "coupon: {type: string, nullable: true, maxLength: 8}".to_owned(),
            "coupon",
            2,
        ),
        (
            format!("{coupon}\n        giftNote: {{type: string}}"),
            "gift_note",
            2,
        ),
    ];
    for (replacement, field, changed_lines) in changes {
        let scratch = Scratch::new();
        let path = scratch.write("shop.yaml", crate::SHOP.replace(coupon, &replacement));
        let after = surface(
            &GeneratedCrate::standalone(&Spec::new("shop", path)).unwrap(),
            "shop",
        );
        let only_in = |one: &str, other: &str| -> Vec<String> {
            one.lines()
                .filter(|line| !other.lines().any(|same| same == *line))
                .map(str::to_owned)
                .collect()
        };
        let changed = [only_in(&before, &after), only_in(&after, &before)].concat();
        assert_eq!(changed.len(), changed_lines, "{changed:#?}");
        assert!(
            changed.iter().all(|line| line.contains(field)),
            "{changed:#?}"
        );
    }
}
