#pragma once

#include "core/io/text/motion_unit.h"
#include "core/model/hazard.h"

// Accelerograms, recognised by content. Errors and warnings start with the file's name. A reader throws MissingAnswer
// for what only the user can say, and InputError for the rest. The options are:
//   "unit"        one of motionUnitNames(); it overrides the file's, and its kind says the quantity
//   "dt"          the step in s; it overrides the file's, and a record with uneven times is resampled to it
//   "channel"     from 1
//   "layout"      for several values a line: "rows" (one series) or "columns" (a channel each)
//   "skip_lines"  the number of lines before the values, in a file of no known format
//   "decimal", "encoding" and "sheet", as for readCellTable()
namespace dashpot {

struct RecordChannel {
    std::string name;
    MotionQuantity quantity = MotionQuantity::Acceleration;
    std::string unit; ///< That the file's numbers were taken in.
    double dt = 0;
    std::vector<double> values;  ///< SI. At least two.
    std::optional<double> start; ///< The first of the file's times, if it has any.
};

struct RecordFile {
    std::string format;
    std::vector<RecordChannel> channels; ///< At least one. Where there is acceleration, only acceleration.
    std::vector<std::string> warnings;
};

/// The option keys that a record hazard accepts.
[[nodiscard]] std::vector<std::string> recordOptionKeys();

/// Every channel, whatever its quantity. "channel" is not used.
[[nodiscard]] RecordFile readRecordFile(const ImportedFile& file);

/// Throws InputError unless the channel is an acceleration with some motion in it.
void requireAcceleration(const RecordChannel& channel, const std::string& fileName);

/// Whether a channel's name, or that of a file with only one, is that of a vertical component.
[[nodiscard]] bool isVertical(const RecordFile& record, std::size_t channel, const std::string& fileName);

/// The file's warnings, and those against taking this channel as a hazard.
[[nodiscard]] std::vector<std::string> warningsOfChannel(const RecordFile& record, std::size_t channel,
                                                         const std::string& fileName);

/// The chosen channel as a hazard's source, with the file's `format` and `warnings` filled in and no processing.
[[nodiscard]] RecordHazard loadRecord(ImportedFile file);

} // namespace dashpot
