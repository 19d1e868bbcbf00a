"""The tags and the text in markup."""

from __future__ import annotations

import html
import re
from functools import lru_cache

from .values import html_of

INSIDE = r"""[^"'>/]*(?:(?:"[^"]*"|'[^']*'|/(?!>))[^"'>/]*)*"""
TAG = re.compile(rf"<!--.*?-->|<(/?)([a-z][^\s/>]*)(?=[\s/>])({INSIDE})(/?)>", re.I | re.S)
ELEMENT = re.compile(r"</[a-z]|<(br|hr|img|input)\b", re.I)
SPACE = " \t\r\n\f"


@lru_cache
def other_tags(name: str) -> re.Pattern[str]:
    other = rf"(?!</?{re.escape(name)}[\s/>])</?[a-z]{INSIDE}/?>"
    return re.compile(rf"(?:[^<]*(?:<!--.*?-->|{other})){{1,500}}", re.I | re.S)


def element_end(source: str, name: str, at: int) -> int:
    """Where an open element ends. Only tags of its name count, so a `<p>` in it may be left open."""
    depth = 1
    while depth > 0:
        skipped = other_tags(name).match(source, at)
        found = TAG.search(source, skipped.end() if skipped else at)
        if not found:
            return len(source)
        if found[2] and found[2].lower() == name and not found[4]:
            depth += -1 if found[1] else 1
        at = found.end()
    return at


def visible_text(markup: object) -> str:
    bare = TAG.sub("", re.sub(r"(?i)<br\s*/?>", " ", html_of(markup)))
    return unescape(re.sub(f"[{SPACE}]+", " ", bare).strip())


def plain_text(markup: object, keep_elements: bool = False) -> str:
    """Markup where only text can stand. Most is text that has been escaped. In a field for HTML, elements are the data."""
    source = html_of(markup)
    return unescape(source) if not ELEMENT.search(source) else source if keep_elements else visible_text(markup)


def unescape(source: str) -> str:
    """Without its semicolon, `&copy` is more likely a part of an address."""
    return re.sub(r"&#?\w+;", lambda found: html.unescape(found[0]), source)
