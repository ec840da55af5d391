"""Tests of the generator, the reducer and the readers of reports. They need no engine."""

import tempfile
import unittest
from pathlib import Path

import answers
import conformance
import damage
import fuzz_damage
import reduce
import spine
import spine_project
from generator import harm, surroundings
from generator.system import generate

CORE = {
    *("ArithOp", "Elig", "BenCalc", "SchedCalc", "Allocate", "Min", "Max", "Uprate", "SetDefault"),
    *("InitVars", "DefConst", "DefVar", "DefIl", "DefTu", "UpdateTu", "RandSeed", "DefOutput"),
}
SPECIAL = {
    *("Loop", "UnitLoop", "Store", "Restore", "Totals", "CumulativeSum", "DropUnit", "KeepUnit"),
    *("AddHHMembers", "IlVarOp", "IlArithOp", "DefInput", "Scale", "Break", "ChangeParam"),
    *("ChangeSwitch", "AddOn_Applic", "AddOn_Pol", "AddOn_Func", "AddOn_Par"),
    "AddOn_ExtensionSwitch",
}


def functions_reached(*, core: bool) -> set[str]:
    names: set[str] = set()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "case.spine")
        for seed in range(200):
            for name, text in generate("case", str(seed), core=core).items():
                if not name.endswith(".txt"):
                    path.write_text(text)
                    policies = spine.parse(path).policies
                    names |= {it.name for policy in policies for it in policy.children}
    return names


class Generator(unittest.TestCase):
    def test_the_seed_decides_the_case(self) -> None:
        self.assertEqual(generate("a", "1", core=False), generate("a", "1", core=False))
        self.assertNotEqual(
            generate("a", "1", core=False)["a.txt"], generate("a", "2", core=False)["a.txt"]
        )

    def test_it_reaches_every_function(self) -> None:
        self.assertEqual(functions_reached(core=False), CORE | SPECIAL)

    def test_core_keeps_to_the_core(self) -> None:
        self.assertEqual(functions_reached(core=True), CORE)


class Damage(unittest.TestCase):
    def test_the_steps_narrow_down_and_change_only_their_element(self) -> None:
        text = "<A>\n<B>\n<ID>12345678</ID>\n<C>1</C>\n</B>\n</A>"
        cursor = damage.Cursor(text, 0, len(text))
        for step in ("B", "copy", "renew", "set C 2"):
            cursor.step(step)
        copy = "<B>\n<ID>23456781</ID>\n<C>2</C>\n</B>\n</A>"
        self.assertEqual(cursor.text, text.replace("</A>", copy))

    def test_every_file_can_be_damaged_in_every_way(self) -> None:
        with tempfile.TemporaryDirectory() as tmp:
            for name, text in generate("case", "1", core=True).items():
                Path(tmp, name).write_text(text + surroundings.PROBE * name.endswith(".spine"))
            project = Path(tmp, "project")
            spine_project.expand(Path(tmp, "case.spine"), project)
            surroundings.add(project, other_is_first=True)
            records = {it.file: it for it in harm.records(project)}
            self.assertEqual(set(records), {it.name for it in project.rglob("*.xml")})
            for record in records.values():
                file = next(project.rglob(record.file))
                sound = file.read_bytes()
                for kind in (harm.repeated, harm.absent, harm.mistyped, harm.conflicted):
                    damage.apply(f"{record.path} / {next(kind(record))}", project)
                    self.assertNotEqual(file.read_bytes(), sound)
                    file.write_bytes(sound)

    def test_only_a_message_about_the_damaged_record_names_it(self) -> None:
        messages = ["error: at TC.xml:12", "error: at TC.xml:120", "error: at HICP.xml:12"]
        place = damage.Place("TC.xml", {11, 12}, [])
        self.assertEqual(fuzz_damage.names_a_place(messages, [place]), messages[:1])

    def test_a_run_that_passes_over_what_euromod_refuses_fails(self) -> None:
        refused, silent = fuzz_damage.Run(None, ["error: no"]), fuzz_damage.Run(Path("out"), [])
        self.assertEqual(fuzz_damage.judge(refused, silent, refused, []), "neither")


class Reduction(unittest.TestCase):
    def test_only_what_the_difference_needs_is_left(self) -> None:
        model = ["policy p", "  Min", "    Val = 1", "  Max", "    Val = 2", "  Elig"]
        sample = reduce.Sample(model, ["idhh\tyem", "1\t0", "2\t5", "2\t6", "3\t0"], [])

        def differ(sample: reduce.Sample, cuts: list[reduce.Cut]) -> list[reduce.Cut]:
            rests = {cut: sample.without(cut) for cut in cuts}
            return [cut for cut, it in rests.items() if "  Max" in it.model and "2\t5" in it.data]

        for cuts_of in (reduce.functions, reduce.parameters, reduce.households):
            sample = reduce.shrink(sample, cuts_of, differ)
        self.assertEqual(sample.model, ["policy p", "  Max"])
        self.assertEqual(sample.data, ["idhh\tyem", "2\t5", "2\t6"])


class Reports(unittest.TestCase):
    def test_each_failed_case_keeps_its_message(self) -> None:
        report = "failures:\n\n---- random/a ----\nx\ny\n\n---- random/b ----\nz\n\nfailures:\n"
        self.assertEqual(conformance.failures(report), {"a": "x\ny", "b": "z"})

    def test_errors_of_rustc_count_and_warnings_do_not(self) -> None:
        report = "warning: unused\n --> out/random/a/generated/mod.rs:1:1\n"
        report += "error[E0425]: no x\n --> out/random/b/generated/mod.rs:2:1\n"
        self.assertEqual(list(conformance.compile_errors(report)), ["b"])

    def test_messages_lose_their_ids(self) -> None:
        message = f"error: 4.1 test_tc/Min ({spine.guid('a')}): wrong (really)"
        self.assertEqual(answers.portable(message), "error: 4.1 test_tc/Min: wrong (really)")
