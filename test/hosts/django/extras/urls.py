"""The example site, with what only tests need: the contract's API, and Django REST framework's own generator."""

from django.db import transaction
from django.urls import include, path
from django_filters import rest_framework as filters
from drf_spectacular.views import SpectacularAPIView
from rest_framework import pagination, routers, serializers, viewsets
from rest_framework.decorators import api_view
from rest_framework.response import Response
from rest_framework.schemas import get_schema_view
from rest_framework.schemas.openapi import AutoSchema

from library import api
from library.models import Author, Book
from library.pagination import Pagination


class ContractBook(serializers.ModelSerializer):
    author_id = serializers.PrimaryKeyRelatedField(source="author", queryset=Author.objects.all())
    price = serializers.IntegerField()

    class Meta:
        model = Book
        fields = ["id", "title", "author_id", "price"]


class ContractFilter(filters.FilterSet):
    author_id = filters.NumberFilter()

    class Meta:
        model = Book
        fields = {"id": ["in"], "title": ["icontains"], "price": api.RANGE}


class ContractBooks(viewsets.ModelViewSet):
    queryset = Book.objects.all()
    serializer_class = ContractBook
    filterset_class = ContractFilter
    search_fields = ["title"]


class FixedPages(pagination.PageNumberPagination):
    page_size = 7


class Cursors(pagination.CursorPagination):
    page_size = 10
    page_size_query_param = "page_size"
    ordering = "id"


class Offsets(pagination.LimitOffsetPagination):
    default_limit = 10
    max_limit = 20


def contract(name, pagination_class):
    router = routers.SimpleRouter()
    router.register("books", type("Books", (ContractBooks,), {"pagination_class": pagination_class, "ordering": ["id"]}))
    urls = [path(f"{name}/", include(router.urls))]
    return [*urls, path(f"{name}/schema/", SpectacularAPIView.as_view(patterns=urls))]


@api_view(["POST"])
@transaction.atomic
def load(request):
    Book.objects.all().delete()
    Author.objects.all().delete()
    Author.objects.bulk_create(Author(**row) for row in request.data["authors"])
    Book.objects.bulk_create(Book(**row) for row in request.data["books"])
    return Response(status=204)


own = routers.SimpleRouter()
for prefix, view, _ in api.router.registry:
    own.register(prefix, type(view.__name__, (view,), {"schema": AutoSchema()}))
own_urls = [path("own/", include(own.urls))]

urlpatterns = [
    path("load/", load),
    *contract("numbered", Pagination),
    *contract("fixed", FixedPages),
    *contract("offsets", Offsets),
    *contract("unpaged", None),
    *contract("cursors", Cursors),
    *own_urls,
    path("own/schema/", get_schema_view(title="Library", patterns=own_urls, public=True)),
    path("api/schema/", SpectacularAPIView.as_view(urlconf="project.urls")),
    path("", include("project.urls")),
]
