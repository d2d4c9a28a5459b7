#include "core/identify/wind_study.h"

#include "core/analysis/history/history.h"
#include "core/analysis/linear/complex_modes.h"
#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/layout_model.h"
#include "core/analysis/one_direction.h"
#include "core/identify/methods/signal_tools.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <numeric>

namespace dashpot {
namespace {

constexpr int sweepStepsToOne = 5;

double driftSum(const Envelope& peaks, std::size_t lowest, std::size_t highest) {
    return std::accumulate(peaks.drift.begin() + lowest, peaks.drift.begin() + highest + 1, 0.0);
}

double firstComplexDamping(const EquivalentLinear& linear, std::vector<Damper> dampers, const Envelope& peaks) {
    for (Damper& damper : dampers)
        if (damper.isViscous())
            damper = equivalentDamper(damper, linear.omega,
                                      std::accumulate(peaks.shearDrift.begin() + damper.lowestStory(),
                                                      peaks.shearDrift.begin() + damper.story + 1, 0.0));
    const LayoutModel model = layoutModel(linear.building, dampers);
    const auto checks = checkDamping(withStaticShapes(model), model.dashpots);
    return std::min_element(checks.begin(), checks.end(), [](const auto& a, const auto& b) { return a.mode < b.mode; })
        ->complex;
}

std::vector<WindSweepPoint> sweepDampingFactor(const WindStudy& study, const std::vector<Damper>& viscous,
                                               const Load& load, const Task& task) {
    std::vector<WindSweepPoint> sweep;
    std::vector<HistoryCase> cases;
    for (int step = 0; step <= sweepStepsToOne + 1; ++step) {
        const double factor = static_cast<double>(step) / sweepStepsToOne;
        std::vector<double> c = study.linear.c;
        for (double& value : c)
            value *= factor;
        std::vector<Damper> dampers = dampersFrom(c);
        dampers.insert(dampers.end(), viscous.begin(), viscous.end());
        sweep.push_back({factor, firstComplexDamping(study.linear, dampers, study.peaks)});
        cases.push_back({std::move(dampers), load});
    }
    const std::vector<HistoryResult> runs = timeHistories(study.linear.building, cases, {}, task);
    const std::size_t roof = study.peaks.drift.size() - 1;
    for (std::size_t i = 0; i < sweep.size(); ++i) {
        sweep[i].peaks = runs[i].peaks;
        sweep[i].accelerationRatio = runs[i].peaks.acceleration[roof] / study.peaks.acceleration[roof];
        sweep[i].driftRatio = driftSum(runs[i].peaks, 0, roof) / driftSum(study.peaks, 0, roof);
    }
    return sweep;
}

std::optional<double> matchingFactor(const std::vector<WindSweepPoint>& sweep, double WindSweepPoint::*ratio) {
    for (std::size_t i = 1; i < sweep.size(); ++i)
        if (const double above = sweep[i - 1].*ratio, below = sweep[i].*ratio; above >= 1 && below < 1)
            return std::lerp(sweep[i - 1].factor, sweep[i].factor, (above - 1) / (above - below));
    return std::nullopt;
}

bool hasMeanForce(const FloorForces& forces) {
    return std::any_of(forces.force.begin(), forces.force.end(), [](const std::vector<double>& force) {
        const double mean = std::accumulate(force.begin(), force.end(), 0.0) / static_cast<double>(force.size());
        return std::abs(mean) > 0.2 * identification::rms(force);
    });
}

} // namespace

const WindSweepPoint* WindStudy::unscaled() const {
    return sweep.empty() ? nullptr : &sweep[sweepStepsToOne];
}

WindStudy studyWind(const Building& building, const std::vector<Damper>& dampers, const WindSettings& wind,
                    const Task& task) {
    requirePlaneStack(building, sentence("the wind study"));
    const Load load = floorLoad(windForces(building, wind, task));
    HistoryResult nonlinear =
        timeHistory(building, dampers, load, {.detail = HistoryOptions::Detail::Histories}, task.part(0, 0.4));
    if (nonlinear.collapsed)
        throw InputError("wind", sentence("the building collapses under these forces"));
    WindStudy study{nonlinear.peaks, nonlinear.histories->dt, std::move(nonlinear.histories->acceleration.back())};
    nonlinear.histories.reset();
    study.roofRms = identification::rms(study.roofAcceleration);
    study.warnings = historyWarnings(building, nonlinear);
    if (wind.imported)
        study.warnings.insert(study.warnings.end(), wind.imported->file.warnings.begin(),
                              wind.imported->file.warnings.end());
    if (hasMeanForce(*load.floorForces))
        study.warnings.push_back(
            sentence("The floor forces have a non-zero mean. The equivalent linearisation takes each peak drift as the "
                     "amplitude of a loop, which is valid only for a zero mean."));
    if (*std::max_element(study.peaks.ductility.begin(), study.peaks.ductility.end()) > 1)
        study.warnings.push_back(
            sentence("The frame yields in this wind. Only the hysteretic dampers are linearised."));
    if (std::any_of(dampers.begin(), dampers.end(), springDependsOnAmplitude))
        study.warnings.push_back(sentence("The layout's hysteretic devices remain nonlinear. Only the hysteretic "
                                          "dampers of the building's stories are linearised."));

    study.linear = equivalentLinear(building, study.peaks.shearDrift);
    study.yieldedDampers = dampersFrom(study.linear.c).size();
    if (study.yieldedDampers == 0)
        return study;
    study.sweep = sweepDampingFactor(study, dampers, load, task.part(0.4, 1));
    study.accelerationFactor = matchingFactor(study.sweep, &WindSweepPoint::accelerationRatio);
    study.driftFactor = matchingFactor(study.sweep, &WindSweepPoint::driftRatio);
    return study;
}

} // namespace dashpot
