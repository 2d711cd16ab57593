"""Parquet tables."""

from __future__ import annotations

import bisect
import itertools
import json
from collections.abc import Iterator
from datetime import timezone
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._extras import import_extra
from .._recording import LazySignal
from . import labels
from .arrays import ForwardReader
from .clock.columns import signals_among
from .metadata import apply_metadata
from .source import Column, Source


def read_parquet(source: Source) -> list[Column]:
    parquet = import_extra("pyarrow.parquet", "parquet")
    types = import_extra("pyarrow.types", "parquet")
    # Buffered, so that even one huge row group is read a page at a time.
    stream = source.handles.enter_context(source.path.open("rb"))
    file = parquet.ParquetFile(stream, buffer_size=1 << 20, pre_buffer=False)
    source.handles.callback(file.close)
    if not file.metadata.num_rows:
        return []
    table_entries = _entries(file.schema_arrow.metadata)
    table_entries |= json.loads(table_entries.get("PANDAS_ATTRS", "{}"))
    columns = _time_index(table_entries, file.metadata.num_rows)
    for field in file.schema_arrow:
        if types.is_timestamp(field.type) or types.is_duration(field.type):
            kind = "datetime64" if types.is_timestamp(field.type) else "timedelta64"
            dtype = np.dtype(f"{kind}[{field.type.unit}]")
        elif types.is_floating(field.type):
            dtype = np.dtype(field.type.to_pandas_dtype())
        elif types.is_integer(field.type):
            dtype = np.dtype(float if _may_have_nulls(file, field) else str(field.type))
        else:
            continue
        name, unit = labels.split_unit(field.name)
        column = Column(name, _lazy_column(file, field.name, dtype), unit)
        apply_metadata(column, _entries(field.metadata), source)
        if not labels.time_label(column)[0]:
            apply_metadata(column, table_entries, source)
        if getattr(field.type, "tz", None) and (first := labels.scalar(column.samples[:1])):
            column.start_time = first.replace(tzinfo=timezone.utc)
        columns.append(column)
    return signals_among(columns, source)


def _time_index(entries: dict[str, Any], row_count: int) -> list[Column]:
    """pandas stores an index with a constant whole step only as its start, stop and step."""
    for index in json.loads(entries.get("pandas", "{}")).get("index_columns", []):
        if isinstance(index, dict) and index.get("kind") == "range" and index.get("name"):
            stamps = range(index["start"], index["stop"], index["step"])
            name, unit = labels.split_unit(str(index["name"]))
            samples = LazySignal(row_count, np.int64, partial(_part_of_range, stamps))
            column = Column(name, samples, unit)
            # A tool that drops rows may leave the metadata as they were.
            if len(stamps) == row_count and any(labels.time_label(column)):
                return [column]
    return []


def _part_of_range(stamps: range, start: int, stop: int) -> NDArray[Any]:
    return stamps.start + stamps.step * np.arange(start, stop)


def _entries(metadata: dict[bytes, bytes] | None) -> dict[str, Any]:
    return {labels.scalar(name): labels.scalar(value) for name, value in (metadata or {}).items()}


def _may_have_nulls(file: Any, field: Any) -> bool:
    index = [column.path for column in file.schema].index(field.name)
    groups = (file.metadata.row_group(group) for group in range(file.num_row_groups))
    statistics = (group.column(index).statistics for group in groups)
    return bool(field.nullable) and any(
        known is None or not known.has_null_count or known.null_count for known in statistics
    )


def _lazy_column(file: Any, name: str, dtype: np.dtype[Any]) -> LazySignal:
    sizes = (file.metadata.row_group(group).num_rows for group in range(file.num_row_groups))
    starts = [0, *itertools.accumulate(sizes)]

    def blocks_from(row: int) -> Iterator[NDArray[Any]]:
        for group in range(starts.index(row), file.num_row_groups):
            for batch in file.iter_batches(row_groups=[group], columns=[name], use_threads=False):
                yield batch.column(0).to_numpy(zero_copy_only=False)

    reader = ForwardReader(lambda row: starts[bisect.bisect_right(starts, row) - 1], blocks_from)
    return LazySignal(starts[-1], dtype, reader)
