#pragma once

#include "core/identify/methods/survey.h"

namespace dashpot::identification {

/// Completes `survey.poles`, which the autoregressive models of one channel gave, so that no mode is passed over: it
/// adds what the subspace models and the spectrum show, and fills `subspace` and `unexplainedPeaks`. With several
/// channels the subspace models lead.
void completeModes(Survey& survey, const Task& task);

} // namespace dashpot::identification
