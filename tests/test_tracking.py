"""What track promises of any input: invariances, units, and clear refusals."""

import os
import signal as signals
import subprocess
import sys
import time

import h5py
import numpy as np
import pandas as pd
import pytest

import spinsmooth
from spinsmooth import NoSignalError, track
from spinsmooth._recording import LazySignal

MODELS = ["adaptive", "published"]
TONE = np.cos(2 * np.pi * 0.169 * np.arange(50_000))
NOISE = np.random.default_rng(0).normal(size=TONE.size)


@pytest.mark.parametrize("model", MODELS)
def test_the_track_reproduces_the_signal(run, model):
    result = track(run.signal, 500, model=model)
    assert result.valid.all()
    for part in (result, result.filtered):
        phase = np.interp(part.time, run.time, run.phase)
        cycles = (part.phase - phase)[part.valid] / (2 * np.pi)
        assert np.abs(cycles - round(cycles[0])).max() < 0.02
        amplitude = np.interp(part.time, run.time, run.amplitude)
        assert np.median(np.abs(part.amplitude / amplitude - 1)) < 0.01
    assert result.frequency_std.mean() < 0.7 * result.filtered.frequency_std[5:].mean()
    assert result.fit.t2 == pytest.approx(500, abs=4 * result.fit.t2_std)
    assert result.fit.noise_std == pytest.approx(10, rel=0.1)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("scale", [1e-12, 1e6])
def test_the_unit_does_not_matter(run, model, scale):
    plain, scaled = (track(run.signal * size, 500, model=model) for size in (1, scale))
    np.testing.assert_allclose(scaled.frequency, plain.frequency, rtol=0, atol=1e-8)
    np.testing.assert_allclose(scaled.frequency_std, plain.frequency_std, rtol=1e-4)
    np.testing.assert_allclose(scaled.amplitude, plain.amplitude * scale, rtol=1e-6)


@pytest.mark.parametrize("rate", [1e-3, 3e8])
def test_the_unit_of_time_does_not_matter(run, tracked, rate):
    result = track(run.signal, rate)
    np.testing.assert_allclose(result.frequency / rate, tracked.frequency / 500, rtol=1e-12)
    np.testing.assert_allclose(result.time * rate, tracked.time * 500, rtol=1e-12)


@pytest.mark.parametrize("model", MODELS)
def test_the_starting_phase_does_not_matter(run, model):
    noise = np.random.default_rng(1).normal(0, 10, (run.signal.size, 2)) @ [1, 1j]
    signal = run.amplitude * np.exp(1j * run.phase) + noise
    first = track(signal, 500, model=model)
    for phase in (1, np.pi, -np.pi / 2, 5):
        turned = track(signal * np.exp(1j * phase), 500, model=model)
        assert np.abs(turned.frequency - first.frequency).max() < 0.02 * first.frequency_std.min()


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("frequency", [84.61544342, 381 / 4.5, 125.0])
@pytest.mark.parametrize("phase", [0, 2, np.pi, 4.5])
@pytest.mark.filterwarnings("ignore:the noise parameters did not converge")
def test_a_noise_free_tone_is_right(model, frequency, phase):
    result = track(
        3 * np.cos(2 * np.pi * frequency * np.arange(100_000) / 500 + phase), 500, model=model
    )
    assert result.valid.all()
    assert np.isfinite(result.to_dataframe().to_numpy(float)).all()
    np.testing.assert_allclose(result.frequency, frequency, rtol=0, atol=5e-7)
    np.testing.assert_allclose(result.amplitude, 3, rtol=1e-5)
    assert result.fit.model_fits


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(
    ("signal", "rate", "options", "error", "cause"),
    [
        ([], 500, {}, ValueError, "empty"),
        (TONE[:20], 500, {}, ValueError, "too short"),
        (TONE, 500, {"block_duration": 50}, ValueError, "too short"),
        (0 * TONE, 500, {}, NoSignalError, "all zero"),
        (0 * TONE + 7.3, 500, {}, NoSignalError, "constant"),
        (np.nan * TONE, 500, {}, NoSignalError, "no finite sample"),
        (NOISE, 500, {}, NoSignalError, "no line"),
        (np.cumsum(NOISE), 500, {}, NoSignalError, "no line"),
        (TONE + NOISE, 500, {"frequency": 30}, NoSignalError, "strongest is at 84.[45]"),
        (TONE.reshape(2, -1), 500, {}, ValueError, "one-dimensional"),
        (["a"] * 100, 500, {}, ValueError, "numbers"),
        ("run.wav", 500, {}, TypeError, "spinsmooth.read"),
        (TONE * 1e200, 500, {}, ValueError, "rescale"),
        (TONE, 0, {}, ValueError, "positive"),
        (TONE, -1, {}, ValueError, "positive"),
        (TONE, np.nan, {}, ValueError, "positive"),
        (TONE, None, {}, ValueError, "sample rate"),
        (TONE, 500, {"frequency": 251}, ValueError, "Nyquist"),
        (TONE, 500, {"frequency": -84}, ValueError, "positive"),
        (TONE, 500, {"frequency": np.nan}, ValueError, "finite"),
        (TONE, 500, {"block_duration": -1}, ValueError, "block duration"),
        (TONE, 500, {"threads": -1}, ValueError, "threads"),
        (TONE, 500, {"hold": {"q": 1}}, ValueError, "cannot hold"),
    ],
)
def test_bad_input_names_its_cause(model, signal, rate, options, error, cause):
    with pytest.raises(error, match=cause):
        track(signal, rate, model=model, **options)


def test_noise_alone_never_gives_a_track():
    rng = np.random.default_rng(2)
    for size in np.geomspace(64, 60_000, 300).astype(int):
        noise = rng.normal(size=2 * size)
        with pytest.raises(NoSignalError):
            track(noise.view(complex) if size % 2 else noise, 500)


def test_every_container_gives_the_same_track(run, tracked, tmp_path):
    sizes = []

    def read_range(start, stop):
        sizes.append(stop - start)
        return run.signal[start:stop]

    with h5py.File(tmp_path / "run.h5", "w") as file:
        for signal in (
            run.signal.tolist(),
            pd.Series(run.signal),
            np.column_stack([run.signal, run.signal])[:, 1],
            np.ma.array(run.signal),
            file.create_dataset("signal", data=run.signal),
            LazySignal(run.signal.size, float, read_range),
            spinsmooth.Recording(run.signal, 500),
        ):
            assert np.array_equal(track(signal, 500).frequency, tracked.frequency)
    assert sum(sizes) < 1.5 * run.signal.size


# The whiteness test raises a false alarm on this part of the run.
def test_a_part_keeps_the_recordings_clock(run, tracked):
    part = track(run.signal, 500, start=200, stop=400)
    assert 200 < part.time[0] < part.time[-1] < 400
    mean, std = part.mean_frequency(250, 350)
    assert mean == pytest.approx(tracked.mean_frequency(250, 350)[0], abs=std)
    for interval, cause in [((100, 300), "outside"), ((300, 250), "later")]:
        with pytest.raises(ValueError, match=cause):
            part.mean_frequency(*interval)


@pytest.mark.parametrize("duration", [0.5, 1.0, 4.5])
def test_a_given_block_duration_is_used(run, duration):
    assert np.diff(track(run.signal, 500, block_duration=duration).time) == pytest.approx(duration)


def test_a_held_diffusion_constant_is_used(run):
    assert track(run.signal, 500, hold={"diffusion": 3e-8}).fit.diffusion == pytest.approx(3e-8)


@pytest.mark.parametrize("model", MODELS)
def test_threads_do_not_change_a_long_track(model):
    signal = spinsmooth.simulate(duration=7000, seed=3).signal
    signal[::100_003] += 1e4 * (model == "adaptive")
    one, three = (track(signal, 500, model=model, threads=count) for count in (1, 3))
    assert one.to_dataframe().equals(three.to_dataframe())


@pytest.mark.parametrize("threads", [1, 2, 5])
def test_track_many_keeps_the_good_records(run, tracked, threads):
    def broken(start, stop):
        raise OSError("the disk is gone")

    signals = [run.signal, NOISE, np.ones((3, 3)), LazySignal(9000, float, broken), run.signal]
    results = spinsmooth.track_many(signals, 500, threads=threads)
    kinds = [spinsmooth.Track, NoSignalError, ValueError, OSError, spinsmooth.Track]
    assert [type(result) for result in results] == kinds
    assert results[4].to_dataframe().equals(tracked.to_dataframe())


def slow_signal(size):
    def read_range(start, stop):
        time.sleep(0.004)
        return np.cos(np.arange(start, stop)) + np.resize(NOISE, stop - start)

    return LazySignal(size, float, read_range)


# The slow signal repeats its noise, which is therefore not white.
def test_progress_rises_to_one():
    seen = []
    track(slow_signal(8_000_000), 500, progress=seen.append)
    assert seen == sorted(seen)
    assert seen[-1] == 1
    assert any(0 < fraction < 1 for fraction in seen)


@pytest.mark.skipif(os.name != "posix", reason="sends a POSIX signal")
@pytest.mark.parametrize("call", ["track(signal", "track_many([signal] * 100"])
def test_ctrl_c_stops_native_work(call):
    program = f"""
import numpy as np, signal as signals, spinsmooth
signals.signal(signals.SIGINT, signals.default_int_handler)  # a background job starts without it
signal = np.random.default_rng(0).normal(size=3_000_000) + np.cos(np.arange(3_000_000))
spinsmooth.{call}, 500, model="published", block_duration=0.1, hold={{"q_frequency": 1e-9}},
    progress=lambda done: print(done, flush=True))
print("finished")
"""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", program], **pipes) as process:
        assert float(process.stdout.readline()) < 1
        process.send_signal(signals.SIGINT)
        output, errors = process.communicate(timeout=60)
    assert "KeyboardInterrupt" in errors
    assert "finished" not in output


def test_importing_loads_no_heavy_library():
    program = "import sys, spinsmooth; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert not {"scipy", "matplotlib", "pandas", "h5py", "click", "tqdm"} & set(loaded)
    assert all(hasattr(spinsmooth, name) for name in spinsmooth.__all__)
