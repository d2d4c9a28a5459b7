#pragma once

#include "core/analysis/history/history.h"
#include "ui/figures/story_figures.h"

// One run over time. Each takes a result that has its histories.
namespace dashpot::ui {

/// The ground's acceleration, or under a double impulse its velocity.
[[nodiscard]] Figure groundFigure(const Load& load, const HistoryResult& run, const Units& units);

/// What a story, or the floor above it, does over time.
enum class Trace { Drift, Displacement, Velocity, Acceleration, FrameForce, DamperForce, BaseShear };

[[nodiscard]] QString traceName(Trace trace);
[[nodiscard]] Figure traceFigure(Trace trace, const Building& building, const HistoryResult& run, std::size_t story,
                                 const Units& units);

/// The energy put in and where it goes. The title says how well the balance closes.
[[nodiscard]] Figure energyFigure(const HistoryResult& run, const Units& units);

/// Force against shear drift, with one point a sample. The dampers' has no series for a story without any.
[[nodiscard]] Figure frameLoopFigure(const Histories& histories, std::size_t story, const Units& units);
[[nodiscard]] Figure damperLoopFigure(const Histories& histories, std::size_t story, const Units& units);

/// Gives a figure over time the run's time axis, and marks its collapse and its second impulse.
void fitToRun(Figure& figure, const HistoryResult& run);

/// Narrows the time axis of a fitted figure to `span` seconds around `time`, if it is longer.
[[nodiscard]] Figure zoomedInTime(Figure figure, double time, double span);

/// The index of the value that is furthest from 0.
[[nodiscard]] std::size_t peakSample(const std::vector<double>& values);

} // namespace dashpot::ui
