// The state of any structure and its devices, in each lane. Part of lanes.cpp.
#if defined(DASHPOT_STRUCTURE_STATE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_STRUCTURE_STATE_INL_H
#undef DASHPOT_STRUCTURE_STATE_INL_H
#else
#define DASHPOT_STRUCTURE_STATE_INL_H
#endif

#include "core/analysis/history/detail/link_dashpots-inl.h"
#include "core/analysis/history/detail/link_springs-inl.h"
#include "core/devices/device_type.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

struct LinkLanes {
    Real damping; ///< All its constant linear c, over h.
    Real peak;    ///< Of the deformation.
};

/// What acts on a freedom, per unit of its mass.
struct FreedomLoad {
    double alongX = 0;
    double alongY = 0;
    double damping = 0;
};

/// Where the parts of a device are.
struct DeviceLanes {
    Real c;         ///< Of a plain dashpot, which is a part of its link's damping.
    Real mostForce; ///< What its support can pass on.
    PlasticSpring* spring;
    PlasticSpring* support;
    Dashpot* dashpot;
};

/// With h the step, the unknown of step n is `change` = u(n+1) - 2 u(n) + u(n-1).
struct StructureState {
    Real step;
    Real perStep;
    const Structure& structure;
    Assembly assembly;

    // By freedom
    LaneArray<Real> mass;
    LaneArray<Real> diagonal; ///< What multiplies its `change` in its own equation.
    LaneArray<Real> advance;  ///< u(n+1) - u(n), once the step is solved.
    LaneArray<Real> change;
    std::vector<FreedomLoad> loads;

    // By link
    LaneArray<LinkLanes> links;
    LaneArray<Real> increment; ///< Of the deformation, to the next step.
    LaneArray<Real> stiffness; ///< At rest.
    LaneArray<Real> baseTerm; ///< What multiplies the change across it: half its damping, and a share of its stiffness.
    LaneArray<Real> addedC;   ///< The plain dashpots of a bay.

    LinkSprings springs;
    LinkDashpots dashpots;
    LaneArray<DeviceLanes> devices;

    StructureState(const Structure& shared, std::span<Run* const> runs)
        : structure(shared), assembly(assemble(shared, runs)), mass(assembly.freedomCount), diagonal(mass.size()),
          advance(mass.size()), change(mass.size()), loads(mass.size()), links(assembly.links.size()),
          increment(links.size()), stiffness(links.size()), baseTerm(links.size()), addedC(links.size()),
          springs(shared, links.size(), countSlots(&DeviceSlot::hasSpring) + countSlots(&DeviceSlot::hasSupport)),
          dashpots(countSlots(&DeviceSlot::isIterated)), devices(assembly.devices.size()) {
        for (std::size_t index = 0; index < lanes; ++index)
            setLane(step, index, runInLane(runs, index).step);
        perStep = real(1) / step;
        for (std::size_t i = 0; i < structure.freedoms.size(); ++i) {
            const Structure::Freedom& freedom = structure.freedoms[i];
            mass[assembly.position[i]] = real(freedom.mass);
            loads[assembly.position[i]] = {freedom.influence[0], freedom.influence[1],
                                           freedom.mass > 0 ? freedom.massDashpot / freedom.mass : 0};
        }
        connectDevices();
        for (std::size_t index = 0; index < runs.size(); ++index)
            setDevices(index, *runs[index]);
        dashpots.prepare();
        setTerms();
    }

    /// Of the inherent damping, or of the soil, where it does not follow a tangent.
    [[nodiscard]] double constantDashpot(std::size_t link) const {
        const bool followsTangent = link < structure.bays.size() && structure.bays[link].tangentDamping > 0;
        return link < structure.links.size() && !followsTangent ? structure.links[link].dashpot : 0;
    }

    /// The velocity times h, at the step just solved.
    [[nodiscard]] HWY_INLINE Real rate(std::size_t freedom) const {
        return NegMulAdd(real(0.5), change[freedom], advance[freedom]);
    }

private:
    [[nodiscard]] std::size_t countSlots(bool DeviceSlot::*has) const {
        return std::ranges::count_if(assembly.devices,
                                     [&](const Assembly::Device& device) { return device.slot.*has; });
    }

    void connectDevices() {
        PlasticSpring* spring = springs.plastic.data() + springs.storySpringCount;
        Dashpot* dashpot = dashpots.all().data();
        for (std::size_t i = 0; i < devices.size(); ++i) {
            const Assembly::Device& wired = assembly.devices[i];
            devices[i].mostForce = real(noLimit);
            if (wired.slot.hasSpring)
                (devices[i].spring = spring++)->link = wired.body;
            if (wired.slot.hasSupport)
                (devices[i].support = spring++)->link = wired.support;
            if (wired.slot.hasMass)
                loads[wired.freedom].alongX = 1;
            if (wired.freedom != Assembly::none)
                diagonal[wired.freedom] = real(1); // Keeps the matrix regular in a lane without this device.
            if (!wired.slot.isIterated)
                continue;
            devices[i].dashpot = dashpot++;
            devices[i].dashpot->link = wired.body;
            devices[i].dashpot->kind = wired.slot.kind;
            devices[i].dashpot->law.reliefRate = real(noLimit);
        }
    }

    static void setSpring(PlasticSpring& spring, std::size_t index, const DeviceSpring& given) {
        const double linear = given.yieldForce ? given.postYieldRatio * given.stiffness : given.stiffness;
        setLane(spring.linear, index, linear);
        setLane(spring.stiffness, index, given.stiffness - linear);
        setLane(spring.yieldDrift, index, given.yieldForce ? *given.yieldForce / given.stiffness : 0);
    }

    /// The mass of the lighter floor at a device's ends, as its link feels it.
    [[nodiscard]] double lighterEnd(const Assembly::Device& wired) const {
        const std::size_t lowerEnd = wired.slot.lowest == 0 ? wired.slot.top : wired.slot.lowest - 1;
        const double floorMass = std::min(structure.floors[wired.slot.top].mass, structure.floors[lowerEnd].mass);
        if (!structure.isPlan())
            return floorMass;
        return std::min(floorMass, 5 * assembly.shares[structure.bayIndex(wired.slot.top, wired.line)].mass);
    }

    void setDevices(std::size_t index, const Run& run) {
        const std::vector<Damper>& dampers = run.source->dampers;
        for (std::size_t i = 0; i < dampers.size(); ++i) {
            const std::size_t slot = assembly.deviceOf[index][i];
            if (slot == Assembly::none) {
                Real& c = addedC[structure.bayIndex(dampers[i].story, structure.lineOf(dampers[i].line))];
                setLane(c, index, lane(c, index) + dampers[i].c);
                continue;
            }
            const DeviceModel model = deviceModel(dampers[i]);
            const Assembly::Device& wired = assembly.devices[slot];
            DeviceLanes& device = devices[slot];
            if (device.dashpot)
                setLane(device.dashpot->law, index, dashpotLaw(model.dashpot, run.step, lighterEnd(wired)));
            else
                setLane(device.c, index, model.dashpot.c);
            if (device.spring)
                setSpring(*device.spring, index, model.spring);
            if (model.support) {
                setSpring(*device.support, index, *model.support);
                setLane(device.mostForce, index,
                        model.support->postYieldRatio == 0 ? model.support->yieldForce.value_or(noLimit) : noLimit);
            }
            if (model.addsFreedom()) {
                setLane(mass[wired.freedom], index, model.mass + model.inertance);
                setLane(diagonal[wired.freedom], index, 0);
            }
        }
    }

    void setTerms() {
        const Real perStepSquared = perStep * perStep;
        for (std::size_t i = 0; i < mass.size(); ++i)
            diagonal[i] = MulAdd(mass[i], MulAdd(real(0.5 * loads[i].damping), perStep, perStepSquared), diagonal[i]);
        for (std::size_t i = 0; i < structure.links.size(); ++i) {
            stiffness[i] = real(structure.initialStiffness(i));
            links[i].damping = addedC[i] + real(constantDashpot(i));
        }
        for (std::size_t i = springs.storySpringCount; i < springs.plastic.size(); ++i) {
            const PlasticSpring& spring = springs.plastic[i];
            stiffness[spring.link] = stiffness[spring.link] + (spring.linear + spring.stiffness);
        }
        for (std::size_t i = 0; i < devices.size(); ++i)
            links[assembly.devices[i].body].damping = links[assembly.devices[i].body].damping + devices[i].c;
        for (std::size_t i = 0; i < links.size(); ++i) {
            const Assembly::ImplicitShare& share = assembly.shares[i];
            links[i].damping = links[i].damping * perStep;
            baseTerm[i] = MulAdd(real(0.5), links[i].damping,
                                 Max(stiffness[i] * real(1.0 / 12),
                                     NegMulAdd(real(share.mass), perStepSquared, stiffness[i] * real(share.most))));
        }
    }
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
