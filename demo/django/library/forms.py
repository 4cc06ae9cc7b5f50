from django import forms

from .models import Book


class OrderForm(forms.Form):
    """An ordinary Django form. Its template draws it with <strato-input>."""

    email = forms.EmailField()
    book = forms.ModelChoiceField(Book.objects.filter(deleted_at=None))
    copies = forms.IntegerField(min_value=1, initial=1)
    deliver_on = forms.DateField(required=False)
    gift = forms.BooleanField(required=False)

    def clean_book(self):
        book = self.cleaned_data["book"]
        if not book.in_stock:
            raise forms.ValidationError(f"“{book}” is out of stock.")
        return book
