#include "core/analysis/pulse/impulse_sweep.h"

#include "core/analysis/linear/modes.h"
#include "core/analysis/pulse/pushover.h"
#include "core/model/error.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

double sweptTime(const Building& building, const HistoryResult& critical) {
    const double period = 2 * std::numbers::pi / naturalFrequencies(building).front();
    return std::max(2 * period, 1.5 * critical.secondImpulse.value_or(SecondImpulse()).time);
}

} // namespace

std::vector<TimedDrifts> driftsByTiming(const Building& building, const std::vector<Damper>& dampers, double velocity,
                                        const HistoryResult& critical, const Task& task) {
    constexpr int count = 96;
    const double spacing = sweptTime(building, critical) / count;
    std::vector<HistoryCase> cases;
    for (int i = 1; i <= count; ++i)
        cases.push_back({dampers, doubleImpulseLoad(velocity, i * spacing), critical.step});
    std::vector<TimedDrifts> timings;
    for (const HistoryResult& result : timeHistories(building, cases, impulseDriftOptions, task))
        timings.push_back({cases[timings.size()].load.impulses.back().time, result.peaks.drift, result.collapsed});
    return timings;
}

ImpulseSweep sweepSecondImpulse(const Building& building, const std::vector<Damper>& dampers, double velocity,
                                const Task& task) {
    requirePositive(velocity, "double impulse", "velocity");
    ImpulseSweep sweep;
    const Load load = criticalDoubleImpulseLoad(velocity);
    sweep.critical = timeHistory(building, dampers, load, {}, task.part(0, 0.7));
    sweep.timings =
        driftsByTiming(building, dampers, velocity,
                       timeHistory(building, dampers, load, impulseDriftOptions, task.quiet()), task.part(0.7, 0.8));
    sweep.second = sweep.critical.secondImpulse.value_or(SecondImpulse());
    sweep.warnings = historyWarnings(building, sweep.critical);

    const HistoryCase firstAlone{
        dampers, {.impulses = {{0, velocity}}}, sweep.critical.step, sweptTime(building, sweep.critical)};
    const HistoryOptions options{.detail = HistoryOptions::Detail::Histories, .maxSamples = 2000};
    const Histories histories =
        timeHistories(building, {firstAlone}, options, task.part(0.8, 1)).front().histories.value_or(Histories());
    sweep.dt = histories.dt;
    for (std::size_t n = 0; n < histories.samples(); ++n) {
        double energy = 0;
        for (std::size_t i = 0; i < building.stories.size(); ++i) {
            // The first sample lies half-way through the jump; what is wanted is the instant after it.
            const double floorVelocity = n == 0 ? -velocity : histories.velocity[i][n];
            energy += building.stories[i].mass * velocity * (floorVelocity + velocity / 2);
        }
        sweep.energy.push_back(energy);
        sweep.baseShear.push_back(-histories.baseShear[n]);
    }
    const auto nearest = static_cast<std::size_t>(std::lround(sweep.second.time / sweep.dt));
    sweep.secondEnergy = nearest < sweep.energy.size() ? sweep.energy[nearest] : 0;
    return sweep;
}

} // namespace dashpot
