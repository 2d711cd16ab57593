"""What shots hold beside the line: an offset, a baseline, growing noise, and many other lines."""

import numpy as np
import pytest
from shot_signals import DECAY, SAMPLES, TURN, assert_honest, bound, decays, gradient

from spinsmooth import FitWarning, NoSignalError, track_shots

changes_in_a_shot = pytest.mark.filterwarnings("ignore:the frequency changes during a shot")


def best_exponential(values):
    """The frequency of the damped exponential that fits best, by SciPy."""
    from scipy.optimize import least_squares

    time = np.arange(values.size)

    def misfit(exponent):
        wave = np.exp((1j * exponent[0] - exponent[1]) * time)
        return (values - wave * np.vdot(wave, values) / np.vdot(wave, wave)).view(float)

    step = np.log(np.vdot(values[:-1], values[1:]) / np.vdot(values[:-1], values[:-1]))
    return least_squares(misfit, [step.imag, -step.real], x_scale=1e-3, xtol=1e-14).x[0] / TURN


@changes_in_a_shot
@pytest.mark.parametrize("count", [1, 20])
def test_an_offset_that_is_not_there_takes_nothing_from_a_shape(rng, count):
    line = gradient(3e-4) * np.exp(-1j * TURN * 1e-4 * SAMPLES)
    rows = np.geomspace(1, 0.4, count)[:, None] * line
    shots = track_shots(rows + rng.normal(0, 1e-3, (count, 1000, 2)) @ [1, 1j], 1, layout="rows")
    errors = shots.frequency - best_exponential(line)
    assert np.all(np.abs(errors) < 4.5 * shots.frequency_std)
    # One shot cannot tell a faint offset from its shape, and its bar spans both.
    assert count == 1 or shots.frequency_std[0] < 3 * bound(line, 1e-3, iq=True)


def test_the_doubt_about_an_offset_is_in_the_bar(rng):
    # An offset of this size is admitted in about half of the runs.
    line = np.exp((1j * TURN * 2e-4 - 1 / 500) * SAMPLES)
    runs = [
        track_shots(line + 0.004j + rng.normal(0, 0.01, (1000, 2)) @ [1, 1j], 1, starts=[0])
        for _ in range(60)
    ]
    doubts = np.array([each.fit.systematic / each.frequency_std[0] for each in runs])
    assert np.mean(doubts > 0.3) > 0.2
    pulls = np.array([(each.frequency[0] - 2e-4) / each.frequency_std[0] for each in runs])
    assert np.abs(pulls).max() < 5


@pytest.mark.parametrize("iq", [False, True])
@pytest.mark.parametrize("fading", [25, 300])
def test_a_recovering_baseline_costs_no_samples(rng, iq, fading):
    rows, frequency, _ = decays(rng, 60, noise=1e-3, iq=iq)
    shots = track_shots(rows + 8 * np.exp(-SAMPLES / fading), 1)
    assert (shots.fit.dead_time, shots.other_lines.size) == (0, 0)
    assert_honest(shots.frequency - frequency, shots.frequency_std)
    assert shots.frequency_std.mean() < 1.1 * bound(DECAY, 1e-3, iq)


@changes_in_a_shot
@pytest.mark.filterwarnings("ignore:the shots differ in shape")
@pytest.mark.parametrize("centre", [-0.001, 0.2])
def test_a_bright_start_is_not_cut_away_for_its_faint_tail(rng, centre):
    time = np.arange(8000)
    line = 120 * np.exp(-((time / 45) ** 1.4) + 1j * TURN * centre * time)
    line += 0.5 * np.exp(-time / 1500 + 1j * TURN * (centre + 0.004) * time)
    shots = track_shots(line + rng.normal(0, 0.03, (8000, 2)) @ [1, 1j], 1, starts=[0])
    assert shots.fit.dead_time < 5
    assert shots.frequency[0] == pytest.approx(centre, abs=1e-4)


def test_a_cut_that_takes_most_of_the_power_is_said(rng):
    rows, frequency, _ = decays(rng, 40, noise=0.01)
    ring = 40 * np.exp(-SAMPLES / 10) * np.cos(TURN * 0.135 * SAMPLES)
    with pytest.warns(FitWarning, match="most of its power.*give dead_time"):
        shots = track_shots(rows + ring, 1)
    assert_honest(shots.frequency - frequency, shots.frequency_std)


def test_noise_that_grows_is_weighed(rng):
    level = np.exp(3 * SAMPLES / 1000)
    rows, frequency, _ = decays(rng, noise=0)
    shots = track_shots(rows + level * rng.normal(0, 0.02, rows.shape), 1)
    assert_honest(shots.frequency - frequency, shots.frequency_std)
    assert shots.frequency_std.mean() == pytest.approx(bound(DECAY / level, 0.02), rel=0.1)


@pytest.mark.parametrize(
    ("centre", "iq"), [(0.1234, False), (3e-4, False), (0.4997, False), (-0.3, True), (1e-5, True)]
)
def test_long_shots_are_fitted_in_the_band_of_their_line(rng, centre, iq):
    time = np.arange(40_000)
    envelope = np.exp(-time / 15_000)
    rows, frequency, phase = decays(rng, 40, envelope, centre, 1e-6, noise=0.2, iq=iq)
    far = np.linspace(0.02, 0.48, 40)
    far = far[np.abs(far - abs(centre)) > 0.005]
    rows += np.cos(TURN * (np.outer(far, time) + rng.uniform(size=(far.size, 1)))).sum(0) * envelope
    shots = track_shots(rows, 1, frequency=centre, layout="rows")
    assert 0 < shots.other_lines.size < 10
    assert np.abs(np.abs(shots.other_lines)[:, None] - far).min(1).max() < 1e-5
    assert_honest(shots.frequency - frequency, shots.frequency_std)
    assert_honest(shots.amplitude - 1, shots.amplitude_std)
    assert_honest(np.angle(np.exp(1j * (shots.phase - phase))), shots.phase_std)
    assert_honest(shots.decay_time - 15_000, shots.decay_time_std)
    assert shots.frequency_std.mean() == pytest.approx(bound(envelope, 0.2, iq), rel=0.1)
    assert shots.fit.noise_std == pytest.approx(0.2, rel=0.05)


def test_too_weak_is_said_only_of_what_is(rng):
    with pytest.raises(NoSignalError, match="too weak in single shots; average"):
        track_shots(decays(rng, 24, np.ones(1000), scatter=0, noise=7.5)[0], 1, layout="rows")
    wander = np.cumsum(np.cumsum(rng.normal(0, 3e-6, 100_000)))
    with pytest.raises(NoSignalError, match="is no decay"):
        track_shots(500 * np.cos(TURN * (0.1 * np.arange(100_000) + wander)), 1, starts=[0])
