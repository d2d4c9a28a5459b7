#include "core/design/records/detail/least_cost.h"

#include "core/design/layout_cost.h"

#include <set>
#include <utility>

namespace dashpot::records::detail {
namespace {

class BayChoice {
public:
    BayChoice(Constraints& constraints, SearchSpace space, const Eigen::VectorXd& start, const Task& task)
        : m_constraints(constraints), m_space(std::move(space)), m_open(m_space.upper),
          m_model(costModelOf(constraints.goal().project())), m_task(task) {
        m_constraints.setPrices(Eigen::VectorXd::Ones(constraints.goal().variables().bays()));
        m_best = priced(start);
    }

    void reweight() {
        Priced last = m_best;
        for (const double share : {0.5, 0.1}) {
            const double least = share * last.forces.sum() / static_cast<double>((last.forces.array() > 0).count());
            const auto price = [&](double force) { return averagePrice(std::max(force, least)); };
            const std::optional<Priced> next = descend(last.c, last.forces.unaryExpr(price));
            if (!next)
                return;
            last = *next;
        }
    }

    void closeBays(int mostFailures) {
        std::set<Eigen::Index> tried;
        for (int failures = 0; failures < mostFailures && (m_best.forces.array() > 0).count() > 1;) {
            Eigen::Index lightest = -1;
            for (Eigen::Index i = 0; i < m_best.forces.size(); ++i)
                if (m_best.forces[i] > 0 && !tried.contains(i) &&
                    (lightest < 0 || m_best.forces[i] < m_best.forces[lightest]))
                    lightest = i;
            if (lightest < 0)
                return;
            tried.insert(lightest);
            const double cost = m_best.cost;
            const double bound = std::exchange(m_space.upper[lightest], 0);
            std::ignore = descend(m_best.c.cwiseMin(m_space.upper), marginalPrices(m_best.forces[lightest]));
            if (m_best.cost == cost)
                restart();
            if (m_best.cost == cost) {
                m_space.upper[lightest] = bound;
                ++failures;
            }
        }
    }

    /// Moves each of the lightest devices to each of the empty bays that are nearest their limits.
    void swapBays(std::size_t mostTries) {
        const DesignProblem& problem = m_constraints.goal();
        const Priced from = m_best;
        std::ignore = m_constraints.values(from.c);
        const Eigen::VectorXd utilisation = m_constraints.utilisation();
        Eigen::VectorXd pressure = Eigen::VectorXd::Zero(from.forces.size());
        for (Eigen::Index i = 0; i < utilisation.size(); ++i) {
            const std::size_t bay = problem.checks()[i].story * problem.variables().lines() + problem.checks()[i].line;
            if (from.c[bay] == 0 && m_open[bay] > 0)
                pressure[bay] = std::max(pressure[bay], utilisation[i]);
        }
        std::multimap<double, Eigen::Index> byForce;
        Eigen::VectorXd used = m_open;
        for (Eigen::Index i = 0; i < from.forces.size(); ++i) {
            if (from.forces[i] > 0)
                byForce.emplace(from.forces[i], i);
            else
                used[i] = 0;
        }
        Eigen::Index bay = 0;
        for (std::size_t tries = 0; tries < mostTries && pressure.maxCoeff(&bay) > 0; ++tries) {
            pressure[bay] = 0;
            auto leaving = byForce.begin();
            for (std::size_t k = 0; k < mostTries && leaving != byForce.end(); ++k, ++leaving) {
                Eigen::VectorXd upper = used;
                upper[bay] = m_open[bay];
                upper[leaving->second] = 0;
                descendFromEqual(upper);
            }
        }
    }

    [[nodiscard]] PricedStart result() const {
        PricedStart start{m_best.c, m_open, marginalPrices(m_best.forces.maxCoeff())};
        for (Eigen::Index i = 0; i < m_best.forces.size(); ++i)
            if (m_best.c[i] == 0)
                start.upper[i] = 0;
        return start;
    }

private:
    struct Priced {
        Eigen::VectorXd c;
        Eigen::VectorXd forces;
        double cost = 0;
    };

    [[nodiscard]] Priced priced(const Eigen::VectorXd& c) {
        std::ignore = m_constraints.values(c);
        Priced point{c, m_constraints.forces()};
        for (const double force : point.forces)
            point.cost += force > 0 ? bayCost(m_model, force) : 0;
        return point;
    }

    [[nodiscard]] double averagePrice(double force) const { return bayCost(m_model, force) / force; }

    /// An empty bay is priced as if it were opened for `newForce`. Force is never free, so that no device is oversized.
    [[nodiscard]] Eigen::VectorXd marginalPrices(double newForce) const {
        return m_best.forces.unaryExpr([&](double force) {
            if (force <= 0)
                return averagePrice(newForce);
            return std::max(m_model.exponent * (bayCost(m_model, force) - m_model.perBay) / force,
                            0.02 * averagePrice(force));
        });
    }

    /// Fewer bays may need devices several times as large, which no descent from the present ones reaches. So this
    /// starts afresh from equal devices: in the other bays that are used, and in as many of the lowest open ones.
    void restart() {
        const Eigen::Index bays = m_best.forces.size();
        Eigen::VectorXd others = m_space.upper;
        Eigen::VectorXd lowest = m_space.upper;
        Eigen::Index left = (m_best.forces.array() > 0).count() - 1;
        for (Eigen::Index i = 0; i < bays; ++i) {
            if (m_best.forces[i] <= 0)
                others[i] = 0;
            if (lowest[i] > 0 && left-- <= 0)
                lowest[i] = 0;
        }
        descendFromEqual(others);
        if (m_space.thorough && lowest != others)
            descendFromEqual(lowest);
    }

    /// With only the bays of `upper` open.
    void descendFromEqual(const Eigen::VectorXd& upper) {
        const Eigen::VectorXd open = std::exchange(m_space.upper, upper);
        const double price = averagePrice(m_best.forces.maxCoeff());
        if (const EqualDampers equal = scanEqualDampers(m_constraints.goal(), m_space, m_task); equal.stands)
            std::ignore = descend(equal.c, Eigen::VectorXd::Constant(m_best.forces.size(), price));
        m_space.upper = open;
    }

    std::optional<Priced> descend(const Eigen::VectorXd& start, Eigen::VectorXd prices) {
        m_constraints.setPrices(std::move(prices));
        const auto checks = static_cast<Eigen::Index>(m_constraints.goal().checks().size());
        const SearchEnd end =
            leastDamping(m_constraints, m_space, start,
                         Eigen::VectorXd::Constant(checks, m_space.thorough ? 0.999 : 0.997), m_task.quiet());
        m_task.progress(1 - std::exp(-++m_descents / 4.0));
        if (!end.reached || m_space.total(end.c) == 0)
            return std::nullopt;
        const Priced point = priced(end.c);
        if (point.cost < m_best.cost)
            m_best = point;
        return point;
    }

    Constraints& m_constraints;
    SearchSpace m_space;
    Eigen::VectorXd m_open; ///< The bounds before any bay was closed.
    CostModel m_model;
    const Task& m_task;
    Priced m_best;
    int m_descents = 0;
};

} // namespace

PricedStart gatherIntoBays(Constraints& constraints, SearchSpace space, const Eigen::VectorXd& start,
                           const Task& task) {
    const bool thorough = space.thorough;
    BayChoice choice(constraints, std::move(space), start, task);
    choice.reweight();
    choice.closeBays(thorough ? 4 : 2);
    choice.swapBays(thorough ? 3 : 1);
    return choice.result();
}

} // namespace dashpot::records::detail
