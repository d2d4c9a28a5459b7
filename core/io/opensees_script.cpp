#include "core/io/opensees_script.h"

#include "core/analysis/history/history.h"
#include "core/analysis/linear/modes.h"
#include "core/io/files.h"
#include "core/io/opensees_model.h"
#include "core/model/version.h"
#include "core/motion/hazard_cache.h"
#include "core/motion/synthesis.h"

#include <QList>
#include <fmt/core.h>

namespace dashpot {
namespace {

/// JSON escapes a character outside the basic plane as two halves, which Python would keep as two.
std::string pythonString(const std::string& text) {
    std::string literal = "\"";
    for (const char32_t code : QString::fromStdString(text).toUcs4()) {
        if (code == '"' || code == '\\')
            literal += '\\';
        if (code >= ' ' && code <= '~')
            literal += static_cast<char>(code);
        else
            literal += fmt::format(fmt::runtime(code > 0xffff ? "\\U{:08x}" : "\\u{:04x}"), std::uint32_t{code});
    }
    return literal + '"';
}

std::string pythonLiteral(const Json& value) {
    if (value.is_string())
        return pythonString(value.get<std::string>());
    if (value.is_boolean())
        return value.get<bool>() ? "True" : "False";
    if (!value.is_structured())
        return value.dump();
    std::string parts;
    for (const auto& entry : value.items())
        parts += (parts.empty() ? "" : ",") + (value.is_object() ? pythonString(entry.key()) + ":" : "") +
                 pythonLiteral(entry.value());
    return value.is_object() ? "{" + parts + "}" : "[" + parts + "]";
}

/// A line for each key, and for each row of a list.
std::string modelLiteral(const Json& model) {
    std::string text = "{\n";
    for (const auto& entry : model.items()) {
        text += "    " + pythonString(entry.key()) + ": ";
        if (!entry.value().is_array() || entry.value().empty()) {
            text += pythonLiteral(entry.value()) + ",\n";
            continue;
        }
        text += "[\n";
        for (const Json& row : entry.value())
            text += "        " + pythonLiteral(row) + ",\n";
        text += "    ],\n";
    }
    return text + "}";
}

std::string recordKeys(const GroundMotion& motion) {
    std::string text = fmt::format(R"("dt": {}, "acceleration": [)", pythonLiteral(motion.dt));
    for (std::size_t i = 0; const double value : motion.acceleration)
        text += fmt::format("{}{:#.7g},", i++ % 7 == 0 ? "\n        " : " ", value);
    return text + "\n    ]";
}

std::string motionsLiteral(const std::vector<HazardMotion>& motions, bool pairs) {
    std::string text = "[\n";
    for (const HazardMotion& entry : motions)
        text += fmt::format("    {{\"name\": {}, {}{}}},\n", pythonString(entry.name), recordKeys(*entry.motion),
                            pairs && entry.y ? ", \"y\": {" + recordKeys(*entry.y) + "}" : "");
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
    OpenSeesModel exported = openSeesModel(project.building, layout);
    const bool isPlan = project.building.isPlan();
    OpenSeesScript script{readFile(QStringLiteral(":/scripts/opensees_check.py"))};
    MotionSet set;
    if (const auto* impulse = std::get_if<DoubleImpulseHazard>(&hazard.source)) {
        auto pulses = doubleImpulsePulses(project.building, layout, impulse->velocity * hazard.scale, task);
        set.motions.push_back({hazard.name, std::make_shared<const GroundMotion>(std::move(pulses))});
    } else {
        const auto prepared = cache.prepare(project, hazard, task);
        set = isPlan ? prepared->pairs(task) : prepared->motions(task);
        script.warnings = prepared->motionWarnings(computeModes(project.building).period.front());
    }
    const auto statistic = project.goal ? project.goal->statistic : std::nullopt;
    const bool mean = statistic ? *statistic == Goal::Statistic::Mean : set.motions.size() >= motionsForMean;
    exported.model["statistic"] = mean ? "mean" : "max";
    exported.model["dashpot_version"] = programVersion();
    script.warnings.insert(script.warnings.end(), exported.caveats.begin(), exported.caveats.end());

    // Both places are found before either is filled, so that no name can pass for one.
    constexpr std::string_view modelLine = "MODEL: dict[str, Any] = ";
    constexpr std::string_view motionsLine = "MOTIONS: list[dict[str, Any]] = ";
    const std::size_t modelAt = script.text.find(modelLine) + modelLine.size();
    const std::size_t motionsAt = script.text.find(motionsLine) + motionsLine.size();
    script.text.replace(motionsAt, 2, motionsLiteral(set.motions, isPlan));
    script.text.replace(modelAt, 2, modelLiteral(exported.model));
    return script;
}

} // namespace dashpot
