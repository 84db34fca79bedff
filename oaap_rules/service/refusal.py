"""The one error that the service answers with."""

from __future__ import annotations

from typing import Any

from oaap_rules.errors import IllFormedError, InputError, OaapError


class Refusal(Exception):
    """An HTTP status and its cause. `place` is a JSON pointer into the body, or ``offer:line:column``."""

    def __init__(self, status: int, message: str, place: str | None = None) -> None:
        super().__init__(status, message, place)
        self.status, self.message, self.place = status, message, place

    @classmethod
    def of(cls, error: OaapError) -> Refusal:
        if isinstance(error, IllFormedError):
            return cls(400, str(error), error.reasons[0].place)
        if isinstance(error, InputError):
            place = ":".join(str(part) for part in (error.file, error.line, error.column) if part is not None)
            return cls(400, str(error), place or None)
        return cls(400, str(error))

    def json(self) -> dict[str, Any]:
        return {"error": {"status": self.status, "message": self.message, "place": self.place}}
