#pragma once

#include "core/analysis/history/history_result.h"
#include "core/design/schedule/schedule.h"

#include <map>

// From counts of catalogue devices to the dampers of the analysis, and from those dampers' peaks back to each device.
namespace dashpot::schedule {

/// One story's devices: the count, above 0, by row of the catalogue.
using Bundle = std::map<std::size_t, std::size_t>;
/// One bundle a story.
using Plan = std::vector<Bundle>;

class Hardware {
public:
    /// `project` must have a goal. Throws InputError for settings that are not valid.
    explicit Hardware(const Project& project);

    [[nodiscard]] const ScheduleSettings& settings() const { return m_settings; }
    [[nodiscard]] std::size_t stories() const { return m_upper.size(); }
    /// Devices come in multiples of this.
    [[nodiscard]] std::size_t lot() const { return m_settings.pairs ? 2 : 1; }
    /// What one device adds to its story's c.
    [[nodiscard]] double horizontalC(std::size_t model) const { return m_horizontalC[model]; }

    [[nodiscard]] double price(const Bundle& bundle) const;
    [[nodiscard]] double price(const Plan& plan) const;
    /// How many more devices of this model the story's cap and its bound on c leave room for, in whole lots.
    [[nodiscard]] std::size_t room(std::size_t story, const Bundle& bundle, std::size_t model) const;

    /// The base layout's dampers, then the plan's. Devices of a story that move alike make one damper.
    [[nodiscard]] std::vector<Damper> dampers(const Plan& plan) const;
    /// `peaks` are those of dampers(plan).
    [[nodiscard]] std::vector<ScheduleLine> lines(const Plan& plan, const std::vector<DamperPeaks>& peaks) const;
    /// One device whose dashpot has this horizontal velocity and stroke.
    [[nodiscard]] ScheduleLine line(std::size_t model, double velocity, double stroke) const;

private:
    /// The story's dampers, and for each model of the bundle which of them it is part of.
    [[nodiscard]] std::vector<Damper> storyDampers(std::size_t story, const Bundle& bundle,
                                                   std::vector<std::size_t>& partOf) const;
    void rate(ScheduleLine& line) const;

    ScheduleSettings m_settings;
    double m_cosine;
    std::vector<double> m_horizontalC;
    std::vector<double> m_upper;
    PerStory m_storyBrace;
    std::vector<Damper> m_base;
};

/// The rows of the catalogue that the plan uses, in order.
[[nodiscard]] std::vector<std::size_t> modelsOf(const Plan& plan);

} // namespace dashpot::schedule
