"""Keeps text as text in the places where escaping HTML is not enough."""

from __future__ import annotations

import re

from .values import string


def url(value: object) -> str:
    """Browsers skip control characters in a scheme."""
    return "about:invalid" if re.match("(java|vb)script:", re.sub("[\0- ]", "", string(value)), re.I) else string(value)


def srcset(value: object) -> str:
    """An address in a srcset, where a space or a comma at either end would end it."""
    return re.sub("[\0- ]|^,|,$", lambda found: f"%{ord(found[0]):02X}", string(value).strip())


def css(value: object) -> str:
    """One CSS value. Text that would end its declaration, or swallow the next, becomes `unset`."""
    text = " ".join(string(value).split()).removesuffix(";")
    if re.search(r"[;{}\\]|/\*", text):
        return "unset"

    closers = []
    for mark in re.findall(r""""[^"]*"|'[^']*'|["'()[\]]""", text):
        if mark in ("(", "["):
            closers.append(")" if mark == "(" else "]")
        elif len(mark) == 1 and not (closers and closers.pop() == mark):
            return "unset"
    return "unset" if closers else text
