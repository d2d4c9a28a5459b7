#include "core/io/opensees_script.h"

#include "core/analysis/history/history.h"
#include "core/analysis/linear/modes.h"
#include "core/io/files.h"
#include "core/io/project/project_section.h"
#include "core/model/version.h"
#include "core/motion/hazard_cache.h"
#include "core/motion/synthesis.h"

#include <fmt/core.h>

namespace dashpot {
namespace {

/// JSON's strings, numbers, lists and objects are Python literals too.
std::string pythonLiteral(const Json& value) {
    return value.dump(-1, ' ', true, Json::error_handler_t::replace);
}

std::string pythonRows(const Json& list) {
    std::string text = "[\n";
    for (const Json& row : list)
        text += "        " + pythonLiteral(row) + ",\n";
    return text + "    ]";
}

Json scriptStory(const Story& story) {
    Json object = {{"mass", story.mass}, {"stiffness", story.stiffness}, {"height", story.height}};
    if (story.yieldForce)
        object.update({{"yield_force", *story.yieldForce},
                       {"post_yield_ratio", story.postYieldRatio},
                       {"slip_share", story.slipShare}});
    if (const auto& damper = story.hystereticDamper) {
        Json& part = object["hysteretic_damper"];
        part = {{"stiffness", damper->stiffness},
                {"yield_force", damper->yieldForce},
                {"second_slope_ratio", damper->secondSlopeRatio}};
        writeIfSet(part, "ultimate_force", damper->ultimateForce);
    }
    return object;
}

Json scriptDamping(const InherentDamping& damping) {
    constexpr std::array types{"modal", "stiffness", "rayleigh", "story"};
    Json object = {{"type", types.at(static_cast<std::size_t>(damping.type))}, {"ratio", damping.ratio}};
    if (damping.type == InherentDamping::Type::Rayleigh)
        object["modes"] = {damping.modes[0] + 1, damping.modes[1] + 1};
    return object;
}

std::string modelLiteral(const Building& building, const Layout& layout, bool mean) {
    Json stories = Json::array();
    for (const Story& story : building.stories)
        stories.push_back(scriptStory(story));
    return fmt::format("{{\n    \"dashpot_version\": \"{}\",\n    \"layout\": {},\n    \"stories\": {},\n"
                       "    \"damping\": {},\n    \"p_delta\": {},\n    \"dampers\": {},\n"
                       "    \"statistic\": \"{}\",  # Over the motions.\n}}",
                       programVersion(), pythonLiteral(layout.name), pythonRows(stories),
                       pythonLiteral(scriptDamping(building.damping)), building.pDelta ? "True" : "False",
                       pythonRows(dampersJson(layout.dampers)), mean ? "mean" : "max");
}

std::string motionsLiteral(const std::vector<HazardMotion>& motions) {
    std::string text = "[\n";
    for (const HazardMotion& entry : motions) {
        text += fmt::format("    {{\"name\": {}, \"dt\": {}, \"acceleration\": [", pythonLiteral(entry.name),
                            pythonLiteral(entry.motion->dt));
        for (std::size_t i = 0; const double value : entry.motion->acceleration)
            text += fmt::format("{}{:#.7g},", i++ % 7 == 0 ? "\n        " : " ", value);
        text += "\n    ]},\n";
    }
    return text + "]";
}

/// One sample of V / dt is a triangle of area V.
GroundMotion doubleImpulsePulses(const Building& building, const Layout& layout, double velocity, const Task& task) {
    const HistoryResult run = timeHistory(building, layout.dampers, criticalDoubleImpulseLoad(velocity), {}, task);
    const double second = run.secondImpulse ? run.secondImpulse->time : 0;
    const double finest = 0.15 / naturalFrequencies(building).back();
    const double between = std::ceil(second / finest);
    GroundMotion pulses{between > 0 ? second / between : finest};
    pulses.acceleration.resize(static_cast<std::size_t>(std::max(run.lastPeakTime, second) / pulses.dt) + 4);
    pulses.acceleration[1] = velocity / pulses.dt;
    if (between > 0)
        pulses.acceleration[1 + static_cast<std::size_t>(between)] = -velocity / pulses.dt;
    return pulses;
}

} // namespace

OpenSeesScript openSeesScript(const Project& project, const Layout& layout, const Hazard& hazard, HazardCache& cache,
                              const Task& task) {
    validate(project.building);
    OpenSeesScript script{readFile(QStringLiteral(":/scripts/opensees_check.py"))};
    MotionSet set;
    if (const auto* impulse = std::get_if<DoubleImpulseHazard>(&hazard.source)) {
        auto pulses = doubleImpulsePulses(project.building, layout, impulse->velocity * hazard.scale, task);
        set.motions.push_back({hazard.name, std::make_shared<const GroundMotion>(std::move(pulses))});
    } else {
        const auto prepared = cache.prepare(project, hazard, task);
        set = prepared->motions(task);
        script.warnings = prepared->motionWarnings(computeModes(project.building).period.front());
    }
    const auto statistic = project.goal ? project.goal->statistic : std::nullopt;
    const bool mean = statistic ? *statistic == Goal::Statistic::Mean : set.motions.size() >= motionsForMean;

    // Both places are found before either is filled, so that no name can pass for one.
    constexpr std::string_view modelLine = "MODEL: dict[str, Any] = ";
    constexpr std::string_view motionsLine = "MOTIONS: list[dict[str, Any]] = ";
    const std::size_t modelAt = script.text.find(modelLine) + modelLine.size();
    const std::size_t motionsAt = script.text.find(motionsLine) + motionsLine.size();
    script.text.replace(motionsAt, 2, motionsLiteral(set.motions));
    script.text.replace(modelAt, 2, modelLiteral(project.building, layout, mean));
    return script;
}

} // namespace dashpot
