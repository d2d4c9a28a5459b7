#include "core/analysis/pulse/impulse_sweep.h"

#include "core/analysis/linear/modes.h"
#include "core/model/error.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {

ImpulseSweep sweepSecondImpulse(const Building& building, const std::vector<Damper>& dampers, double velocity,
                                const Task& task) {
    requirePositive(velocity, "double impulse", "velocity");
    ImpulseSweep sweep;
    sweep.critical = timeHistory(building, dampers, criticalDoubleImpulseLoad(velocity), {}, task.part(0, 0.8));
    sweep.second = sweep.critical.secondImpulse.value_or(SecondImpulse());
    sweep.warnings = historyWarnings(building, sweep.critical);

    const double period = 2 * std::numbers::pi / naturalFrequencies(building).front();
    const HistoryCase firstAlone{
        dampers, {.impulses = {{0, velocity}}}, sweep.critical.step, std::max(2 * period, 1.5 * sweep.second.time)};
    const HistoryOptions options{.detail = HistoryOptions::Detail::Histories, .maxSamples = 2000};
    const Histories histories =
        timeHistories(building, {firstAlone}, options, task.part(0.8, 1)).front().histories.value_or(Histories());
    sweep.dt = histories.dt;
    for (std::size_t n = 0; n < histories.samples(); ++n) {
        double energy = 0;
        for (std::size_t i = 0; i < building.stories.size(); ++i)
            energy += building.stories[i].mass * velocity * (histories.velocity[i][n] + velocity / 2);
        sweep.energy.push_back(energy);
        sweep.baseShear.push_back(-histories.baseShear[n]);
    }
    const auto nearest = static_cast<std::size_t>(std::lround(sweep.second.time / sweep.dt));
    sweep.secondEnergy = nearest < sweep.energy.size() ? sweep.energy[nearest] : 0;
    return sweep;
}

} // namespace dashpot
