#include "ui/editors/law/backbone_corners.h"

#include <algorithm>

namespace dashpot::ui {
namespace {

using Corner = BackboneCorner::Kind;

/// A dragged corner stays this share clear of its neighbours, so that it can be caught again.
constexpr double clearance = 0.02;

/// Like std::clamp, but the upper bound wins where they cross.
double keptWithin(double value, double least, double most) {
    return std::min(std::max(value, least), most);
}

LawPoint residualCorner(const Backbone& backbone) {
    return {backbone.peakDrift + (backbone.peakForce - backbone.residualForce) / backbone.softeningSlope,
            backbone.residualForce};
}

/// Sets the slopes up to yield from the two corners, which are one point on a bilinear backbone.
void setRisingBranches(StoryLaw& law, LawPoint crack, LawPoint yield) {
    law.stiffness = crack.force / crack.drift;
    law.yieldForce = yield.force;
    if (yield.drift > crack.drift) {
        law.degradation.crackForce = crack.force;
        law.degradation.crackedRatio =
            std::min((yield.force - crack.force) / (yield.drift - crack.drift) / law.stiffness, 1.0);
    } else if (law.degradation.crackForce) {
        law.degradation.crackForce = yield.force;
    }
}

void setPostYieldSlope(StoryLaw& law, double slope) {
    const Degradation& given = law.degradation;
    const double steepest = given.crackForce ? given.crackedRatio.value_or(1) : 1;
    law.postYieldRatio = keptWithin(slope / law.stiffness, 0, std::min(steepest, 1 - clearance));
}

/// Ends the fall from the law's peak at `residual`.
void setFallingBranch(StoryLaw& law, LawPoint residual) {
    const Backbone backbone = backboneOf(law);
    const double force = keptWithin(residual.force, 0, (1 - clearance) * backbone.peakForce);
    const double run = std::max(residual.drift - backbone.peakDrift, clearance * backbone.peakDrift);
    law.degradation.residualForce = force;
    law.degradation.softeningRatio = std::min((backbone.peakForce - force) / run / law.stiffness, 10.0);
}

} // namespace

std::vector<BackboneCorner> backboneCorners(const StoryLaw& law, double lastDrift) {
    const Backbone backbone = backboneOf(law);
    std::vector<BackboneCorner> corners;
    const auto add = [&](Corner kind, double drift) {
        if (drift <= lastDrift)
            corners.push_back({kind, {drift, backbone.force(drift)}});
    };
    if (backbone.cracks())
        add(Corner::Crack, backbone.crackDrift);
    add(Corner::Yield, backbone.yieldDrift);
    if (backbone.losesStrength()) {
        add(Corner::Peak, backbone.peakDrift);
        add(Corner::Residual, residualCorner(backbone).drift);
    } else {
        add(Corner::End, lastDrift);
    }
    return corners;
}

StoryLaw withCornerMoved(const StoryLaw& law, Corner corner, LawPoint to) {
    const Backbone before = backboneOf(law);
    StoryLaw moved = law;
    if (!before.yields()) {
        moved.stiffness = std::max(to.force / to.drift, clearance * law.stiffness);
        return moved;
    }
    LawPoint crack{before.crackDrift, before.crackForce};
    LawPoint yield{before.yieldDrift, before.yieldForce};
    if (corner == Corner::Crack) {
        crack.force = keptWithin(to.force, clearance * yield.force, (1 - clearance) * yield.force);
        const double onSecant = yield.drift * crack.force / yield.force;
        crack.drift = keptWithin(to.drift, clearance * onSecant, onSecant);
    } else if (corner == Corner::Yield && before.cracks()) {
        yield.drift = keptWithin(to.drift, (1 + clearance) * crack.drift, before.peakDrift);
        yield.force = keptWithin(to.force, (1 + clearance) * crack.force, before.initialSlope * yield.drift);
    } else if (corner == Corner::Yield) {
        crack = yield = {keptWithin(to.drift, clearance * yield.drift, before.peakDrift),
                         std::max(to.force, clearance * yield.force)};
    }
    if (corner == Corner::Crack || corner == Corner::Yield)
        setRisingBranches(moved, crack, yield);

    if (corner == Corner::Peak) {
        moved.degradation.peakDrift = std::max(to.drift, (1 + clearance) * yield.drift);
        setPostYieldSlope(moved, (to.force - yield.force) / (*moved.degradation.peakDrift - yield.drift));
    } else if (corner == Corner::End) {
        setPostYieldSlope(moved, (to.force - yield.force) / std::max(to.drift - yield.drift, clearance * yield.drift));
    } else if (corner != Corner::Residual) {
        setPostYieldSlope(moved, before.postYieldSlope);
    }
    if (before.losesStrength())
        setFallingBranch(moved, corner == Corner::Residual ? to : residualCorner(before));
    return moved;
}

} // namespace dashpot::ui
