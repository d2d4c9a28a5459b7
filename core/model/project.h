#pragma once

#include "core/model/building.h"
#include "core/model/goal.h"
#include "core/model/hazard.h"
#include "core/model/layout.h"

namespace dashpot {

struct CompareSettings;
struct ControlSettings;
struct DampingStudySettings;
struct FrameModel;
struct ReportSettings;
struct ScheduleSettings;

/// How the window and the report show numbers. Files and the core are always SI.
struct Display {
    enum class Units { SI, KilonewtonMillimetre, KipInch, KilonewtonCentimetre, TonneForceCentimetre, KipFoot };
    Units units = Units::KilonewtonMillimetre;
    bool driftAsPercent = false; ///< Else as 1/150.
    bool weight = false;         ///< Floors are given by weight, not by mass.
    std::string page;            ///< The id of the page that the project opens on. Empty: Design.
    bool operator==(const Display&) const = default;
};

/// Everything that is saved. A plain value that is cheap to copy: large parts are shared and never changed in place.
struct Project {
    Building building; ///< Has no stories in a project that holds only a plane frame.
    std::vector<Hazard> hazards;
    std::vector<Layout> layouts;
    std::optional<Goal> goal;
    Display display;

    // Null until used. Each is compared by address, so an edit replaces the whole part.
    std::shared_ptr<const FrameModel> frame;
    std::shared_ptr<const ScheduleSettings> schedule;
    std::shared_ptr<const CompareSettings> compare;
    std::shared_ptr<const ReportSettings> report;
    std::shared_ptr<const ControlSettings> control;
    std::shared_ptr<const DampingStudySettings> dampingStudy;

    bool operator==(const Project&) const = default;
};

/// Each throws InputError, listing the names there are, when none matches. An empty name means the first hazard.
[[nodiscard]] const Hazard& hazardNamed(const Project& project, const std::string& name);
[[nodiscard]] const Layout& layoutNamed(const Project& project, const std::string& name);

/// The dampers of the goal's base layout, or none.
[[nodiscard]] std::vector<Damper> baseDampers(const Project& project);

/// The hazards that the goal names, or all; for a spectrum or records goal, without the double impulses.
[[nodiscard]] std::vector<const Hazard*> goalHazards(const Project& project);

/// Whether both have the same building, hazards, goal and base dampers, and so the same optimum.
[[nodiscard]] bool sameDesignProblem(const Project& a, const Project& b);

/// Checks the building, hazards, layouts and goal, and the names by which they refer to each other.
void validate(const Project& project);

} // namespace dashpot
