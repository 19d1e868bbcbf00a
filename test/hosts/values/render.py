"""Renders the jobs on standard input with Django's Jinja backend, on values from Django and the standard library."""

import dataclasses
import enum
import importlib
import json
import sys

import django
from django.conf import settings
from django.db import connection, models
from django.template.backends.jinja2 import Jinja2
from django.utils import translation

app = sys.argv[1]
sys.path.insert(0, app)
polaris = importlib.import_module("polaris")

DATABASE = {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}
settings.configure(DATABASES={"default": DATABASE}, USE_TZ=True, TIME_ZONE="Asia/Tokyo", MEDIA_URL="/media/")
django.setup()


class Vendor(models.Model):
    name = models.TextField()

    class Meta:
        app_label = "shop"

    def __str__(self):
        return self.name

    def get_absolute_url(self):
        return f"/vendors/{self.pk}"


class Product(models.Model):
    class Status(models.TextChoices):
        DRAFT = "draft", translation.gettext_lazy("Not published")

    title = models.TextField()
    price = models.DecimalField(max_digits=10, decimal_places=2)
    photo = models.FileField(blank=True)
    vendor = models.ForeignKey(Vendor, models.CASCADE)

    class Meta:
        app_label = "shop"

    def __str__(self):
        return self.title


Stage = enum.Enum("Stage", {"DRAFT": "draft", "ACTIVE": "active"})
Rank = enum.Enum("Rank", "LOW HIGH")
Option = dataclasses.make_dataclass("Option", ["value", "label"])
Point = dataclasses.make_dataclass("Point", ["x"])

with connection.schema_editor() as schema:
    schema.create_model(Vendor)
    schema.create_model(Product)
Vendor.objects.bulk_create([Vendor(name="Acme"), Vendor(name="Bolt & Co")])
Product.objects.create(title="Tea", price="7.50", photo="tea.png", vendor_id=2)

names = dict(globals())
exec("import collections, datetime, decimal, functools, itertools, markupsafe, pathlib, uuid", names)
exec("from django import forms\nfrom django.utils import functional, html", names)


def environment(**options):
    made = Jinja2({"NAME": "jinja", "DIRS": [f"{app}/templates"], "APP_DIRS": False, "OPTIONS": options}).env
    polaris.install(made, locale=translation.get_language)
    return made


plain, asynchronous = environment(), environment(enable_async=True)
results = []
for job in json.loads(sys.stdin.buffer.read()):
    try:
        template = (asynchronous if job.get("async") else plain).from_string(job["source"])
        results.append({"html": template.render(value=eval(job["value"], names))})
    except Exception as error:
        results.append({"error": f"{type(error).__name__}: {error}"})
print(json.dumps(results))
