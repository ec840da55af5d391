"""The package's modules form layers."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1] / "spinec"


def imported_by(file, modules):
    """Also those that are imported for their types, or inside a function."""
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            paths = [it.name for it in node.names]
            if isinstance(node, ast.ImportFrom):
                source = ["spinec"] * node.level + ([node.module] if node.module else [])
                paths = [".".join([*source, name]) for name in paths]
            for package, module, *_ in (f"{path}.".split(".") for path in paths):
                if package == "spinec":
                    yield module if module in modules else "__init__"


def test_no_module_imports_one_that_imports_it():
    files = {file.stem: file for file in PACKAGE.glob("*.py*") if file.is_file()}
    imports = {name: set(imported_by(file, files)) for name, file in files.items()}
    assert {"_native", "_system"} <= imports["_model"] and "_model" in imports["__init__"]
    # A circle raises an error that names its modules.
    assert set(TopologicalSorter(imports).static_order()) == set(files)
