import subprocess
import sys
import tracemalloc
import wave
from contextlib import nullcontext
from datetime import datetime, timezone

import h5py
import hdf5storage
import nptdms
import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import scipy.io
import soundfile
from numpy.testing import assert_allclose, assert_array_equal

from spinsmooth import _readers
from spinsmooth._readers import describe, matlab, npz, read, tdms
from spinsmooth._recording import LazySignal

pytestmark = pytest.mark.filterwarnings("error")


def noise(count):
    """Values that every format stores exactly."""
    return np.random.default_rng(0).integers(-(2**15), 2**15, count) / 2**15


SIGNAL = noise(20_000)
TIME = np.arange(len(SIGNAL)) / 500
START = datetime(2024, 3, 14, 12, tzinfo=timezone.utc)


def write_hdf5(path, signal):
    with h5py.File(path, "w") as file:
        file.create_dataset("probe", data=signal, compression="lzf").attrs["fs"] = 500


def write_tdms(path, signal, blocks=20, **properties):
    properties = {"wf_increment": 0.002} | properties
    with nptdms.TdmsWriter(path) as writer:
        for block in np.array_split(signal, blocks):
            writer.write_segment([nptdms.ChannelObject("run", "probe", block, properties)])


def write_parquet(path, signal):
    table = pa.table({"time_s": np.arange(len(signal)) / 500, "probe": signal})
    pq.write_table(table, path, row_group_size=len(signal) // 3)


def write_matlab_73(path, variables):
    hdf5storage.savemat(str(path), variables, store_python_metadata=False)


WRITERS = {
    "a.npy": lambda path, signal: np.save(path, signal),
    "a.npz": lambda path, signal: np.savez(path, probe=signal, fs=500),
    "packed.npz": lambda path, signal: np.savez_compressed(path, probe=signal, fs=500),
    "a.h5": write_hdf5,
    "a.mat": lambda path, signal: scipy.io.savemat(path, {"probe": signal, "Fs": 500.0}),
    "v73.mat": lambda path, signal: write_matlab_73(path, {"probe": signal, "Fs": 500.0}),
    "a.tdms": write_tdms,
    "one-block.tdms": lambda path, signal: write_tdms(path, signal, blocks=1),
    "a.parquet": write_parquet,
    "a.wav": lambda path, signal: soundfile.write(path, (signal * 2**15).astype("i2"), 500),
    "a.flac": lambda path, signal: soundfile.write(path, (signal * 2**15).astype("i2"), 500),
}


@pytest.fixture
def everything_is_large(monkeypatch):
    monkeypatch.setattr(_readers, "_MAX_LOADED_BYTES", 0)
    monkeypatch.setattr(npz, "_MAX_LOADED_MEMBER_BYTES", 1000)
    monkeypatch.setattr(npz, "_INFLATED_BLOCK_BYTES", 4096)
    monkeypatch.setattr(tdms, "_LONG_BLOCK_SAMPLES", 15_000)


@pytest.mark.parametrize("name", WRITERS)
def test_a_small_file_gives_a_plain_array_whatever_it_is_called(tmp_path, name):
    WRITERS[name](tmp_path / name, SIGNAL)
    path = (tmp_path / name).rename(tmp_path / "run.dat")
    recording = read(path, sample_rate=500 if name == "a.npy" else None)
    assert type(recording.signal) is np.ndarray
    assert_array_equal(recording.signal, SIGNAL)
    assert (recording.sample_rate, recording.source) == (500, str(path))
    assert [channel.sample_count for channel in describe(path).channels] == [len(SIGNAL)]


@pytest.mark.usefixtures("everything_is_large")
@pytest.mark.parametrize("name", [name for name in WRITERS if name != "a.mat"])
def test_a_large_file_is_read_by_slices(tmp_path, name):
    WRITERS[name](tmp_path / name, SIGNAL)
    signal = read(tmp_path / name, sample_rate=500).between(1, None).signal
    assert isinstance(signal, np.memmap if name == "a.npy" else (np.memmap, LazySignal))
    for start, length in np.random.default_rng(1).integers(0, [20_000, 3000], (40, 2)):
        assert_array_equal(signal[start : start + length], SIGNAL[500:][start : start + length])
    assert_array_equal(signal, SIGNAL[500:])


@pytest.mark.usefixtures("everything_is_large")
@pytest.mark.parametrize(
    "name", ["packed.npz", "a.h5", "a.tdms", "one-block.tdms", "a.parquet", "a.flac"]
)
def test_memory_stays_bounded(tmp_path, name):
    whole = np.tile(SIGNAL[:1000], 2000)
    WRITERS[name](tmp_path / name, whole)
    describe(tmp_path / name)
    tracemalloc.start()
    try:
        signal = read(tmp_path / name).signal
        total = sum(signal[start : start + 20_000].sum() for start in range(0, len(whole), 20_000))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert total == whole.sum()
    assert peak < whole.nbytes * 0.75


@pytest.mark.usefixtures("everything_is_large")
@pytest.mark.parametrize("order", "CF")
@pytest.mark.parametrize("time_first", [True, False])
@pytest.mark.parametrize("save", [np.savez, np.savez_compressed])
def test_a_matrix_with_time_and_gaps_as_an_iq_pair(tmp_path, save, order, time_first):
    matrix = np.delete(np.c_[TIME, SIGNAL, SIGNAL[::-1]], np.s_[100:130], axis=0)
    save(tmp_path / "a.npz", data=np.array(matrix if time_first else matrix.T, ">f8", order=order))
    with pytest.warns(UserWarning, match="30 missing"):
        recording = read(tmp_path / "a.npz", "data[1],data[2]", time_unit="s")
    expected = SIGNAL + 1j * SIGNAL[::-1]
    expected[100:130] = np.nan
    for part in np.s_[:], np.s_[105:110], np.s_[90:120], np.s_[110:140]:
        assert_array_equal(recording.signal[part], expected[part])


@pytest.mark.parametrize("name", ["a.npy", "a.tdms", "one-block.tdms", "a.wav", "a.flac"])
def test_a_cut_off_file_gives_its_whole_part(tmp_path, name, capfd):
    path = tmp_path / name
    WRITERS[name](path, SIGNAL)
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 7 // 10 + 1])
    with pytest.warns(UserWarning, match="cut off"):
        signal = read(path, sample_rate=500).signal
    # FLAC loses up to a frame of 4096 samples.
    assert 14_000 - 4096 < len(signal) < 14_100
    assert_array_equal(signal, SIGNAL[: len(signal)])
    assert capfd.readouterr().err == ""


@pytest.mark.parametrize(
    ("name", "length_field"), [("a.wav", np.s_[40:44]), ("a.flac", np.s_[22:26])]
)
def test_audio_whose_length_was_never_written(tmp_path, name, length_field):
    path = tmp_path / name
    WRITERS[name](path, SIGNAL)
    content = bytearray(path.read_bytes())
    content[length_field] = bytes(4)
    path.write_bytes(content)
    with pytest.warns(UserWarning, match="cut off"):
        signal = read(path).signal
    assert len(signal) >= len(SIGNAL) - 1
    assert_array_equal(signal, SIGNAL[: len(signal)])


@pytest.mark.parametrize("name", ["a.npz", "a.h5", "a.mat", "v73.mat", "a.parquet"])
def test_a_cut_off_container_is_explained(tmp_path, name):
    path = tmp_path / name
    WRITERS[name](path, SIGNAL)
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    with pytest.raises(ValueError, match=f"^{name}: cannot be read as .* export it again$"):
        read(path)


@pytest.mark.parametrize(
    ("subtype", "bits"), [("PCM_U8", 8), ("PCM_24", 24), ("PCM_32", 32), ("FLOAT", 24)]
)
@pytest.mark.parametrize("container", ["WAV", "WAVEX", "RF64"])
def test_wav_is_scaled_to_full_scale(tmp_path, container, subtype, bits):
    soundfile.write(tmp_path / "a.wav", np.c_[SIGNAL, -SIGNAL], 8000, subtype, format=container)
    with pytest.warns(UserWarning, match="do not look like I and Q"):
        recording = read(tmp_path / "a.wav", (0, 1))
    assert_allclose(recording.signal, SIGNAL * (1 - 1j), rtol=0, atol=2.0 ** (3 - bits))
    assert recording.sample_rate == 8000


def test_the_ends_of_full_scale(tmp_path):
    with wave.open(str(tmp_path / "a.wav"), "wb") as file:
        file.setparams((1, 1, 400, 0, "NONE", ""))
        file.writeframes(bytes([0, 128, 255]))
    assert_array_equal(read(tmp_path / "a.wav").signal, [-1, 0, 127 / 128])


@pytest.mark.parametrize("save", [scipy.io.savemat, write_matlab_73])
@pytest.mark.parametrize("shape", [(1, -1), (-1, 1)])
def test_matlab_vectors_complex_and_in_structs(tmp_path, save, shape):
    signal = SIGNAL * (1 + 2j)
    run = {"y": signal.reshape(shape), "fs": 500.0, "unit": "pT", "notes": ["a", "cell"]}
    save(tmp_path / "a.mat", {"run": run, "title": "first try"})
    recording = read(tmp_path / "a.mat")
    assert_array_equal(recording.signal, signal)
    assert (recording.sample_rate, recording.channel, recording.unit) == (500, "run/y", "pT")


def test_old_matlab_files(tmp_path, monkeypatch):
    scipy.io.savemat(tmp_path / "a.mat", {"A": SIGNAL, "Tinterval": 0.002}, format="4")
    assert read(tmp_path / "a.mat").sample_rate == 500
    monkeypatch.setattr(matlab, "MAX_BYTES", 1000)
    with pytest.raises(ValueError, match=r"-v7\.3"):
        read(tmp_path / "a.mat")


def test_hdf5_metadata_comes_from_the_nearest_level(tmp_path):
    with h5py.File(tmp_path / "a.h5", "w") as file:
        file.attrs.update(sample_rate_khz=np.float32(2), start_time="2024-03-14T12:00:00Z")
        file["fast/probe"] = SIGNAL.astype(">f4")
        file["fast/probe"].attrs["units"] = np.bytes_("nT")
        file["slow/probe"], file["slow/t"], file["slow/fs"] = SIGNAL[:99], TIME[:99], 500
        file["log"] = ["text", "only"]
        file["table"] = np.rec.fromarrays([TIME[:9] / 4, SIGNAL[:9]], names="time_s,coil")
    info = describe(tmp_path / "a.h5")
    assert [(c.name, c.sample_rate, c.unit, c.start_time) for c in info.channels] == [
        ("fast/probe", 2000, "nT", START),
        ("slow/probe", 500, None, START),
        ("table/coil", 2000, None, START),
    ]
    assert read(tmp_path / "a.h5", "/fast/probe").signal.dtype == np.float32
    with pytest.raises(ValueError, match="2 channels are called 'probe'"):
        read(tmp_path / "a.h5", "probe")
    with pytest.raises(ValueError, match="no I,Q pair"):
        read(tmp_path / "a.h5", (0, 1))


def test_tdms_waveform_properties(tmp_path):
    path = tmp_path / "a.tdms"
    write_tdms(path, SIGNAL, unit_string="V", wf_start_time=np.datetime64("2024-03-14T12:00:00"))
    recording = read(path, "probe")
    assert (recording.unit, recording.start_time, recording.channel) == ("V", START, "run/probe")
    write_tdms(path, SIGNAL, wf_increment=1.0, wf_start_time=np.datetime64("1904-01-01T00:00:00"))
    (channel,) = describe(path).channels
    assert (channel.sample_rate, channel.start_time) == (None, None)


@pytest.mark.usefixtures("everything_is_large")
@pytest.mark.parametrize("scaled", [False, True])
@pytest.mark.parametrize("cut", [0, 1001, 170_000])
def test_long_tdms_blocks_agree_with_nptdms(tmp_path, scaled, cut):
    path = tmp_path / "a.tdms"
    scale = {
        "NI_Number_Of_Scales": 1,
        "NI_Scale[0]_Scale_Type": "Linear",
        "NI_Scale[0]_Linear_Slope": 2.0,
        "NI_Scale[0]_Linear_Y_Intercept": 1.0,
    }
    with nptdms.TdmsWriter(path) as writer:
        for part in SIGNAL, SIGNAL[:70], SIGNAL[::-1].copy():
            coil = nptdms.ChannelObject("run", "coil", part.astype("f4"))
            probe = nptdms.ChannelObject("run", "probe", part, scale if scaled else {})
            writer.write_segment([coil, probe])
    path.write_bytes(path.read_bytes()[: -cut or None])
    for name in "coil", "probe":
        with pytest.warns(UserWarning, match="cut off") if cut else nullcontext():
            signal = read(path, name, 1).signal
        expected = nptdms.TdmsFile.read(path)["run"][name][:]
        for part in np.s_[19_990:20_100], np.s_[5:9], np.s_[:]:
            assert_array_equal(signal[part], expected[part])


def test_parquet_with_a_date_index_and_nulls(tmp_path):
    index = pd.date_range(START, periods=4, freq="2ms")
    counts = pd.array([3, None, -4, 1], dtype="Int16")
    pd.DataFrame({"B (nT)": counts, "note": "ok"}, index).to_parquet(tmp_path / "a.parquet")
    recording = read(tmp_path / "a.parquet")
    assert_array_equal(recording.signal, [3, np.nan, -4, 1])
    assert (recording.sample_rate, recording.unit, recording.start_time) == (500, "nT", START)


@pytest.mark.parametrize(
    ("name", "module", "extra"),
    [("a.tdms", "nptdms", "tdms"), ("a.parquet", "pyarrow.parquet", "parquet")],
)
def test_a_missing_extra_gives_the_install_command(tmp_path, monkeypatch, name, module, extra):
    WRITERS[name](tmp_path / name, SIGNAL)
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(ImportError, match=rf'pip install "\.\[{extra}\]"'):
        read(tmp_path / name)


def test_nothing_is_unpickled(tmp_path):
    objects = np.array([{}, {}])
    np.save(tmp_path / "a.npy", objects)
    with pytest.raises(ValueError, match="never unpickled"):
        read(tmp_path / "a.npy")
    np.savez(tmp_path / "a.npz", settings=objects, probe=SIGNAL, dt_ms=2)
    with pytest.warns(UserWarning, match="never unpickled"):
        assert read(tmp_path / "a.npz").sample_rate == 500


def test_raw_binary(tmp_path):
    frames = np.arange(20, dtype=">i2").reshape(10, 2)
    (tmp_path / "a.bin").write_bytes(b"abc" + frames.tobytes() + b"x")
    with pytest.warns(UserWarning, match="ignoring 1 byte"):
        recording = read(tmp_path / "a.bin", 1, 10, dtype=">i2", channel_count=2, header_bytes=3)
    assert_array_equal(recording.signal, frames[:, 1])
    assert recording.signal.dtype.isnative


@pytest.mark.parametrize(
    ("channel", "name"),
    [("coil", "coil"), ("COIL", "coil"), (1, "coil"), ("1", "coil"), (-1, "0"), ("0", "0")],
)
def test_choosing_a_channel(tmp_path, channel, name):
    np.savez(tmp_path / "a.npz", time_s=TIME, probe=SIGNAL, coil=SIGNAL, **{"0": SIGNAL})
    assert read(tmp_path / "a.npz", channel).channel == name


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "--channel.*0 'probe', 1 'coil'"),
        ({"channel": "pump"}, "no channel 'pump'.*0 'probe', 1 'coil'"),
        ({"channel": 2}, "no channel 2"),
        ({"channel": (0, 0), "sample_rate": 1}, "same channel"),
        ({"channel": (0, 1, 0)}, "not 3"),
        ({"channel": 0}, r"sample_rate \(--rate\)"),
        ({"sample_rate": -5}, "positive"),
        ({"time_unit": "weeks"}, "--time-unit"),
        ({"decimal": ";"}, "--decimal"),
        ({"channel_count": 2}, "--dtype"),
        ({"dtype": "int24", "header_bytes": 1}, "no numeric type"),
        ({"dtype": "i2", "header_bytes": 10**9}, "leaves no sample"),
    ],
)
def test_mistaken_options(tmp_path, options, message):
    np.savez(tmp_path / "a.npz", probe=SIGNAL, coil=SIGNAL)
    with pytest.raises(ValueError, match=message):
        read(tmp_path / "a.npz", **options)


def test_paths_that_are_no_file(tmp_path):
    with pytest.raises(FileNotFoundError):
        read(tmp_path / "absent.csv")
    with pytest.raises((IsADirectoryError, PermissionError)):
        read(tmp_path)


def test_format_libraries_are_imported_only_when_needed():
    code = "import sys, spinsmooth._readers; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"h5py", "nptdms", "pandas", "pyarrow", "soundfile"} & set(loaded)
