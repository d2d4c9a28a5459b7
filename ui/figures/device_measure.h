#pragma once

#include "ui/figures/figure.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {

struct NamedDampers {
    QString name;
    std::vector<Damper> dampers;
    Style style;
};

/// One scale for the devices of several layouts, which the bars and the drawing share. Devices of one type and exponent
/// are measured by the size that the optimiser gives them, such as c or the yield force. A mix of viscous and oil
/// dampers is measured as force over velocity at `referenceVelocity`, which leaves a linear damper's c as it is, and
/// any other mix as the force in a cycle of that velocity and `referenceStroke`.
class DampingMeasure {
public:
    static constexpr double referenceVelocity = 0.1; ///< m/s
    static constexpr double referenceStroke = 0.02;  ///< m

    DampingMeasure() = default;
    DampingMeasure(const std::vector<NamedDampers>& sets, const Units& units);

    [[nodiscard]] bool mixed() const { return m_kind != Kind::Size; }
    /// Such as "c", "Yield force" or "Secant c at 0.1 m/s".
    [[nodiscard]] QString name() const { return m_name; }
    [[nodiscard]] QString unit() const { return m_unit; }
    /// In SI. It grows in proportion when the device is resized.
    [[nodiscard]] double of(const Damper& damper) const;
    /// In display units.
    [[nodiscard]] std::vector<double> byStory(const std::vector<Damper>& dampers, std::size_t storyCount) const;
    [[nodiscard]] double factor() const { return m_factor; }

private:
    enum class Kind { Size, SecantDamping, Force };
    Kind m_kind = Kind::Size;
    double m_factor = 1;
    QString m_name;
    QString m_unit;
};

} // namespace dashpot::ui
