from django.db.models import ProtectedError
from rest_framework import exceptions, routers, serializers, viewsets

from .models import Author, Book, Subject

RANGE = ["exact", "gt", "gte", "lt", "lte"]


class AuthorSerializer(serializers.ModelSerializer):
    class Meta:
        model = Author
        fields = ["id", "name", "born"]


class SubjectSerializer(serializers.ModelSerializer):
    class Meta:
        model = Subject
        fields = ["id", "name"]


class BookSerializer(serializers.ModelSerializer):
    class Meta:
        model = Book
        fields = [
            *["id", "title", "author", "year", "price", "binding", "in_stock", "subjects", "notes"],
            *["deleted_at", "deleted_by"],
        ]

    def validate(self, data):
        author = data.get("author", getattr(self.instance, "author", None))
        year = data.get("year", getattr(self.instance, "year", None))
        if year and author.born and year < author.born.year:
            raise serializers.ValidationError({"year": f"{author} was not born until {author.born.year}."})
        return data


class InUse(exceptions.APIException):
    status_code = 409


class AuthorViewSet(viewsets.ModelViewSet):
    queryset = Author.objects.all()
    serializer_class = AuthorSerializer
    search_fields = ["name"]
    filterset_fields = {"id": ["in"], "name": ["exact", "icontains"], "born": RANGE}

    def perform_destroy(self, instance):
        try:
            instance.delete()
        except ProtectedError:
            raise InUse(f"{instance} still has books.")


class SubjectViewSet(viewsets.ReadOnlyModelViewSet):
    queryset = Subject.objects.all()
    serializer_class = SubjectSerializer
    filter_backends = []
    pagination_class = None


class BookViewSet(viewsets.ModelViewSet):
    queryset = Book.objects.prefetch_related("subjects")
    serializer_class = BookSerializer
    search_fields = ["title", "author__name"]
    filterset_fields = {
        "id": ["in"],
        "title": ["exact", "icontains"],
        "author": ["exact"],
        "year": RANGE,
        "price": RANGE,
        "binding": ["exact"],
        "in_stock": ["exact"],
        "deleted_at": ["isnull"],
    }


router = routers.SimpleRouter()
router.register("books", BookViewSet)
router.register("authors", AuthorViewSet)
router.register("subjects", SubjectViewSet)
