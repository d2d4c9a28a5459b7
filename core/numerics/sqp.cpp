#include "core/numerics/sqp.h"

#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <stdexcept>
#include <vector>

namespace dashpot {
namespace {

/// One search. NLopt sees only the variables that can move, each divided by its scale.
class SqpSearch {
public:
    SqpSearch(const SqpProblem& problem, const Eigen::VectorXd& start, const SqpOptions& options, const Task& task)
        : m_problem(problem), m_options(options), m_task(task),
          m_scale(problem.scale.size() > 0 ? problem.scale : Eigen::VectorXd(problem.upper - problem.lower)),
          m_x(start.cwiseMax(problem.lower).cwiseMin(problem.upper)) {
        for (Eigen::Index i = 0; i < m_x.size(); ++i) {
            if (problem.lower[i] >= problem.upper[i])
                continue;
            if (!(m_scale[i] > 0 && std::isfinite(m_scale[i])))
                throw std::invalid_argument("an SQP variable needs a positive, finite scale");
            m_free.push_back(i);
        }
        m_result.x = m_result.last = m_x;
        m_result.objective = m_result.violation = std::numeric_limits<double>::infinity();
    }

    SqpResult run() {
        m_point = scaled(m_x);
        evaluateValues(true);
        if (!m_usable || m_free.empty())
            return m_result;
        chooseObjectiveScale();
        const std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> solver(nlopt_create(NLOPT_LD_SLSQP, m_free.size()),
                                                                       nlopt_destroy);
        if (!solver)
            throw std::bad_alloc();
        m_solver = solver.get();
        configure();
        std::vector<double> point = m_point;
        double objective = 0;
        m_result.exhausted = nlopt_optimize(m_solver, point.data(), &objective) == NLOPT_MAXEVAL_REACHED;
        if (m_error)
            std::rethrow_exception(m_error);
        return m_result;
    }

private:
    /// What a point that cannot be analysed reads as, in scaled units above the start: enough to turn a line search.
    static constexpr double penalty = 1e3;

    [[nodiscard]] std::vector<double> scaled(const Eigen::VectorXd& x) const {
        std::vector<double> point;
        for (const Eigen::Index i : m_free)
            point.push_back(x[i] / m_scale[i]);
        return point;
    }

    void chooseObjectiveScale() {
        m_objectiveScale = m_options.objectiveScale;
        if (m_objectiveScale <= 0)
            for (const Eigen::Index i : m_free)
                m_objectiveScale = std::max(m_objectiveScale, std::abs(m_values.gradient[i]) * m_scale[i]);
        if (!(m_objectiveScale > 0))
            m_objectiveScale = 1;
        m_startObjective = m_values.objective;
    }

    void configure() {
        nlopt_set_lower_bounds(m_solver, scaled(m_problem.lower).data());
        nlopt_set_upper_bounds(m_solver, scaled(m_problem.upper).data());
        nlopt_set_min_objective(m_solver, objectiveCallback, this);
        const std::vector<double> tolerance(m_problem.inequalities + m_problem.equalities, m_options.feasibility);
        if (m_problem.inequalities > 0)
            nlopt_add_inequality_mconstraint(m_solver, m_problem.inequalities, constraintCallback<false>, this,
                                             tolerance.data());
        if (m_problem.equalities > 0)
            nlopt_add_equality_mconstraint(m_solver, m_problem.equalities, constraintCallback<true>, this,
                                           tolerance.data());
        nlopt_set_xtol_abs1(m_solver, m_options.stepTolerance);
        nlopt_set_ftol_rel(m_solver, m_options.objectiveTolerance);
        nlopt_set_maxeval(m_solver, m_options.maxEvaluations);
    }

    /// Returns whether the point could be analysed.
    bool call(const Eigen::VectorXd& x, bool withDerivatives, SqpValues& values) const {
        m_task.throwIfStopped();
        const Eigen::Index rows = m_problem.inequalities + m_problem.equalities;
        values.objective = 0;
        values.constraints.setZero(rows);
        values.gradient.setZero(x.size());
        values.jacobian.setZero(rows, x.size());
        m_problem.evaluate(x, withDerivatives, values);
        return std::isfinite(values.objective) && values.constraints.allFinite() && values.gradient.allFinite() &&
               values.jacobian.allFinite();
    }

    void takeDifferences() {
        SqpValues moved;
        for (const Eigen::Index i : m_free) {
            for (const double direction : {1.0, -1.0}) {
                const double step = direction * m_problem.differenceStep * m_scale[i];
                Eigen::VectorXd x = m_x;
                x[i] += step;
                if (x[i] > m_problem.upper[i] || x[i] < m_problem.lower[i] || !call(x, false, moved))
                    continue;
                m_values.gradient[i] = (moved.objective - m_values.objective) / step;
                m_values.jacobian.col(i) = (moved.constraints - m_values.constraints) / step;
                break;
            }
        }
    }

    void keepIfBest() {
        double violation = 0;
        for (Eigen::Index i = 0; i < m_values.constraints.size(); ++i) {
            const double value = m_values.constraints[i];
            violation = std::max(violation, i < m_problem.inequalities ? value : std::abs(value));
        }
        const bool feasible = violation <= m_options.feasibility;
        m_result.last = m_x;
        if (m_result.feasible ? feasible && m_values.objective < m_result.objective : violation < m_result.violation) {
            m_result.x = m_x;
            m_result.objective = m_values.objective;
            m_result.violation = violation;
            m_result.feasible = feasible;
        }
    }

    void evaluateValues(bool withDerivatives) {
        const bool byDifferences = m_problem.differenceStep > 0;
        m_usable = call(m_x, withDerivatives && !byDifferences, m_values);
        ++m_result.evaluations;
        m_hasDerivatives = withDerivatives;
        if (m_usable)
            keepIfBest();
        if (m_usable && withDerivatives && byDifferences)
            takeDifferences();
    }

    void moveTo(const double* point, bool withDerivatives) {
        if (std::equal(m_point.begin(), m_point.end(), point)) {
            if (!withDerivatives || m_hasDerivatives || !m_usable)
                return;
            if (m_problem.differenceStep > 0) {
                m_hasDerivatives = true;
                return takeDifferences();
            }
        }
        m_point.assign(point, point + m_free.size());
        for (std::size_t j = 0; j < m_free.size(); ++j) {
            const Eigen::Index i = m_free[j];
            m_x[i] = std::clamp(point[j] * m_scale[i], m_problem.lower[i], m_problem.upper[i]);
        }
        if (m_x.allFinite())
            return evaluateValues(withDerivatives);
        m_usable = false;
        nlopt_force_stop(m_solver);
    }

    /// An exception must not pass through NLopt's C frames.
    void visit(const double* point, bool withDerivatives) noexcept {
        try {
            if (!m_error)
                moveTo(point, withDerivatives);
        } catch (...) {
            m_error = std::current_exception();
            m_usable = false;
            nlopt_force_stop(m_solver);
        }
    }

    static double objectiveCallback(unsigned count, const double* point, double* gradient, void* data) {
        SqpSearch& self = *static_cast<SqpSearch*>(data);
        self.visit(point, gradient != nullptr);
        for (unsigned j = 0; gradient && j < count; ++j) {
            const Eigen::Index i = self.m_free[j];
            gradient[j] = self.m_usable ? self.m_values.gradient[i] * self.m_scale[i] / self.m_objectiveScale : 0;
        }
        return self.m_usable ? self.m_values.objective / self.m_objectiveScale
                             : self.m_startObjective / self.m_objectiveScale + penalty;
    }

    template <bool equalities>
    static void constraintCallback(unsigned rows, double* values, unsigned count, const double* point, double* jacobian,
                                   void* data) {
        SqpSearch& self = *static_cast<SqpSearch*>(data);
        self.visit(point, jacobian != nullptr);
        const Eigen::Index first = equalities ? self.m_problem.inequalities : 0;
        for (unsigned row = 0; row < rows; ++row) {
            values[row] = self.m_usable ? self.m_values.constraints[first + row] : penalty;
            for (unsigned j = 0; jacobian && j < count; ++j) {
                const Eigen::Index i = self.m_free[j];
                jacobian[row * count + j] =
                    self.m_usable ? self.m_values.jacobian(first + row, i) * self.m_scale[i] : 0;
            }
        }
    }

    const SqpProblem& m_problem;
    const SqpOptions& m_options;
    const Task& m_task;
    Eigen::VectorXd m_scale;
    std::vector<Eigen::Index> m_free;
    double m_objectiveScale = 1;
    double m_startObjective = 0;
    nlopt_opt m_solver = nullptr;
    std::exception_ptr m_error;

    // The point evaluated last: NLopt asks for the objective and the constraints in separate calls.
    Eigen::VectorXd m_x;
    std::vector<double> m_point;
    SqpValues m_values;
    bool m_usable = false;
    bool m_hasDerivatives = false;

    SqpResult m_result;
};

} // namespace

SqpResult minimizeSqp(const SqpProblem& problem, const Eigen::VectorXd& start, const SqpOptions& options,
                      const Task& task) {
    return SqpSearch(problem, start, options, task).run();
}

} // namespace dashpot
