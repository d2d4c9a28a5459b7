#include "app/cli/response_output.h"

#include "app/cli/text_table.h"
#include "core/analysis/quantities/quantity.h"
#include "core/devices/device_type.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot::cli {
namespace {

std::vector<double> unlessAllZero(const std::vector<double>& values) {
    return std::any_of(values.begin(), values.end(), [](double value) { return value != 0; }) ? values
                                                                                              : std::vector<double>();
}

std::vector<double> peaksOf(const std::vector<DamperPeaks>& peaks, double DamperPeaks::*member) {
    std::vector<double> values;
    for (const DamperPeaks& device : peaks)
        values.push_back(device.*member);
    return values;
}

} // namespace

std::string designStatusName(DesignResult::Status status) {
    return status == DesignResult::Status::Optimal    ? "optimal"
           : status == DesignResult::Status::Feasible ? "feasible"
                                                      : "infeasible";
}

Json envelopeJson(const Envelope& envelope) {
    Json json = Json::object();
    putUnlessEmpty(json, "displacement", envelope.displacement);
    putUnlessEmpty(json, "drift", envelope.drift);
    putUnlessEmpty(json, "acceleration", envelope.acceleration);
    putUnlessEmpty(json, "shear", envelope.shear);
    putUnlessEmpty(json, "damper_force", envelope.damperForce);
    putUnlessEmpty(json, "ductility", envelope.ductility);
    putUnlessEmpty(json, "shear_drift", envelope.shearDrift);
    return json;
}

Json responseJson(const Building& building, const Envelope& envelope) {
    const auto quantities = [&](const Envelope& peaks, bool ofLine) {
        Json json = envelopeJson(peaks);
        for (const ResponseQuantity& quantity : responseQuantities())
            if (const std::vector<double> values = quantity.values(building, peaks);
                !values.empty() && (quantity.byLine || !ofLine))
                json[quantity.key] = values;
        return json;
    };
    Json json = quantities(envelope, false);
    for (std::size_t i = 0; i < envelope.lines.size(); ++i)
        json["lines"][building.lines.at(i).name] = quantities(envelope.lines[i], true);
    return json;
}

Json devicePeaksJson(const std::vector<Damper>& dampers, const std::vector<DamperPeaks>& peaks) {
    Json list = Json::array();
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        Json device = {{"story", dampers[i].story + 1}, {"type", dampers[i].type},   {"force", peaks[i].force},
                       {"velocity", peaks[i].velocity}, {"stroke", peaks[i].stroke}, {"energy", peaks[i].energy}};
        if (!dampers[i].line.empty())
            device["line"] = dampers[i].line;
        if (peaks[i].ductility > 0) {
            device["ductility"] = peaks[i].ductility;
            device["cumulative_ductility"] = peaks[i].cumulativeDuctility;
        }
        list.push_back(std::move(device));
    }
    return list;
}

std::string devicePeaksText(const std::vector<Damper>& dampers, const std::vector<DamperPeaks>& peaks) {
    if (peaks.empty())
        return {};
    std::vector<std::string> places;
    std::vector<std::string> types;
    for (const Damper& damper : dampers) {
        places.push_back(std::to_string(damper.story + 1) + (damper.line.empty() ? "" : ", line " + damper.line));
        types.push_back(deviceTypeOf(damper).label());
    }
    return TextTable()
        .column("Story", places)
        .column("Device", types)
        .column("Force (kN)", peaksOf(peaks, &DamperPeaks::force), 1e-3)
        .column("Stroke (mm)", peaksOf(peaks, &DamperPeaks::stroke), 1e3)
        .column("Velocity (mm/s)", peaksOf(peaks, &DamperPeaks::velocity), 1e3)
        .column("Energy (kJ)", peaksOf(peaks, &DamperPeaks::energy), 1e-3)
        .column("Cumulative ductility", unlessAllZero(peaksOf(peaks, &DamperPeaks::cumulativeDuctility)))
        .text();
}

Json energyJson(const Energy& energy) {
    return {{"input", energy.input},       {"kinetic", energy.kinetic}, {"strain", energy.strain},
            {"inherent", energy.inherent}, {"viscous", energy.viscous}, {"hysteretic", energy.hysteretic}};
}

Json historyJson(const HistoryResult& result) {
    Json json = envelopeJson(result.peaks);
    json["residual_drift"] = result.residualDrift;
    json["energy"] = energyJson(result.energy);
    json["energy_residual"] = result.energy.residual();
    json["collapsed"] = result.collapsed;
    json["second_impulse_time"] = result.secondImpulse ? Json(result.secondImpulse->time) : Json();
    if (const std::optional<SecondImpulse>& second = result.secondImpulse)
        json["first_crossing_time"] = second->firstCrossing ? Json(*second->firstCrossing) : Json();
    return json;
}

std::string envelopeText(const Building& building, const Envelope& envelope) {
    const ResponseQuantity& driftRatio = quantityNamed("drift_ratio");
    TextTable lines;
    lines.index("Story", building.stories.size());
    for (std::size_t i = 0; i < envelope.lines.size(); ++i)
        lines.column(building.lines.at(i).name, driftRatio.values(building, envelope.lines[i]), 100);
    return TextTable()
               .index("Story", building.stories.size())
               .column("Displacement (mm)", envelope.displacement, 1e3)
               .column("Drift (mm)", envelope.drift, 1e3)
               .column("Shear drift (mm)", building.bendsOrRocks() ? envelope.shearDrift : std::vector<double>(), 1e3)
               .column("Drift (%)", driftRatio.values(building, envelope), 100)
               .column("Acceleration (m/s2)", envelope.acceleration)
               .column("Shear (kN)", envelope.shear, 1e-3)
               .column("Damper force (kN)", unlessAllZero(envelope.damperForce), 1e-3)
               .column("Ductility", unlessAllZero(envelope.ductility))
               .text() +
           (envelope.lines.empty() ? "" : sentence("Story drift ratio by line (%)\n") + lines.text());
}

} // namespace dashpot::cli
