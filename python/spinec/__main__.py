"""The `spinec` command."""

import signal
import sys

from . import _native


def main() -> None:
    # Python would hear Ctrl-C only after the command has ended.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.exit(_native.command(sys.argv[1:]))


if __name__ == "__main__":
    main()
