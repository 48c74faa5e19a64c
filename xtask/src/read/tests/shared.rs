//! Published documents, which are kept outside the repository.

use std::fs;
use std::path::{Path, PathBuf};

use crate::read::file::Role;
use crate::read::{Origins, Source, overlay, read, read_json};

pub fn shared(path: &str) -> PathBuf {
    let root = std::env::var_os("BILLING_SHARED_DIR").expect("BILLING_SHARED_DIR is not set");
    Path::new(&root).join(path)
}

fn entries(folder: &str) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(shared(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path())
}

#[test]
#[ignore = "needs BILLING_SHARED_DIR"]
fn the_overlay_specifications_own_sets_pass() {
    let sets: Vec<_> = entries("overlay-sets").filter(|set| set.is_dir()).collect();
    assert!(!sets.is_empty());
    for set in sets {
        let mut origins = Origins::default();
        let mut spec = origins.load(&set.join("openapi.yaml"), Role::Spec).unwrap();
        overlay::apply(&set.join("overlay.yaml"), &mut spec, &mut origins).unwrap();
        let expected = origins.load(&set.join("output.yaml"), Role::Spec).unwrap();
        assert_eq!(spec, expected, "{}", set.display());
    }
}

#[test]
#[ignore = "needs BILLING_SHARED_DIR"]
fn published_documents_are_read_with_every_operation() {
    let is_document = |path: &PathBuf| {
        path.extension()
            .is_some_and(|end| end == "json" || end == "yaml")
    };
    let specs = (entries("corpus").filter(is_document))
        .chain(entries("providers/cashfree/published"))
        .chain([shared("providers/pinelabs/published/create-plan-older.md")])
        .chain(entries("cases").map(|case| case.join("spec.yaml")));
    for spec in specs {
        let raw = Origins::default().load(&spec, Role::Spec).unwrap();
        let items = raw["paths"].as_object().unwrap().values();
        let members = items.flat_map(|item| item.as_object().unwrap().values());
        let declared = members
            .filter(|member| member.get("responses").is_some())
            .count();
        let source = Source {
            allow_unresolved: spec.ends_with("square-connect.json"),
            spec,
            overlays: Vec::new(),
        };
        let document = read(&source).unwrap_or_else(|failure| panic!("{failure}"));
        let whole = serde_json::from_value(read_json(&source).unwrap().root).unwrap();
        assert!(document.api == whole, "{source:?}");
        assert_eq!(document.api.operations().count(), declared, "{source:?}");
    }
}
