//! A module's public surface, read from its emitted code: one line an item, with no doc text.
//!
//! Lines are grouped by type and not by file, so a type that moves between files changes nothing.

use std::collections::BTreeMap;

use billing_codegen::GeneratedCrate;
use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Attribute, Expr, ImplItem, Item, ItemImpl, Signature, Visibility};

pub fn surface(generated: &GeneratedCrate, module: &str) -> String {
    let mut groups = BTreeMap::<String, Vec<String>>::new();
    for (path, text) in generated.files() {
        let Some(path) = path.strip_prefix(&format!("src/{module}/")) else {
            continue;
        };
        let prefix = match path.trim_end_matches(".rs").split('/').collect::<Vec<_>>()[..] {
            ["mod"] => String::new(),
            ["resources", name] | [name, ..] => format!("{name}::"),
            [] => continue,
        };
        let file = syn::parse_file(text).unwrap();
        let tables = tables(&file.items);
        for (owner, lines) in file.items.iter().filter_map(|item| describe(item, &tables)) {
            let name = format!("{prefix}{owner}");
            groups
                .entry(name.clone())
                .or_default()
                .extend(lines.iter().map(|line| format!("{name}{line}\n")));
        }
    }
    groups
        .into_values()
        .map(|lines| lines.concat())
        .collect::<Vec<_>>()
        .join("\n")
}

/// The entries of each type's wire table, in the order of its fields or variants.
type Tables = BTreeMap<String, Vec<String>>;

fn tables(items: &[Item]) -> Tables {
    let impls = items.iter().filter_map(|item| {
        if let Item::Impl(block) = item {
            Some(block)
        } else {
            None
        }
    });
    let tables = impls.flat_map(|block| {
        block.items.iter().filter_map(|item| match item {
            ImplItem::Const(table) if is_member_table(&table.ident) => {
                Some((owner(block), elements(&table.expr)))
            }
            _ => None,
        })
    });
    tables.collect()
}

fn is_member_table(name: &syn::Ident) -> bool {
    ["FIELDS", "LISTED", "ARMS"]
        .iter()
        .any(|table| name == table)
}

fn elements(expression: &Expr) -> Vec<String> {
    match expression {
        Expr::Reference(reference) => elements(&reference.expr),
        Expr::Array(array) => array.elems.iter().flat_map(elements).collect(),
        Expr::Tuple(pair) => pair.elems.last().map(text).into_iter().collect(),
        entry => vec![text(entry).replace("Field::", "")],
    }
}

/// The item's owner, and what follows the owner's name on each of its lines.
fn describe(item: &Item, tables: &Tables) -> Option<(String, Vec<String>)> {
    let with_wire_forms = |owner: &syn::Ident, kind: &str, attributes, members: Vec<String>| {
        let mut forms = tables.get(&owner.to_string()).into_iter().flatten();
        let members = members.into_iter().map(|member| match forms.next() {
            Some(form) => format!("{member} <- {form}"),
            None => member,
        });
        Some((
            owner.to_string(),
            [format!(" is {kind}{}", derives(attributes))]
                .into_iter()
                .chain(members)
                .collect(),
        ))
    };
    match item {
        Item::Struct(item) => {
            let public = item
                .fields
                .iter()
                .filter(|field| matches!(field.vis, Visibility::Public(_)));
            let fields = public.map(|field| {
                format!(
                    ".{}: {}",
                    field.ident.as_ref().map_or("0".into(), text),
                    text(&field.ty)
                )
            });
            with_wire_forms(&item.ident, "a struct", &item.attrs, fields.collect())
        }
        Item::Enum(item) => {
            let variants = item
                .variants
                .iter()
                .map(|variant| format!("::{}{}", variant.ident, text(&variant.fields)));
            with_wire_forms(&item.ident, "an enum", &item.attrs, variants.collect())
        }
        Item::Type(item) => Some((
            item.ident.to_string(),
            vec![format!(" = {}", text(&item.ty))],
        )),
        Item::Fn(item) => Some((
            item.sig.ident.to_string(),
            vec![format!(
                "{} <- {}",
                signature(&item.sig),
                text(&item.block.stmts.last())
            )],
        )),
        Item::Const(item) if item.ident == "API" => Some(("API".into(), members(&item.expr))),
        Item::Impl(block) => Some((owner(block), describe_impl(block))),
        _ => None,
    }
}

fn describe_impl(block: &ItemImpl) -> Vec<String> {
    let implemented = block.trait_.as_ref().map(|(path, _)| text(path));
    let lines = block
        .items
        .iter()
        .flat_map(|item| match (item, implemented.as_deref()) {
            (_, Some("Provider" | "Mockable")) => Vec::new(),
            (ImplItem::Fn(method), None) => {
                let mut wire = WireFacts::default();
                wire.visit_block(&method.block);
                vec![format!(
                    "::{}{}{}",
                    method.sig.ident,
                    signature(&method.sig),
                    wire.0.concat()
                )]
            }
            (ImplItem::Fn(_), Some(implemented)) => vec![format!(": {implemented}")],
            (ImplItem::Type(ty), Some("Endpoint")) => {
                vec![format!("::{} = {}", ty.ident, text(&ty.ty))]
            }
            (ImplItem::Const(constant), _) if !is_member_table(&constant.ident) => {
                match members(&constant.expr) {
                    members if members.is_empty() => {
                        vec![format!("::{} = {}", constant.ident, text(&constant.expr))]
                    }
                    members => members,
                }
            }
            _ => Vec::new(),
        });
    lines.collect()
}

/// A line for each member of a struct literal, its route first.
fn members(expression: &Expr) -> Vec<String> {
    match expression {
        Expr::Reference(reference) => members(&reference.expr),
        Expr::Struct(literal) => {
            let route = literal
                .rest
                .iter()
                .map(|rest| format!(" <- {}", text(rest).replace("Operation::new", "")));
            route
                .chain(
                    literal
                        .fields
                        .iter()
                        .map(|member| format!(" has {}", text(member))),
                )
                .collect()
        }
        _ => Vec::new(),
    }
}

/// What a method's body says about the wire: its parameters' names, forms and places, and its paging.
#[derive(Default)]
struct WireFacts(Vec<String>);

impl Visit<'_> for WireFacts {
    fn visit_expr(&mut self, expression: &Expr) {
        let written = text(expression);
        if written.starts_with("Field::") || written.starts_with("Paging {") {
            self.0.extend(
                (written != "Field::PLAIN")
                    .then(|| format!(" <- {}", written.replace("Field::", ""))),
            );
            return;
        }
        visit::visit_expr(self, expression);
        if let Expr::MethodCall(call) = expression
            && ["path", "query", "header", "cookie"]
                .iter()
                .any(|place| call.method == place)
        {
            self.0.push(format!(" in {}", call.method));
        }
    }
}

fn owner(block: &ItemImpl) -> String {
    text(&block.self_ty).replace("<'_>", "")
}

fn derives(attributes: &[Attribute]) -> String {
    let lists = attributes
        .iter()
        .filter_map(|attribute| attribute.meta.require_list().ok());
    lists
        .filter(|list| list.path.is_ident("derive"))
        .map(|list| format!(": {}", text(&list.tokens)))
        .collect()
}

fn signature(signature: &Signature) -> String {
    let inputs: Vec<_> = signature
        .inputs
        .iter()
        .map(|input| text(input).replace("mut self", "self"))
        .collect();
    format!("({}) {}", inputs.join(", "), text(&signature.output))
}

/// Tokens on one line, spaced as rustfmt would. String literals are left as they are.
fn text(tokens: &impl ToTokens) -> String {
    const TIGHTER: [(&str, &str); 14] = [
        (" :: ", "::"),
        (" : ", ": "),
        (" ,", ","),
        (" < ", "<"),
        (" >", ">"),
        ("& ", "&"),
        (" . ", "."),
        (" (", "("),
        (",(", ", ("),
        ("=(", "= ("),
        (",)", ")"),
        (",]", "]"),
        (", }", " }"),
        ("types::", ""),
    ];
    let spaced = tokens.to_token_stream().to_string();
    let pieces = spaced
        .split('"')
        .enumerate()
        .map(|(index, piece)| match index % 2 {
            0 => TIGHTER.iter().fold(piece.to_owned(), |piece, (from, to)| {
                piece.replace(from, to)
            }),
            _ => piece.to_owned(),
        });
    pieces.collect::<Vec<_>>().join("\"")
}
