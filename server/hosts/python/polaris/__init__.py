"""What the copied Polaris partials need from Jinja. Call `install(environment)` once."""

from .environment import install
from .errors import OptionError
from .forms import Forms

__all__ = ["Forms", "OptionError", "install"]
