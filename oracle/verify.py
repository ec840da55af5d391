"""Runs systems in both EUROMOD and spinec, and compares what they write."""

import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import tables
from workspace import Selection, Workspace

MANIFEST = Path(__file__).resolve().parent.parent / "Cargo.toml"
SPINEC = ["cargo", "run", "--release", "-q", "--manifest-path", str(MANIFEST), "-p", "spinec", "--"]


@dataclass
class Verifier:
    project: Path
    data: Path | None
    spinec: list[str]

    def verify(self, selections: list[Selection]) -> bool:
        """Print a verdict for each system, and tell whether all are the same in both."""
        with tempfile.TemporaryDirectory() as folder:
            workspace = Workspace(self.project, Path(folder))
            for selection in {it.country: it for it in selections}.values():
                translation = workspace.translate(selection)
                translation.print()
                if not translation.succeeded:
                    return False
            same = [self.verify_system(workspace, selection) for selection in selections]
        print(f"{sum(same)} of {len(same)} systems give the same output")
        return all(same)

    def verify_system(self, workspace: Workspace, selection: Selection) -> bool:
        workspace.use_input(selection.dataset, self.data)
        with tempfile.TemporaryDirectory() as folder:
            expected = Path(folder, "euromod")
            outcome = workspace.simulate(selection, expected, parallel=False)
            if outcome.succeeded:
                faults = self.faults_of_both_ways(selection, expected)
            else:
                faults = ["EUROMOD did not finish"]
        print(f"{selection.system} on {selection.dataset}: {'FAILED' if faults else 'same'}")
        for line in [*map(str, outcome.messages), *faults]:
            print(f"  {line}")
        return not faults

    def faults_of_both_ways(self, selection: Selection, expected: Path) -> list[str]:
        warnings = []
        for way, flags in [("built", []), ("direct", ["--direct"])]:
            output = expected.with_name(way)
            succeeded, said = self.run_spinec(selection, flags, output)
            faults = tables.compare_folders(expected, output, exact=True) if succeeded else said
            if faults:
                return [f"{way}: {fault}" if flags else fault for fault in faults]
            warnings.append([line for line in said if line.startswith("warning")])
        return [] if warnings[0] == warnings[1] else ["the direct run gives other warnings"]

    def run_spinec(
        self, selection: Selection, flags: list[str], output: Path
    ) -> tuple[bool, list[str]]:
        """Whether it succeeded, and what it said."""
        output.mkdir()
        command = [*self.spinec, "run", str(self.project), *selection.flags(), *flags]
        command += ["--output", str(output)]
        if self.data:
            command += ["--input", str(self.data)]
        try:
            result = subprocess.run(
                command, check=False, capture_output=True, text=True, errors="replace"
            )
        except OSError as error:
            raise SystemExit(f"cannot start {command[0]}: {error.strerror}") from error
        if result.returncode == 0:
            return True, result.stderr.splitlines()
        return False, [f"spinec ended with status {result.returncode}", *result.stderr.splitlines()]
