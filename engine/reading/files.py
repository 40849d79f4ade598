"""The files that a ship is read from. Each is opened once, and kept for the report's record."""

import os
from collections.abc import Callable
from pathlib import Path

from ..problems import InputError, Problem
from ..ship.model import InputFile
from ..tables.delimited import read_delimited
from ..tables.sheet import MOST_BYTES, Book, Log
from .text import decode

Reader = Callable[[Path, int], InputFile]
"""Opens a file of at most so many bytes, or raises InputError."""

TABLES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm")
OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods", ".numbers")
MOST_FILES = 1000
MOST_BYTES_IN_ALL = 300_000_000


class NoFile(Exception):
    """A key names a file that cannot be read."""


class Files:
    def __init__(self, folder: Path, read: Reader) -> None:
        self.folder, self.log, self._read = folder, Log(), read
        self.inputs: dict[str, InputFile] = {}
        self._books: dict[str, Book] = {}

    def beside(self, name: str) -> Path:
        """The file that a key names, with either kind of slash."""
        if not name.isprintable():
            raise NoFile("is not a file's name; in double quotes, write / for each backslash")
        return self.folder / name.strip().replace("\\", "/")

    def read(self, path: Path, most_bytes: int) -> InputFile:
        if (key := os.path.normpath(path)) not in self.inputs:
            total = sum(len(file.content) for file in self.inputs.values())
            if len(self.inputs) >= MOST_FILES or total > MOST_BYTES_IN_ALL:
                limit = f"{MOST_FILES} files or {MOST_BYTES_IN_ALL // 10**6} MB for one ship"
                raise InputError([Problem(f"is past the limit of {limit}", str(path))])
            self.inputs[key] = self._read(path, most_bytes)
        return self.inputs[key]

    def read_named(self, path: Path, most_bytes: int) -> InputFile:
        """A failure is one of the key that names the file."""
        try:
            return self.read(path, most_bytes)
        except InputError as error:
            raise NoFile(f"'{path}' {error.problems[0].message}") from None

    def text(self, file: InputFile) -> str:
        text, doubt = decode(file)
        self.log.warnings += [doubt] if doubt else []
        return text

    def book(self, path: Path, *, named: bool = False) -> Book:
        if path.suffix.lower() not in TABLES:
            reason = "is not a kind of table that is read; save it as .xlsx or .csv"
            raise InputError([Problem(reason, str(path))])
        if (key := os.path.normpath(path)) not in self._books:
            read = self.read_named if named else self.read
            self._books[key] = self._parse(read(path, MOST_BYTES))
        return self._books[key]

    def _parse(self, file: InputFile) -> Book:
        """By content, since exports are often misnamed."""
        if file.content.startswith(b"\xd0\xcf\x11\xe0"):
            reason = "is an old or password-protected workbook; save it as plain .xlsx or .csv"
            raise InputError([Problem(reason, str(file.path))])
        if not file.content.startswith(b"PK\x03\x04"):
            return read_delimited(self.text(file), str(file.path))
        from ..tables.workbook import read_workbook

        if book := read_workbook(file.content, str(file.path)):
            return book
        raise InputError([Problem("has no worksheet", str(file.path))])
