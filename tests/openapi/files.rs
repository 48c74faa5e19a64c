//! However a spec is saved, the output is the same.

use crate::generate;

const YAML: &str = "\
openapi: 3.0.3
info: {title: Café ₹, version: '1'}
paths:
  /plans:
    get:
      description: |
        One line,
        and another.
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                properties:
                  id: {type: string, description: Ünique}
                  name: {type: string, description: Ünique}
                  code: {type: string, description: Short}
";

const JSON: &str = r#"{
  "openapi": "3.0.3",
  "info": {"title": "Café ₹", "version": "1"},
  "paths": {"/plans": {"get": {
    "description": "One line,\nand another.\n",
    "responses": {"200": {"description": "OK", "content": {"application/json": {"schema": {"properties": {
      "id": {"type": "string", "description": "Ünique"},
      "name": {"type": "string", "description": "\u00dcnique"},
      "code": {"type": "string", "description": "Short"}
    }}}}}}
  }}}
}"#;

#[test]
fn every_way_of_saving_gives_the_same_crate() {
    let expected = generate(YAML).unwrap();
    assert!(expected.text().contains("Café ₹") && expected.warnings.is_empty());

    let anchored = YAML
        .replace("id: {", "id: &text {")
        .replace("name: {type: string, description: Ünique}", "name: *text")
        .replace("code: {type: string,", "code: {<<: *text,");
    let unquoted = YAML.replace("'200'", "200");
    for text in [YAML, JSON, &anchored, &unquoted] {
        for text in [text.to_owned(), text.replace('\n', "\r\n")] {
            for text in [format!("\u{FEFF}{text}"), text] {
                let utf16 =
                    |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
                for bytes in [
                    utf16(u16::to_le_bytes),
                    utf16(u16::to_be_bytes),
                    text.clone().into_bytes(),
                ] {
                    assert_eq!(generate(bytes).as_ref(), Ok(&expected), "{text}");
                }
            }
        }
    }
}
