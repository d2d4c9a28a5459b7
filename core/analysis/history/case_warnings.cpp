#include "core/analysis/history/case_warnings.h"

#include "core/model/plan.h"
#include "core/model/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <span>

namespace dashpot {
namespace {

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

std::string driftStepWarning(const HistoryResult& result) {
    if (result.stepChange <= HistoryOptions().accuracy)
        return {};
    return sentence(
        "The response is very sensitive to the time step: at the smallest step a peak drift still changed by {:.0f}%.",
        100 * result.stepChange);
}

std::string forceStepWarning(const HistoryResult& result) {
    if (result.secondImpulse || result.forceChange <= 3 * HistoryOptions().accuracy)
        return {};
    if (std::isinf(result.forceChange))
        return sentence(
            "The peak floor accelerations have not converged, and may be in error by 15% or more: a nonlinear damper "
            "on a rigid brace causes spikes that are shorter than the time step. Specify the actual brace stiffness.");
    return sentence(
        "The peak accelerations or forces have not converged: at the smallest time step one still changed by {:.0f}%.",
        100 * result.forceChange);
}

struct StepDoubt {
    double HistoryResult::*change;
    std::string (*warning)(const HistoryResult&); ///< Empty if there is no doubt.
};

constexpr std::array stepDoubts{StepDoubt{&HistoryResult::stepChange, driftStepWarning},
                                StepDoubt{&HistoryResult::forceChange, forceStepWarning}};

std::vector<std::string> warningsWith(std::span<const StepDoubt> doubts, const Building& building,
                                      const HistoryResult& result) {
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
    for (const StepDoubt& doubt : doubts)
        if (std::string warning = doubt.warning(result); !warning.empty())
            warnings.push_back(std::move(warning));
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

} // namespace

std::vector<std::string> historyWarnings(const Building& building, const HistoryResult& result) {
    return warningsWith(stepDoubts, building, result);
}

std::vector<std::string> caseWarnings(const Building& building, const std::vector<HistoryResult>& results,
                                      const std::function<std::string(std::size_t)>& nameOf) {
    std::vector<std::string> warnings;
    const auto add = [&](std::size_t example, const std::string& text, std::size_t count) {
        const std::string warning = sentence("Under \"{}\": {}", nameOf(example), text);
        warnings.push_back(
            count == 1 ? warning : sentence("{} This affects {} of the {} analyses.", warning, count, results.size()));
    };
    std::vector<std::vector<std::string>> byCase;
    std::map<std::string, std::size_t> counts;
    for (const HistoryResult& result : results)
        for (const std::string& text : byCase.emplace_back(warningsWith({}, building, result)))
            ++counts[text];
    for (std::size_t i = 0; i < results.size(); ++i)
        for (const std::string& text : byCase[i])
            if (const auto first = counts.extract(text))
                add(i, text, first.mapped());
    for (const StepDoubt& doubt : stepDoubts) {
        std::vector<std::size_t> affected;
        for (std::size_t i = 0; i < results.size(); ++i)
            if (!doubt.warning(results[i]).empty())
                affected.push_back(i);
        if (affected.empty())
            continue;
        const std::size_t most =
            std::ranges::max(affected, {}, [&](std::size_t i) { return results[i].*doubt.change; });
        add(most, doubt.warning(results[most]), affected.size());
    }
    return warnings;
}

} // namespace dashpot
