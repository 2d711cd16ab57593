"""Writes files so that a failure loses nothing."""

from __future__ import annotations

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_WRITE_BITS = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def writable_target(path: str | os.PathLike[str]) -> Path:
    """Return the file that a write would replace, or raise OSError if an ordinary write failed."""
    target = Path(os.path.realpath(path))  # through a link, as an ordinary write would go
    if not target.parent.is_dir():
        raise FileNotFoundError(f"cannot write {path}: its folder does not exist; create it first")
    if target.exists() and not target.is_file():
        raise OSError(f"cannot write {path}: it is not an ordinary file; give a file name")
    # A rename heeds only the folder's permissions, and os.access lets an administrator pass.
    if target.exists() and not (os.access(target, os.W_OK) and target.stat().st_mode & _WRITE_BITS):
        raise PermissionError(
            f"cannot write {path}: it is read-only; give another name, or make it writable"
        )
    return target


@contextmanager
def atomic_path(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Yield a temporary path with the same suffix, which replaces ``path`` on success."""
    target = writable_target(path)
    temporary = target.with_name(f".{os.urandom(6).hex()}.partial{Path(path).suffix}")
    try:
        yield temporary
        with temporary.open("rb+") as written:
            os.fsync(written.fileno())
        with suppress(OSError):  # a new file, or a file system without permissions
            temporary.chmod(stat.S_IMODE(target.stat().st_mode))
        temporary.replace(target)
    except PermissionError as error:
        # Windows will not replace a file that any program has open or mapped.
        remedy = "close it wherever it is open" if target.exists() else "check the folder's rights"
        raise PermissionError(
            f"cannot write {path}: {error.strerror}; {remedy}, or give another name"
        ) from None
    finally:
        with suppress(OSError):  # which would hide the first error
            temporary.unlink()


def same_file(first: str | os.PathLike[str], second: str | os.PathLike[str]) -> bool:
    try:
        return os.path.samefile(first, second)
    except OSError:  # one of them does not exist yet
        return os.path.realpath(first) == os.path.realpath(second)
