#pragma once

#include "core/laws/backbone.h"
#include "ui/figures/figure.h"
#include "ui/widgets/units.h"

// Story shear against shear drift, for the editors, Verify and the report. Any thread may build them.
namespace dashpot::ui {

/// The peak shear drift of one story, in m. It is marked on the backbone.
struct BackbonePeak {
    QString name;
    double drift = 0;
    Style style;
};

struct BackboneOptions {
    std::vector<BackbonePeak> peaks;
    bool loop = false;               ///< Adds cycles of growing amplitude under the law's hysteresis rule.
    std::optional<double> lastDrift; ///< Absent: shownDriftRange().
};

/// A drift that shows every corner of the backbone and some of its last branch; 1/100 of `height` for an elastic law.
[[nodiscard]] double shownDriftRange(const StoryLaw& law, double height);

/// One frame's backbone with its corners, without its hysteretic damper. The law must be valid.
[[nodiscard]] Figure backboneFigure(const QString& title, const StoryLaw& law, double height, const Units& units,
                                    const BackboneOptions& options = {});

/// The peak shear drifts of all stories, in m.
struct BackbonePeaks {
    QString name;
    std::vector<double> drifts;
    Style style;
};

/// The backbones of all the stories of a stack, or of one line of a plan, with each story's peaks on its own.
[[nodiscard]] Figure storyBackbonesFigure(const Building& building, const std::vector<BackbonePeaks>& peaks,
                                          const Units& units, std::size_t line = 0);

} // namespace dashpot::ui
