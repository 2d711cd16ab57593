"""A run's signal: every sample of it, or only the band around the line."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import _core
from .._records.estimates import Floats
from .._simulate import simulate
from ._plan import Study, starting_snr_db


@dataclass(frozen=True)
class Signal:
    """Samples with their truth. At baseband they are complex and the frequency is shifted."""

    samples: NDArray[Any]
    sample_rate: float
    frequency: Floats
    amplitude: Floats


def draw(study: Study, arguments: Mapping[str, Any], seed: np.random.SeedSequence) -> Signal:
    full_rate = arguments["sample_rate"]
    block = max(1, round(study.published_block_duration * full_rate)) / full_rate
    rate = math.ceil(_least_rate(study, arguments) * block) / block
    # The line's image, which the baseband leaves out, has to lie outside the band.
    room = min(arguments["frequency"], full_rate / 2 - arguments["frequency"])
    disturbed = any(arguments[name] for name in ("offset", "extra_lines", "noise_corner"))
    if study.baseband and rate <= room and not disturbed:
        return _baseband(arguments, rate, block, np.random.default_rng(seed))
    whole = simulate(**arguments, seed=seed)
    return Signal(whole.signal, whole.sample_rate, whole.frequency, whole.amplitude)


def _least_rate(study: Study, arguments: Mapping[str, Any]) -> float:
    """Return the rate in Hz that resolves every time scale of the signal and of the methods."""
    duration, diffusion = arguments["duration"], arguments["diffusion"]
    phase_information = 10 ** (starting_snr_db(arguments) / 10) * arguments["sample_rate"]
    smoother_bandwidth = (8 * np.pi**2 * diffusion * phase_information) ** 0.25  # 1/s
    for_blocks = max(
        18 / study.published_block_duration,
        32 / min(study.scf_block_durations or [duration / 1080]),
    )
    if tuple(study.methods) == ("adaptive",):  # seven samples in each of its blocks
        for_blocks = min(for_blocks, 12 * smoother_bandwidth)
    return float(
        max(
            for_blocks,
            2048 / duration,
            64 / arguments["t2"],
            48 * math.sqrt(2 * diffusion * duration),  # 6σ of the walk are an eighth of the band
            4 * smoother_bandwidth,
        )
    )


def _baseband(
    arguments: Mapping[str, Any], rate: float, block: float, rng: np.random.Generator
) -> Signal:
    """Return what an ideal I/Q receiver would record, with the line at a quarter of its rate."""
    time = np.arange(round(arguments["duration"] * rate)) / rate
    # The line keeps its place between two DFT bins of the published model.
    carrier = (round(rate * block / 4) + arguments["frequency"] * block % 1) / block
    step = math.sqrt(2 * arguments["diffusion"] / rate)
    kicks, bridges = step * rng.standard_normal((2, time.size - 1))
    wander = running_sums(kicks)
    # The walk's exact integral: a trapezoid, and the Brownian bridge between its corners.
    advances = (wander[1:] - kicks / 2 + bridges / math.sqrt(12)) / rate
    cycles = carrier * time + running_sums(advances)
    phase = rng.uniform(0, 2 * np.pi) if arguments["phase"] is None else arguments["phase"]

    noise_std = arguments["noise_std"]
    start = noise_std * math.sqrt(2 * 10 ** (starting_snr_db(arguments) / 10))
    amplitude = start * np.exp(-time / arguments["t2"])
    in_band = noise_std * math.sqrt(2 * rate / arguments["sample_rate"])  # of I and of Q
    samples = _core.phasors(cycles + phase / (2 * np.pi))
    samples *= amplitude
    samples += (in_band * rng.standard_normal(2 * time.size)).view(complex)
    return Signal(samples, rate, carrier + wander, amplitude)


def running_sums(values: Floats) -> Floats:
    """Return the sums of the first 0, 1, ... and all of the values."""
    sums = np.zeros(values.size + 1)
    np.cumsum(values, out=sums[1:])
    return sums
