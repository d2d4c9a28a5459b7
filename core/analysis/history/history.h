#pragma once

#include "core/analysis/history/history_result.h"
#include "core/analysis/history/load.h"
#include "core/model/building.h"
#include "core/model/layout.h"
#include "core/model/task.h"

// Nonlinear time history of a building:  M u'' + C u' + f(u) + f_d(u') = p(t) - M 1 a_g(t),  from rest, with u
// relative to the ground. docs/time-history.md gives the laws and the method.
//
// Cases share SIMD lanes and cores, so one call with many cases is several times faster than many calls.
namespace dashpot {

/// With P-delta on, a drift ratio past this is a collapse.
inline constexpr double collapseDriftRatio = 0.1;

struct HistoryCase {
    std::vector<Damper> dampers;
    Load load;
    /// Absent: the engine halves the step until the accuracy is met. Else one run at this step, or at the largest
    /// whole fraction of it that is stable. Cases that are to be differenced should take one earlier result's `step`.
    std::optional<double> step;
    /// Absent: until two first-mode periods after the load ends, and after impulses until the peaks are past.
    std::optional<double> duration;
};

struct HistoryOptions {
    enum class Detail {
        Drift,    ///< Only the drifts and `ductility` of the peaks; no residual drift, damper peaks or energy. Fastest.
        Peaks,    ///< All but the histories. Memory does not grow with the record.
        Histories ///< All.
    };
    Detail detail = Detail::Peaks;
    /// A step is accepted when twice that step gives every peak drift and displacement within this share, and every
    /// peak force and acceleration within three times it. The error left is about a third of that.
    double accuracy = 0.01;
    /// Histories take every step, or every n-th so as to have at most this many samples.
    std::size_t maxSamples = 8000;
    /// The keys of probed quantities (core/analysis/quantities/quantity.h) to record too, in Envelope::probed.
    std::vector<std::string> quantities;
};

/// One result a case, in order. They do not depend on the number of threads. Throws InputError or Cancelled.
[[nodiscard]] std::vector<HistoryResult> timeHistories(const Building& building, const std::vector<HistoryCase>& cases,
                                                       const HistoryOptions& options = {}, const Task& task = {});

[[nodiscard]] HistoryResult timeHistory(const Building& building, const std::vector<Damper>& dampers, const Load& load,
                                        const HistoryOptions& options = {}, const Task& task = {});

/// What a reader of this result must be told, as sentences: a collapse, an unsettled step, an unusual impulse timing.
[[nodiscard]] std::vector<std::string> historyWarnings(const Building& building, const HistoryResult& result);

/// The largest of drift over height, and the story that has it. Isolation stories are left out.
[[nodiscard]] double maxDriftRatio(const Building& building, const std::vector<double>& drift);
[[nodiscard]] std::size_t storyOfMaxDriftRatio(const Building& building, const std::vector<double>& drift);

/// Story by story, the largest and the mean of the results' peaks.
[[nodiscard]] Envelope maxPeaks(const std::vector<HistoryResult>& results);
[[nodiscard]] Envelope meanPeaks(const std::vector<HistoryResult>& results);

} // namespace dashpot
