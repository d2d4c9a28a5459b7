#pragma once

#include <string>
#include <vector>

namespace dashpot {

struct Project;

/// One row of A u = g(t), where u holds the floors' displacements relative to the ground.
struct ShapeConstraint {
    std::vector<double> coefficients; ///< One a floor.
    /// g in m at the times 0, step, 2 step..., starting with 0. A cubic spline joins them, level at both ends, and the
    /// last value is then held. Empty: g = 0.
    std::vector<double> prescribed;
    bool operator==(const ShapeConstraint&) const = default;
};

/// The shape-control study: how the building shall deform, and under what.
struct ControlSettings {
    enum class Shape {
        EqualDuctility,
        EqualDriftRatio,
        DuctilityProfile,  ///< The stories' ductilities keep the proportions of `profile`.
        DriftRatioProfile, ///< Their drift ratios do.
        Matrix             ///< `constraints`, as typed.
    };
    Shape shape = Shape::EqualDuctility;
    std::vector<double> profile;      ///< One a story.
    std::vector<std::size_t> stories; ///< Those that keep the shape; the others move freely. Empty: all.
    std::vector<ShapeConstraint> constraints;
    double prescribedStep = 1; ///< s
    std::string hazard;        ///< Empty: the first.
    std::string layout;        ///< Viscous dampers that work beside the actuators. Empty: none.
    bool operator==(const ControlSettings&) const = default;
};

/// The project's, or the defaults.
[[nodiscard]] ControlSettings controlSettings(const Project& project);

/// Checks what does not depend on the building, and throws InputError naming the field.
void validate(const ControlSettings& settings);

} // namespace dashpot
