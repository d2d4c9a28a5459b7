#include "core/control/controlled_history.h"

#include "core/analysis/history/detail/step_halving.h"
#include "core/analysis/linear/modes.h"
#include "core/control/control_recorder.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <numbers>

namespace dashpot {
namespace {

constexpr std::size_t mostControlHalvings = 7;
constexpr double mostControlSteps = 1e8;

double groundAt(const GroundMotion& motion, double time) {
    const double position = time / motion.dt;
    const auto sample = static_cast<std::size_t>(position);
    const std::vector<double>& values = motion.acceleration;
    if (sample + 1 < values.size())
        return std::lerp(values[sample], values[sample + 1], position - static_cast<double>(sample));
    return !values.empty() && time <= motion.duration() * (1 + 1e-12) ? values.back() : 0;
}

void requireControllable(const Building& building, const std::vector<Damper>& dampers) {
    requireShearStack(building, sentence("shape control"));
    if (building.damping.tangent)
        throw InputError("damping", sentence("shape control does not support tangent-stiffness damping"), "tangent");
    for (const Damper& damper : dampers)
        if (!damper.isViscous())
            throw InputError(
                sentence("damper in story {}", damper.story + 1),
                sentence("shape control supports only viscous and oil dampers, not the type \"{}\"", damper.type),
                "type");
}

struct ControlRun {
    const Building& building;
    const std::vector<Damper>& dampers;
    const Constraints& constraints;
    const GroundMotion& motion;
    const HistoryOptions& options;
    double period;
    bool confirmed; ///< By a finer step. Until then, all of a result counts as unsettled.

    /// Nothing where the step is too long for the iteration.
    [[nodiscard]] std::optional<ControlledHistory> at(double step, const Task& task) const {
        control::ConstrainedStack stack(building, dampers, constraints, step, groundAt(motion, 0));
        const double duration = std::max(motion.duration(), stack.prescribedDuration()) + 2 * period;
        if (!(duration / step < mostControlSteps))
            throw InputError(
                "control", sentence("an analysis of {:.3g} s at a time step of {:.3g} s would take more than {} steps",
                                    duration, step, mostControlSteps));
        const auto steps = static_cast<std::size_t>(std::ceil(duration / step));
        const bool sampled = options.detail == HistoryOptions::Detail::Histories;
        control::ControlRecorder recorder(building, dampers, stack, step, sampled ? steps / options.maxSamples + 1 : 0);
        recorder.record(groundAt(motion, 0));
        for (std::size_t k = 1; k <= steps && !recorder.collapsed(); ++k) {
            task.throwIfStopped();
            const double time = step * static_cast<double>(k);
            const double ground = groundAt(motion, time);
            if (!stack.advance(time, ground))
                return {};
            recorder.record(ground);
        }
        ControlledHistory history = recorder.finish();
        history.response.stepChange = confirmed ? 1 : 0;
        return history;
    }
};

/// Values far below the largest, such as the drift of a story that is held, count against a share of that.
double largestPeakChange(const std::vector<double>& coarse, const std::vector<double>& fine, double least) {
    least = std::max(least, 0.1 * *std::max_element(fine.begin(), fine.end()));
    double change = 0;
    for (std::size_t i = 0; i < fine.size(); ++i)
        if (coarse[i] != fine[i])
            change = std::max(change, std::abs(coarse[i] - fine[i]) / std::max(fine[i], least));
    return change;
}

double changeBetween(const ControlledHistory& coarse, const ControlledHistory& fine) {
    const Envelope& peaks = fine.response.peaks;
    return std::max({largestPeakChange(coarse.response.peaks.drift, peaks.drift, 0),
                     largestPeakChange(coarse.response.peaks.acceleration, peaks.acceleration, 0) / 3,
                     largestPeakChange(coarse.actuators.force, fine.actuators.force, 1e-4 * peaks.shear.front()) / 3});
}

} // namespace

ControlledHistory controlledHistory(const Building& building, const std::vector<Damper>& dampers,
                                    const Constraints& constraints, const GroundMotion& motion,
                                    const HistoryOptions& options, std::optional<double> step, const Task& task) {
    validate(building);
    validate(Layout{"control", dampers}, building.stories.size());
    requireControllable(building, dampers);
    validate(constraints, building.stories.size());
    requirePositive(motion.dt, "control", "dt");
    const double period = 2 * std::numbers::pi / naturalFrequencies(building).front();
    const ControlRun run{building, dampers, constraints, motion, options, period, !step};

    // A whole fraction of the record's step, so that no corner of the record is passed over.
    const bool prescribes = std::any_of(constraints.rows.begin(), constraints.rows.end(),
                                        [](const ShapeConstraint& row) { return row.prescribed.size() > 1; });
    const double longest = std::min(period / 30, prescribes ? constraints.step / 4 : period);
    using Outcome = std::optional<ControlledHistory>;
    const auto runTrials = [&](const std::vector<detail::StepTrial>& trials, const Task& part) {
        std::vector<Outcome> outcomes;
        for (const detail::StepTrial& trial : trials)
            outcomes.push_back(run.at(trial.step, part));
        return outcomes;
    };
    // A given step is halved only where it is too long for the iteration.
    const auto accept = [&](const Outcome& coarse, Outcome& fine, std::size_t halvings) {
        if (!fine)
            fine = coarse;
        else if (!step)
            fine->response.stepChange = coarse ? changeBetween(*coarse, *fine) : 1;
        return halvings == mostControlHalvings || (fine && fine->response.stepChange <= options.accuracy);
    };
    Outcome best = step ? run.at(*step, task) : std::nullopt;
    if (!best)
        best = std::move(detail::halveUntilAccepted({step.value_or(motion.dt / std::ceil(motion.dt / longest))}, {0},
                                                    runTrials, accept, task.quiet())
                             .front());
    if (!best)
        throw InputError("control",
                         sentence("no motion satisfies these constraints: the displacements grow without bound"));
    return std::move(*best);
}

} // namespace dashpot
