#include "ui/report/detail/listed_peaks.h"

#include "core/analysis/quantities/quantity.h"
#include "core/design/allowance.h"
#include "core/design/motion_groups.h"
#include "core/design/situation.h"

namespace dashpot::ui::detail {
namespace {

const ResponseQuantity* quantityOfCriterion(const CriterionCheck& criterion) {
    for (const ResponseQuantity& quantity : responseQuantities())
        if (criterion.key == (quantity.limitKey.empty() ? quantity.key : quantity.limitKey))
            return &quantity;
    return nullptr;
}

/// Names the bound, the variant, the motion and the line that give the peak of the criterion's story.
void nameGoverningRun(CriterionCheck& criterion, const ResponseQuantity& quantity, const Verification& verification,
                      const MotionGroup& group) {
    const Building& building = verification.project.building;
    const auto demandOf = [&](const Envelope& peaks) { return quantity.values(building, peaks).at(criterion.story); };
    const auto peaksOf = [&](const std::vector<std::size_t>& runs) {
        return groupPeaks(verification, {.statistic = group.statistic, .runs = runs});
    };
    const std::vector<std::size_t> runs =
        std::ranges::max(runsBySituation(verification, group), {},
                         [&](const std::vector<std::size_t>& some) { return demandOf(peaksOf(some)); });
    const VerifiedMotion& motion = verification.motions[std::ranges::max(
        runs, {}, [&](std::size_t run) { return demandOf(verification.results[run].peaks); })];
    criterion.bound = motion.bound;
    criterion.variant = Situation{.swapped = motion.swapped, .massShift = motion.massShift}.variantText();
    if (!criterion.motion.empty())
        criterion.motion = motion.motionName;
    if (const std::vector<Envelope> lines = peaksOf(runs).lines; !criterion.line.empty() && !lines.empty())
        criterion.line = building.lines[std::ranges::max_element(lines, {}, demandOf) - lines.begin()].name;
}

bool adoptIntoLevel(LevelAssessment& level, const Verification& verification, const MotionGroup& group) {
    const Building& building = verification.project.building;
    const Envelope own = std::exchange(level.response, groupPeaks(verification, group));
    bool adopted = true;
    level.utilisation = 0;
    for (CriterionCheck& criterion : level.criteria) {
        if (const ResponseQuantity* quantity = quantityOfCriterion(criterion); quantity && criterion.limit > 0) {
            const std::vector<double> before = quantity->values(building, own);
            const std::vector<double> after = quantity->values(building, level.response);
            CriterionCheck listed = criterion;
            std::vector<double>& ratios = listed.ratioByStory;
            for (std::size_t i = 0; i < std::min({ratios.size(), before.size(), after.size()}); ++i)
                ratios[i] *= before[i] > 0 ? after[i] / before[i] : 1;
            if (const auto top = std::ranges::max_element(ratios); *top > ratios[listed.story]) {
                listed.story = static_cast<std::size_t>(top - ratios.begin());
                nameGoverningRun(listed, *quantity, verification, group);
            }
            listed.ratio = ratios[listed.story];
            listed.limit = listed.limitByStory[listed.story];
            listed.demand = listed.ratio * listed.limit;
            if ((listed.ratio <= allowedUtilisation) == criterion.passes)
                criterion = std::move(listed);
            else
                adopted = false;
        }
        level.utilisation = std::max(level.utilisation, criterion.ratio);
    }
    return adopted;
}

void gatherAdoptedLevels(Assessment& assessment) {
    std::ranges::fill(assessment.utilisation, 0);
    for (const LevelAssessment& level : assessment.levels)
        for (const CriterionCheck& criterion : level.criteria)
            for (std::size_t i = 0; i < std::min(assessment.utilisation.size(), criterion.ratioByStory.size()); ++i)
                assessment.utilisation[i] = std::max(assessment.utilisation[i], criterion.ratioByStory[i]);
    assessment.governingLevel = static_cast<std::size_t>(
        std::ranges::max_element(assessment.levels, {}, &LevelAssessment::utilisation) - assessment.levels.begin());
    if (const CriterionCheck* governing = assessment.governingCriterion()) {
        assessment.governingStory = governing->story;
        assessment.governingHazard = governing->motion;
    }
}

} // namespace

bool adoptListedPeaks(Assessment& assessment, const Verification& verification) {
    if (assessment.basis != Assessment::Basis::TimeHistory || assessment.collapsed || verification.collapses() > 0)
        return true;
    bool adopted = true;
    std::vector<HistoryResult> byLevel;
    for (const MotionGroup& group : motionGroups(verification)) {
        if (!group.judged)
            continue;
        byLevel.push_back({groupPeaks(verification, group)});
        for (LevelAssessment& level : assessment.levels)
            if (level.name == group.name)
                adopted = adoptIntoLevel(level, verification, group) && adopted;
    }
    assessment.response = maxPeaks(byLevel);
    if (!assessment.levels.empty())
        gatherAdoptedLevels(assessment);
    return adopted;
}

} // namespace dashpot::ui::detail
