from django.contrib.auth.models import User
from django.core.management.base import BaseCommand
from django.db import transaction

from library.models import Author, Book, Subject

SHELVES = {
    ("Jane Austen", "1775-12-16"): [
        ("Emma", 1815, "9.50", ["Manners"]),
        ("Persuasion", 1817, "7.25", ["Manners", "The sea"]),
        ("Pride and Prejudice", 1813, "8.99", ["Manners"]),
        ("Northanger Abbey", 1817, "6.50", ["Gothic", "Manners"]),
    ],
    ("Herman Melville", "1819-08-01"): [
        ("Moby-Dick", 1851, "12.00", ["Adventure", "The sea"]),
        ("Typee", 1846, "7.00", ["Adventure", "The sea"]),
    ],
    ("Mary Shelley", "1797-08-30"): [
        ("Frankenstein", 1818, "8.00", ["Gothic", "Science fiction"]),
        ("The Last Man", 1826, "10.40", ["Science fiction"]),
    ],
    ("Jules Verne", "1828-02-08"): [
        ("Journey to the Centre of the Earth", 1864, "7.80", ["Adventure", "Science fiction"]),
        ("Twenty Thousand Leagues Under the Seas", 1870, "11.20", ["Adventure", "The sea"]),
    ],
}


class Command(BaseCommand):
    help = "Fills an empty database with some books and the user 'editor'."

    @transaction.atomic
    def handle(self, *args, **options):
        if not User.objects.exists():
            User.objects.create_user("editor", password="editor")
            for (name, born), books in SHELVES.items():
                self.shelve(Author.objects.create(name=name, born=born), books)
        self.stdout.write("Sign in as editor, with the password editor.")

    def shelve(self, author, books):
        for title, year, price, subjects in books:
            book = author.books.create(
                title=title,
                year=year,
                price=price,
                binding=Book.Binding.HARDBACK if float(price) > 10 else Book.Binding.PAPERBACK,
                in_stock=title != "Typee",
            )
            book.subjects.set([Subject.objects.get_or_create(name=name)[0] for name in subjects])
