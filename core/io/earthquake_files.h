#pragma once

#include "core/io/text/missing_answer.h"
#include "core/model/hazard.h"
#include "core/model/task.h"

#include <QStringList>

// Whatever files, folders and archives a user brings as earthquakes, made into hazards to choose from.
namespace dashpot {

struct EarthquakeFile {
    enum class Kind { ByContent, Record, Spectrum };
    ImportedFile file;
    Kind kind = Kind::ByContent;
    std::string unreadable;            ///< Why `file` has no bytes.
    std::optional<double> reportScale; ///< The factor that a PEER search report among the files gives this record.
    bool reportVertical = false;
};

/// The files themselves, those in and below folders, and those in zip archives, without hidden ones. Throws InputError
/// past limits::hazards files or limits::unpackedBytes in all.
[[nodiscard]] std::vector<EarthquakeFile> gatherEarthquakeFiles(const QStringList& paths, const Task& task = {});

struct EarthquakeChannel {
    Hazard hazard;
    std::string label; ///< What the file calls it.
    std::string unit;  ///< That the file's numbers were taken in.
    double peak = 0;   ///< PGA, or a spectrum's largest Sa, before scaling.
    bool vertical = false;
};

/// Holds channels, a question or a refusal.
struct EarthquakeReading {
    bool spectrum = false;
    std::string format;
    std::vector<EarthquakeChannel> channels; ///< Of a record, all that move. Of a spectrum, the chosen column.
    std::vector<std::string> columns;        ///< Of a spectrum: what the option "channel" chooses from.
    std::vector<std::string> warnings;
    std::optional<MissingAnswer> question;
    std::string refusal;
};

/// Each hazard is what a project file with the same bytes and options opens as.
[[nodiscard]] EarthquakeReading readEarthquake(const EarthquakeFile& source);

} // namespace dashpot
