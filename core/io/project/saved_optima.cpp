#include "core/io/project/saved_optima.h"

#include "core/design/compare/device_comparison.h"
#include "core/devices/device_type.h"
#include "core/io/project/project_section.h"
#include "core/model/goal_edits.h"
#include "core/model/story_locks.h"

#include <QCryptographicHash>

namespace dashpot {
namespace {

std::string shortDigest(const Json& json) {
    const std::string text = json.dump(-1, ' ', false, Json::error_handler_t::replace);
    return QCryptographicHash::hash(QByteArray::fromStdString(text), QCryptographicHash::Sha256)
        .toHex()
        .left(12)
        .toStdString();
}

/// Some of its samples stand for a record's file, which would take too long to hash after every edit.
ImportedFile sampledFile(const GroundMotion& motion) {
    const std::size_t count = motion.acceleration.size();
    std::string bytes = fmt::format("{} {:.6g}", count, motion.dt);
    for (std::size_t i = 0; i < count; i += count / 16 + 1)
        bytes += fmt::format(" {:.6g}", motion.acceleration[i]);
    ImportedFile file;
    file.name = "record";
    file.bytes = std::make_shared<const std::string>(std::move(bytes));
    return file;
}

/// What decides the optimum of any type of device, and nothing else.
Project criteriaAlone(const Project& project, Goal::Method method) {
    Project bare{.building = project.building, .hazards = project.hazards, .goal = project.goal};
    pinStatistic(bare);
    Goal& goal = *bare.goal;
    goal.method = method;
    std::vector<std::string> used;
    for (const Hazard* hazard : goalHazards(bare))
        used.push_back(hazard->name);
    if (goal.levels.empty())
        goal.hazards = used;
    // A record may be scaled to a spectrum that the goal does not name.
    std::erase_if(bare.hazards,
                  [&](const Hazard& one) { return !one.isSpectrum() && std::ranges::count(used, one.name) == 0; });
    for (Hazard& hazard : bare.hazards)
        if (auto* record = std::get_if<RecordHazard>(&hazard.source)) {
            record->file = sampledFile(*record->motion);
            if (record->y)
                record->y->file = sampledFile(*record->y->motion);
        }

    goal.lockedStories = closedStories(goal, bare.building);
    goal.cMax = goal.ratioMax = goal.braceStiffness = {};
    goal.exponent = 1;
    goal.device.reset();
    goal.baseLayout = goal.preset = {};
    if (goal.objective != Goal::Objective::Cost)
        goal.cost.reset();
    return bare;
}

std::string problemDigestOf(const Project& project, Goal::Method method) {
    const Project bare = criteriaAlone(project, method);
    Attachments attachments("files");
    Json parts = {{"existing", dampersJson(baseDampers(project))}};
    for (const ProjectSection& section : projectSections())
        if (section.key == "building" || section.key == "hazards" || section.key == "goal")
            parts[section.key] = section.write(bare, attachments);
    return shortDigest(Json(nlohmann::json(parts))); // With its keys sorted.
}

std::string deviceDigestOf(const Project& project) {
    const Goal& goal = *project.goal;
    const DeviceChoice choice = chosenDevice(goal);
    Json parts = Json::array({goal.cMax.values, goal.ratioMax.values, choice.sizeMax.values});
    parts.push_back(choice.story ? *choice.story + 1 : 0);
    for (std::size_t story = 0; story < project.building.stories.size(); ++story)
        parts.push_back(Json(shapeIn(choice, story)));
    return shortDigest(parts);
}

} // namespace

void markOptimum(Project& project, const std::string& layout, const Project& solved, std::string obstacle) {
    const Goal::Method method = solved.goal->method;
    const DeviceChoice choice = chosenDevice(*solved.goal);
    SavedOptimum optimum{layout,
                         method,
                         choice.type,
                         shapeIn(choice, 0),
                         problemDigestOf(solved, method),
                         deviceDigestOf(solved),
                         shortDigest(dampersJson(layoutNamed(project, layout).dampers)),
                         std::move(obstacle)};
    CompareSettings settings = compareSettings(project);
    std::erase_if(settings.optima, [&](const SavedOptimum& other) { return other.layout == layout; });
    settings.optima.push_back(std::move(optimum));
    setCompareSettings(project, std::move(settings));
}

std::optional<SavedOptimum> savedOptimum(const Project& project, const std::string& layout) {
    const Layout* saved = findLayoutNamed(project, layout);
    for (const SavedOptimum& optimum : compareSettings(project).optima)
        if (saved != nullptr && optimum.layout == layout &&
            optimum.layoutDigest == shortDigest(dampersJson(saved->dampers)))
            return optimum;
    return std::nullopt;
}

std::vector<SavedOptimum> outdatedOptima(const Project& project) {
    std::vector<SavedOptimum> outdated;
    std::map<Goal::Method, std::string> digests;
    for (const Layout& layout : project.layouts) {
        const std::optional<SavedOptimum> optimum = savedOptimum(project, layout.name);
        // The existing dampers are part of the problem, and not an answer to it.
        if (!optimum || !project.goal || layout.name == project.goal->baseLayout)
            continue;
        if (!digests.contains(optimum->method))
            digests[optimum->method] = problemDigestOf(project, optimum->method);
        if (optimum->problemDigest != digests[optimum->method] ||
            (optimum->type == chosenDevice(*project.goal).type && optimum->deviceDigest != deviceDigestOf(project)))
            outdated.push_back(*optimum);
    }
    return outdated;
}

Project problemOfOptimum(const Project& project, const SavedOptimum& optimum) {
    Project problem = project;
    if (optimum.type != chosenDevice(*project.goal).type) {
        problem = withDeviceType(project, optimum.type);
        for (const auto& [key, value] : optimum.shape)
            problem.goal->device->shape[key] = {{value}};
    }
    return withMethod(std::move(problem), optimum.method);
}

} // namespace dashpot
