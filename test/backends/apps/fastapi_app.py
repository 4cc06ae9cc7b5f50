"""FastAPI with bare lists, skip and limit, PUT, and the OAuth password flow of its tutorial."""

import json
import os
from typing import List, Literal, Optional

import uvicorn
from fastapi import APIRouter, Depends, FastAPI, HTTPException, Query
from fastapi.security import OAuth2PasswordBearer, OAuth2PasswordRequestForm
from pydantic import BaseModel, Field


class BookIn(BaseModel):
    title: str
    price: int = Field(0, ge=0)
    shelf: Optional[str]
    author_id: Optional[int]


class Book(BookIn):
    id: int


class Author(BaseModel):
    id: int
    name: str


def signed_in(token: str = Depends(OAuth2PasswordBearer(tokenUrl="token"))):
    if token != "the-token":
        raise HTTPException(401)


seed = json.loads(os.environ["SEED"])
books = {row["id"]: row for row in seed["books"]}
app = FastAPI(title="Library")
api = APIRouter(dependencies=[Depends(signed_in)])


@app.post("/token")
def token(form: OAuth2PasswordRequestForm = Depends()):
    if (form.username, form.password) != ("editor", "a password for tests"):
        raise HTTPException(400, "Incorrect username or password")
    return {"access_token": "the-token", "token_type": "bearer"}


@app.get("/own", include_in_schema=False)
def own():
    return list(books.values())


@api.get("/authors", response_model=List[Author])
def list_authors():
    return seed["authors"]


@api.get("/books", response_model=List[Book])
def list_books(
    skip: int = 0,
    limit: int = Query(10, le=20),
    q: str = "",
    shelf: Optional[str] = None,
    author_id: Optional[int] = None,
    sort_by: Literal["id", "price", "shelf"] = "id",
    order: Literal["asc", "desc"] = "asc",
):
    rows = [row for row in books.values() if q.lower() in row["title"].lower()]
    rows = [row for row in rows if shelf in (None, row["shelf"]) and author_id in (None, row["author_id"])]
    return sorted(rows, key=lambda row: row[sort_by], reverse=order == "desc")[skip : skip + limit]


@api.get("/books/{book_id}", response_model=Book)
def read_book(book_id: int):
    if book_id not in books:
        raise HTTPException(404)
    return books[book_id]


@api.put("/books/{book_id}", response_model=Book)
def put_book(book_id: int, book: BookIn):
    if any(row["title"] == book.title and row["id"] != book_id for row in books.values()):
        raise HTTPException(422, [{"loc": ["body", "title"], "msg": "The title is taken.", "type": "value_error"}])
    books[book_id] = {"id": book_id, **book.dict()}
    return books[book_id]


@api.post("/books", response_model=Book, status_code=201)
def create_book(book: BookIn):
    return put_book(max(books) + 1, book)


@api.delete("/books/{book_id}", status_code=204)
def delete_book(book_id: int):
    del books[book_id]


app.include_router(api)
uvicorn.run(app, host="127.0.0.1", port=int(os.environ["PORT"]), log_level="warning")
