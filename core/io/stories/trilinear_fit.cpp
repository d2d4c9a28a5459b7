#include "core/io/stories/trilinear_fit.h"

#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace dashpot {
namespace {

double slopeBetween(CurvePoint from, CurvePoint to) {
    return (to.force - from.force) / (to.drift - from.drift);
}

double forceBetween(CurvePoint from, CurvePoint to, double drift) {
    return to.drift > from.drift ? from.force + slopeBetween(from, to) * (drift - from.drift) : to.force;
}

/// Exact, since both are straight between their corners.
double squaredError(const std::vector<CurvePoint>& curve, const Trilinear& fit) {
    double sum = 0;
    for (std::size_t i = 1; i < curve.size(); ++i) {
        const auto errorAt = [&](double drift) {
            return forceBetween(curve[i - 1], curve[i], drift) - fit.forceAt(drift);
        };
        double from = curve[i - 1].drift;
        for (const double corner : {fit.crack.drift, fit.yield.drift, fit.end.drift})
            if (const double to = std::min(corner, curve[i].drift); to > from) {
                const double a = errorAt(from);
                const double b = errorAt(to);
                sum += (to - from) * (a * a + a * b + b * b) / 3;
                from = to;
            }
    }
    return sum;
}

/// A short step's slope is mostly the rounding of its printed values, so a slope is taken over some of the curve.
constexpr double shortestSlopeShare = 0.02;

double initialSlope(const std::vector<CurvePoint>& curve) {
    const auto first = std::find_if(curve.begin() + 1, curve.end() - 1, [&](const CurvePoint& point) {
        return point.force >= shortestSlopeShare * curve.back().force;
    });
    return slopeBetween({}, *first);
}

double finalSlope(const std::vector<CurvePoint>& curve) {
    const auto before = std::find_if(curve.rbegin() + 1, curve.rend() - 1, [&](const CurvePoint& point) {
        return point.drift <= (1 - shortestSlopeShare) * curve.back().drift;
    });
    return std::max(0.0, slopeBetween(*before, curve.back()));
}

} // namespace

double Trilinear::forceAt(double drift) const {
    return drift <= crack.drift   ? forceBetween({}, crack, drift)
           : drift <= yield.drift ? forceBetween(crack, yield, drift)
                                  : forceBetween(yield, end, drift);
}

std::vector<CurvePoint> curveUpTo(std::vector<CurvePoint> curve, double drift) {
    const auto past =
        std::find_if(curve.begin() + 1, curve.end(), [&](const CurvePoint& p) { return p.drift >= drift; });
    if (past != curve.end()) {
        *past = {drift, forceBetween(*(past - 1), *past, drift)};
        curve.erase(past + 1, curve.end());
    }
    return curve;
}

Trilinear fitTrilinear(const std::vector<CurvePoint>& curve) {
    const CurvePoint end = curve.back();
    const double k1 = initialSlope(curve);
    const double k3 = finalSlope(curve);
    const double secant = slopeBetween({}, end);
    if (std::abs(secant - k1) <= 0.01 * k1 && std::abs(k3 - k1) <= 0.05 * k1)
        return {end, end, end};
    if (!(secant < k1 && k3 < secant))
        throw InputError("", sentence("the curve does not soften, so no trilinear fits it"));
    double area = 0;
    for (std::size_t i = 1; i < curve.size(); ++i)
        area += (curve[i].drift - curve[i - 1].drift) * (curve[i].force + curve[i - 1].force) / 2;
    // The two tangents meet at `apex`. The second branch cuts off a triangle there, whose sides along the drift are
    // `before` and `after`: its area is (k1 - k3) × before × after / 2, and must be what the tangents have in excess.
    const double apex = (end.force - k3 * end.drift) / (k1 - k3);
    const double excess = k1 * apex * apex / 2 + (end.drift - apex) * (k1 * apex + end.force) / 2 - area;
    const double product = 2 * excess / (k1 - k3);
    const auto cutAt = [&](double before, double after) {
        return Trilinear{
            {apex - before, k1 * (apex - before)}, {apex + after, end.force - k3 * (end.drift - apex - after)}, end};
    };
    if (excess <= 1e-4 * area)
        return {cutAt(0, 0).yield, cutAt(0, 0).yield, end};
    double least = product / (end.drift - apex);
    double most = apex;
    if (least >= most)
        throw InputError("", sentence("the curve does not soften, so no trilinear fits it"));
    // The error may have several minima, so each pass scans the range and then narrows it around the best.
    constexpr int steps = 40;
    double best = least;
    for (int pass = 0; pass < 5; ++pass) {
        const double step = (most - least) / steps;
        double smallest = std::numeric_limits<double>::infinity();
        for (int i = 1; i < steps; ++i) {
            const double before = least + i * step;
            if (const double error = squaredError(curve, cutAt(before, product / before)); error < smallest) {
                smallest = error;
                best = before;
            }
        }
        least = best - step;
        most = best + step;
    }
    return cutAt(best, product / best);
}

double fitError(const std::vector<CurvePoint>& curve, const Trilinear& fit) {
    double largest = 0;
    for (const CurvePoint& point : curveUpTo(curve, fit.end.drift))
        largest = std::max(largest, point.force);
    return std::sqrt(squaredError(curve, fit) / fit.end.drift) / largest;
}

bool softens(const Trilinear& fit) {
    if (!(fit.crack.drift > 0 && fit.crack.force > 0) || fit.crack == fit.end)
        return fit.crack == fit.end && fit.crack.drift > 0 && fit.crack.force > 0;
    const double k1 = slopeBetween({}, fit.crack);
    const double k2 = fit.crack == fit.yield ? k1 : slopeBetween(fit.crack, fit.yield);
    const double k3 = slopeBetween(fit.yield, fit.end);
    return (fit.crack == fit.yield || (fit.crack.drift < fit.yield.drift && k2 < k1)) &&
           fit.yield.drift < fit.end.drift && k3 < k2 && k3 >= 0;
}

StoryLaw lawOfTrilinear(const Trilinear& fit) {
    StoryLaw law{slopeBetween({}, fit.crack)};
    if (fit.crack == fit.end)
        return law;
    law.yieldForce = fit.yield.force;
    law.postYieldRatio = std::max(0.0, slopeBetween(fit.yield, fit.end) / law.stiffness);
    if (fit.crack != fit.yield) {
        law.degradation.crackForce = fit.crack.force;
        law.degradation.crackedRatio = slopeBetween(fit.crack, fit.yield) / law.stiffness;
    }
    return law;
}

} // namespace dashpot
