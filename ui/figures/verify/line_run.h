#pragma once

#include "core/design/verification.h"

namespace dashpot::ui {

/// One run as a plane stack: the building itself, or one frame line of a plan.
struct LineRun {
    Building building;
    std::vector<Damper> dampers;
    Load load;
    std::shared_ptr<const HistoryResult> run; ///< The energy and the base shear stay those of the whole building.
};

/// `run` is withHistories() of that motion. `line` is not read for a stack.
[[nodiscard]] LineRun runOnLine(const Verification& verification, std::size_t motion,
                                std::shared_ptr<const HistoryResult> run, std::size_t line);

/// The frame line with the largest drift ratio. 0 for a stack.
[[nodiscard]] std::size_t lineOfMaxDrift(const Building& building, const Envelope& peaks);

} // namespace dashpot::ui
