// The sensors' spectra, pooled after their noise is whitened. A line may stand out there though no
// one sensor shows it. Each band of the spectrum is whitened by its own covariance.
#pragma once

#include "sensors/find/beam.hpp"

namespace spinsmooth::sensors {

// As make_spectrogram, with a window that is a power of two and fits the memory.
Spectrogram whitened_spectra(const Array& array, Index span, Index window, Index most,
                             const Monitor& monitor);

// The combination that shows a line of those spectra best.
Beam beam_for(const Array& array, const SeenLine& line, const Monitor& monitor);

}  // namespace spinsmooth::sensors
