#include "search/views.hpp"

#include <numeric>

#include "base/excerpt.hpp"
#include "dsp/spikes.hpp"

namespace spinsmooth {
namespace {

// A view's filter, in cycles per value. It is five hops long.
constexpr double kViewStop = 0.9, kViewDecibels = 65;
constexpr Index kLongestDenseHop = 4096, kSparseHop = kLongestUnskipped / kMostViewValues;
constexpr Index kMostViewRows = 16;

std::vector<double> narrowed_row(const Samples& row, const Band& band, Index stages) {
  if (band.is_whole()) {
    std::vector<double> values = read_all(row);
    blank_spikes(values.data(), row.size(), row.is_complex());
    return values;
  }
  if (stages == 1) return read_all(Narrowed(row, band));
  // One kernel for the whole hop would not fit the memory.
  const auto lowered = [](double carrier, Index hop) {
    const double step = 1 / as_double(hop);
    return Band{carrier, hop, low_pass(kViewPass * step, kViewStop * step, kViewDecibels)};
  };
  const Band first = lowered(band.carrier, stages), second = lowered(0, band.hop / stages);
  return read_all(Narrowed(Narrowed(row, first), second));
}

}  // namespace

View view_of(const Rows& rows, Index span, double carrier, bool reads_all) {
  View view;
  view.span = span;
  Index stages = 1;
  if (span > kMostViewValues) {
    Index hop = (span + kMostViewValues - 1) / kMostViewValues;
    if (reads_all) stages = (hop + kLongestDenseHop - 1) / kLongestDenseHop;
    hop = hop / stages * stages;
    const double step = 1 / as_double(reads_all ? hop / stages : std::min(hop, kSparseHop));
    view.band = {carrier, hop, low_pass(kViewPass * step, kViewStop * step, kViewDecibels)};
    view.noise_gain = std::inner_product(view.band.kernel.begin(), view.band.kernel.end(),
                                         view.band.kernel.begin(), 0.0) /
                      as_double(stages);
  }
  const Index parts = rows.front()->is_complex() ? 2 : 1;
  std::vector<std::vector<double>> all;
  std::vector<double> gaps, roughness;
  for (Index k = 0, count = std::min(length(rows), kMostViewRows); k < count; ++k) {
    const Excerpt row(*rows[k * length(rows) / count], 0, span);
    const auto& values = all.emplace_back(narrowed_row(row, view.band, stages));
    std::vector<double> steps{0};
    for (Index n = parts; n < length(values); ++n) {
      if (std::isfinite(values[n] - values[n - parts]))
        steps.push_back(square(values[n] - values[n - parts]));
    }
    gaps.push_back(as_double(length(values) - length(steps)));
    roughness.push_back(std::accumulate(steps.begin(), steps.end(), 0.0));
  }
  // The rows share their weights, so those with more gaps than most are left out.
  const Index size = length(all.front()) / parts;
  const double usual = median(roughness), usual_gaps = quantile(gaps, 0.49);
  view.root.setOnes(size);
  view.values.resize(parts * size, 0);
  for (Index k = 0; k < length(all); ++k) {
    if (gaps[k] > usual_gaps || !(roughness[k] > 0)) continue;
    view.values.conservativeResize(Eigen::NoChange, view.values.cols() + 1);
    for (Index n = 0; n < parts * size; ++n) {
      view.values(n % parts * size + n / parts, view.values.cols() - 1) =
          all[k][n] * std::sqrt(std::min(usual / roughness[k], 1.0));
      if (!std::isfinite(all[k][n])) view.root[n / parts] = 0;
    }
  }
  return view;
}

}  // namespace spinsmooth
