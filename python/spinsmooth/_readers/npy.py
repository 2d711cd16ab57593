"""NumPy's .npy, and raw binary."""

from __future__ import annotations

import math
from typing import IO, Any

import numpy as np

from .source import MAX_CHANNELS, Column, ReadError, Source
from .variables import Variables, signals_of


def read_raw(source: Source) -> list[Column]:
    try:
        dtype = np.dtype(source.dtype)
    except (TypeError, ValueError, SyntaxError):
        dtype = np.dtype(object)
    if dtype.kind not in "iufc":
        raise ReadError(
            f"dtype (--dtype) {source.dtype!r} is no numeric type; "
            "use one such as int16, float32, complex64 or '>f8' (big-endian)"
        )
    count = source.channel_count
    if not 1 <= count <= MAX_CHANNELS:
        raise ReadError(f"channel_count (--channel-count) must be 1 to {MAX_CHANNELS}, not {count}")
    size = source.path.stat().st_size
    length, spare = divmod(size - source.header_bytes, dtype.itemsize * count)
    if source.header_bytes < 0 or length < 1:
        raise ReadError(
            f"header_bytes (--header-bytes) {source.header_bytes} leaves no sample of {size} bytes"
        )
    if spare:
        source.warn(
            f"ignoring {spare} byte(s) after the last whole sample; the file was cut off, or "
            "dtype (--dtype), channel_count (--channel-count) or header_bytes is wrong"
        )
    frames = np.memmap(source.path, dtype, "r", source.header_bytes, (length, count))
    return [Column(f"channel {index}", frames[:, index]) for index in range(count)]


def read_header(file: IO[bytes]) -> tuple[tuple[int, ...], bool, np.dtype[Any]]:
    if np.lib.format.read_magic(file) == (1, 0):
        return np.lib.format.read_array_header_1_0(file)
    return np.lib.format.read_array_header_2_0(file)


def read_npy(source: Source) -> list[Column]:
    with source.path.open("rb") as file:
        shape, fortran_order, dtype = read_header(file)
        offset = file.tell()
    if dtype.hasobject:
        raise ReadError("holds Python objects, which are never unpickled; save a numeric array")
    stored = (source.path.stat().st_size - offset) // dtype.itemsize
    if stored < math.prod(shape):
        slowest = len(shape) - 1 if fortran_order else 0
        if max(shape) < math.prod(shape) and shape[slowest] < max(shape):
            raise ReadError("the file was cut off before its last channel was written")
        axis = shape.index(max(shape))
        shape = (*shape[:axis], stored * shape[axis] // math.prod(shape), *shape[axis + 1 :])
        source.warn_cut_off()
    if not math.prod(shape):
        return []
    array = np.memmap(source.path, dtype, "r", offset, shape, "F" if fortran_order else "C")
    return signals_of(Variables({"": array}), source)
