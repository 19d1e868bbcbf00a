"""Errors that name the option and suggest a mend."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable
from typing import NoReturn


class OptionError(ValueError):
    """A partial was given something that it does not take."""


def fail(path: str, problem: str, wrong: str | None = None, allowed: Iterable[str] = ()) -> NoReturn:
    names = {re.sub("[-_ ]|icon$", "", name.lower()): name for name in allowed}
    near = difflib.get_close_matches(re.sub("[-_ ]|icon$", "", (wrong or "").lower()), names, 1)
    hint = f' Did you mean "{names[near[0]]}"?' if near else ""
    listing = f" Allowed: {', '.join(names.values())}." if 0 < len(names) <= 200 else ""
    subject = re.sub("^(.{80}).{2,}", r"\1…", path.lstrip(".")) or "the call"
    raise OptionError(f"{subject} {problem}.{hint}{listing}")
