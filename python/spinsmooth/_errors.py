"""The package's own exception and warning."""

import math
from typing import Any


class NoSignalError(ValueError):
    """No line stands out of the noise."""


class FitWarning(UserWarning):
    """The track was made, but something about it needs a look."""


def finite_number(name: str, value: Any) -> float:
    try:
        number = float(value)
    except (TypeError, ValueError):
        number = math.nan
    if not math.isfinite(number):
        raise ValueError(f"{name} must be a finite number, not {value!r}")
    return number
