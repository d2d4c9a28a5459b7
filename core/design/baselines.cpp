#include "core/design/baselines.h"

#include "core/design/design_variables.h"
#include "core/design/layout_cost.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/numerics/vectors.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <limits>
#include <numeric>

namespace dashpot {
namespace {

constexpr double baselineInfinity = std::numeric_limits<double>::infinity();

/// One shape at the totals that a search asks for.
class ScaledLayouts {
public:
    ScaledLayouts(const Project& project, const std::vector<double>& shape, HazardCache& cache, const Task& task)
        : m_project(project), m_shape(shape), m_cache(cache), m_task(task) {}

    DesignResult at(double total) {
        DesignResult result{.sizes = scaledDamping(m_project, m_shape, total)};
        result.dampers = layoutOfSizes(m_project, result.sizes);
        const std::vector<Damper> added = addedDampers(result.dampers, baseDampers(m_project));
        result.c = dampingByStory(added, m_shape.size());
        result.totalC = totalDamping(added);
        result.totalSize = std::accumulate(result.sizes.begin(), result.sizes.end(), 0.0);
        result.assessment = assess(m_project, result.dampers, m_cache, m_task.quiet());
        result.cost = costOf(m_project, {{}, result.dampers}, result.assessment);
        result.objective = objectiveOf(m_project, result.totalSize, result.cost);
        if (result.assessment.utilisation.empty())
            throw InputError("goal", sentence("no limit is specified to which a layout could be scaled"), "method");
        m_task.progress(1 - std::exp(-++m_tries / 5.0));
        return result;
    }

private:
    const Project& m_project;
    const std::vector<double>& m_shape;
    HazardCache& m_cache;
    const Task& m_task;
    int m_tries = 0;
};

double worstOf(const DesignResult& result) {
    const std::vector<double>& utilisation = result.assessment.utilisation;
    return result.assessment.collapsed ? baselineInfinity : *std::max_element(utilisation.begin(), utilisation.end());
}

/// Aims at the limit itself, as the optimisers do, and not at the tolerance that a verdict allows beyond it.
bool withinLimits(const DesignResult& result) {
    return result.assessment.meetsGoal && worstOf(result) <= 1;
}

/// Closes in by interpolation, which is kept off the ends so that both of them move.
DesignResult leastThatMeets(ScaledLayouts& layouts, DesignResult tooLittle, DesignResult enough) {
    constexpr double tolerance = 0.002;
    for (int i = 0; i < 60 && enough.totalSize - tooLittle.totalSize > tolerance * enough.totalSize; ++i) {
        const double width = enough.totalSize - tooLittle.totalSize;
        const double crossing = (1 - 1 / worstOf(tooLittle)) / (1 / worstOf(enough) - 1 / worstOf(tooLittle));
        const double margin = std::min(0.5, std::max(0.02, 0.9 * tolerance * enough.totalSize / width));
        const double share = i % 4 == 3 || !std::isfinite(crossing) ? 0.5 : std::clamp(crossing, margin, 1 - margin);
        DesignResult between = layouts.at(tooLittle.totalSize + share * width);
        (withinLimits(between) ? enough : tooLittle) = std::move(between);
    }
    return enough;
}

/// Doubles from light damping on, since on soft braces only a middle range may meet the goal.
DesignResult leastOrClosest(ScaledLayouts& layouts, double firstTotal) {
    DesignResult last = layouts.at(0);
    if (last.assessment.meetsGoal)
        return last;
    DesignResult closest = last;
    for (int doubling = 0; doubling < 15; ++doubling) {
        const double total = std::ldexp(firstTotal, doubling);
        DesignResult next = layouts.at(total);
        if (withinLimits(next))
            return leastThatMeets(layouts, std::move(last), std::move(next));
        if (worstOf(next) < 0.999 * worstOf(closest) || closest.assessment.collapsed)
            closest = next;
        if (next.totalSize < 0.999 * total)
            break; // Every story is at its bound.
        last = std::move(next);
    }
    return closest;
}

} // namespace

std::vector<double> baselineShape(const Building& building, Baseline baseline) {
    std::vector<double> shape;
    for (std::size_t i = 0; i < building.stories.size(); ++i) {
        double stiffness = 0;
        for (std::size_t line = 0; line < building.lineCount(); ++line)
            stiffness += lawAt(building, i, line).value_or(StoryLaw()).stiffness;
        shape.push_back(baseline == Baseline::Equal ? 1 : stiffness);
    }
    return shape;
}

std::vector<double> scaledDamping(const Project& project, const std::vector<double>& shape, double total) {
    const std::size_t count = project.building.stories.size();
    if (shape.size() != count)
        throw InputError("layout", sentence("its distribution has {} values for {} stories", shape.size(), count));
    requireNonNegative(total, "layout", "total_c");
    const DesignVariables variables(project);
    const std::vector<double> upper = variables.byStory(
        variables.type().sizeKey == "c" ? variables.bounds()
                                        : Eigen::VectorXd(variables.bounds().cwiseMin(variables.largest())));
    std::vector<std::size_t> order; // Those that fill first come first.
    double weight = 0;
    for (std::size_t i = 0; i < count; ++i) {
        requireNonNegative(shape[i], sentence("layout, story {}", i + 1), "c");
        if (shape[i] > 0)
            order.push_back(i);
        weight += shape[i];
    }
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return upper[a] / shape[a] < upper[b] / shape[b]; });
    std::vector<double> c(count);
    double factor = total / weight;
    for (const std::size_t i : order) {
        c[i] = std::min(upper[i], factor * shape[i]);
        total -= c[i];
        weight -= shape[i];
        if (c[i] == upper[i] && weight > 0)
            factor = std::max(factor, total / weight);
    }
    return c;
}

std::vector<Damper> layoutOfSizes(const Project& project, const std::vector<double>& sizes) {
    const DesignVariables variables(project);
    const auto lines = static_cast<Eigen::Index>(variables.lines());
    Eigen::VectorXd byBay(variables.bays());
    for (Eigen::Index first = 0; first < byBay.size(); first += lines) {
        const Eigen::ArrayXd open = (variables.bounds().segment(first, lines).array() > 0).cast<double>();
        byBay.segment(first, lines) = sizes.at(first / lines) * open / std::max(open.sum(), 1.0);
    }
    std::vector<Damper> all = baseDampers(project);
    for (Damper& device : variables.devices(byBay))
        all.push_back(std::move(device));
    return all;
}

DesignResult scaledToMeetGoal(const Project& project, const std::vector<double>& shape, HazardCache& cache,
                              const Task& task) {
    const auto begun = std::chrono::steady_clock::now();
    ScaledLayouts layouts(project, shape, cache, task);
    const DesignVariables variables(project);
    const auto open = std::max<Eigen::Index>((variables.bounds().array() > 0).count(), 1);
    DesignResult result = leastOrClosest(layouts, 2 * variables.typical() * static_cast<double>(open));
    const std::size_t story = result.assessment.governingStory + 1;
    if (result.assessment.meetsGoal) {
        result.status = DesignResult::Status::Feasible;
    } else if (result.assessment.collapsed) {
        result.obstacle = sentence("The building collapses at every scale of this layout that was tried.");
    } else {
        result.reachableScale = worstOf(result);
        result.obstacle = sentence("At the best scale of this layout, story {} still exceeds its limit by {:.1f}%.",
                                   story, 100 * (worstOf(result) - 1));
    }
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
    task.progress(1);
    return result;
}

std::vector<double> baselineDamping(const Project& project, Baseline baseline, double total) {
    return scaledDamping(project, baselineShape(project.building, baseline), total);
}

DesignResult baselineMeetingGoal(const Project& project, Baseline baseline, HazardCache& cache, const Task& task) {
    return scaledToMeetGoal(project, baselineShape(project.building, baseline), cache, task);
}

} // namespace dashpot
