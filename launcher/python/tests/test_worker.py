from __future__ import annotations

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pandas as pd
import pytest

import splinecheck
from splinecheck import _worker

CALL = "import splinecheck; splinecheck.test({'x': range(9), 'y': [1, 3, 2, 5, 4, 7, 9, 6, 8]})"


def ask(frame: pd.DataFrame) -> tuple[float, int]:
    """Returns a p-value, and the process that gave it."""
    p = splinecheck.test(frame, "y ~ x", test="lmp").p_value
    assert _worker._worker is not None
    return p, _worker._worker.process.pid


def test_one_worker_answers_every_call_and_another_if_it_dies(frame: pd.DataFrame) -> None:
    p, first = ask(frame)
    with pytest.raises(splinecheck.InputError):
        splinecheck.test(frame, "y ~ x", kernel="none")
    assert ask(frame) == (p, first)
    os.kill(first, signal.SIGKILL)
    again, second = ask(frame)
    assert (again, second == first) == (p, False)


def test_an_interrupt_leaves_the_same_worker_ready(frame: pd.DataFrame) -> None:
    before = ask(frame)
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        splinecheck.test(frame, "y ~ x", test="gcv", null="monte-carlo", draws=10**9)
    signal.signal(signal.SIGINT, handler)
    assert ask(frame) == before


def test_each_thread_gets_its_own_answer(frame: pd.DataFrame) -> None:
    parts = [frame[start:] for start in range(12)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(ask, parts)) == [ask(part) for part in parts]


def test_a_fork_during_a_call_starts_a_worker_of_its_own(frame: pd.DataFrame) -> None:
    p, first = ask(frame)
    with _worker._lock, multiprocessing.get_context("fork").Pool(1) as pool:
        again, second = pool.apply(ask, (frame,))
    assert (again, second == first) == (p, False)
    assert ask(frame) == (p, first)


def test_the_worker_ends_with_its_parent() -> None:
    # The worker inherits nothing of ours but this pipe, which so ends when it does.
    code = (
        "import functools, os, pandas, subprocess; subprocess.Popen = "
        "functools.partial(subprocess.Popen, pass_fds=[os.dup(1)]); "
        f"{CALL}; os.kill(os.getpid(), 9)"
    )
    run = subprocess.run([sys.executable, "-c", code], stdout=subprocess.PIPE, timeout=120)
    assert run.returncode == -signal.SIGKILL


def test_a_missing_old_or_failing_java_gets_advice(
    frame: pd.DataFrame, monkeypatch: pytest.MonkeyPatch, tmp_path: Path
) -> None:
    monkeypatch.setattr(_worker, "_worker", None)
    monkeypatch.setenv("JAVA_OPTS", "-Xmx1k")
    with pytest.raises(splinecheck.JavaError, match="(?s)Check JAVA_OPTS.*heap"):
        ask(frame)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(splinecheck.JavaError, match="has no bin/java. Install Java 17"):
        ask(frame)
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text("#!/bin/sh\necho 'java version \"1.8.0_392\"' >&2\nexit 1\n")
    java.chmod(0o755)
    with pytest.raises(splinecheck.JavaError, match="is Java 1.8.0_392. Install Java 17"):
        ask(frame)
