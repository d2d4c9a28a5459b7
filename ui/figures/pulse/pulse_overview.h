#pragma once

#include "ui/figures/story_figures.h"

namespace dashpot::ui {

/// One set of dampers under the project's double impulse, as the Pulses page and the report show it.
struct PulseOverview {
    Figure timing;
    Figure pushover;
    QString text; ///< The timing and the weak stories in words.
    std::vector<std::string> warnings;
};

/// Runs the analyses, so call it in a worker. A plan model gives one direction. Throws InputError or Cancelled.
[[nodiscard]] PulseOverview pulseOverview(const Project& project, const std::vector<Damper>& dampers, const Task& task,
                                          Direction direction = Direction::X);

/// Likewise: the transfer curves of the bare building and of each layout that has one. The others are named in
/// `warnings`.
[[nodiscard]] Figure layoutTransferFigure(const Project& project, std::vector<Layout> layouts,
                                          std::vector<std::string>& warnings, const Task& task,
                                          Direction direction = Direction::X);

} // namespace dashpot::ui
