#pragma once

#include "core/design/design.h"

namespace dashpot::cli {

/// As scripts read it.
[[nodiscard]] inline std::string designStatusName(DesignResult::Status status) {
    return status == DesignResult::Status::Optimal    ? "optimal"
           : status == DesignResult::Status::Feasible ? "feasible"
                                                      : "infeasible";
}

} // namespace dashpot::cli
