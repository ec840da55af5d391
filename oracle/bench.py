"""Times spinec and EUROMOD on the same input, file to file."""

import contextlib
import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import tables
from workspace import Selection

ORACLE = Path(__file__).resolve().with_name("euromod")
SIMULATOR_RUNS, SWEEP_RUNS, ENGINE_RUNS = 5, 2, 2
WATCH_SECONDS = 0.001


@dataclass(frozen=True)
class Measurement:
    name: str
    seconds: float
    peak_mib: float
    output: Path


def checked(command: list[str]) -> str:
    try:
        run = subprocess.run(command, check=False, capture_output=True, encoding="utf-8")
    except OSError as error:
        raise SystemExit(f"cannot start {command[0]}: {error.strerror}") from error
    if run.returncode:
        raise SystemExit(f"{run.stdout}{run.stderr}{command[0]} ended with status {run.returncode}")
    return run.stdout


def peaks_kib(process: int) -> dict[int, int]:
    """Of a process and its children, as far as they still run."""
    peaks = {}
    with contextlib.suppress(OSError):
        for line in Path(f"/proc/{process}/status").read_text().splitlines():
            if line.startswith("VmHWM:"):
                peaks[process] = int(line.split()[1])
        for child in Path(f"/proc/{process}/task/{process}/children").read_text().split():
            peaks |= peaks_kib(int(child))
    return peaks


def peak_mib(command: list[str]) -> float:
    """Read from /proc while the program runs: getrusage would count Python's memory in too."""
    peaks: dict[int, int] = {}
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peaks |= peaks_kib(process.pid)
            time.sleep(WATCH_SECONDS)
    return sum(peaks.values()) / 1024


def best_seconds(commands: list[list[str]], runs: int) -> list[float]:
    """The commands take turns, so that a busy minute slows them all alike."""

    def seconds(command: list[str]) -> float:
        start = time.perf_counter()
        checked(command)
        return time.perf_counter() - start

    rounds = [[seconds(command) for command in commands] for _ in range(runs)]
    return [min(times) for times in zip(*rounds, strict=True)]


def time_runs(commands: dict[str, list[str]], scratch: Path) -> list[Measurement]:
    """A command that ends in --output gets a folder of its own."""
    outputs = [scratch / f"run_{number}" for number in range(len(commands))]
    whole = [
        [*command, str(output)] if command[-1] == "--output" else command
        for command, output in zip(commands.values(), outputs, strict=True)
    ]
    timed = zip(commands, best_seconds(whole, SIMULATOR_RUNS), whole, outputs, strict=True)
    return [Measurement(name, best, peak_mib(command), out) for name, best, command, out in timed]


def time_sweep(command: list[str], output: Path) -> Measurement:
    """From the project's XML."""
    command = [*command, "--output", str(output)]
    [seconds] = best_seconds([command], SWEEP_RUNS)
    scenarios = len(output.read_text(encoding="utf-8").splitlines()) - 1
    return Measurement(f"sweep of {scenarios:,}", seconds, peak_mib(command), output)


def time_engine(project: Path, selection: Selection, data: Path, output: Path) -> Measurement:
    """In a process of its own, so that the peak memory is the engine's."""
    command = [sys.executable, str(ORACLE), "run", str(project), *selection.flags()]
    command += ["--input", str(data), "--output", str(output)]
    report = checked([*command, "--time", str(ENGINE_RUNS)])
    runs = [json.loads(line) for line in report.splitlines() if line.startswith("{")]
    # Loops race on several threads, so the output to compare comes from a sequential run.
    for file in output.iterdir():
        file.unlink()
    checked(command)
    return Measurement("EUROMOD", min(it["seconds"] for it in runs), runs[0]["peak_mib"], output)


def table(engine: Measurement, ours: list[Measurement]) -> list[str]:
    return [f"{'':20}{'seconds':>10}{'ratio':>10}{'peak MiB':>10}"] + [
        f"{it.name:20}{it.seconds:10.3f}{engine.seconds / it.seconds:10.1f}{it.peak_mib:10.1f}"
        for it in (engine, *ours)
    ]


def bench(
    project: Path,
    chosen: Selection,
    data: Path,
    spinec: list[str],
    sweeps: list[str],
    scratch: Path,
) -> bool:
    """Print the figures, and tell whether all outputs are the same."""
    simulator = scratch / "simulator"
    checked([*spinec, "build", str(project), *chosen.flags(), "--output", str(simulator)])
    with data.open("rb") as rows:
        print(f"{chosen.system} on {sum(1 for _ in rows) - 1:,} persons", flush=True)
    counts = sorted({1, len(os.sched_getaffinity(0))})
    selected, survey = [str(project), *chosen.flags()], ["--input", str(data)]
    built = [str(simulator), "--system", chosen.system, *survey]
    commands = {
        f"spinec, {it} thread{'s' if it > 1 else ''}": [*built, f"--threads={it}", "--output"]
        for it in counts
    }
    commands["spinec, direct"] = [*spinec, "run", *selected, *survey, "--direct", "--output"]
    commands["spinec check"] = [*spinec, "check", *selected]
    *ours, check = time_runs(commands, scratch)
    sweep = [*spinec, "sweep", *selected, *survey]
    swept = [time_sweep([*sweep, *flags.split()], scratch / "sweep.csv") for flags in sweeps]
    engine = time_engine(project, chosen, data, scratch / "euromod")
    faults = [
        f"{it.name}: {fault}"
        for it in ours
        for fault in tables.compare_folders(engine.output, it.output, exact=True)
    ]
    share = ours[-1].seconds / (ours[-2].seconds + check.seconds)
    print(*table(engine, [*ours, check, *swept]), sep="\n")
    print(f"The direct run takes {share:.2f} times as long as the simulator and the check.")
    print(*(faults or ["The outputs are the same."]), sep="\n")
    return not faults
