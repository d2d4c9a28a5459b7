#include "core/analysis/history/ida.h"

#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

/// A collapse counts as larger than any drift, so a median that one enters is a collapse.
IdaCurve medianCurve(const std::vector<IdaCurve>& records, std::size_t scaleCount) {
    IdaCurve median{sentence("Median")};
    for (std::size_t k = 0; k < scaleCount; ++k) {
        std::vector<double> standing;
        for (const IdaCurve& record : records)
            if (!record.collapsed[k])
                standing.push_back(record.maxDriftRatio[k]);
        std::sort(standing.begin(), standing.end());
        const bool collapsed = 2 * standing.size() <= records.size();
        median.collapsed.push_back(collapsed);
        median.maxDriftRatio.push_back(
            collapsed ? collapseDriftRatio : (standing[(records.size() - 1) / 2] + standing[records.size() / 2]) / 2);
    }
    return median;
}

} // namespace

IdaResult incrementalDynamicAnalysis(const Building& building, const std::vector<Damper>& dampers,
                                     const std::vector<NamedMotion>& motions, const std::vector<double>& scales,
                                     const Task& task) {
    if (motions.empty())
        throw InputError("IDA", sentence("there is no record or spectrum to scale"), "hazards");
    if (scales.empty())
        throw InputError("IDA", sentence("give at least one scale factor"), "scales");
    constexpr std::size_t mostScales = 200;
    constexpr double largestScale = 1000;
    if (scales.size() > mostScales)
        throw InputError("IDA", sentence("{} scale factors exceed the limit of {}", scales.size(), mostScales),
                         "scales");
    for (const double scale : scales) {
        requirePositive(scale, "IDA", "scales");
        if (scale > largestScale)
            throw InputError("IDA", sentence("a scale factor of {:g} exceeds the limit of {:g}", scale, largestScale),
                             "scales");
    }
    std::vector<HistoryCase> cases;
    for (const NamedMotion& motion : motions)
        for (const double scale : scales)
            cases.push_back({dampers, {.motion = motion.motion, .scale = scale, .motionY = motion.y}});
    const HistoryOptions options{.detail = HistoryOptions::Detail::Drift};
    const std::vector<HistoryResult> results = timeHistories(building, cases, options, task);

    IdaResult ida{scales};
    auto result = results.begin();
    for (const NamedMotion& motion : motions) {
        IdaCurve curve{motion.name};
        for (const double scale : scales) {
            curve.collapsed.push_back(result->collapsed);
            curve.maxDriftRatio.push_back(result->collapsed ? collapseDriftRatio
                                                            : maxDriftRatio(building, result->peaks.drift));
            if (result->stepChange > options.accuracy)
                ida.warnings.push_back(
                    sentence("{} at a scale factor of {:g}: the response is very sensitive to the time step, and at "
                             "the smallest step a peak drift still changed by {:.0f}%.",
                             motion.name, scale, 100 * result->stepChange));
            ++result;
        }
        ida.records.push_back(std::move(curve));
    }
    ida.median = medianCurve(ida.records, scales.size());
    return ida;
}

} // namespace dashpot
