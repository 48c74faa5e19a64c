//! Multipart properties that have no type, and so are files.

use crate::lower::schema::typer::Typer;
use crate::model::{BodyFormat, Kind, Operation, Resource, Type, TypeId, Types};

/// Makes a `FileUpload` of each, unless its struct also travels as JSON, which holds no file.
pub fn type_files(typer: &mut Typer<'_>, resources: &[Resource]) {
    let operations = || resources.iter().flat_map(|resource| &resource.operations);
    let files = operations().filter_map(|operation| {
        let body = operation.body.as_ref()?;
        let BodyFormat::Multipart(encodings) = &body.format else {
            return None;
        };
        let id = body.value.ty.as_named()?;
        let files = encodings.iter().filter(|it| it.is_untyped_file);
        Some(files.map(move |it| (id, it.name.as_str())))
    });
    for (id, name) in files.flatten() {
        typer.finish();
        let at = typer.drafts[id.0].at.clone();
        if is_used_otherwise(id, &typer.types, operations()) {
            let message = format!(
                "`{name}` has no type and its schema is not only for uploads, so it cannot hold a \
                 file: give it a type, which for a file is `type: string, format: binary`"
            );
            typer.report.warn(&at, message);
        } else if let Kind::Struct(record) = &mut typer.types[id].kind
            && let Some(field) = record.fields.iter_mut().find(|it| it.wire_name == name)
            && *field.value.ty.innermost() == Type::Json
        {
            *field.value.ty.innermost_mut() = Type::File;
            let property = at.join("properties").join(name);
            let items = property.join("items");
            (typer.report.free_json).retain(|place| *place != property && *place != items);
        }
    }
}

fn is_used_otherwise<'m>(
    id: TypeId,
    types: &Types,
    mut operations: impl Iterator<Item = &'m Operation>,
) -> bool {
    let is_it = |ty: &Type| ty.innermost().as_named() == Some(id);
    let mut held = types.0.iter().flat_map(|it| it.kind.values());
    held.any(|value| is_it(&value.ty))
        || operations.any(|operation| {
            let body = (operation.body.iter())
                .filter(|body| !matches!(body.format, BodyFormat::Multipart(_)));
            let parameters = operation.parameters.iter().map(|it| &it.value);
            let sent = parameters.chain(body.map(|body| &body.value));
            (sent.map(|value| &value.ty).chain(operation.outputs())).any(is_it)
        })
}
