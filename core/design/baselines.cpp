#include "core/design/baselines.h"

#include "core/design/typical_damping.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <limits>
#include <numeric>

namespace dashpot {
namespace {

constexpr double baselineInfinity = std::numeric_limits<double>::infinity();

std::vector<double> baselineShape(const Building& building, Baseline baseline) {
    std::vector<double> shape;
    for (const Story& story : building.stories)
        shape.push_back(baseline == Baseline::Equal ? 1 : story.stiffness);
    return shape;
}

/// One shape at the totals that a search asks for.
class ScaledLayouts {
public:
    ScaledLayouts(const Project& project, const std::vector<double>& shape, HazardCache& cache, const Task& task)
        : m_project(project), m_shape(shape), m_cache(cache), m_task(task) {}

    DesignResult at(double total) {
        DesignResult result{.c = scaledDamping(m_project, m_shape, total), .dampers = baseDampers(m_project)};
        for (const Damper& damper : goalDampers(m_project.goal.value_or(Goal()), result.c))
            result.dampers.push_back(damper);
        result.totalC = std::accumulate(result.c.begin(), result.c.end(), 0.0);
        result.assessment = assess(m_project, result.dampers, m_cache, m_task.quiet());
        if (result.assessment.utilisation.empty())
            throw InputError("goal", sentence("it sets no limit that a layout could be scaled to meet"), "method");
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
    for (int i = 0; i < 60 && enough.totalC - tooLittle.totalC > tolerance * enough.totalC; ++i) {
        const double width = enough.totalC - tooLittle.totalC;
        const double crossing = (1 - 1 / worstOf(tooLittle)) / (1 / worstOf(enough) - 1 / worstOf(tooLittle));
        const double margin = std::min(0.5, std::max(0.02, 0.9 * tolerance * enough.totalC / width));
        const double share = i % 4 == 3 || !std::isfinite(crossing) ? 0.5 : std::clamp(crossing, margin, 1 - margin);
        DesignResult between = layouts.at(tooLittle.totalC + share * width);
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
        if (next.totalC < 0.999 * total)
            break; // Every story is at its bound.
        last = std::move(next);
    }
    return closest;
}

} // namespace

std::vector<double> scaledDamping(const Project& project, const std::vector<double>& shape, double total) {
    const std::size_t count = project.building.stories.size();
    if (shape.size() != count)
        throw InputError("layout", sentence("its shape has {} values for {} stories", shape.size(), count));
    requireNonNegative(total, "layout", "total_c");
    const std::vector<double> upper = upperBounds(project.goal.value_or(Goal()), project.building);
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

DesignResult scaledToMeetGoal(const Project& project, const std::vector<double>& shape, HazardCache& cache,
                              const Task& task) {
    const auto begun = std::chrono::steady_clock::now();
    ScaledLayouts layouts(project, shape, cache, task);
    DesignResult result = leastOrClosest(layouts, 2 * typicalDamping(project) * static_cast<double>(shape.size()));
    const std::size_t story = result.assessment.governingStory + 1;
    if (result.assessment.meetsGoal) {
        result.status = DesignResult::Status::Feasible;
    } else if (result.assessment.collapsed) {
        result.obstacle = sentence("At every size of this layout that was tried, the building collapses.");
    } else {
        result.reachableScale = worstOf(result);
        result.obstacle = sentence("At the best size of this layout, story {} stays {:.1f}% above its limit.", story,
                                   100 * (worstOf(result) - 1));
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
