"""NumPy's .npz."""

from __future__ import annotations

import bisect
import math
import struct
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from .arrays import ForwardReader
from .npy import read_header
from .source import Column, ReadError, Source
from .variables import Variables, signals_of

_MAX_LOADED_MEMBER_BYTES = 1 << 24
_INFLATED_BLOCK_BYTES = 1 << 20
_MAX_RESUME_POINTS = 256


def read_npz(source: Source) -> list[Column]:
    variables = {}
    with zipfile.ZipFile(source.path) as archive:
        members = [member for member in archive.infolist() if member.filename.endswith(".npy")]
        if not members:
            raise ReadError("is a ZIP archive or a spreadsheet; unpack it, or export it as CSV")
        for member in members:
            name = member.filename.removesuffix(".npy")
            with archive.open(member) as file:
                shape, fortran_order, dtype = read_header(file)
                if dtype.hasobject:
                    source.warn(f"skipping {name!r}: Python objects are never unpickled")
                    continue
                if member.file_size <= _MAX_LOADED_MEMBER_BYTES:
                    flat = np.frombuffer(bytearray(file.read()), dtype, math.prod(shape))
                    variables[name] = flat.reshape(shape, order="F" if fortran_order else "C")
                    continue
                header_bytes = file.tell()
            variables[name] = _large_member(
                source, member, header_bytes, shape, fortran_order, dtype
            )
    return signals_of(Variables(variables), source)


def _large_member(
    source: Source,
    member: zipfile.ZipInfo,
    header_bytes: int,
    shape: tuple[int, ...],
    fortran_order: bool,
    dtype: np.dtype[Any],
) -> Any:
    file = source.handles.enter_context(source.path.open("rb"))
    # A ZIP member's local header is 30 bytes, ending in the lengths of two further fields.
    file.seek(member.header_offset + 26)
    start = member.header_offset + 30 + sum(struct.unpack("<HH", file.read(4)))
    if member.compress_type == zipfile.ZIP_STORED:
        order: Any = "F" if fortran_order else "C"
        return np.memmap(source.path, dtype, "r", start + header_bytes, shape, order)
    if member.compress_type != zipfile.ZIP_DEFLATED:
        raise ReadError("is not compressed as NumPy does it; save it with numpy.savez")
    stream = _DeflateStream(file, start, member)
    return _StreamedArray(stream, header_bytes, shape, fortran_order, dtype)


class _DeflateStream:
    """Remembers the decompressor's state along the way, since zipfile seeks from the start."""

    def __init__(self, file: IO[bytes], start: int, member: zipfile.ZipInfo) -> None:
        self._file, self._member = file, member
        self._spacing = max(4 * _INFLATED_BLOCK_BYTES, member.file_size // _MAX_RESUME_POINTS)
        self._entries = [0]
        self._states = {0: (start, zlib.decompressobj(-zlib.MAX_WBITS), 0)}

    def entry_before(self, position: int) -> int:
        return self._entries[bisect.bisect_right(self._entries, position) - 1]

    def blocks_from(self, position: int) -> Iterator[NDArray[np.uint8]]:
        offset, saved, checksum = self._states[position]
        inflater = saved.copy()
        while not inflater.eof:
            self._file.seek(offset)
            packed = self._file.read(_INFLATED_BLOCK_BYTES // 4)
            if not packed:
                return
            block = inflater.decompress(packed, _INFLATED_BLOCK_BYTES)
            offset += len(packed) - len(inflater.unconsumed_tail)
            position, checksum = position + len(block), zlib.crc32(block, checksum)
            if position >= self._member.file_size and checksum != self._member.CRC:
                raise zipfile.BadZipFile("wrong checksum")
            if position >= self._entries[-1] + self._spacing:
                self._entries.append(position)
                self._states[position] = offset, inflater.copy(), checksum
            yield np.frombuffer(block, np.uint8)


class _StreamedArray:
    """A compressed array that can be indexed by integers and one slice."""

    def __init__(
        self,
        stream: _DeflateStream,
        header_bytes: int,
        shape: tuple[int, ...],
        fortran_order: bool,
        dtype: np.dtype[Any],
    ) -> None:
        self.shape, self.dtype = shape, dtype
        self._read_bytes = ForwardReader(stream.entry_before, stream.blocks_from)
        self._header_bytes = header_bytes
        self._strides = [
            math.prod(shape[:axis] if fortran_order else shape[axis + 1 :])
            for axis in range(len(shape))
        ]

    def __getitem__(self, where: tuple[int | slice, ...]) -> NDArray[Any]:
        first = 0
        for index, stride in zip(where, self._strides, strict=True):
            if isinstance(index, slice):
                count, step = index.stop - index.start, stride
            first += stride * (index.start if isinstance(index, slice) else index)
        start = self._header_bytes + first * self.dtype.itemsize
        stop = start + ((count - 1) * step + 1) * self.dtype.itemsize
        return self._read_bytes(start, stop).view(self.dtype)[::step]
