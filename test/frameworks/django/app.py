"""A whole Django app in one file. Its pages use Django's own template engine."""

import datetime
import json
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIServer, make_server

import django
from django import forms
from django.conf import settings
from django.contrib import messages
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.template import RequestContext, Template
from django.urls import path
from django.utils.functional import lazy
from django.utils.html import format_html
from django.utils.translation import gettext_lazy

settings.configure(
    DEBUG=True,
    SECRET_KEY="test",
    ROOT_URLCONF=__name__,
    USE_L10N=True,
    MEDIA_URL="/media/",
    MESSAGE_STORAGE="django.contrib.messages.storage.cookie.CookieStorage",
    INSTALLED_APPS=["shop"],
    USE_TZ=True,
    TIME_ZONE="Europe/Berlin",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "shop.sqlite3"}},
    MIDDLEWARE=[
        "django.middleware.locale.LocaleMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.messages.middleware.MessageMiddleware",
        "polaris_django.PolarisMiddleware",
    ],
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "DIRS": ["templates"],
            "OPTIONS": {"libraries": {"polaris": "polaris_django"}},
        }
    ],
)
django.setup()
saved = {}


class Size(models.Model):
    name = models.CharField(max_length=20)

    class Meta:
        app_label = "shop"

    def __str__(self):
        return self.name


class Country(models.Model):
    name = models.CharField(max_length=20)

    class Meta:
        app_label = "shop"

    def __str__(self):
        return self.name


class Shop(models.Model):
    name = models.CharField(max_length=20, help_text=lazy(format_html, str)("Be <em>{}</em>", "brief"))
    rate = models.DecimalField(max_digits=10, decimal_places=8, default=0)
    logo = models.FileField(blank=True)
    countries = models.ManyToManyField(Country, blank=True)

    class Meta:
        app_label = "shop"


class Branch(models.Model):
    shop = models.ForeignKey(Shop, models.CASCADE)
    street = models.CharField(max_length=20)
    opened = models.DateField(default=lambda: datetime.date(2027, 3, 4))

    class Meta:
        app_label = "shop"


class ProductForm(forms.Form):
    title = forms.CharField(label=gettext_lazy("Title"), help_text="Shown <to> customers", max_length=40)
    body = forms.CharField(widget=forms.Textarea, required=False)
    email = forms.EmailField(required=False)
    secret = forms.CharField(widget=forms.PasswordInput, required=False)
    stock = forms.IntegerField(min_value=0, initial=3)
    price = forms.DecimalField(decimal_places=2)
    share = forms.IntegerField(widget=forms.NumberInput({"type": "range", "min": 0, "max": 10}), initial=4)
    blend = forms.FloatField(widget=forms.NumberInput({"type": "range"}), min_value=0, max_value=1, initial=0.255)
    launch = forms.DateField(initial=lambda: datetime.date(2027, 3, 4))
    ends = forms.DateTimeField(initial=datetime.datetime(2027, 3, 4, 9, 30, 15, tzinfo=datetime.timezone.utc))
    opens = forms.TimeField(initial=datetime.time(8, 0))
    closes = forms.TimeField(initial="9:05", required=False)
    status = forms.ChoiceField(choices=[("", "Choose"), ("Live", [("active", "Active")]), ("draft", "Draft")])
    size = forms.ModelChoiceField(Size.objects.all(), required=False)
    shipping = forms.TypedChoiceField(choices=[(1, "Post"), (2, "Courier")], coerce=int, widget=forms.RadioSelect, initial=1)
    tags = forms.MultipleChoiceField(choices=[("wool", "Wool"), ("silk", "Silk"), ("sale", "Sale")], required=False)
    taxable = forms.BooleanField(required=False, initial=True)
    checked = forms.NullBooleanField()
    photo = forms.FileField(required=False)
    origin = forms.CharField(widget=forms.HiddenInput, initial="form")

    def clean(self):
        if self.cleaned_data.get("title") == "Taken":
            self.add_error("title", ["That title is taken.", "Choose <another>."])
            raise forms.ValidationError("The product was not saved.")


class NoteForm(forms.Form):
    note = forms.CharField(max_length=20)
    weight = forms.IntegerField(initial=1)


def finish(result):
    saved["json"] = json.dumps(result, default=str)
    return redirect("/saved")


def product(request):
    posted = (request.POST, request.FILES) if request.method == "POST" else ()
    form = ProductForm(*posted)
    notes = forms.formset_factory(NoteForm, extra=1, max_num=3)(*posted, prefix="notes")
    if posted and all([form.is_valid(), notes.is_valid()]):
        return finish({**form.cleaned_data, "notes": notes.cleaned_data})
    return render(request, "form.html", {"form": form, "more": notes}, status=422 if posted else 200)


def sizes(request):
    formset = forms.modelformset_factory(Size, fields=["name"], extra=0, can_delete=True)(request.POST or None)
    if formset.is_valid():
        formset.save()
        return finish(list(Size.objects.values_list("id", "name")))
    return render(request, "form.html", {"form": formset, "more": forms.Form()}, status=422 if request.POST else 200)


def shops(request):
    shop, posted = Shop.objects.get(), (request.POST, request.FILES) if request.method == "POST" else ()
    form = forms.modelform_factory(Shop, exclude=[])(*posted, instance=shop)
    branches = forms.inlineformset_factory(Shop, Branch, exclude=[], extra=0)(*posted, instance=shop)
    if posted and all([form.is_valid(), branches.is_valid()]):
        form.save()
        branches.save()
        messages.success(request, f"Saved <{shop.name}>")
        rows = list(shop.branch_set.values_list("street", "opened"))
        return finish({"logo": shop.logo.name, "countries": list(shop.countries.all()), "branches": rows})
    return render(request, "form.html", {"form": form, "more": branches}, status=422 if posted else 200)


def act(request, key):
    response = finish({"method": request.method, "key": key, "ids": request.POST.getlist("ids")})
    response.status_code = 303
    return response


def tags(request):
    """Renders the template that a test sends."""
    values = {"name": "Tea & <b>biscuits</b>", "options": {"padding": "200"}, "form": ProductForm({"tags": ["silk"]})}
    context = RequestContext(request, values)
    try:
        return HttpResponse(Template("{% load polaris %}" + request.GET["source"]).render(context))
    except Exception as error:
        return HttpResponse(str(error), status=400)


urlpatterns = [
    path("", product),
    path("sizes", sizes),
    path("shops", shops),
    path("saved", lambda request: render(request, "saved.html", saved)),
    path("table", lambda request: render(request, "table.html", {"ids": ["1", "2"]})),
    path("products/<key>", act),
    path("tags", tags),
]

with connection.schema_editor() as editor:
    for model in (Size, Country, Shop, Branch):
        editor.create_model(model)
Shop.objects.create(name="Tea")
Country.objects.bulk_create([Country(name=f"Land {number}") for number in range(12)])
Size.objects.bulk_create([Size(name="Small"), Size(name="Large")])
server = make_server("127.0.0.1", 0, get_wsgi_application(), type("Server", (ThreadingMixIn, WSGIServer), {}))
print(f"http://127.0.0.1:{server.server_port}/", flush=True)
server.serve_forever()
