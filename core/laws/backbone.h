#pragma once

#include "core/model/building.h"

namespace dashpot {

/// A story law as the numbers that its rule works with. It is the same in both directions.
struct Backbone {
    /// A drift or force that is never reached. Finite, so that it may be multiplied by 0.
    static constexpr double never = 1e100;

    double initialSlope = 0;
    double crackDrift = never; ///< The yield point, on a bilinear backbone.
    double crackForce = never;
    double crackedSlope = 0;
    double yieldDrift = never;
    double yieldForce = never;
    double postYieldSlope = 0;
    double peakDrift = never; ///< Where strength loss begins.
    double peakForce = never;
    double softeningSlope = 0; ///< Positive.
    double residualForce = 0;
    double unloadingExponent = 0;
    double slipShare = 0;

    [[nodiscard]] bool yields() const { return yieldDrift != never; }
    [[nodiscard]] bool cracks() const { return crackDrift < yieldDrift; }
    [[nodiscard]] bool losesStrength() const { return peakDrift != never; }
    /// Under a drift that only grows in size.
    [[nodiscard]] double force(double drift) const;
};

/// Of the frame, without the story's hysteretic damper. The law must be valid.
[[nodiscard]] Backbone backboneOf(const StoryLaw& law);

struct LawPoint {
    double drift = 0;
    double force = 0;
};

/// The origin, each corner before `lastDrift`, and the point at `lastDrift`.
[[nodiscard]] std::vector<LawPoint> backbonePoints(const Backbone& backbone, double lastDrift);

/// Throws InputError at `place`, naming the field and the cause, for a law that no structure can have.
void validate(const StoryLaw& law, const std::string& place);

} // namespace dashpot
