//! Times in each of their wire forms.

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::fmt::temporal::Pieces;
use jiff::tz::Offset;

use super::Node;
use super::shape::TimeFormat;

pub fn write(time: Timestamp, format: TimeFormat) -> Node {
    match format {
        TimeFormat::Text(0) => Node::Text(time.to_string()),
        TimeFormat::Text(minutes) => {
            Node::Text(time.display_with_offset(offset(minutes)).to_string())
        }
        TimeFormat::UnixSeconds => Node::Integer(time.as_second().into()),
        TimeFormat::UnixMillis => Node::Integer(time.as_millisecond().into()),
    }
}

/// Reads a count since 1970. Only a field declared as one says which unit it is in.
#[inline]
pub fn from_count(count: i64, format: TimeFormat) -> Option<Timestamp> {
    match format {
        TimeFormat::UnixSeconds => Timestamp::from_second(count).ok(),
        TimeFormat::UnixMillis => Timestamp::from_millisecond(count).ok(),
        TimeFormat::Text(_) => None,
    }
}

/// Reads ISO 8601. A missing offset is the field's own, and a missing time is midnight.
pub fn from_text(text: &str, format: TimeFormat) -> Option<Timestamp> {
    let pieces = pieces(text)?;
    let offset = pieces.to_numeric_offset().unwrap_or(match format {
        TimeFormat::Text(minutes) => offset(minutes),
        TimeFormat::UnixSeconds | TimeFormat::UnixMillis => Offset::UTC,
    });
    let civil = pieces.date().to_datetime(pieces.time().unwrap_or_default());
    // The last day of 9999, a common way to say "never", is just past what a `Timestamp` holds.
    let never = (civil.year() == 9999).then_some(Timestamp::MAX);
    offset.to_timestamp(civil).ok().or(never)
}

/// Reads a date, or the date that a time is written with.
pub fn date_from_text(text: &str) -> Option<Date> {
    pieces(text).map(|pieces| pieces.date())
}

fn pieces(text: &str) -> Option<Pieces<'_>> {
    Pieces::parse(text).ok()
}

fn offset(minutes: i16) -> Offset {
    Offset::from_seconds(i32::from(minutes) * 60).unwrap_or(Offset::UTC)
}
