#pragma once

#include "core/model/frame_model.h"
#include "core/model/task.h"

// The least roof displacement over a frame's variables, within their bounds and under the period cap and the stress
// limit, without the added dampers. The problem has several local optima, so SQP runs from many seeded starts, and
// nothing proves that the best of them is the global one.
namespace dashpot {

class PreparedHazard;

struct FrameOptimum {
    std::vector<double> values; ///< By variable.
    double roof = 0;
    double period = 0;      ///< The first.
    double stress = 0;      ///< The largest in a bar.
    std::size_t starts = 0; ///< How many ended here.
};

struct FrameOptima {
    std::vector<FrameOptimum> optima;    ///< Distinct and feasible, best first.
    std::optional<FrameOptimum> closest; ///< Where there is none: the design that misses the limits least.
    std::string obstacle;                ///< And what stops it, as a sentence.
    std::size_t infeasibleStarts = 0;
    std::size_t unfinishedStarts = 0; ///< Ran out of iterations, and are listed only if they beat all the others.
    double seconds = 0;
};

/// The same seed gives the same answer on any number of threads. A design that cannot be analysed counts as
/// infeasible. Throws InputError where no variable can move or no start can be analysed, or Cancelled.
[[nodiscard]] FrameOptima optimizeFrame(const FrameModel& frame, const PreparedHazard& hazard, const Task& task = {});

} // namespace dashpot
