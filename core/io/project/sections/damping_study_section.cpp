#include "core/io/project/project_section.h"
#include "core/io/records/record_file.h"
#include "core/io/study_files.h"

namespace dashpot {
namespace {

const JsonNames<TransferEstimator> estimatorNames{
    {"h1", TransferEstimator::H1}, {"h2", TransferEstimator::H2}, {"hr", TransferEstimator::HR}};

constexpr std::pair<const char*, std::optional<double> IdentifyOptions::*> identifyRangeKeys[] = {
    {"from_frequency", &IdentifyOptions::fromFrequency},
    {"to_frequency", &IdentifyOptions::toFrequency},
    {"from_time", &IdentifyOptions::fromTime},
    {"to_time", &IdentifyOptions::toTime}};

constexpr std::pair<const char*, std::optional<std::size_t> IdentifyOptions::*> identifyCountKeys[] = {
    {"decimation", &IdentifyOptions::decimation}, {"order", &IdentifyOptions::order}};

constexpr std::pair<const char*, std::optional<MeasuredSignal> SignalSource::*> measuredSignalKeys[] = {
    {"output", &SignalSource::output}, {"input", &SignalSource::input}};

constexpr std::pair<const char*, double WindSettings::*> windKeys[] = {
    {"speed", &WindSettings::speed},
    {"width", &WindSettings::width},
    {"strouhal", &WindSettings::strouhal},
    {"lift", &WindSettings::lift},
    {"bandwidth", &WindSettings::bandwidth},
    {"profile_exponent", &WindSettings::profileExponent},
    {"correlation_length", &WindSettings::correlationLength},
    {"duration", &WindSettings::duration}};

WindSettings readWindObject(const JsonReader& object) {
    WindSettings wind;
    for (const auto& [key, member] : windKeys)
        object.read(key, wind.*member);
    if (const auto seed = object.find("seed"))
        wind.seed = seed->wholeNumber();
    object.read("comfort_limit", wind.comfortLimit);
    if (object.has("file"))
        wind.imported = loadFloorForces(object.importedFile(floorForceOptionKeys()));
    return wind;
}

Json windObject(const WindSettings& wind, Attachments& attachments) {
    Json object;
    if (wind.imported)
        attachments.add(object, wind.imported->file);
    for (const auto& [key, member] : windKeys)
        object[key] = wind.*member;
    object["seed"] = wind.seed;
    writeIfSet(object, "comfort_limit", wind.comfortLimit);
    return object;
}

void readDampingStudySection(const JsonReader& section, Project& project) {
    DampingStudySettings settings;
    for (const auto& [key, member] : measuredSignalKeys)
        if (const auto object = section.find(key))
            settings.signal.*member = loadSavedSignal(object->importedFile(recordOptionKeys()));
    if (const auto channels = section.find("channels"))
        for (const JsonReader& channel : channels->list("channel"))
            settings.signal.channels.push_back(channel.index());
    if (const auto floors = section.find("sensor_floors"))
        for (const JsonReader& floor : floors->list("sensor"))
            settings.signal.sensorFloors.push_back(floor.wholeNumber());
    section.read("hazard", settings.signal.hazard);
    if (const auto floor = section.find("floor"))
        settings.signal.floor = floor->index();
    section.read("elastic", settings.signal.elastic);
    section.read("layout", settings.layout);
    section.read("modes", settings.options.modes);
    for (const auto& [key, member] : identifyRangeKeys)
        section.read(key, settings.options.*member);
    for (const auto& [key, member] : identifyCountKeys)
        if (const auto count = section.find(key))
            settings.options.*member = count->wholeNumber();
    section.read("estimator", settings.options.estimator, estimatorNames);
    section.read("window_length", settings.windowLength);
    if (const auto wind = section.find("wind"))
        settings.wind = readWindObject(*wind);
    validate(settings);
    project.dampingStudy = std::make_shared<const DampingStudySettings>(std::move(settings));
}

Json writeDampingStudySection(const Project& project, Attachments& attachments) {
    if (!project.dampingStudy)
        return {};
    const DampingStudySettings& settings = *project.dampingStudy;
    Json section = {{"modes", settings.options.modes}};
    for (const auto& [key, member] : measuredSignalKeys)
        if (const std::optional<MeasuredSignal>& signal = settings.signal.*member)
            attachments.add(section[key], signal->file);
    for (const std::size_t channel : settings.signal.channels)
        section["channels"].push_back(channel + 1);
    for (const std::size_t floor : settings.signal.sensorFloors)
        section["sensor_floors"].push_back(floor);
    writeUnless(section, "hazard", settings.signal.hazard, {});
    if (settings.signal.floor)
        section["floor"] = *settings.signal.floor + 1;
    writeUnless(section, "elastic", settings.signal.elastic, false);
    writeUnless(section, "layout", settings.layout, {});
    for (const auto& [key, member] : identifyRangeKeys)
        writeIfSet(section, key, settings.options.*member);
    for (const auto& [key, member] : identifyCountKeys)
        writeIfSet(section, key, settings.options.*member);
    writeUnless(section, "estimator", jsonName(estimatorNames, settings.options.estimator), "h1");
    writeIfSet(section, "window_length", settings.windowLength);
    if (settings.wind)
        section["wind"] = windObject(*settings.wind, attachments);
    return section;
}

} // namespace

ProjectSection dampingStudySection() {
    return {"damping_study", readDampingStudySection, writeDampingStudySection};
}

} // namespace dashpot
