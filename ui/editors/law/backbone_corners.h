#pragma once

#include "core/laws/backbone.h"

namespace dashpot::ui {

/// A point of a backbone that can be moved.
struct BackboneCorner {
    enum class Kind {
        Crack,
        Yield,
        Peak,     ///< Where strength loss begins.
        Residual, ///< Where it ends.
        End       ///< On the last branch of a law without strength loss. It sets that branch's slope.
    };
    Kind kind = Kind::End;
    LawPoint at;
};

/// Those up to `lastDrift`, by rising drift.
[[nodiscard]] std::vector<BackboneCorner> backboneCorners(const StoryLaw& law, double lastDrift);

/// The law with one corner at `to`, and the others where they were, as far as slopes that never rise allow.
[[nodiscard]] StoryLaw withCornerMoved(const StoryLaw& law, BackboneCorner::Kind corner, LawPoint to);

} // namespace dashpot::ui
