#pragma once

#include "core/model/building.h"

// A trilinear backbone for a story's pushover curve.
namespace dashpot {

struct CurvePoint {
    double drift = 0;
    double force = 0;
    bool operator==(const CurvePoint&) const = default;
};

/// From the origin through `crack` and `yield` to `end`. A bilinear has both corners at one point, and a straight line
/// has all three there.
struct Trilinear {
    CurvePoint crack;
    CurvePoint yield;
    CurvePoint end;

    [[nodiscard]] double forceAt(double drift) const;
    bool operator==(const Trilinear&) const = default;
};

/// The curve up to `drift`, with a last point there. `curve` starts at the origin and rises in drift, here and below.
[[nodiscard]] std::vector<CurvePoint> curveUpTo(std::vector<CurvePoint> curve, double drift);

/// The first branch is the initial slope and the third the tangent at the last point. The corners make the areas under
/// the curve and the fit equal, and the squared error least. Throws InputError, without a place, if the curve stiffens
/// so that no such fit exists.
[[nodiscard]] Trilinear fitTrilinear(const std::vector<CurvePoint>& curve);

/// The root mean square of the difference in force over the fit's drifts, as a share of the curve's largest force
/// there.
[[nodiscard]] double fitError(const std::vector<CurvePoint>& curve, const Trilinear& fit);

/// Whether each branch rises less steeply than the one before, and none falls.
[[nodiscard]] bool softens(const Trilinear& fit);

[[nodiscard]] StoryLaw lawOfTrilinear(const Trilinear& fit);

} // namespace dashpot
