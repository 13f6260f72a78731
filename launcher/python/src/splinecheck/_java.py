"""Finds Java, and says what is wrong with it."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path

from ._errors import JavaError

ENGINE = Path(__file__).resolve().parent / "java"
ADVICE = "Install Java 17 or later, such as OpenJDK or Temurin, or point JAVA_HOME at one."


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    found = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if found is None:
        what = f"JAVA_HOME is {home}, which has no bin/java" if home else "Java was not found"
        raise JavaError(f"{what}. {ADVICE}")
    return found


def command(*options: str) -> list[str]:
    """Returns the command line's command, with some more options for Java."""
    return [
        _java(),
        f"@{ENGINE / 'libexec' / 'client.options'}",
        *options,
        *os.environ.get("JAVA_OPTS", "").split(),
        *("--module-path", str(ENGINE / "lib")),
        *("--module", "org.splinecheck.cli/org.splinecheck.cli.Main"),
    ]


def environment() -> dict[str, str]:
    """In an ASCII locale Java would garble other letters in the names of files."""
    named = os.environ.get("LC_ALL") or os.environ.get("LC_CTYPE") or os.environ.get("LANG")
    return {**os.environ, **({"LC_ALL": "C.UTF-8"} if named in (None, "C", "POSIX") else {})}


def failure(said: str = "") -> JavaError:
    """Explains a Java that stopped, given what it said."""
    java = _java()
    told = subprocess.run(
        [java, "-version"], stdin=subprocess.DEVNULL, capture_output=True, errors="replace"
    )
    version = re.search(r'version "((\d+)[^"]*)"', told.stderr)
    if version and int(version[2]) < 17:
        return JavaError(f"{java} is Java {version[1]}. {ADVICE}")
    hint = " Check JAVA_OPTS." if os.environ.get("JAVA_OPTS") else ""
    return JavaError(f"Java ({java}) stopped without an answer.{hint}\n{said}".strip())
