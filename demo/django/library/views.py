import json

from django.contrib.auth.decorators import login_required
from django.shortcuts import render

from .forms import OrderForm


def page(name):
    """A view that only renders a template. The elements in it talk to the API."""
    return login_required(lambda request, **context: render(request, f"library/{name}.html", context))


@login_required
def order(request):
    form = OrderForm(request.POST or None)
    received = form.cleaned_data if form.is_valid() else None
    books = json.dumps([{"id": book.pk, "name": book.title} for book in form.fields["book"].queryset])
    return render(request, "library/order.html", {"form": form, "books": books, "received": received})
