#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/response_output.h"
#include "app/cli/text_table.h"
#include "core/analysis/history/history.h"
#include "core/analysis/linear/frequency_response.h"
#include "core/analysis/linear/spectrum_response.h"
#include "core/analysis/quantities/quantity.h"
#include "core/model/bending.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"
#include "core/motion/synthesis.h"
#include "core/structure/structure.h"

#include <algorithm>

namespace dashpot::cli {
namespace {

/// One run of the command.
class Responder {
public:
    explicit Responder(Arguments& arguments)
        : m_arguments(arguments), m_project(openBuildingProject(arguments)), m_building(m_project.building),
          m_dampers(chosenDampers(m_project, arguments)), m_hazard(chosenHazard(m_project, arguments)) {}

    Output run() {
        if (const auto caution = slenderStackCaution(m_building))
            m_arguments.warn({*caution});
        const std::string method = m_arguments.text("method", m_hazard.isSpectrum() ? "srss-cd" : "history");
        const std::map<std::string, Combination> combinations{
            {"srss-cd", Combination::SrssCd}, {"srss", Combination::Srss}, {"cqc", Combination::Cqc}};
        if (method != "history" && method != "frequency" && !combinations.contains(method))
            throw InputError("--method",
                             sentence("\"{}\" is not one of srss-cd, srss, cqc, frequency, history", method));
        if (method != "history" && m_hazard.isDoubleImpulse())
            throw InputError("--method",
                             sentence("\"{}\" is a double impulse, which needs the method history", m_hazard.name));
        Output output = method == "history"     ? byHistory()
                        : method == "frequency" ? byFrequency()
                                                : bySpectrum(combinations.at(method));
        output.json["method"] = method;
        output.json["hazard"] = m_hazard.name;
        output.text = sentence("Peak response to \"{}\" by {}{}\n", m_hazard.name, method, m_suiteText) + output.text;
        return output;
    }

private:
    const PreparedHazard& prepared() {
        if (!m_prepared)
            m_prepared = m_cache.prepare(m_project, m_hazard);
        m_arguments.warn(m_prepared->warnings());
        return *m_prepared;
    }

    const std::vector<HazardMotion>& motions() {
        m_arguments.warn(prepared().motionWarnings(compiledStructure(m_building)->firstPeriod));
        return (m_building.isPlan() ? prepared().pairs() : prepared().motions()).motions;
    }

    [[nodiscard]] Output outputOf(const Envelope& peaks) const {
        return {responseJson(m_building, peaks), envelopeText(m_building, peaks)};
    }

    /// The peaks over a spectrum's synthetic motions: by the goal's statistic, else the mean from seven on.
    Output overMotions(const std::vector<HistoryResult>& results) {
        const Goal::Statistic usual = results.size() >= motionsForMean ? Goal::Statistic::Mean : Goal::Statistic::Max;
        const bool mean = (m_project.goal ? m_project.goal->statistic.value_or(usual) : usual) == Goal::Statistic::Mean;
        Output output = outputOf(mean ? meanPeaks(results) : maxPeaks(results));
        if (results.size() > 1) {
            output.json["statistic"] = mean ? "mean" : "max";
            m_suiteText = mean ? sentence(", the mean of {} synthetic motions", results.size())
                               : sentence(", the maximum of {} synthetic motions", results.size());
        }
        return output;
    }

    Output bySpectrum(Combination combination) {
        const SpectrumResponse response = spectrumResponse(m_building, m_dampers, prepared(), combination);
        m_arguments.warn(response.warnings);
        m_arguments.warn(dampingWarnings(m_building, response.equivalentDampers));
        m_arguments.warn(estimateWarnings(m_building, response.peaks));
        Output output = outputOf(response.peaks);
        output.json["damping_ratio"] = response.modalDamping;
        output.text += sentence("Mode 1 has a damping ratio of {:.2f}%. This is a linear estimate.\n",
                                100 * response.modalDamping.front());
        return output;
    }

    Output byFrequency() {
        std::vector<HistoryResult> results;
        for (const HazardMotion& motion : motions()) {
            const FrequencyResponse response =
                pairFrequencyResponse(m_building, m_dampers, *motion.motion, motion.y.get());
            m_arguments.warn(response.warnings);
            results.push_back({response.peaks});
        }
        m_arguments.warn(estimateWarnings(m_building, maxPeaks(results)));
        return overMotions(results);
    }

    Output byHistory() {
        std::vector<HistoryCase> cases;
        if (const auto* impulse = std::get_if<DoubleImpulseHazard>(&m_hazard.source))
            cases.push_back({m_dampers, criticalDoubleImpulseLoad(impulse->velocity * m_hazard.scale)});
        else
            for (const HazardMotion& motion : motions())
                cases.push_back({m_dampers, Load{.motion = motion.motion, .motionY = motion.y}});
        const std::vector<HistoryResult> results =
            timeHistories(m_building, cases, {.quantities = probedQuantities()}, commandTask());
        for (const HistoryResult& result : results)
            m_arguments.warn(historyWarnings(m_building, result));
        return results.size() == 1 ? oneHistory(results.front()) : severalHistories(results);
    }

    [[nodiscard]] Json resultJson(const HistoryResult& result) const {
        Json json = historyJson(result);
        json.update(responseJson(m_building, result.peaks));
        json["devices"] = devicePeaksJson(m_dampers, result.dampers);
        return json;
    }

    [[nodiscard]] Output oneHistory(const HistoryResult& result) const {
        Output output{resultJson(result),
                      envelopeText(m_building, result.peaks) + devicePeaksText(m_dampers, result.dampers)};
        const Energy& energy = result.energy;
        output.text += sentence("Energy (kJ): input {}, inherent {}, viscous {}, hysteretic {}\n",
                                readable(energy.input / 1e3), readable(energy.inherent / 1e3),
                                readable(energy.viscous / 1e3), readable(energy.hysteretic / 1e3));
        if (result.secondImpulse)
            output.text += sentence("The second impulse acts at {} s. Forces and accelerations jump at an ideal "
                                    "impulse: size dampers from records.\n",
                                    readable(result.secondImpulse->time));
        if (result.collapsed)
            output.text += sentence("The building collapses at {} s.\n", readable(result.duration));
        return output;
    }

    Output severalHistories(const std::vector<HistoryResult>& results) {
        Output output = overMotions(results);
        Json energy = energyJson({});
        std::size_t collapses = 0;
        for (std::size_t i = 0; i < results.size(); ++i) {
            Json one = resultJson(results[i]);
            for (const auto& term : one["energy"].items())
                energy[term.key()] =
                    energy[term.key()].get<double>() + term.value().get<double>() / static_cast<double>(results.size());
            one["name"] = motions()[i].name;
            output.json["motions"].push_back(one);
            collapses += results[i].collapsed ? 1 : 0;
        }
        output.json["energy"] = energy;
        output.json["collapsed"] = collapses > 0;
        output.json["second_impulse_time"] = nullptr;
        if (collapses > 0)
            output.text += sentence("The building collapses under {} of the motions.\n", collapses);
        return output;
    }

    Arguments& m_arguments;
    const Project m_project;
    const Building& m_building;
    const std::vector<Damper> m_dampers;
    const Hazard& m_hazard;
    HazardCache m_cache;
    std::shared_ptr<const PreparedHazard> m_prepared;
    std::string m_suiteText;
};

} // namespace

Command respondCommand() {
    return {
        "respond",
        "PROJECT",
        "Peak response to one earthquake",
        {layoutOption(),
         hazardOption(),
         {"method", "METHOD", "srss-cd (default for a spectrum), srss, cqc, frequency or history (default otherwise)"}},
        [](Arguments& arguments) { return Responder(arguments).run(); }};
}

} // namespace dashpot::cli
