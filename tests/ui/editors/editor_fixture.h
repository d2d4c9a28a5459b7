#pragma once

#include "tests/support/buildings.h"
#include "tests/ui_support/driving.h"
#include "ui/document/session.h"
#include "ui/solver/live_design.h"

namespace dashpot::test {

/// Equal stories under a code spectrum, with a goal that needs dampers and is quick to solve.
inline Project projectForEditors(std::size_t stories) {
    Project project{uniformBuilding(stories), {jraHazard()}};
    project.hazards[0].synthesis = {1, 1, 5};
    project.goal = Goal{.method = Goal::Method::Spectrum, .limitFraction = 0.75};
    return project;
}

inline bool waitForOptimum(ui::Session& session) {
    return waitUntil([&] { return session.design().optimum() != nullptr || !session.design().busy(); }) &&
           session.design().optimum() != nullptr;
}

} // namespace dashpot::test
