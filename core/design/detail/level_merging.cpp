#include "core/design/detail/level_merging.h"

#include "core/analysis/quantities/quantity.h"
#include "core/design/detail/goal_warnings.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"

namespace dashpot::detail {
namespace {

bool limitsDisplacement(const LevelAssessment& level) {
    return !level.criteria.empty() && level.criteria.front().key == "displacement";
}

std::string levelsText(const std::vector<LevelAssessment>& levels, bool hasBounds) {
    std::string text = levels.front().basisText;
    if (levels.size() > 1) {
        text.clear();
        for (const LevelAssessment& level : levels)
            text += (text.empty() ? "" : "; ") + sentence("{} for {}", level.basisText, level.name);
    }
    return hasBounds ? sentence("{}, at both property bounds", text) : text;
}

/// The worse of two bounds, story by story.
void takeWorse(LevelAssessment& level, const LevelAssessment& other) {
    raise(level.response, other.response);
    CriterionCheck merged = (other.utilisation > level.utilisation ? other : level).criteria.front();
    for (std::size_t i = 0; i < merged.ratioByStory.size(); ++i)
        merged.ratioByStory[i] = std::max(level.criteria[0].ratioByStory[i], other.criteria[0].ratioByStory[i]);
    level.utilisation = merged.ratio;
    level.passes = merged.passes = level.passes && other.passes;
    level.collapsed = level.collapsed || other.collapsed;
    level.criteria = {std::move(merged)};
}

} // namespace

void raise(Envelope& peaks, const Envelope& other) {
    peaks = peaks.drift.empty() ? other : maxPeaks({{peaks}, {other}});
}

void raise(std::vector<DamperPeaks>& peaks, const std::vector<DamperPeaks>& other) {
    peaks.resize(other.size());
    for (std::size_t i = 0; i < peaks.size(); ++i)
        for (const auto member : devicePeakMembers)
            peaks[i].*member = std::max(peaks[i].*member, other[i].*member);
}

CriterionCheck emptyCriterion(const ResponseQuantity& quantity, std::size_t stories) {
    return {.key = quantity.limitKey.empty() ? quantity.key : quantity.limitKey,
            .label = quantity.label(),
            .dimension = quantity.dimension,
            .limitByStory = std::vector<double>(stories),
            .ratioByStory = std::vector<double>(stories)};
}

std::vector<double> limitInMetres(const Building& building, const std::vector<CriterionCheck>& criteria) {
    std::vector<double> limit(building.stories.size());
    for (const CriterionCheck& criterion : criteria) {
        const bool isRatio = criterion.key == "drift_ratio";
        if (isRatio || criterion.key == "drift" || criterion.key == "displacement" || criterion.key == "isolator")
            for (std::size_t i = 0; i < limit.size(); ++i)
                limit[i] += criterion.limitByStory[i] * (isRatio ? building.stories[i].height : 1);
    }
    return limit;
}

void summarizeLevels(Assessment& assessment, bool hasBounds) {
    const std::vector<LevelAssessment>& levels = assessment.levels;
    const auto limited = limitsDisplacement(levels.front()) ? &Envelope::displacement : &Envelope::drift;
    assessment.response = {};
    assessment.limit = levels.front().limit;
    assessment.utilisation.assign(assessment.limit.size(), 0);
    assessment.meetsGoal = true;
    assessment.governingLevel = 0;
    for (std::size_t l = 0; l < levels.size(); ++l) {
        const LevelAssessment& level = levels[l];
        raise(assessment.response, level.response);
        for (std::size_t i = 0; i < assessment.limit.size(); ++i) {
            if (limitsDisplacement(level) == limitsDisplacement(levels.front()) &&
                (level.response.*limited)[i] == (assessment.response.*limited)[i])
                assessment.limit[i] = level.limit[i];
            for (const CriterionCheck& criterion : level.criteria)
                assessment.utilisation[i] = std::max(assessment.utilisation[i], criterion.ratioByStory[i]);
        }
        assessment.meetsGoal = assessment.meetsGoal && level.passes;
        if (level.utilisation > levels[assessment.governingLevel].utilisation)
            assessment.governingLevel = l;
    }
    if (const CriterionCheck* governing = assessment.governingCriterion())
        assessment.governingStory = governing->story;
    assessment.basisText = levelsText(levels, hasBounds);
}

LevelAssessment onlyLevelOf(const Project& project, const Assessment& assessment) {
    const Goal goal = project.goal.value_or(Goal());
    const std::vector<Story>& stories = project.building.stories;
    const Goal::Quantity quantity = goal.method == Goal::Method::DoubleImpulse ? Goal::Quantity::Drift : goal.quantity;
    CriterionCheck criterion = emptyCriterion(limitedQuantity(quantity), stories.size());
    criterion.ratioByStory = assessment.utilisation;
    for (std::size_t i = 0; i < stories.size(); ++i)
        criterion.limitByStory[i] =
            assessment.limit.at(i) / (quantity == Goal::Quantity::DriftRatio ? stories[i].height : 1);
    criterion.story = assessment.governingStory;
    criterion.ratio = criterion.ratioByStory.at(criterion.story);
    criterion.limit = criterion.limitByStory.at(criterion.story);
    criterion.demand = criterion.ratio * criterion.limit;
    criterion.passes = assessment.meetsGoal;
    criterion.motion = assessment.governingHazard;
    return {.basisText = assessment.basisText,
            .response = assessment.response,
            .limit = assessment.limit,
            .criteria = {criterion},
            .utilisation = criterion.ratio,
            .collapsed = assessment.collapsed,
            .passes = assessment.meetsGoal};
}

Assessment assessEachLevel(const DesignMethod& method, const Project& project, const std::vector<Damper>& dampers,
                           HazardCache& cache, const Task& task) {
    Project boundsOnly = project;
    Goal& goal = boundsOnly.goal.emplace(project.goal.value_or(Goal()));
    goal.bothOrientations = false;
    goal.accidentalEccentricity = 0;
    const std::vector<Situation> bounds = situationsOf(boundsOnly);
    goal.propertyFactors.reset();
    Assessment all;
    for (const Goal::Level& level : levelsOf(goal)) {
        const Project one = atLevel(boundsOnly, level);
        for (const Situation& bound : bounds) {
            const Assessment part = method.assess(
                one, atPropertyFactor(dampers, baseDampers(project), bound.propertyFactor), cache, task.quiet());
            LevelAssessment row = part.levels.empty() ? onlyLevelOf(one, part) : part.levels.front();
            row.name = level.name;
            row.criteria.front().bound = bound.bound;
            if (&bound == &bounds.front())
                all.levels.push_back(std::move(row));
            else
                takeWorse(all.levels.back(), row);
            all.basis = part.basis;
            all.collapsed = all.collapsed || part.collapsed;
            appendNew(all.warnings, part.warnings);
        }
    }
    summarizeLevels(all, bounds.size() > 1);
    all.governingHazard = all.governingCriterion()->motion;
    return all;
}

} // namespace dashpot::detail
