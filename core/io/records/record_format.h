#pragma once

#include "core/io/text/free_header.h"

// What the reader of one format gives. Units, steps and every check are then settled alike for all formats.
namespace dashpot {

/// The largest absolute value, as a header claims it.
struct StatedPeak {
    double value = 0;
    double rounding = 0;            ///< Half its last digit.
    std::optional<MotionUnit> unit; ///< Absent: that of the values.
};

/// One series, in the file's own numbers, with what the file says of it.
struct RawChannel {
    std::string name;
    std::vector<double> values;
    std::optional<MotionQuantity> quantity;
    std::optional<MotionUnit> unit;
    std::optional<double> dt;
    std::optional<double> count;
    std::optional<StatedPeak> peak;
    std::optional<double> start;            ///< Of a column of times.
    bool vertical = false;                  ///< By a field of the header other than its name.
    bool counts = false;                    ///< The values are a recorder's counts.
    bool otherSignal = false;               ///< Such as a force or a strain.
    std::vector<std::string> possibleUnits; ///< With factors, to be offered where the unit is asked for.
};

struct RawRecord {
    std::string format;
    std::vector<RawChannel> channels;
};

/// Each gives nothing if the text is not of its format, and throws InputError if it is but cannot be read.
using RecordReader = std::optional<RawRecord>(NumberText&);
RecordReader readAfad, readCosmos, readCsmip, readEsm, readGeoNet, readItaca, readJmaCsv, readKnet, readKnetCsv,
    readObsPy, readPeer, readSacText, readUnam, readUsgsSmc, readUsgsText, readVolume1;

/// Numbers under any header or none: columns, rows, Japanese and Chinese waves, SHAKE input.
[[nodiscard]] RawRecord readFreeForm(NumberText& text);

/// The number that the pattern's first group captures in a header.
[[nodiscard]] std::optional<double> statedNumber(std::string_view header, const std::string& pattern);
[[nodiscard]] std::optional<StatedPeak> statedPeak(std::string_view header, const std::string& pattern);
/// The first unit that does not follow a number.
[[nodiscard]] std::optional<MotionUnit> statedUnit(std::string_view text);
/// The quantity that the text names first, in English, Japanese or Chinese.
[[nodiscard]] std::optional<MotionQuantity> statedQuantity(std::string_view text);
/// What follows the first colon or equals sign on the first of the lines that matches, as written.
[[nodiscard]] std::string statedText(const NumberText& text, const std::vector<TextLine>& lines,
                                     const std::string& pattern);

/// A channel a column. Throws InputError naming a line that does not hold a value for each name.
[[nodiscard]] std::vector<RawChannel> channelsByColumn(const NumberText& text, const NumberBlock& block,
                                                       const std::vector<std::string>& names);

/// Throws InputError naming the first line that holds another count of values than the first.
void requireFullLines(const NumberText& text, const NumberBlock& block);

[[nodiscard]] InputError notAnAcceleration(const NumberText& text, const std::string& heading);
void warnOfLeftOutColumn(NumberText& text, const std::string& heading);

/// For a file that starts as the format does, but lacks a line that the format needs.
[[nodiscard]] InputError incompleteHeader(const NumberText& text, const std::string& format, const std::string& lacks);

} // namespace dashpot
