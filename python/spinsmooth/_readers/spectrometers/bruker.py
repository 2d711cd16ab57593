"""Bruker TopSpin and XWIN-NMR: fid or ser, with acqus."""

from __future__ import annotations

import io
import math
import warnings
from typing import Any

import numpy as np

from ..._extras import import_extra
from ..source import Column, ReadError, Source
from .decays import checked_size, decay_columns, positive_setting

# Each decay of a series starts at a multiple of this many bytes.
_BLOCK_BYTES = 1024
# AQ_mod: qsim and DQD take I and Q at the same moment, where qf and qseq do not.
_COMPLEX_MODES = (1, 3)
# DTYPA: the bytes of a value, as an integer or as a float.
_VALUE_BYTES = {0: 4, 2: 8}


class _Lines(io.StringIO):
    def readline(self, size: int | None = -1, /) -> str:  # type: ignore[override]
        """nmrglue would wait for ever for the rest of an entry that was cut off."""
        if line := super().readline():
            return line
        raise ReadError("acqus ends too early; copy the experiment's folder again")


def read_bruker(source: Source) -> list[Column]:
    bruker = import_extra("nmrglue.fileio.bruker", "nmr")
    text = source.path.with_name("acqus").read_text("latin-1")
    # nmrglue takes a blank line for the end.
    lines = _Lines("".join(f"{line}\n" for line in text.split("\n") if line.strip()))
    with warnings.catch_warnings():
        # It warns of each entry that it cannot parse; those that matter are checked here.
        warnings.simplefilter("ignore", UserWarning)
        settings = bruker.parse_jcamp_file(lines, {"_coreheader": [], "_comments": []})
    count, rate, megahertz = (
        positive_setting(settings, n, "acqus") for n in ("TD", "SW_h", "SFO1")
    )
    if settings.get("AQ_mod") not in _COMPLEX_MODES:
        raise ReadError(
            f"AQ_mod is {settings.get('AQ_mod')}, so I and Q were not sampled together; "
            "acquire with AQ_mod qsim or DQD"
        )
    value_bytes = _VALUE_BYTES.get(settings.get("DTYPA", 0))
    if value_bytes is None or settings.get("BYTORDA") not in (0, 1):
        raise ReadError(
            "acqus gives no known DTYPA and BYTORDA; copy the experiment's folder again"
        )
    if checked_size(source.path) % value_bytes:
        raise ReadError("ends in the middle of a value; copy the experiment's folder again")
    with source.path.open("rb") as file:
        values = bruker.get_data(file, big=settings["BYTORDA"] == 1, isfloat=value_bytes == 8)
    decays = bruker.complexify_data(_rows(values, int(count) // 2 * 2, source))
    # Leaving out whole samples needs no interpolation, so it changes none of the others.
    delay = math.ceil(_filter_delay(settings, bruker.bruker_dsp_table, source))
    return decay_columns(decays[:, delay:], rate, megahertz)


def _rows(values: Any, count: int, source: Source) -> Any:
    """One row of ``count`` values for each decay, without the zeros that fill its last block."""
    if len(values) < count or not count:
        source.warn_cut_off()
        return values[np.newaxis, : len(values) // 2 * 2]
    if source.path.name == "fid":
        return values[np.newaxis, :count]
    stride = math.ceil(count * values.itemsize / _BLOCK_BYTES) * _BLOCK_BYTES // values.itemsize
    if len(values) % stride:
        source.warn_cut_off()
    return np.lib.stride_tricks.sliding_window_view(values, count)[::stride]


def _filter_delay(settings: dict[str, Any], table: Any, source: Source) -> float:
    """The samples that the digital filter puts before the start of the decay."""
    stated, firmware, decimation = (settings.get(name) for name in ("GRPDLY", "DSPFVS", "DECIM"))
    if settings.get("DIGMOD") == 0 or decimation in (None, 1):
        return 0.0
    if isinstance(stated, int | float) and (stated > 0 or (stated == 0 and firmware not in table)):
        return float(stated)
    # Older firmware does not state the delay.
    if decimation in table.get(firmware, {}):
        return float(table[firmware][decimation])
    source.warn(
        f"the filter's delay for DSPFVS {firmware} and DECIM {decimation} is unknown, so it stays "
        "at the start of the decay; skip it with start (--start)"
    )
    return 0.0
