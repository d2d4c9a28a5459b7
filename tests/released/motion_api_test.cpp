// What core/motion offered in the first release. If this stops compiling or linking, mend the core, not this file.
#include "core/motion/codes/code_parts.h"
#include "core/motion/computed_once.h"
#include "core/motion/design_code.h"
#include "core/motion/hazard_cache.h"
#include "core/motion/oscillator/exact_oscillator.h"
#include "core/motion/oscillator/oscillator_lanes.h"
#include "core/motion/prepared_hazard.h"
#include "core/motion/processing.h"
#include "core/motion/response_spectrum.h"
#include "core/motion/spectrum_points.h"
#include "core/motion/synthesis.h"
#include "tests/released/released_api.h"

namespace dashpot {

TEST(ReleasedApi, Motion) {
    using namespace dashpot::test::released;
    fields<double, double>(&DampedValue::value, &DampedValue::slope);
    fields<bool, bool>(&DampingShape::convex, &DampingShape::nonRising);
    fields<std::string, DampedValue (*)(double), DampingShape (*)(double, double)>(
        &DampingCorrection::rule, &DampingCorrection::factor, &DampingCorrection::shape);
    fields<double, double>(&PeriodRange::from, &PeriodRange::to);
    method<bool(double) const>(&PeriodRange::contains);
    fields<std::function<DampedValue(double, double)>, std::function<DampingShape(double, double, double)>, PeriodRange,
           std::string, double, std::string, std::string>(
        &CodeSpectrum::sa, &CodeSpectrum::shape, &CodeSpectrum::periods, &CodeSpectrum::beyondEnd,
        &CodeSpectrum::plateauStart, &CodeSpectrum::description, &CodeSpectrum::dampingRule);
    fields<std::string, std::string, std::string, CodeParameter::Kind, std::vector<CodeParameter::Choice>, double,
           double, std::string, std::vector<std::string>, std::optional<Parameter>, bool,
           std::optional<CodeParameter::Condition>>(
        &CodeParameter::key, &CodeParameter::label, &CodeParameter::help, &CodeParameter::kind, &CodeParameter::choices,
        &CodeParameter::least, &CodeParameter::most, &CodeParameter::unit, &CodeParameter::entryLabels,
        &CodeParameter::defaultValue, &CodeParameter::required, &CodeParameter::onlyWhen);
    enumerators({CodeParameter::Kind::Choice, CodeParameter::Kind::Number, CodeParameter::Kind::List});
    fields<Parameter, std::string>(&CodeParameter::Choice::value, &CodeParameter::Choice::label);
    fields<std::string, Parameter>(&CodeParameter::Condition::key, &CodeParameter::Condition::value);
    fields<std::string, std::string, std::vector<CodeParameter>, CodeSpectrum (*)(const Parameters&),
           DampingCorrection>(&DesignCode::id, &DesignCode::name, &DesignCode::parameters, &DesignCode::spectrum,
                              &DesignCode::correction);
    function<std::vector<DesignCode>()>(&designCodes);
    function<const DesignCode&(const std::string&, const std::string&)>(&designCode);
    function<bool(const DesignCode&, const CodeParameter&, const Parameters&)>(&applies);
    function<Parameters(const DesignCode&, Parameters)>(&withDefaults);
    function<Parameters(const DesignCode&, const Parameters&)>(&checkedParameters);
    function<std::vector<std::string>(const CodeHazard&)>(&unknownParameters);
    function<CodeSpectrum(const CodeHazard&)>(&codeSpectrum);
    function<void(const Hazard&)>(&validateCode);
    fields<double, double>(&Oscillator::period, &Oscillator::damping);
    function<std::vector<double>(const GroundMotion&, std::span<const Oscillator>, const Task&)>(&peakDisplacements);
    fields<std::vector<double>, std::vector<double>, std::vector<double>>(&ResponseSpectrum::period,
                                                                          &ResponseSpectrum::sd, &ResponseSpectrum::sa);
    function<ResponseSpectrum(const GroundMotion&, std::span<const double>, double, const Task&)>(&responseSpectrum);
    function<double(double, double)>(&spectralDisplacement);
    function<std::vector<double>(double, double, std::size_t)>(&logSpacedPeriods);
    function<double(const GroundMotion&)>(&pga);
    function<double(const GroundMotion&)>(&pgv);
    function<std::vector<double>(const GroundMotion&)>(&groundVelocity);
    function<std::vector<double>(const GroundMotion&)>(&groundDisplacement);
    method<DampedValue(std::size_t, double) const>(&DesignSpectrum::sa);
    method<DampingShape(std::size_t, double, double) const>(&DesignSpectrum::shape);
    method<const std::vector<std::string>&() const>(&DesignSpectrum::warnings);
    fields<std::string, std::shared_ptr<const GroundMotion>, double>(&HazardMotion::name, &HazardMotion::motion,
                                                                     &HazardMotion::misfit);
    fields<std::vector<HazardMotion>, std::optional<PeriodRange>, double, std::vector<std::string>>(
        &MotionSet::motions, &MotionSet::fitted, &MotionSet::meanMisfit, &MotionSet::warnings);
    method<std::optional<std::string>(double) const>(&MotionSet::unfittedWarning);
    method<const Hazard&() const>(&PreparedHazard::hazard);
    method<PeriodRange() const>(&PreparedHazard::periods);
    method<DesignSpectrum(std::span<const double>, const Task&) const>(&PreparedHazard::designSpectrum);
    method<ResponseSpectrum(std::span<const double>, double, const Task&) const>(&PreparedHazard::spectrum);
    method<std::vector<double>(std::span<const Oscillator>, const Task&) const>(&PreparedHazard::sd);
    method<std::vector<std::string>(std::span<const double>) const>(&PreparedHazard::rangeWarnings);
    method<const MotionSet&(const Task&) const>(&PreparedHazard::motions);
    method<std::vector<std::string>(double, const Task&) const>(&PreparedHazard::motionWarnings);
    method<double() const>(&PreparedHazard::scaleFactor);
    method<std::string() const>(&PreparedHazard::sourceText);
    method<std::string() const>(&PreparedHazard::scalingText);
    method<std::string() const>(&PreparedHazard::correctionText);
    method<const std::vector<std::string>&() const>(&PreparedHazard::warnings);
    function<CodeParameter(std::string, std::string, std::string, std::vector<CodeParameter::Choice>, Parameter)>(
        &choiceParameter);
    function<CodeParameter(std::string, std::string, std::string, double, double, std::string, std::optional<double>)>(
        &numberParameter);
    function<CodeParameter(CodeParameter)>(&notRequired);
    function<CodeParameter(std::string, Parameter, CodeParameter)>(&onlyWhen);
    function<std::string(const Parameter&)>(&parameterText);
    function<double(const Parameters&, const std::string&, double)>(&numberOr);
    function<DampingShape(double, double)>(&alwaysConvexAndFalling);
    function<CodeSpectrum(const DampingCorrection&)>(&spectrumShapedLike);
    method<std::shared_ptr<const PreparedHazard>(const Project&, const Hazard&, const Task&)>(&HazardCache::prepare);
    fields<double, double, double, double>(&OscillatorState::u, &OscillatorState::v, &OscillatorState::a,
                                           &OscillatorState::jerk);
    fields<std::array<double, 4>, std::array<double, 4>>(&OscillatorStep::du, &OscillatorStep::dv);
    method<OscillatorState(const OscillatorState&, double) const>(&OscillatorStep::after);
    method<const OscillatorStep&() const>(&ExactOscillator::step);
    method<double(const OscillatorState&) const>(&ExactOscillator::mostOvershoot);
    method<double(OscillatorState, double, double) const>(&ExactOscillator::peakWithin);
    method<double(double, double) const>(&ExactOscillator::freePeak);
    fields<std::array<OscillatorLanes, 4>, std::array<OscillatorLanes, 4>, OscillatorLanes, OscillatorLanes>(
        &OscillatorGroup::nextU, &OscillatorGroup::nextV, &OscillatorGroup::u, &OscillatorGroup::v);
    fields<OscillatorLanes, OscillatorLanes, OscillatorLanes, OscillatorLanes>(
        &OscillatorBlock::startU, &OscillatorBlock::startV, &OscillatorBlock::largestU, &OscillatorBlock::largestV);
    function<void(OscillatorGroup&, std::span<const double>, OscillatorBlock*)>(&sweepOscillators);
    function<GroundMotion(const GroundMotion&, const Processing&)>(&processed);
    function<std::string(const Processing&)>(&processingText);
    function<void(GroundMotion&, std::span<const double>, double, double)>(&setFinalState);
    function<double(const std::vector<SpectrumPoint>&, double)>(&interpolatedSa);
    fields<std::function<double(double)>, PeriodRange, double>(&SynthesisTarget::sa, &SynthesisTarget::periods,
                                                               &SynthesisTarget::plateauStart);
    fields<std::vector<GroundMotion>, std::vector<double>, double, PeriodRange>(
        &SyntheticMotions::motions, &SyntheticMotions::misfit, &SyntheticMotions::meanMisfit,
        &SyntheticMotions::fitted);
    function<SyntheticMotions(const SynthesisTarget&, const Synthesis&, const Task&)>(&synthesize);
}

} // namespace dashpot
