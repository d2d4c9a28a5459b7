#pragma once

#include "core/frame/frame_peaks.h"
#include "core/model/project.h"
#include "core/model/task.h"

// The modes of a plane frame, and its response to a spectrum by SRSS-Cd. Every mode has the frame's damping ratio, plus
// the diagonal terms of the dampers that act. The frame is linear, and gravity does not soften it.
namespace dashpot {

class PreparedHazard;

/// Longest period first.
struct FrameModes {
    std::vector<double> period;
    std::vector<double> participationFactor; ///< beta = phi' M r in kg^0.5, with phi' M phi = 1 and beta >= 0.
    std::vector<double> effectiveMassRatio;
    std::vector<double> dampingRatio;
    std::vector<double> roofParticipation; ///< beta phi at the roof. Over the modes it sums to 1.
    /// [mode][node], for the lowest twelve: x, y and the rotation, with the largest translation 1.
    std::vector<std::vector<std::array<double, 3>>> shape;
};

struct BarDemand {
    std::size_t member = 0;
    double gravity = 0; ///< N; tension is positive.
    double seismic = 0; ///< N, either way.
    double stress = 0;  ///< Of both together.
};

struct SupportDemand {
    std::size_t node = 0;
    double gravity = 0; ///< N, upward on the frame.
    double seismic = 0; ///< N, either way.
    [[nodiscard]] double uplift() const { return std::max(seismic - gravity, 0.0); }
};

struct FrameResponse {
    FrameLevels levels;
    FrameModes modes;
    /// The rest is empty where there was no hazard. The roof takes FrameModel::roofModes, and all else every mode.
    FramePeaks peaks;
    std::vector<double> modalRoof; ///< Signed, by mode.
    std::vector<BarDemand> bars;
    std::vector<SupportDemand> supports;
    std::vector<std::string> warnings;
    bool overratesDampers = false; ///< They lock their nodes or push them aside. A warning says which.

    [[nodiscard]] bool hasSpectrum() const { return !modalRoof.empty(); }
    [[nodiscard]] double largestStress() const;
    [[nodiscard]] double largestUplift() const;
};

/// By more than the optimiser's tolerance. False where the frame has no limit.
[[nodiscard]] bool exceedsStressLimit(const FrameModel& frame, const BarDemand& bar);

/// The frame's own hazard, or else the project's first that has a spectrum; null where there is none.
/// Throws InputError where the project has no frame, or lacks the hazard that it names.
[[nodiscard]] const Hazard* frameHazard(const Project& project);

/// `hazard` may be null, for the modes alone. Throws InputError or Cancelled.
[[nodiscard]] FrameResponse frameResponse(const FrameModel& frame, const PreparedHazard* hazard, const Task& task = {});

/// One of the frames that the study sets side by side.
struct FrameCase {
    enum class Kind { Stiff, Design, Damped };
    Kind kind = Kind::Design;
    FrameModel frame;
    FrameResponse response;
};

/// The stiff frame where it differs, the frame itself, and the frame with its added dampers where it has any.
[[nodiscard]] std::vector<FrameCase> frameCases(const FrameModel& frame, const PreparedHazard* hazard,
                                                const Task& task = {});

/// The frame itself, among frameCases().
[[nodiscard]] const FrameCase& designCase(const std::vector<FrameCase>& cases);

/// "Stiff base", "This design", "With added dampers".
[[nodiscard]] std::string frameCaseName(FrameCase::Kind kind);

/// The design's warnings, and those that only the added dampers bring.
[[nodiscard]] std::vector<std::string> frameWarnings(const std::vector<FrameCase>& cases);

} // namespace dashpot
