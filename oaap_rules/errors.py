"""The errors that the package raises. The command prints them and exits with 2."""

from __future__ import annotations

from typing import TYPE_CHECKING

from oaap_rules.driver.errors import OaapError as OaapError

if TYPE_CHECKING:
    from oaap_rules.results import Reason


class InputError(OaapError):
    """Input that cannot be used, with the file and the place in it where they are known."""

    def __init__(self, cause: str, file: str | None = None, line: int | None = None, column: int | None = None) -> None:
        super().__init__(cause, file, line, column)
        self.cause = cause
        self.file = file
        self.line = line
        self.column = column

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part is not None)
        return f"{place}: {self.cause}" if place else self.cause


class IllFormedError(InputError):
    """A policy or a request that is ill-formed, with each reason that the rules gave."""

    def __init__(self, reasons: tuple[Reason, ...]) -> None:
        super().__init__("\n".join(map(str, reasons)))
        self.args = (reasons,)
        self.reasons = reasons
