"""The text in markup."""

from __future__ import annotations

import html
import re

from .values import html_of

TAG = re.compile(r"""<!--.*?-->|<(/?)([a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^"'>])*?)(/?)>""", re.I | re.S)
ELEMENT = re.compile(r"</[a-z]|<(br|hr|img|input)\b", re.I)
SPACE = " \t\r\n\f"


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
