#include "core/analysis/history/elements.h"

#include "core/analysis/history/engine/force_laws-inl.h"
#include "core/laws/hysteresis.h"
#include "core/model/error.h"
#include "core/model/text.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot {
namespace {

namespace laws = engine::HWY_NAMESPACE;
using OneLane = laws::hn::Vec<laws::hn::CappedTag<double, 1>>;

OneLane oneLane(double value) {
    return laws::all<OneLane>(value);
}

} // namespace

struct StorySpring::State {
    struct Springs {
        FrameSpring frame;
        laws::SpringState<OneLane> others{};
    };
    engine::SpringLaw others; ///< The hysteretic damper and P-delta.
    Springs committed;
    Springs trial;
};

StorySpring::StorySpring(const Story& story, double pDeltaLoss) {
    const State::Springs atRest{FrameSpring(lawOf(story))};
    m_state = std::make_unique<State>(
        State{engine::springLaw({.hystereticDamper = story.hystereticDamper}, pDeltaLoss), atRest, atRest});
}

StorySpring::StorySpring(StorySpring&&) noexcept = default;
StorySpring& StorySpring::operator=(StorySpring&&) noexcept = default;
StorySpring::~StorySpring() = default;

ForceAndTangent StorySpring::trial(double drift) {
    auto& [law, committed, moved] = *m_state;
    moved = committed;
    moved.frame.moveTo(drift);
    moved.others.move(law, oneLane(drift) - committed.others.drift);
    return {moved.frame.force() + GetLane(moved.others.force(law)),
            moved.frame.tangent() + GetLane(moved.others.tangent(law, committed.others))};
}

void StorySpring::commit() {
    m_state->committed = m_state->trial;
}

double StorySpring::frameForce() const {
    return m_state->trial.frame.force();
}

double StorySpring::hystereticDamperForce() const {
    return GetLane(laws::hystereticDamperForce(m_state->others, m_state->trial.others.rich));
}

double StorySpring::strainEnergy() const {
    return m_state->trial.frame.storedEnergy() + GetLane(m_state->trial.others.strainEnergy(m_state->others));
}

double StorySpring::dissipatedEnergy() const {
    return m_state->trial.frame.dissipatedEnergy() + hystereticDamperDissipation();
}

double StorySpring::hystereticDamperDissipation() const {
    return GetLane(m_state->trial.others.rich.damperDissipation);
}

struct ViscousElement::State {
    engine::DashpotKind kind = engine::DashpotKind::Linear;
    engine::DashpotLaw<OneLane> law;
    laws::DashpotPoint<OneLane> point;
    OneLane memory = oneLane(0);
    OneLane force = oneLane(0);
    OneLane peakForce = oneLane(0);
    bool settled = true;
};

ViscousElement::ViscousElement(const Damper& damper, double step, double mass) : m_state(std::make_unique<State>()) {
    if (!damper.isViscous())
        throw InputError(
            sentence("damper in story {}", damper.story + 1),
            sentence("this analysis supports only viscous and oil dampers, not the type \"{}\"", damper.type), "type");
    m_state->kind = engine::dashpotKind(damper);
    laws::setLane(m_state->law, 0, engine::dashpotLaw(damper, step, mass));
    m_state->point = laws::dashpotPoint(m_state->kind, m_state->law, oneLane(0));
}

ViscousElement::ViscousElement(ViscousElement&&) noexcept = default;
ViscousElement& ViscousElement::operator=(ViscousElement&&) noexcept = default;
ViscousElement::~ViscousElement() = default;

ForceAndTangent ViscousElement::trial(double velocity) {
    State& s = *m_state;
    const OneLane shift = s.point.shiftTo(s.law, s.memory, oneLane(velocity));
    const OneLane force = s.point.forceAt(shift);
    const OneLane rate = s.point.rateAt(shift);
    s.point = laws::nextDashpotPoint(s.kind, s.law, s.point, shift);
    const OneLane tolerance = oneLane(1e-7) * Max(s.peakForce, Abs(force));
    s.settled = laws::none<OneLane>(laws::offCurve(s.law, s.point, force, rate, tolerance));
    s.force = s.point.forceAt(s.point.shiftTo(s.law, s.memory, oneLane(velocity)));
    return {GetLane(s.force), GetLane(s.point.tangent())};
}

bool ViscousElement::settled() const {
    return m_state->settled;
}

void ViscousElement::commit() {
    m_state->memory = laws::nextBraceMemory(m_state->law, m_state->memory, m_state->force);
    laws::raisePeak(m_state->peakForce, m_state->force);
}

} // namespace dashpot
HWY_AFTER_NAMESPACE();
