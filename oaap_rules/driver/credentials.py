"""Credentials for a store. They come from the environment alone."""

from __future__ import annotations

import os
import re
from base64 import b64encode

from oaap_rules.driver.errors import OaapError

USER, PASSWORD, TOKEN = "OAAP_ENDPOINT_USER", "OAAP_ENDPOINT_PASSWORD", "OAAP_ENDPOINT_TOKEN"
HOW_TO_GIVE = f"set {USER} and {PASSWORD}, or {TOKEN}"


class Credentials:
    """The ``Authorization`` header, if any, and the means to keep it out of messages."""

    def __init__(self) -> None:
        user, password, token = (os.environ.get(name, "") for name in (USER, PASSWORD, TOKEN))
        token = token.strip()
        if token and (user or password):
            raise OaapError(f"{HOW_TO_GIVE}, but not both")
        if password and not user:
            raise OaapError(f"{PASSWORD} is set, and {USER} is not")
        if not re.fullmatch(r"[!-~]*", token):
            raise OaapError(f"{TOKEN} holds a space or a character that is not ASCII")
        sent = b64encode(os.fsencode(f"{user}:{password}")).decode() if user else token
        self.headers = {"Authorization": f"{'Basic' if user else 'Bearer'} {sent}"} if sent else {}
        self._secrets = [secret for secret in (sent, password) if secret]

    def hide(self, text: str) -> str:
        """A server's words without any secret that they repeat."""
        for secret in self._secrets:
            text = text.replace(secret, "***")
        return text
