#pragma once

#include "core/model/project.h"

#include <QString>

namespace dashpot::ui {

/// How the list of earthquakes shows one.
struct HazardRow {
    QString text;
    QString help;
    bool warns = false;
    int tick = -1; ///< A Qt::CheckState, or -1 where the goal offers no choice.
    bool operator==(const HazardRow&) const = default;
};

/// What is known of a hazard only once it has been prepared.
struct HazardScaling {
    std::optional<double> factor; ///< In all. Absent: it cannot be prepared, and `warnings` says why.
    std::vector<std::string> warnings;
};

/// `scaling` is null while it is being found.
[[nodiscard]] HazardRow hazardRow(const Project& project, const Hazard& hazard, const HazardScaling* scaling);

} // namespace dashpot::ui
