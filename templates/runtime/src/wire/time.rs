//! Times in each of their wire forms.

use jiff::civil::Date;
use jiff::fmt::temporal::Pieces;
use jiff::tz::Offset;
use jiff::{SignedDuration, Timestamp};

use super::shape::TimeFormat;
use super::{LONGEST_PARSED, Node, end_of_time};

pub fn write(time: Timestamp, format: TimeFormat, in_whole_seconds: bool) -> Node {
    let own = own_offset(format);
    let time = end_of_time::since_1970(time, own);
    match format {
        TimeFormat::Text(_) => {
            let (civil, offset) = end_of_time::to_civil(time, own);
            let civil = match in_whole_seconds {
                true => format!("{civil:.0}"),
                false => civil.to_string(),
            };
            let minutes = offset.seconds().abs() / 60;
            let sign = if offset.is_negative() { '-' } else { '+' };
            Node::Text(match minutes {
                0 => civil + "Z",
                _ => format!("{civil}{sign}{:02}:{:02}", minutes / 60, minutes % 60),
            })
        }
        TimeFormat::UnixSeconds => Node::Integer(time.as_secs().into()),
        TimeFormat::UnixMillis => Node::Integer(time.as_millis()),
    }
}

/// Reads a count since 1970. Only a field declared as one says which unit it is in.
#[inline]
pub fn from_count(count: i64, format: TimeFormat) -> Option<Timestamp> {
    let time = match format {
        TimeFormat::UnixSeconds => SignedDuration::from_secs(count),
        TimeFormat::UnixMillis => SignedDuration::from_millis(count),
        TimeFormat::Text(_) => return None,
    };
    end_of_time::timestamp(time, Offset::UTC)
}

/// Reads ISO 8601. A missing offset is the field's own, and a missing time is midnight.
pub fn from_text(text: &str, format: TimeFormat) -> Option<Timestamp> {
    let pieces = pieces(text)?;
    // A zone's name, as in `10:00[Asia/Tokyo]`, says that the field's own offset is not meant.
    if pieces.offset().is_none() && pieces.time_zone_annotation().is_some() {
        return None;
    }
    let own = own_offset(format);
    let civil = pieces.date().to_datetime(pieces.time().unwrap_or_default());
    let time = end_of_time::civil_since_1970(civil, pieces.to_numeric_offset().unwrap_or(own));
    end_of_time::timestamp(time, own)
}

/// Reads a date, or the date that a time is written with.
pub fn date_from_text(text: &str) -> Option<Date> {
    pieces(text).map(|pieces| pieces.date())
}

fn pieces(text: &str) -> Option<Pieces<'_>> {
    (text.len() <= LONGEST_PARSED).then(|| Pieces::parse(text).ok())?
}

fn own_offset(format: TimeFormat) -> Offset {
    match format {
        TimeFormat::Text(minutes) => {
            Offset::from_seconds(i32::from(minutes) * 60).unwrap_or(Offset::UTC)
        }
        TimeFormat::UnixSeconds | TimeFormat::UnixMillis => Offset::UTC,
    }
}
