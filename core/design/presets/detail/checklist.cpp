#include "core/design/presets/detail/checklist.h"

#include "core/design/presets/suites.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"
#include "core/motion/scale_factor.h"

#include <cmath>

namespace dashpot {

Checklist::Checklist(const Project& project, const CodePreset& preset, std::size_t level, HazardCache& cache, Task task,
                     std::vector<RuleCheck>& rules)
    : m_project(project), m_preset(preset), m_index(level), m_level(levelsWithHazards(project).at(level)),
      m_cache(cache), m_task(std::move(task)), m_rules(rules) {
    for (const std::string& name : m_level.hazards) {
        const auto hazard = cache.prepare(project, hazardNamed(project, name), m_task);
        for (const HazardMotion& motion :
             (project.building.isPlan() ? hazard->pairs(m_task) : hazard->motions(m_task)).motions)
            m_members.push_back({motion, hazard});
    }
}

std::size_t Checklist::recordCount() const {
    return static_cast<std::size_t>(
        std::count_if(m_members.begin(), m_members.end(), [](const Member& member) { return member.isRecord(); }));
}

const PresetLevel& Checklist::presetLevel() const {
    for (const PresetLevel& level : m_preset.levels)
        if (level.name == m_level.name)
            return level;
    return m_index == 0 && levelsWithHazards(m_project).size() > 1 ? m_preset.levels.front() : m_preset.levels.back();
}

std::shared_ptr<const PreparedHazard> Checklist::targetFor(const std::string& rule, bool confirmed) {
    const std::string name = targetOf(m_project, m_level.hazards);
    if (!name.empty())
        return m_cache.prepare(m_project, hazardNamed(m_project, name), m_task);
    add(rule, false, sentence("the ground motions have no single target spectrum: scale the records to one as a suite"),
        confirmed);
    return nullptr;
}

void Checklist::add(const std::string& rule, bool passes, std::string detail, bool confirmed) {
    m_rules.push_back(
        {m_level.name.empty() ? rule : sentence("{}: {}", m_level.name, rule), passes, std::move(detail), confirmed});
}

void Checklist::checkCount(bool confirmed) {
    const bool isPlan = m_project.building.isPlan();
    const auto count = static_cast<std::size_t>(std::count_if(
        m_members.begin(), m_members.end(), [&](const Member& member) { return !isPlan || member.motion.y; }));
    add(isPlan ? sentence("At least {} pairs of ground motions", m_preset.motions)
               : sentence("At least {} ground motions", m_preset.motions),
        count >= m_preset.motions,
        isPlan ? sentence("{} pairs among {} ground motions", count, m_members.size())
               : sentence("{} recorded and {} synthetic", recordCount(), count - recordCount()),
        confirmed);
}

void Checklist::checkStatistic() {
    const bool mean = statisticOf(m_project, m_level) == Goal::Statistic::Mean;
    add(m_preset.meanFrom ? sentence("The mean is used only with {} or more ground motions", *m_preset.meanFrom)
                          : sentence("Every ground motion must satisfy the limits"),
        !mean || (m_preset.meanFrom && m_members.size() >= *m_preset.meanFrom),
        mean ? sentence("mean of {} ground motions", m_members.size())
             : sentence("maximum of {} ground motions", m_members.size()));
}

void Checklist::checkMeanSpectrum() {
    const SuiteRule rule = suiteRule(m_project, m_preset.key, {});
    const std::string name =
        sentence("The {} reaches {:g}% of the target from {:g}T to {:g}T", pairSpectrumText(rule.pairs),
                 100 * rule.leastRatio, m_preset.suite.periods.from, m_preset.suite.periods.to);
    const auto target = targetFor(name);
    if (!target)
        return;
    if (std::holds_alternative<SpectrumHazard>(target->hazard().source) && !target->periods().contains(rule.periods.to))
        return add(name, false,
                   sentence("\"{}\" ends at {:g} s, and the range at {:g} s", target->hazard().name,
                            target->periods().to, rule.periods.to));
    std::vector<HazardMotion> motions;
    for (const Member& member : m_members)
        motions.push_back(member.motion);
    const SuiteSpectra spectra = suiteSpectra(motions, *target, suitePeriods(rule.periods), rule.pairs, m_task);
    add(name, spectra.leastRatio >= rule.leastRatio,
        sentence("from {:g} to {:g} s its minimum is {:.1f}% of \"{}\", at {:.3g} s", rule.periods.from,
                 rule.periods.to, std::floor(1000 * spectra.leastRatio) / 10, target->hazard().name,
                 spectra.leastPeriod));
    if (rule.reachPga)
        add(sentence("The mean PGA is not less than that of the target spectrum"), spectra.meanPga >= spectra.targetPga,
            sentence("{:.3g} m/s² against {:.3g} m/s²", m_level.scale * spectra.meanPga,
                     m_level.scale * spectra.targetPga));
}

void Checklist::checkScaleFactors() {
    const Member* largest = nullptr;
    for (const Member& member : m_members)
        if (member.isRecord() && (!largest || member.hazard->scaleFactor() > largest->hazard->scaleFactor()))
            largest = &member;
    if (!largest)
        return;
    const double factor = m_level.scale * largest->hazard->scaleFactor();
    add(sentence("No record is scaled by more than {:g} (common practice)", largestUsualScaleFactor),
        factor <= largestUsualScaleFactor,
        sentence("the maximum total scale factor is {:.3g}, for \"{}\"", factor, largest->motion.name));
}

} // namespace dashpot
