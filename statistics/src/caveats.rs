//! Oddities in a file that do not stop the report, but that its reader should know of.

use crate::accounts::Accounts;
use crate::living::{Living, row_with_unknown_sex};
use crate::method::Method;
use crate::settings::Scale;
use crate::survey::{Household, Survey};

pub fn find(survey: &Survey, living: &Living, method: &Method, accounts: &Accounts) -> Vec<String> {
    let table = &survey.table;
    let mut found = table.warnings.clone();
    let mut count = |what: String, test: &dyn Fn(usize, &Household) -> bool| match survey
        .households
        .iter()
        .enumerate()
        .filter(|(index, h)| test(*index, h))
        .count()
    {
        0 => {}
        1 => found.push(format!("1 household has {what}")),
        many => found.push(format!("{many} households have {what}")),
    };

    count(
        format!("a negative {}, which counts as zero for poverty and inequality", method.income),
        &|index, _| living.total[index] < 0.0,
    );
    if let Some(dhh) = table.column("dhh") {
        count("no head or several in dhh, so the lowest idperson decides".to_owned(), &|_, h| {
            dhh[h.members.clone()].iter().filter(|&&mark| mark == 1.0).count() != 1
        });
    }
    if let Scale::Variable(name) = &method.scale {
        let scales = table.required(name);
        count(format!("a head whose {name} is 0, which counts as 1"), &|_, h| scales[h.head] == 0.0);
    }
    if let Some(row) = row_with_unknown_sex(survey) {
        found.push(format!(
            "dgn is neither 0 nor 1 at {}, so the Poverty panel cannot tell male from female heads",
            table.place(row)
        ));
    }
    if accounts.has_benefit_groups && has_ungrouped_benefits(survey, accounts) {
        found.push(
            "ils_bensim exceeds the sum of the benefit groups, so spending and net cost miss a \
             benefit; add it to one of the six lists"
                .to_owned(),
        );
    }
    found.into_iter().map(|caveat| format!("{}: {caveat}.", table.name)).collect()
}

/// A comparison across years shows inflation as if it were a gain. The line gives it away.
pub fn moved_line(baseline: &Living, reform: &Living, name: &str) -> Option<String> {
    (baseline.line != reform.line).then(|| {
        format!(
            "{name} has another poverty line than the baseline. If it is for another year, its net \
             cost, gains and losses include the change in prices."
        )
    })
}

pub fn zero_median(name: &str) -> String {
    format!(
        "{name}: half of the people or more have nothing, so the median and the line are zero and poverty \
         cannot be measured (--line chooses another)."
    )
}

/// Forgetting to put a reform's new benefit in a group would make the reform look free.
fn has_ungrouped_benefits(survey: &Survey, accounts: &Accounts) -> bool {
    /// Each list is rounded on its own when it is written.
    const ROUNDING: f64 = 0.1;
    let Some(simulated) = survey.table.column("ils_bensim") else {
        return false;
    };
    let lists = accounts.spending.iter().flat_map(|item| &item.columns);
    let groups: Vec<_> = lists.map(|list| survey.table.required(list)).collect();
    let grouped = |row: usize| groups.iter().map(|group| group[row]).sum::<f64>();
    simulated.iter().enumerate().any(|(row, &amount)| amount > grouped(row) + ROUNDING)
}
