#include "core/io/records/record_file.h"

#include "core/io/records/detail/binary_formats.h"
#include "core/io/records/detail/clock_times.h"
#include "core/io/records/detail/column_headings.h"
#include "core/io/records/detail/saved_reading.h"
#include "core/io/records/record_checks.h"
#include "core/io/text/decoding.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/workbook.h"
#include "core/model/constants.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dashpot {
namespace {

/// Whether a workbook as its user sees it differs from its stored values, which the first rules read.
bool looksOtherThanStored(const ImportedFile& file, std::string_view bytes) {
    if (!startsAsWorkbook(bytes))
        return false;
    Parameters first = file.options;
    first["reading"] = 1.0;
    std::vector<std::string> ignored;
    try {
        return textOrSheet(file.name, bytes, {file.name, first}, ignored).text !=
               textOrSheet(file.name, bytes, {file.name, file.options}, ignored).text;
    } catch (const InputError&) {
        return true;
    }
}

std::optional<RawRecord> readNamedFormat(NumberText& text, std::string_view bytes) {
    if (detail::isBinaryRecord(bytes) && text.revises())
        return detail::isBinarySac(bytes) ? detail::readBinarySac(text, bytes) : detail::readMiniSeed(text, bytes);
    // GeoNet and volume 1 come before CSMIP, whose words they share.
    for (RecordReader* read :
         {readPeer, readKnet, readKnetCsv, readJmaCsv, readEsm, readItaca, readAfad, readCosmos, readUsgsSmc,
          readGeoNet, readVolume1, readCsmip, readUnam, readUsgsText, readObsPy, readSacText})
        if (std::optional<RawRecord> record = read(text))
            return record;
    return std::nullopt;
}

bool isAllZero(const std::vector<double>& values) {
    return std::all_of(values.begin(), values.end(), [](double value) { return value == 0; });
}

/// Where some channels are known to be of the wanted quantity, or could be, drops those known to be of another.
void keepQuantity(std::vector<RawChannel>& channels, MotionQuantity wanted) {
    const auto isOther = [&](const RawChannel& channel) {
        return channel.quantity.value_or(channel.unit ? channel.unit->quantity : wanted) != wanted;
    };
    if (!std::all_of(channels.begin(), channels.end(), isOther))
        std::erase_if(channels, isOther);
}

void dropOtherSignals(NumberText& text, std::vector<RawChannel>& channels) {
    const auto isOther = [](const RawChannel& channel) { return channel.otherSignal; };
    if (std::none_of(channels.begin(), channels.end(), isOther) || !text.revises())
        return;
    if (std::all_of(channels.begin(), channels.end(), isOther))
        throw notAnAcceleration(text, channels.front().name);
    for (const RawChannel& channel : channels)
        if (channel.otherSignal)
            warnOfLeftOutColumn(text, channel.name);
    std::erase_if(channels, isOther);
}

bool carriesGravity(const RecordChannel& channel) {
    const double mean =
        std::accumulate(channel.values.begin(), channel.values.end(), 0.0) / static_cast<double>(channel.values.size());
    return channel.quantity == MotionQuantity::Acceleration && std::abs(std::abs(mean) / standardGravity - 1) < 0.05;
}

RecordHazard hazardOfChannel(ImportedFile file, RecordFile record, bool horizontalOnly) {
    const std::size_t chosen = FileOptions(file.name, file.options).channel(record.channels.size()).value_or(0);
    RecordChannel& channel = record.channels[chosen];
    requireAcceleration(channel, file.name);
    if (horizontalOnly && isVertical(record, chosen, file.name))
        throw InputError(
            file.name,
            sentence("\"{}\" is a vertical component, but a pair needs two horizontal ones", excerpt(channel.name)),
            "channel");
    file.format = std::move(record.format);
    file.warnings = warningsOfChannel(record, chosen, file.name);
    return {std::move(file), std::make_shared<const GroundMotion>(GroundMotion{channel.dt, std::move(channel.values)})};
}

} // namespace

RecordFile detail::readRecordBy(ImportedFile file, ReaderRules rules, RecordUse use) {
    if (rules == ReaderRules::First)
        file.options["reading"] = 1.0;
    const std::string_view bytes = file.bytes ? std::string_view(*file.bytes) : std::string_view();
    NumberText text(file, rules, rules == ReaderRules::Current && isBinaryRecord(bytes), replaceClockTimes);
    const std::optional<MotionUnit> unit = text.options().unit();
    std::optional<RawRecord> named = readNamedFormat(text, bytes);
    RawRecord raw = named ? std::move(*named) : readFreeForm(text);
    if (use == RecordUse::Earthquake)
        dropOtherSignals(text, raw.channels);
    keepQuantity(raw.channels, unit ? unit->quantity : MotionQuantity::Acceleration);
    if (std::all_of(raw.channels.begin(), raw.channels.end(),
                    [](const RawChannel& channel) { return channel.values.size() > 1 && isAllZero(channel.values); }))
        throw InputError(file.name, sentence("every value is zero"));
    RecordFile record{raw.format};
    for (RawChannel& channel : raw.channels) {
        const std::size_t number = record.channels.size() + 1;
        if (trimmed(channel.name).empty())
            channel.name = raw.channels.size() == 1 ? file.name : sentence("Channel {}", number);
        const std::string label = raw.channels.size() == 1 ? sentence("the record") : sentence("channel {}", number);
        RecordChannel& settled = record.channels.emplace_back(settleChannel(text, std::move(channel), label));
        settled.vertical |= carriesGravity(settled);
    }
    record.warnings = text.warnings();
    const bool unitWithFactor = unit && unit->name.find_first_of(" 1") != std::string::npos;
    record.revised =
        text.wasRevised() || unitWithFactor || (rules == ReaderRules::Current && looksOtherThanStored(file, bytes));
    return record;
}

bool detail::isInRecordFormat(const ImportedFile& file) {
    NumberText text(file, ReaderRules::Current, false, replaceClockTimes);
    try {
        return readNamedFormat(text, {}).has_value();
    } catch (const MissingAnswer&) {
        return true;
    } catch (const InputError&) {
        return false;
    }
}

std::vector<std::string> recordOptionKeys() {
    return {"unit", "dt", "channel", "layout", "skip_lines", "decimal", "encoding", "sheet", "hidden", "reading"};
}

RecordFile readRecordFile(const ImportedFile& file) {
    return readNewRecordFile(file, RecordUse::Earthquake);
}

RecordFile readNewRecordFile(const ImportedFile& file, RecordUse use) {
    const bool first = readsAsVersion1({file.name, file.options});
    return detail::readRecordBy(file, first ? ReaderRules::First : ReaderRules::Current, use);
}

RecordFile readSavedRecordFile(const ImportedFile& file, RecordUse use) {
    return file.options.contains("reading") ? readNewRecordFile(file, use) : detail::readAsChosenEarlier(file, use);
}

void noteNewImport(const RecordFile& record, ImportedFile& file) {
    file.format = record.format;
    if (record.revised)
        file.options["reading"] = 2.0;
}

void requireAcceleration(const RecordChannel& channel, const std::string& fileName) {
    if (channel.quantity != MotionQuantity::Acceleration)
        throw InputError(fileName,
                         sentence("it contains {} in {}, not acceleration; use the record's acceleration file",
                                  quantityName(channel.quantity), channel.unit));
    if (isAllZero(channel.values))
        throw InputError(fileName, sentence("every value of \"{}\" is zero", excerpt(channel.name)), "channel");
}

bool isVertical(const RecordFile& record, std::size_t channel, const std::string& fileName) {
    return record.channels[channel].vertical || detail::namesVerticalChannel(record.channels[channel].name) ||
           (record.channels.size() == 1 && detail::namesVerticalFile(fileName));
}

bool isVerticalRecord(const RecordHazard& hazard) {
    const RecordFile record = readSavedRecordFile(hazard.file);
    const FileOptions options(hazard.file.name, hazard.file.options);
    return isVertical(record, options.channel(record.channels.size()).value_or(0), hazard.file.name);
}

std::vector<std::string> warningsOfChannel(const RecordFile& record, std::size_t channel, const std::string& fileName) {
    std::vector<std::string> warnings = record.warnings;
    if (isVertical(record, channel, fileName))
        warnings.push_back(sentence("{}: \"{}\" is a vertical component, but is analysed as a horizontal one", fileName,
                                    excerpt(record.channels[channel].name)));
    return warnings;
}

RecordHazard loadRecord(ImportedFile file) {
    RecordFile record = readSavedRecordFile(file);
    return hazardOfChannel(std::move(file), std::move(record), false);
}

RecordHazard loadHorizontalRecord(ImportedFile file) {
    RecordFile record = readSavedRecordFile(file);
    return hazardOfChannel(std::move(file), std::move(record), true);
}

} // namespace dashpot
