#include "core/design/records/records_goal.h"

#include "core/design/detail/level_merging.h"

namespace dashpot::records {

std::vector<double> stepsOf(const std::vector<HistoryResult>& results) {
    std::vector<double> steps;
    for (const HistoryResult& result : results)
        steps.push_back(result.step);
    return steps;
}

std::vector<DamperPeaks> maxDamperPeaks(std::span<const HistoryResult> results) {
    std::vector<DamperPeaks> largest;
    for (const HistoryResult& result : results)
        detail::raise(largest, result.dampers);
    return largest;
}

} // namespace dashpot::records
