"""Renders the templates that arrive as JSON on standard input, on Django's own engine with the copied tags."""

import json
import re
import sys
import textwrap

import django
from django.conf import settings
from django.template import engines

sys.path.insert(0, sys.argv[1])
settings.configure(
    LANGUAGE_CODE="en",
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "OPTIONS": {"libraries": {"polaris": "polaris_django"}},
        }
    ],
)
django.setup()


def context_of(source: str) -> dict[str, object]:
    """Runs the code that a snippet gives for its view."""
    context: dict[str, object] = {}
    view = re.match(r'{% comment "In the view" %}(.*?){% endcomment %}', source, re.S)
    if view:
        exec(textwrap.dedent(view[1]), {"context": context})
    return context


results = []
for source in json.loads(sys.stdin.buffer.read()):
    try:
        results.append({"html": engines["django"].from_string(source).render(context_of(source))})
    except Exception as error:
        results.append({"error": f"{type(error).__name__}: {error}"})
print(json.dumps(results))
