"""Output files, written whole or not at all, and never over an input."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from ..problems import InputError, Problem


def check_targets(targets: Iterable[Path], inputs: Iterable[Path] = ()) -> None:
    """Refuse, before any work is done, what could not or must not be written."""
    sources, problems = [path for path in inputs if path.exists()], []
    for target in targets:
        if target.is_dir():
            problems.append(Problem("is a folder; name a file", str(target)))
        elif not target.parent.is_dir():
            problems.append(Problem("its folder does not exist; create it first", str(target)))
        elif target.exists() and any(target.samefile(source) for source in sources):
            problems.append(Problem("is an input, and is never written over", str(target)))
    if problems:
        raise InputError(problems)


def write_files(contents: Mapping[Path, bytes], inputs: Iterable[Path] = ()) -> None:
    check_targets(contents, inputs)
    drafts: dict[Path, Path] = {}
    try:
        for n, (target, content) in enumerate(contents.items()):
            drafts[target] = target.resolve().with_name(f".hullcheck-{os.getpid()}-{n}.part")
            drafts[target].write_bytes(content)
        for target, draft in drafts.items():
            draft.replace(target.resolve())
    except OSError as error:
        reason = f"cannot be written: {error.strerror}. Is it open in another program?"
        raise InputError([Problem(reason, str(target))]) from None
    finally:
        for draft in drafts.values():
            if draft.exists():
                draft.unlink()
