"""Writes what EUROMOD makes of a `.spine` case into the folder of the same name."""

import faulthandler
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import engine
import spine_project
import tables
from workspace import Selection, Workspace, country_of

PATIENCE_SECONDS = 30
GUID = r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"


def portable(message: str) -> str:
    """Without ids and stack traces, which differ between the two writers of projects."""
    message = re.sub(r" at (EM_\w+|System)\.\S+\(.*", "", message)
    return re.sub(GUID, "ID", re.sub(rf" ?\({GUID}[^()\s]*\)", "", message))


@contextmanager
def watchdog() -> Iterator[None]:
    """A hanging engine cannot be interrupted, so end the whole process."""
    faulthandler.dump_traceback_later(PATIENCE_SECONDS, exit=True)
    try:
        yield
    finally:
        faulthandler.cancel_dump_traceback_later()


def simulate(
    project: Path, selection: Selection, output: Path, keep_em3: Path | None = None
) -> engine.Outcome:
    """Translate and run a copy of the project."""
    engine.load()
    with tempfile.TemporaryDirectory() as tmp, watchdog():
        workspace = Workspace(project, Path(tmp))
        outcome = workspace.translate(selection)
        if outcome.succeeded:
            if keep_em3:
                shutil.copytree(workspace.folder / "EM3Translation", keep_em3)
            run = workspace.simulate(selection, output, parallel=False)
            outcome = engine.Outcome(run.succeeded, outcome.messages + run.messages)
    messages = [replace(it, text=it.text.replace(f"{tmp}/", "")) for it in outcome.messages]
    return engine.Outcome(outcome.succeeded, messages)


def answer(path: Path) -> engine.Outcome:
    """Replace the case's expected folder. A run that fails leaves only its messages."""
    with tempfile.TemporaryDirectory() as tmp:
        case = spine_project.expand(path, Path(tmp, "case"))
        selection = Selection(country_of(case.system), case.system, case.dataset, case.addons)
        output = Path(tmp, "Output")
        outcome = simulate(Path(tmp, "case"), selection, output)
        expected = path.with_suffix("")
        shutil.rmtree(expected, ignore_errors=True)
        expected.mkdir()
        for file in tables.output_files(output) if outcome.succeeded else []:
            shutil.copyfile(file, expected / file.name)
    if outcome.messages:
        log = "".join(f"{portable(str(message))}\n" for message in outcome.messages)
        (expected / "messages.log").write_text(log.replace(f"{tmp}/", ""), encoding="utf-8")
    return outcome
