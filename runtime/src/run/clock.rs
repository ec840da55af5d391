//! The local time, as EUROMOD writes it.

use time::OffsetDateTime;

#[derive(Clone, Copy)]
pub struct Moment(OffsetDateTime);

impl Moment {
    pub fn now() -> Self {
        Self(OffsetDateTime::now_local().unwrap_or_else(|_| OffsetDateTime::now_utc()))
    }

    pub fn seconds_since(self, earlier: Self) -> f64 {
        (self.0 - earlier.0).as_seconds_f64()
    }

    pub fn in_header(self) -> String {
        let ((year, month, day), (hour, minute, second)) = (self.0.to_calendar_date(), self.0.to_hms());
        format!("{day:02} {:.3} {year}; {hour:02}:{minute:02}:{second:02}", month.to_string())
    }

    /// As .NET writes a long date and time in no particular culture.
    pub fn in_log(self) -> String {
        let ((year, month, day), (hour, minute, second)) = (self.0.to_calendar_date(), self.0.to_hms());
        format!("{}, {day:02} {month} {year} {hour:02}:{minute:02}:{second:02}", self.0.weekday())
    }

    pub fn in_name_of_log(self) -> String {
        format!("{}{:02}", self.in_file_name(), self.0.second())
    }

    pub fn in_file_name(self) -> String {
        let ((year, month, day), (hour, minute, _)) = (self.0.to_calendar_date(), self.0.to_hms());
        format!("{year}{:02}{day:02}{hour:02}{minute:02}", u8::from(month))
    }
}

#[test]
fn times_are_padded_and_months_shortened() {
    let moment = Moment(OffsetDateTime::from_unix_timestamp(1_000_000_000).unwrap());
    assert_eq!(moment.in_header(), "09 Sep 2001; 01:46:40");
    assert_eq!(moment.in_file_name(), "200109090146");
    assert_eq!(moment.in_log(), "Sunday, 09 September 2001 01:46:40");
    assert_eq!(moment.in_name_of_log(), "20010909014640");
}
