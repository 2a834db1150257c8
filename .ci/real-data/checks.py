"""What the checks on real data share. The data may not be redistributed, so it lies outside the project: SCRIPT [FOLDER]"""
import csv
import io
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FOLDER = Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else ROOT.parent / "shared"
ROIME = os.environ.get("ROIME", str(ROOT / "roime"))
failures = []


def roime(*arguments, status=0, stdin=None):
    run = subprocess.run([ROIME, *map(str, arguments)], input=stdin, capture_output=True, encoding="utf-8")
    if run.returncode != status:
        sys.exit(f"roime {' '.join(map(str, arguments))} ended with {run.returncode}, not {status}:\n{run.stderr}")
    return run


def data(name):
    return FOLDER / "data" / f"{name}.csv"


def rows(text):
    return list(csv.DictReader(io.StringIO(text)))


def check(what, holds, found):
    if not holds:
        failures.append(f"{what}: found {found}")


def printed(what, value, figure):
    """The value must round to the figure, which is given as text so that its digits count."""
    decimals = len(figure.partition(".")[2])
    check(f"{what} must be {figure}", f"{float(value):.{decimals}f}" == figure, value)


def finish():
    if failures:
        sys.exit("\n".join([f"{len(failures)} checks failed:", *failures[:20]]))
