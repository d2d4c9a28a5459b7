#include "core/io/earthquake_files.h"

#include "core/io/files.h"
#include "core/io/records/detail/binary_formats.h"
#include "core/io/records/detail/saved_reading.h"
#include "core/io/spectra/spectrum_file.h"
#include "core/io/text/decoding.h"
#include "core/io/text/delimited.h"
#include "core/io/text/pattern.h"
#include "core/io/text/workbook.h"
#include "core/model/constants.h"
#include "core/model/text.h"
#include "core/motion/response_spectrum.h"

#include <QDirIterator>

#include <algorithm>

namespace dashpot {
namespace {

class FileGatherer {
public:
    void addPath(const QString& path) {
        const std::string name = QFileInfo(path).fileName().toStdString();
        std::string bytes;
        std::optional<std::vector<ZipEntry>> entries;
        try {
            bytes = readFile(path);
            if (isZip(bytes))
                entries = readZip(bytes);
        } catch (const InputError& error) {
            add({.file = {name}, .unreadable = (bytes.empty() ? error : error.within(name)).what()});
            return;
        }
        if (!entries || isWorkbook(*entries)) {
            addBytes(name, std::move(bytes));
            return;
        }
        std::sort(entries->begin(), entries->end(), [](const auto& a, const auto& b) { return a.name < b.name; });
        for (ZipEntry& entry : *entries)
            if (const std::string last = entry.name.substr(entry.name.rfind('/') + 1); !last.starts_with('.'))
                addBytes(last, std::move(entry.bytes));
    }

    std::vector<EarthquakeFile> files;

private:
    void addBytes(const std::string& name, std::string bytes) {
        m_bytes += bytes.size();
        if (m_bytes > limits::unpackedBytes)
            throw InputError(name,
                             sentence("the files exceed the limit of {} GB in total", limits::unpackedBytes >> 30));
        add({{name, std::make_shared<const std::string>(std::move(bytes))}});
    }

    void add(EarthquakeFile file) {
        if (files.size() == limits::hazards)
            throw InputError(file.file.name, sentence("there are more files than the limit of {}", limits::hazards));
        files.push_back(std::move(file));
    }

    std::size_t m_bytes = 0;
};

/// Stops once there are too many.
QStringList filesBelow(const QString& folder, const Task& task) {
    QStringList paths;
    for (QDirIterator next(folder, QDir::Files, QDirIterator::Subdirectories);
         next.hasNext() && static_cast<std::size_t>(paths.size()) <= limits::hazards;) {
        task.throwIfStopped();
        paths << next.next();
    }
    paths.sort();
    return paths;
}

/// PEER sends records as they were recorded. Their factors, and which of them are vertical, stand in the report.
void applyPeerReport(std::string_view report, std::vector<EarthquakeFile>& files) {
    if (report.substr(0, 200).find("Time Series Search Report") == std::string_view::npos)
        return;
    report.remove_prefix(std::min(report.size(), report.find("Result ID,")));
    const std::vector<std::string> headings = takeRow(report, ',');
    const auto factor =
        static_cast<std::size_t>(std::find(headings.begin(), headings.end(), "Scale Factor") - headings.begin());
    for (std::size_t row = 0; row < limits::hazards; ++row) {
        const std::vector<std::string> cells = takeRow(report, ',');
        if (factor >= cells.size() || cells.size() > headings.size())
            return;
        for (std::size_t i = 0; i < cells.size(); ++i)
            for (EarthquakeFile& source : files)
                if (source.file.name == cells[i]) {
                    source.reportVertical = headings[i].starts_with("Vertical");
                    if (const auto scale = parseNumber(cells[factor]); scale > 0 && scale != 1)
                        source.reportScale = scale;
                }
    }
}

/// Without a suffix that names only the kind of file. One such as K-NET's ".NS" names the component, and stays.
std::string hazardNameOfFile(const std::string& fileName) {
    const std::string name = withMatchesReplaced(
        fileName, R"((?i)\.(?:at2|txt|csv|tsv|dat|xlsx?|asc|acc|smc|sac|m(?:ini)?seed|v[12][ac]?|th|rs)$)", "");
    return trimmed(name).empty() ? sentence("Earthquake") : name;
}

void addRecordChannels(const EarthquakeFile& source, EarthquakeReading& reading) {
    RecordFile record = readRecordFile(source.file);
    reading.format = record.format;
    reading.warnings = record.warnings;
    if (source.reportScale)
        reading.warnings.push_back(sentence("{}: it is multiplied by {:g}, the scale factor in the PEER search report",
                                            source.file.name, *source.reportScale));
    const bool several = record.channels.size() > 1;
    for (std::size_t i = 0; i < record.channels.size(); ++i) {
        RecordChannel& channel = record.channels[i];
        if (several && channel.quantity == MotionQuantity::Acceleration &&
            std::all_of(channel.values.begin(), channel.values.end(), [](double value) { return value == 0; }))
            continue;
        requireAcceleration(channel, source.file.name);
        RecordHazard hazard{source.file,
                            std::make_shared<const GroundMotion>(GroundMotion{channel.dt, std::move(channel.values)})};
        noteNewImport(record, hazard.file);
        hazard.file.warnings = warningsOfChannel(record, i, source.file.name);
        hazard.file.options.erase("channel");
        std::string name = hazardNameOfFile(source.file.name);
        if (several) {
            hazard.file.options["channel"] = static_cast<double>(i + 1);
            name += ' ' + excerpt(channel.name);
        }
        const double peak = pga(*hazard.motion);
        reading.channels.push_back({{name, std::move(hazard), source.reportScale.value_or(1)},
                                    channel.name,
                                    channel.unit,
                                    peak,
                                    source.reportVertical || isVertical(record, i, source.file.name)});
    }
}

void addSpectrumChannel(const ImportedFile& file, EarthquakeReading& reading) {
    const SpectrumFile spectra = readSpectrumFile(file);
    reading.format = spectra.format;
    for (const SpectrumChannel& channel : spectra.channels)
        reading.columns.push_back(channel.name);
    SpectrumHazard hazard = loadSpectrum(file);
    reading.warnings = hazard.file.value_or(file).warnings;
    double peak = 0;
    for (const SpectrumPoint& point : hazard.points)
        peak = std::max(peak, point.sa);
    const SpectrumChannel& chosen = spectra.channels[spectra.chosen];
    reading.channels.push_back({{hazardNameOfFile(file.name), std::move(hazard)}, chosen.name, chosen.unit, peak});
}

} // namespace

std::vector<EarthquakeFile> gatherEarthquakeFiles(const QStringList& paths, const Task& task) {
    FileGatherer gatherer;
    for (const QString& path : paths)
        for (const QString& file : QFileInfo(path).isDir() ? filesBelow(path, task) : QStringList{path}) {
            task.throwIfStopped();
            gatherer.addPath(file);
        }
    for (const EarthquakeFile& source : gatherer.files)
        if (source.file.bytes)
            applyPeerReport(*source.file.bytes, gatherer.files);
    return std::move(gatherer.files);
}

EarthquakeReading readEarthquake(const EarthquakeFile& source) {
    using Kind = EarthquakeFile::Kind;
    EarthquakeReading reading{.refusal = source.unreadable};
    if (!source.unreadable.empty())
        return reading;
    try {
        const bool binary = source.file.bytes && detail::isBinaryRecord(*source.file.bytes);
        if (!binary)
            requireShortRecordLines(source.file);
        reading.spectrum = source.kind == Kind::ByContent
                               ? !binary && holdsSpectrum(source.file) && !detail::isInRecordFormat(source.file)
                               : source.kind == Kind::Spectrum;
        // An answer that was given while the file passed for the other kind would be an unknown key in the project.
        EarthquakeFile relevant = source;
        const std::vector<std::string> keys = reading.spectrum ? spectrumOptionKeys() : recordOptionKeys();
        std::erase_if(relevant.file.options, [&](const auto& option) {
            return std::find(keys.begin(), keys.end(), option.first) == keys.end();
        });
        if (reading.spectrum)
            addSpectrumChannel(relevant.file, reading);
        else
            addRecordChannels(relevant, reading);
    } catch (const MissingAnswer& missing) {
        reading.question = missing;
    } catch (const InputError& error) {
        reading.channels.clear();
        reading.refusal = error.what();
    }
    return reading;
}

} // namespace dashpot
