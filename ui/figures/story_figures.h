#pragma once

#include "core/design/design.h"
#include "ui/figures/device_measure.h"
#include "ui/figures/figure.h"
#include "ui/widgets/units.h"

// The figures that have stories up their side, for Design, Verify, Compare and the report. Any thread may build them.
namespace dashpot::ui {

/// A quantity of an Envelope.
enum class Response { DriftRatio, Drift, Displacement, Acceleration, Shear, DamperForce, Ductility };

[[nodiscard]] Response responseOf(Goal::Quantity quantity);
[[nodiscard]] QString responseName(Response response);
[[nodiscard]] Dimension responseDimension(Response response);
/// In SI, by story. Empty where the envelope lacks the quantity.
[[nodiscard]] std::vector<double> responseValues(Response response, const Envelope& envelope, const Building& building);

/// A linear axis in display units; a drift ratio reads 1/150 or per cent. Multiply SI values by Units::factor.
[[nodiscard]] Axis quantityAxis(const QString& title, Dimension dimension, const Units& units);

/// The style that a named layout has everywhere. Style::data(0) is the live optimum's, and Style::before() that of
/// the building without added dampers.
[[nodiscard]] Style layoutStyle(const Project& project, const std::string& name);

struct NamedEnvelope {
    QString name;
    Envelope envelope;
    Style style;
};

/// One profile an envelope; one that lacks the quantity is left out. Displacement and acceleration are drawn at the
/// floors, the others at the stories.
[[nodiscard]] Figure envelopeFigure(Response response, const Building& building,
                                    const std::vector<NamedEnvelope>& envelopes, const Units& units);

/// Where the building bends or rocks, adds to a figure of drift the peak shear drift and the rest of the peak drift.
void addDriftParts(Figure& figure, Response response, const Building& building, const Envelope& envelope,
                   const Units& units);

/// In a plan model, adds a thin profile for each frame line, in the colour that the line has in every story figure.
void addLineProfiles(Figure& figure, Response response, const Building& building, const Envelope& envelope,
                     const Units& units);

/// As if that level, counted from 0, were the only one. An assessment without it stays as it is.
[[nodiscard]] Assessment assessmentAtLevel(Assessment assessment, std::size_t index);

/// Adds the limit that the assessment holds the figure's quantity to, if there is one. Of several levels, each one's
/// limit is drawn where that level gives the envelope.
void addGoalLimit(Figure& figure, Response response, const Project& project, const Assessment& assessment,
                  const Units& units);

/// Rings the governing story with its value, if the figure shows the quantity that governs.
void markGoverningStory(Figure& figure, Response response, const Project& project, const Assessment& assessment,
                        const Units& units);

/// The size of the devices of each story as bars side by side, or as lines where bars would be too thin. `upperBounds`
/// (SI, by story, infinite for none) are drawn behind, as far as the axis goes.
[[nodiscard]] Figure damperFigure(std::size_t storyCount, const std::vector<NamedDampers>& sets, const Units& units,
                                  const std::vector<double>& upperBounds = {});

} // namespace dashpot::ui
