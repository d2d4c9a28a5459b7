#include "core/design/spectrum/spectrum_goal.h"

#include "core/analysis/linear/layout_model.h"
#include "core/analysis/quantities/quantity.h"
#include "core/design/detail/goal_warnings.h"
#include "core/design/detail/level_merging.h"
#include "core/design/spectrum/least_damping.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/plan.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

#include <algorithm>
#include <set>

namespace dashpot {
namespace {

/// The mirror image about the diagonal, whose lines respond to a pair as the plan's do to that pair swapped.
Building mirrored(Building plan) {
    for (FrameLine& line : plan.lines)
        line.direction = line.direction == Direction::X ? Direction::Y : Direction::X;
    for (Story& story : plan.stories)
        std::swap(story.center.x, story.center.y);
    if (plan.planSize)
        std::swap(plan.planSize->x, plan.planSize->y);
    return plan;
}

Building buildingIn(const Situation& situation, const Building& given) {
    const Building shifted = situation.massShift == PlanPoint() ? given : withShiftedMass(given, situation.massShift);
    return situation.swapped ? mirrored(shifted) : shifted;
}

const PerStory* isolatorLimitOf(const Goal::Level& level) {
    const auto found = level.limits.find("isolator");
    return found == level.limits.end() || found->second.empty() ? nullptr : &found->second;
}

double largestShare(const SpectrumGoal::Demand& demand, const SpectrumResponse& response) {
    const std::vector<double> peaks = SpectrumGoal::limited(demand, response.peaks);
    double largest = 0;
    for (std::size_t i = 0; i < peaks.size(); ++i)
        largest = std::max(largest, peaks[i] / demand.limit[i]);
    return largest;
}

} // namespace

SpectrumGoal::SpectrumGoal(const Project& project, HazardCache& cache, const Task& task)
    : m_project(project), m_task(task.quiet()), m_levels(levelsOf(project.goal.value_or(Goal()))) {
    for (std::size_t level = 0; level < m_levels.size(); ++level)
        addLevel(level, cache);
}

void SpectrumGoal::addLevel(std::size_t index, HazardCache& cache) {
    const Project own = atLevel(m_project, m_levels[index]);
    const std::vector<const Hazard*> hazards = goalHazards(own);
    if (hazards.empty())
        throw InputError(
            "goal", sentence("the response spectrum method needs a code spectrum, an imported spectrum or a record"),
            "hazards");
    for (const Situation& situation : situationsOf(m_project)) {
        const auto building = std::make_shared<const Building>(buildingIn(situation, m_project.building));
        for (const Hazard* hazard : hazards) {
            if (situation.swapped && hazard->isSpectrum())
                continue; // It is the same along x and y.
            Demand& demand = m_demands.emplace_back(Demand{cache.prepare(own, *hazard, m_task),
                                                           {},
                                                           index,
                                                           situation,
                                                           building,
                                                           m_levels[index].quantity == Goal::Quantity::Displacement});
            demand.limit = limitsOf(demand);
        }
    }
}

std::vector<double> SpectrumGoal::limited(const Demand& demand, const Envelope& peaks) {
    std::vector<double> byBay;
    for (std::size_t i = 0; i < demand.building->stories.size(); ++i) {
        for (std::size_t line = 0; line < demand.building->lineCount(); ++line) {
            const Envelope& own = peaks.lines.empty() ? peaks : peaks.lines[line];
            byBay.push_back(demand.building->stories[i].isolator ? own.shearDrift[i]
                            : demand.limitsDisplacement          ? own.displacement[i]
                                                                 : own.drift[i]);
        }
    }
    return byBay;
}

std::vector<Gauge> SpectrumGoal::limitedGauges(const Demand& demand) {
    const std::shared_ptr<const Structure> structure = compiledStructure(*demand.building);
    std::vector<Gauge> gauges = demand.limitsDisplacement ? bayDisplacements(*structure) : bayDrifts(*structure);
    for (std::size_t i = 0; i < gauges.size(); ++i)
        if (structure->bays[i].isolator)
            gauges[i] = structure->links[i].deformation;
    return gauges;
}

std::vector<double> SpectrumGoal::limitsOf(const Demand& demand) const {
    const Goal::Level& level = m_levels[demand.level];
    const Building& building = *demand.building;
    std::vector<double> limits(building.stories.size() * building.lineCount());
    if (level.limitFraction)
        limits = limited(demand, spectrumResponse(building, {}, *demand.hazard, Combination::SrssCd, m_task).peaks);
    // A line that a record along x hardly moves must not be held to a share of next to nothing.
    const double least = building.isPlan() ? 1e-3 * *std::max_element(limits.begin(), limits.end()) : 0;
    for (std::size_t bay = 0; bay < limits.size(); ++bay) {
        const std::size_t i = bay / building.lineCount();
        const double height = level.quantity == Goal::Quantity::DriftRatio ? building.stories[i].height : 1;
        if (building.stories[i].isolator)
            limits[bay] = isolatorLimitOf(level) ? isolatorLimitOf(level)->at(i) : noLimit;
        else // A hazard that does not move the building must not give a limit of 0.
            limits[bay] = std::max(
                {level.limitFraction ? *level.limitFraction * limits[bay] : level.limit.at(i) * height, least, 1e-100});
    }
    return limits;
}

std::vector<SpectrumResponse> SpectrumGoal::responses(const std::vector<Damper>& dampers) const {
    const std::vector<Damper> base = baseDampers(m_project);
    std::vector<SpectrumResponse> all;
    for (const Demand& demand : m_demands)
        all.push_back(spectrumResponse(*demand.building,
                                       atPropertyFactor(dampers, base, demand.situation.propertyFactor), *demand.hazard,
                                       Combination::SrssCd, m_task));
    return all;
}

double SpectrumGoal::worst(const std::vector<SpectrumResponse>& responses) const {
    double largest = 0;
    for (std::size_t d = 0; d < m_demands.size(); ++d)
        largest = std::max(largest, largestShare(m_demands[d], responses[d]));
    return largest;
}

LevelAssessment SpectrumGoal::levelAssessment(std::size_t level, const std::vector<SpectrumResponse>& responses) const {
    const Building& building = m_project.building;
    const Goal::Level& given = m_levels[level];
    LevelAssessment row{.name = given.name};
    row.criteria = {detail::emptyCriterion(limitedQuantity(given.quantity), building.stories.size())};
    if (isolatorLimitOf(given) && std::ranges::any_of(building.stories, &Story::isolator))
        row.criteria.push_back(detail::emptyCriterion(quantityLimitedBy("isolator"), building.stories.size()));
    std::set<std::string> hazards;
    bool usesCqc = false;
    for (std::size_t d = 0; d < m_demands.size(); ++d) {
        const Demand& demand = m_demands[d];
        if (demand.level != level)
            continue;
        hazards.insert(demand.hazard->hazard().name);
        usesCqc = usesCqc || responses[d].usesCqc;
        detail::raise(row.response, responses[d].peaks);
        const std::vector<double> peaks = limited(demand, responses[d].peaks);
        for (std::size_t bay = 0; bay < peaks.size(); ++bay) {
            const std::size_t i = bay / building.lineCount();
            const Story& story = building.stories[i];
            CriterionCheck& criterion = story.isolator ? row.criteria.back() : row.criteria.front();
            const double ratio = peaks[bay] / demand.limit[bay];
            if (demand.limit[bay] == noLimit || (criterion.limitByStory[i] > 0 && ratio <= criterion.ratioByStory[i]))
                continue;
            const bool perHeight = !story.isolator && given.quantity == Goal::Quantity::DriftRatio;
            criterion.ratioByStory[i] = ratio;
            criterion.limitByStory[i] = demand.limit[bay] / (perHeight ? story.height : 1);
            if (criterion.limit > 0 && ratio <= criterion.ratio)
                continue;
            criterion.ratio = ratio;
            criterion.limit = criterion.limitByStory[i];
            criterion.demand = ratio * criterion.limit;
            criterion.story = i;
            criterion.line = building.isPlan() ? building.lines[bay % building.lineCount()].name : std::string();
            criterion.bound = demand.situation.bound;
            criterion.motion = demand.hazard->hazard().name;
            criterion.variant = demand.situation.variantText();
        }
    }
    for (CriterionCheck& criterion : row.criteria) {
        criterion.passes = criterion.ratio <= 1 + limitRounding;
        row.utilisation = std::max(row.utilisation, criterion.ratio);
    }
    row.passes = row.utilisation <= 1 + limitRounding;
    row.motions = hazards.size();
    row.limit = detail::limitInMetres(building, row.criteria);
    if (usesCqc)
        row.basisText = hazards.size() == 1
                            ? sentence("a response spectrum estimate (CQC)")
                            : sentence("response spectrum estimates (CQC) for {} earthquakes", hazards.size());
    else
        row.basisText = hazards.size() == 1
                            ? sentence("a response spectrum estimate (SRSS-Cd)")
                            : sentence("response spectrum estimates (SRSS-Cd) for {} earthquakes", hazards.size());
    return row;
}

Assessment SpectrumGoal::assessment(const std::vector<SpectrumResponse>& responses) const {
    Assessment result;
    for (std::size_t level = 0; level < m_levels.size(); ++level)
        result.levels.push_back(levelAssessment(level, responses));
    detail::summarizeLevels(result, m_demands.front().situation.bound != PropertyBound::Nominal);
    std::size_t governing = 0;
    for (std::size_t d = 1; d < m_demands.size(); ++d)
        if (largestShare(m_demands[d], responses[d]) > largestShare(m_demands[governing], responses[governing]))
            governing = d;
    result.governingHazard = m_demands[governing].hazard->hazard().name;
    result.warnings = dampingWarnings(*m_demands[governing].building, responses[governing].equivalentDampers);
    detail::appendNew(result.warnings, estimateWarnings(m_project.building, result.response));
    for (const SpectrumResponse& response : responses)
        detail::appendNew(result.warnings, response.warnings);
    return result;
}

} // namespace dashpot
