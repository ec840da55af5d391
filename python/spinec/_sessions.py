"""Sessions, which wait between runs so that the next one starts warm."""

import contextlib
import os
import threading
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import _native
from ._elements import as_text
from ._frames import Data, column_in, frame_in, names_in

Constants = Mapping[Any, str | float]
# A name, its group and a value. A bare name, which EUROMOD's package refuses, has no group.
Overwrites = list[tuple[str, str | None, str]]

# A compiled system, or a file from `spinec build`.
Program = _native.Direct | Path

# Each holds its last survey.
MOST_IDLE = 2


@dataclass(frozen=True)
class Options:
    missing_as_zero: bool = False
    threads: int | None = None
    allow_programs: bool = False


@dataclass(frozen=True)
class Variant:
    """A system with its changes: a program, and the constants that a run must give it."""

    system: str
    program: Program
    set: list[tuple[str, float]]
    warnings: list[str]


VariantMaker = Callable[[Overwrites], Variant]


@dataclass(frozen=True)
class Load:
    system: str
    names: list[str] | None
    file: object
    missing_as_zero: bool
    folder: Path | None


def overwrites_in(constants: Constants | None) -> Overwrites:
    """A key is a name and a group, or just a name."""
    if not isinstance(constants, Mapping | None):
        raise TypeError("expected a dictionary such as {('$vat_rate', ''): '0.2'}")
    overwrites = []
    for key, value in (constants or {}).items():
        name, group = (key, None) if isinstance(key, str) else key
        overwrites.append((name, None if isinstance(key, str) else as_text(group), as_text(value)))
    return overwrites


def load(
    session: _native.Session, variant: Variant, data: Data, options: Options
) -> _native.Session:
    fill(session, variant, data, options, None)
    return session


def fill(
    session: _native.Session, variant: Variant, data: Data, options: Options, folder: Path | None
) -> list[int]:
    """Returns the positions of the columns that the system reads."""
    frame = frame_in(data)
    names, file = (None, os.path.abspath(str(data))) if frame is None else (names_in(frame), None)
    inputs = session.load(Load(variant.system, names, file, options.missing_as_zero, folder))
    if frame is not None:
        session.fill([column_in(frame, position) for position in inputs])
    return inputs


def new_session(program: Program, options: Options) -> _native.Session:
    threads = None if options.threads is None else int(options.threads)
    return _native.Session(program, threads, options.allow_programs)


class Pool:
    def __init__(self) -> None:
        self._clear()
        if hasattr(os, "register_at_fork"):
            # A fork has neither the sessions' threads nor the one that may hold the lock.
            os.register_at_fork(after_in_child=self._clear)

    def _clear(self) -> None:
        self._lock = threading.Lock()
        self._idle: list[tuple[object, _native.Session]] = []

    @contextlib.contextmanager
    def session(self, program: Program, options: Options) -> Iterator[_native.Session]:
        # A file may have been built again.
        built_at = program.stat().st_mtime_ns if isinstance(program, Path) else None
        key = (program, built_at, options, os.getcwd())
        with self._lock:
            at = next((at for at, (own, _) in enumerate(self._idle) if own == key), None)
            session = new_session(program, options) if at is None else self._idle.pop(at)[1]
        try:
            yield session
        except BaseException:
            # Its survey may be what fills the memory.
            session.close()
            raise
        with self._lock:
            self._idle = [*self._idle, (key, session)][-MOST_IDLE:]


POOL = Pool()
