#pragma once

#include "core/analysis/linear/linear_model.h"
#include "core/analysis/linear/modes.h"

#include <string>

namespace dashpot {

/// All the roots, with the full damping matrix.
[[nodiscard]] ComplexModes complexModes(const ModalModel& model, const std::vector<LinearDamper>& dampers);

/// One mode's damping ratio by the diagonal terms and by the complex root nearest to that estimate.
struct DampingCheck {
    std::size_t mode = 0;
    double diagonal = 0;
    double complex = 0;
};

/// For the modes that carry most of the mass: at most three, each with a tenth of it or else the heaviest.
///
/// A large model is first reduced to its lowest modes and the static shapes that the dampers' forces add to them, so
/// that the check is cheap enough for every edit.
[[nodiscard]] std::vector<DampingCheck> checkDamping(const ModalModel& model, const std::vector<LinearDamper>& dampers);

/// A sentence for each of those modes whose two ratios part by more than 15% and by more than 0.005.
[[nodiscard]] std::vector<std::string> dampingWarnings(const ModalModel& model,
                                                       const std::vector<LinearDamper>& dampers);

} // namespace dashpot
