"""The command line behind `blendcheck report` and `blendcheck compare`."""

import argparse
import os
import sys
from pathlib import Path

from .errors import ReportError
from .words import printable

MISSING_MODULE = 4
DEBIAN_PACKAGES = {
    "jinja2": "python3-jinja2",
    "markupsafe": "python3-markupsafe",
    "pygal": "python3-pygal",
    "pkg_resources": "python3-pkg-resources",
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="blendcheck", allow_abbrev=False)
    commands = parser.add_subparsers(dest="command", required=True)
    report = commands.add_parser(
        "report", description="Write DIR/index.html from a results folder."
    )
    report.add_argument("folder", metavar="DIR", type=Path)
    compare = commands.add_parser(
        "compare",
        description="Compare results folders with the first. Exit 1 on a regression.",
        allow_abbrev=False,
    )
    compare.add_argument(
        "-o",
        "--output",
        metavar="FILE.html",
        type=Path,
        default=Path("blendcheck-compare.html"),
        help="the page to write (default: %(default)s)",
    )
    compare.add_argument("base", metavar="A", type=Path)
    compare.add_argument("others", metavar="B", type=Path, nargs="+")
    return parser.parse_args()


def print_text(text: str) -> None:
    try:
        encoding = sys.stdout.encoding
        print(text.encode(encoding, "replace").decode(encoding), flush=True)
    except BrokenPipeError:
        # `| head` must not change the exit code, nor fail again at shutdown.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def dispatch(arguments: argparse.Namespace) -> int:
    # Imported late, so that a missing library becomes a message.
    if arguments.command == "report":
        from .report import write_report

        write_report(arguments.folder)
        return 0

    from .compare import compare_runs
    from .compare_page import write_comparison
    from .compare_text import comparison_text
    from .results import load_run

    base = load_run(arguments.base)
    comparisons = [compare_runs(base, load_run(other)) for other in arguments.others]
    use_colour = (
        sys.stdout.isatty()
        and not os.environ.get("NO_COLOR")
        and os.environ.get("TERM") != "dumb"
    )
    print_text(comparison_text(comparisons, use_colour))
    write_comparison(comparisons, arguments.output)
    print_text(f"Page: {printable(str(arguments.output))}")
    return int(any(comparison.regressions for comparison in comparisons))


def main() -> int:
    try:
        return dispatch(parse_arguments())
    except ReportError as error:
        print(f"blendcheck: {printable(str(error))}", file=sys.stderr)
        return error.exit_code
    except ModuleNotFoundError as error:
        module = (error.name or "").partition(".")[0]
        if module not in DEBIAN_PACKAGES:
            raise
        print(
            f"blendcheck: {sys.executable} lacks the module {module}, which reports "
            f"need. On Debian or Ubuntu: apt install {DEBIAN_PACKAGES[module]}",
            file=sys.stderr,
        )
        return MISSING_MODULE
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
