"""What one option may hold."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice
from typing import NoReturn

from .errors import fail

DEPTH, ITEMS, CHARACTERS, REPEATS, DIGITS = 200, 1_000_000, 50_000_000, 10_000, 1_000


def deeper(depth: int, path: str) -> int:
    if depth >= DEPTH:
        fail(path, f"is nested deeper than the limit of {DEPTH} levels, or contains itself")
    return depth + 1


def items_of(many: Iterable[object], path: str) -> list[object]:
    items = list(islice(many, ITEMS + 1))
    return over(ITEMS, "items", path) if len(items) > ITEMS else items


def over(limit: int, unit: str, path: str) -> NoReturn:
    fail(path, f"is over the limit of {limit:,} {unit}")
