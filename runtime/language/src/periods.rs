//! Amounts as the law states them, converted to the month.

#[inline]
pub const fn percent(rate: f64) -> f64 {
    rate / 100.0
}

#[inline]
pub const fn monthly(amount: f64) -> f64 {
    amount
}

#[inline]
pub const fn yearly(amount: f64) -> f64 {
    amount * (1.0 / 12.0)
}

#[inline]
pub const fn quarterly(amount: f64) -> f64 {
    amount * (1.0 / 3.0)
}

#[inline]
pub const fn weekly(amount: f64) -> f64 {
    amount * (365.0 / 12.0 / 7.0)
}

#[inline]
pub const fn daily(amount: f64) -> f64 {
    amount * (365.0 / 12.0)
}

/// Per day of a five-day week.
#[inline]
pub const fn per_working_day(amount: f64) -> f64 {
    amount * (365.0 / 12.0 / 7.0 * 5.0)
}

/// Per day of a six-day week.
#[inline]
pub const fn per_day_of_six(amount: f64) -> f64 {
    amount * (365.0 / 12.0 / 7.0 * 6.0)
}

/// A stock, which has no period.
#[inline]
pub const fn capital(amount: f64) -> f64 {
    amount
}

/// What an amount is stated for. Each has a function above.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Length {
    Month,
    Year,
    Quarter,
    Week,
    Day,
    WorkingDay,
    DayOfSix,
    Capital,
}

/// One of the suffixes such as `#y`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Period {
    pub length: Length,
    /// Marked as a rate, as in `#yr`, which `Scale` leaves alone.
    pub is_rate: bool,
}

impl Period {
    pub fn to_monthly(self, amount: f64) -> f64 {
        match self.length {
            Length::Month => monthly(amount),
            Length::Year => yearly(amount),
            Length::Quarter => quarterly(amount),
            Length::Week => weekly(amount),
            Length::Day => daily(amount),
            Length::WorkingDay => per_working_day(amount),
            Length::DayOfSix => per_day_of_six(amount),
            Length::Capital => capital(amount),
        }
    }

    /// Its factor under `Scale`, with the operations in EUROMOD's order.
    pub fn scaled(self, scale: f64) -> f64 {
        let weekly = scale * 365.0 / 12.0 / 7.0;
        match self.length {
            Length::Year => scale / 12.0,
            Length::Quarter => scale / 3.0,
            Length::Week => weekly,
            Length::Day => scale * 365.0 / 12.0,
            Length::WorkingDay => weekly * 5.0,
            Length::DayOfSix => weekly * 6.0,
            Length::Month | Length::Capital => scale,
        }
    }

    /// From the letters after the `#`.
    pub fn parse(suffix: &str) -> Option<Self> {
        let letter = suffix.strip_suffix('r').unwrap_or(suffix);
        let is_rate = letter != suffix;
        let length = match letter {
            "m" => Length::Month,
            "y" => Length::Year,
            "q" => Length::Quarter,
            "w" => Length::Week,
            "d" => Length::Day,
            "l" => Length::WorkingDay,
            "s" => Length::DayOfSix,
            "c" if !is_rate => Length::Capital,
            _ => return None,
        };
        Some(Self { length, is_rate })
    }
}

/// A number as a model states it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Literal {
    pub value: f64,
    pub is_percent: bool,
    pub period: Option<Period>,
}

impl Literal {
    pub const fn plain(value: f64) -> Self {
        Self { value, is_percent: false, period: None }
    }

    pub fn monthly(self) -> f64 {
        let amount = if self.is_percent { percent(self.value) } else { self.value };
        self.period.map_or(amount, |period| period.to_monthly(amount))
    }
}

/// Reads a number as a model writes it: `0.3`, `7.5%`, `2400#y`.
pub fn monthly_amount(text: &str) -> Result<f64, String> {
    let text = text.trim().to_lowercase();
    let (amount, suffix) = text.split_once('#').unwrap_or((&text, "m"));
    let period = Period::parse(suffix).ok_or(format!("#{suffix} is not a period"))?;
    let digits = amount.strip_suffix('%').unwrap_or(amount);
    let number = digits.trim().parse::<f64>().ok().filter(|number| number.is_finite());
    let number = number.ok_or(format!("`{amount}` is not a number"))?;
    Ok(Literal { value: number, is_percent: digits != amount, period: Some(period) }.monthly())
}
