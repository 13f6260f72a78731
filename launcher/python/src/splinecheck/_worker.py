"""The one Java process that answers all of this process's calls."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import subprocess
import tempfile
import threading
import uuid
from typing import Any

from . import _java
from ._errors import ComputationError, InputError, JavaError

BAD_INPUT = 2


class Worker:
    """Its pipes are unbuffered, so that a fork inherits no lock and no half of a request."""

    def __init__(self) -> None:
        command = [*_java.command(), "worker"]
        self.log = tempfile.TemporaryFile(buffering=0)
        try:
            # In a session of its own, it does not hear the terminal's Ctrl-C.
            self.process = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self.log,
                env=_java.environment(),
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            self.log.close()
            raise JavaError(f"{command[0]} could not be run: {error}. {_java.ADVICE}") from error
        assert self.process.stdin and self.process.stdout
        self.requests = self.process.stdin
        self.replies = self.process.stdout

    def ask(self, want: str, request: str) -> bytes:
        """Returns the reply, or raises BrokenPipeError if the process has gone."""
        tag = uuid.uuid4().hex.encode() + b" "
        try:
            unsent = memoryview(tag + f"{want} {request}\n".encode())
            while unsent:
                unsent = unsent[self.requests.write(unsent):]
            return self._read(tag)
        except BaseException:
            # After an interrupt this ends the line, and cancels the work.
            with contextlib.suppress(OSError):
                self.requests.write(b"\n")
            raise

    def _read(self, tag: bytes) -> bytes:
        line = bytearray()
        while chunk := self.replies.read(1 << 16):
            *ended, rest = chunk.split(b"\n")
            for end in ended:
                line += end
                if line.startswith(tag):
                    return bytes(line[len(tag):])
                line.clear()
            line += rest
        raise BrokenPipeError

    def stop(self) -> str:
        """Ends the process, and returns the last that it said."""
        self.process.kill()
        self.process.wait()
        self.log.seek(0)
        said = self.log.read()[-2000:].decode(errors="replace")
        self.close()
        return said

    def close(self) -> None:
        for stream in (self.requests, self.replies, self.log):
            stream.close()


_lock = threading.Lock()
_worker: Worker | None = None


def ask(want: str, request: str) -> dict[str, Any]:
    """Returns the reply. A worker that has died is replaced, once."""
    global _worker
    with _lock:
        for _ in range(2):
            if _worker is not None and _worker.process.poll() is not None:
                stop()
            _worker = _worker or Worker()
            try:
                reply: dict[str, Any] = json.loads(_worker.ask(want, request))
                break
            except BrokenPipeError:
                said, _worker = _worker.stop(), None
        else:
            raise _java.failure(said)
    if "error" in reply:
        raise (InputError if reply["status"] == BAD_INPUT else ComputationError)(reply["error"])
    return reply


@atexit.register
def stop() -> None:
    global _worker
    worker, _worker = _worker, None
    if worker is not None:
        worker.stop()


def _disown() -> None:
    """A forked child leaves its parent's worker alone, and starts its own when it needs one."""
    global _lock, _worker
    if _worker is not None:
        _worker.process.returncode = 0
        _worker.close()
    _lock, _worker = threading.Lock(), None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown)
