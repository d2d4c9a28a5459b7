#include "core/design/presets/detail/checklist.h"
#include "core/design/presets/rating_margins.h"
#include "core/design/presets/suites.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/hazard_edits.h"
#include "core/model/text.h"
#include "core/model/yielding.h"
#include "core/motion/fitted_range.h"

#include <cmath>

namespace dashpot {
namespace {

/// The first code spectrum among the hazards or their targets, or null.
const CodeHazard* codeAmong(const Project& project, const std::vector<std::string>& names) {
    for (const std::string& name : names) {
        const Hazard* hazard = &hazardNamed(project, name);
        if (const auto* record = std::get_if<RecordHazard>(&hazard->source); record && record->match)
            hazard = &hazardNamed(project, record->match->target);
        if (const auto* code = std::get_if<CodeHazard>(&hazard->source))
            return code;
    }
    return nullptr;
}

std::size_t givenLevelOf(const std::vector<LevelIntensity>& intensities) {
    const auto given = std::find_if(intensities.begin(), intensities.end(),
                                    [](const LevelIntensity& intensity) { return intensity.factor == 1; });
    return static_cast<std::size_t>(given - intensities.begin());
}

bool hasLevelsOf(const Goal& goal, const CodePreset& preset) {
    return std::equal(goal.levels.begin(), goal.levels.end(), preset.levels.begin(), preset.levels.end(),
                      [](const Goal::Level& own, const PresetLevel& level) { return own.name == level.name; });
}

std::string levelCopyName(const std::string& hazard, const std::string& level) {
    return fmt::format("{} ({})", hazard, level);
}

class PresetApplier {
public:
    PresetApplier(Project project, const CodePreset& preset)
        : m_project(std::move(project)), m_preset(preset), m_goal(m_project.goal.value_or(Goal{})) {}

    std::vector<std::string> applyTo(Project& project) {
        std::vector<Goal::Level> levels = levelsWithHazards(m_project);
        if (levels.front().hazards.empty())
            throw InputError(sentence("preset \"{}\"", m_preset.key),
                             sentence("it needs an earthquake: add a code spectrum or records first"), "hazards");
        const CodePreset* maker = presetOfLevels();
        if (maker == &m_preset)
            shareNewHazards();
        else if (levels.size() == 1 || maker)
            deriveLevels(maker ? withdrawLevels(*maker) : levels.front());
        else
            m_notes.push_back(sentence("The existing performance levels and limits were kept."));
        for (std::size_t i = 0; i < m_goal.levels.size(); ++i)
            prepareMotions(m_goal.levels[i], i == 0 ? m_preset.levels.front() : m_preset.levels.back());
        setPropertyFactors();
        m_goal.method = Goal::Method::Records;
        m_goal.preset = m_preset.key;
        turnSingleRecords();
        m_project.goal = m_goal;
        setMargins();
        removeUnusedCopies();
        validate(m_project);
        project = std::move(m_project);
        return std::move(m_notes);
    }

    void scaleToLevels(Project& project, const std::vector<std::string>& names) {
        const std::size_t last = m_goal.levels.size() - 1;
        for (const std::string& name : names) {
            if (!hazardNamed(m_project, name).isRecord() || levelsWith(name) == 0)
                continue;
            const auto atLevel = [&](std::size_t level) {
                Hazard record = hazardNamed(m_project, name);
                scaleToPgv(record, m_preset.levels[level].pgv.value_or(0) / m_goal.levels[level].scale);
                return record;
            };
            replaceHazard(m_project, name, atLevel(last));
            for (std::size_t level = 0; level < last; ++level) {
                Hazard copy = atLevel(level);
                copy.name = freeHazardName(m_project, levelCopyName(name, m_goal.levels[level].name));
                std::erase(m_goal.levels[level].hazards, name);
                m_goal.levels[level].hazards.push_back(copy.name);
                m_project.hazards.push_back(std::move(copy));
            }
        }
        turnSingleRecords();
        m_project.goal = m_goal;
        project = std::move(m_project);
    }

private:
    /// The preset that made the goal's levels, or null.
    [[nodiscard]] const CodePreset* presetOfLevels() const {
        for (const CodePreset& preset : codePresets())
            if (hasLevelsOf(m_goal, preset))
                return &codePreset(preset.key);
        return nullptr;
    }

    [[nodiscard]] bool isCopyFor(const std::string& name, const Goal::Level& level) const {
        return name.ends_with(levelCopyName({}, level.name));
    }

    /// Of levels that a preset made, the one whose earthquakes are neither copies nor scaled.
    [[nodiscard]] std::size_t originalLevel() const {
        const auto isOriginal = [this](const Goal::Level& level) {
            return level.scale == 1 && std::none_of(level.hazards.begin(), level.hazards.end(),
                                                    [&](const std::string& name) { return isCopyFor(name, level); });
        };
        const auto found = std::find_if(m_goal.levels.rbegin(), m_goal.levels.rend(), isOriginal);
        return found == m_goal.levels.rend() ? m_goal.levels.size() - 1
                                             : static_cast<std::size_t>(m_goal.levels.rend() - found - 1);
    }

    /// Takes back another preset's levels, and returns the one that they came from, without that preset's limits.
    Goal::Level withdrawLevels(const CodePreset& maker) {
        const std::size_t index = originalLevel();
        Goal::Level given = m_goal.levels[index];
        for (const Goal::Level& level : m_goal.levels)
            for (const Hazard& hazard : m_project.hazards)
                if (isCopyFor(hazard.name, level))
                    m_oldCopies.push_back(hazard.name);
        const PresetLevel& customary = maker.levels[index];
        if (given.limit == PerStory{{customary.driftLimit}})
            given.limit = {};
        if (const auto ductility = given.limits.find("ductility");
            ductility != given.limits.end() && ductility->second == PerStory{{customary.ductilityLimit.value_or(0)}})
            given.limits.erase(ductility);
        return given;
    }

    void removeUnusedCopies() {
        std::erase_if(m_oldCopies, [this](const std::string& name) {
            return std::any_of(m_project.hazards.begin(), m_project.hazards.end(), [&](const Hazard& hazard) {
                const auto* record = std::get_if<RecordHazard>(&hazard.source);
                const bool stays = std::count(m_oldCopies.begin(), m_oldCopies.end(), hazard.name) == 0;
                return (hazard.name == name && goalCovers(m_goal, hazard)) ||
                       (stays && record && record->match && record->match->target == name);
            });
        });
        for (const std::string& name : m_oldCopies)
            m_notes.push_back(sentence("\"{}\", which the previous preset added, was removed.", name));
        removeHazards(m_project, m_oldCopies);
    }

    /// The name of the hazard's copy for a level, which is made unless the project has it.
    std::string copyFor(const std::string& name, const PresetLevel& level, double factor) {
        std::string copyName = levelCopyName(name, level.name);
        if (freeHazardName(m_project, copyName) != copyName)
            return copyName;
        Hazard copy = hazardNamed(m_project, name);
        copy.name = copyName;
        auto* record = std::get_if<RecordHazard>(&copy.source);
        const auto* code = std::get_if<CodeHazard>(&copy.source);
        const std::optional<CodeHazard> own =
            code ? m_preset.intensities(code).at(static_cast<std::size_t>(&level - m_preset.levels.data())).code
                 : std::nullopt;
        if (own)
            copy.source = *own;
        else if (record && record->match)
            record->match->target = copyFor(record->match->target, level, factor);
        else if (record && level.pgv)
            scaleToPgv(copy, *level.pgv);
        else
            copy.scale *= factor;
        m_project.hazards.push_back(std::move(copy));
        m_notes.push_back(sentence("\"{}\" was added.", copyName));
        return copyName;
    }

    static void scaleToPgv(Hazard& hazard, double pgv) {
        auto& record = std::get<RecordHazard>(hazard.source);
        record.pga.reset();
        record.pgv = pgv;
        hazard.scale = 1;
    }

    /// Gives level `index` its counterparts of the hazards: copies where a plain factor will not do.
    void giveHazards(std::size_t index, const std::vector<std::string>& given, const LevelIntensity& intensity,
                     bool asCopies) {
        std::vector<std::string>& names = m_goal.levels[index].hazards;
        for (const std::string& name : given) {
            const std::string own = asCopies ? copyFor(name, m_preset.levels[index], intensity.factor) : name;
            if (std::find(names.begin(), names.end(), own) == names.end())
                names.push_back(own);
        }
    }

    void deriveLevels(const Goal::Level& given) {
        const std::vector<LevelIntensity> intensities = m_preset.intensities(codeAmong(m_project, given.hazards));
        const std::size_t reference = givenLevelOf(intensities);
        m_goal.levels.clear();
        for (std::size_t i = 0; i < m_preset.levels.size(); ++i) {
            const PresetLevel& customary = m_preset.levels[i];
            m_goal.levels.push_back(i == reference ? given : Goal::Level{.scale = given.scale});
            m_goal.levels[i].name = customary.name;
            setLimits(m_goal.levels[i], customary);
            if (i == reference)
                continue;
            const bool asCopies = intensities[i].code || customary.pgv;
            giveHazards(i, given.hazards, intensities[i], asCopies);
            if (!asCopies) {
                m_goal.levels[i].scale *= intensities[i].factor;
                m_notes.push_back(sentence("{} uses the earthquakes of {} multiplied by {:g}.", customary.name,
                                           m_preset.levels[reference].name, intensities[i].factor));
            }
        }
        m_notes.insert(m_notes.begin(),
                       sentence("The design earthquakes were assigned to {}.", m_preset.levels[reference].name));
        setLevels(m_goal, m_goal.levels);
    }

    /// Gives the other levels their counterparts of records that only the original level has.
    void shareNewHazards() {
        const std::size_t reference = originalLevel();
        const std::vector<std::string> given = m_goal.levels[reference].hazards;
        const std::vector<LevelIntensity> intensities = m_preset.intensities(codeAmong(m_project, given));
        for (std::size_t i = 0; i < m_goal.levels.size(); ++i) {
            if (i == reference || !(intensities[i].code || m_preset.levels[i].pgv))
                continue;
            std::vector<std::string> missing;
            for (const std::string& name : given)
                if (hazardNamed(m_project, name).isRecord() && !hasRecord(m_goal.levels[i], name))
                    missing.push_back(name);
            giveHazards(i, missing, intensities[i], true);
        }
    }

    [[nodiscard]] bool hasRecord(const Goal::Level& level, const std::string& name) const {
        const auto& wanted = std::get<RecordHazard>(hazardNamed(m_project, name).source);
        return std::any_of(level.hazards.begin(), level.hazards.end(), [&](const std::string& own) {
            const auto* record = std::get_if<RecordHazard>(&hazardNamed(m_project, own).source);
            return record && record->motion == wanted.motion;
        });
    }

    /// A limit of the user's stays where it is stricter, or of another kind.
    void setLimits(Goal::Level& level, const PresetLevel& customary) {
        const auto tighten = [](PerStory& limit, double most) {
            if (limit.empty())
                limit.values = {most};
            for (double& value : limit.values)
                value = std::min(value, most);
        };
        const std::string ratio = m_project.display.driftAsPercent ? fmt::format("{:.3g}%", 100 * customary.driftLimit)
                                                                   : fmt::format("1/{:.3g}", 1 / customary.driftLimit);
        if (level.limit.empty() && !level.limitFraction)
            level.quantity = Goal::Quantity::DriftRatio;
        if (level.quantity == Goal::Quantity::DriftRatio && !level.limitFraction)
            tighten(level.limit, customary.driftLimit);
        if (level.quantity != Goal::Quantity::DriftRatio || level.limit != PerStory{{customary.driftLimit}})
            m_notes.push_back(
                sentence("{} keeps its existing limit. The preset's limit is a drift ratio of {}.", level.name, ratio));
        else
            m_notes.push_back(sentence("{} has a drift ratio limit of {}.", level.name, ratio));
        if (customary.ductilityLimit && anyStoryYields(m_project.building))
            tighten(level.limits["ductility"], *customary.ductilityLimit);
    }

    void prepareMotions(Goal::Level& level, const PresetLevel& customary) {
        const double longest = suiteRule(m_project, m_preset.key, {}).periods.to;
        const auto isRecord = [this](const std::string& name) { return hazardNamed(m_project, name).isRecord(); };
        const auto records =
            static_cast<std::size_t>(std::count_if(level.hazards.begin(), level.hazards.end(), isRecord));
        std::size_t count = records;
        for (Hazard& hazard : m_project.hazards) {
            if (std::find(level.hazards.begin(), level.hazards.end(), hazard.name) == level.hazards.end())
                continue;
            if (hazard.isSpectrum()) {
                prepareSynthesis(hazard, m_preset.notificationWaves ? 0 : records, longest);
                count += hazard.synthesis.motions;
            } else if (const auto* record = std::get_if<RecordHazard>(&hazard.source);
                       record && customary.pgv && !record->match && !record->pgv && levelsWith(hazard.name) == 1) {
                scaleToPgv(hazard, *customary.pgv / level.scale);
                m_notes.push_back(
                    sentence("\"{}\" was scaled to a PGV of {:g} cm/s.", hazard.name, 100 * *customary.pgv));
            }
        }
        const bool mean = m_preset.meanFrom && count >= *m_preset.meanFrom;
        level.statistic = mean ? Goal::Statistic::Mean : Goal::Statistic::Max;
        m_notes.push_back(mean ? sentence("{} uses the mean of {} ground motions.", level.name, count)
                               : sentence("{} uses the maximum of {} ground motions.", level.name, count));
    }

    [[nodiscard]] std::ptrdiff_t levelsWith(const std::string& name) const {
        return std::count_if(m_goal.levels.begin(), m_goal.levels.end(), [&](const Goal::Level& level) {
            return std::find(level.hazards.begin(), level.hazards.end(), name) != level.hazards.end();
        });
    }

    void prepareSynthesis(Hazard& hazard, std::size_t records, double longestPeriod) {
        const Synthesis before = hazard.synthesis;
        Synthesis& synthesis = hazard.synthesis;
        synthesis.motions = std::max(synthesis.motions, m_preset.motions - std::min(records, m_preset.motions));
        if (m_preset.notificationWaves) {
            synthesis.envelope = Synthesis::Envelope::Jennings;
            synthesis.duration = std::max(synthesis.duration, 60.0);
        }
        fitUpTo(hazard, longestPeriod);
        if (synthesis != before)
            m_notes.push_back(sentence("\"{}\" now has {} synthetic motions of {:g} s.", hazard.name, synthesis.motions,
                                       synthesis.duration));
    }

    void setPropertyFactors() {
        const bool isOtherPresets =
            !m_goal.preset.empty() && m_goal.propertyFactors == codePreset(m_goal.preset).propertyFactors;
        const PropertyFactors own =
            isOtherPresets ? PropertyFactors{} : m_goal.propertyFactors.value_or(PropertyFactors{});
        m_goal.propertyFactors = {std::min(own.lower, m_preset.propertyFactors.lower),
                                  std::max(own.upper, m_preset.propertyFactors.upper)};
        m_notes.push_back(sentence("The device property factors are {:g} and {:g}.", m_goal.propertyFactors->lower,
                                   m_goal.propertyFactors->upper));
    }

    void setMargins() {
        if (const RatingFactors factors = presetRatingFactors(m_project); setPresetMargins(m_project))
            m_notes.push_back(
                sentence("The schedule rates devices for {:.0f}% of the stroke and {:.0f}% of the velocity.",
                         100 * factors.stroke, 100 * factors.velocity));
    }

    /// A single record would otherwise leave the Y direction of a plan model unloaded.
    void turnSingleRecords() {
        const auto isSingle = [this](const Hazard& hazard) {
            const auto* record = std::get_if<RecordHazard>(&hazard.source);
            return record && !record->y && goalCovers(m_goal, hazard);
        };
        if (m_goal.bothOrientations || !m_project.building.isPlan() ||
            std::ranges::none_of(m_project.hazards, isSingle))
            return;
        m_goal.bothOrientations = true;
        m_notes.push_back(sentence("Each single record is applied along X and, separately, along Y."));
    }

    Project m_project;
    const CodePreset& m_preset;
    Goal m_goal;
    std::vector<std::string> m_oldCopies;
    std::vector<std::string> m_notes;
};

} // namespace

const CodePreset& codePreset(const std::string& key) {
    // The names are for people, and follow the language that is in force when they are first asked for.
    static const std::vector<CodePreset> presets = codePresets();
    std::string known;
    for (const CodePreset& preset : presets) {
        if (preset.key == key)
            return preset;
        known += (known.empty() ? "" : ", ") + preset.key;
    }
    throw InputError(sentence("preset \"{}\"", key), sentence("there is no such preset; the presets are {}", known),
                     "preset");
}

std::vector<double> levelVelocities(const Project& project) {
    std::vector<double> velocities;
    if (project.goal && !project.goal->preset.empty())
        if (const CodePreset& preset = codePreset(project.goal->preset); hasLevelsOf(*project.goal, preset))
            for (const PresetLevel& level : preset.levels)
                if (level.pgv)
                    velocities.push_back(*level.pgv);
    return velocities;
}

void scaleRecordsToLevels(Project& project, const std::vector<std::string>& names) {
    if (!levelVelocities(project).empty())
        PresetApplier(project, codePreset(project.goal->preset)).scaleToLevels(project, names);
}

std::vector<std::string> applyPreset(Project& project, const std::string& key) {
    if (!key.empty())
        return PresetApplier(project, codePreset(key)).applyTo(project);
    if (project.goal)
        project.goal->preset.clear();
    return {};
}

} // namespace dashpot
