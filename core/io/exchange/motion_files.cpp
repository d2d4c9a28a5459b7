#include "core/io/exchange/motion_files.h"

#include "core/analysis/linear/modes.h"
#include "core/io/text/pattern.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace dashpot {
namespace {

struct ScaledHazard {
    const Hazard* hazard = nullptr;
    double scale = 1;
    bool operator==(const ScaledHazard&) const = default;
};

std::vector<ScaledHazard> hazardsToExport(const Project& project, const std::string& name) {
    if (!name.empty())
        return {{&hazardNamed(project, name)}};
    std::vector<ScaledHazard> all;
    for (const Goal::Level& level : levelsOf(project.goal.value_or(Goal())))
        for (const Hazard& hazard : project.hazards) {
            const ScaledHazard scaled{&hazard, level.scale};
            if ((level.hazards.empty() || std::count(level.hazards.begin(), level.hazards.end(), hazard.name) > 0) &&
                std::count(all.begin(), all.end(), scaled) == 0)
                all.push_back(scaled);
        }
    return all;
}

} // namespace

MotionFiles motionFiles(const Project& project, const std::string& hazard, HazardCache& cache, const Task& task) {
    MotionFiles result;
    const std::vector<ScaledHazard> hazards = hazardsToExport(project, hazard);
    const double firstPeriod = computeModes(project.building).period.front();
    std::size_t number = 0;
    for (std::size_t i = 0; i < hazards.size(); ++i) {
        const auto [source, scale] = hazards[i];
        if (source->isDoubleImpulse()) {
            result.warnings.push_back(
                sentence("\"{}\" is a double impulse, which has no acceleration history to export.", source->name));
            continue;
        }
        const auto count = static_cast<double>(hazards.size());
        const Task part = task.part(static_cast<double>(i) / count, static_cast<double>(i + 1) / count);
        const std::shared_ptr<const PreparedHazard> prepared = cache.prepare(project, *source, part.quiet());
        const bool plan = project.building.isPlan();
        for (const HazardMotion& motion : (plan ? prepared->pairs(part) : prepared->motions(part)).motions) {
            const QString words = QString::fromStdString(withMatchesReplaced(motion.name, R"([^\p{L}\p{N}]+)", "-"));
            const QString stem = QString::fromStdString(
                withMatchesReplaced(fmt::format("{:02}-{}{}", ++number, words.left(40).toStdString(),
                                                scale == 1 ? "" : fmt::format("-x{:g}", scale)),
                                    "-+(?=-|$)", ""));
            const bool pair = plan && motion.y;
            result.files.push_back({stem + (pair ? "-X.txt" : ".txt"), motion.motion, scale});
            if (pair)
                result.files.push_back({stem + "-Y.txt", motion.y, scale});
        }
        for (std::string& warning : prepared->motionWarnings(firstPeriod, part.quiet()))
            result.warnings.push_back(std::move(warning));
    }
    if (result.files.empty())
        throw InputError("hazards", sentence("there is no record or spectrum whose motions could be exported"),
                         "hazards");
    return result;
}

std::string motionFileText(const MotionFile& file, const ModelUnits& units) {
    const double factor = units.of(file.scale, PhysicalDimension::Acceleration);
    std::string text = fmt::format("# Time (s)\tAcceleration ({})\r\n", units.symbol(PhysicalDimension::Acceleration));
    const GroundMotion& motion = *file.motion;
    for (std::size_t i = 0; i < motion.acceleration.size(); ++i)
        fmt::format_to(std::back_inserter(text), "{:.10g}\t{:.7E}\r\n", motion.dt * static_cast<double>(i),
                       factor * motion.acceleration[i]);
    return text;
}

} // namespace dashpot
