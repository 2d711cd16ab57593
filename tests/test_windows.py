"""What Windows does differently, imitated on any system."""

import io
import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import datetime
from pathlib import Path, PureWindowsPath

import numpy as np
import pytest

import spinsmooth
from spinsmooth.study._store import _address

LEGACY = ["cp1252", "cp437", "cp932", "ascii"]


def command(*arguments, stdin=None, encoding="utf-8"):
    environment = {**os.environ, "PYTHONIOENCODING": encoding, "PYTHONWARNDEFAULTENCODING": "1"}
    start = [sys.executable, "-m", "spinsmooth", *map(str, arguments)]
    done = subprocess.run(start, input=stdin, env=environment, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    return done.stdout.decode(encoding)


@pytest.mark.parametrize("encoding", LEGACY)
def test_results_print_in_a_legacy_code_page(encoding, tracked, joint, monkeypatch):
    assert "µHz" in str(tracked)
    stream = io.TextIOWrapper(io.BytesIO(), encoding)
    monkeypatch.setattr(sys, "stdout", stream)
    print(tracked.calibrated("3He"), joint, flush=True)
    printed = stream.buffer.getvalue().decode(encoding)
    assert ("µHz" if encoding in LEGACY[:2] else "uHz") in printed
    assert "\\" not in printed


@pytest.mark.parametrize("encoding", LEGACY[:2])
def test_the_command_line_spells_out_what_the_console_lacks(encoding):
    assert "gamma/2" in command("track", "--help", encoding=encoding)


def test_raw_samples_on_standard_input_keep_their_line_ends_and_end_marks(run):
    counts = run.signal.round().astype("<i2")
    counts[1000:1003] = 0x0A0D, 0x001A, 0x000A  # what text mode drops, stops at and expands
    arguments = ("live", "--rate", 500, "--warm-up", 300)
    raw = command(*arguments, "--dtype", "<i2", stdin=counts.tobytes())
    as_text = "".join(f"{count}\r\n" for count in counts.tolist()).encode()
    assert raw.count("\n") > 20
    assert raw == command(*arguments, stdin=as_text)


def test_a_store_on_a_network_share_gets_an_address_that_sqlite_takes():
    share = _address(PureWindowsPath(r"\\server\lab data\run #1\study.sqlite"))
    assert share == "file:////server/lab%20data/run%20%231/study.sqlite"
    assert _address(PureWindowsPath(r"C:\a?b\study.sqlite")) == "file:///C:/a%3Fb/study.sqlite"
    with closing(sqlite3.connect(f"{share}?mode=memory", uri=True)) as connection:
        assert connection.execute("SELECT 1").fetchone() == (1,)


def test_an_output_that_is_open_elsewhere_is_kept_and_named(tracked, tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    path = tmp_path / "field.csv"
    tracked.save(path)
    before = path.read_bytes()
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(PermissionError, match=r"field\.csv: Access is denied; close it"):
        tracked.calibrated("3He").save(path)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [before]


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("name", ["run.npy", "run.npz", "run.csv", "run.wav", "track.h5"])
def test_a_file_that_has_been_loaded_is_neither_open_nor_mapped(name, run, tracked, tmp_path):
    import soundfile

    writers = {
        "run.npy": lambda path: np.save(path, run.signal),
        "run.npz": lambda path: np.savez(path, run.signal),
        "run.csv": lambda path: np.savetxt(path, run.signal, "%.3f"),
        "run.wav": lambda path: soundfile.write(path, run.signal / 200, 500),
        "track.h5": tracked.save,
    }
    path = tmp_path / name
    writers[name](path)
    held = spinsmooth.load(path) if name == "track.h5" else spinsmooth.read(path, sample_rate=500)
    assert str(path) not in Path("/proc/self/maps").read_text("utf-8")
    assert str(path) not in {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}
    assert held is not None


def test_sensors_with_an_unset_clock_are_compared(run):
    first, late = (
        spinsmooth.Recording(run.signal, 500, start_time=datetime(1904, 1, 1, 0, 0, second))
        for second in (0, 2)
    )
    with pytest.raises(ValueError, match="start up to 2 s apart"):
        spinsmooth.track_sensors([first, late])
