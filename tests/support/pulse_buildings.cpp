#include "tests/support/pulse_buildings.h"

#include "tests/support/buildings.h"

namespace dashpot::test {

Project twelveStoryProject() {
    Project project;
    for (const double stiffness : {828364000.0, 621273000.0, 414182000.0})
        project.building.stories.insert(project.building.stories.end(), 4, {4e5, stiffness, 4, stiffness * 4 / 150});
    project.building.damping = {InherentDamping::Type::Stiffness, 0.01};
    project.goal = {.method = Goal::Method::DoubleImpulse, .velocity = 0.84, .increment = 5.85e6, .steps = 100};
    return project;
}

Project sixStoryProject() {
    Project project{uniformBuilding(6, 8e4, 4e7, 3.5)};
    project.building.damping = {InherentDamping::Type::Modal, 0};
    project.goal = {.method = Goal::Method::Transfer, .budget = 9e6};
    return project;
}

} // namespace dashpot::test
