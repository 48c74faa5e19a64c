//! The tag of a subtype. Swagger has no `mapping`, so documents give it in an extension.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::diagnostic::Pointer;
use crate::read::clean::Object;
use crate::read::references::reference;

const TAG_KEYS: [&str; 2] = ["x-discriminator-value", "x-ms-discriminator-value"];

/// Puts each clean definition's own tag into the discriminators of itself and all that it extends.
pub fn map_tags(definitions: &mut Object) {
    let mut entries = Vec::new();
    for (name, schema) in &*definitions {
        let tag = match TAG_KEYS.iter().find_map(|key| schema.get(key)) {
            Some(Value::String(tag)) => tag.clone(),
            Some(tag @ (Value::Number(_) | Value::Bool(_))) => tag.to_string(),
            _ => continue,
        };
        let target = Pointer::component("schemas", name).to_string();
        let bases = lineage(name, definitions).into_iter();
        entries.extend(bases.map(|base| (base, tag.clone(), target.clone())));
    }
    for (base, tag, target) in entries {
        let base = definitions.get_mut(&base);
        if let Some(discriminator) = base.and_then(|base| base.get_mut("discriminator")) {
            discriminator["mapping"][tag] = target.into();
        }
    }
}

/// `name`, and each definition that it reaches through `allOf`.
fn lineage(name: &str, definitions: &Object) -> BTreeSet<String> {
    let (mut found, mut pending) = (BTreeSet::new(), vec![name.to_owned()]);
    while let Some(name) = pending.pop() {
        let parts = definitions.get(&name).and_then(|it| it["allOf"].as_array());
        if found.insert(name) {
            let bases = parts.into_iter().flatten().filter_map(reference);
            pending.extend(bases.filter_map(|base| Pointer::from_reference(base)?.keys().last()));
        }
    }
    found
}
