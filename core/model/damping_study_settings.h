#pragma once

#include "core/model/identify_options.h"
#include "core/model/project.h"

namespace dashpot {

/// What one sensor recorded.
struct SensorRecord {
    GroundMotion samples;
    std::optional<double> start; ///< The first of the file's times, if it has any.
};

/// One channel of an imported file. It may be an acceleration, a velocity or a displacement.
struct MeasuredSignal {
    ImportedFile file;
    std::shared_ptr<const GroundMotion> samples;
    std::vector<std::string> channelNames; ///< Of the whole file.
    std::size_t channel = 0;
    std::optional<double> start;                                  ///< The first of the file's times, if it has any.
    std::shared_ptr<const std::vector<SensorRecord>> allChannels; ///< Null where the file has only one.
    bool operator==(const MeasuredSignal&) const = default;
};

struct ImportedFloorForces {
    ImportedFile file;
    double dt = 0;
    std::shared_ptr<const std::vector<std::vector<double>>> force; ///< N, [floor][sample]
    bool operator==(const ImportedFloorForces&) const = default;
};

/// The across-wind forces on the floors. The defaults are usual for a square tower.
struct WindSettings {
    std::optional<ImportedFloorForces> imported; ///< Absent: they are generated from the values below.
    double speed = 40;                           ///< m/s, the mean at the roof.
    double width = 30;                           ///< m, across the wind.
    double strouhal = 0.09;                      ///< Vortices are shed at strouhal × speed / width Hz.
    double lift = 0.35;                          ///< The root mean square of a floor's lift coefficient.
    double bandwidth = 0.28;                     ///< Half the width of the spectrum's peak, over its frequency.
    double profileExponent = 0.2;                ///< The mean speed grows as this power of the height.
    double correlationLength = 3;                ///< In widths: forces this far apart correlate by 1 / e.
    double duration = 600;                       ///< s
    std::uint64_t seed = 1;
    std::optional<double> comfortLimit; ///< m/s², on the roof's peak acceleration.
    bool operator==(const WindSettings&) const = default;
};

/// Where the signals come from: the measured `output` if there is one, else a time history of the building.
struct SignalSource {
    std::optional<MeasuredSignal> output;
    std::optional<MeasuredSignal> input;
    std::string hazard;               ///< Empty: the first.
    std::optional<std::size_t> floor; ///< Whose absolute acceleration is the output. Absent: the roof.
    bool elastic = false;             ///< Nothing yields in the time history.
    /// The channels of the output's file that are read together, for mode shapes. Empty: its one channel alone.
    std::vector<std::size_t> channels;
    std::vector<std::size_t> sensorFloors; ///< The floor of each of `channels`, where 0 is the ground. Empty: unknown.
    bool operator==(const SignalSource&) const = default;
};

struct DampingStudySettings {
    SignalSource signal;
    std::string layout; ///< The viscous dampers that are in the building, measured or analysed. Empty: none.
    IdentifyOptions options;
    std::optional<double> windowLength; ///< s, of the sliding window. Absent: six periods of the lowest mode.
    std::optional<WindSettings> wind;   ///< Absent until the wind study is used.
    bool operator==(const DampingStudySettings&) const = default;
};

/// The project's, or the defaults.
[[nodiscard]] DampingStudySettings dampingStudySettings(const Project& project);

/// Each throws InputError naming the field.
void validate(const WindSettings& wind);
void validate(const DampingStudySettings& settings);

} // namespace dashpot
