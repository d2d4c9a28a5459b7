#pragma once

#include "core/analysis/history/ida.h"
#include "core/analysis/pulse/drift_transfer.h"
#include "core/analysis/pulse/pushover.h"
#include "core/design/design.h"
#include "core/design/schedule/device_check.h"
#include "core/design/unseen_motions.h"

// Layouts side by side. Each is analysed as all the viscous dampers that the building has.
namespace dashpot {

struct LayoutAnalysis {
    Layout layout;
    /// By mode, inherent damping included. Power-law dampers count as the spectrum estimate under the goal's first
    /// hazard finds them; without such a hazard it is empty.
    std::vector<double> modalDamping;
    /// By the goal's own method. Without a goal: by spectrum if every hazard is one, else in time history, and against
    /// no limit. Absent where there is nothing to analyse the building under.
    std::optional<Assessment> byGoal;
    /// In time history under the goal's hazards, where `byGoal` is only an estimate or a transfer function.
    std::optional<Assessment> check;
    DeviceCheck devices;

    // On request: see sweeps.h.
    std::optional<TransferCurve> transfer;
    std::optional<IdaResult> ida;
    std::optional<Pushover> pushover;

    std::optional<LayoutCost> cost; ///< From `byGoal`. Absent where that is no time history: use costOf() on `check`.
    UnseenCheck unseen;             ///< From confidenceCheck(), unless the layout already fails in time history.

    /// `byGoal`, unless that is a transfer function, whose drifts are not those of an earthquake.
    [[nodiscard]] const Assessment* earthquakeByGoal() const;
    /// The time history where there is one. Null without a response to any hazard.
    [[nodiscard]] const Assessment* firmest() const { return check ? &*check : earthquakeByGoal(); }
    [[nodiscard]] std::vector<std::string> warnings() const;
};

/// Fills all but `check` and the sweeps, which take longer. Throws InputError or Cancelled.
[[nodiscard]] LayoutAnalysis analyseLayout(const Project& project, Layout layout, HazardCache& cache,
                                           const Task& task = {});

/// Under independent suites of ground motions where the goal requires a confidence, and otherwise of Kind::None.
[[nodiscard]] UnseenCheck confidenceCheck(const Project& project, const std::vector<Damper>& dampers,
                                          HazardCache& cache, const Task& task = {});

[[nodiscard]] bool hasTransferGoal(const Project& project);

/// Whether the project has a LayoutAnalysis::check to make.
[[nodiscard]] bool hasHistoryCheck(const Project& project);
[[nodiscard]] Assessment historyCheck(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                                      const Task& task = {});

/// Whether it meets the goal. Nothing where no limit applies, unless the building collapsed.
[[nodiscard]] std::optional<bool> passes(const Assessment& assessment);

struct Peak {
    double value = 0;
    std::size_t story = 0;
};
/// Nothing for an empty list.
[[nodiscard]] std::optional<Peak> peakOf(const std::vector<double>& byStory);
[[nodiscard]] std::optional<Peak> worstDriftRatio(const Building& building, const Envelope& envelope);

/// The goal's hazards that are records or spectra.
[[nodiscard]] std::vector<const Hazard*> motionHazards(const Project& project);
/// Their records and synthetic motions.
[[nodiscard]] std::vector<NamedMotion> comparisonMotions(const Project& project, HazardCache& cache,
                                                         const Task& task = {});

} // namespace dashpot
