#pragma once

#include <Eigen/Core>

#include <vector>

// Guesses how changes in several stories would do together, from what each of them does alone.
namespace dashpot::schedule {

/// A price, as a share of a typical one, and the utilisations that it buys; or the change in both.
struct Outcome {
    double price = 0;
    Eigen::VectorXd rows;
};

/// The price, plus `weight` times the length of the utilisations' excess over 1.
[[nodiscard]] double merit(const Outcome& outcome, double weight);

/// For each story, the index of one of its changes.
using Combination = std::vector<std::size_t>;

/// The few combinations that would lower the merit most if their changes added up. Since the sum is less true the
/// more stories change, some of them change two stories, some up to three, five, nine and so on.
/// `changes` is by story, and each story's first is no change. Seeded: the same input gives the same answer.
[[nodiscard]] std::vector<Combination>
promisingCombinations(const Outcome& present, const std::vector<std::vector<Outcome>>& changes, double weight);

} // namespace dashpot::schedule
