#include "ui/figures/device_measure.h"

#include "core/devices/device_type.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace dashpot::ui {
namespace {

struct DeviceMeasures {
    Q_DECLARE_TR_FUNCTIONS(DeviceMeasures)
};

/// The amplitude of the force in the reference cycle, on a rigid support. A tuned mass counts as its inertia force.
double referenceForce(const DeviceModel& model) {
    constexpr double velocity = DampingMeasure::referenceVelocity;
    constexpr double acceleration = velocity * velocity / DampingMeasure::referenceStroke;
    if (model.mass > 0)
        return model.mass * acceleration;
    const auto pastCorner = [](double linear, std::optional<double> corner, double ratio) {
        return corner && linear > *corner ? *corner + ratio * (linear - *corner) : linear;
    };
    const Damper& dashpot = model.dashpot;
    const double spring = pastCorner(model.spring.stiffness * DampingMeasure::referenceStroke, model.spring.yieldForce,
                                     model.spring.postYieldRatio);
    return std::hypot(
        spring - model.inertance * acceleration,
        pastCorner(dashpot.c * std::pow(velocity, dashpot.exponent), dashpot.reliefForce, dashpot.postReliefRatio));
}

} // namespace

DampingMeasure::DampingMeasure(const std::vector<NamedDampers>& sets, const Units& units) {
    const Damper* first = nullptr;
    bool alike = true;
    bool viscous = true;
    for (const NamedDampers& set : sets)
        for (const Damper& damper : set.dampers) {
            first = first != nullptr ? first : &damper;
            alike = alike && damper.exponent == first->exponent && &deviceTypeOf(damper) == &deviceTypeOf(*first);
            viscous = viscous && damper.isViscous();
        }
    Dimension dimension = Dimension::Damping;
    double exponent = 1;
    const QString velocity = units.text(referenceVelocity, Dimension::Velocity, 2);
    if (alike) {
        const DeviceType& type = deviceTypeOf(first != nullptr ? *first : Damper());
        const DeviceParameter& size = type.parameter(type.sizeKey);
        dimension = dimensionOf(size.dimension);
        exponent = first != nullptr ? first->exponent : 1;
        m_name = dimension == Dimension::Damping ? DeviceMeasures::tr("C") : QString::fromStdString(size.label());
    } else if (viscous) {
        m_kind = Kind::SecantDamping;
        m_name = DeviceMeasures::tr("Secant C at %1").arg(velocity);
    } else {
        m_kind = Kind::Force;
        dimension = Dimension::Force;
        m_name = DeviceMeasures::tr("Force at %1, %2")
                     .arg(units.text(referenceStroke, Dimension::Displacement, 2), velocity);
    }
    m_factor = dimension == Dimension::Damping ? units.dampingFactor(exponent) : units.factor(dimension);
    m_unit = dimension == Dimension::Damping ? units.dampingSymbol(exponent) : units.symbol(dimension);
}

double DampingMeasure::of(const Damper& damper) const {
    if (m_kind == Kind::Size)
        return deviceSize(damper);
    return referenceForce(deviceModel(damper)) / (m_kind == Kind::Force ? 1 : referenceVelocity);
}

std::vector<double> DampingMeasure::byStory(const std::vector<Damper>& dampers, std::size_t storyCount) const {
    std::vector<double> sums(storyCount);
    for (const Damper& damper : dampers)
        if (damper.story < storyCount)
            sums[damper.story] += m_factor * of(damper);
    return sums;
}

} // namespace dashpot::ui
