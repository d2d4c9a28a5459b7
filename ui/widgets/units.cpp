#include "ui/widgets/units.h"

#include "core/model/constants.h"
#include "core/model/us_units.h"

#include <QLocale>

#include <array>
#include <cmath>
#include <numbers>

namespace dashpot::ui {
namespace {

struct DisplayUnit {
    const char* symbol;
    double size; ///< In SI.
};

using us::foot;
using us::inch;
using us::kip;

constexpr double centimetre = 0.01;
constexpr double tonneForce = 1e3 * standardGravity;

/// In the order of Display::Units.
using UnitChoices = std::array<DisplayUnit, 6>;

/// For a quantity whose unit depends only on the family of units.
UnitChoices byFamily(DisplayUnit si, DisplayUnit metric, DisplayUnit customary) {
    return {si, metric, customary, metric, metric, customary};
}

/// For a quantity that has a force in it and, in metric units, no short length.
UnitChoices byForce(DisplayUnit si, DisplayUnit kilonewton, DisplayUnit tonne, DisplayUnit inches, DisplayUnit feet) {
    return {si, kilonewton, inches, kilonewton, tonne, feet};
}

/// For a quantity of motion, which has no force in it.
UnitChoices byMotion(DisplayUnit si, DisplayUnit metric, DisplayUnit centimetres, DisplayUnit customary) {
    return {si, metric, customary, centimetres, centimetres, customary};
}

UnitChoices displayUnits(Dimension dimension) {
    const auto everywhere = [](DisplayUnit unit) { return byFamily(unit, unit, unit); };
    switch (dimension) {
    case Dimension::None:
    case Dimension::DriftRatio:
        break;
    case Dimension::Percent:
        return everywhere({"%", 0.01});
    case Dimension::Length:
        return byForce({"m", 1}, {"m", 1}, {"m", 1}, {"in", inch}, {"ft", foot});
    case Dimension::Displacement:
        return byMotion({"m", 1}, {"mm", 1e-3}, {"cm", centimetre}, {"in", inch});
    case Dimension::Velocity:
        return byMotion({"m/s", 1}, {"m/s", 1}, {"kine", centimetre}, {"in/s", inch});
    case Dimension::Acceleration:
        return byMotion({"m/s²", 1}, {"m/s²", 1}, {"gal", centimetre}, {"g", standardGravity});
    case Dimension::Mass:
        return byFamily({"kg", 1}, {"t", 1e3}, {"kip·s²/in", kip / inch});
    case Dimension::Force:
        return byForce({"N", 1}, {"kN", 1e3}, {"tf", tonneForce}, {"kip", kip}, {"kip", kip});
    case Dimension::Stiffness:
        return {{{"N/m", 1},
                 {"kN/mm", 1e6},
                 {"kip/in", kip / inch},
                 {"kN/cm", 1e3 / centimetre},
                 {"tf/cm", tonneForce / centimetre},
                 {"kip/in", kip / inch}}};
    case Dimension::Damping:
        return {{{"N·s/m", 1},
                 {"kN·s/m", 1e3},
                 {"kip·s/in", kip / inch},
                 {"kN·s/cm", 1e3 / centimetre},
                 {"tf·s/cm", tonneForce / centimetre},
                 {"kip·s/in", kip / inch}}};
    case Dimension::Energy:
        return byForce({"J", 1}, {"kJ", 1e3}, {"tf·m", tonneForce}, {"kip·in", kip * inch}, {"kip·in", kip * inch});
    case Dimension::Power:
        return byForce({"W", 1}, {"kW", 1e3}, {"tf·m/s", tonneForce}, {"kip·in/s", kip * inch},
                       {"kip·in/s", kip * inch});
    case Dimension::Stress:
        return byForce({"Pa", 1}, {"N/mm²", 1e6}, {"tf/cm²", tonneForce * 1e4}, {"ksi", kip / (inch * inch)},
                       {"ksi", kip / (inch * inch)});
    case Dimension::Area:
        return byMotion({"m²", 1}, {"mm²", 1e-6}, {"cm²", 1e-4}, {"in²", inch * inch});
    case Dimension::AreaMoment:
        return byMotion({"m⁴", 1}, {"mm⁴", 1e-12}, {"cm⁴", 1e-8}, {"in⁴", inch * inch * inch * inch});
    case Dimension::Time:
        return everywhere({"s", 1});
    case Dimension::Frequency:
        return everywhere({"Hz", 1});
    case Dimension::Angle:
        return everywhere({"°", std::numbers::pi / 180});
    case Dimension::Moment:
        return byForce({"N·m", 1}, {"kN·m", 1e3}, {"tf·m", tonneForce}, {"kip·in", kip * inch}, {"kip·ft", kip * foot});
    case Dimension::BendingStiffness:
        return byForce({"N·m²", 1}, {"kN·m²", 1e3}, {"tf·m²", tonneForce}, {"kip·in²", kip * inch * inch},
                       {"kip·ft²", kip * foot * foot});
    case Dimension::RotaryInertia:
        return byForce({"kg·m²", 1}, {"t·m²", 1e3}, {"t·m²", 1e3}, {"kip·in·s²", kip * inch},
                       {"kip·ft·s²", kip * foot});
    case Dimension::RotationalStiffness:
        return byForce({"N·m/rad", 1}, {"kN·m/rad", 1e3}, {"tf·m/rad", tonneForce}, {"kip·in/rad", kip * inch},
                       {"kip·ft/rad", kip * foot});
    case Dimension::RotationalDamping:
        return byForce({"N·m·s/rad", 1}, {"kN·m·s/rad", 1e3}, {"tf·m·s/rad", tonneForce}, {"kip·in·s/rad", kip * inch},
                       {"kip·ft·s/rad", kip * foot});
    case Dimension::PerSecond:
        return everywhere({"1/s", 1});
    }
    return everywhere({"", 1});
}

/// As 1/N. N is rounded to three digits, so that a drift at its limit reads as the limit.
QString driftFraction(double ratio) {
    if (std::abs(ratio) < 1e-9)
        return QStringLiteral("0");
    return (ratio < 0 ? "-1/" : "1/") + formatNumber(1 / std::abs(ratio), 3).remove(',');
}

} // namespace

Dimension dimensionOf(PhysicalDimension dimension) {
    switch (dimension) {
    case PhysicalDimension::None:
        break;
    case PhysicalDimension::DriftRatio:
        return Dimension::DriftRatio;
    case PhysicalDimension::Length:
        return Dimension::Displacement;
    case PhysicalDimension::Velocity:
        return Dimension::Velocity;
    case PhysicalDimension::Acceleration:
        return Dimension::Acceleration;
    case PhysicalDimension::Force:
        return Dimension::Force;
    case PhysicalDimension::Moment:
        return Dimension::Moment;
    case PhysicalDimension::Mass:
        return Dimension::Mass;
    case PhysicalDimension::Stiffness:
        return Dimension::Stiffness;
    case PhysicalDimension::Damping:
        return Dimension::Damping;
    case PhysicalDimension::PerSecond:
        return Dimension::PerSecond;
    }
    return Dimension::None;
}

double Units::factor(Dimension dimension) const {
    return 1 / displayUnits(dimension).at(static_cast<std::size_t>(m_display.units)).size;
}

QString Units::symbol(Dimension dimension) const {
    return QString::fromUtf8(displayUnits(dimension).at(static_cast<std::size_t>(m_display.units)).symbol);
}

double Units::dampingFactor(double exponent) const {
    return factor(Dimension::Force) / std::pow(factor(Dimension::Velocity), exponent);
}

QString Units::dampingSymbol(double exponent) const {
    if (exponent == 1)
        return symbol(Dimension::Damping);
    return QStringLiteral("%1·(s/%2)^%3")
        .arg(symbol(Dimension::Force), symbol(Dimension::Damping).section('/', 1), formatNumber(exponent));
}

QString Units::heading(const QString& name, Dimension dimension) const {
    const QString unit = symbol(dimension);
    return unit.isEmpty() ? name : QStringLiteral("%1 (%2)").arg(name, unit);
}

QString Units::number(double si, Dimension dimension, int digits) const {
    if (dimension != Dimension::DriftRatio || !std::isfinite(si))
        return formatNumber(shown(si, dimension), digits);
    return m_display.driftAsPercent ? formatNumber(100 * si, 3) + '%' : driftFraction(si);
}

QString Units::text(double si, Dimension dimension, int digits) const {
    const QString unit = symbol(dimension);
    const bool tight = unit.isEmpty() || dimension == Dimension::Percent || dimension == Dimension::Angle;
    return number(si, dimension, digits) + (tight ? "" : " ") + unit;
}

QString Units::dampingText(double c, double exponent, int digits) const {
    return formatNumber(c * dampingFactor(exponent), digits) + ' ' + dampingSymbol(exponent);
}

QString formatNumber(double value, int digits) {
    const double size = std::abs(value);
    if (!std::isfinite(value))
        return std::isnan(value) ? QStringLiteral("–") : (value < 0 ? QStringLiteral("-∞") : QStringLiteral("∞"));
    if (size == 0)
        return QStringLiteral("0");
    if (size < 1e-5 || size >= 1e12)
        return QString::number(value, 'g', digits);
    const int decimals = std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(size))));
    QString text = QLocale(QLocale::English, QLocale::UnitedStates).toString(value, 'f', decimals);
    while (decimals > 0 && text.endsWith('0'))
        text.chop(1);
    if (text.endsWith('.'))
        text.chop(1);
    return text;
}

QString editableNumber(double value) {
    return formatNumber(value, 7).remove(',');
}

QString fieldNumber(double value) {
    const QString whole = editableNumber(value);
    const bool typed = std::abs(whole.toDouble() - value) <= 1e-12 * std::abs(value);
    return typed ? whole : formatNumber(value).remove(',');
}

} // namespace dashpot::ui
