#pragma once

#include "core/analysis/history/history.h"

#include <functional>

namespace dashpot {

/// The historyWarnings() of many analyses, each under the name that `nameOf` gives its index. What several share is
/// given once: a doubt about the time step for the analysis that it affects most.
[[nodiscard]] std::vector<std::string> caseWarnings(const Building& building, const std::vector<HistoryResult>& results,
                                                    const std::function<std::string(std::size_t)>& nameOf);

} // namespace dashpot
