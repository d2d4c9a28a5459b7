#include "core/model/hazard.h"

#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

void validateSpectrum(const SpectrumHazard& spectrum, const std::string& place) {
    if (spectrum.points.size() < 2)
        throw InputError(place, sentence("a spectrum needs at least two points"), "points");
    for (std::size_t i = 0; i < spectrum.points.size(); ++i) {
        const std::string point = sentence("{}, point {}", place, i + 1);
        requireNonNegative(spectrum.points[i].period, point, "period");
        requireNonNegative(spectrum.points[i].sa, point, "Sa");
        if (i > 0 && spectrum.points[i].period <= spectrum.points[i - 1].period)
            throw InputError(point, sentence("the periods must increase"), "points");
    }
}

void validateProcessing(const Processing& processing, const std::string& place) {
    requireNonNegative(processing.trimStart.value_or(0), place, "trim_start");
    if (processing.trimEnd && !(*processing.trimEnd > processing.trimStart.value_or(0)))
        throw InputError(place, sentence("trim_end must come after trim_start"), "trim_end");
    requireBetween(processing.baselineOrder.value_or(0), 0, 6, place, "baseline_order");
    if (processing.highPass)
        requirePositive(*processing.highPass, place, "high_pass");
    if (processing.lowPass && !(*processing.lowPass > processing.highPass.value_or(0)))
        throw InputError(place, sentence("low_pass must be above 0 and above high_pass"), "low_pass");
}

void validateSamples(const GroundMotion* motion, const std::string& place, const std::string& field) {
    if (!motion || motion->acceleration.size() < 2)
        throw InputError(place, sentence("a record needs at least two samples"), field);
    requirePositive(motion->dt, place, "dt");
}

void validateSynthesis(const Synthesis& synthesis, const std::string& place) {
    requireBetween(static_cast<double>(synthesis.motions), 1, 100, place, "motions");
    requireBetween(synthesis.duration, 5, 600, place, "duration");
    requireBetween(synthesis.fitFrom.value_or(0.1), 0.04, 20, place, "fit_from");
    requireBetween(synthesis.fitTo.value_or(5), 0.1, 20, place, "fit_to");
    if (synthesis.fitFrom && !(*synthesis.fitFrom < synthesis.fitTo.value_or(5)))
        throw InputError(place, sentence("the fitted period range must end above its start"), "fit_from");
    if (synthesis.phases.size() > synthesis.motions)
        throw InputError(place,
                         sentence("the phases of {} records need as many motions, and there are {}",
                                  synthesis.phases.size(), synthesis.motions),
                         "motions");
    for (const RecordComponent& record : synthesis.phases)
        validateSamples(record.motion.get(), place, "phases");
}

void validateRecord(const RecordHazard& record, const std::string& place) {
    validateSamples(record.motion.get(), place, "file");
    if (record.y)
        validateSamples(record.y->motion.get(), place, "y");
    validateProcessing(record.processing, place);
    if (int{record.pga.has_value()} + int{record.pgv.has_value()} + int{record.match.has_value()} > 1)
        throw InputError(place, sentence("scale to one of pga, pgv and a spectrum, not to several"), "pga");
    if (record.pga)
        requirePositive(*record.pga, place, "pga");
    if (record.pgv)
        requirePositive(*record.pgv, place, "pgv");
    if (record.match) {
        requirePositive(record.match->fromPeriod, place, "from_period");
        requireBetween(record.match->toPeriod, record.match->fromPeriod, 100, place, "to_period");
        if (record.match->spectral && !(record.match->toPeriod > record.match->fromPeriod))
            throw InputError(place, sentence("the fitted period range must end above its start"), "to_period");
    }
}

} // namespace

void validate(const Hazard& hazard) {
    const std::string place = sentence("hazard \"{}\"", hazard.name);
    requirePositive(hazard.scale, place, "scale");
    requireBetween(hazard.scale, 1e-9, 1e9, place, "scale");
    validateSynthesis(hazard.synthesis, place);
    if (const auto* spectrum = std::get_if<SpectrumHazard>(&hazard.source))
        validateSpectrum(*spectrum, place);
    else if (const auto* record = std::get_if<RecordHazard>(&hazard.source))
        validateRecord(*record, place);
    else if (const auto* impulse = std::get_if<DoubleImpulseHazard>(&hazard.source))
        requirePositive(impulse->velocity, place, "velocity");
}

} // namespace dashpot
