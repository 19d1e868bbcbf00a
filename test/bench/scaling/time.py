"""Answers each example on standard input with the processor time that Jinja takes to render it."""

import json
import sys
from time import process_time

from jinja2 import Environment, FileSystemLoader
from markupsafe import Markup

sys.path.insert(0, sys.argv[1])
import polaris

environment = Environment(loader=FileSystemLoader(f"{sys.argv[1]}/templates"), autoescape=True, auto_reload=False)
polaris.install(environment)


def build(value):
    if isinstance(value, list):
        return [build(item) for item in value]
    if not isinstance(value, dict):
        return value
    if "$part" in value:
        return environment.globals[f"polaris_{value['$part']}"](build(value["options"]))
    if "$element" in value:
        return Markup('<{} name="{}">').format(value["$element"], value["attributes"]["name"])
    return {name: build(entry) for name, entry in value.items()}


for line in sys.stdin:
    job = json.loads(line)
    start = process_time()
    for _ in range(job["repeats"]):
        build(job["tree"])
    print(1000 * (process_time() - start), flush=True)
