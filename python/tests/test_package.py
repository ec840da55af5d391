"""What the wheel offers, and the page that describes it."""

import re
import subprocess
import sys

from conftest import MODEL

import spinec


def test_every_public_name_is_there():
    assert all(getattr(spinec, name) for name in spinec.__all__)


def test_the_command_is_the_same_as_the_program():
    def command(*arguments):
        return subprocess.run(
            [sys.executable, "-m", "spinec", *arguments],
            check=False,
            capture_output=True,
            text=True,
        )

    assert command("--version").stdout == f"spinec {spinec.__version__}\n"
    assert command("check", MODEL, "--system", "UG_1900").returncode == 2


def test_the_documented_code_runs(monkeypatch):
    monkeypatch.chdir(MODEL.parent)
    for page in ["README.md", "docs/python.md"]:
        blocks = re.findall(
            r"```python\n(.*?)```", (MODEL.parent / page).read_text("utf-8"), re.DOTALL
        )
        assert blocks
        subprocess.run([sys.executable, "-c", "\n".join(blocks)], check=True)
