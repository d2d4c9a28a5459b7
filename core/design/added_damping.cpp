#include "core/design/added_damping.h"

#include "core/analysis/linear/modes.h"
#include "core/devices/device_type.h"
#include "core/laws/backbone.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

double dashpotForceAt(const Damper& dashpot, double velocity) {
    const double force = dashpot.c * std::pow(velocity, dashpot.exponent);
    const double relief = dashpot.reliefForce.value_or(force);
    return force <= relief ? force : relief + dashpot.postReliefRatio * (force - relief);
}

double bilinearForceAt(const DeviceSpring& spring, double deformation) {
    const double elastic = spring.stiffness * deformation;
    const double yield = spring.yieldForce.value_or(elastic);
    return elastic <= yield ? elastic : yield + spring.postYieldRatio * (elastic - yield);
}

double restoringForceAt(const StoryLaw& law, double shearDrift) {
    double force = backboneOf(law).force(shearDrift);
    if (const std::optional<HystereticDamper>& damper = law.hystereticDamper) {
        const double own =
            bilinearForceAt({damper->stiffness, damper->yieldForce, damper->secondSlopeRatio}, shearDrift);
        force += std::min(own, damper->ultimateForce.value_or(own));
    }
    return force;
}

const Envelope& peaksOfLine(const Envelope& peaks, std::size_t line) {
    return peaks.lines.empty() ? peaks : peaks.lines[line];
}

double frameStrainEnergy(const Building& building, const Envelope& peaks) {
    double energy = 0;
    for (std::size_t line = 0; line < building.lineCount(); ++line) {
        const Envelope& own = peaksOfLine(peaks, line);
        for (std::size_t story = 0; story < building.stories.size(); ++story) {
            const std::optional<StoryLaw> law = lawAt(building, story, line);
            // The lowest story's shear also works through the foundation's sway.
            const double drift =
                story == 0 && building.base ? std::max(own.drift[0], own.displacement[0]) : own.drift[story];
            if (law)
                energy += restoringForceAt(*law, own.shearDrift[story]) * drift / 2;
        }
    }
    return energy;
}

/// Σ m u², with each floor of a plan moving by the mean of its lines in each direction.
double sumOfMassTimesSquares(const Building& building, const Envelope& peaks) {
    double sum = 0;
    for (const Direction direction : {Direction::X, Direction::Y})
        for (std::size_t story = 0; story < building.stories.size(); ++story) {
            double total = 0;
            double count = 0;
            for (std::size_t line = 0; line < building.lineCount(); ++line)
                if (direction == (building.isPlan() ? building.lines[line].direction : Direction::X)) {
                    total += peaksOfLine(peaks, line).displacement[story];
                    ++count;
                }
            sum += count > 0 ? building.stories[story].mass * std::pow(total / count, 2) : 0;
        }
    return sum;
}

} // namespace

double cycleEnergy(const Damper& damper, double stroke, double omega) {
    const DeviceModel model = deviceModel(damper);
    constexpr int slices = 64;
    constexpr double slice = std::numbers::pi / 2 / slices;
    double energy = 0;
    for (int i = 0; i < slices; ++i) {
        const double cosine = std::cos((i + 0.5) * slice);
        energy += 4 * dashpotForceAt(model.dashpot, omega * stroke * cosine) * stroke * cosine * slice;
    }
    if (const DeviceSpring& spring = model.spring; spring.yieldForce)
        energy += 4 * *spring.yieldForce * (1 - spring.postYieldRatio) *
                  std::max(0.0, stroke - *spring.yieldForce / spring.stiffness);
    return energy;
}

std::optional<double> addedDampingByCycle(const Building& building, const std::vector<Damper>& dampers,
                                          const HistoryResult& run) {
    double strain = frameStrainEnergy(building, run.peaks);
    for (std::size_t i = 0; i < dampers.size(); ++i)
        if (const DeviceModel model = deviceModel(dampers[i]); !model.addsFreedom())
            strain += bilinearForceAt(model.spring, run.dampers[i].stroke) * run.dampers[i].stroke / 2;
    const double inertia = sumOfMassTimesSquares(building, run.peaks);
    if (!(strain > 0 && inertia > 0))
        return std::nullopt;
    const double omega = std::sqrt(2 * strain / inertia);
    double dissipated = 0;
    for (std::size_t i = 0; i < dampers.size(); ++i)
        dissipated += cycleEnergy(dampers[i], run.dampers[i].stroke, omega);
    return dissipated / (4 * std::numbers::pi * strain);
}

std::optional<double> addedDampingByEnergy(const Building& building, const HistoryResult& run) {
    if (building.damping.ratio <= 0 || !(run.energy.inherent > 0) ||
        std::ranges::any_of(building.stories, &Story::isolator))
        return std::nullopt;
    double dissipated = 0;
    for (const DamperPeaks& device : run.dampers)
        dissipated += device.energy;
    return computeModes(building).inherentDamping.front() * dissipated / run.energy.inherent;
}

} // namespace dashpot
