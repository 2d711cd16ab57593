"""The line that the user means is followed, or a message names the reason why not."""

import numpy as np
import pytest
from scipy.signal import butter, lfilter, sosfilt

import spinsmooth
from spinsmooth import FitWarning, NoSignalError, track

TURN = 2 * np.pi


@pytest.fixture
def rng():
    return np.random.default_rng(5)


def complex_noise(rng, size):
    return rng.normal(size=(size, 2)) @ [1, 1j]


def decay(time, frequency, life, phase=0.0):
    return np.exp(1j * (TURN * frequency * time + phase) - time / life)


def assert_mean(result, frequency):
    mean, std = result.mean_frequency()
    assert mean == pytest.approx(frequency, abs=4.5 * std)


@pytest.mark.filterwarnings("ignore::spinsmooth.FitWarning")
@pytest.mark.parametrize("stronger", [3, 10, 30])
def test_a_hinted_slow_line_is_kept_beside_a_strong_fast_one(rng, stronger):
    time = np.arange(512) / 50e3
    for _ in range(10):
        signal = 4 * decay(time, -6700, 0.02) + complex_noise(rng, 512)
        signal += 4 * stronger * decay(time, 30, 1.2e-3, rng.uniform(0, TURN))
        result = track(signal, 50e3, frequency=-6700)
        assert result.mean_frequency()[0] == pytest.approx(-6700, abs=15)
        assert all(abs(line.frequency + 6700) > 500 for line in result.lines[1:])


@pytest.fixture
def mains(rng):
    """Wandering mains at 400 Hz with weak harmonics, among faint steady spurs."""
    time = np.arange(240_000) / 400
    phase = TURN * np.cumsum(50.01 + np.cumsum(rng.normal(0, 1e-5, time.size))) / 400
    signal = 2000 * np.cos(phase) + 3 * np.cos(2 * phase) + 60 * np.cos(3 * phase)
    for spur in (98, 102.5, 140, 160.006):
        signal += 0.6 * np.cos(TURN * spur * time)
    return signal + rng.normal(size=time.size)


@pytest.mark.filterwarnings("ignore:.*hum:spinsmooth.FitWarning")
@pytest.mark.parametrize(("hint", "expected"), [(None, 50.01), (100, 100.02)])
def test_spurs_do_not_displace_the_mains_or_a_hinted_harmonic(mains, hint, expected):
    mean, _ = track(mains, 400, frequency=hint).mean_frequency()
    assert mean == pytest.approx(expected, abs=0.02)


def test_a_record_of_nothing_but_harmonics_is_called_hum(rng):
    time = np.arange(30_000) / 2e4
    signal = rng.normal(0, 2, time.size) + (1 - time / 4) * np.cos(TURN * 41 * 60.05 * time)
    for order in (5, 7, 11, 13, 19, 25, 31, 37):
        signal += 0.4 * np.cos(TURN * (order * 60.05 * time + rng.uniform()))
    with pytest.warns(FitWarning, match="hum"):
        track(signal, 2e4)


def test_harmonics_that_show_in_few_segments_are_hum_too(rng):
    time = np.arange(20_000) / 1.5e4
    for _ in range(60):
        signal = rng.normal(0, 3, time.size)
        for order in (3, 5, 9, 13, 17, 23, 29, 35, 41, 47):
            size = 1 if order == 47 else 0.42
            signal += size * np.cos(TURN * (order * 60.07 * time + rng.uniform()))
        with pytest.warns(FitWarning, match="hum"):
            track(signal, 1.5e4)


def test_hum_off_its_nominal_frequency_is_still_hum():
    truth = spinsmooth.simulate(duration=300, extra_lines=[(59.8, 500)], seed=1)
    with pytest.warns(FitWarning, match="taken for hum"):
        assert_mean(track(truth.signal, 500), truth.frequency.mean())


@pytest.mark.filterwarnings("ignore::spinsmooth.FitWarning")
def test_the_strongest_line_of_a_crowded_spectrum_is_followed(rng):
    time = np.arange(5120) / 5120
    signal = complex_noise(rng, time.size) + 25 * decay(time, 310, 0.5)
    for frequency in np.linspace(-2300, 2300, 30):
        signal += 25 * rng.uniform(0.15, 0.4) * decay(time, frequency, 0.5, rng.uniform(0, TURN))
    assert track(signal, 5120).mean_frequency()[0] == pytest.approx(310, abs=0.05)


def test_an_overload_value_hides_no_line(rng):
    signal = 5 * np.cos(TURN * 0.123 * np.arange(3000)) + rng.normal(size=3000)
    signal[1234] = 9.9e37
    assert_mean(track(signal, 1), 0.123)


def test_a_line_that_lingers_is_not_its_own_neighbour():
    for seed in range(30):
        truth = spinsmooth.simulate(sample_rate=10, frequency=1.71, snr_db=17, seed=seed)
        assert len(track(truth.signal, 10).lines) == 1


@pytest.mark.parametrize("seed", [23, 118, 166, 183])
def test_the_start_of_a_loud_line_is_not_its_own_neighbour(seed):
    truth = spinsmooth.simulate(
        sample_rate=25, frequency=4.17, snr_db=43, diffusion=1e-8, seed=seed
    )
    result = track(truth.signal, 25)
    assert len(result.lines) == 1
    error = result.frequency - np.interp(result.time, truth.time, truth.frequency)
    assert np.abs(error / result.frequency_std).max() < 5.5


def test_a_few_cycles_are_enough(rng):
    signal = np.sin(TURN * 3 * np.arange(9000) / 9000) + rng.normal(0, 0.01, 9000)
    assert_mean(track(signal, 1e6), 3e6 / 9000)


@pytest.mark.parametrize("period", [100, 300, 700, 1000, 1500, 5000])
@pytest.mark.parametrize("noise", [0.02, 0.5])
def test_pulses_that_restart_the_phase_are_recognised(rng, period, noise):
    pulse = decay(np.arange(period), 0.0913, period / 5).real
    with pytest.raises((FitWarning, NoSignalError), match=r"pulse|unsteady"):
        track(np.resize(pulse, 200_000) + rng.normal(0, noise, 200_000), 1e6)


def test_close_lines_are_mostly_separated_or_said_to_beat():
    time = np.arange(30_000) / 3e4
    triplet = sum(decay(time, frequency, 0.2) for frequency in (2970, 3000, 3030))

    def is_handled(seed):
        signal = triplet + 0.4 * complex_noise(np.random.default_rng(seed), time.size)
        try:
            return abs(track(signal, 3e4).mean_frequency()[0] - 3000) < 0.2
        except (FitWarning, NoSignalError) as message:
            return "beat" in str(message)

    assert sum(map(is_handled, range(5, 13))) >= 7


COLOURS = {
    "white": lambda noise: noise,
    "red": lambda noise: lfilter([1], [1, -0.99], noise),
    "low-passed": lambda noise: sosfilt(butter(4, 0.2, output="sos"), noise),
    "band-limited": lambda noise: sosfilt(butter(2, (0.3, 0.36), "band", output="sos"), noise),
}


@pytest.mark.parametrize("colour", COLOURS)
def test_pure_noise_is_refused(rng, colour):
    for size in np.geomspace(2000, 100_000, 25).astype(int):
        with pytest.raises(NoSignalError):
            track(COLOURS[colour](rng.normal(size=size)), 1000)
