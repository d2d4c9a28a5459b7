#pragma once

#include <exception>
#include <functional>
#include <stop_token>

namespace dashpot {

/// Thrown out of a computation whose task was stopped.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// How a caller follows and stops a long computation. The default runs to the end in silence.
struct Task {
    std::stop_token stop;
    std::function<void(double)> onProgress; ///< Takes the share done, 0 to 1. May be called from any thread.

    void throwIfStopped() const {
        if (stop.stop_requested())
            throw Cancelled();
    }
    void progress(double share) const {
        if (onProgress)
            onProgress(share);
    }
    /// A task for one part of the work, whose progress fills the range [from, to] of this one.
    [[nodiscard]] Task part(double from, double to) const {
        if (!onProgress)
            return *this;
        return {stop, [report = onProgress, from, to](double share) { report(from + share * (to - from)); }};
    }
    /// A task that stops with this one but reports no progress.
    [[nodiscard]] Task quiet() const { return {stop, {}}; }
};

} // namespace dashpot
