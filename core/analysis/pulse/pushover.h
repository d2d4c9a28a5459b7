#pragma once

#include "core/analysis/history/history.h"

// The double impulse pushover: peak drifts as the velocity V grows, each V at its own worst timing.
namespace dashpot {

/// Tighter than the engine's default, since an error in the timing passes into the drifts after yield.
inline constexpr HistoryOptions impulseDriftOptions{.detail = HistoryOptions::Detail::Drift, .accuracy = 0.004};

struct PushoverLevel {
    double velocity = 0;
    std::vector<double> drift;     ///< m, by story. After a collapse, the peaks up to then.
    std::vector<double> ductility; ///< 0 for an elastic story.
    std::vector<std::size_t> weakStories;
    double secondImpulseTime = 0; ///< s
    bool collapsed = false;
};

struct Pushover {
    std::vector<PushoverLevel> levels; ///< In the order of the velocities given.
    std::vector<std::string> warnings;

    /// The level of the greatest velocity that the building stands, or null if it stands none.
    [[nodiscard]] const PushoverLevel* strongestStanding() const;
};

/// Throws InputError without a velocity or for one that is not above 0, or Cancelled.
[[nodiscard]] Pushover doubleImpulsePushover(const Building& building, const std::vector<Damper>& dampers,
                                             const std::vector<double>& velocities, const Task& task = {});

/// A weak story's drift ratio is at least this many times the median story's.
inline constexpr double weakStoryFactor = 1.25;

/// Where yielding gathers: the stories that yield, drift more than both neighbours, and pass weakStoryFactor.
[[nodiscard]] std::vector<std::size_t> weakStories(const Building& building, const Envelope& peaks);

struct DuctilityVelocity {
    double velocity = 0;
    std::size_t story = 0;       ///< The story that has the greatest ductility there.
    double ductility = 0;        ///< What it reaches: the one asked for, unless the building collapses first.
    bool collapsesFirst = false; ///< `velocity` is then the greatest that it stands.
};

/// Throws InputError unless it is a ductility that can be searched for.
void validateDuctility(double ductility, const std::string& place);

/// The least V at which some story reaches `ductility`, to 0.1% of V. V rises in steps of 12% until then, so a
/// ductility that passes the value and falls back within one step is missed.
///
/// Throws InputError for a building without yield strengths, or Cancelled.
[[nodiscard]] DuctilityVelocity velocityForDuctility(const Building& building, const std::vector<Damper>& dampers,
                                                     double ductility, const Task& task = {});

} // namespace dashpot
