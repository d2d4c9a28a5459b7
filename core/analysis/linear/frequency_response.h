#pragma once

#include "core/analysis/envelope.h"
#include "core/model/building.h"
#include "core/model/ground_motion.h"
#include "core/model/layout.h"
#include "core/model/task.h"

// The linear response of a shear stack to a ground motion, through the FFT and with the full damping matrix.
//
// The motion is linear between samples, and peaks are sought until two first-mode periods after its end. The transform
// is padded to twice that time and taken under an exponential window, which makes the response die out whatever the
// damping and is removed afterwards. Stories are elastic, and dampers enter as in equivalent_damper.h.
namespace dashpot {

struct FrequencyResponse {
    Envelope peaks;                    ///< Displacement and drift.
    std::vector<std::string> warnings; ///< Of the equivalent dampers. Add yieldWarnings() before showing it.
};

/// Its time is linear in the stories, but cubic with modal inherent damping. Throws InputError or Cancelled.
[[nodiscard]] FrequencyResponse frequencyResponse(const Building& building, const std::vector<Damper>& dampers,
                                                  const GroundMotion& motion, const Task& task = {});

} // namespace dashpot
