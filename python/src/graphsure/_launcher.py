"""Runs the program that the package carries."""

import os
import re
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

from ._errors import GraphSureError, InvalidInputError, JavaNotFoundError

PROGRAM = Path(__file__).with_name("_program")
REFUSED = 2
INSTALL = "GraphSURE needs Java 17 or later, but {}. Install it, as with `conda install openjdk`, or set JAVA_HOME."

# What an old Java prints, and what stands in for Java on a Mac that has none.
UNUSABLE = re.compile("UnsupportedClassVersionError|Unrecognized option: -Xlog|Unable to locate a Java Runtime")


def run(arguments: Sequence[str], folder: Path) -> str:
    """Runs a command on the files in a folder, and returns its messages."""
    java = _java()
    # Windows would hand a script's arguments to its shell, where a column's name could be a command.
    start = (
        [java, "-XX:MaxRAMPercentage=75", *os.environ.get("JAVA_OPTS", "").split(), "-jar", PROGRAM / "graphsure.jar"]
        if os.name == "nt"
        else ["/bin/sh", PROGRAM / "graphsure"]
    )
    done = subprocess.run(
        [*map(str, start), *arguments],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    messages = without_folder(done.stderr, folder)
    if done.returncode == 0:
        return messages
    if UNUSABLE.search(messages):
        raise JavaNotFoundError(INSTALL.format(f"{java} is not that"))
    error = re.split(r"(?m)^error: ", messages, maxsplit=1)[-1].strip()
    if done.returncode == REFUSED:
        raise InvalidInputError(error)
    raise GraphSureError(error or f"The program ended with the status {done.returncode}.")


def without_folder(message: str, folder: Path) -> str:
    return message.replace(f"{folder}{os.sep}", "")


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(home, "bin")) if home else None)
    if java is None:
        raise JavaNotFoundError(INSTALL.format(f"there is none in {home}" if home else "there is none on the PATH"))
    return java
