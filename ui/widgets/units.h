#pragma once

#include "core/model/dimension.h"
#include "core/model/project.h"

#include <QString>

namespace dashpot::ui {

enum class Dimension {
    None,
    Percent,    ///< A share, shown in per cent.
    DriftRatio, ///< Formatted as 1/150 or in per cent, as the display says; converted as a plain number.
    Length,     ///< Heights and spans.
    Displacement,
    Velocity,
    Acceleration,
    Mass,
    Force,
    Stiffness,
    Damping, ///< For a power law, see Units::dampingFactor.
    Energy,
    Power,
    Stress,
    Area,
    AreaMoment,
    Time,
    Frequency,
    Angle,
    Moment,
    BendingStiffness, ///< EI
    RotaryInertia,
    RotationalStiffness,
    RotationalDamping,
    PerSecond
};

/// How a number from the tables of laws, devices and response quantities is shown. A length is a displacement.
[[nodiscard]] Dimension dimensionOf(PhysicalDimension dimension);

/// Turns SI values into what the user reads, and back. A plain value that any thread may use.
class Units {
public:
    explicit Units(Display display = {}) : m_display(std::move(display)) {}

    [[nodiscard]] const Display& display() const { return m_display; }

    /// The shown value is the SI value times this.
    [[nodiscard]] double factor(Dimension dimension) const;
    [[nodiscard]] double shown(double si, Dimension dimension) const { return si * factor(dimension); }
    [[nodiscard]] double si(double shown, Dimension dimension) const { return shown / factor(dimension); }
    [[nodiscard]] QString symbol(Dimension dimension) const;

    /// The factor and the symbol of c in force = c |v|^exponent.
    [[nodiscard]] double dampingFactor(double exponent) const;
    [[nodiscard]] QString dampingSymbol(double exponent) const;

    /// "Drift (mm)"
    [[nodiscard]] QString heading(const QString& name, Dimension dimension) const;
    /// "1,519", or "1/150" for a drift ratio.
    [[nodiscard]] QString number(double si, Dimension dimension, int digits = 4) const;
    /// "1,519 kN·s/m"
    [[nodiscard]] QString text(double si, Dimension dimension, int digits = 4) const;
    /// "1,519 kN·s/m" or "2,500 kN·(s/m)^0.3"
    [[nodiscard]] QString dampingText(double c, double exponent, int digits = 4) const;

private:
    Display m_display;
};

/// Rounded to significant digits (whole digits are all kept), with thousands grouped and no trailing zeros.
[[nodiscard]] QString formatNumber(double value, int digits = 4);

/// For an entry field or the clipboard: seven digits, not grouped.
[[nodiscard]] QString editableNumber(double value);

/// For an entry field: whole if it has seven digits at most, as a typed number has, and else rounded to four.
[[nodiscard]] QString fieldNumber(double value);

} // namespace dashpot::ui
