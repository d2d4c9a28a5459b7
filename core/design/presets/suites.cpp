#include "core/design/presets/suites.h"

#include "core/analysis/linear/modes.h"
#include "core/model/error.h"
#include "core/model/hazard_edits.h"
#include "core/model/text.h"

#include <cmath>
#include <set>

namespace dashpot {
namespace {

bool namesHazard(const std::vector<std::string>& names, const std::string& name) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

const RecordHazard* sameRecordIn(const Project& project, const Hazard& hazard) {
    for (const Hazard& own : project.hazards)
        if (const auto* record = std::get_if<RecordHazard>(&own.source);
            record && own.name == hazard.name && record->motion == std::get<RecordHazard>(hazard.source).motion)
            return record;
    return nullptr;
}

/// The lists of earthquakes in the goal, split by whether they stand for the target.
struct GoalLists {
    std::vector<std::vector<std::string>*> ofTarget;
    std::vector<std::vector<std::string>*> others;
};

GoalLists goalLists(Project& project, const std::string& target) {
    GoalLists lists;
    if (!project.goal)
        return lists;
    if (project.goal->levels.empty()) {
        std::vector<std::string> covered;
        for (const Hazard& hazard : project.hazards)
            if (goalCovers(*project.goal, hazard))
                covered.push_back(hazard.name);
        project.goal->hazards = covered;
        lists.ofTarget.push_back(&project.goal->hazards);
    }
    for (Goal::Level& level : project.goal->levels) {
        const bool isOwn = namesHazard(level.hazards, target) || targetOf(project, level.hazards) == target;
        (isOwn ? lists.ofTarget : lists.others).push_back(&level.hazards);
    }
    return lists;
}

/// Where no level has the target, those that have only records of the suite and no target of their own take it.
void claimLevelsWithoutTarget(const Project& project, const std::vector<Hazard>& suite, GoalLists& lists) {
    if (!lists.ofTarget.empty())
        return;
    const auto isClaimed = [&](const std::vector<std::string>* names) {
        return targetOf(project, *names).empty() && std::any_of(suite.begin(), suite.end(), [&](const Hazard& record) {
                   return namesHazard(*names, record.name);
               });
    };
    std::copy_if(lists.others.begin(), lists.others.end(), std::back_inserter(lists.ofTarget), isClaimed);
    std::erase_if(lists.others, isClaimed);
}

std::string placeRecord(Project& project, Hazard record, const std::string& target, const GoalLists& lists) {
    const auto isNeeded = [&](const std::vector<std::string>* names) {
        const RecordHazard& own = *sameRecordIn(project, record);
        return namesHazard(*names, record.name) && (own.match || own.pgv || own.pga || names->size() == 1);
    };
    if (sameRecordIn(project, record) && std::any_of(lists.others.begin(), lists.others.end(), isNeeded))
        record.name = sentence("{} ({})", record.name, target);
    if (sameRecordIn(project, record)) {
        for (std::vector<std::string>* names : lists.others)
            std::erase(*names, record.name);
        replaceHazard(project, record.name, record);
        return record.name;
    }
    record.name = freeHazardName(project, record.name);
    project.hazards.push_back(std::move(record));
    return project.hazards.back().name;
}

} // namespace

std::vector<Goal::Level> levelsWithHazards(const Project& project) {
    const Goal goal = project.goal.value_or(Goal{});
    std::vector<Goal::Level> levels = levelsOf(goal);
    if (!goal.levels.empty())
        return levels;
    levels.front().hazards.clear();
    for (const Hazard& hazard : project.hazards)
        if (goalCovers(goal, hazard))
            levels.front().hazards.push_back(hazard.name);
    return levels;
}

std::string targetOf(const Project& project, const std::vector<std::string>& hazards) {
    std::set<std::string> targets;
    for (const std::string& name : hazards) {
        const Hazard& hazard = hazardNamed(project, name);
        if (hazard.isSpectrum())
            targets.insert(name);
        else if (const auto* record = std::get_if<RecordHazard>(&hazard.source); record && record->match)
            targets.insert(record->match->target);
    }
    return targets.size() == 1 ? *targets.begin() : std::string();
}

std::string usualTarget(const Project& project) {
    if (std::string own = targetOf(project, levelsWithHazards(project).back().hazards); !own.empty())
        return own;
    const auto first = std::find_if(project.hazards.begin(), project.hazards.end(), std::mem_fn(&Hazard::isSpectrum));
    return first == project.hazards.end() ? std::string() : first->name;
}

std::vector<Hazard> distinctRecords(const Project& project) {
    std::vector<Hazard> records;
    for (const Hazard& hazard : project.hazards) {
        const auto* record = std::get_if<RecordHazard>(&hazard.source);
        const auto isSame = [&](const Hazard& known) {
            const auto& other = std::get<RecordHazard>(known.source);
            return other.motion == record->motion && other.processing == record->processing;
        };
        if (record && std::none_of(records.begin(), records.end(), isSame))
            records.push_back(hazard);
    }
    return records;
}

SuiteRule suiteRule(const Project& project, const std::string& presetKey, const std::string& target) {
    const CodePreset* preset = presetKey.empty() ? nullptr : &codePreset(presetKey);
    SuiteRule rule = preset ? preset->suite : SuiteRule{{0.2, 2}, 1, PairSpectrum::ComponentMean};
    const bool isPlan = project.building.isPlan();
    const std::vector<double> periods =
        project.building.stories.empty() ? std::vector{1.0} : computeModes(project.building).period;
    // A plan's range starts from the shorter of its two lowest modes, which mostly lie along x and y.
    rule.periods = {std::max(0.02, std::floor(100 * rule.periods.from * periods.at(isPlan ? 1 : 0)) / 100),
                    std::max(0.05, std::ceil(100 * rule.periods.to * periods.front()) / 100)};
    if (!isPlan)
        rule.pairs = PairSpectrum::FirstComponent;
    if (!preset)
        return rule;
    const std::vector<Goal::Level> levels = project.goal ? project.goal->levels : std::vector<Goal::Level>();
    const bool isLowest =
        levels.size() > 1 && namesHazard(levels.front().hazards, target) && !namesHazard(levels.back().hazards, target);
    rule.pgv = (isLowest ? preset->levels.front() : preset->levels.back()).pgv;
    return rule;
}

PeriodRange usualPeriods(const Project& project) {
    try {
        return suiteRule(project, project.goal ? project.goal->preset : std::string(), {}).periods;
    } catch (const InputError&) {
        return {0.2, 2};
    }
}

std::vector<std::string> placeSuite(Project& project, std::vector<Hazard> suite, const std::string& target) {
    GoalLists lists = goalLists(project, target);
    claimLevelsWithoutTarget(project, suite, lists);
    const bool hasPreset = project.goal && !project.goal->preset.empty();
    const bool keepsWaves = (hasPreset && codePreset(project.goal->preset).notificationWaves) ||
                            (!suite.empty() && std::get<RecordHazard>(suite.front().source).pgv);
    std::vector<std::string> placed;
    for (Hazard& record : suite)
        placed.push_back(placeRecord(project, std::move(record), target, lists));
    for (std::vector<std::string>* names : lists.ofTarget) {
        std::erase_if(*names, [&](const std::string& name) {
            return hazardNamed(project, name).isRecord() || (name == target && !keepsWaves);
        });
        names->insert(names->end(), placed.begin(), placed.end());
    }
    return placed;
}

} // namespace dashpot
