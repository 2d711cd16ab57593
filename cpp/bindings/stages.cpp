// The single stages behind spinsmooth.lowlevel.
#include "api/input_checks.hpp"
#include "bindings.hpp"
#include "dsp/baseband.hpp"
#include "published/published.hpp"
#include "search/search_report.hpp"

namespace spinsmooth::bindings {
namespace {

using py::literals::operator""_a;
using Layout = std::tuple<Index, Index, Index, bool>;  // block, centre, side, is_complex

BinLayout to_layout(const Layout& fields) {
  const auto [block, centre, side, is_complex] = fields;
  const BinLayout layout{block, centre, side, is_complex};
  layout.check();
  return layout;
}

PublishedData to_data(const Array<Complex>& bins, const Layout& layout,
                      const py::object& reference) {
  PublishedData data{to_layout(layout), to_vector<Complex>(bins), {}};
  require(bins.ndim() == 2 && bins.shape(0) > 1 && bins.shape(1) == data.layout.bins(),
          "the bins must have the shape (blocks, ", data.layout.bins(),
          "), with two blocks or more");
  if (reference.is_none()) return data;
  const auto states = to_vector<double>(reference);
  require(length(states) == 5 * data.blocks(), "the reference must have the shape (blocks, 5)");
  for (Index k = 0; k < data.blocks(); ++k) data.reference.emplace_back(&states[5 * k]);
  return data;
}

PublishedParameters to_parameters(const py::dict& fields, const PublishedData& data) {
  PublishedParameters parameters;
  parameters.measurement_covariance.resize(2 * data.layout.bins(), 2 * data.layout.bins());
  const PublishedFreedom missing = hold(to_held(fields), 1, parameters);
  const auto covariance = to_vector<double>(fields["start_covariance"]);
  require(!missing.q_amplitude && !missing.q_frequency && !missing.measurement_covariance &&
              !missing.start && covariance.size() == 25,
          "the parameters need both Q, R, five starting values and their 5 by 5 covariance");
  parameters.start.covariance = Matrix<5>::Map(covariance.data());
  return parameters;
}

template <class Dense>
py::array_t<double> copy_of(const Dense& dense) {
  std::vector<py::ssize_t> shape{dense.rows()};
  if (Dense::ColsAtCompileTime != 1) shape.push_back(dense.cols());
  return py::array_t<double>(shape, dense.data());
}

py::dict parameters_dict(const PublishedParameters& p) {
  return py::dict("q_amplitude"_a = p.q_amplitude, "q_frequency"_a = p.q_frequency,
                  "measurement_covariance"_a = copy_of(p.measurement_covariance),
                  "start"_a = copy_of(p.start.mean),
                  "start_covariance"_a = copy_of(p.start.covariance));
}

// Views of one pass's means and covariances within the blocks that `owner` keeps alive.
py::tuple views(const Gaussian<5>& first, py::ssize_t blocks, const py::capsule& owner) {
  using Shape = std::vector<py::ssize_t>;
  const py::ssize_t stride = sizeof(PublishedBlock), item = sizeof(double);
  return py::make_tuple(
      py::array_t<double>(Shape{blocks, 5}, Shape{stride, item}, first.mean.data(), owner),
      py::array_t<double>(Shape{blocks, 5, 5}, Shape{stride, 5 * item, item},
                          first.covariance.data(), owner));
}

py::list find_lines(const py::object& signal, double sample_rate, const py::dict& settings) {
  const auto samples = to_samples(signal);
  const Options options = to_options(settings);
  check_input(*samples, sample_rate, options);
  Track track;
  without_gil([&] {
    const Search search =
        search_lines(*samples, sample_rate, options.frequency, 0, Monitor(options.progress));
    report_search(search, sample_rate, track);
  });
  return to_dict(std::move(track))["lines"];
}

py::array dft(const py::object& signal, Index block, Index centre, Index side, int threads) {
  const auto samples = to_samples(signal);
  const BinLayout layout = to_layout({block, centre, side, samples->is_complex()});
  return to_array(without_gil([&] { return block_dft(*samples, layout, threads); }),
                  {samples->size() / block, layout.bins()});
}

py::array tone_bins(const Layout& fields, double amplitude, double phase, double offset) {
  const BinLayout layout = to_layout(fields);
  std::vector<Complex> out(4 * layout.bins());
  ToneModel(layout).evaluate(amplitude, phase, offset, out.data());
  return to_array(std::move(out), {4, layout.bins()});
}

py::dict start(const Array<Complex>& bins, const Layout& layout, double noise_variance) {
  require(noise_variance > 0, "the noise variance must be positive");
  return parameters_dict(starting_parameters(to_data(bins, layout, py::none()), noise_variance));
}

py::tuple smooth_bins(const Array<Complex>& bins, const Layout& layout, const py::dict& fields,
                      const py::object& reference) {
  const PublishedData data = to_data(bins, layout, reference);
  const PublishedParameters parameters = to_parameters(fields, data);
  PublishedStates states = without_gil([&] { return smooth_published(data, parameters); });
  const PublishedBlock& first = states.blocks.front();
  const py::capsule owner = keep_alive(std::move(states.blocks));
  return py::make_tuple(views(first.filtered, data.blocks(), owner),
                        views(first.smoothed, data.blocks(), owner), states.log_likelihood);
}

py::tuple fit_bins(const Array<Complex>& bins, const Layout& layout, const py::dict& fields,
                   const py::object& reference, const std::array<bool, 4>& free, bool accelerate,
                   int max_iterations, double tolerance) {
  const PublishedData data = to_data(bins, layout, reference);
  const PublishedParameters parameters = to_parameters(fields, data);
  require((!free[0] || parameters.q_amplitude > 0) && (!free[1] || parameters.q_frequency > 0),
          "a Q that is to be fitted must start above zero");
  const Options options = to_options({});
  PublishedFit fit = without_gil([&] {
    return fit_published(data, parameters, {free[0], free[1], free[2], free[3]},
                         {accelerate, max_iterations, tolerance}, Monitor(options.progress));
  });
  return py::make_tuple(parameters_dict(fit.parameters), to_array(std::move(fit.em.history)),
                        fit.em.converged, fit.em.passes);
}

py::tuple baseband(const py::object& signal, double carrier, Index hop, double noise_variance) {
  const auto samples = to_samples(signal);
  require(hop > 0 && hop <= Index{1} << 20, "the hop must be from 1 to 2^20 samples");
  require(std::abs(carrier) < 0.5, "the carrier must be below the Nyquist frequency");
  Tuning tuning;
  tuning.is_complex = samples->is_complex();
  tuning.carrier = carrier;
  tuning.hop = hop;
  tuning.scale = 1;
  tuning.sample_noise = noise_variance;
  Baseband band = without_gil([&] { return downconvert(*samples, tuning); });
  return py::make_tuple(to_array(std::move(band.value)), to_array(std::move(band.weight)));
}

py::array turns(const Array<double>& cycles) {
  std::vector<Complex> values(cycles.size());
  std::transform(cycles.data(), cycles.data() + cycles.size(), values.begin(), phasor);
  return to_array(std::move(values));
}

}  // namespace

void bind_stages(py::module_& module) {
  module.def("available_kernels", [] {
    std::vector<std::string> names;
    for (const Kernels* kernels : runnable_kernels()) names.emplace_back(kernels->name);
    return names;
  });
  module.def("active_kernel", [] { return active_kernels().name; });
  module.def("find_lines", find_lines);
  module.def("block_dft", dft);
  module.def("tone_bins", tone_bins);
  module.def("starting_parameters", start);
  module.def("smooth", smooth_bins);
  module.def("fit", fit_bins);
  module.def("baseband", baseband);
  module.def("phasors", turns);
}

}  // namespace spinsmooth::bindings
