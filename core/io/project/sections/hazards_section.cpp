#include "core/io/project/project_section.h"
#include "core/io/records/record_file.h"
#include "core/io/spectra/spectrum_file.h"
#include "core/model/constants.h"
#include "core/model/text.h"
#include "core/motion/design_code.h"

namespace dashpot {
namespace {

/// In the order of Hazard::source.
const std::vector<std::string> hazardTypeNames{"code", "spectrum", "record", "double_impulse"};

constexpr std::pair<const char*, std::optional<double> Processing::*> processingKeys[] = {
    {"trim_start", &Processing::trimStart},
    {"trim_end", &Processing::trimEnd},
    {"high_pass", &Processing::highPass},
    {"low_pass", &Processing::lowPass}};

const JsonNames<Synthesis::Envelope> envelopeNames{{"standard", Synthesis::Envelope::Standard},
                                                   {"jennings", Synthesis::Envelope::Jennings}};

/// Runs another module's reader, whose errors do not say which hazard they belong to.
template <typename Read>
decltype(auto) readWithinHazard(const JsonReader& object, const Read& read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw error.within(object.place());
    }
}

void passOnFileWarnings(const JsonReader& object, const ImportedFile& file) {
    for (const std::string& warning : file.warnings)
        object.warn(warning);
}

CodeHazard readCodeSource(const JsonReader& object) {
    CodeHazard source{object["code"].text()};
    const DesignCode* code = readWithinHazard(object, [&] { return &designCode(source.code); });
    for (const CodeParameter& parameter : code->parameters)
        if (const auto value = object.find(parameter.key))
            source.parameters[parameter.key] = value->parameter();
    return source;
}

SpectrumHazard readTypedSpectrum(const JsonReader& object) {
    double toSi = 1;
    if (const auto given = object.find("unit")) {
        const MotionUnit unit = motionUnitNamed(given->text(), object.place());
        if (unit.quantity != MotionQuantity::Acceleration)
            given->fail(sentence("points are accelerations, but \"{}\" is not a unit of acceleration", given->text()));
        toSi = unit.toSi;
    }
    SpectrumHazard source;
    for (const JsonReader& point : object["points"].list("point")) {
        const std::vector<double> pair = point.numbers();
        if (pair.size() != 2)
            point.fail(sentence("a point must be [period, Sa]"));
        source.points.push_back({pair[0], pair[1] * toSi});
    }
    return source;
}

SpectrumHazard readSpectrumSource(const JsonReader& object, const std::string& correction) {
    if (object.has("file") == object.has("points"))
        object.fail(sentence("a spectrum needs either a file or points"));
    if (object.has("points"))
        return readTypedSpectrum(object);
    const ImportedFile file = object.importedFile(spectrumOptionKeys());
    SpectrumHazard source = readWithinHazard(object, [&] { return loadSavedSpectrum(file, correction); });
    passOnFileWarnings(object, *source.file);
    return source;
}

/// One record is often listed at several scales. It is read, and held in memory, once.
RecordHazard recordAsRead(const ImportedFile& file, const std::vector<Hazard>& earlier) {
    for (const Hazard& hazard : earlier) {
        const auto* record = std::get_if<RecordHazard>(&hazard.source);
        if (record && record->file.bytes == file.bytes && record->file.name == file.name &&
            record->file.options == file.options)
            return {record->file, record->motion};
    }
    return loadRecord(file);
}

/// A record within a hazard: the second of a pair, or one that lends its phases.
RecordComponent readRecordComponent(const JsonReader& object, RecordHazard (*load)(ImportedFile)) {
    const ImportedFile file = object.importedFile(recordOptionKeys());
    RecordHazard record = readWithinHazard(object, [&] { return load(file); });
    passOnFileWarnings(object, record.file);
    return {std::move(record.file), std::move(record.motion)};
}

Synthesis readSynthesis(const JsonReader& object) {
    Synthesis synthesis;
    object.read("motions", synthesis.motions);
    object.read("duration", synthesis.duration);
    if (const auto seed = object.find("seed"))
        synthesis.seed = seed->wholeNumber();
    object.read("envelope", synthesis.envelope, envelopeNames);
    object.read("fit_from", synthesis.fitFrom);
    object.read("fit_to", synthesis.fitTo);
    if (const auto phases = object.find("phases"))
        for (const JsonReader& record : phases->list("phase record", 100))
            synthesis.phases.push_back(readRecordComponent(record, loadRecord));
    return synthesis;
}

RecordHazard readRecordSource(const JsonReader& object, const std::vector<Hazard>& earlier) {
    const ImportedFile file = object.importedFile(recordOptionKeys());
    RecordHazard source = readWithinHazard(object, [&] { return recordAsRead(file, earlier); });
    if (object.has("y") && isVerticalRecord(source))
        source = readWithinHazard(object, [&] { return loadHorizontalRecord(file); }); // Refuses it, with the cause.
    passOnFileWarnings(object, source.file);
    for (const auto& [key, member] : processingKeys)
        object.read(key, source.processing.*member);
    if (const auto order = object.find("baseline_order"))
        source.processing.baselineOrder = static_cast<int>(std::min<std::uint64_t>(order->wholeNumber(), 1'000'000));
    object.read("pga", source.pga);
    object.read("pgv", source.pgv);
    if (const auto match = object.find("match")) {
        source.match = {(*match)["target"].text(), (*match)["from_period"].number(), (*match)["to_period"].number()};
        match->read("spectral", source.match->spectral);
    }
    if (const auto second = object.find("y"))
        source.y = readRecordComponent(*second, loadHorizontalRecord);
    return source;
}

Hazard readHazardObject(const JsonReader& item, const std::vector<Hazard>& earlier) {
    Hazard hazard{item["name"].text()};
    const JsonReader object = item.called(sentence("hazard \"{}\"", hazard.name));
    object.read("scale", hazard.scale);
    object.read("correction", hazard.correction);
    hazard.synthesis = readSynthesis(object);
    const std::string& type = hazardTypeNames[object["type"].oneOf(hazardTypeNames)];
    if (type == "code")
        hazard.source = readCodeSource(object);
    else if (type == "spectrum")
        hazard.source = readSpectrumSource(object, hazard.correction);
    else if (type == "record")
        hazard.source = readRecordSource(object, earlier);
    else
        hazard.source = DoubleImpulseHazard{object["velocity"].number()};
    validateCode(hazard);
    return hazard;
}

void readHazardsSection(const JsonReader& section, Project& project) {
    for (const JsonReader& item : section.list("hazard", limits::hazards))
        project.hazards.push_back(readHazardObject(item, project.hazards));
}

void writeSource(Json& object, const CodeHazard& source, Attachments&) {
    object["code"] = source.code;
    writeParameters(object, source.parameters);
}

void writeSource(Json& object, const SpectrumHazard& source, Attachments& attachments) {
    if (source.file)
        attachments.add(object, *source.file);
    else
        for (const SpectrumPoint& point : source.points)
            object["points"].push_back({point.period, point.sa});
}

void writeSource(Json& object, const RecordHazard& source, Attachments& attachments) {
    attachments.add(object, source.file);
    for (const auto& [key, member] : processingKeys)
        writeIfSet(object, key, source.processing.*member);
    writeIfSet(object, "baseline_order", source.processing.baselineOrder);
    writeIfSet(object, "pga", source.pga);
    writeIfSet(object, "pgv", source.pgv);
    if (const auto& match = source.match) {
        object["match"] = {
            {"target", match->target}, {"from_period", match->fromPeriod}, {"to_period", match->toPeriod}};
        writeUnless(object["match"], "spectral", match->spectral, false);
    }
    if (source.y)
        attachments.add(object["y"], source.y->file);
}

void writeSource(Json& object, const DoubleImpulseHazard& source, Attachments&) {
    object["velocity"] = source.velocity;
}

void writeSynthesis(Json& object, const Synthesis& synthesis, Attachments& attachments) {
    const Synthesis usual;
    writeUnless(object, "motions", synthesis.motions, usual.motions);
    writeUnless(object, "seed", synthesis.seed, usual.seed);
    writeUnless(object, "duration", synthesis.duration, usual.duration);
    if (synthesis.envelope != usual.envelope)
        object["envelope"] = jsonName(envelopeNames, synthesis.envelope);
    writeIfSet(object, "fit_from", synthesis.fitFrom);
    writeIfSet(object, "fit_to", synthesis.fitTo);
    for (const RecordComponent& record : synthesis.phases)
        attachments.add(object["phases"].emplace_back(), record.file);
}

Json writeHazardsSection(const Project& project, Attachments& attachments) {
    const Hazard usual;
    Json section;
    for (const Hazard& hazard : project.hazards) {
        validateCode(hazard); // Never save what could not be opened.
        Json object = {{"name", hazard.name}, {"type", hazardTypeNames[hazard.source.index()]}};
        std::visit([&](const auto& source) { writeSource(object, source, attachments); }, hazard.source);
        writeUnless(object, "scale", hazard.scale, usual.scale);
        writeUnless(object, "correction", hazard.correction, usual.correction);
        writeSynthesis(object, hazard.synthesis, attachments);
        section.push_back(std::move(object));
    }
    return section;
}

} // namespace

ProjectSection hazardsSection() {
    return {"hazards", readHazardsSection, writeHazardsSection, 20};
}

} // namespace dashpot
