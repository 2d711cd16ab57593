"""The published model's filter, smoother and EM against dense linear algebra."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.linalg import block_diag
from scipy.stats import multivariate_normal

import spinsmooth
from spinsmooth import lowlevel
from spinsmooth.lowlevel import Layout, Parameters

TRANSITION = np.eye(5)
TRANSITION[[0, 2, 3], [1, 3, 4]] = 1, 2 * np.pi, 1


def linear_problem(blocks, side=1, seed=0):
    """Bins drawn from the model linearised about a fixed reference, and its matrices."""
    rng = np.random.default_rng(seed)
    layout, rows = Layout(100, 20, side), 4 * side + 2
    mixing = rng.normal(size=(rows, rows))
    parameters = Parameters(
        1e-5,
        1e-6,
        0.01 * (np.eye(rows) + mixing @ mixing.T / rows),
        np.array([2, 0, 0.3, 0.1, 0]),
        np.diag([0.1, 1e-3, 0.1, 1e-3, 1e-5]),
    )
    reference = rng.normal([2, 0, 0, 0.1, 0], [0.1, 0, 2, 0.1, 0], (blocks, 5))
    noise = np.diag([0, parameters.q_amplitude, 0, 0, parameters.q_frequency])
    state, bins, jacobians, constants = parameters.start, [], [], []
    for point in reference:
        value, slope = lowlevel.tone_bins(layout, *point[[0, 2, 3]])
        jacobian = np.zeros((rows, 5))
        jacobian[0::2, [0, 2, 3]], jacobian[1::2, [0, 2, 3]] = slope.real, slope.imag
        jacobians.append(jacobian)
        constants.append(value.view(float) - jacobian @ point)
        error = rng.multivariate_normal(np.zeros(rows), parameters.measurement_covariance)
        bins.append((constants[-1] + jacobian @ state + error).view(complex))
        state = TRANSITION @ state + np.sqrt(np.diag(noise)) * rng.normal(size=5)
    return np.array(bins), layout, parameters, reference, (jacobians, constants, noise)


def joint_posterior(bins, parameters, jacobians, constants, noise):
    blocks = len(bins)
    reach = np.block(
        [
            [np.linalg.matrix_power(TRANSITION, max(k - j, 0)) * (j <= k) for j in range(blocks)]
            for k in range(blocks)
        ]
    )
    mean = reach[:, :5] @ parameters.start
    prior = reach @ block_diag(parameters.start_covariance, *[noise] * (blocks - 1)) @ reach.T
    measured = bins.view(float).ravel() - np.concatenate(constants[:blocks])
    present = np.isfinite(measured)
    design = block_diag(*jacobians[:blocks])[present]
    errors = block_diag(*[parameters.measurement_covariance] * blocks)[np.ix_(present, present)]
    total = design @ prior @ design.T + errors
    gain = np.linalg.solve(total, design @ prior).T
    covariance = (prior - gain @ design @ prior).reshape(blocks, 5, blocks, 5)
    return (
        (mean + gain @ (measured[present] - design @ mean)).reshape(blocks, 5),
        np.einsum("kikj->kij", covariance),
        multivariate_normal(design @ mean, total).logpdf(measured[present]),
    )


@pytest.mark.parametrize("side", [0, 1, 2])
def test_filter_and_smoother_give_the_joint_posterior(side):
    bins, layout, parameters, reference, matrices = linear_problem(14, side)
    bins[5] = complex(np.nan, np.nan)
    result = lowlevel.smooth(bins, layout, parameters, reference=reference)
    mean, covariance, log_likelihood = joint_posterior(bins, parameters, *matrices)
    np.testing.assert_allclose(result.mean, mean, atol=1e-9)
    np.testing.assert_allclose(result.covariance, covariance, atol=1e-10)
    assert result.log_likelihood == pytest.approx(log_likelihood, abs=1e-8)

    mean, covariance, _ = joint_posterior(bins[:9], parameters, *matrices)
    np.testing.assert_allclose(result.filtered_mean[8], mean[-1], atol=1e-9)
    np.testing.assert_allclose(result.filtered_covariance[8], covariance[-1], atol=1e-10)


def test_plain_em_climbs_and_the_accelerated_one_reaches_the_same_optimum():
    bins, layout, truth, reference, _ = linear_problem(150)
    start = replace(truth, q_amplitude=1e-3, q_frequency=3e-5, measurement_covariance=np.eye(6))
    options = {"reference": reference, "tolerance": 1e-6, "max_iterations": 20000}
    plain = lowlevel.fit(bins, layout, start, accelerate=False, **options)
    fast = lowlevel.fit(bins, layout, start, **options)
    assert np.diff(plain.history).min() > -1e-8
    assert fast.history[-1] == pytest.approx(plain.history[-1], abs=1e-3)
    assert fast.parameters.q_amplitude == pytest.approx(plain.parameters.q_amplitude, rel=0.02)
    assert fast.parameters.q_frequency == pytest.approx(plain.parameters.q_frequency, rel=0.02)
    assert fast.passes < plain.passes / 10

    def likelihood(**changes):
        changed = replace(fast.parameters, **changes)
        return lowlevel.smooth(bins, layout, changed, reference=reference).log_likelihood

    assert likelihood() == pytest.approx(fast.history[-1], abs=1e-9)
    for name in ("q_amplitude", "q_frequency", "measurement_covariance"):
        for factor in (0.95, 1.05):
            assert likelihood(**{name: getattr(fast.parameters, name) * factor}) < likelihood()


@pytest.mark.parametrize("name", ["q_amplitude", "q_frequency", "measurement_covariance", "start"])
def test_a_held_parameter_stays_and_the_others_move(name):
    bins, layout, start, reference, _ = linear_problem(80)
    fitted = lowlevel.fit(bins, layout, start, hold=[name], reference=reference).parameters
    unchanged = [key for key, old in vars(start).items() if np.array_equal(old, vars(fitted)[key])]
    assert unchanged == [name, "start_covariance"]


def test_covariances_stay_symmetric_and_positive_after_500_iterations(run):
    layout = Layout(2250, 381)
    bins = lowlevel.block_dft(run.signal, layout)
    start = lowlevel.starting_parameters(bins, layout, 200 / 2250)
    with pytest.warns(spinsmooth.FitWarning, match="did not converge in 500 steps"):
        tuning = lowlevel.fit(
            bins, layout, start, accelerate=False, max_iterations=500, tolerance=0
        )
    result = lowlevel.smooth(bins, layout, tuning.parameters)
    for covariance in (result.filtered_covariance, result.covariance):
        assert np.array_equal(covariance, covariance.transpose(0, 2, 1))
        scale = np.sqrt(np.einsum("kii->ki", covariance))
        assert np.linalg.eigvalsh(covariance / scale[:, None] / scale[:, :, None]).min() > 0
    assert np.linalg.eigvalsh(tuning.parameters.measurement_covariance).min() > 0


def test_track_holds_a_parameter_and_warns_when_cut_short(run):
    held = spinsmooth.track(run.signal, 500, model="published", hold={"q_frequency": 3e-6})
    assert 2 * held.fit.slope_diffusion * 4.5**5 == pytest.approx(3e-6)
    with pytest.warns(spinsmooth.FitWarning, match="did not converge"):
        cut = spinsmooth.track(run.signal, 500, model="published", max_iterations=1)
    assert not cut.fit.converged


def test_the_published_bars_cover_about_38_percent_of_a_random_walk():
    truth = spinsmooth.simulate(sample_rate=50, frequency=8.4615, snr_db=20, seed=5)
    result = spinsmooth.track(truth.signal, 50, model="published")
    error = result.frequency - np.interp(result.time, truth.time, truth.frequency)
    # About 300 independent points; bars wrongly widened by the root of 4.5 would cover 69 %.
    assert 0.28 < np.mean(np.abs(error) < result.frequency_std) < 0.5


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("q_frequency", [1e-6, 2e-6]),
        ("q_amplitude", "small"),
        ("diffusion", [[1e-9]]),
        ("start", [1, 2, 3]),
        ("start", [[1, 2], [3]]),
        ("measurement_covariance", 1.0),
        ("measurement_covariance", np.ones((4, 9))),
    ],
)
def test_a_held_value_of_the_wrong_shape_is_named(run, key, value):
    with pytest.raises(ValueError, match=rf"hold\['{key}'\] must be"):
        spinsmooth.track(run.signal, 500, model="published", hold={key: value})


@pytest.mark.filterwarnings("ignore::spinsmooth.FitWarning")
@pytest.mark.parametrize("side_bins", [0, 2])
def test_the_held_covariance_has_two_rows_for_each_bin(run, side_bins):
    hold = {"measurement_covariance": np.eye(2 * (2 * side_bins + 1))}
    options = {"side_bins": side_bins, "hold": hold, "max_iterations": 2}
    assert spinsmooth.track(run.signal[:60_000], 500, model="published", **options).valid.any()


@pytest.mark.parametrize("seed", range(12))
def test_a_single_bin_starts_on_the_right_frequency(seed):
    run = spinsmooth.simulate(duration=600, diffusion=1e-8, seed=seed)
    track = spinsmooth.track(run.signal, run.sample_rate, model="published", side_bins=0)
    assert track.mean_frequency()[0] == pytest.approx(run.frequency.mean(), abs=1e-4)
