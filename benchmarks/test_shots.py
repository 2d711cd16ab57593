"""Shots of 4,096 samples on one thread, against their own FFT and a SciPy fit."""

import numpy as np
import pytest
import scipy.fft
import scipy.optimize

import spinsmooth

RATE = 1e6


@pytest.fixture(scope="module")
def train():
    return spinsmooth.simulate_shots(count=500, period=4096 / RATE, t2=2e-3, diffusion=100, seed=0)


def scipy_frequencies(rows):
    """Least squares with an exact Jacobian, started from each shot's FFT."""
    time = np.arange(rows.shape[1]) / RATE

    def wave(values):
        return np.exp((2j * np.pi * values[2] - values[3]) * time)

    def jacobian(values, _):
        bare = wave(values)
        late = complex(*values[:2]) * bare * time
        return np.c_[bare.real, -bare.imag, -2 * np.pi * late.imag, -late.real, time**0]

    def residual(values, row):
        return (complex(*values[:2]) * wave(values)).real + values[4] - row

    found = []
    for row, spectrum in zip(rows, scipy.fft.rfft(rows), strict=True):
        peak = np.argmax(np.abs(spectrum))
        size = 4 * spectrum[peak] / row.size
        start = [size.real, size.imag, peak * RATE / row.size, 2 / time[-1], 0]
        fit = scipy.optimize.least_squares(residual, start, jacobian, method="lm", args=(row,))
        found.append(fit.x[2])
    return np.array(found)


def test_a_shot_takes_at_most_three_of_its_ffts(train, ratio):
    rows = train.rows
    assert (
        ratio(lambda: spinsmooth.track_shots(rows, RATE, threads=1), lambda: scipy.fft.rfft(rows))
        < 3
    )


def test_finding_the_pulses_too(train, ratio):
    def work():
        return spinsmooth.track_shots(train.signal, RATE, threads=1)

    rows = train.rows
    assert ratio(work, lambda: scipy.fft.rfft(rows), rounds=10) < 12


def test_one_long_shot_with_forty_lines(ratio):
    rng, time = np.random.default_rng(0), np.arange(750_000)
    places = np.linspace(0.02, 0.48, 40)
    signal = sum(np.cos(2 * np.pi * (place * time + rng.uniform())) for place in places)
    signal = signal * np.exp(-time / 250_000) + rng.normal(0, 0.1, time.size)

    def work():
        return spinsmooth.track_shots(signal, 1, starts=[0], frequency=places[13], threads=1)

    assert ratio(work, lambda: scipy.fft.rfft(signal), rounds=5) < 200


def test_against_a_scipy_fit_of_the_same_shots(train, ratio):
    rows = train.rows
    shots = spinsmooth.track_shots(rows, RATE)
    assert np.all(np.abs(shots.frequency - scipy_frequencies(rows)) < 0.2 * shots.frequency_std)

    def work():
        return spinsmooth.track_shots(rows, RATE, threads=1)

    assert ratio(work, lambda: scipy_frequencies(rows), rounds=2) < 1 / 20
