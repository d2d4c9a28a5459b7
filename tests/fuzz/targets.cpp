#include "tests/fuzz/targets.h"

#include "core/io/catalog_file.h"
#include "core/io/earthquake_files.h"
#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "core/io/records/record_file.h"
#include "core/io/spectra/spectrum_file.h"
#include "core/io/stories/building_import.h"
#include "core/io/study_files.h"
#include "core/io/zip.h"
#include "tests/support/paths.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace dashpot::test {
namespace {

void promised(bool kept, const char* promise) {
    if (!kept)
        throw std::logic_error(promise);
}

template <typename Read>
void mayRefuse(const Read& read) {
    try {
        read();
    } catch (const InputError& error) {
        promised(!error.cause().empty(), "a refusal has a cause");
    }
}

/// Reads a file as the import dialog does, answering each question in a way that the length of the input decides.
void readWithAnswers(std::string_view bytes, EarthquakeFile::Kind kind) {
    EarthquakeFile source{{"input", std::make_shared<const std::string>(bytes)}, kind};
    EarthquakeReading reading = readEarthquake(source);
    while (const std::optional<MissingAnswer>& question = reading.question) {
        const std::vector<std::string>& choices = question->choices();
        const Parameter answer =
            choices.empty() ? Parameter(bytes.size() % 3 == 0 ? 0.5 : 0.01) : Parameter(choices[bytes.size() % 2]);
        promised(source.file.options.emplace(question->field(), answer).second, "a question is asked once");
        reading = readEarthquake(source);
    }
    promised(reading.channels.empty() != reading.refusal.empty(), "a file is read or refused");
    for (const EarthquakeChannel& channel : reading.channels) {
        validate(channel.hazard);
        if (const auto* record = std::get_if<RecordHazard>(&channel.hazard.source))
            promised(std::all_of(record->motion->acceleration.begin(), record->motion->acceleration.end(),
                                 [](double value) { return std::isfinite(value); }),
                     "samples are finite");
    }
    if (reading.spectrum)
        return;
    if (!reading.channels.empty()) {
        const auto& imported = std::get<RecordHazard>(reading.channels.back().hazard.source);
        promised(*loadRecord(imported.file).motion == *imported.motion, "a record opens as it was imported");
    }
    std::optional<RecordFile> first;
    ImportedFile released = source.file;
    released.options["reading"] = 1.0;
    mayRefuse([&] { first = readSavedRecordFile(released); });
    promised(!first || readSavedRecordFile(source.file).channels.size() == first->channels.size(),
             "what the first release read still opens, with the same channels");
}

void fuzzRecord(std::string_view bytes) {
    if (isZip(bytes))
        mayRefuse([&] { std::ignore = readZip(bytes); });
    readWithAnswers(bytes, bytes.size() % 8 == 0 ? EarthquakeFile::Kind::ByContent : EarthquakeFile::Kind::Record);
}

void fuzzSpectrum(std::string_view bytes) {
    readWithAnswers(bytes, EarthquakeFile::Kind::Spectrum);
    const ImportedFile file{"input", std::make_shared<const std::string>(bytes)};
    mayRefuse([&] { promised(loadSavedSpectrum(file).points.size() > 1, "a saved spectrum has points"); });
}

/// No mutation gets past a checksum, so XML becomes the sheet and the strings of a sound workbook.
std::string workbookAround(const std::string& xml) {
    return writeZip({{"xl/workbook.xml", R"(<w xmlns:r="r"><sheet name="A" r:id="a"/></w>)"},
                     {"xl/_rels/workbook.xml.rels", R"(<r><Relationship Id="a" Target="a.xml"/></r>)"},
                     {"xl/sharedStrings.xml", xml},
                     {"xl/styles.xml", xml},
                     {"xl/a.xml", xml}});
}

/// Finds and joins the file's tables, with choices that its length decides.
void importWithAnswers(const std::string& bytes) {
    const std::size_t dice = bytes.size();
    BuildingChoices choices{.direction = dice % 2 == 0 ? Direction::X : Direction::Y,
                            .height = 3,
                            .plan = dice % 5 == 0,
                            .planSize = PlanPoint{30, 20},
                            .pushover = dice % 7 == 0,
                            .endDriftRatio = dice % 3 == 0 ? std::optional(0.005) : std::nullopt};
    const StoryTables tables = findStoryTables({{"input", std::make_shared<const std::string>(bytes)}});
    ImportedBuilding imported;
    try {
        imported = importBuilding(tables, choices);
    } catch (const MissingAnswer& question) {
        choices.loadCases = {question.choices().empty() ? "" : question.choices().front()};
        choices.order = StoryOrder::TopDown;
        imported = importBuilding(tables, choices);
    }
    try {
        validate(imported.building);
    } catch (const InputError&) {
        promised(false, "an imported building is valid");
    }
    promised(!imported.columns.empty(), "the columns taken are named");
    for (const StoryPushover& pushover : imported.pushovers)
        promised(std::isfinite(pushover.error), "a fit has an error");
}

void fuzzTable(std::string_view input) {
    const std::string bytes = input.starts_with('<') ? workbookAround(std::string(input)) : std::string(input);
    mayRefuse([&] {
        const CellTable table = readCellTable("input", bytes);
        StoryMapping mapping = guessStoryMapping(table);
        mapping.height = 3;
        if (input.size() % 2 == 0)
            mapping.order = StoryOrder::TopDown;
        promised(!importStories("input", table, mapping).stories.empty(), "a table gives stories");
    });
    mayRefuse([&] { importWithAnswers(bytes); });
    mayRefuse([&] { promised(!readCatalog("input", bytes).devices.empty(), "a catalogue has devices"); });
    mayRefuse([&] { std::ignore = loadFloorForces({"input", std::make_shared<const std::string>(bytes)}); });
}

/// Likewise, JSON becomes the project.json of an archive that holds a record and a spectrum.
std::string archiveAround(std::string_view json) {
    static const std::vector<ZipEntry> files = [] {
        std::vector<ZipEntry> entries;
        for (const std::string name : {"records/bare_column.txt", "spectra/dampings.csv"})
            entries.push_back({name, readFile(QString::fromStdString(sourcePath("tests/samples/" + name).string()))});
        return entries;
    }();
    std::vector<ZipEntry> entries = files;
    entries.push_back({"project.json", std::string(json)});
    return writeZip(entries);
}

void fuzzProject(std::string_view bytes) {
    std::optional<Project> project;
    mayRefuse([&] {
        const bool namesFiles = !isZip(bytes) && bytes.find("\"file\"") != std::string_view::npos;
        project = loadProjectFromBytes(namesFiles ? archiveAround(bytes) : std::string(bytes)).project;
    });
    if (!project)
        return;
    const Project reopened = loadProjectFromBytes(projectArchive(*project)).project;
    promised(reopened.building == project->building && reopened.layouts == project->layouts &&
                 reopened.hazards.size() == project->hazards.size(),
             "what opens can be saved, and opens the same again");
}

} // namespace

const std::map<std::string, FuzzTarget>& fuzzTargets() {
    static const std::map<std::string, FuzzTarget> targets{
        {"record", fuzzRecord}, {"spectrum", fuzzSpectrum}, {"table", fuzzTable}, {"project", fuzzProject}};
    return targets;
}

} // namespace dashpot::test
