#pragma once

#include "core/analysis/history/history_result.h"
#include "core/design/design_variables.h"
#include "core/design/schedule/schedule.h"

#include <map>

// From counts of catalogue devices to the dampers of the analysis, and from those dampers' peaks back to each device.
// Throughout the search a "story" is a place for devices: in a plan model one line of a story, counted as Structure's
// bays are.
namespace dashpot::schedule {

/// One story's devices: the count, above 0, by row of the catalogue.
using Bundle = std::map<std::size_t, std::size_t>;
/// One bundle a story.
using Plan = std::vector<Bundle>;

class Hardware {
public:
    /// `project` must have a goal. Throws InputError for settings that are not valid. `unscheduled` are dampers beside
    /// the base layout's that are in every analysis.
    explicit Hardware(const Project& project, const std::vector<Damper>& unscheduled = {});

    [[nodiscard]] const ScheduleSettings& settings() const { return m_settings; }
    [[nodiscard]] std::size_t stories() const { return m_places.size(); }
    [[nodiscard]] Bay bay(std::size_t story) const { return m_variables.bay(static_cast<Eigen::Index>(story)); }
    [[nodiscard]] std::size_t placeOf(const Bay& bay) const;
    /// The rows of the catalogue that a search chooses from: see usableModels().
    [[nodiscard]] const std::vector<std::size_t>& models() const { return m_models; }
    /// Devices come in multiples of this.
    [[nodiscard]] std::size_t lot() const { return m_settings.pairs ? 2 : 1; }
    /// The fewest devices that the story may hold, in whole lots.
    [[nodiscard]] std::size_t fewest(std::size_t story) const { return m_places[story].fewest; }
    /// One device as a horizontal damper, without the brace that the settings add.
    [[nodiscard]] const Damper& unit(std::size_t story, std::size_t model) const {
        return m_units[m_places[story].mounting][model];
    }
    /// What one device adds to the c of the lowest story.
    [[nodiscard]] double horizontalC(std::size_t model) const { return unit(0, model).c; }

    [[nodiscard]] double price(const Bundle& bundle) const;
    [[nodiscard]] double price(const Plan& plan) const;
    /// How many more devices of this model the story's caps, bays and bounds leave room for, in whole lots.
    [[nodiscard]] std::size_t room(std::size_t story, const Bundle& bundle, std::size_t model) const;
    [[nodiscard]] bool hasEnough(std::size_t story, const Bundle& bundle) const;
    /// Throws InputError naming a story that has no room for the minimum of devices.
    void requireRoomForMinimum() const;

    /// The base layout's dampers, then the plan's. Devices of a story that move alike make one damper.
    [[nodiscard]] std::vector<Damper> dampers(const Plan& plan) const;
    /// `peaks` are those of dampers(plan).
    [[nodiscard]] std::vector<ScheduleLine> lines(const Plan& plan, const std::vector<DamperPeaks>& peaks) const;
    /// An estimate for one device that has this horizontal velocity and stroke.
    [[nodiscard]] ScheduleLine lineIn(std::size_t story, std::size_t model, double velocity, double stroke) const;
    /// The same in the lowest story.
    [[nodiscard]] ScheduleLine line(std::size_t model, double velocity, double stroke) const {
        return lineIn(0, model, velocity, stroke);
    }

private:
    struct Place {
        std::size_t mounting = 0; ///< In `m_units` and `m_cosines`.
        std::size_t most = 0;
        std::size_t fewest = 0;
        double mostC = 0;
        double mostSize = 0; ///< Of the goal's device type.
        bool takesTunedMass = false;
    };

    void addPlaces(const Project& project);
    /// The story's dampers, and for each model of the bundle which of them it is part of.
    [[nodiscard]] std::vector<Damper> storyDampers(std::size_t story, const Bundle& bundle,
                                                   std::vector<std::size_t>& partOf) const;
    void tuneToOrder(std::vector<Damper>& dampers) const;
    [[nodiscard]] double cosine(std::size_t story, std::size_t model) const;
    void rate(ScheduleLine& line) const;

    ScheduleSettings m_settings;
    DesignVariables m_variables;
    std::vector<std::size_t> m_models;
    std::vector<Place> m_places;
    std::vector<double> m_cosines;            ///< One for each brace angle.
    std::vector<std::vector<Damper>> m_units; ///< By brace angle, and by model.
    std::vector<DesignVariables> m_tuners;    ///< One for each type that is tuned to order.
    PerStory m_storyBrace;
    std::vector<Damper> m_base;
};

/// The rows of the goal's device type and, where the goal names none, all of the user's own rows. Every row, if that
/// leaves none. A plan model takes no tuned mass.
[[nodiscard]] std::vector<std::size_t> usableModels(const Project& project);

/// The project with a goal that sizes this type, in its default shape.
[[nodiscard]] Project withDeviceType(Project project, const std::string& type);

/// The rows of the catalogue that the plan uses, in order.
[[nodiscard]] std::vector<std::size_t> modelsOf(const Plan& plan);

} // namespace dashpot::schedule
