#include "core/design/records/detail/least_cost.h"

#include "core/design/layout_cost.h"

#include <set>
#include <utility>

namespace dashpot::records::detail {
namespace {

class BayChoice {
public:
    BayChoice(Constraints& constraints, SearchSpace space, const Eigen::VectorXd& start, const Task& task)
        : m_constraints(constraints), m_space(std::move(space)), m_model(costModelOf(constraints.goal().project())),
          m_task(task) {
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
            if (m_best.cost == cost) {
                m_space.upper[lightest] = bound;
                ++failures;
            }
        }
    }

    [[nodiscard]] PricedStart result() const {
        PricedStart start{m_best.c, m_space.upper, marginalPrices(m_best.forces.maxCoeff())};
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

    std::optional<Priced> descend(const Eigen::VectorXd& start, Eigen::VectorXd prices) {
        m_constraints.setPrices(std::move(prices));
        const auto checks = static_cast<Eigen::Index>(m_constraints.goal().checks().size());
        const SearchEnd end =
            leastDamping(m_constraints, m_space, start, Eigen::VectorXd::Constant(checks, 0.997), m_task.quiet());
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
    CostModel m_model;
    const Task& m_task;
    Priced m_best;
    int m_descents = 0;
};

} // namespace

PricedStart gatherIntoBays(Constraints& constraints, SearchSpace space, const Eigen::VectorXd& start,
                           const Task& task) {
    const int mostFailures = space.thorough ? 4 : 2;
    BayChoice choice(constraints, std::move(space), start, task);
    choice.reweight();
    choice.closeBays(mostFailures);
    return choice.result();
}

} // namespace dashpot::records::detail
