use serde_json::json;

use super::{Folder, assert_says, document, with_schemas};
use crate::read::limits;

const YAML: &str = "openapi: 3.1.0\ninfo:\n  title: Café ₹\n  version: '1'\n  description: |\n    One\n    ```json\n    {\"openapi\": \"3.0.0\", \"paths\": {}}\n    ```\n";
const JSON: &str = r#"{
	"openapi": "3.1.0",
	"info": {"title": "Café ₹", "version": "1", "description": "One\n```json\n{\"openapi\": \"3.0.0\", \"paths\": {}}\n```\n"}
}"#;

#[test]
fn every_way_of_saving_gives_the_same_document() {
    let expected = Folder::of(YAML).clean().root;
    assert_eq!(expected["info"]["title"], "Café ₹");
    let pages = [
        format!("# Plans\n\n````yaml post /plans\n{YAML}````\n"),
        format!("Text: more: text\n~~~\n{JSON}\n~~~"),
    ];
    for text in [YAML, JSON, &pages[0], &pages[1]] {
        for text in [text.to_owned(), text.replace('\n', "\r\n")] {
            for text in [format!("\u{FEFF}{text}"), text] {
                let utf16 =
                    |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
                for bytes in [
                    utf16(u16::to_le_bytes),
                    utf16(u16::to_be_bytes),
                    text.clone().into_bytes(),
                ] {
                    assert_eq!(Folder::of(bytes).clean().root, expected, "{text}");
                }
            }
        }
    }
}

#[test]
fn a_page_is_located_by_its_own_lines() {
    let page = "---\nopenapi: post /plans\n---\n```sh\ncurl openapi\n```\n<Tab>\n  ```yaml\n  openapi: 3.1.0\n  info: {title: T, version: x}\n  paths: {}\n  ```\n</Tab>\n";
    assert_eq!(Folder::of(page).clean().place("info version"), "spec:10:20");
    assert_says(
        &Folder::of(page.replace("{}", "a: b")).errors(),
        &["spec:11:11 invalid YAML"],
    );
}

#[test]
fn columns_count_characters_however_long_the_line() {
    let rest = format!(
        "{}x-a: {{a: {}, b: 1}}",
        "# ₹\n".repeat(500),
        "₹".repeat(2_000)
    );
    assert_eq!(
        Folder::of(document(&rest)).clean().place("x-a b"),
        "spec:503:2012"
    );
}

#[test]
fn a_page_with_two_documents_is_refused() {
    let block = |path| {
        format!(
            "```\n{}```\n",
            document(&format!("paths: {{{path}: {{}}}}"))
        )
    };
    assert_says(
        &Folder::of(block("/a") + &block("/b")).errors(),
        &["spec:7:1 the page holds a second"],
    );
    assert_eq!(
        Folder::of(block("/a").repeat(2)).clean().root["paths"],
        json!({"/a": {}})
    );
}

#[test]
fn an_unusable_file_is_told_what_it_is() {
    let cases: [(&[u8], &str); 14] = [
        (b"", "empty"),
        (b"\xEF\xBB\xBF \n", "empty"),
        (b"# nothing\n", "empty but for comments"),
        (
            b"<!DOCTYPE html>\n<html><body>a: b</body></html>",
            "HTML page",
        ),
        (
            b"swagger: '1.2'\npaths: {}",
            "spec:1:1 `swagger` must be 2.0",
        ),
        (b"openapi: 4.0.0", "must be a version"),
        (b"name: x", "not an OpenAPI document"),
        (b"Some: prose: here", "not an OpenAPI document"),
        (b"overlay: 1.0.0", "--overlay"),
        (
            b"# Title\n```json\n{}\n```",
            "Markdown page with no OpenAPI",
        ),
        (
            b"openapi: 3.0.0\nx: caf\xE9",
            "spec:2:7 the file is not valid UTF-8",
        ),
        (
            b"{\"openapi\": \"3.0.0\",\n \"x\": [1 2]}",
            "spec:2:10 invalid JSON",
        ),
        (b"openapi: 3.0.0\ninfo: a: b", "spec:2:8 invalid YAML"),
        (
            b"openapi: 3.0.0\n---\nopenapi: 3.0.0",
            "several YAML documents",
        ),
    ];
    for (bytes, expected) in cases {
        assert_says(&Folder::of(bytes).errors(), &[expected]);
    }
    let mut folder = Folder::of("");
    folder.source.spec.pop();
    assert_says(&folder.errors(), &["directory"]);
}

#[test]
fn merged_keys_stand_in_place_and_lose_to_the_mappings_own() {
    let clean = Folder::of(document("x-a: &a {p: 1, q: 1}\nx-b: &b {q: 2, r: 2, z: 2}\nx-c: {first: 0, <<: [*a, *b], z: 3, '<<': 4}")).clean();
    assert_eq!(
        clean.root["x-c"].to_string(),
        r#"{"first":0,"p":1,"q":1,"r":2,"z":3,"<<":4}"#
    );
    assert_eq!(clean.place("x-c r"), "spec:4:16");
}

#[test]
fn unquoted_scalars_keep_their_spelling_where_text_is_meant() {
    let spec = with_schemas(
        "A: {type: string, enum: [1.1, 1.10, +91, True, 123456789012345678901234567890]}\nB: {type: integer, maximum: 99999999999999999999, properties: {1.50: {}}}",
    );
    let clean = Folder::of(spec.replace("'1'", "1.10")).clean();
    assert_eq!(clean.root["info"]["version"], "1.10");
    assert_eq!(
        clean.schemas()["A"]["enum"],
        json!([
            "1.1",
            "1.10",
            "+91",
            "True",
            "123456789012345678901234567890"
        ])
    );
    assert_eq!(
        clean.schemas()["B"],
        json!({"type": "integer", "maximum": 1e20, "properties": {"1.50": {}}})
    );
}

#[test]
fn a_repeated_key_is_reported_and_loses_no_operation() {
    let clean = Folder::of(document(
        "paths:\n  /a: {get: {summary: x, summary: y}}\n  /a: {post: {}}",
    ))
    .clean();
    assert_eq!(
        clean.root["paths"]["/a"],
        json!({"get": {"summary": "y", "responses": {}}, "post": {"responses": {}}})
    );
    assert_says(
        &clean.warnings,
        &[
            "spec:4:26 the key `summary` is given twice",
            "spec:5:3 the key `/a`",
        ],
    );
    assert_eq!(clean.place("paths /a get"), "spec:4:8");
}

#[test]
fn mangled_prose_and_unknown_tags_are_read_with_a_warning() {
    let clean = Folder::of(document("x-a: it\u{80}s\nx-b: !mine [1]")).clean();
    assert_eq!(
        (&clean.root["x-a"], &clean.root["x-b"]),
        (&json!("it\u{A0}s"), &json!([1]))
    );
    assert_says(&clean.warnings, &["`!mine`", "line 3"]);
}

#[test]
fn nesting_is_read_up_to_the_limit_and_refused_past_it() {
    let nested = |levels| {
        let schema = "{\"description\": \"d\", \"type\": [\"array\", \"string\"], \"items\": "
            .repeat(levels)
            + "{}"
            + &"}".repeat(levels);
        let json =
            format!(r#"{{"openapi": "3.1.0", "components": {{"schemas": {{"A": {schema}}}}}}}"#);
        [
            Folder::of(json),
            Folder::of(with_schemas(&format!("A: {schema}"))),
        ]
    };
    for folder in nested(limits::DEPTH - 4) {
        assert_eq!(folder.clean().schemas()["A"]["description"], "d");
    }
    for folder in nested(limits::DEPTH).into_iter().chain(nested(20_000)) {
        assert_says(&folder.errors(), &["nested more than 120 levels"]);
    }
}

#[test]
fn aliases_that_multiply_are_refused() {
    let levels =
        (1..12).map(|n| format!("x-{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9)));
    let bomb = format!("x-0: &a0 [x]\n{}", levels.collect::<String>());
    assert_says(&Folder::of(document(&bomb)).errors(), &["YAML aliases"]);
    let long = format!(
        "x-0: &a {}\nx-1: [{}]",
        "x".repeat(64_000),
        "*a, ".repeat(2_000)
    );
    assert_says(
        &Folder::of(document(&long)).errors(),
        &["YAML aliases expand"],
    );
}

#[test]
fn an_oversized_file_is_refused() {
    let folder = Folder::of("");
    let file = std::fs::File::create(&folder.source.spec).unwrap();
    file.set_len((limits::FILE_MIB << 20) + 1).unwrap();
    assert_says(&folder.errors(), &["larger than 64 MiB"]);
}
