//! The members that name an event.

use std::fmt;

use serde::Deserialize;

use crate::diagnostic::Pointer;
use crate::lower::schema::merge::Merged;
use crate::lower::schema::typer::Typer;
use crate::model::Arm;

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a path, or a list of two")]
pub enum EventField {
    One(String),
    Two([String; 2]),
}

impl EventField {
    fn paths(&self) -> &[String] {
        match self {
            Self::One(path) => std::slice::from_ref(path),
            Self::Two(paths) => paths,
        }
    }

    /// The keys that lead to each member. `bodies` are the events that have a schema.
    pub fn lower<'a>(
        &self,
        events: &[Arm],
        bodies: &[(&str, Merged<'a>)],
        at: &Pointer,
        typer: &mut Typer<'a>,
    ) -> Vec<Vec<String>> {
        let mut names = events.iter().flat_map(|event| &event.tags);
        if let Some(name) = names.find(|name| name.split('.').count() < self.paths().len()) {
            let message = format!("no delivery can be `{name}`: an event's name is `{self}`");
            typer.report.error(at, message);
        }
        let paths = self.paths().iter().map(|path| {
            let is_key =
                |(_, body): &(_, Merged<'_>)| body.keywords.properties.contains_key(path.as_str());
            if path.contains('.') && bodies.iter().any(is_key) {
                return vec![path.clone()];
            }
            check(path, bodies, at, typer);
            path.split('.').map(str::to_owned).collect()
        });
        paths.collect()
    }
}

/// A warning and no error, as a schema may leave out a member that every delivery has.
fn check<'a>(path: &str, bodies: &[(&str, Merged<'a>)], at: &Pointer, typer: &mut Typer<'a>) {
    let mut lacking = bodies.iter().filter_map(|(event, body)| {
        let cause = typer.check_scalar(std::slice::from_ref(body), path).err()?;
        Some((event, cause))
    });
    let Some((event, cause)) = lacking.next() else {
        return;
    };
    let events = match lacking.count() {
        0 => format!("`{event}`"),
        more => format!("`{event}` and {more} more"),
    };
    let message = format!("{events} may always be read as `Unlisted`, as the body {cause}");
    typer.report.warn(at, message);
}

impl fmt::Display for EventField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Two([first, second]) => write!(f, "{{{first}}}.{{{second}}}"),
            Self::One(path) => f.write_str(path),
        }
    }
}
