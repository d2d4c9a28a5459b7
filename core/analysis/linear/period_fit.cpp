#include "core/analysis/linear/period_fit.h"

#include "core/analysis/linear/modes.h"
#include "core/model/bending.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>

namespace dashpot {
namespace {

constexpr double widestFrameFactor = 100;
constexpr double widestTaper = 4;

/// Infinite for a frame that has become too soft to analyse, as one that buckles under gravity has.
std::vector<double> leadingPeriods(const Building& building, std::size_t count) {
    std::vector<double> periods;
    try {
        periods = naturalFrequencies(building);
    } catch (const InputError&) {
        return std::vector<double>(count, INFINITY);
    }
    periods.resize(count);
    for (double& period : periods)
        period = 2 * std::numbers::pi / period;
    return periods;
}

Building withFrameTimes(Building building, double factor, double taper = 1) {
    const auto top = static_cast<double>(building.stories.size() - 1);
    for (std::size_t i = 0; i < building.stories.size(); ++i) {
        Story& story = building.stories[i];
        if (story.isolator)
            continue;
        const double own = factor * (top > 0 ? std::pow(taper, static_cast<double>(i) / top - 0.5) : 1);
        story.stiffness *= own;
        if (story.bendingStiffness)
            *story.bendingStiffness *= own;
        for (auto& line : story.lines)
            line.second.stiffness *= own;
    }
    return building;
}

/// Hysteretic dampers and P-delta do not scale with the frame, so the factor is not simply the square of a ratio. That
/// square is the first step, and secants within a bracket follow. Nothing where no factor gives the period.
std::optional<double> factorForPeriod(const Building& building, double period, const Task& task) {
    double low = -std::log(widestFrameFactor);
    double high = -low;
    double at = 0;
    double slope = -0.5;
    const auto missAt = [&](double x) {
        return std::log(leadingPeriods(withFrameTimes(building, std::exp(x)), 1).front() / period);
    };
    double miss = missAt(at);
    for (int step = 0; step < 100 && high - low > 1e-12 && !(std::abs(miss) < 1e-10); ++step) {
        task.throwIfStopped();
        (miss > 0 ? low : high) = at;
        double next = at - miss / slope;
        if (!(next > low && next < high))
            next = (low + high) / 2;
        const double nextMiss = missAt(next);
        slope = (nextMiss - miss) / (next - at);
        at = next;
        miss = nextMiss;
    }
    return std::abs(miss) < 1e-6 ? std::optional(std::exp(at)) : std::nullopt;
}

/// `shaped` is the building with its stiffness distributed anew, and is scaled here to the first period.
std::optional<PeriodFit> scaledToFirstPeriod(const Building& shaped, const std::vector<double>& periods,
                                             const Task& task) {
    const std::optional<double> factor = factorForPeriod(shaped, periods.front(), task);
    if (!factor)
        return std::nullopt;
    PeriodFit fit{withFrameTimes(shaped, *factor), *factor};
    fit.after = leadingPeriods(fit.building, periods.size());
    for (std::size_t mode = 0; mode < periods.size(); ++mode)
        if (periods[mode] > 0)
            fit.misfit = std::max(fit.misfit, std::abs(fit.after[mode] / periods[mode] - 1));
    return fit;
}

double squaredMisses(const std::optional<PeriodFit>& fit, const std::vector<double>& periods) {
    if (!fit)
        return INFINITY;
    double sum = 0;
    for (std::size_t mode = 1; mode < periods.size(); ++mode)
        sum += periods[mode] > 0 ? std::pow(std::log(fit->after[mode] / periods[mode]), 2) : 0;
    return sum;
}

/// The best of a family of fits with one parameter, by golden sections.
std::optional<PeriodFit> bestFitBetween(double low, double high, const std::vector<double>& periods,
                                        const std::function<std::optional<PeriodFit>(double)>& fitAt) {
    const auto cost = [&](double x) { return squaredMisses(fitAt(x), periods); };
    double inner = std::lerp(low, high, 2 - std::numbers::phi);
    double least = cost(inner);
    while (std::abs(high - low) > 1e-6) { // The ends swap, so that `high` is always the one further from `inner`.
        const double tried = std::lerp(inner, high, 2 - std::numbers::phi);
        if (const double value = cost(tried); value < least) {
            low = inner;
            inner = tried;
            least = value;
        } else {
            high = low;
            low = tried;
        }
    }
    return fitAt(inner);
}

void requireFallingPeriods(std::size_t modes, const std::vector<double>& periods) {
    if (periods.empty())
        throw InputError("", sentence("give at least the first period"), "periods");
    if (periods.size() > modes)
        throw InputError(
            "", sentence("{} periods are given, but the building has only {} modes", periods.size(), modes), "periods");
    requirePositive(periods.front(), "", "periods");
    double last = INFINITY;
    for (const double period : periods) {
        requireNonNegative(period, "", "periods");
        if (period > last)
            throw InputError("", sentence("each period must be shorter than the one before it"), "periods");
        last = period > 0 ? period : last;
    }
}

} // namespace

PeriodFit fitPeriods(const Building& building, const std::vector<double>& periods, const Task& task) {
    requireFallingPeriods(naturalFrequencies(building).size(), periods);
    const std::vector<double> before = leadingPeriods(building, periods.size());
    std::optional<PeriodFit> best = scaledToFirstPeriod(building, periods, task);
    if (!best)
        throw InputError("",
                         sentence("a period of {:.4g} s is too far from the model's {:.4g} s to be its first period",
                                  periods.front(), before.front()));
    if (best->misfit > 1e-4 && !building.isPlan()) {
        const std::optional<PeriodFit> tapered =
            bestFitBetween(-std::log(widestTaper), std::log(widestTaper), periods, [&](double x) {
                std::optional<PeriodFit> fit =
                    scaledToFirstPeriod(withFrameTimes(building, 1, std::exp(x)), periods, task);
                if (fit)
                    fit->taper = std::exp(x);
                return fit;
            });
        if (squaredMisses(tapered, periods) < 0.9 * squaredMisses(best, periods))
            best = tapered;
    }
    best->before = before;
    return std::move(*best);
}

PeriodFit fitPeriodsByBending(const Building& building, const std::vector<double>& periods, const Task& task) {
    constexpr double largestShare = 0.95;
    requireFallingPeriods(naturalFrequencies(building).size(), periods);
    const PeriodFit scaled = fitPeriods(building, {periods.front()}, task);
    PeriodFit best = scaledToFirstPeriod(scaled.building, periods, task).value_or(scaled);
    if (best.misfit > 1e-4 && !building.isPlan()) {
        const std::optional<PeriodFit> bent = bestFitBetween(0, largestShare, periods, [&](double share) {
            std::optional<PeriodFit> fit = scaledToFirstPeriod(withBendingShare(scaled.building, share), periods, task);
            if (fit)
                fit->bendingShare = share;
            return fit;
        });
        if (bent && squaredMisses(bent, periods) < 0.99 * squaredMisses(best, periods))
            best = *bent;
    }
    best.stiffnessFactor *= scaled.stiffnessFactor;
    best.before = leadingPeriods(building, periods.size());
    return best;
}

std::string periodFitText(const PeriodFit& fit) {
    if (fit.bendingShare)
        return sentence("the frame's stiffness times {:.4g}, with {:.0f}% of the roof displacement from bending",
                        fit.stiffnessFactor, 100 * *fit.bendingShare);
    if (fit.taper == 1)
        return sentence("the frame's stiffness times {:.4g}", fit.stiffnessFactor);
    return sentence("the frame's stiffness times {:.3g} in the lowest story to {:.3g} in the top story",
                    fit.stiffnessFactor / std::sqrt(fit.taper), fit.stiffnessFactor * std::sqrt(fit.taper));
}

} // namespace dashpot
