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

/// The ends of a range, as monthly amounts.
pub struct Ends {
    pub from: f64,
    pub to: f64,
    pub warning: Option<String>,
}

/// `FROM..TO`.
pub fn ends(text: &str) -> Option<Result<Ends, String>> {
    let (from, to) = text.split_once("..")?;
    if to.starts_with('.') {
        return Some(Err("a range has two points between its ends".into()));
    }
    let unit = |end: &str| end.find(['#', '%']).map(|at| end[at..].trim().to_owned());
    let amounts = monthly_amount(from).and_then(|from| Ok((from, monthly_amount(to)?)));
    Some(amounts.and_then(|(low, high)| {
        // 10..20% would start at a thousand per cent, and 10%..20 would end at two thousand.
        let (lone, bare, is_absurd) = match (unit(from), unit(to)) {
            (None, Some(unit)) => (unit, low, low > high),
            (Some(unit), None) => (unit.clone(), high, unit == "%" && high >= 10.0),
            _ => return Ok(Ends { from: low, to: high, warning: None }),
        };
        if is_absurd {
            return Err(format!("only one end has {lone}; write it at both"));
        }
        // Zero is the same in any period, and up to 1 a number is a likely rate.
        let meaning = match &*lone {
            "%" => (bare.abs() > 1.0).then(|| format!("{}%", tidy(100.0 * bare))),
            _ => (monthly_amount(&format!("{bare}{lone}")) != Ok(bare)).then(|| "a monthly amount".to_owned()),
        };
        let warning = meaning.map(|meaning| {
            format!(
                "in the range {}, only one end has {lone}, so {bare} is read as {meaning}; if that is not meant, \
                 write {lone} at both ends",
                text.trim()
            )
        });
        Ok(Ends { from: low, to: high, warning })
    }))
}

/// For text that its commas split into several values.
pub fn warning_of_split(text: &str) -> String {
    let (text, values) = (text.trim(), text.split(',').map(str::trim).collect::<Vec<_>>().join(" and "));
    format!(
        "`{text}` is read as the separate values {values}, since commas separate values; if it is one number, write \
         it without a comma"
    )
}

/// Two neighbours in `A,B,C` that look more like one amount, as `37,500` does. A list that only
/// rises or falls, such as `50,100,150`, is taken at its word, and so is `100,200`.
pub fn likely_amount_in(list: &str, values: &[f64]) -> Option<String> {
    let items: Vec<&str> = list.split(',').collect();
    let is_orderly = values.is_sorted() || values.is_sorted_by(|a, b| a >= b);
    let is_doubtful = !is_orderly || list.contains(", ");
    let most_digits = if is_doubtful {
        3
    } else if items.len() == 2 {
        2
    } else {
        0
    };
    let is_amount = |pair: &&[&str]| {
        let thousands = pair[0].trim_start().trim_start_matches('-');
        let rest = pair[1].split('#').next().unwrap_or_default().trim_end();
        let are_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        (1..=most_digits).contains(&thousands.len())
            && !thousands.starts_with('0')
            && rest.len() == 3
            && are_digits(thousands)
            && are_digits(rest)
    };
    items.windows(2).find(is_amount).map(|pair| pair.join(","))
}

#[test]
fn steps_include_both_ends_and_are_round() {
    assert_eq!(steps(0.1, 0.2, 5).collect::<Vec<_>>(), [0.1, 0.125, 0.15, 0.175, 0.2]);
    assert_eq!(steps(0.3, -0.3, 3).collect::<Vec<_>>(), [0.3, 0.0, -0.3]);
    assert_eq!(steps(1000.0 / 12.0, 1.0, 2).next(), Some(1000.0 / 12.0));
}

#[test]
fn a_unit_at_one_end_gets_a_warning_if_it_matters() {
    let warns = |text| ends(text).unwrap().unwrap().warning.is_some();
    for text in ["2820000#y..3600000", "100..3600000#y", "10#w..60", "1%..5", "-2..2%"] {
        assert!(warns(text), "{text}");
    }
    for text in
        ["0..360000#y", "12#y..0", "10#m..20", "12#y..24#y", "12#y..5#m", "0.1..20%", "50%..1", "1..2"]
    {
        assert!(!warns(text), "{text}");
    }
}

#[test]
fn a_list_is_doubted_where_it_looks_like_amounts_with_commas() {
    let doubt = |list: &str| {
        likely_amount_in(list, &list.split(',').map(|it| monthly_amount(it).unwrap()).collect::<Vec<_>>())
    };
    for list in ["37,500", "37,500,42,500", "0,37,500,42,500", "37,500, 40000"] {
        assert_eq!(doubt(list).as_deref(), Some("37,500"), "{list}");
    }
    for list in ["50,100,150", "100,200", "0,500", "37, 500", "300,200,100", "18%,200%", "5,1000"] {
        assert_eq!(doubt(list), None, "{list}");
    }
}
