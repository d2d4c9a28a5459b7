#pragma once

#include "ui/report/report.h"

namespace dashpot::ui::detail {

/// The core words its sentences in SI, as in "a PGV of 0.5 m/s". This gives their lengths, velocities and accelerations
/// in the project's display units. A quantity that is part of one of the project's names stays as typed.
void convertQuotedUnits(std::vector<Chapter>& chapters, const Project& project);

} // namespace dashpot::ui::detail
