"""Recognise a file's format by its content, and import only that format's reader."""

from __future__ import annotations

import importlib

from . import spectrometers
from .source import Column, ReadError, Source

# Format: the module and function that read it.
_READERS = {
    "raw binary": ("npy", "read_raw"),
    "NumPy .npy": ("npy", "read_npy"),
    "NumPy .npz": ("npz", "read_npz"),
    "HDF5": ("hdf5", "read_hdf5"),
    "netCDF": ("netcdf", "read_netcdf"),
    "MATLAB v7.3": ("matlab", "read_matlab_73"),
    "MATLAB": ("matlab", "read_matlab"),
    "Parquet": ("parquet", "read_parquet"),
    "TDMS": ("tdms", "read_tdms"),
    "WAV": ("audio", "read_audio"),
    "FLAC": ("audio", "read_audio"),
    "Bruker": ("spectrometers.bruker", "read_bruker"),
    "Varian": ("spectrometers.varian", "read_varian"),
    "Magritek": ("spectrometers.magritek", "read_magritek"),
    "LabVIEW LVM": ("text.lvm", "read_lvm"),
    "text": ("text.delimited", "read_text"),
}
_SIGNATURES = {
    b"\x93NUMPY": "NumPy .npy",
    b"PK\x03\x04": "NumPy .npz",
    b"MATLAB 7.3 MAT": "MATLAB v7.3",
    b"MATLAB 5.0 MAT": "MATLAB",
    b"CDF\x01": "netCDF",
    b"CDF\x02": "netCDF",
    b"PAR1\x15": "Parquet",
    b"TDSm": "TDMS",
    b"RIFF": "WAV",
    b"RIFX": "WAV",
    b"RF64": "WAV",
    b"riff\x2e\x91": "WAV",
    b"fLaC": "FLAC",
}
_REFUSED = {
    (b"\x1f\x8b\x08", b"BZh91", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd"): "is compressed; unpack it first",
    (b"\xd0\xcf\x11\xe0",): "is an Excel workbook; export it as CSV",
    (b"CDF\x05",): "is netCDF of the kind CDF-5; convert it with nccopy -k netCDF-4",
    (b"TDSh",): "is only the index of a TDMS file; give the .tdms file beside it",
    (b"\x80\x04\x95", b"\x80\x05\x95"): "is a pickle, which is never loaded; save it as .npy",
}
_HDF5_SIGNATURE = b"\x89HDF\r\n\x1a\n"
_PROSPA_SIGNATURE = b"SORPATAD"
# Formats that need not start with their signature.
_SUFFIXES = {".mat": "MATLAB", ".flac": "FLAC", ".parquet": "Parquet"}


def read_signals(source: Source) -> list[Column]:
    """Set ``source.format`` and return the file's signals."""
    source.format = _recognise(source)
    module, function = _READERS[source.format]
    reader = getattr(importlib.import_module(f".{module}", __package__), function)
    signals = [signal for signal in reader(source) if len(signal.samples) > 1]
    if not signals:
        raise ReadError("there are no samples of a signal in it; check that it is the right file")
    return signals


def _recognise(source: Source) -> str:
    if source.path.exists() and not (source.path.is_file() or source.path.is_dir()):
        raise ReadError("is a pipe or a device; save the data to a file first")
    experiment = None if source.dtype is not None else spectrometers.find_samples(source.path)
    if experiment:
        source.path = experiment[1]
    with source.path.open("rb") as file:
        head = file.read(8192)
    if not head:
        raise ReadError("the file is empty; check the acquisition or export that wrote it")
    marked = next((name for mark, name in _SIGNATURES.items() if head.startswith(mark)), None)
    if not marked and _is_hdf5(source):
        marked = "HDF5"
    if source.dtype is not None:
        if not marked or source.header_bytes:
            return "raw binary"
        source.warn(f"ignoring dtype (--dtype), since a {marked} file states its own")
    elif source.channel_count != 1 or source.header_bytes:
        raise ReadError(
            "channel_count (--channel-count) and header_bytes (--header-bytes) describe raw "
            "binary; give dtype (--dtype) too"
        )
    if marked:
        return marked
    if experiment or head.startswith(_PROSPA_SIGNATURE):
        return experiment[0] if experiment else "Magritek"
    for marks, refusal in _REFUSED.items():
        if head.startswith(marks):
            raise ReadError(refusal)
    if b"LabVIEW Measurement" in head[:64].replace(b"\0", b""):
        return "LabVIEW LVM"
    is_binary = b"\0" in head
    if is_binary and source.path.name in ("fid", "ser"):
        raise ReadError(
            "a spectrometer's samples need the acqus or procpar that was saved beside them; "
            "copy the whole folder, or for raw samples give dtype (--dtype)"
        )
    return _SUFFIXES.get(source.path.suffix.lower(), "text") if is_binary else "text"


def _is_hdf5(source: Source) -> bool:
    """The signature follows a user block, which has no bytes or a power of two from 512 on."""
    places = [0, *(1 << power for power in range(9, source.path.stat().st_size.bit_length()))]
    with source.path.open("rb") as file:
        for place in places:
            file.seek(place)
            if file.read(len(_HDF5_SIGNATURE)) == _HDF5_SIGNATURE:
                return True
    return False
