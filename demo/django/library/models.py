from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models


class Archivable(models.Model):
    """The two marks that soft-delete="in-place" writes."""

    deleted_at = models.DateTimeField(null=True, blank=True)
    deleted_by = models.CharField(max_length=150, null=True, blank=True)

    class Meta:
        abstract = True


class Author(models.Model):
    name = models.CharField(max_length=100, unique=True)
    born = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self):
        return self.name


class Subject(models.Model):
    name = models.CharField(max_length=50, unique=True)

    class Meta:
        ordering = ["id"]

    def __str__(self):
        return self.name


class Book(Archivable):
    class Binding(models.TextChoices):
        PAPERBACK = "paperback"
        HARDBACK = "hardback"

    title = models.CharField(max_length=160)
    author = models.ForeignKey(Author, models.PROTECT, related_name="books")
    year = models.IntegerField(
        null=True,
        blank=True,
        validators=[MinValueValidator(1450), MaxValueValidator(2100)],
        help_text="Of the first edition.",
    )
    price = models.DecimalField(max_digits=6, decimal_places=2, validators=[MinValueValidator(0)])
    binding = models.CharField(max_length=10, choices=Binding.choices, default=Binding.PAPERBACK)
    in_stock = models.BooleanField(default=True)
    subjects = models.ManyToManyField(Subject, blank=True)
    notes = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self):
        return self.title
