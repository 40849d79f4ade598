"""Exit statuses, and how bad input is reported."""

import sys

from ..problems import InputError

PASS, FAIL, BAD_INPUT, INCOMPLETE, FAULT = range(5)
OF_VERDICT = {"pass": PASS, "fail": FAIL, "incomplete": INCOMPLETE}
MOST_PROBLEMS = 200


def print_problems(error: InputError) -> None:
    count = len(error.problems)
    for problem in error.problems[:MOST_PROBLEMS]:
        text = "".join(c if c.isprintable() or c == "\n" else repr(c)[1:-1] for c in str(problem))
        print(text, file=sys.stderr)
    if count > 1:
        shown = f"; the first {MOST_PROBLEMS} are shown" * (count > MOST_PROBLEMS)
        print(f"{count} problems{shown}.", file=sys.stderr)
