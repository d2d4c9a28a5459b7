#include "app/cli/command.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/text_table.h"
#include "core/analysis/linear/story_list.h"
#include "core/analysis/pulse/pushover.h"
#include "core/design/pulse/design_velocity.h"
#include "core/model/compare_settings.h"
#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot::cli {
namespace {

Json pushoverJson(const Pushover& pushover) {
    Json json;
    for (const PushoverLevel& level : pushover.levels) {
        Json weak = Json::array();
        for (const std::size_t story : level.weakStories)
            weak.push_back(story + 1);
        json["velocity"].push_back(level.velocity);
        json["drift"].push_back(level.drift);
        json["ductility"].push_back(level.ductility);
        json["weak_stories"].push_back(weak);
        json["second_impulse_time"].push_back(level.secondImpulseTime);
        json["collapsed"].push_back(level.collapsed);
    }
    return json;
}

std::string pushoverText(const Building& building, const Pushover& pushover) {
    TextTable table;
    table.index("Story", building.stories.size());
    std::string remarks;
    for (const PushoverLevel& level : pushover.levels) {
        table.column(fmt::format("V = {:.4g}", level.velocity), level.drift, 1e3);
        if (level.collapsed)
            remarks += sentence("At {:.4g} m/s the building collapses; its drifts are the peaks before the collapse.\n",
                                level.velocity);
    }
    if (const PushoverLevel* top = pushover.strongestStanding(); top && !top->weakStories.empty())
        remarks +=
            sentence("At {:.4g} m/s yielding concentrates in {}.\n", top->velocity, storyListText(top->weakStories));
    return sentence("Peak drift (mm) under the critical double impulse of V (m/s)\n") + table.text() + remarks;
}

Output runPushover(Arguments& arguments) {
    const Project project = openStackProject(arguments);
    const std::vector<Damper> dampers = chosenDampers(project, arguments);
    std::vector<double> velocities = arguments.numbers("velocities");
    for (const double velocity : velocities)
        requireBetween(velocity, 1e-6, 1000, "--velocities", "velocity");
    std::optional<DuctilityVelocity> found;
    if (const std::optional<double> ductility = arguments.number("ductility")) {
        validateDuctility(*ductility, "--ductility");
        found = velocityForDuctility(project.building, dampers, *ductility);
        velocities.push_back(found->velocity);
    }
    if (velocities.empty()) {
        if (!designVelocity(project) && compareSettings(project).velocities.empty())
            throw InputError("--velocities",
                             sentence("give at least one velocity, since the project has no double impulse"));
        velocities = pushoverVelocities(project);
    }
    const Pushover pushover = doubleImpulsePushover(project.building, dampers, velocities, commandTask());
    arguments.warn(pushover.warnings);
    Output output{pushoverJson(pushover), pushoverText(project.building, pushover)};
    if (!found)
        return output;
    output.json["ductility_velocity"] = found->collapsesFirst ? Json() : Json(found->velocity);
    output.goalMissed = found->collapsesFirst;
    output.text += found->collapsesFirst
                       ? sentence("The building collapses first, just above {:.4g} m/s, where story {} has a ductility "
                                  "of {:.3g}.\n",
                                  found->velocity, found->story + 1, found->ductility)
                       : sentence("Story {} reaches a ductility of {:.3g} at {:.4g} m/s.\n", found->story + 1,
                                  found->ductility, found->velocity);
    return output;
}

} // namespace

Command pushoverCommand() {
    return {"pushover",
            "PROJECT",
            "Peak drifts under critical double impulses of increasing velocity",
            {layoutOption(),
             planDirectionOption(),
             {"velocities", "V1,V2,...", "in m/s; by default ten, up to 1.5 times the project's own"},
             {"ductility", "MU", "also find the minimum velocity at which a story reaches this ductility"}},
            runPushover};
}

} // namespace dashpot::cli
