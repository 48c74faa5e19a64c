//! What follows from whether a type is sent, received or both.

use super::typer::Draft;
use crate::model::{
    BodyFormat, Kind, Operation, Presence, Struct, TimeFormat, Type, TypeId, Types, Value,
};

/// Settles each type, given the operations and the types that webhooks deliver.
pub fn settle<'m>(
    types: &mut Types,
    drafts: &[Draft],
    operations: &[&'m Operation],
    events: impl Iterator<Item = &'m Type>,
) {
    let bodies = operations
        .iter()
        .filter_map(|operation| operation.body.as_ref());
    let uploads = bodies.filter(|body| matches!(body.format, BodyFormat::Multipart(_)));
    let is_uploaded = reach(types, uploads.map(|body| &body.value.ty), true);
    let is_sent = reach(
        types,
        operations.iter().flat_map(|operation| operation.inputs()),
        true,
    );
    let is_received = reach(
        types,
        operations
            .iter()
            .flat_map(|operation| operation.outputs())
            .chain(events),
        false,
    );
    let is_alias: Vec<_> = types
        .0
        .iter()
        .map(|definition| matches!(definition.kind, Kind::Alias(_)))
        .collect();

    for (index, definition) in types.0.iter_mut().enumerate() {
        // A type that no operation uses can be made and read, but no call needs its setters or limits.
        let is_requested = is_sent[index];
        let is_unused = !is_requested && !is_received[index];
        let (is_sent, is_received) = (is_requested || is_unused, is_received[index] || is_unused);
        definition.is_sent = is_sent;
        for value in values_mut(&mut definition.kind) {
            if !is_uploaded[index] {
                file_as_text(value);
            }
            if !is_requested {
                value.limits.clear();
                value.whole_seconds = false;
            }
            value.list_as_map &= is_received;
        }
        match &mut definition.kind {
            Kind::Struct(record) => {
                let write_only = if is_received {
                    drafts[index].write_only.as_slice()
                } else {
                    &[]
                };
                settle_struct(record, is_sent, write_only);
                if !is_received {
                    record.unset_words.clear();
                }
                if !is_requested {
                    record
                        .fields
                        .iter_mut()
                        .for_each(|field| field.setter = None);
                }
            }
            Kind::Alias(value) if needs_wrapper(value, &is_alias) => {
                definition.kind = Kind::Wrapper(value.clone())
            }
            _ => {}
        }
    }
}

/// Outside a multipart body, `format: binary` can only mean a string.
pub fn file_as_text(value: &mut Value) {
    let innermost = value.ty.innermost_mut();
    if *innermost == Type::File {
        *innermost = Type::Text;
    }
}

fn settle_struct(record: &mut Struct, is_sent: bool, write_only: &[usize]) {
    for (index, field) in record.fields.iter_mut().enumerate() {
        field.read_only &= is_sent;
        field.presence = match field.presence {
            _ if field.read_only => Presence::Optional,
            Presence::Required if write_only.contains(&index) => Presence::Optional,
            Presence::OptionalNullable if !is_sent => Presence::Optional,
            presence => presence,
        };
    }
    if !is_sent {
        record.arguments.clear();
    }
}

fn needs_wrapper(value: &Value, is_alias: &[bool]) -> bool {
    match value.ty.innermost() {
        // Uses of an alias are replaced by its type, except where it holds itself.
        Type::Named(id) => is_alias[id.0],
        Type::Decimal => true,
        _ => value.quoted || value.one_or_many || value.time != TimeFormat::default(),
    }
}

/// Which types the roots hold, at any depth.
fn reach<'m>(types: &Types, roots: impl Iterator<Item = &'m Type>, is_request: bool) -> Vec<bool> {
    let mut is_reached = vec![false; types.0.len()];
    let mut pending: Vec<TypeId> = roots.filter_map(|ty| ty.innermost().as_named()).collect();
    while let Some(id) = pending.pop() {
        if std::mem::replace(&mut is_reached[id.0], true) {
            continue;
        }
        let values = match &types[id].kind {
            Kind::Struct(record) if is_request => {
                let sent = record
                    .fields
                    .iter()
                    .filter(|field| !field.read_only)
                    .map(|field| &field.value);
                sent.chain(record.rest.iter().map(|rest| &rest.value))
                    .collect()
            }
            kind => kind.values(),
        };
        pending.extend(
            values
                .iter()
                .filter_map(|value| value.ty.innermost().as_named()),
        );
    }
    is_reached
}

fn values_mut(kind: &mut Kind) -> Vec<&mut Value> {
    match kind {
        Kind::Struct(record) => {
            let fields = record.fields.iter_mut().map(|field| &mut field.value);
            fields
                .chain(record.rest.iter_mut().map(|rest| &mut rest.value))
                .collect()
        }
        Kind::Union(union) => union.arms.iter_mut().map(|arm| &mut arm.value).collect(),
        Kind::Alias(value) | Kind::Wrapper(value) => vec![value],
        Kind::Enum(_) => Vec::new(),
    }
}
