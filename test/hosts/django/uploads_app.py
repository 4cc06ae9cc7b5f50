"""Django REST framework with every kind of field that a multipart body can get wrong. It serves on $PORT."""

import os
import tempfile
from wsgiref.simple_server import make_server

import django
from django.conf import settings

folder = tempfile.TemporaryDirectory()
settings.configure(
    ALLOWED_HOSTS=["127.0.0.1"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    MEDIA_ROOT=folder.name,
    MEDIA_URL="/media/",
    REST_FRAMEWORK={"DEFAULT_AUTHENTICATION_CLASSES": [], "UNAUTHENTICATED_USER": None},
    ROOT_URLCONF=__name__,
    SECRET_KEY="test",
)
django.setup()

from django.core.wsgi import get_wsgi_application  # noqa: E402
from django.db import connection, models  # noqa: E402
from rest_framework import routers, serializers, viewsets  # noqa: E402


class Paper(models.Model):
    title = models.CharField(max_length=50)
    note = models.CharField(max_length=50, null=True, blank=True)
    rate = models.DecimalField(max_digits=12, decimal_places=2, null=True)
    scan = models.FileField()
    labels = models.JSONField(default=list)
    address = models.JSONField(default=dict)
    lines = models.JSONField(default=list)
    sizes = models.JSONField(default=list)
    counts = models.JSONField(default=dict)
    settings = models.JSONField(default=dict)

    class Meta:
        app_label = "uploads"


class Address(serializers.Serializer):
    city = serializers.CharField()
    zip = serializers.IntegerField()


class Line(serializers.Serializer):
    qty = serializers.IntegerField()


class PaperSerializer(serializers.ModelSerializer):
    labels = serializers.ListField(child=serializers.CharField(), required=False)
    address = Address()
    lines = Line(many=True, required=False)

    class Meta:
        model = Paper
        fields = "__all__"

    def create(self, data):
        return Paper.objects.create(**data)

    def update(self, paper, data):
        for name, value in data.items():
            setattr(paper, name, value)
        paper.save()
        return paper


class Papers(viewsets.ModelViewSet):
    queryset = Paper.objects.order_by("id")
    serializer_class = PaperSerializer


router = routers.SimpleRouter()
router.register("papers", Papers)
urlpatterns = router.urls

with connection.schema_editor() as editor:
    editor.create_model(Paper)
make_server("127.0.0.1", int(os.environ["PORT"]), get_wsgi_application()).serve_forever()
