#include "core/design/schedule/combinations.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <set>

namespace dashpot::schedule {
namespace {

using Changes = std::vector<std::vector<Outcome>>;
/// Past this many, the effort stays the same, so that the time grows only with the length of a row.
constexpr std::size_t manyStories = 20;

using Shortlist = std::set<std::pair<double, Combination>>;

/// Simulated annealing that moves two stories at a time, so that one can give up what the other takes over.
Shortlist annealed(const Outcome& present, const Changes& changes, double weight, std::size_t mostChanged) {
    constexpr std::size_t kept = 6;
    constexpr double walkingWeight = 20; // Low enough to pass through combinations that just fail.
    const std::size_t stories = changes.size();
    const std::size_t moves = 1500 * std::min(stories, manyStories);
    std::mt19937 random(mostChanged);
    Combination at(stories);
    Outcome here = present;
    Outcome there = present;
    double hereMerit = merit(here, walkingWeight);
    double toBeat = merit(present, weight);
    double temperature = 0.3 / static_cast<double>(stories);
    const double cooling = std::pow(0.01, 1 / static_cast<double>(moves));
    Shortlist best;
    Combination to;
    for (std::size_t move = 0; move < moves; ++move, temperature *= cooling) {
        const std::size_t first = random() % stories;
        const std::size_t second = random() % stories;
        to = at;
        to[first] = random() % changes[first].size();
        to[second] = random() % 3 == 0 ? 0 : random() % changes[second].size();
        if (stories - std::count(to.begin(), to.end(), 0U) > mostChanged)
            continue;
        there = here;
        const auto apply = [&](std::size_t story) {
            there.price += changes[story][to[story]].price - changes[story][at[story]].price;
            there.rows += changes[story][to[story]].rows - changes[story][at[story]].rows;
        };
        apply(first);
        if (second != first)
            apply(second);
        const double value = merit(there, weight);
        if (value < toBeat && std::none_of(best.begin(), best.end(), [&](const auto& one) { return one.second == to; }))
            best.emplace(value, to);
        if (best.size() > kept) {
            toBeat = best.rbegin()->first;
            best.erase(std::prev(best.end()));
        }
        const double thereMerit = merit(there, walkingWeight);
        if (thereMerit - hereMerit > -temperature * std::log((static_cast<double>(random()) + 1) / 0x1p32))
            continue;
        std::swap(here, there);
        std::swap(at, to);
        hereMerit = thereMerit;
    }
    return best;
}

} // namespace

double merit(const Outcome& outcome, double weight) {
    return outcome.price + weight * (outcome.rows.array() - 1).max(0).matrix().norm();
}

std::vector<Combination> promisingCombinations(const Outcome& present, const Changes& changes, double weight) {
    std::vector<Combination> all;
    for (std::size_t others = 1; others / 2 + 1 < changes.size(); others *= 2)
        for (const auto& entry : annealed(present, changes, weight, others + 1))
            all.push_back(entry.second);
    return all;
}

} // namespace dashpot::schedule
