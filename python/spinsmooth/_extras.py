"""Imports of the packages that only some features need."""

from __future__ import annotations

import importlib
from types import ModuleType


def import_extra(module: str, extra: str, feature: str = "this format") -> ModuleType:
    package = module.partition(".")[0]
    try:
        return importlib.import_module(module)
    except ImportError as error:
        if isinstance(error, ModuleNotFoundError) and str(error.name).partition(".")[0] == package:
            problem = f'; run pip install ".[{extra}]" in the spinsmooth checkout'
        else:
            problem = f", which is installed but fails to import ({error}); upgrade it"
        raise ImportError(f"{feature} needs the package {package}{problem}") from error
