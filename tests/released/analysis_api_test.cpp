// What core/analysis offered in the first release. If this stops compiling or linking, mend the core, not this file.
#include "core/analysis/envelope.h"
#include "core/analysis/history/elements.h"
#include "core/analysis/history/engine/device_slots.h"
#include "core/analysis/history/engine/fixed_step.h"
#include "core/analysis/history/engine/flush_denormals.h"
#include "core/analysis/history/engine/force_laws.h"
#include "core/analysis/history/engine/impulse_timing.h"
#include "core/analysis/history/engine/lane_array.h"
#include "core/analysis/history/engine/load_sampler.h"
#include "core/analysis/history/engine/run.h"
#include "core/analysis/history/engine/step_choice.h"
#include "core/analysis/history/history.h"
#include "core/analysis/history/history_result.h"
#include "core/analysis/history/ida.h"
#include "core/analysis/history/load.h"
#include "core/analysis/linear/complex_modes.h"
#include "core/analysis/linear/dynamic_stiffness.h"
#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/frequency_response.h"
#include "core/analysis/linear/inherent_damping.h"
#include "core/analysis/linear/linear_model.h"
#include "core/analysis/linear/modal_combination.h"
#include "core/analysis/linear/modes.h"
#include "core/analysis/linear/spectrum_response.h"
#include "core/analysis/linear/stack_eigenproblem.h"
#include "core/analysis/linear/stack_model.h"
#include "core/analysis/linear/story_list.h"
#include "core/analysis/pulse/drift_transfer.h"
#include "core/analysis/pulse/impulse_sweep.h"
#include "core/analysis/pulse/modal_expansion.h"
#include "core/analysis/pulse/pushover.h"
#include "tests/released/released_api.h"

namespace dashpot {

TEST(ReleasedApi, Analysis) {
    using namespace dashpot::test::released;
    fields<std::vector<double>, std::vector<double>, std::vector<double>, std::vector<double>, std::vector<double>,
           std::vector<double>>(&Envelope::displacement, &Envelope::drift, &Envelope::acceleration, &Envelope::shear,
                                &Envelope::damperForce, &Envelope::ductility);
    fields<double, double>(&ForceAndTangent::force, &ForceAndTangent::tangent);
    method<ForceAndTangent(double)>(&StorySpring::trial);
    method<void()>(&StorySpring::commit);
    method<double() const>(&StorySpring::frameForce);
    method<double() const>(&StorySpring::hystereticDamperForce);
    method<double() const>(&StorySpring::strainEnergy);
    method<double() const>(&StorySpring::dissipatedEnergy);
    method<double() const>(&StorySpring::hystereticDamperDissipation);
    method<ForceAndTangent(double)>(&ViscousElement::trial);
    method<bool() const>(&ViscousElement::settled);
    method<void()>(&ViscousElement::commit);
    fields<double, double, double, double, double, double, double>(&Energy::input, &Energy::kinetic, &Energy::strain,
                                                                   &Energy::inherent, &Energy::viscous,
                                                                   &Energy::hysteretic, &Energy::hystereticDampers);
    method<double() const>(&Energy::residual);
    fields<double, double, double>(&DamperPeaks::force, &DamperPeaks::velocity, &DamperPeaks::stroke);
    fields<double, std::vector<double>, std::vector<double>, Histories::ByStory, Histories::ByStory, Histories::ByStory,
           Histories::ByStory, Histories::ByStory, Histories::ByStory, Histories::ByStory, std::vector<Energy>>(
        &Histories::dt, &Histories::groundAcceleration, &Histories::baseShear, &Histories::displacement,
        &Histories::drift, &Histories::velocity, &Histories::acceleration, &Histories::frameForce,
        &Histories::hystereticDamperForce, &Histories::damperForce, &Histories::energy);
    method<std::size_t() const>(&Histories::samples);
    fields<double, std::optional<double>>(&SecondImpulse::time, &SecondImpulse::firstCrossing);
    fields<Envelope, std::vector<double>, std::vector<DamperPeaks>, Energy, bool, std::optional<SecondImpulse>, double,
           double, double, double, std::optional<Histories>>(
        &HistoryResult::peaks, &HistoryResult::residualDrift, &HistoryResult::dampers, &HistoryResult::energy,
        &HistoryResult::collapsed, &HistoryResult::secondImpulse, &HistoryResult::step, &HistoryResult::duration,
        &HistoryResult::lastPeakTime, &HistoryResult::stepChange, &HistoryResult::histories);
    fields<double, std::vector<std::vector<double>>>(&FloorForces::dt, &FloorForces::force);
    fields<double, double>(&Impulse::time, &Impulse::velocity);
    fields<double, CriticalDoubleImpulse::Timing>(&CriticalDoubleImpulse::velocity, &CriticalDoubleImpulse::timing);
    enumerators({CriticalDoubleImpulse::Timing::Worst, CriticalDoubleImpulse::Timing::FirstCrossing});
    fields<std::shared_ptr<const GroundMotion>, double, std::shared_ptr<const FloorForces>, std::vector<Impulse>,
           std::optional<CriticalDoubleImpulse>>(&Load::motion, &Load::scale, &Load::floorForces, &Load::impulses,
                                                 &Load::critical);
    function<Load(std::shared_ptr<const GroundMotion>, double)>(&groundLoad);
    function<Load(GroundMotion, double)>(&groundLoad);
    function<Load(FloorForces)>(&floorLoad);
    function<Load(double, double)>(&doubleImpulseLoad);
    function<Load(double)>(&criticalDoubleImpulseLoad);
    fields<std::vector<Damper>, Load, std::optional<double>, std::optional<double>>(
        &HistoryCase::dampers, &HistoryCase::load, &HistoryCase::step, &HistoryCase::duration);
    fields<HistoryOptions::Detail, double, std::size_t>(&HistoryOptions::detail, &HistoryOptions::accuracy,
                                                        &HistoryOptions::maxSamples);
    enumerators({HistoryOptions::Detail::Drift, HistoryOptions::Detail::Peaks, HistoryOptions::Detail::Histories});
    function<std::vector<HistoryResult>(const Building&, const std::vector<HistoryCase>&, const HistoryOptions&,
                                        const Task&)>(&timeHistories);
    function<HistoryResult(const Building&, const std::vector<Damper>&, const Load&, const HistoryOptions&,
                           const Task&)>(&timeHistory);
    function<std::vector<std::string>(const Building&, const HistoryResult&)>(&historyWarnings);
    function<double(const Building&, const std::vector<double>&)>(&maxDriftRatio);
    function<std::size_t(const Building&, const std::vector<double>&)>(&storyOfMaxDriftRatio);
    function<Envelope(const std::vector<HistoryResult>&)>(&maxPeaks);
    function<Envelope(const std::vector<HistoryResult>&)>(&meanPeaks);
    fields<std::string, std::shared_ptr<const GroundMotion>>(&NamedMotion::name, &NamedMotion::motion);
    fields<std::string, std::vector<double>, std::vector<bool>>(&IdaCurve::name, &IdaCurve::maxDriftRatio,
                                                                &IdaCurve::collapsed);
    fields<std::vector<double>, std::vector<IdaCurve>, IdaCurve, std::vector<std::string>>(
        &IdaResult::scales, &IdaResult::records, &IdaResult::median, &IdaResult::warnings);
    function<IdaResult(const Building&, const std::vector<Damper>&, const std::vector<NamedMotion>&,
                       const std::vector<double>&, const Task&)>(&incrementalDynamicAnalysis);
    fields<std::vector<Gauge::Term>>(&Gauge::terms);
    fields<Eigen::Index, double>(&Gauge::Term::freedom, &Gauge::Term::weight);
    fields<Gauge, double>(&LinearDamper::stroke, &LinearDamper::c);
    fields<Eigen::MatrixXd, Eigen::MatrixXd, Eigen::MatrixXd, Eigen::VectorXd>(
        &LinearModel::mass, &LinearModel::stiffness, &LinearModel::damping, &LinearModel::influence);
    fields<Eigen::VectorXd, Eigen::MatrixXd, Eigen::VectorXd, Eigen::MatrixXd, double>(
        &ModalModel::omega, &ModalModel::shapes, &ModalModel::beta, &ModalModel::damping, &ModalModel::totalMass);
    function<ModalModel(const LinearModel&)>(&modalModel);
    function<ModalModel(const LinearModel&, Eigenpairs)>(&modalModel);
    function<Eigen::MatrixXd(const ModalModel&, const std::vector<Gauge>&)>(&modalReadings);
    function<Eigen::MatrixXd(const ModalModel&, const std::vector<Gauge>&)>(&dampingGains);
    function<Eigen::VectorXd(const ModalModel&, const std::vector<LinearDamper>&)>(&dampingRatios);
    function<Eigen::MatrixXd(const ModalModel&, const std::vector<LinearDamper>&)>(&modalDampingMatrix);
    function<Eigen::MatrixXd(const LinearModel&, const std::vector<LinearDamper>&)>(&dampingMatrix);
    function<void(Eigen::MatrixXd&, const Gauge&, double)>(&addOuterProduct);
    fields<std::vector<double>, std::vector<double>, std::vector<std::vector<double>>, std::vector<double>,
           std::vector<std::vector<double>>, std::vector<double>, std::vector<double>>(
        &Modes::period, &Modes::omega, &Modes::shape, &Modes::participationFactor, &Modes::participation,
        &Modes::effectiveMassRatio, &Modes::inherentDamping);
    function<Modes(const Building&)>(&computeModes);
    function<std::vector<double>(const Building&)>(&naturalFrequencies);
    function<std::vector<double>(const Building&, const std::vector<Damper>&)>(&modalDamping);
    fields<std::vector<double>, std::vector<double>, std::size_t>(&ComplexModes::frequency, &ComplexModes::dampingRatio,
                                                                  &ComplexModes::overdamped);
    function<ComplexModes(const Building&, const std::vector<Damper>&)>(&complexModes);
    function<ComplexModes(const ModalModel&, const std::vector<LinearDamper>&)>(&complexModes);
    fields<std::size_t, double, double>(&DampingCheck::mode, &DampingCheck::diagonal, &DampingCheck::complex);
    function<std::vector<DampingCheck>(const ModalModel&, const std::vector<LinearDamper>&)>(&checkDamping);
    function<std::vector<std::string>(const ModalModel&, const std::vector<LinearDamper>&)>(&dampingWarnings);
    method<Eigen::VectorXcd(std::complex<double>) const>(&DynamicStiffness::groundResponse);
    method<Eigen::VectorXcd(std::complex<double>, const Eigen::VectorXcd&) const>(&DynamicStiffness::response);
    function<Damper(const Damper&, double, double)>(&equivalentDamper);
    fields<std::vector<Damper>, std::vector<std::string>>(&EquivalentDampers::dampers, &EquivalentDampers::warnings);
    function<EquivalentDampers(const std::vector<Damper>&, double, const DamperDrifts&, double)>(&equivalentDampers);
    function<std::vector<std::string>(const std::vector<Damper>&)>(&braceWarnings);
    function<bool(const std::vector<Damper>&)>(&dependsOnAmplitude);
    fields<Envelope, std::vector<std::string>>(&FrequencyResponse::peaks, &FrequencyResponse::warnings);
    function<FrequencyResponse(const Building&, const std::vector<Damper>&, const GroundMotion&, const Task&)>(
        &frequencyResponse);
    fields<double, std::vector<double>, std::vector<double>>(
        &InherentDampingTerms::massFactor, &InherentDampingTerms::storyDashpots, &InherentDampingTerms::matrix);
    function<InherentDampingTerms(const Building&)>(&inherentDampingTerms);
    fields<double, double>(&RayleighFactors::mass, &RayleighFactors::stiffness);
    function<RayleighFactors(double, double, double)>(&rayleighFactors);
    enumerators({Combination::SrssCd, Combination::Srss, Combination::Cqc});
    fields<Envelope, std::vector<double>, std::vector<double>, std::vector<Damper>, std::vector<std::string>>(
        &SpectrumResponse::peaks, &SpectrumResponse::modalDamping, &SpectrumResponse::modalSd,
        &SpectrumResponse::equivalentDampers, &SpectrumResponse::warnings);
    function<SpectrumResponse(const Building&, const std::vector<Damper>&, const PreparedHazard&, Combination,
                              const Task&)>(&spectrumResponse);
    function<std::vector<std::string>(const Building&, const std::vector<double>&)>(&yieldWarnings);
    function<std::vector<std::string>(const Building&, const std::vector<Damper>&)>(&dampingWarnings);
    function<std::vector<double>(const ModalModel&)>(&periodsOf);
    function<Eigen::VectorXd(const ModalModel&, const DesignSpectrum&, const Eigen::VectorXd&)>(&modalSd);
    function<Eigen::MatrixXd(const ModalModel&, const std::vector<Gauge>&, const Eigen::VectorXd&)>(&modalPeaks);
    function<Eigen::MatrixXd(const Eigen::VectorXd&, const Eigen::VectorXd&)>(&modalCorrelation);
    function<Eigen::VectorXd(const Building&)>(&floorMasses);
    function<Eigenpairs(const Building&, const std::vector<double>&, EigenParts)>(&stackEigenpairs);
    function<LinearModel(const Building&)>(&linearModel);
    function<std::shared_ptr<const ModalModel>(const Building&)>(&stackModalModel);
    function<std::vector<Gauge>(std::size_t)>(&displacementGauges);
    function<std::vector<Gauge>(std::size_t)>(&driftGauges);
    function<Gauge(const Damper&)>(&strokeGauge);
    function<std::vector<Gauge>(const std::vector<Damper>&)>(&strokeGauges);
    function<std::vector<LinearDamper>(const std::vector<Damper>&, double)>(&linearDampers);
    function<std::vector<std::string>(const std::vector<std::size_t>&, const std::string&)>(&storyRuns);
    function<std::string(const std::vector<std::size_t>&)>(&storyListText);
    method<Eigen::VectorXd(const Eigen::VectorXd&, Eigen::VectorXd*) const>(&HarmonicDrifts::amplitudes);
    method<Eigen::VectorXd() const>(&HarmonicDrifts::displacements);
    method<bool(const Eigen::VectorXd&) const>(&HarmonicDrifts::leavesUndamped);
    fields<std::vector<double>, std::vector<double>, std::vector<double>>(
        &TransferCurve::frequency, &TransferCurve::amplitude, &TransferCurve::natural);
    function<std::size_t(std::size_t)>(&modesToShow);
    function<TransferCurve(const Building&, const std::vector<Damper>&, std::size_t, const Task&)>(
        &driftVelocityTransfer);
    function<bool(const std::vector<Damper>&)>(&hasTransferFunction);
    fields<double, std::vector<double>, bool>(&TimedDrifts::time, &TimedDrifts::drift, &TimedDrifts::collapsed);
    function<std::vector<TimedDrifts>(const Building&, const std::vector<Damper>&, double, const HistoryResult&,
                                      const Task&)>(&driftsByTiming);
    fields<double, std::vector<double>, std::vector<double>, double, SecondImpulse, HistoryResult,
           std::vector<TimedDrifts>, std::vector<std::string>>(
        &ImpulseSweep::dt, &ImpulseSweep::baseShear, &ImpulseSweep::energy, &ImpulseSweep::secondEnergy,
        &ImpulseSweep::second, &ImpulseSweep::critical, &ImpulseSweep::timings, &ImpulseSweep::warnings);
    function<ImpulseSweep(const Building&, const std::vector<Damper>&, double, const Task&)>(&sweepSecondImpulse);
    fields<double, std::vector<double>, std::vector<std::vector<double>>, std::vector<double>, double>(
        &DriftVelocityExpansion::dt, &DriftVelocityExpansion::total, &DriftVelocityExpansion::byMode,
        &DriftVelocityExpansion::higherModes, &DriftVelocityExpansion::higherShare);
    function<DriftVelocityExpansion(const Building&, const Histories&, std::size_t, std::size_t)>(&expandDriftVelocity);
    fields<double, std::vector<double>, std::vector<double>, std::vector<std::size_t>, double, bool>(
        &PushoverLevel::velocity, &PushoverLevel::drift, &PushoverLevel::ductility, &PushoverLevel::weakStories,
        &PushoverLevel::secondImpulseTime, &PushoverLevel::collapsed);
    fields<std::vector<PushoverLevel>, std::vector<std::string>>(&Pushover::levels, &Pushover::warnings);
    method<const PushoverLevel*() const>(&Pushover::strongestStanding);
    function<Pushover(const Building&, const std::vector<Damper>&, const std::vector<double>&, const Task&)>(
        &doubleImpulsePushover);
    function<std::vector<std::size_t>(const Building&, const Envelope&)>(&weakStories);
    fields<double, std::size_t, double, bool>(&DuctilityVelocity::velocity, &DuctilityVelocity::story,
                                              &DuctilityVelocity::ductility, &DuctilityVelocity::collapsesFirst);
    function<void(double, const std::string&)>(&validateDuctility);
    function<DuctilityVelocity(const Building&, const std::vector<Damper>&, double, const Task&)>(
        &velocityForDuctility);
}

} // namespace dashpot

namespace dashpot::engine {

TEST(ReleasedApi, AnalysisEngine) {
    using namespace dashpot::test::released;
    fields<double, double>(&YieldingPart::stiffness, &YieldingPart::reach);
    method<double() const>(&YieldingPart::strength);
    fields<double, engine::YieldingPart, engine::YieldingPart, engine::YieldingPart, engine::YieldingPart, double,
           double>(&SpringLaw::linear, &SpringLaw::plastic, &SpringLaw::slip, &SpringLaw::damperFirst,
                   &SpringLaw::damperSecond, &SpringLaw::pDelta, &SpringLaw::initialStiffness);
    method<bool() const>(&SpringLaw::isBilinear);
    function<engine::SpringLaw(const Story&, double)>(&springLaw);
    enumerators({DashpotKind::Linear, DashpotKind::Relief, DashpotKind::Softening, DashpotKind::Hardening});
    function<engine::DashpotKind(const Damper&)>(&dashpotKind);
    function<bool(engine::DashpotKind)>(&isPowerLaw);
    function<DashpotLaw<double>(const Damper&, double, double)>(&dashpotLaw);
    fields<double, engine::SpringLaw, double, double, double>(&StackStory::mass, &StackStory::spring,
                                                              &StackStory::inherent, &StackStory::collapseDrift,
                                                              &StackStory::yieldDrift);
    fields<std::vector<StackStory>, double, std::vector<double>, double, double, bool, bool>(
        &Stack::stories, &Stack::massDamping, &Stack::modalDamping, &Stack::firstPeriod, &Stack::largestStableStep,
        &Stack::pDelta, &Stack::rich);
    function<engine::Stack(const Building&)>(&stackOf);
    fields<const HistoryCase*, std::vector<Impulse>, double, std::size_t, HistoryResult, std::vector<double>, bool>(
        &Run::source, &Run::impulses, &Run::step, &Run::steps, &Run::result, &Run::momentum, &Run::overflowed);
    fields<engine::Watch::What, std::size_t>(&Watch::what, &Watch::maxSamples);
    enumerators({Watch::What::Drift, Watch::What::Momentum, Watch::What::Peaks, Watch::What::Histories});
    function<bool(const Damper&)>(&isDevice);
    function<bool(const engine::Stack&, const HistoryCase&)>(&needsGeneralSolver);
    function<std::size_t()>(&laneCount);
    function<void(const engine::Stack&, std::span<engine::Run* const>, const engine::Watch&, const Task&)>(&runLanes);
    function<void(const engine::Stack&, std::vector<engine::Run>&, const engine::Watch&, const Task&)>(&runAll);
    fields<std::size_t, std::size_t, engine::DashpotKind, std::size_t>(&DeviceSlot::top, &DeviceSlot::lowest,
                                                                       &DeviceSlot::kind, &DeviceSlot::repeat);
    fields<std::vector<DeviceSlot>, std::vector<std::vector<std::size_t>>>(&DeviceSlots::slots, &DeviceSlots::slotOf);
    function<engine::DeviceSlots(std::span<engine::Run* const>)>(&deviceSlots);
    fields<const HistoryCase*, double>(&CaseAtStep::source, &CaseAtStep::step);
    function<bool(const Load&)>(&isImpulsive);
    function<std::vector<HistoryResult>(const engine::Stack&, const std::vector<CaseAtStep>&, const engine::Watch&,
                                        const Task&)>(&runAtSteps);
    function<SecondImpulse(const CriticalDoubleImpulse&, double, const std::vector<double>&, double)>(
        &timeSecondImpulse);
    method<const double*(std::size_t, std::size_t)>(&LoadSampler::means);
    method<double(std::size_t) const>(&LoadSampler::at);
    method<bool(const engine::LoadSampler&) const>(&LoadSampler::sameAs);
    function<double(const engine::Stack&, const Load&)>(&firstStep);
    function<double(const engine::Stack&, double)>(&stableStep);
    function<bool(const engine::Stack&, const HistoryResult&, HistoryResult&, double, std::size_t)>(&acceptStep);
}

} // namespace dashpot::engine
