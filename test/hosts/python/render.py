"""Renders the templates that arrive as JSON on standard input, on Jinja with the copied partials."""

import json
import sys

from jinja2 import Environment, FileSystemLoader, StrictUndefined

sys.path.insert(0, sys.argv[1])
import polaris  # noqa: E402

SETTINGS = {
    "default": {"autoescape": True},
    "strict": {"autoescape": True, "undefined": StrictUndefined},
    "trimming": {"autoescape": True, "trim_blocks": True, "lstrip_blocks": True},
    "unescaped": {"autoescape": False},
}
environment = Environment(loader=FileSystemLoader(f"{sys.argv[1]}/templates"), **SETTINGS[sys.argv[2]])
polaris.install(environment, locale=lambda: job.get("locale", "en"))

results = []
for job in json.loads(sys.stdin.buffer.read()):
    try:
        results.append({"html": environment.from_string(job["source"]).render()})
    except Exception as error:
        results.append({"error": f"{type(error).__name__}: {error}"})
print(json.dumps(results))
