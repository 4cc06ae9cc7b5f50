"""Django REST framework in one file, with each of its pagination classes, and drf-spectacular's document for each."""

import json
import os

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="for tests only",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth", "rest_framework", "drf_spectacular"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": os.environ["FOLDER"] + "/library.sqlite3"}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    REST_FRAMEWORK={
        "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_FILTER_BACKENDS": [
            "django_filters.rest_framework.DjangoFilterBackend",
            "rest_framework.filters.OrderingFilter",
            "rest_framework.filters.SearchFilter",
        ],
    },
)
django.setup()

from django.core.servers.basehttp import run
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView
from rest_framework import pagination, routers, serializers, viewsets


class Author(models.Model):
    name = models.CharField(max_length=80)

    class Meta:
        app_label = "library"


class Book(models.Model):
    title = models.CharField(max_length=80, unique=True)
    price = models.IntegerField(null=True)
    shelf = models.CharField(max_length=10, blank=True)
    author = models.ForeignKey(Author, models.CASCADE, null=True)

    class Meta:
        app_label = "library"


def views_of(model, pagination_class, **more):
    meta = type("Meta", (), {"model": model, "fields": "__all__"})
    serializer = type(model.__name__ + "Serializer", (serializers.ModelSerializer,), {"Meta": meta})
    members = {"queryset": model.objects.all(), "serializer_class": serializer, "pagination_class": pagination_class}
    return type("Views", (viewsets.ModelViewSet,), {**members, "ordering": ["id"], **more})


def api(name, base=None, **options):
    paging = base and type("Pages", (base,), options)
    router = routers.SimpleRouter()
    router.register("books", views_of(Book, paging, filterset_fields=["author", "shelf"], search_fields=["title"]))
    router.register("authors", views_of(Author, paging, search_fields=["name"]))
    urls = [path(f"{name}/", include(router.urls))]
    return [*urls, path(f"{name}/schema/", SpectacularAPIView.as_view(patterns=urls))]


urlpatterns = [
    *api("numbered", pagination.PageNumberPagination, page_size=10),
    *api("cursors", pagination.CursorPagination, page_size=10),
    *api("unpaged"),
]

with connection.schema_editor() as editor:
    editor.create_model(Author)
    editor.create_model(Book)
seed = json.loads(os.environ["SEED"])
Author.objects.bulk_create(Author(**row) for row in seed["authors"])
Book.objects.bulk_create(Book(**row) for row in seed["books"])
run("127.0.0.1", int(os.environ["PORT"]), get_wsgi_application(), threading=True)
