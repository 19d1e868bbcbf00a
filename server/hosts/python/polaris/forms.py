"""What the partials' forms need from the app's framework."""

from __future__ import annotations

import re

from markupsafe import Markup

from .values import string

HOST = re.compile(r"(?:[a-z][\w+.-]*:[/\\]*|[/\\]{2,})([^/\\?#]*)", re.I)


class Forms:
    """Knows no framework. Subclass it, and pass it to `install` as `forms`."""

    def csrf_field(self) -> Markup:
        """The hidden field with the current request's CSRF token."""
        return Markup()

    def host(self) -> str | None:
        """The current request's host, with its port if the address has one."""
        return None

    def method_param(self, method: str) -> str:
        """The name of the field that tells the server that a POST stands for this method."""
        return "_method"

    def is_elsewhere(self, address: object) -> bool:
        """Whether an address is known to be on another host than the request's."""
        named, own = host_of(address), self.host()
        return named is not None and own is not None and named != own.lower()

    def forgery_field(self, action: object) -> Markup:
        """The CSRF field, for a form that is known to stay on this host."""
        return self.csrf_field() if host_of(action) in (None, (self.host() or "/").lower()) else Markup()


def host_of(address: object) -> str | None:
    found = HOST.match(re.sub(r"[\0- ]", "", string(address)))
    return found[1].lower() if found else None
