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

using us::inch;
using us::kip;

/// In the order of Display::Units.
std::array<DisplayUnit, 3> displayUnits(Dimension dimension) {
    const auto everywhere = [](DisplayUnit unit) { return std::array{unit, unit, unit}; };
    switch (dimension) {
    case Dimension::None:
    case Dimension::DriftRatio:
        break;
    case Dimension::Percent:
        return everywhere({"%", 0.01});
    case Dimension::Length:
        return {{{"m", 1}, {"m", 1}, {"in", inch}}};
    case Dimension::Displacement:
        return {{{"m", 1}, {"mm", 1e-3}, {"in", inch}}};
    case Dimension::Velocity:
        return {{{"m/s", 1}, {"m/s", 1}, {"in/s", inch}}};
    case Dimension::Acceleration:
        return {{{"m/s²", 1}, {"m/s²", 1}, {"g", standardGravity}}};
    case Dimension::Mass:
        return {{{"kg", 1}, {"t", 1e3}, {"kip·s²/in", kip / inch}}};
    case Dimension::Force:
        return {{{"N", 1}, {"kN", 1e3}, {"kip", kip}}};
    case Dimension::Stiffness:
        return {{{"N/m", 1}, {"kN/mm", 1e6}, {"kip/in", kip / inch}}};
    case Dimension::Damping:
        return {{{"N·s/m", 1}, {"kN·s/m", 1e3}, {"kip·s/in", kip / inch}}};
    case Dimension::Energy:
        return {{{"J", 1}, {"kJ", 1e3}, {"kip·in", kip * inch}}};
    case Dimension::Power:
        return {{{"W", 1}, {"kW", 1e3}, {"kip·in/s", kip * inch}}};
    case Dimension::Stress:
        return {{{"Pa", 1}, {"N/mm²", 1e6}, {"ksi", kip / (inch * inch)}}};
    case Dimension::Area:
        return {{{"m²", 1}, {"mm²", 1e-6}, {"in²", inch * inch}}};
    case Dimension::AreaMoment:
        return {{{"m⁴", 1}, {"mm⁴", 1e-12}, {"in⁴", inch * inch * inch * inch}}};
    case Dimension::Time:
        return everywhere({"s", 1});
    case Dimension::Frequency:
        return everywhere({"Hz", 1});
    case Dimension::Angle:
        return everywhere({"°", std::numbers::pi / 180});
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
        .arg(symbol(Dimension::Force), symbol(Dimension::Velocity).section('/', 0, 0), formatNumber(exponent));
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

} // namespace dashpot::ui
