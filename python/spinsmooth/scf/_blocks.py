"""The sine-cosine fit of a recording, at one block length or many."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from .._records.estimates import Estimates, Floats
from .._records.track import Line
from ._search import Band, Level, measure_level
from ._solve import FEWEST_SAMPLES, solve
from ._sums import BlockSums, block_sums

if TYPE_CHECKING:
    from .._recording import Recording

_MOST_BLOCKS = 1_000_000
_BLOCKS_AT_ONCE = 8192
_RANGE = 0.06  # the tolerance of a hint
_MOST_SEARCH_VALUES = 1 << 21  # by default
_VALID_SIGMAS = 5.0  # noise alone passes in about one block of 30,000
_SLIP = np.pi / 2  # rad of surprise at which the count of cycles is in doubt


@dataclass(frozen=True, eq=False, repr=False)
class BlockFit(Estimates):
    """The arrays of a track, from independent blocks, and each block's constant offset."""

    offset: NDArray[Any]  # complex for complex input
    offset_std: Floats
    block_duration: float  # s: a whole number of samples
    phase_breaks: Floats  # s: cycles may have been lost just before these times


def block_sizes(recording: Recording, durations: Sequence[float]) -> list[int]:
    """Return the blocks' lengths in samples, or refuse them."""
    sizes = []
    for duration in durations:
        samples = duration * recording.sample_rate
        if not FEWEST_SAMPLES - 0.5 <= samples < len(recording.signal) + 0.5:
            raise ValueError(
                f"the block duration is {duration:g} s; give one from "
                f"{FEWEST_SAMPLES / recording.sample_rate:g} s ({FEWEST_SAMPLES} samples) to the "
                f"recording's {recording.duration:g} s"
            )
        sizes.append(round(samples))
    if sum(len(recording.signal) // size for size in sizes) > _MOST_BLOCKS:
        raise ValueError(
            f"the sine-cosine fit takes at most {_MOST_BLOCKS:,} blocks; use longer ones"
        )
    return sizes


def range_around(recording: Recording, lines: Sequence[Line], shortest: int) -> tuple[float, float]:
    """Return a range in Hz around the first line that keeps the other lines out."""
    rate, line = recording.sample_rate, lines[0].frequency
    is_complex = recording.signal.dtype.kind == "c"
    bin_width = rate / shortest
    if not is_complex and not bin_width <= line <= rate / 2 - bin_width:
        raise ValueError(
            f"blocks of {1 / bin_width:g} s cannot tell the line at {line:g} Hz from "
            f"{'an offset' if line < rate / 4 else 'its alias'}; use longer ones"
        )
    widest = rate / 4 * _MOST_SEARCH_VALUES / len(recording.signal)
    reach = max(min(_RANGE * (rate if is_complex else line), widest), 4 * bin_width)
    others = [other.frequency for other in lines[1:]]
    if is_complex and abs(line) > max(_RANGE / 3 * rate, 4 * bin_width):
        others.append(0.0)
    below = min([reach, *((line - other) / 2 for other in others if other < line)])
    above = min([reach, *((other - line) / 2 for other in others if other > line)])
    low, high = line - max(below, bin_width / 2), line + max(above, bin_width / 2)
    return max(low, -rate / 2 if is_complex else 0.0), min(high, rate / 2)


def fit_blocks(
    recording: Recording, sizes: Sequence[int], frequency_range: tuple[float, float]
) -> tuple[list[BlockFit], float]:
    """Return a fit for each block size, and the noise's standard deviation beside the line."""
    signal, rate = recording.signal, recording.sample_rate
    real = signal.dtype.kind != "c"
    low, high = _usable_range(frequency_range, rate, real, min(sizes))
    offset = real or max(low, -high) >= 1 / min(sizes)
    level = measure_level(signal)
    if not offset:
        level = replace(level, mean=0j)
    band = Band(signal, level, low, high, min(sizes))

    batches = _batches(signal, level, band, sizes)
    solved = np.concatenate([solve(batch, real, offset) for batch in batches])
    ends = np.cumsum([len(signal) // size for size in sizes])
    fits = [
        _in_units(part, size, rate, real, level, band.noise_variance, (low, high))
        for part, size in zip(np.split(solved, ends[:-1]), sizes, strict=True)
    ]
    return fits, math.sqrt(band.noise_variance / (1 if real else 2))  # of I and of Q


def _usable_range(
    hertz: tuple[float, float], rate: float, real: bool, shortest: int
) -> tuple[float, float]:
    """Return the range in cycles per sample, a bin clear of a real signal's two ends."""
    lowest = 0.0 if real else -rate / 2
    if len(hertz) != 2 or not lowest <= hertz[0] < hertz[1] <= rate / 2:
        raise ValueError(
            f"frequency_range must be (low, high) between {lowest:g} and {rate / 2:g} Hz, "
            f"not {hertz}"
        )
    low, high = hertz[0] / rate, hertz[1] / rate
    if real:
        low, high = max(low, 1 / shortest), min(high, 0.5 - 1 / shortest)
    if not low < high:
        raise ValueError(
            f"blocks of {shortest / rate:g} s cannot resolve a line from {hertz[0]:g} to "
            f"{hertz[1]:g} Hz; use longer ones"
        )
    return low, high


def _batches(signal: Any, level: Level, band: Band, sizes: Sequence[int]) -> Iterator[BlockSums]:
    """Yield the sums of all blocks in order, in batches large enough to keep NumPy busy."""
    waiting: list[BlockSums] = []
    for size in sizes:
        starts = band.starts(size, len(signal) // size)
        for first in range(0, starts.size, _BLOCKS_AT_ONCE):
            if sum(part.size.size for part in waiting) >= _BLOCKS_AT_ONCE:
                yield BlockSums.joined(waiting)
                waiting = []
            part = starts[first : first + _BLOCKS_AT_ONCE]
            waiting.append(block_sums(signal, level, size, first, part))
    yield BlockSums.joined(waiting)


def _in_units(
    solved: NDArray[Any],
    size: int,
    rate: float,
    real: bool,
    level: Level,
    noise_variance: float,
    searched: tuple[float, float],
) -> BlockFit:
    time = (np.arange(solved.size) * size + (size - 1) / 2) / rate
    hertz_per_angle = rate / (np.pi * size)
    frequency = solved["angle"] * hertz_per_angle
    frequency_std = solved["angle_std"] * hertz_per_angle
    amplitude = np.abs(solved["tone"]) * level.scale
    # Hum and overtones swell the residual without hiding the line, so judge by the band's noise.
    noise_floor = _VALID_SIGMAS**2 * noise_variance * (2 if real else 0.5)
    valid = solved["converged"] & (amplitude**2 * solved["count"] > noise_floor)

    empty = solved["count"] == 0
    known = valid if valid.any() else ~empty
    if known.any():
        frequency[empty] = np.interp(time[empty], time[known], frequency[known])
    else:
        frequency[:] = rate * sum(searched) / 2
    frequency_std[empty] = rate * (searched[1] - searched[0]) / 2
    phase_std = np.where(empty, np.pi, solved["phase_std"])
    phase, breaks = _unwrapped(time, np.angle(solved["tone"]), frequency, frequency_std, valid)
    offset = solved["offset"] * level.scale + level.mean
    return BlockFit(
        time=time,
        frequency=frequency,
        frequency_std=frequency_std,
        amplitude=amplitude,
        amplitude_std=np.where(empty, 1, solved["amplitude_std"]) * level.scale,
        phase=phase,
        phase_std=phase_std,
        valid=valid,
        offset=offset.real if real else offset,
        offset_std=np.where(empty, 1, solved["offset_std"]) * level.scale,
        block_duration=size / rate,
        phase_breaks=breaks,
    )


def _unwrapped(
    time: Floats, wrapped: Floats, frequency: Floats, std: Floats, valid: NDArray[np.bool_]
) -> tuple[Floats, Floats]:
    """Count whole cycles from one valid block to the next; return the phases and the breaks."""
    chain = np.flatnonzero(valid) if valid.any() else np.arange(time.size)
    span = np.diff(time[chain])
    advance = np.pi * span * (frequency[chain][1:] + frequency[chain][:-1])
    excess = advance - np.diff(wrapped[chain])
    turns = np.round(excess / (2 * np.pi))
    linked = wrapped[chain] + 2 * np.pi * np.concatenate([[0], np.cumsum(turns)])

    doubt = 2 * np.pi * span * np.hypot(std[chain][1:], std[chain][:-1])  # 2σ of the advance
    # Nothing says when the frequency changed while blocks were missing.
    doubt += np.pi * span * np.abs(np.diff(frequency[chain])) * (np.diff(chain) > 1)
    slipped = (np.abs(excess - 2 * np.pi * turns) > _SLIP) | (doubt > _SLIP)

    before = np.maximum(np.searchsorted(chain, np.arange(time.size), side="right") - 1, 0)
    expected = linked[before] + 2 * np.pi * frequency[chain][before] * (time - time[chain][before])
    phase = wrapped + 2 * np.pi * np.round((expected - wrapped) / (2 * np.pi))
    return phase, time[chain][1:][slipped]
