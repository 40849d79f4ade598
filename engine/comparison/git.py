"""A ship file, and the files that it names, as a git revision holds them."""

import os
import subprocess
from pathlib import Path

from ..problems import InputError, Problem
from ..reading.ship_file import load_with
from ..ship.model import InputFile, Ship

# A hook runs with these set, and they would make git take the ship's folder for the repository's.
_OF_A_HOOK = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX")


def _git(folder: Path, *arguments: str, question: str = "") -> subprocess.CompletedProcess[bytes]:
    try:
        return subprocess.run(
            ["git", "-C", str(folder), *arguments],
            input=os.fsencode(question),
            capture_output=True,
            check=False,
            env={name: value for name, value in os.environ.items() if name not in _OF_A_HOOK},
        )
    except OSError as error:
        reason = f"--since needs git, which could not be run: {error.strerror}. Install it"
        raise InputError([Problem(reason)]) from None


def _look_up(root: Path, name: str) -> tuple[str, str, int] | None:
    """An object's id, type and size. The name goes in as data, so it can never be an option."""
    if "\n" in name or "\0" in name:
        return None
    answer = _git(root, "cat-file", "--batch-check", "--follow-symlinks", question=f"{name}\n")
    match answer.stdout.decode(errors="replace").split():
        case [id, ("commit" | "blob") as kind, size] if size.isdecimal() and id.isalnum():
            return id, kind, int(size)
    return None


def load_revision(path: Path, revision: str) -> Ship:
    """Nothing is checked out, and no file of the working tree is read."""
    found = _git(path.absolute().parent, "rev-parse", "--show-toplevel")
    if found.returncode:
        said = found.stderr.decode(errors="replace").strip().partition("\n")[0]
        raise InputError([Problem(f"--since needs a git repository; git says: {said}", str(path))])
    root = Path(os.fsdecode(found.stdout.rstrip(b"\r\n"))).resolve()
    named = _look_up(root, revision)
    if named is None or named[1] != "commit":
        named = _look_up(root, f"{revision}^{{commit}}")
    if named is None:
        reason = f"git knows no commit '{revision}' here; name one such as HEAD, main or a tag"
        raise InputError([Problem(f"{reason}. A shallow clone may need to fetch it", str(path))])
    commit = named[0]

    def read(file: Path, most_bytes: int) -> InputFile:
        whole = file.absolute().parent.resolve() / file.name
        if not whole.is_relative_to(root):
            reason = "is outside the repository, so its old content is not known; move it inside"
        elif not (blob := _look_up(root, f"{commit}:{whole.relative_to(root).as_posix()}")):
            reason = "is not in that revision; if it was renamed, compare the two files instead"
        elif blob[2] > most_bytes:
            reason = f"is past the limit of {most_bytes // 10**6} MB"
        elif (content := _git(root, "cat-file", "blob", blob[0])).returncode:
            reason = "cannot be read from the repository; fetch the revision again"
        else:
            return InputFile(file, content.stdout)
        raise InputError([Problem(reason, str(file))])

    try:
        return load_with(path, read)
    except InputError as error:
        raise InputError(
            Problem(p.message, f"{revision}:{p.file or path}", p.line, p.key)
            for p in error.problems
        ) from None
