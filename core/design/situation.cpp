#include "core/design/situation.h"

#include "core/devices/device_type.h"
#include "core/model/goal_edits.h"
#include "core/model/plan.h"
#include "core/model/text.h"
#include "core/motion/prepared_hazard.h"
#include "core/numerics/parallel.h"

namespace dashpot {
namespace {

/// More viscous damping moves each peak one way, so its two bounds enclose the response. A device that also stiffens or
/// tunes the building, and a residual drift with any device, can be worse in between.
bool mayPeakBetweenBounds(const Project& project, const Goal& goal) {
    const auto isViscous = [](const Layout& layout) { return std::ranges::all_of(layout.dampers, &Damper::isViscous); };
    const auto limitsResidual = [](const Goal::Level& level) { return level.limits.contains("residual"); };
    const DeviceType& added = deviceTypeNamed(chosenDevice(goal).type);
    return (added.key != "viscous" && added.savedAs != "viscous") || !std::ranges::all_of(project.layouts, isViscous) ||
           std::ranges::any_of(levelsOf(goal), limitsResidual);
}

} // namespace

std::string boundText(PropertyBound bound) {
    if (bound == PropertyBound::Nominal)
        return sentence("nominal properties");
    return bound == PropertyBound::Lower ? sentence("lower-bound properties") : sentence("upper-bound properties");
}

std::string Situation::variantText() const {
    std::string text = swapped ? sentence("x and y swapped") : std::string();
    if (massShift != PlanPoint())
        text += (swapped ? ", " : "") +
                sentence("centre of mass shifted by {:+.3g} m, {:+.3g} m", massShift.x, massShift.y);
    return text;
}

std::string Situation::nameOf(const std::string& motion) const {
    std::string text = variantText();
    if (bound != PropertyBound::Nominal)
        text = boundText(bound) + (text.empty() ? "" : ", ") + text;
    return text.empty() ? motion : sentence("{} ({})", motion, text);
}

Load Situation::loadOf(const Building& building, const HazardMotion& motion, double scale) const {
    Load load = groundLoad(motion.motion, scale);
    if (building.isPlan())
        load.motionY = motion.y;
    if (swapped)
        std::swap(load.motion, load.motionY);
    return load;
}

std::vector<Situation> situationsOf(const Project& project) {
    const Goal goal = project.goal.value_or(Goal());
    const bool isPlan = project.building.isPlan();
    std::vector<Situation> bounds(1);
    if (const auto& factors = goal.propertyFactors; factors && *factors != PropertyFactors())
        bounds = {{PropertyBound::Lower, factors->lower}, {PropertyBound::Upper, factors->upper}};
    if (bounds.size() > 1 && bounds.front().propertyFactor < 1 && bounds.back().propertyFactor > 1 &&
        mayPeakBetweenBounds(project, goal))
        bounds.insert(bounds.begin() + 1, Situation());
    std::vector<PlanPoint> shifts(1);
    if (isPlan && goal.accidentalEccentricity > 0) {
        const PlanPoint size = planSizeOf(project.building);
        for (const double x : {goal.accidentalEccentricity, -goal.accidentalEccentricity})
            for (const double y : {goal.accidentalEccentricity, -goal.accidentalEccentricity})
                shifts.push_back({x * size.x, y * size.y});
    }
    std::vector<Situation> all;
    for (const PlanPoint shift : shifts)
        for (int turn = 0; turn < (isPlan && goal.bothOrientations ? 2 : 1); ++turn)
            for (const Situation& bound : bounds)
                all.push_back({bound.bound, bound.propertyFactor, turn == 1, shift});
    return all;
}

const MotionSet& motionsFor(const Building& building, const PreparedHazard& hazard, const Task& task) {
    return building.isPlan() ? hazard.pairs(task) : hazard.motions(task);
}

std::vector<HistoryResult> shiftedHistories(const Building& building, std::vector<HistoryCase> cases,
                                            const std::vector<PlanPoint>& massShifts, const HistoryOptions& options,
                                            const Task& task) {
    std::vector<PlanPoint> distinct;
    for (const PlanPoint shift : massShifts)
        if (std::find(distinct.begin(), distinct.end(), shift) == distinct.end())
            distinct.push_back(shift);
    if (distinct == std::vector<PlanPoint>(1))
        return timeHistories(building, cases, options, task);
    std::vector<HistoryResult> results(cases.size());
    parallelFor(distinct.size(), [&](std::size_t k) {
        std::vector<HistoryCase> own;
        for (std::size_t i = 0; i < cases.size(); ++i)
            if (massShifts[i] == distinct[k])
                own.push_back(std::move(cases[i]));
        std::vector<HistoryResult> found =
            timeHistories(withShiftedMass(building, distinct[k]), own, options, task.quiet());
        auto next = found.begin();
        for (std::size_t i = 0; i < cases.size(); ++i)
            if (massShifts[i] == distinct[k])
                results[i] = std::move(*next++);
    });
    task.progress(1);
    return results;
}

} // namespace dashpot
