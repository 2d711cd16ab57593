"""Block DFT, tone model and baseband against independent formulas."""

import tracemalloc

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import spinsmooth
from spinsmooth import lowlevel
from spinsmooth.lowlevel import Layout

OFFSETS = [0.0, 1e-13, -1e-7, 9.99e-4, 1.001e-3, 0.3, -0.5, 1.0, 1 - 1e-9, -1 + 2e-3, 2.0, 7.4]


def fft_bins(blocks, layout):
    bins = np.arange(layout.centre - layout.side, layout.centre + layout.side + 1)
    return np.fft.fft(blocks)[..., bins] * (1 if layout.is_complex else 2) / layout.block


@pytest.mark.parametrize("offset", OFFSETS)
@pytest.mark.parametrize(
    "layout", [Layout(2250, 381), Layout(37, 3, 2), Layout(64, 24), Layout(50, -1, 3, True)]
)
def test_tone_bins_are_the_fft_of_the_tone(layout, offset):
    angle = 2 * np.pi * (layout.centre + offset) * np.arange(layout.block) / layout.block + 0.7
    block = 3 * (np.exp(1j * angle) if layout.is_complex else np.cos(angle))
    value, _ = lowlevel.tone_bins(layout, 3, 0.7, offset)
    # The synthesised angle itself is rounded to 1e-16 of its size.
    np.testing.assert_allclose(value, fft_bins(block, layout), atol=1e-15 * angle.max() + 1e-12)


@pytest.mark.parametrize("offset", OFFSETS)
def test_jacobian_matches_high_precision_differences(offset):
    layout = Layout(48, 9)

    def exact(m, amplitude, phase, shift):
        turn = 2 * mpmath.pi / layout.block
        terms = (
            mpmath.cos(turn * (layout.centre + shift) * n + phase) * mpmath.expj(-turn * m * n)
            for n in range(layout.block)
        )
        return 2 * amplitude * mpmath.fsum(terms) / layout.block

    _, jacobian = lowlevel.tone_bins(layout, 1.5, -2.1, offset)
    with mpmath.workdps(50):
        point, step = mpmath.matrix([1.5, -2.1, offset]), mpmath.mpf("1e-20")
        for row, m in enumerate((8, 9, 10)):
            for column in range(3):
                move = step * mpmath.eye(3)[:, column]
                slope = (exact(m, *(point + move)) - exact(m, *(point - move))) / (2 * step)
                assert jacobian[row, column] == pytest.approx(complex(slope), abs=1e-11)


@pytest.mark.parametrize("kernel", lowlevel.available_kernels())
@settings(max_examples=40, derandomize=True, deadline=None, database=None)
@given(block=st.integers(24, 700), side=st.integers(0, 4), is_complex=st.booleans())
def test_every_kernel_matches_the_fft_and_the_fallback(kernel, block, side, is_complex):
    rng = np.random.default_rng(block)
    signal = rng.normal(size=5 * block + 3) + (
        1j * rng.normal(size=5 * block + 3) if is_complex else 0
    )
    layout = Layout(block, block // 4, side, is_complex)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SPINSMOOTH_KERNEL", "portable")
        fallback = lowlevel.block_dft(signal, layout)
        patch.setenv("SPINSMOOTH_KERNEL", kernel)
        assert lowlevel.active_kernel() == kernel
        bins = lowlevel.block_dft(signal, layout)
    np.testing.assert_allclose(bins, fft_bins(signal[:-3].reshape(5, block), layout), atol=1e-14)
    np.testing.assert_allclose(bins, fallback, atol=1e-14)


def test_an_unknown_kernel_is_refused(monkeypatch):
    monkeypatch.setenv("SPINSMOOTH_KERNEL", "quantum")
    with pytest.raises(ValueError, match="portable"):
        lowlevel.block_dft(np.ones(100), Layout(20, 4))


@pytest.mark.parametrize("dtype", ["f8", "f4", "i2", "i4", "c16", "c8", ">i2", "u1", "i8", "f2"])
@pytest.mark.parametrize("step", [1, 3, -2])
def test_any_type_and_stride_reads_the_same(dtype, step):
    signal = np.random.default_rng(0).integers(0, 100, 3000).astype(dtype)[::step]
    layout = Layout(90, 20, 1, signal.dtype.kind == "c")
    packed = signal.astype(complex if layout.is_complex else float)
    assert np.array_equal(lowlevel.block_dft(signal, layout), lowlevel.block_dft(packed, layout))


def test_an_unaligned_mapped_file_is_read_without_a_copy(tmp_path):
    values = np.random.default_rng(1).normal(size=1_000_000)
    (tmp_path / "raw").write_bytes(b"abc" + values.tobytes())
    mapped = np.memmap(tmp_path / "raw", "f8", "r", offset=3)
    tracemalloc.start()
    bins = lowlevel.block_dft(mapped, Layout(1000, 100), threads=2)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < values.nbytes / 100
    assert np.array_equal(bins, lowlevel.block_dft(values, Layout(1000, 100)))


@pytest.mark.parametrize("layout", [Layout(20, 1), Layout(20, 9), Layout(0, 1), Layout(9, 2, -1)])
def test_bins_at_zero_or_nyquist_are_refused(layout):
    with pytest.raises(ValueError, match=r"bins|block"):
        lowlevel.block_dft(np.ones(100), layout)


@pytest.mark.parametrize("hop", [7, 50, 333])
def test_baseband_is_the_tapered_demodulation(hop):
    signal = np.random.default_rng(2).normal(size=1_100_000)  # longer than one thread's run
    carrier = 2 / hop  # on a bin, where the taper cancels an offset unaided
    time, value, weight = lowlevel.baseband(signal, 1, carrier, hop, 1)
    box = np.ones(hop) / hop
    taper = np.convolve(np.convolve(box, box), box)
    mixed = 2 * signal * np.exp(-2j * np.pi * carrier * np.arange(signal.size))
    expected = np.lib.stride_tricks.sliding_window_view(mixed, taper.size)[::hop] @ taper
    np.testing.assert_allclose(value, expected[: value.size], atol=1e-9)
    assert time[0] == (taper.size - 1) / 2
    assert (weight == 1).all()


@pytest.mark.parametrize("hop", [3, 5, 6])
def test_baseband_cancels_an_offset_and_keeps_the_lines_amplitude(hop):
    signal = 1e3 + 5 * np.exp(2j * np.pi * 0.25 * np.arange(600))
    np.testing.assert_allclose(lowlevel.baseband(signal, 1, 0.25, hop, 1)[1], 5, atol=1e-10)


def test_baseband_fills_spikes_and_single_gaps():
    clean = 2000 + 5 * np.cos(2 * np.pi * 0.17 * np.arange(20000))
    noise = np.random.default_rng(3).normal(0, 0.01, clean.size)
    dirty = clean + noise
    dirty[[500, 9000]] += 1e6
    dirty[4000] = np.nan
    dirty[15000:15400] = np.nan
    _, value, weight = lowlevel.baseband(dirty, 1, 0.17, 100, 0.01)
    assert np.flatnonzero(weight == 0).tolist() == list(range(148, 154))
    assert np.abs(value[weight > 0] - 5).max() < 5 * 0.02 / np.sqrt(100)


@pytest.mark.parametrize("kernel", lowlevel.available_kernels())
@pytest.mark.parametrize("hop", [5, 8, 15, 64, 450, 513, 519, 1030, 20_001])
@pytest.mark.parametrize("dtype", ["i2", "f4", "c8"])
def test_narrow_samples_give_the_baseband_of_doubles(kernel, hop, dtype, monkeypatch):
    monkeypatch.setenv("SPINSMOOTH_KERNEL", kernel)
    rng, n = np.random.default_rng(hop), np.arange(41 * hop + 3)
    values = 20_000 + 9000 * np.cos(0.6 * n) + 3 * np.cos(1.3 * n) + rng.normal(0, 1, n.size)
    values[17 * hop + 1] = -32768  # a spike
    values[30 * hop : 32 * hop] = 32767  # a stuck input
    narrow = values.astype(dtype)
    wide = narrow.astype(complex if dtype == "c8" else float)
    (_, value, weight), (_, exact, exact_weight) = (
        lowlevel.baseband(signal, 1, 1.3 / (2 * np.pi), hop, 1) for signal in (narrow, wide)
    )
    assert np.array_equal(weight, exact_weight)
    # Integers may differ by a tenth of what rounding to whole counts does to one value.
    rounding = np.sqrt(4 * 0.55 / (12 * hop)) if dtype == "i2" else 0
    assert np.abs(value - exact).max() <= 0.1 * rounding


def test_a_track_does_not_depend_on_the_threads():
    run = spinsmooth.simulate(duration=3000, diffusion=1e-7, snr_db=30, seed=0)
    one, three = (
        spinsmooth.track(run.signal, 500, block_duration=0.05, threads=threads)
        for threads in (1, 3)
    )
    assert one.time.size > 50_000  # enough for every stage that shares its work
    for name in ("frequency", "frequency_std", "amplitude", "phase", "valid"):
        assert np.array_equal(getattr(one, name), getattr(three, name))
        assert np.array_equal(getattr(one.filtered, name), getattr(three.filtered, name))
