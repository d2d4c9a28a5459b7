#pragma once

#include "core/model/goal.h"

#include <QPalette>
#include <QRectF>

namespace dashpot {
struct Histories;
struct Modes;
} // namespace dashpot

namespace dashpot::ui {

/// A floor's displacement at its mass centre, and its twist.
struct FloorMotion {
    double x = 0;
    double y = 0;
    double twist = 0;
    bool operator==(const FloorMotion&) const = default;
};

/// What the plan view and the axonometric view draw of a plan model.
struct PlanDrawing {
    Building building;
    std::vector<Damper> dampers;
    QColor damperColor; ///< Invalid: the first colour of the figures.
    std::vector<Bay> lockedBays;
    std::vector<Bay> yieldedBays;
    std::vector<FloorMotion> pose;    ///< By floor, in metres as drawn. Empty: at rest.
    std::optional<std::size_t> story; ///< The selected one. The plan view shows it, or else the first.
    std::string line;                 ///< The selected one, if any.
    QPalette palette{Qt::black, Qt::white, Qt::white, Qt::darkGray, Qt::gray, Qt::black, Qt::white}; ///< For paper.

    [[nodiscard]] QColor deviceColor() const;
    /// By Structure::bayIndex(): the size of each bay's devices, as a share of the largest.
    [[nodiscard]] std::vector<double> deviceShares() const;
};

/// The drawing with the goal's locks.
[[nodiscard]] PlanDrawing planDrawing(const Building& building, std::vector<Damper> dampers,
                                      const std::optional<Goal>& goal);

/// The floors' outline in metres. It has the plan's size where the lines and the mass centres fit into that.
[[nodiscard]] QRectF floorOutline(const Building& building);

/// One mode, so large that it is easy to see. Empty where the modes lack it, or are those of another building.
[[nodiscard]] std::vector<FloorMotion> planModePose(const Modes& modes, std::size_t mode, const Building& building);

/// A run at one sample, exaggerated so that a displacement of `fullSway` is as easy to see.
[[nodiscard]] std::vector<FloorMotion> planPoseAt(const Histories& histories, std::size_t sample, double fullSway,
                                                  const Building& building);

} // namespace dashpot::ui
