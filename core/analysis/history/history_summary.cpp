#include "core/analysis/history/history.h"

#include "core/analysis/history/detail/line_peaks.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

template <typename Combine>
void combineLists(Envelope& soFar, const Envelope& peaks, Combine combine) {
    const auto combineList = [&](std::vector<double>& into, const std::vector<double>& list) {
        into.resize(list.size());
        std::transform(into.begin(), into.end(), list.begin(), into.begin(), combine);
    };
    for (const auto list : engine::envelopeLists)
        combineList(soFar.*list, peaks.*list);
    for (const auto& [key, list] : peaks.probed)
        combineList(soFar.probed[key], list);
}

/// Each line is combined by itself, since the line that governs may differ from motion to motion.
template <typename Combine>
Envelope combinedPeaks(const std::vector<HistoryResult>& results, Combine combine) {
    Envelope whole;
    std::vector<Envelope> lines;
    for (const HistoryResult& result : results) {
        combineLists(whole, result.peaks, combine);
        lines.resize(result.peaks.lines.size());
        for (std::size_t i = 0; i < lines.size(); ++i)
            combineLists(lines[i], result.peaks.lines[i], combine);
    }
    if (lines.empty())
        return whole;
    Envelope plan = engine::overLines(std::move(lines));
    plan.shear = std::move(whole.shear);
    return plan;
}

double larger(double a, double b) {
    return std::max(a, b);
}

double driftRatioAt(const Building& building, const std::vector<double>& drift, std::size_t story) {
    return building.stories[story].isolator ? 0 : drift[story] / building.stories[story].height;
}

} // namespace

Envelope engine::overLines(std::vector<Envelope> lines) {
    Envelope plan;
    for (const Envelope& line : lines)
        combineLists(plan, line, larger);
    plan.lines = std::move(lines);
    return plan;
}

std::size_t storyOfMaxDriftRatio(const Building& building, const std::vector<double>& drift) {
    std::size_t worst = 0;
    for (std::size_t i = 0; i < drift.size(); ++i)
        if (driftRatioAt(building, drift, i) > driftRatioAt(building, drift, worst))
            worst = i;
    return worst;
}

double maxDriftRatio(const Building& building, const std::vector<double>& drift) {
    const std::size_t story = storyOfMaxDriftRatio(building, drift);
    return drift.empty() ? 0 : driftRatioAt(building, drift, story);
}

Envelope maxPeaks(const std::vector<HistoryResult>& results) {
    return combinedPeaks(results, larger);
}

Envelope meanPeaks(const std::vector<HistoryResult>& results) {
    const auto count = static_cast<double>(results.size());
    return combinedPeaks(results, [count](double soFar, double peak) { return soFar + peak / count; });
}

} // namespace dashpot
