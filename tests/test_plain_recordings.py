"""What anyone can read off a plot gets its answer, through a track, a shot and an array alike."""

import warnings

import numpy as np
import pytest
from scipy.signal import butter, sosfiltfilt

import spinsmooth
from spinsmooth import FitWarning, NoSignalError, track, track_sensors, track_shots

TURN = 2 * np.pi
SIGMAS = 4.5  # a right answer misses by more once in 150,000
GAINS = np.array([1, -0.6, 0.8])


@pytest.fixture
def rng():
    return np.random.default_rng(11)


def noise_like(rng, values):
    noise = rng.normal(size=(*np.shape(values), 2))
    return noise @ [1, 1j] if np.iscomplexobj(values) else noise[..., 0]


def wave(size, cycles, foldings=0.0, phase=0.7):
    return np.exp((1j * TURN * cycles - foldings) * np.arange(size) / size + 1j * phase)


def as_track(rng, clean, **options):
    return track(clean + noise_like(rng, clean), 1, **options).mean_frequency()


def as_shot(rng, clean, **options):
    shots = track_shots(clean + noise_like(rng, clean), 1, starts=[0], **options)
    return shots.frequency[0], shots.frequency_std[0]


def as_array(rng, clean, **options):
    signals = np.outer(GAINS, clean)
    return track_sensors(signals + noise_like(rng, signals), 1, **options).mean_frequency()


every_entry = pytest.mark.parametrize("entry", [as_track, as_shot, as_array])


def assert_found(measured, frequency, line, widest=20):
    """The bar holds the truth, and is under `widest` times the Cramér–Rao bound of `line`."""
    value, std = measured
    weight = np.abs(line) ** 2 / 2
    lever = np.arange(line.size) - np.average(np.arange(line.size), weights=weight)
    assert value == pytest.approx(frequency, abs=SIGMAS * std)
    assert std < widest / (TURN * np.sqrt(weight @ lever**2))


@every_entry
@pytest.mark.parametrize(
    ("size", "cycles"),
    [(32, 2), (32, 7.3), (35, 15.3), (1000, 2.1), (1000, 497.5), (14_000, 7), (400_000, 3)],
)
def test_a_few_cycles_beat_a_faint_spur(rng, entry, size, cycles):
    line = 1000 * wave(size, cycles, 0.5)
    clean = line.real + 700 + wave(size, 0.31 * size).real
    assert_found(entry(rng, clean), cycles / size, line)


@pytest.mark.parametrize("kind", [np.float32, np.float64])
@pytest.mark.parametrize(("size", "cycles"), [(483, 7), (4391, 2), (7087, 10)])
def test_the_rounding_of_a_noise_free_decay_is_no_dead_time_or_shape(kind, size, cycles):
    signal = wave(size, cycles, 1).real.astype(kind)
    assert track(signal, size).mean_frequency()[0] == pytest.approx(cycles, abs=1e-6)
    shots = track_shots(signal, size, starts=[0])
    assert (shots.fit.dead_time, shots.fit.shape_terms) == (0, 0)


def test_a_line_too_slow_for_any_short_segment_beats_a_spur(rng):
    line = 300 * wave(2_000_000, 90.3)
    assert_found(as_track(rng, line.real + 3 * wave(line.size, 5e5).real), 90.3 / line.size, line)


@every_entry
@pytest.mark.parametrize("cycles", [10, 20])
def test_a_slow_neighbour_is_removed(rng, entry, cycles):
    clean = 100 * (wave(1000, 10) + wave(1000, 20, phase=2)).real
    assert_found(
        entry(rng, clean, frequency=cycles / 1000), cycles / 1000, 100 * wave(1000, cycles)
    )


def test_the_bars_of_a_decay_fit_are_honest_in_every_column(rng):
    pulls = []
    for _ in range(200):
        phase = rng.uniform(0, TURN)
        result = track(20 * wave(300, 4.4, 1, phase).real + 5 + rng.normal(size=300), 300)
        k = rng.choice(np.flatnonzero(result.valid))
        time, (mean, std) = result.time[k], result.mean_frequency()
        turn = np.angle(np.exp(1j * (result.phase[k] - TURN * 4.4 * time - phase)))
        pulls.append(
            [
                (mean - 4.4) / std,
                (result.frequency[k] - 4.4) / result.frequency_std[k],
                turn / result.phase_std[k],
                (result.amplitude[k] - 20 * np.exp(-time)) / result.amplitude_std[k],
                (result.fit.t2 - 1) / result.fit.t2_std,
            ]
        )
    # The bars allow for an unseen chirp, so they may be cautious. 200 runs scatter by 5 %.
    spread = np.sqrt(np.mean(np.square(pulls), 0))
    assert np.all((spread > 0.4) & (spread < 1.2))


def test_a_decay_fit_follows_a_chirp(rng):
    time = np.arange(4000) / 4000
    signal = 200 * np.cos(TURN * (14 * time + 0.15 * time**2)) + rng.normal(size=time.size)
    result = track(signal, 4000)
    pulls = (result.frequency - 14 - 0.3 * result.time) / result.frequency_std
    assert np.abs(pulls[result.valid]).max() < SIGMAS
    assert np.ptp(result.frequency) == pytest.approx(0.3 * np.ptp(result.time), rel=0.05)


def test_a_decay_fit_knows_how_much_of_a_swing_it_keeps(rng):
    time = np.arange(4000) / 4000
    signal = 500 * np.cos(TURN * 25 * time + 0.05 * np.sin(TURN * time)) * np.exp(-time)
    result = track(signal + rng.normal(size=time.size), 4000)
    kept = np.ptp(result.frequency[result.valid]) / 0.1
    assert result.response([1, 10]) == pytest.approx([kept, 0], abs=0.1)


def test_the_bars_of_a_shape_allow_for_a_baseline_that_resembles_it(rng):
    time, pulls = np.arange(1500) / 1500, []
    for _ in range(60):
        line = 300 * np.cos(TURN * (6 * time + 0.03 * time**2 + rng.uniform())) * np.exp(-time)
        result = track(line + 600 * np.exp(-6 * time) + rng.normal(size=time.size), 1500)
        pulls.append((result.frequency - 6 - 0.06 * result.time) / result.frequency_std)
    # In each block, 60 runs scatter by 9 %.
    assert np.sqrt(np.mean([each[[0, 10, -1]] ** 2 for each in pulls], 0)).max() < 1.4


def test_a_decay_fit_is_a_whole_track(rng, tmp_path):
    signal = 50 * wave(2000, 20, 1).real + rng.normal(size=2000)
    result = track(signal, 2000)
    assert "a decay fit" in str(result)
    result.save(tmp_path / "short.h5")
    assert spinsmooth.load(tmp_path / "short.h5").mean_frequency() == result.mean_frequency()
    live = spinsmooth.LiveTracker(result).push(signal).filtered
    assert np.median(live.frequency[live.valid]) == pytest.approx(20, abs=0.05)


@pytest.mark.parametrize("iq", [False, True])
@pytest.mark.parametrize("cycles", [6.5, 143.5])
def test_a_short_array_cancels_the_room_and_reports_its_gains(rng, iq, cycles):
    gains = np.array([2, 1.2j, -0.8, 0.5 + 0.5j, 0, 1])
    line = 40 * wave(300, cycles, 1)
    clean = np.outer(gains, line) if iq else np.outer(gains, line).real
    room = 10 * noise_like(rng, clean[0])
    result = track_sensors(clean + room + noise_like(rng, clean), 1)
    assert_found(result.mean_frequency(), cycles / 300, 2 * line, widest=5)
    sensors = result.sensors
    found = sensors.gain * np.exp(1j * sensors.phase)
    assert np.all(np.abs(found - gains / 2) < 2 * SIGMAS * sensors.gain_std)
    # The best sensor's own noise, at 10 for 80, limits what is known of its phase.
    turn = np.exp(1j * (result.phase - TURN * cycles / 300 * result.time - 0.7))
    assert np.abs(np.angle(turn))[result.valid].max() < 0.1


@every_entry
@pytest.mark.parametrize(("away", "stronger"), [(0.02, 1.1), (-0.01, 4), (0.05, 5)])
def test_an_exact_hint_beats_a_stronger_neighbour(rng, entry, away, stronger):
    line = 5 * wave(12_000, 1100, 1)
    clean = (line + 5 * stronger * wave(12_000, 1100 * (1 + away), 1, phase=2)).real
    assert_found(entry(rng, clean, frequency=1100 / 12_000), 1100 / 12_000, line)


@every_entry
def test_a_rough_hint_finds_the_one_line_near_it(rng, entry):
    line = 5 * wave(12_000, 1100, 1)
    clean = (line + 50 * wave(12_000, 2000, 1)).real
    assert_found(entry(rng, clean, frequency=1150 / 12_000), 1100 / 12_000, line)


@every_entry
def test_a_far_weaker_line_nearer_to_the_hint_is_named(rng, entry):
    clean = (wave(40_000, 8040, 1) + 3000 * wave(40_000, 8150, 1)).real
    with pytest.warns(FitWarning, match="far weaker line at 0.20"):
        value, _ = entry(rng, clean, frequency=0.2)
    assert value == pytest.approx(8150 / 40_000, abs=1e-7)


@every_entry
def test_two_lines_that_are_alike_are_both_named(rng, entry):
    clean = 30 * (wave(10_000, 1234, 1) + wave(10_000, 3456, 1)).real
    with pytest.warns(FitWarning, match="about as likely"):
        entry(rng, clean)


@pytest.mark.parametrize("hint", [None, 50.6])
def test_the_splatter_of_glitches_does_not_beat_the_mains(rng, hint):
    time = np.arange(250_000) / 400
    phase = TURN * np.cumsum(50 + np.cumsum(rng.normal(0, 3e-5, time.size))) / 400
    phase += sum(2.0 * (time > when) for when in (101, 283, 425, 566))
    signal = 450 * np.cos(phase) + 4 * np.cos(4 * phase) + rng.normal(0, 0.5, time.size)
    with pytest.warns(FitWarning) as caught:
        result = track(signal, 400, frequency=hint)
    assert any("probably hum" in str(each.message) for each in caught)
    assert not any("passed over" in str(each.message) for each in caught)
    assert result.mean_frequency()[0] == pytest.approx(50, abs=0.05)


def test_a_bursting_mode_does_not_beat_a_stronger_steady_one(rng):
    line = 3 * wave(60_000, 5000)
    burst = 12 * np.exp(-(((np.arange(60_000) - 35_000) / 2500) ** 2))
    assert np.mean(burst**2) < np.mean(np.abs(line) ** 2)
    assert_found(as_track(rng, (line + burst * wave(60_000, 19_000)).real), 5000 / 60_000, line)


def test_the_next_line_is_tried_if_the_likeliest_cannot_be_followed(rng):
    hump = sosfiltfilt(butter(2, (0.6, 0.6015), "band", output="sos"), rng.normal(size=100_000))
    line = 0.5 * wave(100_000, 11_000)
    with pytest.warns(FitWarning) as caught:
        measured = as_track(rng, line.real + 100 * hump)
    assert any("likelier line was passed over" in str(each.message) for each in caught)
    assert_found(measured, 0.11, line)


@every_entry
def test_a_carrier_that_turns_a_quarter_is_a_line(rng, entry):
    line = 30 * wave(20_000, -0.25)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*does not decay", FitWarning)
        assert_found(entry(rng, line + wave(20_000, 3000)), -0.25 / 20_000, line)


@every_entry
@pytest.mark.parametrize(
    ("size", "cycles", "offset"), [(100, 8, 1), (800, -10, 0.7), (5000, 2, 30)]
)
def test_an_offset_of_i_and_q_is_not_the_line(rng, entry, size, cycles, offset):
    line = 50 * wave(size, cycles, 2)
    assert_found(entry(rng, line + 50j * offset), cycles / size, line)


@pytest.mark.parametrize("trouble", ["walk", "jumps"])
def test_a_restless_baseline_is_no_slow_line(rng, trouble):
    line = 0.5 * wave(50_000, 9000, 1)
    for _ in range(10):
        rare = rng.uniform(size=line.size) < 1e-4
        steps = rng.normal(size=line.size) * (0.3 if trouble == "walk" else 100 * rare)
        assert_found(as_track(rng, line.real + np.cumsum(steps)), 0.18, line)


@pytest.mark.parametrize("corner", [2, 5, 15])
def test_the_swings_of_a_smooth_baseline_do_not_beat_a_decay(rng, corner):
    line = 2 * wave(30_000, 5400, 1)
    spectrum = 1 / (1 + (np.arange(15_001) / corner) ** 4)
    doubts = []
    for _ in range(10):
        swings = np.fft.irfft(spectrum * noise_like(rng, spectrum + 0j))
        try:
            assert_found(as_track(rng, line.real + 50 * swings / swings.std()), 0.18, line)
        except FitWarning as doubt:  # by chance, such noise can be one clean swing
            doubts.append(str(doubt))
    assert len(doubts) <= 2
    assert all("the baseline's swing" in doubt for doubt in doubts)


BASELINES = {
    "slope": lambda x: 200 * x,
    "bell": lambda x: 300 * np.exp(-((2.5 * x) ** 2)),
    "pumping": lambda x: 8 * np.expm1(-x / 0.015) * (0.4 + 0.6 * np.exp(-x / 0.4)),
}


@every_entry
@pytest.mark.parametrize("baseline", BASELINES)
@pytest.mark.parametrize(("cycles", "amplitude"), [(22, 20), (120.4, 3000)])
def test_a_baseline_does_not_hide_a_decay(rng, entry, baseline, cycles, amplitude):
    line = amplitude * wave(2000, cycles, 3)
    clean = line.real + amplitude * BASELINES[baseline](np.arange(2000) / 2000)
    assert_found(entry(rng, clean), cycles / 2000, line)


@every_entry
def test_loud_noise_far_from_the_line_needs_no_filter(rng, entry):
    size = 60_000
    band = np.exp(-(((np.fft.rfftfreq(size) - 0.006) / 0.002) ** 2))
    rumble = np.fft.irfft(band * noise_like(rng, band + 0j))
    line = 2 * wave(size, 1800, 1)
    clean = line.real + 1e4 * rumble / rumble.std()
    assert_found(entry(rng, clean, frequency=0.03), 0.03, line, widest=4)


@every_entry
def test_noise_that_grows_lets_no_late_spur_win(rng, entry):
    line = 8 * wave(6000, 11, 1)
    level = np.exp(3 * np.arange(6000) / 6000)
    clean = line.real + level * (rng.normal(size=6000) + 0.3 * wave(6000, 400).real)
    assert_found(entry(rng, clean), 11 / 6000, line / level, widest=10)


@every_entry
@pytest.mark.parametrize(("size", "life", "frequency"), [(150_000, 250, 0.015), (8000, 40, 0.2)])
def test_a_decay_that_is_soon_over_is_not_taken_by_its_tail(rng, entry, size, life, frequency):
    line = 500 * wave(size, frequency * size, size / life)
    assert_found(entry(rng, line.real), frequency, line)


def test_a_track_of_a_faint_tail_says_so(rng):
    time = np.arange(200_000)
    signal = (500 * np.exp(-time / 30) + 1) * np.cos(TURN * 0.2 * time) + rng.normal(size=time.size)
    with pytest.warns(FitWarning) as caught:
        # A term leaves only the smoother, and these blocks are too long for the bright start.
        track(signal, 1, block_duration=2000, terms={"ramp": lambda at: at})
    assert any("most of the line's energy" in str(each.message) for each in caught)


def test_a_slow_swing_that_beats_a_decay_is_doubted(rng):
    clean = (200 * wave(30_000, 3) + 2 * wave(30_000, 5400, 1)).real
    with pytest.warns(FitWarning, match="may be the baseline's swing, and one at 0.1[78]"):
        as_track(rng, clean)


@pytest.mark.parametrize("size", [40, 100, 250, 1000])
def test_short_noise_is_refused(rng, size):
    for _ in range(50):
        with pytest.raises(NoSignalError, match="no line stands out"):
            track(rng.normal(size=size), 1)


def test_a_refusal_of_under_two_cycles_says_so(rng):
    with pytest.raises(NoSignalError, match=r"under two cycles.*record for longer"):
        as_track(rng, 500 * wave(5000, 0.7).real)
