#pragma once

#include "core/analysis/envelope.h"
#include "core/model/building.h"
#include "core/model/ground_motion.h"
#include "core/model/layout.h"
#include "core/model/task.h"

// The linear response of any building to a ground motion, through the FFT and with the full damping matrix.
//
// The motion is linear between samples, and peaks are sought until two first-mode periods after its end. The transform
// is padded to twice that time and taken under an exponential window, which makes the response die out whatever the
// damping and is removed afterwards. Stories and devices enter as in equivalent_model.h.
namespace dashpot {

struct FrequencyResponse {
    Envelope peaks;                    ///< Displacement, drift and shear drift, and those of each line.
    std::vector<std::string> warnings; ///< Of the equivalent dampers. Add estimateWarnings() before showing it.
};

/// `alongY` may be null, and a stack does not feel it. The time of each frequency is linear in the stories, but cubic
/// with modal inherent damping. Throws InputError or Cancelled.
[[nodiscard]] FrequencyResponse pairFrequencyResponse(const Building& building, const std::vector<Damper>& dampers,
                                                      const GroundMotion& alongX, const GroundMotion* alongY,
                                                      const Task& task = {});

/// The same for a stack. It refuses a plan model, which one motion would load along x alone.
[[nodiscard]] FrequencyResponse frequencyResponse(const Building& building, const std::vector<Damper>& dampers,
                                                  const GroundMotion& motion, const Task& task = {});

} // namespace dashpot
