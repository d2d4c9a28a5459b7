#include "core/model/damping_study_settings.h"

#include "core/model/error.h"
#include "core/model/sensor_channels.h"

namespace dashpot {

DampingStudySettings dampingStudySettings(const Project& project) {
    return project.dampingStudy ? *project.dampingStudy : DampingStudySettings{};
}

void validate(const WindSettings& wind) {
    const std::string place = "wind";
    requireBetween(wind.speed, 0.1, 200, place, "speed");
    requireBetween(wind.width, 0.01, 1000, place, "width");
    requireBetween(wind.strouhal, 0.01, 1, place, "strouhal");
    requireBetween(wind.lift, 0.001, 5, place, "lift");
    requireBetween(wind.bandwidth, 0.01, 1, place, "bandwidth");
    requireBetween(wind.profileExponent, 0, 1, place, "profile_exponent");
    requireBetween(wind.correlationLength, 0.01, 1e6, place, "correlation_length");
    requireBetween(wind.duration, 10, 7200, place, "duration");
    if (wind.comfortLimit)
        requirePositive(*wind.comfortLimit, place, "comfort_limit");
}

void validate(const DampingStudySettings& settings) {
    validate(settings.options);
    validateChannels(settings.signal);
    if (settings.windowLength)
        requirePositive(*settings.windowLength, "damping study", "window_length");
    if (settings.wind)
        validate(*settings.wind);
}

} // namespace dashpot
