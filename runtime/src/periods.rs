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

/// One of the suffixes such as `#y`.
#[derive(Clone, Copy, Debug)]
pub struct Period {
    /// The function above that converts it.
    pub function: &'static str,
    pub to_monthly: fn(f64) -> f64,
    /// Marked as a rate, as in `#yr`, which `Scale` leaves alone.
    pub is_rate: bool,
}

impl Period {
    /// Its factor under `Scale`, with the operations in EUROMOD's order.
    pub fn scaled(self, scale: f64) -> f64 {
        let weekly = scale * 365.0 / 12.0 / 7.0;
        match self.function {
            "yearly" => scale / 12.0,
            "quarterly" => scale / 3.0,
            "weekly" => weekly,
            "daily" => scale * 365.0 / 12.0,
            "per_working_day" => weekly * 5.0,
            "per_day_of_six" => weekly * 6.0,
            _ => scale,
        }
    }

    /// From the letters after the `#`.
    pub fn parse(suffix: &str) -> Option<Self> {
        let letter = suffix.strip_suffix('r').unwrap_or(suffix);
        let is_rate = letter != suffix;
        let (function, to_monthly): (_, fn(f64) -> f64) = match letter {
            "m" => ("monthly", monthly),
            "y" => ("yearly", yearly),
            "q" => ("quarterly", quarterly),
            "w" => ("weekly", weekly),
            "d" => ("daily", daily),
            "l" => ("per_working_day", per_working_day),
            "s" => ("per_day_of_six", per_day_of_six),
            "c" if !is_rate => ("capital", capital),
            _ => return None,
        };
        Some(Self { function, to_monthly, is_rate })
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
    Ok((period.to_monthly)(if digits == amount { number } else { percent(number) }))
}
