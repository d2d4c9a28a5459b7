#include "app/cli/command.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/response_output.h"
#include "app/cli/text_table.h"
#include "core/frame/frame_checks.h"
#include "core/frame/frame_damper_design.h"
#include "core/frame/frame_edits.h"
#include "core/frame/frame_optimizer.h"
#include "core/frame/frame_reduction.h"
#include "core/io/project/project_file.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

namespace dashpot::cli {
namespace {

const char* frameCaseKey(FrameCase::Kind kind) {
    return kind == FrameCase::Kind::Stiff ? "stiff" : kind == FrameCase::Kind::Design ? "design" : "damped";
}

Json frameVariablesJson(const FrameModel& frame, const std::vector<double>& values) {
    Json json = Json::object();
    for (std::size_t i = 0; i < values.size(); ++i)
        json[frame.variables[i].name] = values[i];
    return json;
}

Json framePeaksJson(const FramePeaks& peaks) {
    return {{"roof_displacement", peaks.roof},
            {"tilt", peaks.tilt},
            {"displacement", peaks.displacement},
            {"drift_ratio", peaks.driftRatio},
            {"net_drift_ratio", peaks.netDriftRatio}};
}

Json frameCaseJson(const FrameCase& one) {
    const FrameResponse& response = one.response;
    Json json = {{"period", response.modes.period},
                 {"participation_factor", response.modes.participationFactor},
                 {"effective_mass_ratio", response.modes.effectiveMassRatio},
                 {"damping_ratio", response.modes.dampingRatio},
                 {"variables", frameVariablesJson(one.frame, variableValues(one.frame))}};
    if (!response.hasSpectrum())
        return json;
    json.update(framePeaksJson(response.peaks));
    json["bars"] = json["supports"] = Json::array();
    for (const BarDemand& bar : response.bars)
        json["bars"].push_back(
            {{"member", bar.member + 1}, {"gravity", bar.gravity}, {"seismic", bar.seismic}, {"stress", bar.stress}});
    for (const SupportDemand& support : response.supports)
        json["supports"].push_back({{"node", support.node + 1},
                                    {"gravity", support.gravity},
                                    {"seismic", support.seismic},
                                    {"uplift", support.uplift()}});
    return json;
}

/// One row a case.
template <typename Case, typename Value>
std::vector<double> overFrameCases(const std::vector<Case>& cases, const Value& value) {
    std::vector<double> values;
    for (const Case& one : cases)
        values.push_back(value(one));
    return values;
}

template <typename Case, typename Peaks>
TextTable framePeaksTable(const std::vector<Case>& cases, const Peaks& peaks) {
    std::vector<std::string> names;
    for (const Case& one : cases)
        names.push_back(frameCaseName(one.kind));
    TextTable table;
    table.column("Case", names)
        .column("Roof (mm)", overFrameCases(cases, [&](const Case& c) { return peaks(c).roof; }), 1e3)
        .column("Drift (%)", overFrameCases(cases, [&](const Case& c) { return largestOf(peaks(c).driftRatio); }), 100)
        .column("Net of tilt (%)",
                overFrameCases(cases, [&](const Case& c) { return largestOf(peaks(c).netDriftRatio); }), 100);
    return table;
}

/// One run of the command. Each step works on the frame that the steps before it left.
class FrameRun {
public:
    explicit FrameRun(Arguments& arguments) : m_arguments(arguments), m_project(openProject(arguments)) {
        const Hazard* hazard =
            m_project.frame && arguments.has("hazard") ? &chosenHazard(m_project, arguments) : frameHazard(m_project);
        m_frame = *m_project.frame;
        if (hazard) {
            m_hazard = m_cache.prepare(m_project, *hazard);
            arguments.warn(m_hazard->warnings());
        }
    }

    Output run() {
        if (m_arguments.has("optimize"))
            optimizeVariables();
        if (m_arguments.has("dampers"))
            designDampers();
        const std::vector<FrameCase> cases = frameCases(m_frame, m_hazard.get(), commandTask());
        describe(cases);
        if (m_arguments.has("check"))
            check(cases);
        if (m_arguments.has("reduce"))
            reduce();
        if (m_arguments.has("out")) {
            m_project.frame = std::make_shared<const FrameModel>(m_frame);
            saveProject(m_project, m_arguments.projectOutputPath("out"));
            if (m_output.goalMissed)
                m_arguments.warn({sentence("The saved frame is the closest found. It does not satisfy the criteria.")});
        }
        return m_output;
    }

private:
    [[nodiscard]] const PreparedHazard& hazard() const {
        if (!m_hazard)
            throw InputError("hazards", sentence("the project has none: add a spectrum or a record"));
        return *m_hazard;
    }

    void optimizeVariables() {
        const FrameOptima found = optimizeFrame(m_frame, hazard(), commandTask());
        const std::vector<FrameOptimum>& optima = found.optima;
        m_frame = withVariables(m_frame, found.closest ? found.closest->values : optima.front().values);
        m_output.json = {{"status", found.closest ? "infeasible" : "feasible"},
                         {"seconds", found.seconds},
                         {"infeasible_starts", found.infeasibleStarts},
                         {"unfinished_starts", found.unfinishedStarts},
                         {"optima", Json::array()}};
        if (found.closest) {
            m_output.goalMissed = true;
            m_output.json["obstacle"] = found.obstacle;
            m_output.text += found.obstacle + "\n\n";
            return;
        }
        std::vector<std::string> starts;
        for (const FrameOptimum& optimum : optima) {
            starts.push_back(std::to_string(optimum.starts));
            m_output.json["optima"].push_back({{"roof_displacement", optimum.roof},
                                               {"period", optimum.period},
                                               {"stress", optimum.stress},
                                               {"starts", optimum.starts},
                                               {"variables", frameVariablesJson(m_frame, optimum.values)}});
        }
        TextTable table;
        table.index("Optimum", optima.size())
            .column("Starts", starts)
            .column("Roof (mm)", overFrameCases(optima, [](const FrameOptimum& o) { return o.roof; }), 1e3)
            .column("T1 (s)", overFrameCases(optima, [](const FrameOptimum& o) { return o.period; }));
        for (std::size_t i = 0; i < m_frame.variables.size(); ++i)
            table.column(m_frame.variables[i].name +
                             (m_frame.variables[i].type == FrameVariable::Type::Area ? " (m2)" : " (m)"),
                         overFrameCases(optima, [i](const FrameOptimum& o) { return o.values[i]; }));
        m_output.text += sentence("Local optima from {} starts\n", m_frame.search.starts) + table.text() + "\n";
    }

    void designDampers() {
        const FrameDamperDesign design = designFrameDampers(m_frame, hazard(), commandTask());
        m_frame.dampers = design.dampers;
        if (design.status == DesignResult::Status::Feasible) // The other warnings come again with the cases.
            m_arguments.warn({design.warnings.front()});
        const std::vector<double> c = overFrameCases(design.dampers, [](const FrameDamper& d) { return d.c; });
        Json json = {{"status", designStatusName(design.status)},
                     {"c", c},
                     {"total_c", design.totalC},
                     {"response", design.after},
                     {"limit", design.limit}};
        if (design.lowerBound)
            json["lower_bound"] = *design.lowerBound;
        std::vector<std::string> ends;
        for (const FrameDamper& damper : design.dampers)
            ends.push_back(nodePairText(damper.from, damper.to));
        m_output.text += TextTable().column("Damper", ends).column("C (kN s/m)", c, 1e-3).text() +
                         sentence("Added dampers: {}, {} kN s/m in total\n", designStatusName(design.status),
                                  readable(design.totalC / 1e3));
        json["overrates_dampers"] = design.overratesDampers;
        if (design.overratesDampers)
            m_output.text += sentence(
                "Do not rely on these sizes: dampers this large are less effective than the estimate assumes.\n");
        if (design.reachableScale) {
            m_output.goalMissed = true;
            json["reachable_scale"] = *design.reachableScale;
            json["obstacle"] = design.obstacle;
            m_output.text += design.obstacle + "\n";
        }
        m_output.json["damper_design"] = json;
        m_output.text += "\n";
    }

    void describe(const std::vector<FrameCase>& cases) {
        m_arguments.warn(frameWarnings(cases));
        for (const FrameCase& one : cases) {
            if (one.kind == FrameCase::Kind::Design)
                m_output.json.update(frameCaseJson(one));
            else
                m_output.json[frameCaseKey(one.kind)] = frameCaseJson(one);
        }
        const FrameModes& modes = designCase(cases).response.modes;
        const auto lowest = [&](std::vector<double> values) {
            values.resize(std::min<std::size_t>(6, values.size()));
            return values;
        };
        m_output.text += TextTable()
                             .index("Mode", lowest(modes.period).size())
                             .column("Period (s)", lowest(modes.period))
                             .column("Participation (kg^0.5)", lowest(modes.participationFactor))
                             .column("Effective mass (%)", lowest(modes.effectiveMassRatio), 100)
                             .column("Damping (%)", lowest(modes.dampingRatio), 100)
                             .text();
        if (!m_hazard)
            return m_arguments.warn({sentence("The project has no spectrum or record, so only the modes are given.")});
        m_output.json["hazard"] = m_hazard->hazard().name;
        m_output.text +=
            sentence("\nElastic estimate for \"{}\" by SRSS\n", m_hazard->hazard().name) +
            framePeaksTable(cases, [](const FrameCase& c) { return c.response.peaks; })
                .column("Bar stress (MPa)",
                        overFrameCases(cases, [](const FrameCase& c) { return c.response.largestStress(); }), 1e-6)
                .column("Uplift (kN)",
                        overFrameCases(cases, [](const FrameCase& c) { return c.response.largestUplift(); }), 1e-3)
                .text();
    }

    void check(const std::vector<FrameCase>& cases) {
        const FrameChecks checks = checkFrame(cases, hazard(), commandTask());
        m_arguments.warn(checks.warnings);
        Json all = {{"motions", checks.motions}, {"large_displacement_effect", checks.largeDisplacementEffect}};
        for (const FrameCheck& one : checks.cases) {
            Json json = framePeaksJson(one.mean);
            json["acceleration"] = one.mean.acceleration;
            json["modal_roof"] = one.mean.modalRoof;
            json["sweep_peaks"] = Json::array();
            for (const FrameSweep::Peak& peak : one.sweep.peaks)
                json["sweep_peaks"].push_back({{"period", peak.period}, {"roof_displacement", peak.roof}});
            all[frameCaseKey(one.kind)] = json;
        }
        m_output.json["checks"] = all;
        m_output.text +=
            sentence("\nMean peak responses in time history (ground motions: {}), and the peak of the harmonic sweep\n",
                     checks.motions) +
            framePeaksTable(checks.cases, [](const FrameCheck& c) { return c.mean; })
                .column("Top floor (m/s2)",
                        overFrameCases(checks.cases, [](const FrameCheck& c) { return c.mean.acceleration.back(); }))
                .column("Sweep (mm at 1 m/s2)",
                        overFrameCases(checks.cases, [](const FrameCheck& c) { return largestOf(c.sweep.roof); }), 1e3)
                .text();
    }

    void reduce() {
        const FrameReduction reduction = reduceFrame(m_frame);
        m_arguments.warn(reduction.warnings);
        replaceBuilding(m_project, reduction.building);
        const std::vector<Story>& stories = reduction.building.stories;
        const std::vector<double> mass = overFrameCases(stories, [](const Story& story) { return story.mass; });
        const std::vector<double> stiffness =
            overFrameCases(stories, [](const Story& story) { return story.stiffness; });
        m_output.json["reduction"] = {{"mass", mass},
                                      {"stiffness", stiffness},
                                      {"period", reduction.stackPeriod},
                                      {"frame_period", reduction.framePeriod}};
        m_output.text += "\n" +
                         TextTable()
                             .index("Story", stories.size())
                             .column("Mass (t)", mass, 1e-3)
                             .column("Stiffness (kN/mm)", stiffness, 1e-6)
                             .text() +
                         reduction.summary + "\n";
    }

    Arguments& m_arguments;
    Project m_project;
    FrameModel m_frame;
    HazardCache m_cache;
    std::shared_ptr<const PreparedHazard> m_hazard;
    Output m_output;
};

} // namespace

Command frameCommand() {
    return {"frame",
            "PROJECT",
            "Modes, response, optimum and checks of the plane frame",
            {{"hazard", "NAME", "the earthquake to use (default: the frame's, else the first)"},
             {"optimize", "", "choose the variables that minimise the roof displacement"},
             {"dampers", "", "size the added dampers for the frame's damper criteria"},
             {"check", "", "run the time histories and the harmonic sweep"},
             {"reduce", "", "reduce the frame to a shear building"},
             {"out", "PROJECT", "save the project here, with what the other options found"}},
            [](Arguments& arguments) { return FrameRun(arguments).run(); }};
}

} // namespace dashpot::cli
