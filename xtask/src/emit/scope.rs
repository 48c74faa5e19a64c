//! The names that one file uses. Each is imported, unless the spec has taken it for something else.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashSet};

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::Module;
use super::docs::Docs;
use super::print::{self, Printer, ident};
use crate::model::{Type, TypeId};

const PRELUDE: [(&str, &str); 11] = [
    ("Box", "std::boxed"),
    ("Default", "std::default"),
    ("From", "std::convert"),
    ("Into", "std::convert"),
    ("IntoIterator", "std::iter"),
    ("None", "std::option::Option"),
    ("Option", "std::option"),
    ("Result", "std::result"),
    ("Some", "std::option::Option"),
    ("String", "std::string"),
    ("Vec", "std::vec"),
];

/// How a file refers to the spec's types.
pub enum Home<'a> {
    /// It is in `types`, and defines these.
    Types(HashSet<TypeId>),
    /// It writes `types::Name`, and defines items of these names.
    Elsewhere(HashSet<&'a str>),
}

pub struct Scope<'a> {
    pub module: &'a Module<'a>,
    home: Home<'a>,
    imports: RefCell<BTreeMap<&'a str, BTreeSet<&'a str>>>,
    types_path: String,
    printer: Printer,
}

impl<'a> Scope<'a> {
    pub fn new(module: &'a Module<'a>, home: Home<'a>) -> Self {
        Self {
            module,
            home,
            imports: RefCell::default(),
            types_path: format!("crate::{}", module.api.name),
            printer: Printer::default(),
        }
    }

    /// The attribute that gives an item these docs.
    pub fn docs(&self, docs: Docs) -> TokenStream {
        self.printer.placeholder(docs)
    }

    pub fn print(&self, items: TokenStream) -> syn::Result<String> {
        self.printer.items(items)
    }

    fn is_taken(&self, name: &str) -> bool {
        match &self.home {
            Home::Types(_) => self.module.type_names.contains(name),
            Home::Elsewhere(own) => own.contains(name),
        }
    }

    pub fn import(&self, path: &'a str, name: &'a str) -> TokenStream {
        if self.is_taken(name) {
            return full_path(path, name);
        }
        self.imports
            .borrow_mut()
            .entry(path)
            .or_default()
            .insert(name);
        ident(name).into_token_stream()
    }

    pub fn prelude(&self, name: &str) -> TokenStream {
        match PRELUDE
            .iter()
            .find(|(known, _)| *known == name)
            .filter(|_| self.is_taken(name))
        {
            Some((_, path)) => full_path(path, name),
            None => ident(name).into_token_stream(),
        }
    }

    /// An item of the crate's public API.
    pub fn public(&self, name: &'a str) -> TokenStream {
        self.import("crate", name)
    }

    pub fn wire(&self, name: &'a str) -> TokenStream {
        self.import("crate::runtime::wire", name)
    }

    pub fn table(&self, name: &'a str) -> TokenStream {
        self.import("crate::runtime::api", name)
    }

    pub fn some(&self, value: Option<impl ToTokens>) -> TokenStream {
        match value {
            Some(value) => {
                let some = self.prelude("Some");
                quote!(#some(#value))
            }
            None => self.prelude("None"),
        }
    }

    pub fn ty(&self, ty: &Type) -> TokenStream {
        match ty {
            Type::Bool => quote!(bool),
            Type::I32 => quote!(i32),
            Type::I64 => quote!(i64),
            Type::U32 => quote!(u32),
            Type::U64 => quote!(u64),
            Type::Float => quote!(f64),
            Type::Text => self.prelude("String"),
            Type::Decimal => self.import("rust_decimal", "Decimal"),
            Type::MinorUnits => self.public("MinorUnits"),
            Type::MajorUnits => self.public("MajorUnits"),
            Type::File => self.public("FileUpload"),
            Type::Timestamp => self.import("jiff", "Timestamp"),
            Type::Date => self.import("jiff::civil", "Date"),
            Type::Bytes => self.import("bytes", "Bytes"),
            Type::Json => self.import("serde_json", "Value"),
            Type::List(item) => generic(&self.prelude("Vec"), &self.ty(item)),
            Type::Option(inner) => generic(&self.prelude("Option"), &self.ty(inner)),
            Type::Map(value) => {
                let (key, value) = (self.prelude("String"), self.ty(value));
                generic(
                    &self.import("std::collections", "BTreeMap"),
                    &quote!(#key, #value),
                )
            }
            Type::Named(id) => self.named(*id),
        }
    }

    fn named(&self, id: TypeId) -> TokenStream {
        let name = self.module.api.types[id].name.as_str();
        let type_name = ident(name);
        match &self.home {
            Home::Types(own) if own.contains(&id) => {}
            Home::Types(_) => drop(
                self.imports
                    .borrow_mut()
                    .entry("super")
                    .or_default()
                    .insert(name),
            ),
            Home::Elsewhere(_) => {
                self.imports
                    .borrow_mut()
                    .entry(OWN_MODULE)
                    .or_default()
                    .insert("types");
                return quote!(types::#type_name);
            }
        }
        quote!(#type_name)
    }

    /// The file: its inner docs, the imports that `body` needed, and `body`.
    pub fn into_file(self, head: &Docs, body: &str) -> syn::Result<String> {
        let mut groups: [Vec<_>; 3] = Default::default();
        for (path, names) in self.imports.take() {
            let path = if path == OWN_MODULE {
                &self.types_path
            } else {
                path
            };
            let group = match path.split("::").next() {
                Some("std") => 0,
                Some("crate" | "super" | "self") => 2,
                _ => 1,
            };
            groups[group].push((path, names));
        }
        let [standard, external, own] = groups.map(|mut group| {
            group.sort_by_cached_key(|(path, names)| rustfmt_order(path, names));
            print::compact(
                group
                    .iter()
                    .map(|(path, names)| use_item(path, names))
                    .collect(),
            )
        });
        Ok(print::file(&[
            &head.inner(),
            &standard?,
            &external?,
            &own?,
            body,
        ]))
    }
}

/// Stands for the provider's own module, whose path is only known at run time.
const OWN_MODULE: &str = "";

pub fn generic(outer: &TokenStream, inner: &TokenStream) -> TokenStream {
    quote!(#outer<#inner>)
}

fn segments(path: &str) -> TokenStream {
    let segments = path.split("::").map(ident);
    quote!(#(#segments)::*)
}

fn full_path(path: &str, name: &str) -> TokenStream {
    let (path, name) = (segments(path), ident(name));
    quote!(#path::#name)
}

fn use_item(path: &str, names: &BTreeSet<&str>) -> TokenStream {
    let (path, names) = (segments(path), names.iter().map(|name| ident(name)));
    quote!(use #path::{#(#names),*};)
}

/// `super` before `crate`, and a list in braces after a single name.
fn rustfmt_order(path: &str, names: &BTreeSet<&str>) -> (bool, String) {
    let last = names.first().filter(|_| names.len() == 1).unwrap_or(&"{");
    (path.starts_with("crate"), format!("{path}::{last}"))
}
