#pragma once

#include "core/analysis/envelope.h"

#include <array>

namespace dashpot::engine {

/// All the lists of an Envelope but the probed ones.
inline constexpr std::array envelopeLists{
    &Envelope::displacement, &Envelope::drift,         &Envelope::acceleration,
    &Envelope::shear,        &Envelope::damperForce,   &Envelope::ductility,
    &Envelope::shearDrift,   &Envelope::residualDrift, &Envelope::cumulativeDuctility};

/// A plan's envelope: it holds the lines, and story by story the largest of their peaks.
[[nodiscard]] Envelope overLines(std::vector<Envelope> lines);

} // namespace dashpot::engine
