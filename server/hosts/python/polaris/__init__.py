"""What the copied Polaris partials need from Jinja. Call `install(environment)` once."""

from .data import DATA
from .environment import install
from .errors import OptionError
from .forms import Forms

__all__ = ["DATA", "Forms", "OptionError", "install"]
