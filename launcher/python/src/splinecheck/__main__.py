"""The splinecheck command."""

from __future__ import annotations

import os
import subprocess
import sys

from . import _java
from ._errors import JavaError

# A Java that cannot start exits 1, so the program reports a rejection as this.
REJECTED = 101


def main() -> int:
    terminal = sys.stderr.isatty() and os.environ.get("TERM") != "dumb"
    try:
        command = _java.command(
            f"-Dsplinecheck.rejected={REJECTED}", f"-Dsplinecheck.terminal={terminal}"
        )
        # Descriptors stay open, so that a shell's <(...) can be read.
        status = subprocess.call(command + sys.argv[1:], env=_java.environment(), close_fds=False)
        if status == 1:
            raise _java.failure()
    except (JavaError, OSError) as error:
        print(f"splinecheck: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 1 if status == REJECTED else 128 - status if status < 0 else status


if __name__ == "__main__":
    sys.exit(main())
