#pragma once

#include "core/identify/identification.h"
#include "core/model/building.h"
#include "core/model/layout.h"

namespace dashpot {

struct Calibration {
    Building building;
    double stiffnessFactor = 1; ///< On every story's frame. Strengths, masses and dampers stay as they are.
};

/// The building whose first mode has the measured frequency and damping with `dampers` in it. The inherent damping
/// keeps its type, and takes what those dampers do not explain. Throws InputError where no frame and no ratio do that.
[[nodiscard]] Calibration calibrate(const Building& building, const std::vector<Damper>& dampers,
                                    const ModeEstimate& firstMode, const Task& task = {});

} // namespace dashpot
