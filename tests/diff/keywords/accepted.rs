//! The keywords that the reader accepts, taken from its source so that a new one cannot be missed.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use billing_tests::root;
use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Arm, Expr, ExprTuple, ImplItemFn, ItemConst, Lit, LitStr};

/// An object's name in the grammar, and one of its keywords.
pub type Keyword = (String, String);

fn source(path: &str) -> String {
    fs::read_to_string(root().join("xtask/src").join(path)).unwrap()
}

pub fn keywords() -> BTreeSet<Keyword> {
    let mut grammar = Grammar::default();
    grammar.visit_file(&syn::parse_file(&source("read/clean/grammar.rs")).unwrap());
    let mut schema = Schema::default();
    schema.visit_file(&syn::parse_file(&source("read/clean/keywords.rs")).unwrap());
    &grammar.found | &schema.found
}

pub fn annotations() -> BTreeSet<String> {
    let source = source("vocabulary/annotation.rs");
    let names = source
        .lines()
        .filter_map(|line| line.split_once(" = \"")?.1.strip_suffix("\","));
    names.map(str::to_owned).collect()
}

/// The lists of `(name, shape)` under `Self::Object =>`, whose entries may be constants.
#[derive(Default)]
struct Grammar {
    constants: BTreeMap<String, String>,
    found: BTreeSet<Keyword>,
}

fn name_in(ExprTuple { elems, .. }: &ExprTuple) -> Option<String> {
    let Expr::Lit(literal) = elems.first()? else {
        return None;
    };
    let Lit::Str(name) = &literal.lit else {
        return None;
    };
    Some(name.value())
}

impl Visit<'_> for Grammar {
    fn visit_item_const(&mut self, constant: &ItemConst) {
        if let Expr::Tuple(member) = &*constant.expr {
            (self.constants).extend(name_in(member).map(|name| (constant.ident.to_string(), name)));
        }
    }

    fn visit_arm(&mut self, arm: &Arm) {
        let Expr::Reference(reference) = &*arm.body else {
            return;
        };
        let Expr::Array(members) = &*reference.expr else {
            return;
        };
        for member in &members.elems {
            let name = match member {
                Expr::Tuple(member) => name_in(member).unwrap(),
                constant => self.constants[&constant.to_token_stream().to_string()].clone(),
            };
            for object in arm.pat.to_token_stream().to_string().split('|') {
                let object = object.rsplit(':').next().unwrap().trim();
                self.found.insert((object.to_owned(), name.clone()));
            }
        }
    }
}

/// The literals in `SIMPLE`, and those that two functions match a key against.
#[derive(Default)]
struct Schema {
    object: &'static str,
    is_in_key: bool,
    found: BTreeSet<Keyword>,
}

impl Visit<'_> for Schema {
    fn visit_item_const(&mut self, constant: &ItemConst) {
        (self.object, self.is_in_key) = ("Schema", constant.ident == "SIMPLE");
        self.visit_expr(&constant.expr);
        self.is_in_key = false;
    }

    fn visit_impl_item_fn(&mut self, function: &ImplItemFn) {
        self.object = match function.sig.ident.to_string().as_str() {
            "keywords" => "Schema",
            "discriminator" => "Discriminator",
            _ => return,
        };
        visit::visit_impl_item_fn(self, function);
    }

    fn visit_arm(&mut self, arm: &Arm) {
        self.is_in_key = true;
        self.visit_pat(&arm.pat);
        self.is_in_key = false;
    }

    fn visit_lit_str(&mut self, name: &LitStr) {
        if self.is_in_key {
            self.found.insert((self.object.to_owned(), name.value()));
        }
    }
}
