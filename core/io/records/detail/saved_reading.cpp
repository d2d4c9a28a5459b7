#include "core/io/records/detail/saved_reading.h"

#include "core/io/text/decoding.h"
#include "core/io/text/missing_answer.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace dashpot::detail {
namespace {

std::optional<RecordFile> readByFirstRules(const ImportedFile& file, RecordUse use) {
    try {
        return readRecordBy(file, ReaderRules::First, use);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

double peakOfChannel(const RecordChannel& channel) {
    const auto [least, most] = std::minmax_element(channel.values.begin(), channel.values.end());
    return std::max(-*least, *most);
}

bool isSameReading(const RecordChannel& a, const RecordChannel& b) {
    const double tolerance = 1e-9 * peakOfChannel(a);
    return std::abs(a.dt / b.dt - 1) < 1e-9 &&
           std::equal(a.values.begin(), a.values.end(), b.values.begin(), b.values.end(),
                      [&](double x, double y) { return std::abs(x - y) <= tolerance; });
}

/// Today's reading of one of the earlier channels, or null.
const RecordChannel* counterpart(const RecordFile& earlier, std::size_t index, const RecordFile& current) {
    const auto sameName = [&](const RecordChannel& other) { return other.name == earlier.channels[index].name; };
    const auto found = std::find_if(current.channels.begin(), current.channels.end(), sameName);
    if (std::count_if(current.channels.begin(), current.channels.end(), sameName) == 1)
        return &*found;
    if (current.channels.size() == earlier.channels.size())
        return &current.channels[index];
    const auto same = std::find_if(current.channels.begin(), current.channels.end(), [&](const RecordChannel& other) {
        return isSameReading(other, earlier.channels[index]);
    });
    return same == current.channels.end() ? nullptr : &*same;
}

RecordFile withEarlierChannels(const ImportedFile& file, RecordFile earlier, RecordFile current) {
    const std::size_t chosen = FileOptions(file.name, file.options).channel(earlier.channels.size()).value_or(0);
    for (std::size_t i = 0; i < earlier.channels.size(); ++i) {
        RecordChannel& old = earlier.channels[i];
        const RecordChannel* now = counterpart(earlier, i, current);
        if (i == chosen && !now)
            current.warnings.push_back(sentence("{}: \"{}\" is kept as saved in the project, but a new import would "
                                                "not accept it as an acceleration; import the file again",
                                                file.name, excerpt(old.name)));
        else if (i == chosen && !isSameReading(old, *now))
            current.warnings.push_back(
                sentence("{}: an earlier version of Dashpot misread \"{}\" as {} samples at {:g} s with a peak of "
                         "{:.4g} m/s²; it is now read as {} samples at {:g} s with a peak of {:.4g} m/s²",
                         file.name, excerpt(now->name), old.values.size(), old.dt, peakOfChannel(old),
                         now->values.size(), now->dt, peakOfChannel(*now)));
        if (now)
            old = *now;
    }
    current.channels = std::move(earlier.channels);
    return current;
}

} // namespace

RecordFile readAsChosenEarlier(const ImportedFile& file, RecordUse use) {
    RecordFile current;
    try {
        current = readRecordBy(file, ReaderRules::Current, use);
    } catch (const InputError& error) {
        std::optional<RecordFile> earlier = readByFirstRules(file, use);
        if (!earlier)
            throw;
        const auto* missing = dynamic_cast<const MissingAnswer*>(&error);
        earlier->warnings.push_back(
            sentence("{}: it is read as it was when the project was saved, but a new import would be refused: {}",
                     file.name, missing ? missing->question() : error.cause()));
        return std::move(*earlier);
    }
    std::optional<RecordFile> earlier = current.revised ? readByFirstRules(file, use) : std::nullopt;
    return earlier ? withEarlierChannels(file, std::move(*earlier), std::move(current)) : current;
}

} // namespace dashpot::detail
