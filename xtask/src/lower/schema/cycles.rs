//! Types that hold themselves. Every edge of a cycle is treated alike, so order decides nothing.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use super::typer::Draft;
use crate::lower::report::Report;
use crate::model::{Kind, Presence, Type, TypeId, Types};

pub fn break_all(types: &mut Types, drafts: &[Draft], report: &mut Report) {
    // Lists, maps and the arms of unions are on the heap already.
    let by_field = Cycles::of(types, |kind| fields(kind, |_| true));
    let by_required_field = Cycles::of(types, |kind| {
        fields(kind, |presence| presence == Presence::Required)
    });
    let by_arm = Cycles::of(types, |kind| match kind {
        Kind::Union(union) => union
            .arms
            .iter()
            .filter(|arm| arm.key.is_none())
            .map(|arm| &arm.value.ty)
            .collect(),
        _ => Vec::new(),
    });

    for id in types.ids() {
        let at = &drafts[id.0].at;
        match &mut types[id].kind {
            Kind::Struct(record) => {
                for (index, field) in record.fields.iter_mut().enumerate() {
                    field.boxed = by_field.leads_back(id, &field.value.ty);
                    if field.presence == Presence::Required && by_required_field.leads_back(id, &field.value.ty) {
                        field.presence = Presence::Optional;
                        record.arguments.retain(|&argument| argument != index);
                        report.warn(at, format!("no value could end while `{}` is required; assumed optional", field.wire_name));
                    }
                }
            }
            Kind::Union(union) => union.arms.retain(|arm| {
                let is_circular = arm.key.is_none() && by_arm.leads_back(id, &arm.value.ty);
                if is_circular {
                    report.warn(at, format!("the arm `{}` only leads back to this choice; its values are kept as JSON", arm.name));
                }
                !is_circular
            }),
            _ => {}
        }
    }
}

fn fields(kind: &Kind, counts: fn(Presence) -> bool) -> Vec<&Type> {
    match kind {
        Kind::Struct(record) => record
            .fields
            .iter()
            .filter(|field| counts(field.presence))
            .map(|field| &field.value.ty)
            .collect(),
        _ => Vec::new(),
    }
}

/// The strongly connected component of each type.
struct Cycles(Vec<usize>);

impl Cycles {
    fn of(types: &Types, edges: impl Fn(&Kind) -> Vec<&Type>) -> Self {
        let mut graph = DiGraph::<(), ()>::new();
        let nodes: Vec<NodeIndex> = types.ids().map(|_| graph.add_node(())).collect();
        for id in types.ids() {
            for target in edges(&types[id].kind)
                .into_iter()
                .filter_map(Type::as_named)
            {
                graph.add_edge(nodes[id.0], nodes[target.0], ());
            }
        }
        let mut components = vec![0; nodes.len()];
        for (component, members) in kosaraju_scc(&graph).into_iter().enumerate() {
            members
                .into_iter()
                .for_each(|node| components[node.index()] = component);
        }
        Self(components)
    }

    /// Whether an edge from `from` to `to` is part of a cycle.
    fn leads_back(&self, from: TypeId, to: &Type) -> bool {
        to.as_named()
            .is_some_and(|to| self.0[from.0] == self.0[to.0])
    }
}
