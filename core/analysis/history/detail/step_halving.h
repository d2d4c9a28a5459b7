#pragma once

#include "core/model/task.h"

#include <vector>

namespace dashpot::detail {

/// One case at one step.
struct StepTrial {
    std::size_t index = 0;
    double step = 0;
};

/// Runs each case at its first step, and those of `open` at half of it, again and again until they are accepted. The
/// first two steps of all cases run side by side.
///
/// `run(trials, task)` gives a result for each trial. `accept(coarse, fine, halvings)` may change `fine`, which
/// replaces `coarse`.
template <typename Run, typename Accept>
[[nodiscard]] auto halveUntilAccepted(std::vector<double> steps, std::vector<std::size_t> open, Run run, Accept accept,
                                      const Task& task) {
    std::vector<StepTrial> trials;
    const auto halveOpen = [&] {
        for (const std::size_t i : open)
            trials.push_back({i, steps[i] /= 2});
    };
    for (std::size_t i = 0; i < steps.size(); ++i)
        trials.push_back({i, steps[i]});
    halveOpen();
    double share = open.empty() ? 1 : 0.5;
    auto results = run(trials, task.part(0, share));
    decltype(results) finer(std::make_move_iterator(results.begin() + std::ssize(steps)),
                            std::make_move_iterator(results.end()));
    results.resize(steps.size());
    for (std::size_t halvings = 1; !open.empty(); ++halvings) {
        std::vector<std::size_t> stillOpen;
        for (std::size_t k = 0; k < open.size(); ++k) {
            if (!accept(results[open[k]], finer[k], halvings))
                stillOpen.push_back(open[k]);
            results[open[k]] = std::move(finer[k]);
        }
        open = std::move(stillOpen);
        trials.clear();
        halveOpen();
        finer = run(trials, task.part(share, (1 + share) / 2));
        share = (1 + share) / 2;
    }
    task.progress(1);
    return results;
}

} // namespace dashpot::detail
