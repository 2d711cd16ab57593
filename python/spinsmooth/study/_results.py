"""A stored study, as tables and plots."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _store
from ._plan import Study, cells, simulator_arguments
from ._plots import plot_metric
from ._scoring import Score
from ._statistics import at_best_block, frequency_bound, metrics

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from pandas import DataFrame


class Results:
    """The runs that a folder holds, from :func:`run` or :func:`load`."""

    def __init__(self, folder: str | PathLike[str]) -> None:
        self._path = Path(folder).absolute() / _store.STORE
        self._table: tuple[int, DataFrame] | None = None  # with the number of runs behind it
        with _store.opened(self._path) as store:
            self._settings, self._study = store.settings, store.study()

    @contextmanager
    def _opened(self) -> Iterator[_store.Store]:
        with _store.opened(self._path) as store:
            if store.settings != self._settings:  # the study has been extended
                self._settings, self._study, self._table = store.settings, store.study(), None
            yield store

    @property
    def study(self) -> Study:
        return self._study

    def table(self) -> DataFrame:
        """Return the grid's values, method, metric, value and its Monte Carlo standard error."""
        import pandas as pd

        with self._opened() as store:
            count = store.run_count()
        if self._table is None or self._table[0] != count:
            rows = [
                (*_labels(cell).values(), method, metric, *measured)
                for cell, scores in self._cells()
                for method, metric, measured in metrics(
                    scores, frequency_bound(simulator_arguments(self.study, cell))
                )
            ]
            columns = [*self.study.grid, "method", "metric", "value", "error"]
            self._table = count, pd.DataFrame(rows, columns=columns)
        return self._table[1].copy()

    def runs(self) -> DataFrame:
        """Return the scores of each run and method; the fit's are at the cell's best block."""
        import pandas as pd

        columns = [name for name in Score._fields if name not in ("cell", "candidate")]
        parts = [at_best_block(scores).assign(**_labels(cell)) for cell, scores in self._cells()]
        joined = pd.concat(parts, ignore_index=True) if parts else pd.DataFrame()
        return joined.reindex(columns=[*self.study.grid, *columns])

    def plot(self, metric: str = "frequency_rmse") -> Figure:
        """Plot a metric of the table against the grid's first axis, with a panel for the others."""
        table = self.table()
        return plot_metric(self.study, table, metric)

    def _cells(self) -> Iterator[tuple[dict[str, Any], DataFrame]]:
        import pandas as pd

        numbers = dict.fromkeys(Score._field_defaults, float)
        with self._opened() as store:
            for index, cell in enumerate(cells(self.study)):
                if scores := store.scores(index):
                    yield cell, pd.DataFrame(scores).astype({**numbers, "failure": "string"})

    def __repr__(self) -> str:
        with self._opened() as store:
            done, failures = store.run_count(), store.failures()
        count = len(cells(self.study))
        lines = [
            f"{done:,} of {count * self.study.repetitions:,} runs in {count:,} "
            f"cell{'s' * (count != 1)}: {', '.join(self.study.methods)}"
        ]
        lines += [f"{name} failed in {times:,}, as with {text}" for name, times, text in failures]
        return "\n".join(lines)


def load(folder: str | PathLike[str]) -> Results:
    """Open a study, finished or not."""
    return Results(folder)


def _labels(cell: dict[str, Any]) -> dict[str, float | str]:
    return {name: json.dumps(v) if isinstance(v, tuple) else v for name, v in cell.items()}
