#include "core/design/motion_groups.h"

#include "core/model/goal_edits.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

/// The statistic that checkAgainstGoal() applies to the verified hazards, for a goal without levels or no goal.
Goal::Statistic singleLevelStatistic(const Verification& verification) {
    Project project = verification.project;
    const auto method = project.goal ? project.goal->method : Goal::Method::Transfer;
    if (method != Goal::Method::Records && method != Goal::Method::Spectrum)
        project.goal = Goal();
    project.goal->hazards.clear();
    for (const Hazard& hazard : verification.hazards)
        if (!hazard.isDoubleImpulse())
            project.goal->hazards.push_back(hazard.name);
    return statisticOf(project, levelsOf(*project.goal).front());
}

bool inSameSituation(const VerifiedMotion& a, const VerifiedMotion& b) {
    return a.bound == b.bound && a.swapped == b.swapped && a.massShift == b.massShift;
}

} // namespace

std::vector<MotionGroup> motionGroups(const Verification& verification) {
    const Project& project = verification.project;
    const std::vector<VerifiedMotion>& motions = verification.motions;
    std::vector<MotionGroup> groups;
    for (const Goal::Level& level : project.goal ? project.goal->levels : std::vector<Goal::Level>())
        groups.push_back({level.name, statisticOf(project, level)});
    const bool hasLevels = !groups.empty();
    if (!hasLevels)
        groups.emplace_back();
    MotionGroup others{.name = sentence("Other earthquakes"), .judged = false};
    for (std::size_t run = 0; run < motions.size(); ++run) {
        bool taken = false;
        for (MotionGroup& group : groups)
            if (hasLevels ? std::ranges::count(motions[run].levels, group.name) > 0 : !motions[run].load.critical) {
                group.runs.push_back(run);
                taken = true;
            }
        if (!taken)
            others.runs.push_back(run);
    }
    if (!hasLevels && groups.front().runs.empty())
        return {{.runs = others.runs}};
    if (!hasLevels)
        groups.front().statistic = singleLevelStatistic(verification);
    groups.push_back(std::move(others));
    std::erase_if(groups, [](const MotionGroup& group) { return group.runs.empty(); });
    return groups;
}

std::vector<std::vector<std::size_t>> runsBySituation(const Verification& verification, const MotionGroup& group) {
    std::vector<std::vector<std::size_t>> situations;
    for (const std::size_t run : group.runs) {
        const auto same = std::ranges::find_if(situations, [&](const std::vector<std::size_t>& runs) {
            return inSameSituation(verification.motions[runs.front()], verification.motions[run]);
        });
        (same == situations.end() ? situations.emplace_back() : *same).push_back(run);
    }
    return situations;
}

bool hasCollapse(const Verification& verification, const MotionGroup& group) {
    return std::ranges::any_of(group.runs, [&](std::size_t run) { return verification.results[run].collapsed; });
}

std::size_t governingRun(const Verification& verification, const MotionGroup& group) {
    return *std::ranges::max_element(group.runs, {}, [&](std::size_t run) {
        const HistoryResult& result = verification.results[run];
        return result.collapsed ? std::numeric_limits<double>::infinity()
                                : maxDriftRatio(verification.project.building, result.peaks.drift);
    });
}

std::string groupBasisText(const Verification& verification, const MotionGroup& group) {
    const auto situations = runsBySituation(verification, group);
    const std::size_t count = std::ranges::max(situations, {}, &std::vector<std::size_t>::size).size();
    std::string text = count == 1                                 ? sentence("one ground motion")
                       : group.statistic == Goal::Statistic::Mean ? sentence("the mean of {} ground motions", count)
                                                                  : sentence("the maximum of {} ground motions", count);
    if (situations.size() == 1)
        return text;
    const bool varied = std::ranges::any_of(group.runs, [&](std::size_t run) {
        return verification.motions[run].swapped || verification.motions[run].massShift != PlanPoint();
    });
    return varied ? sentence("{}, enveloped over {} analysis cases", text, situations.size())
                  : sentence("{}, enveloped over the property bounds", text);
}

std::vector<double> groupValues(const Verification& verification, const MotionGroup& group,
                                const std::function<std::vector<double>(std::size_t run)>& values) {
    const bool mean = group.statistic == Goal::Statistic::Mean;
    std::vector<double> largest;
    for (const std::vector<std::size_t>& runs : runsBySituation(verification, group)) {
        std::vector<double> combined;
        for (const std::size_t run : runs) {
            const std::vector<double> own = values(run);
            combined.resize(own.size());
            for (std::size_t i = 0; i < own.size(); ++i)
                combined[i] =
                    mean ? combined[i] + own[i] / static_cast<double>(runs.size()) : std::max(combined[i], own[i]);
        }
        largest.resize(combined.size());
        for (std::size_t i = 0; i < combined.size(); ++i)
            largest[i] = std::max(largest[i], combined[i]);
    }
    return largest;
}

Envelope groupPeaks(const Verification& verification, const MotionGroup& group) {
    std::vector<HistoryResult> bySituation;
    for (const std::vector<std::size_t>& runs : runsBySituation(verification, group)) {
        std::vector<HistoryResult> results;
        results.reserve(runs.size());
        for (const std::size_t run : runs)
            results.push_back({verification.results[run].peaks});
        bySituation.push_back({group.statistic == Goal::Statistic::Mean ? meanPeaks(results) : maxPeaks(results)});
    }
    return maxPeaks(bySituation);
}

std::vector<DamperPeaks> groupDevicePeaks(const Verification& verification, const MotionGroup& group) {
    std::vector<DamperPeaks> devices(verification.dampers.size());
    for (const auto member : {&DamperPeaks::force, &DamperPeaks::velocity, &DamperPeaks::stroke, &DamperPeaks::energy,
                              &DamperPeaks::ductility, &DamperPeaks::cumulativeDuctility}) {
        const std::vector<double> combined = groupValues(verification, group, [&](std::size_t run) {
            std::vector<double> values;
            for (const DamperPeaks& device : verification.results[run].dampers)
                values.push_back(device.*member);
            return values;
        });
        for (std::size_t i = 0; i < combined.size(); ++i)
            devices[i].*member = combined[i];
    }
    return devices;
}

} // namespace dashpot
