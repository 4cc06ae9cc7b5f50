"""Renders each template in a JSON list on standard input with Django and with Jinja2."""

import json
import sys

import django
import jinja2
from django.conf import settings
from django.template import Context, Engine

settings.configure()
django.setup()

ENGINES = {
    "Django": lambda text: Engine().from_string(text).render(Context()),
    "Jinja2": lambda text: jinja2.Environment(keep_trailing_newline=True).from_string(text).render(),
}


def render(engine, text):
    try:
        return engine(text)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


templates = json.load(sys.stdin)
json.dump({name: [render(engine, text) for text in templates] for name, engine in ENGINES.items()}, sys.stdout)
