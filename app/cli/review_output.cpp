#include "app/cli/review_output.h"

#include "app/cli/response_output.h"
#include "core/design/design_review.h"
#include "core/model/text.h"

namespace dashpot::cli {
namespace {

Json ratioOrNull(std::optional<double> ratio) {
    return ratio ? Json(*ratio) : Json();
}

Json levelReviewJson(const Verification& verification, const LevelReview& level) {
    const Building& building = verification.project.building;
    Json object = {{"name", level.group.name}, {"basis", level.basisText}, {"collapsed", level.collapsed}};
    if (!level.collapsed)
        object.update({{"response", responseJson(building, level.peaks)},
                       {"before", level.before ? responseJson(building, *level.before) : Json()},
                       {"frame_share", level.frameShare},
                       {"device_share", level.deviceShare},
                       {"devices", devicePeaksJson(verification.dampers, level.devices)},
                       {"added_damping",
                        {{"cycle", ratioOrNull(level.dampingByCycle)}, {"energy", ratioOrNull(level.dampingByEnergy)}}},
                       {"notices", level.notices}});
    return object;
}

std::string addedDampingText(const LevelReview& level) {
    if (!level.dampingByCycle)
        return {};
    const std::string text = level.dampingByEnergy
                                 ? sentence("Added damping: {:.1f}% by cycle, {:.1f}% by energy.\n",
                                            100 * *level.dampingByCycle, 100 * *level.dampingByEnergy)
                                 : sentence("Added damping: {:.1f}% by cycle.\n", 100 * *level.dampingByCycle);
    return level.group.name.empty() ? text : level.group.name + ": " + text;
}

} // namespace

void addReview(Output& output, const Project& project, const std::vector<Damper>& dampers, bool withFloorSpectra,
               HazardCache& cache, const Task& task) {
    if (project.goal->method != Goal::Method::Records)
        return;
    const Verification verification = verify(project, dampers, usualHazardsToVerify(project), cache, task);
    const DesignReview review = reviewDesign(verification, cache, task);
    const std::size_t count = project.building.stories.size();
    Json levels = Json::array();
    for (const LevelReview& level : review.levels) {
        Json object = levelReviewJson(verification, level);
        if (withFloorSpectra && !level.collapsed) {
            const FloorSpectra spectra = floorSpectra(verification, level.group, spacedStories(count, count), {}, task);
            object["floor_spectra"] = {
                {"damping", FloorSpectra::damping}, {"period", spectra.period}, {"sa", spectra.sa}};
        }
        levels.push_back(std::move(object));
        output.text += addedDampingText(level);
        output.warnings.insert(output.warnings.end(), level.notices.begin(), level.notices.end());
    }
    output.json["review"] = {{"bay_width", project.building.bayWidth}, {"levels", std::move(levels)}};
}

} // namespace dashpot::cli
