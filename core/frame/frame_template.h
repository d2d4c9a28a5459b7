#pragma once

#include "core/model/frame_model.h"

namespace dashpot {

/// A regular moment frame from a few numbers. The defaults are the reference model of the flexible base.
struct FrameRecipe {
    enum class Base {
        Flexible, ///< A heavy beam on a truss whose outer bars lean inward at 45°. One bay.
        Fixed
    };
    Base base = Base::Flexible;
    std::size_t stories = 4;
    std::size_t bays = 1; ///< Of a fixed base.
    double span = 6;
    double storyHeight = 3.5;
    double floorMass = 8000; ///< Shared between a floor's nodes by the length of beam that each carries.
    double modulus = 2e11;
    double columnArea = 0.0205;
    double columnInertia = 3.72e-4;
    double beamArea = 0.008337;
    double beamInertia = 2.35e-4;

    // Of a flexible base
    double baseHeight = 3;
    double baseMass = 1e5;
    double baseBeamArea = 0.02;
    double baseBeamInertia = 1.5e-3;
    double outerBarArea = 0.02;
};

/// A flexible base comes at its stiff design, with the variables dX1 (pins), dX2 (rollers), A1 (web bars) and A2
/// (bottom chord), and two added dampers. A fixed base comes with an added damper of no size in each story.
/// Throws InputError.
[[nodiscard]] FrameModel generateFrame(const FrameRecipe& recipe);

} // namespace dashpot
