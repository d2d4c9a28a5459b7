#pragma once

#include "core/analysis/history/history_result.h"
#include "core/identify/measurement.h"
#include "core/model/damping_study_settings.h"
#include "core/model/task.h"

namespace dashpot {

class HazardCache;

/// What a project's damping study works on.
struct StudySignals {
    Measurement measurement;
    std::optional<HistoryResult> history; ///< With its histories. Absent for measured signals.
    std::vector<std::string> warnings;
};

/// The measured files, or else the ground's and a floor's acceleration in a time history under the hazard's first
/// motion. Throws InputError or Cancelled.
[[nodiscard]] StudySignals studySignals(const Project& project, const DampingStudySettings& settings,
                                        HazardCache& cache, const Task& task = {});

/// Throws InputError where the two differ in step or in length. `input` may be null.
[[nodiscard]] Measurement measurementOf(const MeasuredSignal& output, const MeasuredSignal* input);

/// The channels of the output's file other than the input, counted from 0.
[[nodiscard]] std::vector<std::size_t> outputChannels(const MeasuredSignal& output, const MeasuredSignal* input);

/// The measured signals of `source`, which must have an output, with the channels that it reads together. Throws
/// InputError where they differ in step or start, or the input is among them.
[[nodiscard]] StudySignals measuredSignals(const SignalSource& source);

/// The dampers of the layout that the settings name, or none.
[[nodiscard]] std::vector<Damper> dampersInPlace(const Project& project, const DampingStudySettings& settings);

} // namespace dashpot
