#pragma once

#include "core/design/schedule/trials.h"

// The searches of which the schedule is put together. What they find, they leave in the Trials.
namespace dashpot::schedule {

/// A continuous layout that whole devices are to stand in for.
struct Target {
    std::vector<double> strength; ///< By story.
    std::vector<StoryMotion> motions;
};

/// In each story the cheapest bundle of these models that is at least `factor` times as strong as the target.
[[nodiscard]] Plan roundedUp(const Hardware& hardware, const Target& target, const std::vector<std::size_t>& models,
                             double factor = 1);

/// The few sets of `size` models with which the target can be rounded up at the least price.
[[nodiscard]] std::vector<std::vector<std::size_t>> promisingModelSets(const Hardware& hardware, const Target& target,
                                                                       std::size_t size, const Task& task);

/// Starts at the target rounded up, and changes stories, singly and together, while that gives a better plan.
void descend(Trials& trials, const Hardware& hardware, const Target& target, const std::vector<std::size_t>& models,
             const Task& task);

/// The same, calling `beforeStep` whenever there are new trials to look at.
void descendWatched(Trials& trials, const Hardware& hardware, const Target& target,
                    const std::vector<std::size_t>& models, const Task& task, const std::function<void()>& beforeStep);

/// Every plan within the rules that costs less than `price`, or nothing if there are more than `most`.
[[nodiscard]] std::optional<std::vector<Plan>> plansCheaperThan(const Hardware& hardware, double price,
                                                                std::size_t most);

} // namespace dashpot::schedule
