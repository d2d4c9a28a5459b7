#include "core/design/records/detail/resizing.h"

#include "core/analysis/quantities/quantity.h"

namespace dashpot::records::detail {
namespace {

/// By bay, the largest utilisation of the limits that follow its drift.
Eigen::ArrayXd driftUtilisation(const RecordsGoal& goal, const Eigen::VectorXd& utilisation) {
    const auto lines = static_cast<Eigen::Index>(goal.variables().lines());
    Eigen::ArrayXd byBay = Eigen::ArrayXd::Zero(goal.variables().bays());
    for (Eigen::Index i = 0; i < utilisation.size(); ++i)
        if (const Check& check = goal.checks()[i]; followsDrift(check)) {
            auto story = byBay.segment(static_cast<Eigen::Index>(check.story) * lines, lines);
            if (check.quantity->byLine)
                story[check.line] = std::max(story[check.line], utilisation[i]);
            else
                story = story.max(utilisation[i]);
        }
    return byBay;
}

/// Each size times e to the power of its `change`, with an offset so that a size can reach 0, and leave it.
Eigen::VectorXd resized(const SearchSpace& space, Eigen::VectorXd c, const Eigen::ArrayXd& change) {
    const double offset = 0.2 * searchScale(space, c);
    auto sizes = c.head(change.size()).array();
    sizes += (sizes + offset) * change.max(-0.5).min(0.4).expm1();
    return c.cwiseMax(0).cwiseMin(space.upper);
}

} // namespace

bool followsDrift(const Check& check) {
    return check.kind == Assessment::Limit::Goal || check.quantity->driftDetail;
}

double slackShare(const RecordsGoal& goal, const Eigen::VectorXd& c, const Eigen::VectorXd& utilisation) {
    const Eigen::ArrayXd byBay = driftUtilisation(goal, utilisation);
    const auto sizes = c.head(byBay.size()).array();
    return byBay.maxCoeff() > 0.9 && sizes.sum() > 0 ? (byBay < 0.9).select(sizes, 0).sum() / sizes.sum() : 0;
}

Eigen::VectorXd fullyStressed(Constraints& constraints, const SearchSpace& space, const Eigen::VectorXd& start,
                              const Task& task) {
    constexpr int rounds = 24;
    Eigen::VectorXd c = start;
    const Eigen::Index bays = c.size() - space.tuning;
    Eigen::ArrayXd power = Eigen::ArrayXd::Constant(bays, 1.5);
    Eigen::ArrayXd lastExcess = Eigen::ArrayXd::Zero(bays);
    for (int round = 0; round < rounds; ++round) {
        task.progress(static_cast<double>(round) / rounds);
        if (!constraints.values(c).allFinite()) { // A collapse.
            c = space.sized(2 * c);
            continue;
        }
        const Eigen::ArrayXd excess = driftUtilisation(constraints.goal(), constraints.utilisation()).max(0.01).log();
        // A bay that has overshot its limit moves more cautiously, and one that keeps its course more boldly.
        power = (excess * lastExcess < 0).select(0.6 * power, 1.2 * power).min(5);
        lastExcess = excess;
        const Eigen::VectorXd next = resized(space, c, power * excess);
        const bool settled = (next - c).lpNorm<1>() < 0.02 * space.total(c);
        c = next;
        if (settled)
            break;
    }
    return c;
}

SearchEnd enlargedWhereExceeded(Constraints& constraints, const SearchSpace& space, const Eigen::VectorXd& start,
                                const Eigen::VectorXd& levels) {
    constexpr int rounds = 20;
    constexpr double margin = 0.003;
    Eigen::VectorXd c = start;
    Eigen::ArrayXd power = Eigen::ArrayXd::Constant(c.size() - space.tuning, 1.5);
    for (int round = 0; round < rounds && constraints.values(c).allFinite(); ++round) {
        const Eigen::VectorXd ratios = constraints.utilisation().cwiseQuotient(levels);
        if (ratios.maxCoeff() <= 1)
            return {c, true};
        const Eigen::ArrayXd excess = driftUtilisation(constraints.goal(), ratios) - 1;
        const Eigen::VectorXd next = resized(space, c, (excess > 0).select(power * (excess + margin), 0));
        if (next == c || space.total(next) > 1.1 * space.total(start))
            break;
        c = next;
        power = (excess > 0).select(1.4 * power, power).min(12);
    }
    return {start};
}

} // namespace dashpot::records::detail
