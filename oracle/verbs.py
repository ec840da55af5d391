"""Run the real EUROMOD engine, to get right answers and times to beat."""

import argparse
import json
import resource
import shlex
import shutil
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import answers
import damage_answers
import engine
import packages
import spine_project
import systems
import tables
from bench import bench
from conformance import ROOT
from fuzz import fuzz
from fuzz_damage import fuzz_damage
from reduce import reduce
from verify import SPINEC, Verifier
from workspace import Selection, Workspace, country_of, input_file


def run(args: argparse.Namespace) -> int:
    with tempfile.TemporaryDirectory() as tmp:
        project, system, dataset, addons = args.project, args.system, args.dataset, args.addon
        if project.suffix == ".spine":
            project = Path(tmp, "case")
            case = spine_project.expand(args.project, project)
            system, dataset, addons = case.system, case.dataset, addons + case.addons
        if not (system and dataset):
            raise SystemExit("a project folder needs --system and --dataset")
        country = args.country or country_of(system)
        selection = Selection(country, system, dataset, addons, args.extension)
        workspace = Workspace(project, Path(tmp))
        workspace.use_input(dataset, args.input)
        translation = workspace.translate(selection)
        translation.print()
        if not translation.succeeded:
            return 1
        if args.keep_em3:
            shutil.copytree(workspace.folder / "EM3Translation", args.keep_em3, dirs_exist_ok=True)
        return simulate(workspace, selection, args.output, args.time)


def simulate(workspace: Workspace, selection: Selection, output: Path, timed_runs: int) -> int:
    engine.load()  # so that no run's time includes it
    for turn in range(timed_runs or 1):
        start = time.perf_counter()
        outcome = workspace.simulate(selection, output, parallel=timed_runs > 0)
        seconds = round(time.perf_counter() - start, 3)
        if turn == 0:
            outcome.print()
        if not outcome.succeeded:
            return 1
        if timed_runs:
            peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
            print(json.dumps({"seconds": seconds, "peak_mib": peak}))
    return 0


def select(project: Path, names: list[str], args: argparse.Namespace) -> list[Selection]:
    if not any((project / form).is_dir() for form in ("XMLParam", "EM3Translation")):
        raise SystemExit(f"{project} is not a EUROMOD project folder")
    chosen = systems.select(project, names, args.dataset)
    return [replace(it, addons=args.addon, extensions=args.extension) for it in chosen]


def enlarged(args: argparse.Namespace, scratch: Path) -> tuple[Path, Selection, Path]:
    """The project, its one system, and the input as often as `--repeat` says."""
    project, system = args.project, args.system
    if project.suffix == ".spine":
        project = scratch / "case"
        case = spine_project.expand(args.project, project)
        system, args.addon = system or case.system, args.addon + case.addons
    if not system:
        raise SystemExit("a project folder needs --system")
    (selection,) = select(project, [system], args)
    data = args.input or input_file(project, selection.dataset)
    if not data.is_file():
        raise SystemExit(f"there is no input file {data}")
    if args.repeat > 1:
        source, data = data, scratch / "input.txt"
        tables.repeat_households(source, data, args.repeat)
    return project, selection, data


def benchmark(args: argparse.Namespace) -> int:
    with tempfile.TemporaryDirectory() as tmp:
        return 0 if bench(*enlarged(args, Path(tmp)), args.spinec, args.sweep, Path(tmp)) else 1


def compare_packages(args: argparse.Namespace) -> int:
    with tempfile.TemporaryDirectory() as tmp:
        project, chosen, data = enlarged(args, Path(tmp))
        switches = [it.rpartition("=") for it in args.extension]
        task = packages.Task(
            project.resolve(),
            chosen.country,
            chosen.system,
            chosen.dataset,
            data.resolve(),
            packages.constants_in(args.constant),
            args.addon,
            [(name, state == "on") for name, _, state in switches],
        )
        return 0 if packages.compare(task, Path(tmp), args.time) else 1


def verify(args: argparse.Namespace) -> int:
    selections = select(args.project, args.system, args)
    return 0 if Verifier(args.project, args.input, args.spinec).verify(selections) else 1


def answer(args: argparse.Namespace) -> int:
    kinds = (".spine", ".damage")
    if strays := [str(it) for it in args.cases if it.suffix not in kinds or not it.is_file()]:
        raise SystemExit(f"not a .spine or .damage file: {', '.join(strays)}")
    for case in args.cases:
        if case.suffix == ".damage":
            damage_answers.answer(case)
            continue
        outcome = answers.answer(case)
        print(f"{case}: {'answered' if outcome.succeeded else 'refused'}")
        for line in dict.fromkeys(answers.portable(str(it)) for it in outcome.messages):
            print(f"  {line}")
    return 0


def compare_random_systems(args: argparse.Namespace) -> int:
    seeds = range(args.seed, args.seed + args.count)
    if args.damage:
        return 0 if fuzz_damage(seeds, args.keep.resolve(), args.spinec) else 1
    return 0 if fuzz(seeds, args.keep, core=args.core) else 1


def reduce_case(args: argparse.Namespace) -> int:
    print(reduce(args.case))
    return 0


def expand(args: argparse.Namespace) -> int:
    case = spine_project.expand(args.case, args.project)
    addons = [f"--addon {addon}" for addon in case.addons]
    print("--system", case.system, "--dataset", case.dataset, *addons)
    return 0


def compare(args: argparse.Namespace) -> int:
    faults = tables.compare_folders(args.expected, args.actual)
    print("\n".join(faults) or "same")
    return 1 if faults else 0


def repeat(args: argparse.Namespace) -> int:
    tables.repeat_households(args.source, args.target, args.times)
    return 0


def catalog(_: argparse.Namespace) -> int:
    engine.print_catalog()
    return 0


def add_project_arguments(verb: argparse.ArgumentParser) -> None:
    add = verb.add_argument
    add("project", type=Path)
    add("--input", type=Path, help="default: Input/DATASET.txt")
    add("--addon", action="append", default=[], metavar="NAME[|SYSTEM]")
    add("--extension", action="append", default=[], metavar="NAME=on|off")


def add_run_arguments(verb: argparse.ArgumentParser) -> None:
    add_project_arguments(verb)
    add = verb.add_argument
    add("--output", type=Path, required=True, help="folder for the output files")
    add("--system")
    add("--dataset")
    add("--country", help="default: the system's name up to the first underscore")
    add("--keep-em3", type=Path, metavar="FOLDER", help="save the engine's EM3 form of the model")
    add("--time", type=int, default=0, metavar="N", help="run N times and print each run's time")


def add_enlarging_arguments(verb: argparse.ArgumentParser) -> None:
    verb.add_argument("--system", help="a .spine case names its own")
    verb.add_argument("--repeat", type=positive, default=1, metavar="N", help="enlarge the input")


def add_comparison_arguments(verb: argparse.ArgumentParser) -> None:
    add_project_arguments(verb)
    verb.add_argument("--dataset", help="default: the system's best match")
    add_spinec_argument(verb)


def add_spinec_argument(verb: argparse.ArgumentParser) -> None:
    verb.add_argument(
        "--spinec",
        type=shlex.split,
        default=SPINEC,
        metavar="COMMAND",
        help="how to start spinec; default: cargo run --release -q -p spinec --",
    )


def positive(text: str) -> int:
    if not text.isdigit() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text} is not a positive whole number")
    return int(text)


def add_fuzz_arguments(verb: argparse.ArgumentParser) -> None:
    add = verb.add_argument
    add("--seed", type=positive, default=1, metavar="N", help="the first system's seed")
    add("--count", type=positive, default=20, metavar="N", help="how many systems")
    kind = verb.add_mutually_exclusive_group().add_argument
    kind("--core", action="store_true", help="only calculations, definitions and output")
    kind("--damage", action="store_true", help="damage the XML, as hands and merges do")
    add_spinec_argument(verb)
    add("--keep", type=Path, default=ROOT / "target/fuzz", metavar="DIR", help="where cases go")


def parser() -> argparse.ArgumentParser:
    root = argparse.ArgumentParser(description=__doc__)
    verbs = root.add_subparsers(required=True, dest="verb")

    verb = verbs.add_parser("run", help="run one system of a project folder, or a .spine case")
    add_run_arguments(verb)
    verb.set_defaults(action=run)

    verb = verbs.add_parser("verify", help="check that spinec writes what EUROMOD writes")
    add_comparison_arguments(verb)
    verb.add_argument("--system", action="append", default=[], help="may be repeated; default: all")
    verb.set_defaults(action=verify)

    verb = verbs.add_parser("bench", help="time spinec and EUROMOD side by side")
    add_comparison_arguments(verb)
    add_enlarging_arguments(verb)
    verb.add_argument("--sweep", action="append", default=[], metavar="FLAGS", help="time this too")
    verb.set_defaults(action=benchmark)

    verb = verbs.add_parser("python", help="run one script through both Python packages")
    add_comparison_arguments(verb)
    add_enlarging_arguments(verb)
    packages.add_arguments(verb)
    verb.set_defaults(action=compare_packages)

    verb = verbs.add_parser("python-answers", help="write what the Python tests expect of EUROMOD")
    verb.set_defaults(action=packages.write_answers)

    verb = verbs.add_parser("answer", help="keep the answers to .spine and .damage cases")
    verb.add_argument("cases", type=Path, nargs="+", metavar="CASE")
    verb.set_defaults(action=answer)

    verb = verbs.add_parser("fuzz", help="compare spinec with EUROMOD on random systems")
    add_fuzz_arguments(verb)
    verb.set_defaults(action=compare_random_systems)

    verb = verbs.add_parser("reduce", help="shrink a .spine case on which spinec differs")
    verb.add_argument("case", type=Path)
    verb.set_defaults(action=reduce_case)

    verb = verbs.add_parser("expand", help="write a .spine case as a EUROMOD project folder")
    verb.add_argument("case", type=Path)
    verb.add_argument("project", type=Path)
    verb.set_defaults(action=expand)

    verb = verbs.add_parser("compare", help="compare two output folders cell by cell")
    verb.add_argument("expected", type=Path)
    verb.add_argument("actual", type=Path)
    verb.set_defaults(action=compare)

    verb = verbs.add_parser("repeat", help="enlarge an input file by repeating its households")
    verb.add_argument("source", type=Path)
    verb.add_argument("target", type=Path)
    verb.add_argument("times", type=int)
    verb.set_defaults(action=repeat)

    verb = verbs.add_parser("catalog", help="list every function, parameter and query")
    verb.set_defaults(action=catalog)
    return root


def main() -> int:
    args = parser().parse_args()
    status: int = args.action(args)
    return status
