// All that depends on the links' deformations, in each lane. Part of lanes.cpp.
#if defined(DASHPOT_LINK_SPRINGS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_LINK_SPRINGS_INL_H
#undef DASHPOT_LINK_SPRINGS_INL_H
#else
#define DASHPOT_LINK_SPRINGS_INL_H
#endif

#include "core/analysis/history/detail/link_solver-inl.h"
#include "core/laws/law.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

/// A linear and an elastic-plastic spring in parallel: of a device, or of a story's hysteretic damper.
struct PlasticSpring {
    Real linear;
    Real stiffness;
    Real yieldDrift;
    Real stretch;
    Real flow; ///< The total, either way.
    Real force;
    std::size_t link;

    [[nodiscard]] Real dissipated() const { return stiffness * yieldDrift * flow; }
};

/// A plain value: a copy can be unloaded while the run goes on.
class LinkSprings {
public:
    LaneArray<Real> deformation;
    LaneArray<Real> frameForce; ///< By link, as is the next; 0 where there is no frame.
    LaneArray<Real> frameTangent;
    LaneArray<PlasticSpring> plastic; ///< The stories' come first, and the devices' are left for the caller to set.
    std::size_t storySpringCount = 0;

    LinkSprings(const Structure& structure, std::size_t linkCount, std::size_t deviceSpringCount)
        : deformation(linkCount), frameForce(linkCount), frameTangent(linkCount), m_linear(linkCount) {
        for (std::size_t i = 0; i < structure.links.size(); ++i)
            m_linear[i] = structure.links[i].stiffness;
        std::vector<std::pair<std::size_t, YieldingPart>> parts;
        for (std::size_t i = 0; i < structure.bays.size(); ++i) {
            const Structure::Bay& bay = structure.bays[i];
            if (!bay.law)
                continue;
            groupOf(lawNamed(bay.backbone.yields() ? bay.law->degradation.hysteresis : Degradation().hysteresis))
                .springs.push_back({i, bay.backbone});
            if (bay.law->hystereticDamper)
                for (const YieldingPart& part : hystereticDamperParts(*bay.law->hystereticDamper))
                    parts.emplace_back(i, part);
        }
        storySpringCount = parts.size();
        plastic = LaneArray<PlasticSpring>(parts.size() + deviceSpringCount);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            plastic[i].link = parts[i].first;
            plastic[i].stiffness = real(parts[i].second.stiffness);
            plastic[i].yieldDrift = real(parts[i].second.reach);
        }
        for (Group& group : m_groups) {
            group.state = LaneArray<Real>(group.springs.size() * group.kernels.stateSize);
            group.kernels.start(block(group, nullptr));
        }
    }

    /// Calls `useForce(link, deformation, increment, force)` for each link, with the force of its frame and its linear
    /// spring. Then adds those of the plastic springs to `forces`.
    template <typename UseForce>
    HWY_INLINE void move(const Real* increments, Real* forces, UseForce useForce) {
        for (Group& group : m_groups)
            group.kernels.move(block(group, increments));
        Real* const moved = deformation.data();
        const Real* const frame = frameForce.data();
        const double* const linear = m_linear.data();
        for (std::size_t i = 0, count = deformation.size(); i < count; ++i) {
            const Real increment = increments[i];
            const Real value = moved[i] = moved[i] + increment;
            useForce(i, value, increment, MulAdd(real(linear[i]), value, frame[i]));
        }
        for (PlasticSpring& spring : plastic) {
            const Real trial = spring.stretch + increments[spring.link];
            spring.stretch = clampSize(trial, spring.yieldDrift);
            spring.flow = spring.flow + Abs(trial - spring.stretch);
            spring.force = MulAdd(spring.stiffness, spring.stretch, spring.linear * moved[spring.link]);
            forces[spring.link] = forces[spring.link] + spring.force;
        }
    }

    /// Returns the energy stored in all the springs, and sets what each link's frame has dissipated.
    Real energy(LaneArray<Real>& dissipated) {
        LaneArray<Real> stored(deformation.size());
        for (Group& group : m_groups)
            group.kernels.energy(block(group, nullptr), doubles(stored), doubles(dissipated));
        Real sum = real(0);
        for (std::size_t i = 0; i < stored.size(); ++i)
            sum = MulAdd(real(m_linear[i] / 2) * deformation[i], deformation[i], sum + stored[i]);
        for (const PlasticSpring& spring : plastic) {
            const Real length = deformation[spring.link];
            sum = MulAdd(real(0.5),
                         spring.stiffness * spring.stretch * spring.stretch + spring.linear * length * length, sum);
        }
        return sum;
    }

private:
    struct Group {
        const Law* law = nullptr;
        LawKernels kernels;
        std::vector<LawBlock::Spring> springs;
        LaneArray<Real> state;
    };

    static double* doubles(LaneArray<Real>& vectors) { return reinterpret_cast<double*>(vectors.data()); }

    Group& groupOf(const Law& law) {
        for (Group& group : m_groups)
            if (group.law == &law)
                return group;
        return m_groups.emplace_back(Group{&law, law.lanes(), {}, LaneArray<Real>()});
    }

    HWY_INLINE LawBlock block(Group& group, const Real* increments) {
        return {group.springs,        doubles(group.state),
                doubles(deformation), reinterpret_cast<const double*>(increments),
                doubles(frameForce),  doubles(frameTangent)};
    }

    std::vector<double> m_linear;
    std::vector<Group> m_groups;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
