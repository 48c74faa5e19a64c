//! Decoding a document's own reply examples with the types generated from it.

use std::collections::HashSet;

use serde_json::Value;

use super::cargo::Crate;
use crate::diagnostic::{Failure, Pointer};
use crate::emit::marker;
use crate::generated::GeneratedCrate;
use crate::lint::replies::{self, Reply};
use crate::model::{Api, Returns, Status, Type};
use crate::read;
use crate::spec::Spec;

pub const COLUMNS: [&str; 4] = ["Examples", "Fit", "Decoded whole", "With an `Unlisted`"];

const PATH: &str = "examples/replay.rs";

/// Prints a line of JSON for each example: the error, or the value written back.
const PROGRAM: &str = r#"
fn replay<T: serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug>(json: &str) {
    let outcome = serde_json::from_str::<T>(json).and_then(|value| {
        let unlisted = format!("{value:?}").contains("Unlisted(");
        Ok(serde_json::json!({"written": serde_json::to_value(value)?, "unlisted": unlisted}))
    });
    println!("{}", outcome.unwrap_or_else(|error| serde_json::json!({"error": error.to_string()})));
}
"#;

pub struct Replay {
    /// In the order of [`COLUMNS`].
    pub counts: [usize; 4],
    pub faults: Vec<String>,
}

impl Replay {
    pub fn run(
        spec: &Spec,
        mut generated: GeneratedCrate,
        output: &Crate<'_>,
    ) -> Result<Self, Failure> {
        let api = &generated.modules[0].api;
        let replies = replies::examples(&read::read_json(&spec.source)?.root);
        let typed = replies
            .into_iter()
            .filter_map(|reply| Some((spell(api, body_type(api, &reply)?), reply)));
        let mut examples: Vec<_> = typed.collect();
        // A shared response is met once for each use.
        let mut seen = HashSet::new();
        examples.retain(|(ty, reply)| seen.insert((ty.clone(), reply.at.clone())));
        let found = examples.len();
        examples.retain(|(_, reply)| reply.fits);

        let mut faults = Vec::new();
        let mut printed = String::new();
        if !examples.is_empty() {
            let calls = examples
                .iter()
                .map(|(ty, reply)| format!("    replay::<{ty}>({:?});\n", reply.value.to_string()));
            let program = format!(
                "{}\n{PROGRAM}\nfn main() {{\n{}}}\n",
                marker(PATH),
                calls.collect::<String>()
            );
            generated.files.insert(PATH.to_owned(), program);
            generated.write(output.folder())?;
            printed = output
                .run_example("replay")
                .map_err(|fault| faults.push(fault))
                .unwrap_or_default();
        }

        let (mut whole, mut unlisted) = (0, 0);
        for ((_, reply), line) in examples.iter().zip(printed.lines()) {
            let outcome: Value = serde_json::from_str(line).unwrap_or_default();
            let fault = match outcome["error"].as_str() {
                Some(error) => Some(format!("does not decode: {error}")),
                None => first_loss(
                    &reply.value,
                    &outcome["written"],
                    &Pointer::root(),
                    &reply.undeclared,
                )
                .map(|at| format!("loses or changes {at}")),
            };
            whole += usize::from(fault.is_none());
            unlisted += usize::from(outcome["unlisted"] == true);
            faults.extend(fault.map(|fault| format!("the example at {} {fault}", reply.at)));
        }
        Ok(Self {
            counts: [found, examples.len(), whole, unlisted],
            faults,
        })
    }
}

/// The type that a reply's whole body is read as, if it is read.
fn body_type<'a>(api: &'a Api, reply: &Reply) -> Option<&'a Type> {
    let route = reply.path.split('#').next()?;
    let operation = api
        .operations()
        .find(|operation| operation.method == reply.method && operation.route == route)?;
    if let Some((_, ty)) = operation
        .errors
        .iter()
        .find(|(status, _)| *status == reply.status)
    {
        return Some(ty);
    }
    let is_bare = api.envelope.is_none() && operation.envelope.is_none();
    let is_success = reply.status.starts_with('2') || reply.status == "default";
    let mut returns = Some(&operation.returns).filter(|_| is_bare && is_success)?;
    loop {
        returns = match returns {
            Returns::Json(value) => return Some(&value.ty),
            Returns::Arm(_, inner) => inner,
            Returns::ByStatus(_) => {
                returns.listed(reply.status.parse().map_or(Status::Class(2), Status::Code))?
            }
            _ => return None,
        };
    }
}

fn spell(api: &Api, ty: &Type) -> String {
    match ty {
        Type::Named(id) => format!("{0}_client::{0}::types::{1}", api.name, api.types[*id].name),
        Type::List(item) => format!("Vec<{}>", spell(api, item)),
        Type::Option(inner) => format!("Option<{}>", spell(api, inner)),
        Type::Map(value) => format!("std::collections::BTreeMap<String, {}>", spell(api, value)),
        _ => "serde_json::Value".to_owned(),
    }
}

/// The first declared place at which `written` does not say what `given` does.
fn first_loss(
    given: &Value,
    written: &Value,
    at: &Pointer,
    undeclared: &[Pointer],
) -> Option<Pointer> {
    let inner = |key: &dyn std::fmt::Display, given, written| {
        first_loss(given, written, &at.join(key), undeclared)
    };
    let is_kept = match (given, written) {
        _ if undeclared.contains(at) => true,
        (Value::Object(members), Value::Object(_)) => {
            return members
                .iter()
                .find_map(|(key, member)| inner(key, member, &written[key]));
        }
        (Value::Array(items), Value::Array(others)) if items.len() == others.len() => {
            return items
                .iter()
                .enumerate()
                .find_map(|(index, item)| inner(&index, item, &others[index]));
        }
        (Value::Number(a), Value::Number(b)) if a.is_f64() || b.is_f64() => {
            a.as_f64() == b.as_f64()
        }
        // A time is written back at one offset and without trailing zeros.
        (Value::String(a), Value::String(b)) if a != b => is_time(a) && is_time(b),
        (Value::String(text), Value::Null) => text.is_empty(),
        _ => given == written,
    };
    (!is_kept).then(|| at.clone())
}

fn is_time(text: &str) -> bool {
    let year = text.split_once('-').map(|(year, _)| year);
    year.is_some_and(|year| year.len() == 4 && year.parse::<u16>().is_ok())
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn only_a_declared_value_that_differs_is_a_loss() {
        let undeclared = [Pointer::root().join("new")];
        let loss = |given, written| {
            first_loss(&given, &written, &Pointer::root(), &undeclared).map(|at| at.to_string())
        };
        assert_eq!(
            loss(json!({"new": 1, "unset": null, "n": 2}), json!({"n": 2.0})),
            None
        );
        assert_eq!(
            loss(json!({"a": [{"b": 1}]}), json!({"a": [{}]})).unwrap(),
            "#/a/0/b"
        );
        assert_eq!(
            loss(json!({"n": 19.99}), json!({"n": 19.98})).unwrap(),
            "#/n"
        );
        assert_eq!(loss(json!({"n": "5"}), json!({"n": 5})).unwrap(), "#/n");
    }
}
