"""Several sensors' signals, checked and made ready for the core."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timezone
from typing import Any

import numpy as np

from .._arguments.request import Request
from .._arguments.samples import core_samples
from .._recording import LazySignal, Recording
from .._records.sensors import sensors_from_report

_MOST_SENSORS = 256  # the core's limit


def holds_several(signal: Any) -> bool:
    """Whether this is a matrix or a sequence of signals, and not one signal."""
    if isinstance(signal, list | tuple) and signal:
        return isinstance(signal[0], Recording) or hasattr(signal[0], "__len__")
    return getattr(signal, "ndim", 1) == 2


@dataclass(frozen=True)
class ArrayRequest:
    """The same part of each sensor's recording."""

    each: tuple[Request, ...]

    @classmethod
    def of(
        cls, signals: Any, sample_rate: float | None, start: float | None, stop: float | None
    ) -> ArrayRequest:
        each = tuple(Request.of(row, sample_rate, start, stop) for row in _rows(signals))
        first = each[0].whole
        for other in (request.whole for request in each):
            if len(other.signal) != len(first.signal):
                raise ValueError(
                    f"the sensors have {len(first.signal)} and {len(other.signal)} samples; "
                    "cut them to the span that they share"
                )
            for name in ("sample_rate", "reference_frequency"):
                if getattr(other, name) != getattr(first, name):
                    raise ValueError(
                        f"the sensors differ in {name} ({getattr(first, name)!r} and "
                        f"{getattr(other, name)!r} Hz); give channels that share one clock"
                    )
        times = [_seconds(time) for request in each if (time := request.whole.start_time)]
        # Within a sample, a delay is only a phase, which the gains include.
        if times and (max(times) - min(times)) * first.sample_rate > 1:
            raise ValueError(
                f"the sensors start up to {max(times) - min(times):.6g} s apart; cut them to the "
                "span that they share, with Recording.between"
            )
        return cls(each)

    @property
    def names(self) -> list[str]:
        return [request.whole.channel or str(n) for n, request in enumerate(self.each)]

    def core_arguments(self) -> tuple[list[object], list[str], float]:
        """Return the samples, the names for messages, and the sample rate."""
        samples = [core_samples(request.part.signal) for request in self.each]
        names = [request.whole.channel or "" for request in self.each]
        # A file's names may hold stray bytes, which the core's UTF-8 cannot.
        names = [name.encode("utf-8", "backslashreplace").decode() for name in names]
        return samples, names, self.each[0].part.sample_rate

    def requests_for(self, lines: Sequence[dict[str, Any]]) -> Sequence[Request]:
        """Turn each line's report into its record, and return the request that describes each.

        A combination takes its unit and source from its best sensor, as it does its amplitude.
        Lines without a report come from one sensor each.
        """
        return [self._of_best(line) for line in lines] if "sensors" in lines[0] else self.each

    def _of_best(self, line: dict[str, Any]) -> Request:
        sensors = line["sensors"] = sensors_from_report(line["sensors"], self.names)
        best = self.each[sensors.best]
        whole = replace(best.whole, channel=None)
        return replace(best, whole=whole, part=whole if best.part is best.whole else best.part)


def _seconds(time: datetime) -> float:
    if time.year <= 1970 and time.tzinfo is None:  # an unset clock; Windows has no such local time
        time = time.replace(tzinfo=timezone.utc)
    return time.timestamp()


def _rows(signals: Any) -> Sequence[Any]:
    if isinstance(signals, str) or hasattr(signals, "__fspath__"):
        raise TypeError('the signals are a path; pass spinsmooth.read(path, sensors="all") instead')
    if not holds_several(signals):
        raise ValueError(
            "give an array shaped (sensors, samples), a list of signals, or the recordings from "
            'read(path, sensors="all"); for one sensor use track'
        )
    if hasattr(signals, "to_numpy"):
        signals = np.asarray(signals)
    if not 0 < len(signals) <= _MOST_SENSORS:
        raise ValueError(
            f"give from 1 to {_MOST_SENSORS} sensors, not {len(signals)}; if the samples run down "
            "the columns, pass the transpose"
        )
    if isinstance(signals, np.ndarray | list | tuple):
        return list(np.asarray(signals) if isinstance(signals, np.matrix) else signals)

    def row(index: int) -> LazySignal:  # of an HDF5 dataset or the like, which stays in its file
        return LazySignal(
            signals.shape[1], signals.dtype, lambda low, high: signals[index, low:high]
        )

    return [row(index) for index in range(len(signals))]
