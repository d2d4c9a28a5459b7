#include "app/cli/command.h"
#include "app/cli/project_options.h"
#include "app/cli/text_table.h"
#include "core/analysis/history/elements.h"
#include "core/model/error.h"
#include "core/model/plan.h"
#include "core/model/text.h"

namespace dashpot::cli {
namespace {

StoryLaw chosenLaw(const Building& building, const Arguments& arguments) {
    const std::size_t story = arguments.wholeNumber("story").value_or(1);
    if (story < 1 || story > building.stories.size())
        throw InputError("--story",
                         sentence("there is no story {}: the building has {}", story, building.stories.size()));
    const std::optional<StoryLaw> law =
        lawAt(building, story - 1, lineIndex(building, arguments.text("line"), "--line"));
    if (!law)
        throw InputError("--line", sentence("line \"{}\" has no frame in story {}", arguments.text("line"), story));
    return *law;
}

Output runLoop(Arguments& arguments) {
    const Project project = openBuildingProject(arguments);
    Story story;
    setLaw(story, chosenLaw(project.building, arguments));
    const std::vector<double> drifts = arguments.numbers("drifts");
    StorySpring spring(story);
    std::vector<double> forces;
    std::vector<double> frameForces;
    for (const double drift : drifts) {
        requireBetween(drift, -1e6, 1e6, "--drifts", "drift");
        forces.push_back(spring.trial(drift).force);
        frameForces.push_back(spring.frameForce());
        spring.commit();
    }
    Output output{{{"drift", drifts},
                   {"force", forces},
                   {"frame_force", frameForces},
                   {"dissipated_energy", spring.dissipatedEnergy()}}};
    output.text = TextTable()
                      .index("Point", drifts.size())
                      .column("Drift (mm)", drifts, 1e3)
                      .column("Force (kN)", forces, 1e-3)
                      .column("Frame alone (kN)", story.hystereticDamper ? frameForces : std::vector<double>(), 1e-3)
                      .text() +
                  sentence("Dissipated energy: {} kJ\n", readable(spring.dissipatedEnergy() / 1e3));
    return output;
}

} // namespace

Command loopCommand() {
    return {"loop",
            "PROJECT",
            "A story's shear force along a drift path, from rest and without P-delta",
            {{"story", "N", "The story, counted from 1", true},
             {"line", "NAME", "The frame line, in a plan model"},
             {"drifts", "A,B,C", "The turning points of the shear drift, in m", true}},
            runLoop};
}

} // namespace dashpot::cli
