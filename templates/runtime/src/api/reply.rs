//! How a successful reply becomes a call's output.

use crate::wire::Field;

#[derive(Debug)]
pub enum Returns {
    Nothing,
    Json(Field),
    /// A list inside an envelope, which may also come as null, a lone item or an error.
    List(Field),
    Text,
    Bytes,
    /// The `Location` header of a redirect.
    Location,
    /// The named arm of a union.
    Arm(&'static str, &'static Returns),
    ByStatus(&'static [(Status, Returns)]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Code(u16),
    /// Every code with this first digit that has no entry of its own.
    Class(u16),
}

static UNLISTED: Returns = Returns::Arm("Unlisted", &Returns::Json(Field::PLAIN));

impl Returns {
    /// How the spec says that this status is read, if it tells statuses apart and lists this one.
    pub fn listed(&self, status: u16) -> Option<&Self> {
        let Self::ByStatus(entries) = self else {
            return None;
        };
        let entry = |wanted| entries.iter().find(|(listed, _)| *listed == wanted);
        let (_, returns) = entry(Status::Code(status)).or(entry(Status::Class(status / 100)))?;
        Some(returns)
    }

    /// How a reply is read. One whose status is not listed keeps its body, and never takes the arm
    /// of another status.
    pub fn for_reply(&self, status: u16, is_empty: bool) -> &Self {
        let Self::ByStatus(entries) = self else {
            return self;
        };
        self.listed(status).unwrap_or_else(|| {
            let mut all = entries.iter().map(|(_, returns)| returns);
            let fits = |returns: &&Self| matches!(returns, Self::Nothing) == is_empty;
            match all.clone().find(fits).or(all.next()) {
                Some(Self::Arm(..)) | None => &UNLISTED,
                Some(returns) => returns,
            }
        })
    }
}
