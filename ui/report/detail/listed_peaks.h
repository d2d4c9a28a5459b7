#pragma once

#include "core/design/verification.h"

namespace dashpot::ui::detail {

/// A verdict refines the time step only of the runs that decide it, so its peaks differ in their last digits from those
/// of the runs that the report lists. This puts the listed peaks into the assessment, so that a maximum has one value.
/// A criterion whose result would change keeps the verdict's own demand, and then this returns false.
bool adoptListedPeaks(Assessment& assessment, const Verification& verification);

} // namespace dashpot::ui::detail
