#pragma once

#include "core/identify/methods/signal_tools.h"

namespace dashpot::identification {

/// The steady sinusoids in a signal, in radians a sample: lines that stand further above their nearest neighbours than
/// chance, or a mode with 0.4% of damping, could raise them.
[[nodiscard]] std::vector<double> steadyTones(Samples signal);

/// Subtracts the sinusoid of `angle` radians a sample that fits best.
void subtractTone(Signal& signal, double angle);

} // namespace dashpot::identification
