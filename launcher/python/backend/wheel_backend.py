"""Builds the wheel (PEP 517): the sources, and the engine out of the project's archive.

It needs nothing but Python, so that Maven can run it with any interpreter and no package index.
Run as a script, it takes the archive that Maven has just made.
"""

from __future__ import annotations

import base64
import hashlib
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

HERE = Path(__file__).resolve().parent.parent
ROOT = HERE.parent.parent
ENGINE = ("lib/", "licenses/", "libexec/client.options")


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    maven = shutil.which("mvn")
    if maven is None or not (ROOT / "pom.xml").exists():
        raise SystemExit(
            "Building splinecheck needs its whole repository, a JDK (17 or later) and Maven. "
            "Install those, or install a built wheel."
        )
    goal = ["package", "-pl", "launcher/cli", "-am", "-Dmaven.test.skip=true"]
    subprocess.run([maven, "-q", "-B", *goal], cwd=ROOT, check=True)
    return _pack(Path(wheel_directory))


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise SystemExit("The source of splinecheck is its repository. Build a wheel instead.")


def _pack(folder: Path) -> str:
    version = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version")
    project = tomllib.loads((HERE / "pyproject.toml").read_text("utf-8"))["project"]
    source = HERE / "src"
    files = {
        path.relative_to(source).as_posix(): path.read_bytes()
        for path in sorted([*source.glob("splinecheck/*.py"), source / "splinecheck/py.typed"])
    }
    with zipfile.ZipFile(ROOT / f"launcher/cli/target/splinecheck-{version}.zip") as archive:
        for entry in sorted(archive.namelist()):
            name = entry.partition("/")[2]
            if name.startswith(ENGINE) and not name.endswith("/"):
                files[f"splinecheck/java/{name}"] = archive.read(entry)

    info = f"splinecheck-{version}.dist-info"
    files[f"{info}/METADATA"] = _lines(
        "Metadata-Version: 2.1",
        "Name: splinecheck",
        f"Version: {version}",
        f"Summary: {project['description']}",
        f"Requires-Python: {project['requires-python']}",
        *(f"Requires-Dist: {each}" for each in project["dependencies"]),
    )
    files[f"{info}/WHEEL"] = _lines(
        "Wheel-Version: 1.0", "Generator: splinecheck", "Root-Is-Purelib: true", "Tag: py3-none-any"
    )
    files[f"{info}/entry_points.txt"] = _lines(
        "[console_scripts]", *(f"{name} = {call}" for name, call in project["scripts"].items())
    )
    files[f"{info}/RECORD"] = _lines(
        *(f"{name},sha256={_digest(data)},{len(data)}" for name, data in files.items()),
        f"{info}/RECORD,,",
    )

    wheel = f"splinecheck-{version}-py3-none-any.whl"
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(folder / wheel, "w") as out:
        for name, data in files.items():
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o100644 << 16
            out.writestr(member, data, zipfile.ZIP_DEFLATED)
    return wheel


def _lines(*lines: str) -> bytes:
    return "".join(line + "\n" for line in lines).encode()


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()


if __name__ == "__main__":
    _pack(HERE / "target")
