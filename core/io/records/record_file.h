#pragma once

#include "core/io/text/motion_unit.h"
#include "core/model/hazard.h"

// Accelerograms, recognised by content. Errors and warnings start with the file's name. A reader throws MissingAnswer
// for what only the user can say, and InputError for the rest. The options are:
//   "unit"        one of motionUnitNames(), perhaps after a factor; it overrides the file's, and its kind says the
//   quantity "dt"          the step in s; it overrides the file's, and a record with uneven times is resampled to it
//   "channel"     from 1
//   "layout"      for several values a line: "rows" (one series) or "columns" (a channel each)
//   "skip_lines"  the number of lines before the values, in a file of no known format
//   "reading"     1 for the rules of the first release; 2 for today's, which a new import notes where they differ
//   "decimal", "encoding", "sheet" and "hidden", as for readCellTable()
namespace dashpot {

struct RecordChannel {
    std::string name;
    MotionQuantity quantity = MotionQuantity::Acceleration;
    std::string unit; ///< That the file's numbers were taken in.
    double dt = 0;
    std::vector<double> values;  ///< SI. At least two.
    std::optional<double> start; ///< The first of the file's times, if it has any.
    bool vertical = false;       ///< By the header or by its values. isVertical() goes by its name too.
};

struct RecordFile {
    std::string format;
    std::vector<RecordChannel> channels; ///< At least one. Where there is acceleration, only acceleration.
    std::vector<std::string> warnings;
    bool revised = false; ///< The first rules of reading might have given something else.
};

/// A measurement keeps its columns of force, strain and the like, which an earthquake does not.
enum class RecordUse { Earthquake, Measurement };

/// The option keys that a record hazard accepts.
[[nodiscard]] std::vector<std::string> recordOptionKeys();

/// Every channel, whatever its quantity. "channel" is not used.
[[nodiscard]] RecordFile readRecordFile(const ImportedFile& file);
[[nodiscard]] RecordFile readNewRecordFile(const ImportedFile& file, RecordUse use);

/// Notes in a newly imported file how it was read, so that a project opens it the same way.
void noteNewImport(const RecordFile& record, ImportedFile& file);

/// The same for a project's file. Whatever an earlier version read still opens, with the same channel numbers. Where a
/// misreading is corrected, a warning gives the old and the new value.
[[nodiscard]] RecordFile readSavedRecordFile(const ImportedFile& file, RecordUse use = RecordUse::Earthquake);

/// Throws InputError unless the channel is an acceleration with some motion in it.
void requireAcceleration(const RecordChannel& channel, const std::string& fileName);

/// Whether a channel is a vertical component: by its header, its name, that of a file with only one, or a mean of 1 g.
[[nodiscard]] bool isVertical(const RecordFile& record, std::size_t channel, const std::string& fileName);
/// The same for a hazard's channel. It reads the file again.
[[nodiscard]] bool isVerticalRecord(const RecordHazard& hazard);

/// The file's warnings, and those against taking this channel as a hazard.
[[nodiscard]] std::vector<std::string> warningsOfChannel(const RecordFile& record, std::size_t channel,
                                                         const std::string& fileName);

/// The chosen channel of a project's file as a hazard's source, with the file's `format` and `warnings` filled in and
/// no processing.
[[nodiscard]] RecordHazard loadRecord(ImportedFile file);
/// The same, but a vertical channel throws InputError.
[[nodiscard]] RecordHazard loadHorizontalRecord(ImportedFile file);

} // namespace dashpot
