#pragma once

#include "core/design/records/search.h"

// From the local searches to a confirmed layout. See docs/record-design.md.
namespace dashpot::records::detail {

/// A layout and what the finer analysis says of it.
struct Candidate {
    Eigen::VectorXd c;
    Confirmation confirmation;

    [[nodiscard]] bool meetsGoal() const { return confirmation.assessment.meetsGoal; }
    [[nodiscard]] double worst() const { return confirmation.utilisation.maxCoeff(); }
};

/// Its total size, total force or cost, as the goal chooses.
[[nodiscard]] double objectiveOf(const RecordsGoal& goal, const Candidate& candidate);

/// The answer, or the closest layout where none was found.
[[nodiscard]] Candidate searchLayout(const RecordsGoal& goal, const DesignOptions& options, const Task& task);

/// The answer that a descent from `start` finds, if any.
[[nodiscard]] std::optional<Candidate> searchLayoutNear(const RecordsGoal& goal, const Eigen::VectorXd& start,
                                                        const DesignOptions& options, const Task& task);

} // namespace dashpot::records::detail
