//! Where spinec differs from EUROMOD on purpose. The manual gives the expected values.

use crate::support::*;

const DIFFERENCES: &str = "\
policy differences_tc
  DefTU
    Name = tu_kept_tc
    Type = HH
  DefConst
    $written = 1
    $rounds = 1
  ArithOp
    Formula = 22\\5
    Output_Var = a_s
    TAX_UNIT = tu_kept_tc
  ArithOp
    Formula = $written + dag
    Output_Var = $written
    TAX_UNIT = tu_individual_tc
  ArithOp
    Formula = rand
    Output_Var = yot
    TAX_UNIT = tu_individual_tc
  InitVars
    yem = 10000 - yem
  Loop
    Loop_Id = endless
    BreakCond = {loopcount_endless = $rounds}
    First_Func = @write
    Last_Func = @write
  DefVar @write
    i_round[1] = loopcount_endless
  DefOutput
    File = TC_2018_differences
    Var = a_s
    Var = $written
    Var = yot
    UnitInfo_TU[1] = tu_kept_tc
    UnitInfo_Id[1] = HeadID
    TAX_UNIT = tu_individual_tc
";

#[test]
fn the_manual_holds_where_the_engine_fails() {
    let folder = Folder::with_model(&[MODEL, DIFFERENCES].concat());
    let outcome = folder.spinec("run .").ends(0, "gives the remainder");
    outcome.ends(0, "no RandSeed comes before").ends(0, "a variable of each person");
    let first = folder.output("_differences.txt");
    assert_eq!(column(&first, "a_s"), [2.0, 0.0, 2.0]);
    assert_eq!(column(&first, "$written"), [41.0, 39.0, 71.0]);
    assert_eq!(column(&first, "tu_kept_tc_HeadID"), [101.0, 101.0, 201.0]);

    folder.spinec("run .").succeeds();
    assert_eq!(folder.output("_differences.txt"), first);

    let endless = folder.spinec("run . --set $rounds=-1");
    endless.ends(1, "differences_tc/Loop endless").ends(1, "10,000 rounds");
}

#[test]
fn an_unknown_function_or_extension_is_an_error() {
    let folder = Folder::with_model(&changed(MODEL, "  ArithOp", "  ArithOpp"));
    folder.spinec("check .").ends(1, "did you mean `ArithOp`");
    Folder::with_model(MODEL).spinec("check . --extension BTA=on").ends(2, "BTA");
}

const DOUBLING: &str = "\
policy doubling_tc
  Loop
    Loop_Id = thrice
    Num_Iterations = 3
    First_Func = @double
    Last_Func = @double
  ArithOp @double
    Formula = yem * 2 + loopcount_thrice
    Output_Var = yem
    TAX_UNIT = tu_individual_tc
policy output_tc";

#[test]
fn a_loop_gives_the_same_on_any_number_of_threads() {
    let folder = Folder::with_model(&changed(MODEL, "policy output_tc", DOUBLING));
    folder.write("Input/tc_2018_a1.txt", large_survey(20_000));
    let expected: Vec<f64> = (1..=20_000).map(|yem| f64::from(yem * 8 + 4 + 2 * 2 + 3)).collect();
    for threads in [1, 5] {
        folder.spinec(&format!("run . --threads {threads}")).succeeds();
        assert!(column(&folder.output(STANDARD), "yem") == expected);
    }
}

const MADE: &str = "\
policy made_tc
  DefIl
    Name = il_goods
    RegExp_Def[1] = x[0-9]+
    RegExp_Factor[1] = +
  IlArithOp
    Base_ILName = il_goods
    Base_Prefix = x
    Formula = 0.5
    Out_ILName = il_rates
    Out_Prefix = $duty_
  DefConst
    $duty_02 = 0.25
  IlArithOp
    Base_ILName = il_goods
    Base_Prefix = x
    Formula = BASE_IL_COMPONENT * IL_COMPONENT[il_rates]
    ILName[1] = il_rates
    Prefix[1] = $duty_
    Out_ILName = il_duties
    Out_Prefix = duty_
  DefOutput
    File = TC_2018_made
    IL = il_duties
    TAX_UNIT = tu_individual_tc
";

fn with_goods(functions: &str) -> Folder {
    let folder =
        Folder::with_model(&(changed(MODEL, "YearInc=2018", "YearInc=2018 ReadXVariables=yes") + functions));
    folder.write("Input/tc_2018_a1.txt", changed(SURVEY, "dag\tdwt\tyem\tyse", "dag\tx01\tyem\tx02"));
    folder
}

#[test]
fn a_constant_that_is_named_after_a_column_can_be_set() {
    let folder = with_goods(MADE);
    let duties = |flags: &str| {
        (folder.spinec(flags).succeeds(), column(&folder.output("_made.txt"), "il_duties")[2]).1
    };
    assert_eq!(duties("run ."), 12.0 * 0.5 + 420.0 * 0.25);
    assert_eq!(duties("run . --set $duty_01=2 --set $DUTY_02=0.1"), 12.0 * 2.0 + 420.0 * 0.1);
    assert!(folder.spinec("run . --list constants").succeeds().printed.contains("$duty_01\t0.5"));
    folder.spinec("run . --set $duty_03=1").ends(2, "Did you mean $duty_01");

    with_goods(&changed(MADE, "= 0.25", "= $duty_03"))
        .spinec("run .")
        .ends(1, "the model uses $duty_03, but the data lack");
}

/// EUROMOD refuses the first, and gives the second different values in lists and in formulas.
#[test]
fn a_made_name_can_change_between_constant_and_variable() {
    let personal = changed(MADE, "  DefConst\n    $duty_02 = 0.25\n", "  InitVars\n    $duty_02 = dag\n");
    let constant = changed(MADE, "  DefOutput", "  DefConst\n    duty_02 = 1000\n  DefOutput");
    for (model, message, expected) in
        [(personal, "", 6.0 + 420.0 * 70.0), (constant, "EUROMOD mixes", 6.0 + 1000.0)]
    {
        let folder = with_goods(&model);
        folder.spinec("run .").ends(0, message);
        assert_eq!(column(&folder.output("_made.txt"), "il_duties")[2], expected);
    }
}
