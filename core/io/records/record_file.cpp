#include "core/io/records/record_file.h"

#include "core/io/records/record_checks.h"
#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

RawRecord readAnyFormat(NumberText& text) {
    // GeoNet comes before CSMIP, whose first words it shares.
    for (RecordReader* read :
         {readPeer, readKnet, readJmaCsv, readEsm, readItaca, readAfad, readCosmos, readUsgsSmc, readGeoNet, readCsmip})
        if (std::optional<RawRecord> record = read(text))
            return std::move(*record);
    return readFreeForm(text);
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

bool namesVertical(const std::string& label) {
    return hasMatch(folded(label),
                    R"((?<![a-z])(?:(?:u-?d[12]?|vertical|[hbe][nhlg]z)(?![a-z])|(?:up|dwn|down|dn|vert?|v|z)$)|)"
                    R"(^[uvz] ?\([-+]\)|: *(?:up|down)\b|上下|竖向)");
}

} // namespace

std::vector<std::string> recordOptionKeys() {
    return {"unit", "dt", "channel", "layout", "skip_lines", "decimal", "encoding", "sheet"};
}

RecordFile readRecordFile(const ImportedFile& file) {
    NumberText text(file);
    const std::optional<MotionUnit> unit = text.options().unit();
    RawRecord raw = readAnyFormat(text);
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
        record.channels.push_back(settleChannel(text, std::move(channel), label));
    }
    record.warnings = text.warnings();
    return record;
}

void requireAcceleration(const RecordChannel& channel, const std::string& fileName) {
    if (channel.quantity != MotionQuantity::Acceleration)
        throw InputError(fileName, sentence("it holds {} in {}, not acceleration; use the record's acceleration file",
                                            quantityName(channel.quantity), channel.unit));
    if (isAllZero(channel.values))
        throw InputError(fileName, sentence("every value of \"{}\" is zero", excerpt(channel.name)), "channel");
}

bool isVertical(const RecordFile& record, std::size_t channel, const std::string& fileName) {
    return namesVertical(record.channels[channel].name) || (record.channels.size() == 1 && namesVertical(fileName));
}

std::vector<std::string> warningsOfChannel(const RecordFile& record, std::size_t channel, const std::string& fileName) {
    std::vector<std::string> warnings = record.warnings;
    if (isVertical(record, channel, fileName))
        warnings.push_back(
            sentence("{}: \"{}\" is a vertical component by its name, but is analysed as a horizontal one", fileName,
                     excerpt(record.channels[channel].name)));
    return warnings;
}

RecordHazard loadRecord(ImportedFile file) {
    RecordFile record = readRecordFile(file);
    const std::size_t chosen = FileOptions(file.name, file.options).channel(record.channels.size()).value_or(0);
    RecordChannel& channel = record.channels[chosen];
    requireAcceleration(channel, file.name);
    file.format = std::move(record.format);
    file.warnings = warningsOfChannel(record, chosen, file.name);
    return {std::move(file), std::make_shared<const GroundMotion>(GroundMotion{channel.dt, std::move(channel.values)})};
}

} // namespace dashpot
