// Which poles may lie beside the line, and the pilot as a problem of finding them.
#pragma once

#include "decay/learning.hpp"
#include "search/poles.hpp"

namespace spinsmooth::decay {

// Between their frequencies, in rad per sample.
double distance(Complex a, Complex b);

double lifetime_of(Complex exponent, const DecayModel& model);

// True if it falls or grows by more than a factor of e in the fitted samples.
bool fades(Complex exponent, const DecayModel& model);

// It does not oscillate, and is far slower than the line.
bool is_baseline(Complex exponent, const DecayModel& model);

// The decay per sample. A baseline that recovers within a twentieth of the line's period is as
// broad as the line is far.
double fastest_baseline(const DecayModel& model);

// False for what belongs to the shape or to the dead time.
bool is_admissible(Complex exponent, const DecayModel& model);

// Some shots without their own line, if that is known.
PoleProblem problem_of(const std::vector<Shot>& pilot, const PilotFit& fit);

// Makes room for the line times the polynomials of degree `first` to `last` - 1.
void allow_shape(PoleProblem& problem, const DecayModel& model, Index first, Index last);

}  // namespace spinsmooth::decay
