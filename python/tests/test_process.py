"""Runs take place in the interpreter's process, and must do it no harm."""

import functools
import multiprocessing
import os
import re
import shutil
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from conftest import DATASET, MODEL, total

import spinec

# Only a hang takes so long.
PATIENCE = 300
MEGABYTE = 1 << 20

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it needs /proc, signals or fork")


def in_own_process(test):
    """The test gets a folder. Its interpreter must then end by itself, and without a complaint."""

    def run(tmp_path):
        call = f"{test.__name__}.body(Path(sys.argv[1]))"
        ended = subprocess.run(
            [sys.executable, "-c", f"from {__name__} import *; {call}", tmp_path],
            cwd=Path(__file__).parent,
            check=False,
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
        assert (ended.returncode, ended.stderr) == (0, ""), ended.stderr

    run.body = test
    return run


def system_and_data(model=MODEL):
    uganda = spinec.Model(model)["UG"]
    return uganda["UG_2018_reform"], uganda.load_data(DATASET)


def cost(system, data, amount):
    run = system.run(data, DATASET, {"$child_benefit_amount": amount}, verbose=False)
    return total(run.outputs[0], "bch_s")


def endless_run(folder):
    """Returns it with its system and data. The add-on's loop has a billion rounds."""
    model = shutil.copytree(MODEL, folder / "model")
    file = model / "XMLParam/AddOns/METR/METR.xml"
    text, count = re.subn(
        r"(?s)(Num_Iterations.*?<Value><!\[CDATA\[)2", r"\g<1>1000000000", file.read_text("utf-8")
    )
    assert count == 1
    file.write_text(text, "utf-8")
    system, data = system_and_data(model)
    # It is compiled here, so that what follows is the run alone.
    system.prepare(data, addons=["METR"])
    return functools.partial(system.run, data, addons=["METR"]), system, data


def wait_for_work():
    """Until other threads have used a processor for a while."""
    start = time.process_time()
    while time.process_time() - start < 0.5:
        time.sleep(0.05)


def bytes_of(kind):
    return int(re.search(rf"{kind}:\s*(\d+)", Path("/proc/self/status").read_text())[1]) << 10


def allow_only(more_bytes):
    import resource

    _, hard = resource.getrlimit(resource.RLIMIT_AS)
    resource.setrlimit(resource.RLIMIT_AS, (bytes_of("VmSize") + more_bytes, hard))


def repeated(data, times):
    """As other households."""
    shifts = np.repeat(np.arange(times), len(data)) * 10**7
    columns = {name: np.tile(data[name].to_numpy(), times) for name in data}
    ids = {name: it + shifts * (it > 0) for name, it in columns.items() if name.startswith("id")}
    return pd.DataFrame(columns | ids, copy=False)


def refuses_and_recovers(system, data, survey):
    expected = system.run(data, threads=2).outputs[0]
    # The C library keeps 64 MB of addresses for each thread that has run at one time.
    allow_only(700 * MEGABYTE)
    with pytest.raises(spinec.RunError, match="too large for the memory"):
        system.run(survey, DATASET, threads=2)
    assert system.run(data, threads=2).outputs[0].equals(expected)


@in_own_process
def test_nothing_needs_rust_or_the_cache(folder):
    os.environ.update(dict.fromkeys(["PATH", "SPINEC_CACHE", "HOME", "CARGO_HOME"], str(folder)))
    os.environ["RUSTC"] = "absent"
    system, data = system_and_data()
    baseline = system.run(data, DATASET)
    system.policies["bch_ug"].functions[0].parameters["Comp_perElig"].value += " * 2"
    reform = system.run(data, DATASET)
    assert reform.outputs[0].bch_s.sum() == 2 * baseline.outputs[0].bch_s.sum() > 0
    assert system.prepare(data).run().outputs[0].equals(reform.outputs[0])
    assert list(system.sweep(data, DATASET, {"$vat_rate": [0.1, 0.2]})["$vat_rate"]) == [0.1, 0.2]
    assert system.solve(data, DATASET, "$vat_rate", 0, 1).value == pytest.approx(0.18)
    assert "net_cost" in set(reform.stats(baseline).measure)
    assert list(folder.iterdir()) == []


@on_linux
@in_own_process
def test_a_file_too_large_for_memory_is_an_error(folder):
    system, data = system_and_data()
    pipe = folder / "survey.txt"
    os.mkfifo(pipe)
    others = [name for name in data if not name.startswith("id")]
    rest = "\t".join(["2"] * len(others))

    def write_endlessly():
        try:
            with open(pipe, "w") as file:
                file.write("\t".join(["idhh", "idperson", *others]) + "\n")
                file.writelines(f"{number}\t{number}\t{rest}\n" for number in range(1, 10**9))
        except BrokenPipeError:
            pass

    threading.Thread(target=write_endlessly, daemon=True).start()
    refuses_and_recovers(system, data, pipe)


@on_linux
@in_own_process
def test_a_frame_too_large_for_memory_is_an_error(folder):
    system, data = system_and_data()
    # All columns share one array, so only the packed copy is large.
    numbers = np.arange(1.0, 1_500_001)
    names = [name for name in data if name in ("idhh", "idperson") or not name.startswith("id")]
    frame = pd.DataFrame(dict.fromkeys(names, numbers), copy=False)
    # These are widened before they are packed.
    singles = pd.DataFrame(dict.fromkeys(names, numbers.astype(np.float32)), copy=False)
    refuses_and_recovers(system, data, frame)
    with pytest.raises(spinec.RunError, match="too large for the memory"):
        system.run(singles, DATASET, threads=2)


@on_linux
@in_own_process
def test_a_result_too_large_for_memory_is_an_error(folder):
    system, data = system_and_data()
    prepared = system.prepare(repeated(data, 20), threads=2)
    expected = prepared.run().outputs[0].bch_s.sum()
    # The run has its margin, but the frames have no room beside it.
    allow_only(230 * MEGABYTE)
    with pytest.raises(spinec.RunError, match="too large for the memory"):
        prepared.run()
    assert prepared.run(columns="bch_s").outputs[0].bch_s.sum() == expected


@on_linux
@in_own_process
def test_ctrl_c_ends_a_run_and_its_threads(folder):
    # A shell starts background jobs with the signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    run, system, data = endless_run(folder)
    expected = cost(system, data, 1)

    def interrupt():
        """It gets here only if the run lets other threads work."""
        wait_for_work()
        os.kill(os.getpid(), signal.SIGINT)

    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        run()
    used = -1
    while time.process_time() - used > 0.005:
        used = time.process_time()
        time.sleep(0.3)
    assert cost(system, data, 1) == expected


@in_own_process
def test_other_threads_work_during_a_run_and_the_interpreter_ends_without_it(folder):
    run, system, data = endless_run(folder)
    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    wait_for_work()
    assert cost(system, data, 2) == pytest.approx(2 * cost(system, data, 1)) and thread.is_alive()

    class Slow:
        """The run's thread wakes while the interpreter is being taken down."""

        def __del__(self, sleep=time.sleep):
            sleep(0.2)

    sys.modules["slow"] = Slow()


@on_linux
@in_own_process
def test_a_fork_can_run_what_its_parent_has_prepared(folder):
    system, data = system_and_data()
    # These stay open until the interpreter ends.
    sys.prepared = prepared = system.prepare(data)

    def figures():
        run = prepared.run(columns=["bch_s", "dwt"]).outputs[0]
        return cost(system, data, 3), total(run, "bch_s"), prepared.measure({"$vat_rate": 0.2})

    expected, context = figures(), multiprocessing.get_context("fork")
    results = context.SimpleQueue()
    children = [context.Process(target=lambda: results.put(figures())) for _ in range(2)]
    with pytest.MonkeyPatch.context() as patch, spinec._sessions.POOL._lock:
        # Python 3.12 warns of any fork beside threads. The lock stands for one that starts a run.
        patch.setattr("warnings.showwarning", lambda *arguments: None)
        for child in children:
            child.start()
    for child in children:
        child.join(PATIENCE / 4)
        child.kill()
        assert child.exitcode == 0 and results.get() == expected
    assert figures() == expected


@on_linux
@in_own_process
def test_edits_do_not_pile_up_in_memory(folder):
    system, data = system_and_data()
    data, used = data[data.idhh <= 20], []
    plain = system.run(data).outputs[0].bch_s.sum()
    parameter = system.policies["bch_ug"].functions[0].parameters["Comp_perElig"]
    for factor in range(1, 31):
        parameter.value = f"{factor} * $child_benefit_amount"
        assert system.run(data).outputs[0].bch_s.sum() == factor * plain
        used.append((bytes_of("VmRSS"), len(os.listdir("/proc/self/task"))))
    (memory_before, threads_before), (memory, threads) = used[14], used[-1]
    # The last eight compilations are kept, and each takes some megabytes.
    assert memory - memory_before < 20 * MEGABYTE and threads <= 2 * threads_before
