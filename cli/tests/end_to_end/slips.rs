//! Changes that are sound but do nothing, or not what was meant.

use crate::support::*;

fn amendment(body: &str) -> Folder {
    let folder = Folder::with_uganda();
    folder.write("reform.txt", format!("spinec 1\nsystem UG_2018\n{body}\nend\n"));
    folder
}

#[test]
fn a_sound_model_has_no_warning() {
    let checked = Folder::with_uganda().spinec("check model").succeeds();
    assert!(!checked.messages.contains("warning:"), "{}", checked.messages);
}

#[test]
fn apply_and_check_name_each_slip() {
    let benefit = "variable bnew_s\npolicy bnew_ug after=boa_ug\n  ArithOp\n    Formula = 5\n    \
                   Output_Var = bnew_s\n    TAX_UNIT = tu_individual_ug";
    let constant = |line: &str| format!("amend constdef_ug\n  DefConst for $tin_rate1\n    {line}");
    let again = "policy again_ug after=constdef_ug\n  DefConst\n    $tin_rate1 = 0.2";
    for (body, warnings) in [
        (&*constant("$tin_rate_1 = 0.12"), &["nothing reads this constant", "`$tin_rate1`"][..]),
        (&constant("$tin_threshold = 500000"), &["out of order"]),
        (again, &["again_ug sets this constant again before any use"]),
        (benefit, &["bnew_s enters no standard list"]),
    ] {
        let folder = amendment(body);
        for command in ["apply model reform.txt", "check model --system UG_2018"] {
            warnings.iter().fold(folder.spinec(command), |outcome, words| outcome.ends(0, words));
        }
        folder.write("reform.txt", "spinec 1\nsystem UG_2018\namend tva_ug  // Sales\nend\n");
        let later = folder.spinec("apply model reform.txt").succeeds();
        assert!(!later.messages.contains("warning:"), "{}", later.messages);
    }
}

#[test]
fn set_warns_of_slips_and_strict_allows_them() {
    let model = changed(MODEL, "    $allowance = 50\n", "    $allowance = 50\n    $rates = 1\n");
    let bands = "  SchedCalc\n    Base = yem\n    Band_LowLim[1] = $allowance\n    Band_UpLim[1] = 500\n    \
                 Band_Rate[1] = 0.1\n    Band_Rate[2] = 0.2\n    Output_Add_Var = tin_s\n    \
                 TAX_UNIT = tu_individual_tc\npolicy output_tc";
    let folder = Folder::with_model(&changed(&model, "policy output_tc", bands));
    for (setting, warning) in [
        ("$rates=2", "nothing reads $rates, so setting it has no effect. Did you mean $rate?"),
        ("$rate=12", "for per cent, write 12%"),
        ("$allowance=600", "the bands are out of order"),
    ] {
        folder.spinec(&format!("run . --strict --set {setting}")).ends(0, warning);
    }
    let meant = folder.spinec("run . --strict --set $rate=12%").succeeds();
    assert!(!meant.messages.contains("warning"), "{}", meant.messages);
}
