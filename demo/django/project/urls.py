from django.conf import settings
from django.contrib.auth.views import LoginView, LogoutView
from django.urls import include, path
from django.views.static import serve
from drf_spectacular.views import SpectacularAPIView

from library import api, views

urlpatterns = [
    path("", views.page("books"), name="books"),
    path("books/new/", views.page("book"), name="new-book"),
    path("books/<int:pk>/", views.page("book"), name="book"),
    path("trash/", views.page("trash"), name="trash"),
    path("order/", views.order, name="order"),
    path("admin/", views.page("admin"), name="admin"),
    path("login/", LoginView.as_view(), name="login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    # The look that all the example apps share.
    path("host.css", serve, {"path": "host.css", "document_root": settings.BASE_DIR.parent}),
    path("api/schema/", SpectacularAPIView.as_view(), name="schema"),
    path("api/", include(api.router.urls)),
]
