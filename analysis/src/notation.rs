//! Numbers as users type them, and as they are shown to be typed again.

use spinec_runtime::monthly_amount;

/// Rounded to so many significant digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.0$e}", digits - 1).parse().unwrap_or(value)
}

/// Without the traces of arithmetic, so that 0.1 + 0.02 is 0.12.
pub fn tidy(value: f64) -> f64 {
    // Adding zero turns -0 into 0.
    rounded(value, 14) + 0.0
}

/// So many values at equal steps, with both ends as they are.
pub fn steps(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> {
    let last = count.saturating_sub(1);
    (0..count).map(move |step| match step {
        0 => from,
        _ if step == last => to,
        _ => tidy((from * (last - step) as f64 + to * step as f64) / last as f64),
    })
}

/// `FROM..TO`.
pub fn ends(text: &str) -> Option<Result<(f64, f64), String>> {
    let (from, to) = text.split_once("..")?;
    if to.starts_with('.') {
        return Some(Err("a range has two points between its ends".into()));
    }
    let unit = |end: &str| end.find(['#', '%']).map(|at| end[at..].trim().to_owned());
    let amounts = monthly_amount(from).and_then(|from| Ok((from, monthly_amount(to)?)));
    Some(amounts.and_then(|(low, high)| {
        // 10..20% would start at a thousand per cent, and 10%..20 would end at two thousand.
        let lone = match (unit(from), unit(to)) {
            (None, Some(unit)) if low > high => unit,
            (Some(unit), None) if unit == "%" && high >= 10.0 => unit,
            _ => return Ok((low, high)),
        };
        Err(format!("only one end has {lone}; write it at both"))
    }))
}

/// A cell of a table, which may have a decimal comma.
pub fn cell(text: &str) -> Result<f64, String> {
    let digits = |text: &str| text.chars().take_while(char::is_ascii_digit).count();
    match text.split_once(',') {
        _ if text.is_empty() => Err("the cell is empty".into()),
        Some((whole, rest)) if digits(rest) == 3 && !matches!(whole.trim_start_matches('-'), "" | "0") => {
            Err(format!("the comma in `{text}` may group thousands or mark decimals; write it without one"))
        }
        _ => monthly_amount(&text.replacen(',', ".", 1)),
    }
}

#[test]
fn steps_include_both_ends_and_are_round() {
    assert_eq!(steps(0.1, 0.2, 5).collect::<Vec<_>>(), [0.1, 0.125, 0.15, 0.175, 0.2]);
    assert_eq!(steps(0.3, -0.3, 3).collect::<Vec<_>>(), [0.3, 0.0, -0.3]);
    assert_eq!(steps(1000.0 / 12.0, 1.0, 2).next(), Some(1000.0 / 12.0));
}

#[test]
fn a_comma_in_a_cell_must_be_a_decimal_sign() {
    assert_eq!([cell("0,125"), cell("12,5%"), cell("1200,00#y")], [Ok(0.125), Ok(0.125), Ok(100.0)]);
    assert!(cell("10,000").is_err() && cell("1,000,000").is_err() && cell("1.000,5").is_err());
}
