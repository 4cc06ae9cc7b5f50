"""An API as FastAPI's users write one: bare lists, skip and limit, PUT, and separate models to write and read."""

import os
from datetime import date
from enum import Enum
from typing import List, Optional

import uvicorn
from fastapi import FastAPI, HTTPException, Query
from fastapi.responses import HTMLResponse
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel, Field, validator


class Binding(str, Enum):
    paperback = "paperback"
    hardback = "hardback"


class Size(BaseModel):
    pages: int = Field(ge=1)
    grams: Optional[float] = Field(gt=0)


class BookIn(BaseModel):
    title: str = Field(max_length=160)
    author_id: int
    price: float = Field(ge=0)
    isbn: Optional[str] = Field(title="ISBN", regex=r"^\d{13}$")
    binding: Binding = Binding.paperback
    published: Optional[date]
    tags: List[str] = []
    size: Optional[Size]

    class Config:
        extra = "forbid"

    @validator("title")
    def is_not_shouted(cls, title):
        if title.isupper():
            raise ValueError("must not be all capitals")
        return title


class Book(BookIn):
    id: int


class Author(BaseModel):
    id: int
    name: str


class Order(str, Enum):
    asc = "asc"
    desc = "desc"


class SortKey(str, Enum):
    id = "id"
    price = "price"


app = FastAPI()
authors = [Author(id=1, name="Jane Austen"), Author(id=2, name="Herman Melville")]
books = {
    id: Book(id=id, title=f"Volume {id}", author_id=id % 2 + 1, price=200 - id, tags=["novel"]) for id in range(1, 121)
}


@app.get("/books/", response_model=List[Book])
def list_books(
    skip: int = 0,
    limit: int = Query(20, le=50),
    q: str = "",
    sort_by: SortKey = SortKey.id,
    order: Order = Order.asc,
    author_id: Optional[int] = None,
    min_price: float = 0,
):
    rows = [
        book
        for book in books.values()
        if q.lower() in book.title.lower() and author_id in (None, book.author_id) and book.price >= min_price
    ]
    rows.sort(key=lambda book: getattr(book, sort_by), reverse=order == Order.desc)
    return rows[skip : skip + limit]


@app.post("/books/", response_model=Book, status_code=201)
def create_book(book: BookIn):
    return replace_book(max(books) + 1, book)


@app.get("/books/{book_id}", response_model=Book)
def read_book(book_id: int):
    if book_id not in books:
        raise HTTPException(404, "No such book")
    return books[book_id]


@app.put("/books/{book_id}", response_model=Book)
def replace_book(book_id: int, book: BookIn):
    books[book_id] = Book(id=book_id, **book.dict())
    return books[book_id]


@app.delete("/books/{book_id}", status_code=204)
def delete_book(book_id: int):
    del books[book_id]


@app.post("/books/{book_id}/lend")
def lend_book(book_id: int):
    return {"lent": book_id}


@app.get("/authors", response_model=List[Author])
def list_authors():
    return authors


@app.get("/", response_class=HTMLResponse, include_in_schema=False)
def admin():
    return """<!doctype html><html lang="en"><title>Library</title><link rel="icon" href="data:,">
    <script type="module" src="/strato/strato-admin.js"></script>
    <strato-admin openapi="/openapi.json"></strato-admin>"""


app.mount("/strato", StaticFiles(directory="dist/cdn"))
uvicorn.run(app, host="127.0.0.1", port=int(os.environ["PORT"]), log_level="warning")
