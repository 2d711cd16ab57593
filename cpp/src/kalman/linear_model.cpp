#include "kalman/linear_model.hpp"

#include <memory>

#include "kalman/disturbances.hpp"
#include "kalman/smoother.hpp"

namespace spinsmooth {
namespace {

// A model at given strengths, in the form that the filter takes, with its first `Kept` states.
// `Plain` says that it has the kinematics' own transition and reads the level unscaled.
template <int Kept, bool Plain, int States, int Channels>
class AtStrengths {
 public:
  static constexpr int N = Kept, M = Channels;
  struct Shape : TriangularShape {
    static constexpr bool kUnitDiagonal = Plain;
    static constexpr Mask reads(int /*j*/) {
      return States == 3 ? (bit(0) | bit(2)) & (bit(N) - 1) : kAll;
    }
  };

  AtStrengths(const LinearModel<States, M>& model, const Strengths& strengths)
      : size_(model.size()),
        transition_(resized<N>(model.dynamics)),
        start_(resized<N>(model.prior)) {
    Matrix<N> noise = Matrix<N>::Zero();
    for (Index j = 0; j < length(model.terms); ++j) {
      noise += strengths[j] * resized<N>(model.terms[j].step);
      start_.covariance += strengths[j] * resized<N>(model.terms[j].initial);
    }
    noises_.push_back(noise);
    noise_of_.resize(size_);
    for (const auto& [k, jump] : model.jumps) {
      noise_of_[k] = static_cast<int>(noises_.size());
      noises_.push_back(noise + resized<N>(jump));
    }
    for (int n = 0; n < M; ++n) {
      const auto& channel = model.channels[n];
      channels_[n] = {resized<N>(channel.row), channel.value.data(), channel.variance.data()};
    }
  }

  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] Matrix<N> transition() const {
    if (!Plain) return transition_;
    return detail::matrix_of<N>([](int i, int j) { return j < i ? 0 : j - i < 2 ? 1 : 0.5; });
  }
  [[nodiscard]] const Gaussian<N>& start() const { return start_; }
  [[nodiscard]] const Matrix<N>& process_noise(Index k) const { return noises_[noise_of_[k]]; }

  void measure(Index k, const Vector<N>& mean, Reading<N, M>& reading) const {
    reading.count = 0;
    for (const Channel& channel : channels_) {
      if (channel.variance[k] == HUGE_VAL) continue;
      const int n = M == 1 ? 0 : reading.count;
      reading.row[n] =
          detail::vector_of<N>([&](int i) { return Plain && i == 0 ? 1 : channel.row[i]; });
      reading.residual[n] = channel.value[k] - detail::dot(reading.row[n], mean, Shape::reads(0));
      reading.variance[n] = channel.variance[k];
      ++reading.count;
    }
  }

 private:
  struct Channel {
    Vector<N> row;
    const double *value, *variance;
  };

  Index size_;
  Matrix<N> transition_;
  Gaussian<N> start_;
  std::vector<Matrix<N>> noises_;
  std::vector<int> noise_of_;  // (blocks)
  std::array<Channel, M> channels_;
};

// Calls pass(the model at these strengths) in the quickest form that is exact. A slope that nothing
// drives stays zero, and is left out unless it `is_wanted`.
template <int N, int M, class Pass>
auto at_strengths(const LinearModel<N, M>& model, const Strengths& strengths, Pass pass,
                  bool is_wanted = false) {
  if constexpr (N == 3) {
    const auto drives_slope = [](const auto& jump) { return jump.second(2, 2) > 0; };
    const bool has_slope = is_wanted || strengths[kIntegrated] + strengths[kDrift] > 0 ||
                           model.prior.mean[2] != 0 || model.prior.covariance(2, 2) > 0 ||
                           std::any_of(model.jumps.begin(), model.jumps.end(), drives_slope);
    if (model.dynamics(0, 0) == 1 && model.channels[0].row[0] == 1) {
      return has_slope ? pass(AtStrengths<3, true, N, M>(model, strengths))
                       : pass(AtStrengths<2, true, N, M>(model, strengths));
    }
    if (!has_slope) return pass(AtStrengths<2, false, N, M>(model, strengths));
  }
  return pass(AtStrengths<N, false, N, M>(model, strengths));
}

// Room for what a forward pass leaves to the backward one. It is written before it is read.
template <class Value>
class PerBlock {
 public:
  explicit PerBlock(Index size) : size_(size), values_(new Value[size]) {}
  [[nodiscard]] Index size() const { return size_; }
  Value& operator[](Index k) const { return values_[k]; }

 private:
  Index size_;
  std::unique_ptr<Value[]> values_;
};

template <class Model>
struct ForwardUpdates {
  PerBlock<Updates<Model::N, Model::M>> steps;
  double log_likelihood;

  explicit ForwardUpdates(const Model& model)
      : steps(model.size()),
        log_likelihood(filter(model, [to = &steps[0]](Index k, const auto& step, const auto&) {
          to[k].count = step.count;
          detail::repeat<Model::M>([&](int j) {
            const auto& from = step.update[j];
            auto& update = to[k].update[j];
            detail::repeat<Model::N>([&](int i) {
              update.row[i] = from.row[i];
              update.gain[i] = from.gain[i];
            });
            update.innovation = from.innovation;
            update.precision = from.precision;
          });
        })) {}
};

// The filter and then the disturbances. Returns the log-likelihood.
template <class Model, class OnReading, class OnBlock>
SPINSMOOTH_FLATTEN double there_and_back(const Model& model, OnReading on_reading,
                                         OnBlock on_block) {
  const ForwardUpdates<Model> pass(model);
  disturbances<typename Model::Shape>(model.transition(), pass.steps, on_reading, on_block);
  return pass.log_likelihood;
}

// The filter and then the smoother. Gives keep(state) for each block; what that leaves unused, the
// compiler does not compute.
template <int Stored, class Model, class Keep>
SPINSMOOTH_FLATTEN auto smoothed(const Model& model, Keep keep, Posterior* chain = nullptr) {
  static constexpr int N = Model::N;
  struct Carried {
    Vector<N> mean;
    Matrix<N> covariance;
  };
  const PerBlock<Carried> carried(model.size() + 1);  // and last of all, the last filtered state
  const auto store = [to = &carried[0]](Index k, const Gaussian<N>& state) {
    detail::repeat<N>([&](int j) {
      to[k].mean[j] = state.mean[j];
      detail::repeat<N>([&](int i) { to[k].covariance(i, j) = state.covariance(i, j); });
    });
  };
  const auto load = [from = &carried[0]](Index k) {
    return Gaussian<N>{resized<N>(from[k].mean), resized<N>(from[k].covariance)};
  };
  filter(model, [&](Index k, const auto& step, const Gaussian<N>& state) {
    store(k, step.carried);
    if (k + 1 == model.size()) store(k + 1, state);
  });
  std::vector<decltype(keep(load(0)))> kept(model.size());
  smooth<Stored>(
      model, load, load(model.size()),
      [&, to = kept.data()](Index k, const Gaussian<N>& state) { to[k] = keep(state); }, chain);
  return kept;
}

template <class Model, class Terms>
SPINSMOOTH_FLATTEN Expectation expectation_of(const Model& model, const Terms& terms) {
  static constexpr int N = Model::N;
  Matrix<N> observed = Matrix<N>::Zero(), expected = Matrix<N>::Zero();
  Sensitivity<N> first;
  const auto on_block = [&](Index k, const Sensitivity<N>& s) {
    if (k == 0) return void(first = {resized<N>(s.gradient), resized<N>(s.curvature)});
    detail::set_symmetric(
        observed, [&](int i, int j) { return observed(i, j) + s.gradient[i] * s.gradient[j]; });
    detail::set_symmetric(expected,
                          [&](int i, int j) { return expected(i, j) + s.curvature(i, j); });
  };
  Expectation result{there_and_back(model, [](Index, int, double, double) {}, on_block), {}};
  for (const auto& term : terms) {
    Score& score = result.scores.emplace_back();
    const Index states = term.step.rows(), rank = (term.step.diagonal().array() > 0).count();
    score.count = std::max(1.0, as_double(rank * (model.size() - 1)));
    if ((term.step + term.initial).diagonal().tail(states - N).any()) continue;
    detail::repeat<N>([&](int i) {
      detail::repeat<N>([&](int j) {
        score.observed += observed(i, j) * term.step(i, j) +
                          first.gradient[i] * first.gradient[j] * term.initial(i, j);
        score.expected +=
            expected(i, j) * term.step(i, j) + first.curvature(i, j) * term.initial(i, j);
      });
    });
  }
  return result;
}

template <int N, int M>
Expectation expect_at(const LinearModel<N, M>& model, const Strengths& strengths, bool with_slope) {
  return at_strengths(
      model, strengths, [&](const auto& at) { return expectation_of(at, model.terms); },
      with_slope);
}

}  // namespace

template <int N, int M>
double log_likelihood_of(const LinearModel<N, M>& model, const Strengths& strengths) {
  return at_strengths(model, strengths, [](const auto& at) {
    return filter(at, [](Index, const auto&, const auto&) {});
  });
}

template <int N, int M>
std::vector<double> innovations_of(const LinearModel<N, M>& model, const Strengths& strengths) {
  std::vector<double> innovations(model.size(), kUnset);
  at_strengths(model, strengths, [to = innovations.data()](const auto& at) {
    return filter(at, [to](Index k, const auto& step, const auto&) {
      if (step.count > 0) to[k] = step.update[0].innovation * std::sqrt(step.update[0].precision);
    });
  });
  return innovations;
}

template <int N, int M>
std::vector<Gaussian<N>> run_smoother(const LinearModel<N, M>& model, const Strengths& strengths,
                                      Posterior* chain) {
  return at_strengths(model, strengths, [&](const auto& at) {
    return smoothed<N>(at, [](const auto& state) { return resized<N>(state); }, chain);
  });
}

template <int N, int M>
std::vector<Vector<N>> smoothed_means(const LinearModel<N, M>& model, const Strengths& strengths) {
  return at_strengths(model, strengths, [](const auto& at) {
    return smoothed<N>(at, [](const auto& state) { return resized<N>(state.mean); });
  });
}

template <int N, int M>
std::vector<Estimate> smoothed_levels(const LinearModel<N, M>& model, const Strengths& strengths) {
  return at_strengths(model, strengths, [](const auto& at) {
    return smoothed<N>(
        at, [](const auto& state) { return Estimate{state.mean[0], state.covariance(0, 0)}; });
  });
}

template <int N, int M>
std::vector<Pull> find_pulls(const LinearModel<N, M>& model, const Strengths& strengths) {
  std::vector<Pull> pulls(model.size());
  const auto on_reading = [to = pulls.data()](Index k, int, double gradient, double curvature) {
    to[k].gradient = gradient;  // the first reading comes last
    to[k].curvature = curvature;
  };
  const auto on_block = [to = pulls.data()](Index k, const auto& s) {
    to[k].state = {resized<2>(s.gradient), resized<2>(s.curvature)};
  };
  at_strengths(model, strengths,
               [&](const auto& at) { return there_and_back(at, on_reading, on_block); });
  return pulls;
}

template <int N, int M>
std::vector<double> reading_gradients(const LinearModel<N, M>& model, const Strengths& strengths,
                                      int channel) {
  std::vector<double> gradients(model.size());
  const auto on_reading = [&](Index k, int reading, double gradient, double) {
    // A block's readings are numbered without the channels that it lacks.
    for (int n = 0; n < channel; ++n) reading -= std::isinf(model.channels[n].variance[k]) ? 0 : 1;
    if (reading == 0 && std::isfinite(model.channels[channel].variance[k])) gradients[k] = gradient;
  };
  at_strengths(model, strengths, [&](const auto& at) {
    return there_and_back(at, on_reading, [](Index, const auto&) {});
  });
  return gradients;
}

template <int N, int M>
Expectation expect(const LinearModel<N, M>& model, const Strengths& strengths) {
  return expect_at(model, strengths, true);
}

template <int N, int M>
EmResult fit_strengths(const LinearModel<N, M>& model, const Strengths& start,
                       const Schedule& schedule, const Monitor& monitor, Index held) {
  constexpr double kLowestStrength = 1e-60;  // far below any that shows, and far above underflow
  EmProblem problem;
  problem.start = start;
  for (Index j = 0; j < length(start); ++j) {
    problem.free.push_back(start[j] > 0 && j != held);
    problem.lowest.push_back(std::min(start[j], kLowestStrength));
  }
  problem.expect = [&](const Strengths& trial) {
    monitor.report();
    return expect_at(model, trial, false);
  };
  return maximise_likelihood(problem, schedule);
}

template <int N, int M>
void set_kinematics(LinearModel<N, M>& model, double blocks) {
  // Element (i, j) of a walk in state n is 1 / ((2n - i - j + 1) (n - i)! (n - j)!).
  constexpr std::array<double, 3> kFactorial{1, 1, 2};
  model.terms.resize(kKinematicTerms);
  for (int n = 0; n < 3; ++n) {
    for (int i = 0; i <= n; ++i) {
      model.dynamics(i, n) = 1 / kFactorial[n - i];
      for (int j = 0; j <= n; ++j) {
        model.terms[n].step(i, j) =
            1 / ((2 * n - i - j + 1) * kFactorial[n - i] * kFactorial[n - j]);
      }
    }
  }
  model.terms[kIntegrated].initial(2, 2) = blocks / 4;  // the slope has wandered before, too
  model.terms[kDrift].initial(2, 2) = 1;
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are template arguments
#define SPINSMOOTH_INSTANTIATE(N, M)                                                               \
  template double log_likelihood_of(const LinearModel<N, M>&, const Strengths&);                   \
  template std::vector<Vector<N>> smoothed_means(const LinearModel<N, M>&, const Strengths&);      \
  template std::vector<Gaussian<N>> run_smoother(const LinearModel<N, M>&, const Strengths&,       \
                                                 Posterior*);                                      \
  template std::vector<double> reading_gradients(const LinearModel<N, M>&, const Strengths&, int); \
  template Expectation expect(const LinearModel<N, M>&, const Strengths&);                         \
  template EmResult fit_strengths(const LinearModel<N, M>&, const Strengths&, const Schedule&,     \
                                  const Monitor&, Index);                                          \
  template void set_kinematics(LinearModel<N, M>&, double);
// NOLINTEND(bugprone-macro-parentheses)

SPINSMOOTH_INSTANTIATE(3, 1)  // one line's phase or amplitude
SPINSMOOTH_INSTANTIATE(5, 2)  // two lines in one field
template std::vector<double> innovations_of(const LinearModel<3, 1>&, const Strengths&);
template std::vector<Estimate> smoothed_levels(const LinearModel<3, 1>&, const Strengths&);
template std::vector<Pull> find_pulls(const LinearModel<3, 1>&, const Strengths&);

}  // namespace spinsmooth
