//! `spinec household`, against EUROMOD and against Uganda's Acts.

use crate::support::*;
use serde_json::{Value, json};

const FAMILY: &str = "dag,dgn,lfo,loc01,ypr\n40,1,1,1,\n38,0,,,3600000#y\n9,0,,,\n";
const REFORM: &str = "household model --system UG_2018 --system UG_2018_reform --people family.csv";

fn uganda() -> Folder {
    let folder = Folder::with_uganda();
    folder.write("family.csv", FAMILY);
    folder
}

fn report(folder: &Folder, arguments: &str) -> Value {
    serde_json::from_str(&folder.spinec(&format!("{arguments} --format json")).succeeds().printed).unwrap()
}

fn numbers(items: &Value, system: &str, name: &str) -> Vec<f64> {
    let own = items.as_array().unwrap().iter().filter(|item| item["system"] == system);
    own.map(|item| item[name].as_f64().unwrap_or(f64::NAN)).collect()
}

/// `family_answer.txt` has some columns of what EUROMOD makes of `family_input.txt`.
#[test]
fn the_rows_are_euromods_on_the_saved_input() {
    let folder = uganda();
    let report = report(&folder, &format!("{REFORM} --vary yem=0..1200000:7 --save-input saved.txt"));
    assert_eq!(folder.read("saved.txt"), include_str!("family_input.txt").replace('\r', ""));
    for name in ["ils_origy", "tin_s", "tgv_s", "tpr_s", "tscee_s", "bch_s", "ils_dispy"] {
        let persons = column(include_str!("family_answer.txt"), name);
        let rows = numbers(&report["rows"], "UG_2018_reform", name);
        assert_eq!(persons.len(), 3 * rows.len());
        for (row, persons) in rows.iter().zip(persons.chunks(3)) {
            assert!((row - persons.iter().sum::<f64>()).abs() < 0.016, "{name}: {row} against {persons:?}");
        }
    }
    assert_eq!(numbers(&report["rows"], "UG_2018", "ils_origy")[1], 500_000.0);
}

/// The NSSF takes 5%. Income tax is 10%, 20% and 30% from 235,000, 335,000 and 410,000 a month, and 10% more
/// from 10 million, all on pay less the local service tax. That rises in steps of 100,000.
#[test]
fn rates_kinks_and_cliffs_are_those_of_the_acts() {
    let folder = uganda();
    let report = report(&folder, &format!("{REFORM} --vary yem=0,200000,300000,400000,600000,12000000"));
    assert_eq!(numbers(&report["rows"], "UG_2018", "marginal_rate"), [5.0, 5.0, 15.0, 25.0, 35.0, 45.0]);
    let lost = 0.05 * 300_000.0 + 10_000.0 / 12.0 + 0.1 * (300_000.0 - 10_000.0 / 12.0 - 235_000.0);
    let rates = numbers(&report["rows"], "UG_2018", "participation_rate");
    assert!(rates[0].is_nan() && (rates[2] - 100.0 * lost / 300_000.0).abs() < 1e-5, "{rates:?}");

    let breaks = report["breaks"].as_array().unwrap().iter().filter(|it| it["system"] == "UG_2018");
    let (cliffs, kinks): (Vec<&Value>, Vec<&Value>) = breaks.partition(|it| it["kind"] == "cliff");
    assert!(
        cliffs
            .iter()
            .map(|it| it["at"].as_f64().unwrap())
            .eq((1..=10).map(|step| 100_000.0 * f64::from(step)))
    );
    assert!(
        cliffs.iter().all(|it| it["causes"][0] == "tgv_s")
            && kinks.iter().all(|it| it["causes"] == json!(["tin_s"]))
    );
    assert!((cliffs[0]["jump"].as_f64().unwrap() + 5000.0 / 12.0).abs() < 1e-3);
    let limits =
        [(235_000.0, 10_000.0), (335_000.0, 20_000.0), (410_000.0, 30_000.0), (10_000_000.0, 100_000.0)];
    assert_eq!(kinks.len(), limits.len());
    for (kink, (limit, deducted)) in kinks.iter().zip(limits) {
        assert!((kink["at"].as_f64().unwrap() - limit - deducted / 12.0).abs() < 0.02, "{kink}");
    }
}

#[test]
fn a_copied_household_is_uprated_but_for_the_varied_amount() {
    let folder = uganda();
    let (systems, own) = ("model --system UG_2018 --system UG_2018_reform", |table: &str, name| {
        let pairs = column(table, "idhh").into_iter().zip(column(table, name));
        pairs.filter(|(id, _)| *id == 86.0).map(|(_, value)| value).collect::<Vec<_>>()
    });
    folder.spinec(&format!("run {systems} --output out")).succeeds();
    let output = folder.read("out/UG_2018_std.txt");
    let report =
        report(&folder, &format!("household {systems} --copy 86 --vary yem=0,{}", own(&output, "yem")[0]));
    for name in ["ils_dispy", "tva_s"] {
        let (row, expected) =
            (numbers(&report["rows"], "UG_2018", name)[1], own(&output, name).iter().sum::<f64>());
        assert!(expected > 0.0 && (row - expected).abs() < 0.03, "{name}: {row} against {expected}");
    }
}

#[test]
fn faults_are_placed_and_slips_are_named() {
    let folder = uganda();
    let cases = [
        (FAMILY, "--vary yme=0..9:2", 2, "yme is not among the inputs"),
        (FAMILY, "--vary yem=0..9:2 --person 4", 2, "the household has 3"),
        (FAMILY, "--vary yem=0..9:2 --save-input family.csv", 2, "would overwrite"),
        ("dag,yem\n40,many\n", "--vary yem=0..9:2", 1, "family.csv: line 2: column yem"),
        (
            "dag,idpartner\n40,3\n38,\n",
            "--vary yem=0..9:2",
            1,
            "line 2: column idpartner: no other person has the number 3",
        ),
        ("dag,loc1\n40,1\n", "--vary yem=0..9:2", 0, "loc1 is not among the inputs"),
        ("dag\n40\n", "--vary yem=0..9:2 --format csv", 0, "Inputs left at zero: boa, dec, dgn"),
        (
            "dag;lfo;yem\n40;1;0\n38;1;600.000\n",
            "--vary yem=0,9",
            1,
            "line 3: column yem: `600.000` is ambiguous",
        ),
        (
            "dag,yem\n40,0\n38,600.000\n",
            "--vary yem=0,9",
            0,
            "warning: family.csv: line 3: column yem: `600.000`",
        ),
        ("dag,dgn\n40,male\n", "--vary yem=0,9", 1, "line 2: column dgn: `male` is not a number"),
        (
            FAMILY,
            "--vary yem=1200#y..3600:2",
            0,
            "warning: yem: in the range 1200#y..3600, only one end has #y",
        ),
    ];
    for (people, flags, status, words) in cases {
        folder.write("family.csv", people);
        folder.spinec(&format!("{REFORM} {flags}")).ends(status, words);
    }
    folder
        .spinec("household model --system UG_2018 --system UG_2018_reform --copy 99999 --vary yem=0,1")
        .ends(2, "no household");
}

/// On 600,000 a month, income tax is 25,000 and 30% of what is above 410,000, and the NSSF takes 5%.
#[test]
fn a_family_may_have_titles_remarks_truth_values_and_a_total() {
    let folder = uganda();
    let table = "sep=;\nA couple\n\n;Who;dag;lfo;yem\n0;Okello;40;TRUE;\n1;Akello;38;TRUE;600000\n;Total;78;2;600000\n";
    folder.write("family.csv", table);
    let report = report(&folder, &format!("{REFORM} --vary yem=0,500000"));
    let at_zero = |name| numbers(&report["rows"], "UG_2018", name)[0];
    let tax = 25_000.0 + 0.3 * (600_000.0 - 410_000.0);
    assert!(
        (at_zero("tin_s") - tax).abs() < 1e-6 && (at_zero("tscee_s") - 30_000.0).abs() < 1e-6,
        "{report}"
    );
    assert_eq!(
        report["warnings"],
        json!(["family.csv: line 7: the row is taken for a total, and is left out"])
    );
}

const LOTTERY: &str = "\
system TC_2018 Year=2018
dataset tc_2018_a1 YearCollection=2018 YearInc=2018
nonmonetary idhh idperson idpartner idmother idfather dag dwt sel_s
monetary yem bsa_s
policy p_tc
  RandSeed
    Seed = 4
  DefTu
    Name = tu_one_tc
    Type = IND
  DefIl
    Name = ils_dispy
    yem = +
    bsa_s = +
  Totals
    Agg = yem
    Varname_Sum = all
    TAX_UNIT = tu_one_tc
  ArithOp
    Formula = 100 * rand
    Output_Var = bsa_s
    TAX_UNIT = tu_one_tc
  DefOutput
    File = TC_2018_std
    Var = idhh
    Var = bsa_s
    IL = ils_dispy
    TAX_UNIT = tu_one_tc
";

#[test]
fn draws_and_totals_are_owned_up_to_and_make_no_cliffs() {
    let folder = Folder::with_model(LOTTERY);
    let (file, name) = ("XMLParam/Config/VARCONFIG.xml", "<Name>bsa_s</Name>");
    folder
        .write(file, changed(&folder.read(file), name, &format!("{name}<AutoLabel>&lt;script></AutoLabel>")));
    folder.write("one.csv", "dag\n30\n");
    let command = "household . --people one.csv --vary yem=0..1000:3";
    let [own, same] = ["", "--same-draws"].map(|flag| report(&folder, &format!("{command} {flag}")));
    let [drawn, alike] = [&own, &same].map(|report| numbers(&report["rows"], "TC_2018", "bsa_s"));
    assert!(drawn[0] != drawn[1] && alike == [drawn[0]; 3], "{drawn:?} {alike:?}");
    assert!(
        own["breaks"] == json!([]) && numbers(&own["rows"], "TC_2018", "marginal_rate") == [0.0; 3],
        "{own}"
    );
    let page = folder
        .spinec(&format!("{command} --format html"))
        .ends(0, "draws random numbers")
        .ends(0, "totals over")
        .printed;
    assert!(page.contains("&lt;script&gt;") && !page.contains("<script"));
}
