import io
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner
from scipy.io import wavfile

import spinsmooth
from spinsmooth._cli import main


@pytest.fixture(autouse=True)
def folder(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    wavfile.write("run.wav", 500, run.signal)
    np.save("run.npy", run.signal)
    np.save("noise.npy", np.random.default_rng(0).normal(size=9000))
    Path("empty.txt").touch()


def call(command, stdin=None):
    return CliRunner().invoke(main, shlex.split(command), input=stdin, catch_exceptions=False)


def table(source):
    return pd.read_csv(source, dtype=object).astype(float)  # exact in every version of pandas


def test_track_writes_what_python_gives(tracked):
    result = call("track run.wav --nucleus 3He -o out.csv -o out.h5 --plot out.png")
    assert (result.exit_code, result.stderr) == (0, "")
    assert "mean field" in result.stdout
    assert np.array_equal(table("out.csv").field_t, tracked.field("3He").tesla)
    assert spinsmooth.load("out.h5").source == "run.wav"
    assert Path("out.png").read_bytes().startswith(b"\x89PNG")


def test_one_failure_does_not_stop_the_rest(tracked):
    result = call("track noise.npy missing.npy run.npy --rate 500 --json -o '{name}.csv'")
    reports = [json.loads(line) for line in result.stdout.splitlines()]
    assert result.exit_code == 1
    assert ["error" in report for report in reports] == [True, True, False]
    assert reports[2]["mean_frequency_hz"] == tracked.mean_frequency()[0]
    assert "2 of 3 files failed" in result.stderr
    assert [path.name for path in Path().glob("*.csv")] == ["run.csv"]


@pytest.mark.parametrize("model", ["adaptive", "published", "scf"])
def test_models_and_spans(model):
    options = f"--model {model} --block-duration 4 --start 100 --stop 300 -o out.csv --plot out.pdf"
    assert call(f"track run.wav {options}").exit_code == 0
    time = table("out.csv").time_s
    assert (time.iloc[0], time.iloc[-1]) == pytest.approx((102, 298), abs=4)


def test_quadratures_from_text(run):
    turning = run.amplitude * np.exp(-1j * run.phase) + np.random.default_rng(0).normal(
        size=300_000
    )
    pd.DataFrame({"t (ms)": run.time * 1e3, "X": turning.real, "Y": turning.imag})[:30_000].to_csv(
        "lockin.csv", index=False
    )
    report = json.loads(call("track lockin.csv --channel X --channel Y --json").stdout)
    assert report["mean_frequency_hz"] == pytest.approx(-84.615, abs=0.01)


def test_two_nuclei(pair, joint):
    np.save("cell.npy", pair[0].signal)
    options = "--nucleus 3He --nucleus 129Xe --json -o cell.h5 -o cell.csv --plot cell.svg"
    report = json.loads(call(f"track cell.npy --rate 250 {options}").stdout)
    assert report["anomaly_hz"] == spinsmooth.load("cell.h5").anomaly == joint.anomaly
    assert np.array_equal(table("cell.csv").difference_rad, joint.difference)


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("track run.npy", "--rate"),
        ("track run.npy --rate -5", "positive"),
        ("track run.wav --frequency 400", "Nyquist"),
        ("track noise.npy --rate 500", "no line"),
        ("track empty.txt --rate 500", "empty"),
        ("track . --rate 500", "folder|directory"),
        ("track run.wav --nucleus 4He", "unknown nucleus"),
        ("track run.wav --clock-error 1e-6", "add --nucleus"),
        ("track run.wav --model scf", "block"),
        ("track run.wav --start 900", "ends at 600"),
        ("track run.wav -o out.xlsx", r"\.csv"),
        ("track run.wav -o nowhere/out.csv", "folder"),
        ("track run.wav run.npy -o out.csv", "{name}"),
        ("info missing.wav", "missing.wav"),
        ("live --rate 500", "--warm-up"),
        ("live --tuned run.wav", "not a saved"),
        ("live --rate 500 --warm-up 9 --dtype text", "sample type"),
    ],
)
def test_a_mistake_is_one_line(command, cause):
    result = call(command)
    assert (result.exit_code, result.stdout) == (1, "")
    (line,) = result.stderr.splitlines()
    assert re.search(cause, line)


def test_nothing_is_overwritten_without_force_and_an_input_never(run):
    np.savetxt("run.csv", run.signal[:20_000])
    original = Path("run.csv").read_bytes()
    Path("link.csv").symlink_to("run.csv")
    assert "--force" in call("track run.wav -o run.csv").stderr
    assert "is an input" in call("track run.csv --rate 500 -o link.csv --force").stderr
    assert Path("run.csv").read_bytes() == original
    assert call("track run.wav -o run.csv --force").exit_code == 0
    assert Path("run.csv").read_text().startswith("time_s,")


def test_info_version_and_help():
    (channel,) = json.loads(call("info run.wav --json").stdout)["channels"]
    assert (channel["sample_rate"], channel["sample_count"]) == (500, 300_000)
    assert channel["lines"][0]["frequency"] == pytest.approx(84.615, abs=0.03)
    assert "--rate" in call("info run.npy").stdout
    assert spinsmooth.__version__ in call("--version").stdout
    assert all(
        "Examples" in call(f"{name} --help").stdout for name in ("", "track", "info", "live")
    )


@pytest.mark.parametrize("form", ["text", ">f8"])
def test_live_prints_the_forward_pass(run, tracked, form):
    tracked.save("tuned.h5")
    if form == "text":
        result = call(
            "live --tuned tuned.h5", "# volts\r\n" + "\r\n".join(map(repr, run.signal.tolist()))
        )
    else:
        result = call(
            f"live --rate 500 --warm-up 600 --dtype '{form}'", run.signal.astype(form).tobytes()
        )
    assert np.array_equal(
        table(io.StringIO(result.stdout)).frequency_hz, tracked.filtered.frequency
    )


def test_live_refuses_a_second_nucleus():
    assert "nucle" in call("live --rate 500 --warm-up 9 --nucleus 3He --nucleus 1H", "1\n").stderr


def test_live_names_a_bad_line():
    assert "line 3 is '1,5'" in call("live --rate 500 --warm-up 9", "1\n2\n1,5\n").stderr


def test_live_answers_before_its_input_ends(run, tracked):
    tracked.save("tuned.h5")
    command = "-m spinsmooth live --tuned tuned.h5 --dtype f8 --json --lag 2 --nucleus 3He"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, *command.split()], **pipes) as process:
        process.stdin.write(run.signal[:8000].tobytes())
        process.stdin.flush()
        first = json.loads(process.stdout.readline())
        process.communicate()
    assert first["field_t"] == pytest.approx(2.6088e-6, rel=1e-3)
    assert process.returncode == 0


def test_tracking_a_numpy_file_imports_no_heavy_library(run, tmp_path):
    np.save(tmp_path / "run.npy", run.signal)
    command = [
        "-X",
        "importtime",
        "-m",
        "spinsmooth",
        "track",
        "run.npy",
        "--rate=500",
        "-oout.csv",
    ]
    done = subprocess.run([sys.executable, *command], cwd=tmp_path, capture_output=True, check=True)
    imported = {line.split(b"|")[-1].strip().decode() for line in done.stderr.splitlines()}
    assert "numpy" in imported
    assert not imported & {"h5py", "matplotlib", "pandas", "scipy", "tqdm", "soundfile"}
