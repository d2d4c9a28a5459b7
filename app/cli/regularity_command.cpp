#include "app/cli/command.h"
#include "app/cli/project_options.h"
#include "app/cli/text_table.h"
#include "core/analysis/plan_regularity.h"

namespace dashpot::cli {
namespace {

Output runRegularity(Arguments& arguments) {
    const std::vector<StoryRegularity> stories = planRegularity(openBuildingProject(arguments).building);
    Output output;
    TextTable table;
    table.index("Story", stories.size());
    for (const StoryRegularity& story : stories) {
        output.json["mass_center"].push_back({story.massCenter.x, story.massCenter.y});
        output.json["rigidity_center"].push_back({story.rigidityCenter.x, story.rigidityCenter.y});
    }
    for (const auto& [key, heading, ratio] :
         {std::tuple{"eccentricity_ratio", "Eccentricity ratio", &DirectionRegularity::eccentricityRatio},
          {"stiffness_ratio", "Stiffness ratio", &DirectionRegularity::stiffnessRatio},
          {"edge_drift_ratio", "Max./mean drift", &DirectionRegularity::edgeDriftRatio}})
        for (const auto& [axis, direction] : {std::pair{"x", &StoryRegularity::x}, {"y", &StoryRegularity::y}}) {
            std::vector<double> values;
            for (const StoryRegularity& story : stories)
                values.push_back(story.*direction.*ratio);
            output.json[axis][key] = values;
            table.column(std::string(heading) + " " + axis, values);
        }
    output.text = table.text();
    return output;
}

} // namespace

Command regularityCommand() {
    return {"regularity",
            "PROJECT",
            "The centres, eccentricity ratios and stiffness ratios of a plan model",
            {},
            runRegularity};
}

} // namespace dashpot::cli
