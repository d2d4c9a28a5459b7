#pragma once

#include "core/design/design.h"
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

/// Adds the limit that the goal sets on the figure's quantity, if it sets one.
void addGoalLimit(Figure& figure, Response response, const Project& project, const Assessment& assessment,
                  const Units& units);

/// Rings the governing story with its value, if the figure shows the quantity that governs.
void markGoverningStory(Figure& figure, Response response, const Project& project, const Assessment& assessment,
                        const Units& units);

struct NamedDampers {
    QString name;
    std::vector<Damper> dampers;
    Style style;
};

/// One scale for the c of several sets of dampers. Coefficients of different exponents have different units, so a
/// mix is measured as force over velocity at `referenceVelocity`, which leaves a linear damper's c as it is.
class DampingMeasure {
public:
    static constexpr double referenceVelocity = 0.1; ///< m/s

    DampingMeasure(const std::vector<NamedDampers>& sets, const Units& units);

    [[nodiscard]] bool mixed() const { return m_mixed; }
    /// "c" or "Secant c at 100 mm/s".
    [[nodiscard]] QString name() const { return m_name; }
    [[nodiscard]] QString unit() const { return m_unit; }
    /// In display units.
    [[nodiscard]] std::vector<double> byStory(std::vector<Damper> dampers, std::size_t storyCount) const;
    [[nodiscard]] double factor() const { return m_factor; }

private:
    bool m_mixed = false;
    double m_factor = 1;
    QString m_name;
    QString m_unit;
};

/// The c of each story as bars side by side, or as lines where bars would be too thin. `upperBounds` (SI, by story,
/// infinite for none) are drawn behind, as far as the axis goes.
[[nodiscard]] Figure damperFigure(std::size_t storyCount, const std::vector<NamedDampers>& sets, const Units& units,
                                  const std::vector<double>& upperBounds = {});

} // namespace dashpot::ui
