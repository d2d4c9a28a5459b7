#include "core/model/sensor_channels.h"

#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {

void validateChannels(const SignalSource& source) {
    const std::string place = source.output ? source.output->file.name : "damping study";
    const std::size_t count = source.output ? source.output->channelNames.size() : 0;
    constexpr std::size_t mostChannels = 256;
    if (source.channels.size() > mostChannels)
        throw InputError(place, sentence("at most {} channels can be read together", mostChannels), "channels");
    for (const std::size_t channel : source.channels) {
        if (channel >= count)
            throw InputError(place, sentence("there is no channel {}; the measured output has {}", channel + 1, count),
                             "channels");
        if (std::count(source.channels.begin(), source.channels.end(), channel) > 1)
            throw InputError(place, sentence("channel {} is listed twice", channel + 1), "channels");
    }
    if (!source.sensorFloors.empty() && source.sensorFloors.size() != source.channels.size())
        throw InputError(place,
                         sentence("give one floor for each of the {} channels, not {}", source.channels.size(),
                                  source.sensorFloors.size()),
                         "sensor_floors");
    for (const std::size_t floor : source.sensorFloors)
        requireBetween(static_cast<double>(floor), 0, limits::stories, place, "sensor_floors");
}

} // namespace dashpot
