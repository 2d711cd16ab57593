import dataclasses
from xml.etree import ElementTree

import matplotlib.pyplot as plt
import numpy as np
import pytest

import spinsmooth


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


@pytest.mark.parametrize(("nucleus", "unit", "factor"), [(None, "mHz", 1e-3), ("3He", "pT", 1e-12)])
def test_the_label_and_the_curve_add_up_to_the_values(tracked, nucleus, unit, factor):
    _, ax = plt.subplots()
    assert tracked.plot(ax, nucleus=nucleus) is ax.figure
    _, _, origin, origin_unit, shown_unit = ax.get_ylabel().split()
    assert shown_unit == f"({unit})"
    values = tracked.field(nucleus).tesla if nucleus else tracked.frequency
    origin = float(origin) * {"Hz": 1, "µT": 1e-6}[origin_unit]
    np.testing.assert_allclose(origin + ax.lines[0].get_ydata() * factor, values, rtol=1e-12)


def test_invalid_spans_are_shaded(run):
    result = spinsmooth.track(np.where(np.abs(run.time - 300) < 50, np.nan, run.signal), 500)
    for ax in result.plot().axes:
        (shade,) = (item for item in ax.collections if item.get_label() == "not valid")
        edges = shade.get_paths()[0].vertices[:, 0]
        assert (edges.min(), edges.max()) == pytest.approx((250, 350), abs=3)


def test_the_spectrum_marks_the_lines(run):
    result = spinsmooth.track(run.signal + 3 * np.cos(2 * np.pi * 85 * run.time), 500)
    spectrum, *marks, _ = result.plot_spectrum().axes[0].lines
    assert spectrum.get_xdata()[spectrum.get_ydata().argmax()] == pytest.approx(84.6, abs=0.25)
    places = {mark.get_label(): mark.get_xdata()[0] for mark in marks}
    assert places == pytest.approx({"tracked": 84.615, "subtracted": 85}, abs=0.03)


@pytest.mark.parametrize("is_complex", [False, True])
@pytest.mark.parametrize("options", [{}, {"model": "scf", "block_duration": 5}, {"frequency": 9}])
def test_the_spectrum_shows_the_noises_density(is_complex, options):
    rng, time = np.random.default_rng(0), np.arange(600_000) / 500
    signal = np.exp(2j * np.pi * 9 * time) + rng.normal(0, 3, 2 * time.size).view(complex)
    result = spinsmooth.track(signal if is_complex else signal.real, 500, **options)
    spectrum, *_, level = result.plot_spectrum().axes[0].lines
    density = 3 * np.sqrt(2 / 500)
    assert level.get_ydata()[0] == pytest.approx(density, rel=0.05)
    # A hint takes finer bins, and the highest of a few lies above their mean.
    excess = 1.1 if "frequency" in options else 1
    assert np.median(spectrum.get_ydata()) == pytest.approx(excess * density, rel=0.08)


def test_the_published_models_diagnostics_show_its_em_steps(run):
    result = spinsmooth.track(run.signal, 500, model="published")
    steps = result.plot_diagnostics().axes[2].lines[0].get_ydata()
    assert steps.size == result.diagnostics.history.size > 3


def test_diagnostics_joint_and_allan_plots_show_their_data(tracked, joint):
    top, _, bottom = tracked.plot_diagnostics().axes
    assert np.nanstd(top.lines[0].get_ydata()) == pytest.approx(1, abs=0.2)
    counted = np.isfinite(tracked.diagnostics.innovation[tracked.valid]).sum()
    assert bottom.patches[0].get_data().values.sum() == counted
    assert "anomaly" in joint.plot().axes[2].get_legend().get_texts()[0].get_text()
    allan = tracked.allan_deviation()
    assert np.array_equal(allan.plot().axes[0].lines[0].get_ydata(), allan.deviation)
    with pytest.raises(ValueError, match="3 axes"):
        tracked.plot_diagnostics(plt.subplots(2)[1])


def test_control_characters_in_a_unit_leave_an_svg_well_formed(tracked, tmp_path):
    figure = dataclasses.replace(tracked, unit="m\x01V\x1b").plot()
    figure.savefig(tmp_path / "a.svg")
    plt.close(figure)
    assert ElementTree.parse(tmp_path / "a.svg").getroot().tag.endswith("svg")
