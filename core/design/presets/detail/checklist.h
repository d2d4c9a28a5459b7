#pragma once

#include "core/design/presets/preset.h"

namespace dashpot {

/// One level of a goal while its rules are checked, and the rules that several presets share.
class Checklist {
public:
    Checklist(const Project& project, const CodePreset& preset, std::size_t level, HazardCache& cache, Task task,
              std::vector<RuleCheck>& rules);

    /// A motion with what is known of its origin. The level's own scale is not in `motion`.
    struct Member {
        HazardMotion motion;
        std::shared_ptr<const PreparedHazard> hazard;
        [[nodiscard]] bool isRecord() const { return hazard->hazard().isRecord(); }
    };

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const std::vector<Member>& members() const { return m_members; }
    [[nodiscard]] std::size_t recordCount() const;
    [[nodiscard]] double levelScale() const { return m_level.scale; }
    /// The preset's level that this one answers to: of the same name, else the first for the first of several, else
    /// the last.
    [[nodiscard]] const PresetLevel& presetLevel() const;
    /// The level's target spectrum. Where it has none, `rule` is added as not met, and the result is null.
    [[nodiscard]] std::shared_ptr<const PreparedHazard> targetFor(const std::string& rule, bool confirmed = false);
    [[nodiscard]] const Task& task() const { return m_task; }

    void add(const std::string& rule, bool passes, std::string detail, bool confirmed = false);
    void checkCount(bool confirmed = false);
    void checkStatistic();
    /// The preset's suite rule, with the PGA if it asks for that.
    void checkMeanSpectrum();
    void checkScaleFactors();

private:
    const Project& m_project;
    const CodePreset& m_preset;
    std::size_t m_index;
    Goal::Level m_level;
    HazardCache& m_cache;
    Task m_task;
    std::vector<RuleCheck>& m_rules;
    std::vector<Member> m_members;
};

} // namespace dashpot
