"""A whole Flask app in one file, with Flask-WTF's forms and CSRF protection."""

import datetime
import json
import math

import polaris_flask
import wtforms
from flask import Blueprint, Flask, abort, flash, redirect, render_template, request
from flask_wtf import CSRFProtect, FlaskForm
from flask_wtf.file import FileField
from werkzeug.serving import make_server
from wtforms.validators import InputRequired, Length, NumberRange, Optional

app = Flask(__name__)
app.secret_key = "test"
CSRFProtect(app)
polaris_flask.install(app, locale=lambda: request.accept_languages.best_match(["en", "de"]) or "en")
saved = {}


class NoteForm(wtforms.Form):
    note = wtforms.StringField(validators=[Length(max=20)])
    weight = wtforms.IntegerField(default=1)


class ProductForm(FlaskForm):
    title = wtforms.StringField(description="Shown <to> customers", validators=[InputRequired(), Length(max=40)])
    body = wtforms.TextAreaField()
    email = wtforms.EmailField()
    secret = wtforms.PasswordField()
    stock = wtforms.IntegerField(default=3, validators=[NumberRange(min=0)])
    ratio = wtforms.FloatField(default=0.5, validators=[NumberRange(0, math.inf)], render_kw={"data_unit": "kg"})
    price = wtforms.DecimalField(validators=[InputRequired()])
    share = wtforms.IntegerRangeField(default=4, validators=[NumberRange(0, 10)])
    blend = wtforms.DecimalRangeField(default=0.25, validators=[NumberRange(0, 1)])
    launch = wtforms.DateField(default=datetime.date(2027, 3, 4))
    ends = wtforms.DateTimeLocalField(format="%Y-%m-%dT%H:%M", default=datetime.datetime(2027, 3, 4, 10, 30))
    opens = wtforms.TimeField(default=datetime.time(8, 0))
    status = wtforms.SelectField(choices={"Live": [("active", "Active")], "Hidden": [("draft", "Draft")]})
    shipping = wtforms.RadioField(choices=[(1, "Post"), (2, "Courier")], coerce=int, default=1)
    tags = wtforms.SelectMultipleField(choices=[("wool", "Wool"), ("silk", "Silk"), ("sale", "Sale")])
    taxable = wtforms.BooleanField(default=True)
    photo = FileField(validators=[Optional()])
    origin = wtforms.HiddenField(default="form")
    notes = wtforms.FieldList(wtforms.FormField(NoteForm), label="Row", min_entries=1, max_entries=3)

    def validate(self, extra_validators=None):
        is_valid = super().validate()
        if self.title.data == "Taken":
            self.title.errors += ["That title is taken.", "Choose <another>."]
            self.form_errors.append("The product was not saved.")
        return is_valid and not self.form_errors


def finish(result):
    saved["json"] = json.dumps(result, default=str)
    return redirect("/saved", 303)


@app.route("/", methods=["GET", "POST"])
def product():
    form = ProductForm()
    if form.validate_on_submit():
        return finish({**form.data, "photo": form.photo.data and form.photo.data.filename})
    return render_template("form.html", form=form), 422 if form.is_submitted() else 200


@app.get("/saved")
def show():
    return render_template("saved.html", **saved)


@app.get("/table")
def table():
    return render_template("table.html")


@app.route("/products/<key>", methods=["PATCH", "DELETE"])
def act(key):
    flash(f"Changed <{key}>", "error")
    return finish({"method": request.method, "key": key, "ids": request.form.getlist("ids")})


staff = Blueprint("staff", __name__)
staff.before_request(lambda: abort(403))
staff.delete("/guarded")(lambda: "deleted")
app.register_blueprint(staff)
app.add_url_rule("/guarded", "open", lambda: "posted", methods=["POST"])

server = make_server("127.0.0.1", 0, app, threaded=True)
print(f"http://127.0.0.1:{server.server_port}/", flush=True)
server.serve_forever()
