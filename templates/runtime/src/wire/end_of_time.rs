//! The last day of 9999, a common way to say "never", which is just past what a `Timestamp` holds.
//!
//! `9999-12-31T23:59:59` is `Timestamp::MAX`. Each other such time has a stand-in among the
//! nanoseconds of that same last second, so it is later than any real time and is written as it came.

use jiff::civil::{self, DateTime};
use jiff::tz::Offset;
use jiff::{SignedDuration, Timestamp};

/// 9999-12-30T22:00:00Z.
const LAST_SECOND: i64 = 253_402_207_200;

/// 9999-12-31T23:59:59, were it in UTC.
const END: i64 = 253_402_300_799;

/// The offset of the last place on Earth to leave 9999.
const FARTHEST_WEST: Offset = Offset::constant(-12);

/// A stand-in keeps whole milliseconds, and these: the fractions of other languages' latest times.
const NINES: [i32; 6] = [
    999_900_000,
    999_990_000,
    999_999_000,
    999_999_900,
    999_999_990,
    999_999_999,
];

const FRACTIONS: i32 = 1000 + NINES.len() as i32;

const EPOCH: DateTime = civil::date(1970, 1, 1).at(0, 0, 0, 0);

/// The `Timestamp` for a time since 1970, in a field whose times are written at the offset `own`.
pub fn timestamp(time: SignedDuration, own: Offset) -> Option<Timestamp> {
    if time.as_secs() < LAST_SECOND {
        return Timestamp::from_duration(time).ok();
    }
    if time == end(own) || time == Timestamp::MAX.as_duration() {
        return Some(Timestamp::MAX);
    }
    if time.as_secs() > end(FARTHEST_WEST).as_secs() {
        return None;
    }
    let fraction = match time.subsec_nanos() {
        nanos if nanos % 1_000_000 == 0 => nanos / 1_000_000,
        nanos => (1000..).zip(NINES).find(|&(_, nines)| nines == nanos)?.0,
    };
    let seconds = i32::try_from(time.as_secs() - LAST_SECOND).ok()?;
    Timestamp::new(LAST_SECOND, seconds * FRACTIONS + fraction).ok()
}

/// The time since 1970 that a `Timestamp` is, or stands in for.
pub fn since_1970(time: Timestamp, own: Offset) -> SignedDuration {
    if time.as_second() < LAST_SECOND {
        return time.as_duration();
    }
    let code = time.subsec_nanosecond();
    let seconds = LAST_SECOND + i64::from(code / FRACTIONS);
    if seconds > end(FARTHEST_WEST).as_secs() {
        return end(own);
    }
    let nanos = match code % FRACTIONS {
        millis @ ..1000 => millis * 1_000_000,
        index => NINES[index as usize - 1000],
    };
    SignedDuration::new(seconds, nanos)
}

pub fn civil_since_1970(civil: DateTime, offset: Offset) -> SignedDuration {
    civil.duration_since(EPOCH) - SignedDuration::from_secs(offset.seconds().into())
}

/// The time at the offset `own`, or at one where it is still 9999.
pub fn to_civil(time: SignedDuration, own: Offset) -> (DateTime, Offset) {
    let at = |offset: Offset| {
        let local = time + SignedDuration::from_secs(offset.seconds().into());
        Some((EPOCH.checked_add(local).ok()?, offset))
    };
    let civil = [own, Offset::UTC, FARTHEST_WEST].into_iter().find_map(at);
    civil.unwrap_or((DateTime::MAX, own))
}

fn end(offset: Offset) -> SignedDuration {
    SignedDuration::from_secs(END - i64::from(offset.seconds()))
}
