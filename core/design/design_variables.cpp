#include "core/design/design_variables.h"

#include "core/design/typical_damping.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"
#include "core/numerics/linear_solve.h"
#include "core/structure/structure.h"

#include <cmath>
#include <limits>
#include <numbers>

namespace dashpot {
namespace {

/// At either end of its range, a tuning variable multiplies or divides the fixed-point value by this.
constexpr double frequencyRange = 2;
constexpr double dampingRange = 6;

DeviceChoice sizedChoice(const Project& project) {
    return project.goal && project.goal->method == Goal::Method::Records ? chosenDevice(*project.goal) : DeviceChoice();
}

/// A device that rides on a floor, and does not span a story.
bool ridesOnFloor(const DeviceType& type) {
    return type.sizeKey == "mass";
}

/// The spring that sets a tuned device's frequency. The other tuned parameter is its dashpot.
const DeviceParameter& tunedSpring(const DeviceType& type) {
    return type.parameter(type.tunedKeys.front());
}

double typicalSize(const Project& project, const DeviceType& type) {
    const double c = typicalDamping(project);
    const PhysicalDimension dimension = type.parameter(type.sizeKey).dimension;
    if (dimension == PhysicalDimension::Damping)
        return c;
    const Building& building = project.building;
    const double omega = 2 * std::numbers::pi / compiledStructure(building)->firstPeriod;
    if (dimension == PhysicalDimension::Force)
        return c * typicalVelocity(building);
    return ridesOnFloor(type) ? carriedMass(building).front() / 640 : c / omega / 2;
}

} // namespace

DesignVariables::DesignVariables(const Project& project)
    : m_choice(sizedChoice(project)), m_type(&deviceTypeNamed(m_choice.type, "goal, device")),
      m_typical(typicalSize(project, *m_type)) {
    const Building& building = project.building;
    if (building.isPlan() && ridesOnFloor(*m_type))
        throw InputError("goal, device", sentence("a plan model does not support a tuned mass damper"), "type");
    for (const FrameLine& line : building.lines)
        m_lineNames.push_back(line.name);
    for (std::size_t story = 0; story < building.stories.size(); ++story)
        m_shapes.push_back(shapeIn(m_choice, story));
    setBounds(project);
    if (tuning() > 0)
        findTunedModes(building);
}

void DesignVariables::setBounds(const Project& project) {
    const Goal goal = project.goal.value_or(Goal());
    const std::size_t stories = m_shapes.size();
    m_mostC = upperBounds(goal, project.building);
    m_bounds.setConstant(static_cast<Eigen::Index>(stories * lines()), std::numeric_limits<double>::infinity());
    for (Eigen::Index i = 0; i < bays(); ++i) {
        const Bay place = bay(i);
        if (const double cPerSize = sizedDevice(*m_type, m_shapes[place.story], 1).c; cPerSize > 0)
            m_bounds[i] = m_mostC[place.story] / cPerSize;
        if (!m_choice.sizeMax.empty())
            m_bounds[i] = std::min(m_bounds[i], m_choice.sizeMax.at(place.story));
        if (isBayLocked(goal, place) || m_mostC[place.story] == 0 ||
            (ridesOnFloor(*m_type) && place.story != m_choice.story.value_or(stories - 1)))
            m_bounds[i] = 0;
    }
}

/// By inverse iteration from the deflection under the building's own weight, turned sideways. In a plan it stops early,
/// since it would end at the first mode of the other direction.
void DesignVariables::findTunedModes(const Building& building) {
    const std::shared_ptr<const Structure> structure = compiledStructure(building);
    const Eigen::MatrixXd stiffness = stiffnessMatrix(*structure);
    const Eigen::MatrixXd flexibility = inverse(stiffness);
    m_modes.resize(static_cast<std::size_t>(bays()));
    for (std::size_t axis = 0; axis < (building.isPlan() ? 2U : 1U); ++axis) {
        Eigen::VectorXd mass(stiffness.rows());
        Eigen::VectorXd shape(stiffness.rows());
        for (Eigen::Index i = 0; i < mass.size(); ++i) {
            mass[i] = structure->freedoms[i].mass;
            shape[i] = structure->freedoms[i].influence[axis];
        }
        for (int pass = 0; pass < (building.isPlan() ? 2 : 40); ++pass)
            shape = (flexibility * mass.cwiseProduct(shape)).normalized();
        const double modalMass = mass.dot(shape.cwiseAbs2());
        const double omega = std::sqrt(shape.dot(stiffness * shape) / modalMass);
        for (std::size_t i = 0; i < m_modes.size(); ++i) {
            const Structure::Bay& own = structure->bays[i];
            if (own.direction != (axis == 0 ? Direction::X : Direction::Y))
                continue;
            const double motion =
                reading(ridesOnFloor(*m_type) ? own.displacement : structure->links[i].deformation, shape);
            m_modes[i] = {own.direction, omega, motion * motion / modalMass};
        }
    }
}

Bay DesignVariables::bay(Eigen::Index index) const {
    const auto at = static_cast<std::size_t>(index);
    return {at / lines(), m_lineNames.empty() ? std::string() : m_lineNames[at % lines()]};
}

Eigen::Index DesignVariables::bayOf(const Damper& damper) const {
    const auto line = std::find(m_lineNames.begin(), m_lineNames.end(), damper.line);
    if (!m_lineNames.empty() && line == m_lineNames.end())
        return bays();
    return static_cast<Eigen::Index>(damper.story * lines()) + (line - m_lineNames.begin());
}

/// A dashpot may all but lock a story. Any other device adds stiffness or mass, and soon replaces the building.
double DesignVariables::largest() const {
    return std::min(m_typical * (m_type->key == "viscous" ? 32768 : 128), 1e17);
}

double DesignVariables::strokePower() const {
    if (m_type->parameter(m_type->sizeKey).dimension == PhysicalDimension::Force)
        return 1;
    return 1 + sizedDevice(*m_type, m_shapes.front(), 1).exponent;
}

void DesignVariables::tune(std::vector<Damper>& devices, double frequencyFactor, double dampingFactor) const {
    std::map<Direction, double> massRatio;
    for (const Damper& device : devices) {
        const TunedMode& mode = m_modes[bayOf(device)];
        massRatio[mode.direction] += deviceSize(device) * mode.massRatio;
    }
    for (Damper& device : devices) {
        const TunedMode& mode = m_modes[bayOf(device)];
        const double size = deviceSize(device);
        double mu = std::max(massRatio[mode.direction], 1e-6);
        double omega = mode.omega / (1 + mu);
        double c = 2 * std::sqrt(3 * mu / (8 * (1 + mu))) * size * omega;
        if (!ridesOnFloor(*m_type)) {
            mu = std::min(mu, 0.6); // The formulas have a pole at 1.
            omega = mode.omega / std::sqrt(1 - mu);
            c = std::sqrt(3 * mu / ((1 - mu) * (2 - mu))) * size * mode.omega;
        }
        tunedSpring(*m_type).set(device, size * std::pow(frequencyFactor * omega, 2));
        device.c = std::min(dampingFactor * c, m_mostC[device.story]);
    }
}

std::vector<Damper> DesignVariables::devices(const Eigen::VectorXd& x) const {
    std::vector<Damper> all;
    for (Eigen::Index i = 0; i < std::min(bays(), x.size()); ++i) {
        if (x[i] <= 0)
            continue;
        Bay place = bay(i);
        Damper& device = all.emplace_back(sizedDevice(*m_type, m_shapes[place.story], x[i]));
        device.story = place.story;
        device.line = std::move(place.line);
    }
    const auto factor = [&](Eigen::Index i, double range) {
        return i < x.size() ? std::pow(range, x[i] / m_typical - 1) : 1;
    };
    if (tuning() > 0)
        tune(all, factor(bays(), frequencyRange), factor(bays() + 1, dampingRange));
    return all;
}

std::optional<Eigen::VectorXd> DesignVariables::valuesOf(const std::vector<Damper>& devices) const {
    Eigen::VectorXd x = Eigen::VectorXd::Zero(bays() + tuning());
    for (const Damper& device : devices) {
        if (&deviceTypeOf(device) != m_type || bayOf(device) >= bays())
            return std::nullopt;
        x[bayOf(device)] += deviceSize(device);
    }
    x.tail(tuning()).setConstant(m_typical);
    if (tuning() == 0 || devices.empty())
        return x;
    std::vector<Damper> fixedPoint = devices;
    tune(fixedPoint, 1, 1);
    const DeviceParameter& spring = tunedSpring(*m_type);
    const auto variable = [this](double factor, double range) {
        return factor > 0 ? m_typical * std::clamp(1 + std::log(factor) / std::log(range), 0.0, 2.0) : m_typical;
    };
    x[bays()] =
        variable(std::sqrt(spring.of(devices[0]).value_or(0) / spring.of(fixedPoint[0]).value_or(1)), frequencyRange);
    x[bays() + 1] = variable(devices[0].c / fixedPoint[0].c, dampingRange);
    return x;
}

std::vector<double> DesignVariables::byStory(const Eigen::VectorXd& x) const {
    std::vector<double> sums(m_shapes.size());
    for (Eigen::Index i = 0; i < std::min(bays(), x.size()); ++i)
        sums[static_cast<std::size_t>(i) / lines()] += x[i];
    return sums;
}

std::vector<bool> areAdded(const std::vector<Damper>& dampers, std::vector<Damper> base) {
    std::vector<bool> added;
    for (const Damper& damper : dampers) {
        const auto same = std::find(base.begin(), base.end(), damper);
        added.push_back(same == base.end());
        if (same != base.end())
            base.erase(same);
    }
    return added;
}

std::vector<Damper> addedDampers(const std::vector<Damper>& dampers, const std::vector<Damper>& base) {
    const std::vector<bool> added = areAdded(dampers, base);
    std::vector<Damper> chosen;
    for (std::size_t i = 0; i < dampers.size(); ++i)
        if (added[i])
            chosen.push_back(dampers[i]);
    return chosen;
}

std::vector<Damper> atPropertyFactor(std::vector<Damper> dampers, const std::vector<Damper>& base, double factor) {
    if (factor == 1)
        return dampers;
    const std::vector<bool> added = areAdded(dampers, base);
    for (std::size_t i = 0; i < dampers.size(); ++i)
        if (added[i])
            dampers[i] = withPropertyFactor(std::move(dampers[i]), factor);
    return dampers;
}

} // namespace dashpot
