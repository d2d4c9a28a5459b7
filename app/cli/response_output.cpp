#include "app/cli/response_output.h"

#include "app/cli/text_table.h"

#include <algorithm>

namespace dashpot::cli {
namespace {

std::vector<double> unlessAllZero(const std::vector<double>& values) {
    return std::any_of(values.begin(), values.end(), [](double value) { return value != 0; }) ? values
                                                                                              : std::vector<double>();
}

} // namespace

std::string designStatusName(DesignResult::Status status) {
    return status == DesignResult::Status::Optimal    ? "optimal"
           : status == DesignResult::Status::Feasible ? "feasible"
                                                      : "infeasible";
}

Json envelopeJson(const Envelope& envelope) {
    Json json = Json::object();
    const auto put = [&](const char* key, const std::vector<double>& values) {
        if (!values.empty())
            json[key] = values;
    };
    put("displacement", envelope.displacement);
    put("drift", envelope.drift);
    put("acceleration", envelope.acceleration);
    put("shear", envelope.shear);
    put("damper_force", envelope.damperForce);
    put("ductility", envelope.ductility);
    return json;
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
    std::vector<double> ratio = envelope.drift;
    for (std::size_t i = 0; i < ratio.size(); ++i)
        ratio[i] /= building.stories[i].height;
    return TextTable()
        .index("Story", building.stories.size())
        .column("Displacement (mm)", envelope.displacement, 1e3)
        .column("Drift (mm)", envelope.drift, 1e3)
        .column("Drift (%)", ratio, 100)
        .column("Acceleration (m/s2)", envelope.acceleration)
        .column("Shear (kN)", envelope.shear, 1e-3)
        .column("Damper force (kN)", unlessAllZero(envelope.damperForce), 1e-3)
        .column("Ductility", unlessAllZero(envelope.ductility))
        .text();
}

} // namespace dashpot::cli
