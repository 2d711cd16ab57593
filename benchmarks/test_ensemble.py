"""Three-hour runs that a core draws, smooths and scores in a second."""

import timeit

import numpy as np
import pytest
import scipy.fft

from spinsmooth.study import Study
from spinsmooth.study._scoring import Run, score_runs

RUNS = 25
BLOCK_FFT = 0.022  # s, on the machine for which the paces are set


@pytest.mark.parametrize(("method", "pace"), [("adaptive", 100), ("published", 25)])
def test_ensemble(benchmark, method, pace):
    study, runs = Study(methods=[method]), [Run(0, {}, repetition) for repetition in range(RUNS)]
    blocks = np.random.default_rng(0).normal(size=(2400, 2250))
    fft_seconds = []

    def time_fft():
        fft_seconds.extend(timeit.repeat(lambda: scipy.fft.rfft(blocks), number=1))

    # Taking turns exposes both to the same load on the machine.
    scores = benchmark.pedantic(lambda: score_runs(study, runs), setup=time_fft, rounds=5)
    seconds = benchmark.stats["min"] / RUNS
    ratio = seconds / min(fft_seconds)
    benchmark.extra_info["block_ffts_per_run"] = ratio
    print(
        f"{1 / seconds:.0f} runs/s, each {ratio:.2f} block FFTs of {1e3 * min(fft_seconds):.0f} ms"
    )
    assert [score.failure for score in scores] == [None] * RUNS
    assert ratio < 1 / (pace * BLOCK_FFT)
