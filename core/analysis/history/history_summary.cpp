#include "core/analysis/history/history.h"

#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

template <typename Combine>
Envelope combinedPeaks(const std::vector<HistoryResult>& results, Combine combine) {
    Envelope combined;
    for (const auto quantity : {&Envelope::displacement, &Envelope::drift, &Envelope::acceleration, &Envelope::shear,
                                &Envelope::damperForce, &Envelope::ductility}) {
        for (const HistoryResult& result : results) {
            const std::vector<double>& peaks = result.peaks.*quantity;
            std::vector<double>& soFar = combined.*quantity;
            soFar.resize(peaks.size());
            std::transform(soFar.begin(), soFar.end(), peaks.begin(), soFar.begin(), combine);
        }
    }
    return combined;
}

} // namespace

std::size_t storyOfMaxDriftRatio(const Building& building, const std::vector<double>& drift) {
    std::size_t worst = 0;
    for (std::size_t i = 0; i < drift.size(); ++i)
        if (drift[i] / building.stories[i].height > drift[worst] / building.stories[worst].height)
            worst = i;
    return worst;
}

std::vector<std::string> historyWarnings(const Building& building, const HistoryResult& result) {
    std::vector<std::string> warnings;
    const std::size_t story = storyOfMaxDriftRatio(building, result.peaks.drift) + 1;
    if (result.collapsed)
        warnings.push_back(sentence(
            "The building collapses: story {} has passed a drift ratio of {:g}, or can no longer stand, at {:.2f} s.",
            story, collapseDriftRatio, result.duration));
    else if (maxDriftRatio(building, result.peaks.drift) > collapseDriftRatio)
        warnings.push_back(sentence("Story {} passes a drift ratio of {:g}, which with P-delta on would be a collapse.",
                                    story, collapseDriftRatio));
    if (result.stepChange > HistoryOptions().accuracy)
        warnings.push_back(sentence("The response is very sensitive: at the finest time step a peak drift still "
                                    "changed by {:.0f}%.",
                                    100 * result.stepChange));
    if (!result.secondImpulse)
        return warnings;
    const SecondImpulse& second = *result.secondImpulse;
    if (second.time > result.duration)
        warnings.push_back(sentence("The run ends before the second impulse comes."));
    else if (!second.firstCrossing)
        warnings.push_back(sentence("The base shear never comes back through zero, so the second impulse acts at "
                                    "{:.3f} s, when the momentum is greatest.",
                                    second.time));
    else if (second.time != *second.firstCrossing)
        warnings.push_back(sentence("The second impulse acts at {:.3f} s, where it puts in more energy than at the "
                                    "base shear's first return through zero ({:.3f} s).",
                                    second.time, *second.firstCrossing));
    return warnings;
}

double maxDriftRatio(const Building& building, const std::vector<double>& drift) {
    const std::size_t story = storyOfMaxDriftRatio(building, drift);
    return drift.empty() ? 0 : drift[story] / building.stories[story].height;
}

Envelope maxPeaks(const std::vector<HistoryResult>& results) {
    return combinedPeaks(results, [](double soFar, double peak) { return std::max(soFar, peak); });
}

Envelope meanPeaks(const std::vector<HistoryResult>& results) {
    const auto count = static_cast<double>(results.size());
    return combinedPeaks(results, [count](double soFar, double peak) { return soFar + peak / count; });
}

} // namespace dashpot
