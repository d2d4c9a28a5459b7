#include "core/analysis/history/history.h"

#include "core/analysis/history/detail/line_peaks.h"
#include "core/model/plan.h"
#include "core/model/text.h"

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

/// No drift ratio counts as the collapse of an isolation story, so one that runs away must be named.
std::vector<std::string> isolatorWarnings(const Building& building, const Envelope& peaks) {
    std::vector<std::string> warnings;
    const std::vector<double> loss = pDeltaLoss(building);
    for (std::size_t i = 0; i < std::min(loss.size(), peaks.ductility.size()); ++i) {
        if (!building.stories[i].isolator || peaks.ductility[i] <= 1)
            continue;
        const auto isUnstable = [&](Direction direction) {
            const Story story = directionalStack(building, direction).stories[i];
            return story.yieldForce && story.postYieldRatio * story.stiffness < loss[i];
        };
        if (isUnstable(Direction::X) || isUnstable(Direction::Y))
            warnings.push_back(sentence("Isolation story {} is unstable once it yields: the P-delta effect exceeds its "
                                        "post-yield stiffness. Its displacement is {:.3g} m.",
                                        i + 1, peaks.drift[i]));
    }
    return warnings;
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

std::vector<std::string> historyWarnings(const Building& building, const HistoryResult& result) {
    std::vector<std::string> warnings = isolatorWarnings(building, result.peaks);
    const std::size_t story = storyOfMaxDriftRatio(building, result.peaks.drift) + 1;
    if (result.collapsed)
        warnings.push_back(sentence("The building collapses: story {} exceeds a drift ratio of {:g}, or loses its "
                                    "lateral resistance, at {:.2f} s.",
                                    story, collapseDriftRatio, result.duration));
    else if (maxDriftRatio(building, result.peaks.drift) > collapseDriftRatio)
        warnings.push_back(
            sentence("Story {} exceeds a drift ratio of {:g}, which would be a collapse if P-delta were included.",
                     story, collapseDriftRatio));
    if (result.stepChange > HistoryOptions().accuracy)
        warnings.push_back(sentence("The response is very sensitive to the time step: at the smallest step a peak "
                                    "drift still changed by {:.0f}%.",
                                    100 * result.stepChange));
    if (std::isinf(result.forceChange) && !result.secondImpulse)
        warnings.push_back(sentence(
            "The peak floor accelerations have not converged, and may be in error by 15% or more: a nonlinear damper "
            "on a rigid brace causes spikes that are shorter than the time step. Specify the actual brace stiffness."));
    else if (result.forceChange > 3 * HistoryOptions().accuracy && !result.secondImpulse)
        warnings.push_back(sentence("The peak accelerations or forces have not converged: at the smallest time step "
                                    "one still changed by {:.0f}%.",
                                    100 * result.forceChange));
    if (!result.secondImpulse)
        return warnings;
    const SecondImpulse& second = *result.secondImpulse;
    if (second.time > result.duration)
        warnings.push_back(sentence("The analysis ends before the second impulse acts."));
    else if (!second.firstCrossing)
        warnings.push_back(sentence("The base shear does not cross zero, so the second impulse acts at {:.3f} s, when "
                                    "the momentum is at its maximum.",
                                    second.time));
    else if (second.time != *second.firstCrossing)
        warnings.push_back(sentence("The second impulse acts at {:.3f} s, where its input energy is larger than at the "
                                    "first zero crossing of the base shear ({:.3f} s).",
                                    second.time, *second.firstCrossing));
    return warnings;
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
