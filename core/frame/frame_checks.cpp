#include "core/frame/frame_checks.h"

#include "core/frame/frame_system.h"
#include "core/model/text.h"
#include "core/motion/prepared_hazard.h"
#include "core/numerics/parallel.h"

#include <atomic>

namespace dashpot {
namespace {

void addShareOfPeaks(FramePeaks& sum, const FramePeaks& peaks, double share) {
    sum.roof += share * peaks.roof;
    sum.tilt += share * peaks.tilt;
    for (const auto list : {&FramePeaks::displacement, &FramePeaks::driftRatio, &FramePeaks::netDriftRatio,
                            &FramePeaks::acceleration, &FramePeaks::modalRoof}) {
        (sum.*list).resize((peaks.*list).size());
        for (std::size_t i = 0; i < (sum.*list).size(); ++i)
            (sum.*list)[i] += share * (peaks.*list)[i];
    }
}

/// Around the lowest three modes of every case.
std::pair<double, double> frameSweepRange(const std::vector<FrameCase>& cases) {
    double shortest = std::numeric_limits<double>::infinity();
    double longest = 0;
    for (const FrameCase& one : cases) {
        const std::vector<double>& periods = one.response.modes.period;
        longest = std::max(longest, periods.front());
        shortest = std::min(shortest, periods[std::min<std::size_t>(2, periods.size() - 1)]);
    }
    return {std::max(0.8 * shortest, longest / 30), 1.5 * longest};
}

} // namespace

FrameChecks checkFrame(const std::vector<FrameCase>& cases, const PreparedHazard& hazard, const Task& task) {
    const MotionSet& set = hazard.motions(task.part(0, 0.4));
    const std::size_t motions = set.motions.size();
    FrameChecks checks{.motions = motions, .firstMotion = set.motions.at(0).name};
    const FrameCase& design = designCase(cases);
    checks.warnings = hazard.motionWarnings(design.response.modes.period.front());
    std::vector<FrameSystem> systems;
    for (const FrameCase& one : cases) {
        systems.emplace_back(one.frame);
        checks.cases.push_back({one.kind, one.response.levels});
    }

    const std::pair<double, double> range = frameSweepRange(cases);
    const Task running = task.part(0.4, 1);
    const std::size_t runs = cases.size() * motions;
    std::vector<FramePeaks> peaks(runs);
    std::atomic<std::size_t> done = 0;
    parallelFor(runs + cases.size(), [&](std::size_t i) {
        const std::size_t k = i % cases.size();
        if (i < runs) {
            FrameHistory history = frameHistory(systems[k], *set.motions[i / cases.size()].motion, {}, task);
            peaks[i] = std::move(history.peaks);
            if (i < cases.size())
                checks.cases[k].traces = std::move(history.traces);
        } else if (design.frame.dampingRatio > 0) {
            checks.cases[k].sweep = frameSweep(systems[k], range.first, range.second, task);
        }
        running.progress(static_cast<double>(++done) / static_cast<double>(runs + cases.size()));
    });
    for (std::size_t i = 0; i < runs; ++i)
        addShareOfPeaks(checks.cases[i % cases.size()].mean, peaks[i], 1 / static_cast<double>(motions));

    const std::size_t own = &design - cases.data();
    const double linear =
        frameHistory(systems[own], *set.motions[0].motion, {.largeDisplacement = false}, task).peaks.roof;
    checks.largeDisplacementEffect = linear > 0 ? peaks[own].roof / linear - 1 : 0;
    if (design.frame.dampingRatio <= 0)
        checks.warnings.push_back(sentence("The frame has no damping, so the harmonic sweep is omitted."));
    return checks;
}

} // namespace dashpot
