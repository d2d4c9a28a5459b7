#pragma once

#include "core/design/design.h"
#include "core/model/schedule_settings.h"

// Whole catalogue devices at the least price, judged by time history. See docs/schedule.md.
namespace dashpot {

/// The devices of one model in one story, and what each of them goes through along its axis in the worst motion.
struct ScheduleLine {
    enum class Rating { Force, Velocity, Stroke };

    std::size_t story = 0;
    CatalogDevice device;
    std::size_t count = 0;
    double force = 0;
    double velocity = 0;
    double stroke = 0;
    double utilisation = 0; ///< The largest of those times 1 + its margin over its rating. It passes up to 1.
    Rating governing = Rating::Force;
    std::string line; ///< In a plan model.
};

/// "story 3", or in a plan model "story 3, line A".
[[nodiscard]] std::string bayText(const Bay& bay);

/// How a set of devices stands against the goal and against their own ratings.
struct ScheduleCheck {
    std::vector<ScheduleLine> lines; ///< From the lowest story up.
    std::vector<Damper> dampers;     ///< The base layout's, and the devices as horizontal totals.
    double cost = 0;
    Assessment assessment; ///< Of `dampers`, in time history.
    double worst = 0;      ///< The largest utilisation, of a limit or of a rating. Infinite after a collapse.
    std::string shortfall; ///< Where it fails and by how much, as a sentence. Empty where it passes.
    /// Of a kept layout that was edited: where `dampers` has some that are not among the devices.
    std::vector<std::size_t> unscheduledStories;

    /// Unlike a continuous design, a schedule gets no tolerance above its limits.
    [[nodiscard]] bool passes() const { return worst <= 1; }
    [[nodiscard]] std::size_t deviceCount() const;
    /// To keep in the project.
    [[nodiscard]] Layout layout(std::string name) const;
};

struct ScheduleResult {
    /// Optimal: every cheaper schedule was analysed, and failed. Infeasible: `schedule` is the closest found.
    DesignResult::Status status = DesignResult::Status::Infeasible;
    ScheduleCheck schedule;
    /// Of the continuous optimum rounded up to whole devices, where that passes: what the search has improved on.
    std::optional<double> roundedUpCost;
    std::size_t analysed = 0;          ///< The number of schedules that went through time history.
    std::string obstacle;              ///< Infeasible: where it fails and what stops it.
    std::vector<std::string> warnings; ///< Beside those of the assessment.
    double seconds = 0;
    bool stopped = false; ///< ScheduleOptions::finish ended the search early.
};

struct ScheduleOptions {
    /// Whether to try every cheaper schedule at the end, where they are few enough.
    bool prove = true;
    /// Called on the searching thread with each cheaper schedule that passes the finer analysis.
    std::function<void(const ScheduleCheck&)> onBetter;
    /// Ends the search with its best answer so far. Where none passes yet, Cancelled is thrown.
    std::stop_token finish;
};

/// Says so where the catalogue is the generic one. findSchedule() passes it on.
[[nodiscard]] std::vector<std::string> catalogWarnings(const Project& project);

/// For the project's spectrum or records goal and its scheduleSettings(). Throws InputError or Cancelled.
[[nodiscard]] ScheduleResult findSchedule(const Project& project, HazardCache& cache,
                                          const ScheduleOptions& options = {}, const Task& task = {});

/// Judges given devices likewise. Throws InputError too for a model that the catalogue lacks.
[[nodiscard]] ScheduleCheck checkSchedule(const Project& project, const std::vector<DeviceCount>& devices,
                                          HazardCache& cache, const Task& task = {});

/// The same with other added dampers beside the devices, which have neither ratings nor a price.
[[nodiscard]] ScheduleCheck checkScheduleWith(const Project& project, const std::vector<DeviceCount>& devices,
                                              const std::vector<Damper>& unscheduled, HazardCache& cache,
                                              const Task& task = {});

} // namespace dashpot
