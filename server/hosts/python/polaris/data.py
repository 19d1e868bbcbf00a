"""The icons, messages and option types that are copied beside this file."""

from __future__ import annotations

import json
from pathlib import Path

DATA = json.loads(Path(__file__).with_name("polaris_data.json").read_text(encoding="utf-8-sig"))
TYPES, ICONS = DATA["types"], DATA["icons"]
LOCALES = {name.lower(): messages for name, messages in DATA["locales"].items()}
LOCALES |= {tag: LOCALES[name.lower()] for tag, name in DATA["localeAliases"].items()}
