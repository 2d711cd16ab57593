"""A call's arguments, checked and ready for the core."""

from __future__ import annotations

import reprlib
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from .._errors import FitWarning, finite_number
from .._records.track import record_from_fields
from .._result import Track, as_track
from .samples import checked_signal

if TYPE_CHECKING:
    from .._recording import Recording

Progress = bool | Callable[[float], object]

_HOLDABLE = ("diffusion", "q_amplitude", "q_frequency", "measurement_covariance", "start")


def checked_settings(models: tuple[str, ...], **settings: Any) -> dict[str, Any]:
    """Return the settings that were given, as plain Python values."""
    if settings["model"] not in models:
        raise ValueError(f"unknown model {settings['model']!r}; use {' or '.join(models)}")
    hold: Mapping[str, Any] = settings.pop("hold", None) or {}
    if not isinstance(hold, Mapping):
        raise ValueError(
            f'hold must map names to values, as in {{"diffusion": 1e-9}}, not {hold!r}'
        )
    for name in hold:
        if name not in _HOLDABLE:
            raise ValueError(f"cannot hold {name!r}; the parameters are {', '.join(_HOLDABLE)}")
    terms = settings.pop("terms", None)
    plain = {name: value for name, value in settings.items() if value is not None}
    for name in ("frequency", "block_duration"):
        if name in plain:
            plain[name] = finite_number(name, plain[name])
    for name in ("side_bins", "max_iterations", "threads"):
        if name in plain:
            value = finite_number(name, plain[name])
            if not (value.is_integer() and 0 <= value < 2**31):
                raise ValueError(f"{name} must be a whole number from 0 up, not {plain[name]!r}")
            plain[name] = int(value)
    if "accelerate" in plain:
        plain["accelerate"] = bool(plain["accelerate"])
    if hold:
        plain["hold"] = {name: _held(name, hold[name], plain.get("side_bins", 1)) for name in hold}
    if terms is not None:
        from .terms import checked_terms

        if checked := checked_terms(terms, settings["model"]):
            plain["terms"] = checked
    return plain


def _held(name: str, value: Any, side_bins: int) -> Any:
    rows = 2 * (2 * side_bins + 1)  # the real and imaginary part of each bin
    shapes, wanted = {
        "start": ([(5,), (5, 1), (1, 5)], "five numbers"),
        "measurement_covariance": ([(rows, rows), (rows * rows,)], f"a {rows} by {rows} matrix"),
    }.get(name, ([()], "one number"))
    try:
        array = np.asarray(value, float)
    except (TypeError, ValueError):
        raise ValueError(f"hold[{name!r}] must be {wanted}, not {reprlib.repr(value)}") from None
    if array.shape not in shapes:
        raise ValueError(f"hold[{name!r}] must be {wanted}, but its shape is {array.shape}")
    return array.tolist()


@contextmanager
def progress_function(progress: Progress) -> Iterator[Callable[[float], object] | None]:
    """Yield what the core is to call with the fraction done; True gives a bar on stderr."""
    if callable(progress):
        yield progress
        progress(1.0)
    elif progress:
        from tqdm.auto import tqdm

        layout = "{percentage:3.0f}%|{bar}| {elapsed}<{remaining}"
        with tqdm(total=1.0, bar_format=layout, delay=0.5, leave=False) as bar:
            yield lambda fraction: bar.update(fraction - bar.n)
    else:
        yield None


@dataclass(frozen=True)
class Request:
    """The part of a recording that is to be tracked."""

    whole: Recording
    part: Recording
    offset: float  # s from the whole's first sample to the part's

    @classmethod
    def of(
        cls,
        signal: Any,
        sample_rate: float | None,
        start: float | None = None,
        stop: float | None = None,
    ) -> Request:
        from .._recording import LazySignal, Recording

        if isinstance(signal, Recording):
            if sample_rate is not None and sample_rate != signal.sample_rate:
                raise ValueError(
                    f"the recording's sample rate is {signal.sample_rate:g} Hz; to override it, "
                    "give sample_rate to spinsmooth.read"
                )
            whole = signal
        else:
            given = checked_signal(signal)
            if sample_rate is None:
                raise ValueError("give the sample rate in Hz, or pass a recording from read()")
            if not isinstance(given, np.ndarray | LazySignal):  # an HDF5 dataset or the like
                source = given
                given = LazySignal(len(source), source.dtype, lambda low, high: source[low:high])
            whole = Recording(given, sample_rate)
        if start is None and stop is None:
            return cls(whole, whole, 0.0)
        skipped = len(whole.signal) - len(whole.between(start).signal)
        return cls(whole, whole.between(start, stop), skipped / whole.sample_rate)

    def core_settings(
        self,
        settings: dict[str, Any],
        lines: int,
        fit: Callable[[dict[str, Any]], Sequence[dict[str, Any]]],
    ) -> dict[str, Any]:
        """Return the settings with each term as its integral, on the part's clock.

        ``fit`` takes settings and tracks that many ``lines``, if a term needs their amplitudes.
        """
        if "terms" not in settings:
            return settings
        from .terms import integrals

        span = self.offset, self.offset + (len(self.part.signal) - 1) / self.part.sample_rate
        ready = integrals(settings["terms"], span, lines, lambda: fit({**settings, "terms": {}}))
        return {**settings, "terms": ready}

    def result(self, made: dict[str, Any], settings: Mapping[str, Any]) -> Track:
        """Build the track, on the whole recording's clock, and give its warnings."""
        kept = {name: value for name, value in settings.items() if name != "threads"}
        terms = kept.pop("terms", None)
        if terms and made["terms"]:  # a joint track's are in its second line alone
            from .terms import described

            kept["terms"] = described(terms)
        if self.part is not self.whole:
            kept |= {"start": self.offset, "stop": self.offset + self.part.duration}
            for name in ("smoothed", "filtered"):
                made[name] = {**made[name], "time": made[name]["time"] + self.offset}
            made["phase_breaks"] = made["phase_breaks"] + self.offset
        for message in made["warnings"]:
            warnings.warn(message, FitWarning, stacklevel=3)
        whole = self.whole
        record = record_from_fields(
            made,
            settings=kept,
            unit=whole.unit,
            start_time=whole.start_time,
            source=whole.source,
            channel=whole.channel,
            reference_frequency=whole.reference_frequency,
            _source_path=whole._source_path,
        )
        return as_track(record)
