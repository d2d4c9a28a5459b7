// What core/identify offered in the first release. If this stops compiling or linking, mend the core, not this file.
#include "core/identify/calibration.h"
#include "core/identify/equivalent_linear.h"
#include "core/identify/identification.h"
#include "core/identify/measurement.h"
#include "core/identify/methods/arx_model.h"
#include "core/identify/methods/cross_spectra.h"
#include "core/identify/methods/line_fit.h"
#include "core/identify/methods/measured_decay.h"
#include "core/identify/methods/methods.h"
#include "core/identify/methods/pole_fit.h"
#include "core/identify/methods/regression.h"
#include "core/identify/methods/signal_tools.h"
#include "core/identify/methods/survey.h"
#include "core/identify/study_signals.h"
#include "core/identify/time_windows.h"
#include "core/identify/wind_forces.h"
#include "core/identify/wind_study.h"
#include "tests/released/released_api.h"

namespace dashpot {

TEST(ReleasedApi, Identify) {
    using namespace dashpot::test::released;
    fields<double, std::vector<double>, std::vector<double>, bool, std::string, double>(
        &Measurement::dt, &Measurement::output, &Measurement::input, &Measurement::fromRest, &Measurement::name,
        &Measurement::modelFrequency);
    method<bool() const>(&Measurement::hasInput);
    method<double() const>(&Measurement::duration);
    function<Measurement(const GroundMotion&, const GroundMotion*, std::string)>(&measurementOf);
    function<void(const Measurement&)>(&validate);
    fields<double, double, std::optional<double>, std::optional<double>>(
        &ModeEstimate::frequency, &ModeEstimate::dampingRatio, &ModeEstimate::frequencyError,
        &ModeEstimate::dampingError);
    fields<FitCurve::Kind, std::vector<double>, std::vector<double>, std::vector<double>, std::vector<double>, bool>(
        &FitCurve::kind, &FitCurve::x, &FitCurve::y, &FitCurve::fitX, &FitCurve::fitY, &FitCurve::fitIsPoints);
    enumerators({FitCurve::Kind::Decay, FitCurve::Kind::Power, FitCurve::Kind::Amplitude, FitCurve::Kind::Phase,
                 FitCurve::Kind::Nyquist, FitCurve::Kind::InverseNyquist});
    fields<std::optional<ModeEstimate>, std::string, FitCurve>(&ModeReading::estimate, &ModeReading::refusal,
                                                               &ModeReading::curve);
    fields<std::size_t, double, double, bool>(&StabilisationPole::order, &StabilisationPole::frequency,
                                              &StabilisationPole::dampingRatio, &StabilisationPole::stable);
    fields<std::string, std::vector<ModeReading>, std::string, std::vector<StabilisationPole>>(
        &MethodResult::method, &MethodResult::modes, &MethodResult::basis, &MethodResult::stabilisation);
    fields<std::vector<double>, std::vector<double>, std::vector<double>, std::vector<double>, std::vector<double>,
           std::vector<double>>(&SpectrumOverview::frequency, &SpectrumOverview::outputPower, &SpectrumOverview::h1,
                                &SpectrumOverview::h2, &SpectrumOverview::hr, &SpectrumOverview::coherence);
    fields<Identification::Excitation, std::vector<MethodResult>, SpectrumOverview, std::vector<std::string>>(
        &Identification::excitation, &Identification::methods, &Identification::spectra, &Identification::warnings);
    enumerators({Identification::Excitation::Measured, Identification::Excitation::FreeDecay,
                 Identification::Excitation::Ambient});
    method<const MethodResult*() const>(&Identification::preferred);
    fields<std::string, std::string (*)(), bool>(&IdentifyMethod::id, &IdentifyMethod::name,
                                                 &IdentifyMethod::needsInput);
    function<const std::vector<IdentifyMethod>&()>(&identifyMethods);
    function<const IdentifyMethod&(const std::string&)>(&identifyMethod);
    function<Identification(const Measurement&, const std::vector<std::string>&, const IdentifyOptions&, const Task&)>(
        &identify);
    fields<Building, double>(&Calibration::building, &Calibration::stiffnessFactor);
    function<Calibration(const Building&, const std::vector<Damper>&, const ModeEstimate&, const Task&)>(&calibrate);
    fields<double, double>(&DamperLoop::secantStiffness, &DamperLoop::area);
    function<DamperLoop(const HystereticDamper&, double)>(&steadyLoop);
    function<HystereticDamper(double)>(&unyieldingDamper);
    fields<Building, std::vector<double>, double>(&EquivalentLinear::building, &EquivalentLinear::c,
                                                  &EquivalentLinear::omega);
    function<EquivalentLinear(const Building&, const std::vector<double>&)>(&equivalentLinear);
    fields<Measurement, std::optional<HistoryResult>, std::vector<std::string>>(
        &StudySignals::measurement, &StudySignals::history, &StudySignals::warnings);
    function<StudySignals(const Project&, const DampingStudySettings&, HazardCache&, const Task&)>(&studySignals);
    function<Measurement(const MeasuredSignal&, const MeasuredSignal*)>(&measurementOf);
    function<std::vector<Damper>(const Project&, const DampingStudySettings&)>(&dampersInPlace);
    fields<double, double, std::vector<std::optional<ModeEstimate>>>(&WindowEstimate::from, &WindowEstimate::to,
                                                                     &WindowEstimate::modes);
    fields<std::vector<WindowEstimate>, std::vector<WindowEstimate>, std::size_t, double, double>(
        &WindowStudy::growing, &WindowStudy::sliding, &WindowStudy::order, &WindowStudy::step,
        &WindowStudy::slidingLength);
    function<WindowStudy(const Measurement&, const IdentifyOptions&, std::optional<double>, const Task&)>(
        &studyWindows);
    function<double(const WindSettings&)>(&sheddingFrequency);
    function<FloorForces(const Building&, const WindSettings&, const Task&)>(&windForces);
    fields<double, double, Envelope, double, double>(&WindSweepPoint::factor, &WindSweepPoint::dampingRatio,
                                                     &WindSweepPoint::peaks, &WindSweepPoint::accelerationRatio,
                                                     &WindSweepPoint::driftRatio);
    fields<Envelope, double, std::vector<double>, double, std::size_t, EquivalentLinear, std::vector<WindSweepPoint>,
           std::optional<double>, std::optional<double>, std::vector<std::string>>(
        &WindStudy::peaks, &WindStudy::dt, &WindStudy::roofAcceleration, &WindStudy::roofRms,
        &WindStudy::yieldedDampers, &WindStudy::linear, &WindStudy::sweep, &WindStudy::accelerationFactor,
        &WindStudy::driftFactor, &WindStudy::warnings);
    method<const WindSweepPoint*() const>(&WindStudy::unscaled);
    function<WindStudy(const Building&, const std::vector<Damper>&, const WindSettings&, const Task&)>(&studyWind);
}

} // namespace dashpot

namespace dashpot::identification {

TEST(ReleasedApi, IdentifyIdentification) {
    using namespace dashpot::test::released;
    function<double(identification::Samples, identification::Samples)>(&dot);
    function<double(identification::Samples)>(&rms);
    function<Measurement(const Measurement&, std::size_t)>(&decimated);
    function<std::size_t(double, double, double)>(&decimationFor);
    function<identification::Signal(identification::Samples, double, const std::array<double, 4>&)>(&bandPassed);
    function<identification::Signal(identification::Samples, std::size_t)>(&autocorrelation);
    function<identification::Signal(identification::Samples, identification::Samples, identification::Samples)>(
        &filtered);
    function<identification::Complex(identification::Samples, identification::Complex)>(&polynomialAt);
    function<bool(identification::Signal)>(&isStableFilter);
    function<identification::Signal(double, double, std::size_t)>(&evenlySpaced);
    function<double(double)>(&hann);
    fields<identification::Complex, std::optional<Eigen::Matrix2d>>(&FittedPole::s, &FittedPole::covariance);
    function<double(identification::Complex)>(&dampingOf);
    function<double(identification::Complex)>(&hertzOf);
    function<ModeEstimate(const identification::FittedPole&)>(&estimateOf);
    fields<identification::Samples, std::size_t, std::size_t>(&Lags::signal, &Lags::first, &Lags::count);
    function<Eigen::MatrixXd(const std::vector<Lags>&, std::size_t, std::size_t)>(&laggedGram);
    function<Eigen::MatrixXd(const Eigen::MatrixXd&)>(&gramOf);
    function<Eigen::MatrixXd(const Eigen::MatrixXd&, const Eigen::MatrixXd&, double)>(&solveNormalEquations);
    function<Eigen::MatrixXd(const Eigen::MatrixXd&)>(&inverseGram);
    function<Eigen::VectorXd(const Eigen::MatrixXd&, const Eigen::VectorXd&)>(&regress);
    function<std::array<double, 2>(identification::Samples, identification::Samples, identification::Samples)>(
        &fitLine);
    fields<double, identification::Signal, identification::Signal, Eigen::MatrixXd, std::size_t>(
        &ArxModel::dt, &ArxModel::a, &ArxModel::b, &ArxModel::covariance, &ArxModel::rows);
    method<identification::Complex(double) const>(&ArxModel::response);
    method<double(double) const>(&ArxModel::responseError);
    method<double(identification::Complex) const>(&ArxModel::peakOf);
    method<std::vector<FittedPole>() const>(&ArxModel::poles);
    method<identification::ArxModel(std::size_t) const>(&ArxFamily::model);
    function<std::vector<FittedPole>(identification::Samples, double, const Eigen::MatrixXd&)>(&polesOf);
    function<const identification::FittedPole&(const std::vector<FittedPole>&, identification::Complex)>(&nearestPole);
    function<bool(const std::vector<FittedPole>&, identification::Complex, double, double)>(&hasPole);
    fields<Eigen::VectorXd, Eigen::MatrixXd, std::function<MatrixXd(Complex)>>(
        &PoleProblem::data, &PoleProblem::background, &PoleProblem::columns);
    fields<std::vector<FittedPole>, std::vector<VectorXd>, Eigen::VectorXd, Eigen::VectorXd>(
        &PoleFit::poles, &PoleFit::coefficients, &PoleFit::backgroundCoefficients, &PoleFit::residual);
    function<identification::PoleFit(const identification::PoleProblem&, const std::vector<Complex>&, const Task&)>(
        &fitPoles);
    function<identification::PoleProblem(identification::Samples, double)>(&decayProblem);
    fields<Measurement, double, IdentifyOptions, std::vector<Complex>, std::size_t, std::size_t,
           std::optional<std::size_t>, double>(&Survey::signals, &Survey::gain, &Survey::options, &Survey::poles,
                                               &Survey::first, &Survey::count, &Survey::decayStart,
                                               &Survey::decayMisfit);
    method<identification::Complex(std::size_t) const>(&Survey::pole);
    method<double() const>(&Survey::highestOmega);
    method<double(std::size_t) const>(&Survey::gapBelow);
    method<double(std::size_t) const>(&Survey::gapAbove);
    method<double(double) const>(&Survey::slowestDecay);
    method<Measurement() const>(&Survey::outputAlone);
    method<std::size_t(double) const>(&Survey::decimation);
    function<identification::Survey(const Measurement&, const IdentifyOptions&, const Task&)>(&surveyModes);
    function<std::vector<Complex>(const Measurement&, const Task&)>(&findModes);
    method<double(std::size_t) const>(&SpectralLines::omega);
    method<std::size_t(double) const>(&SpectralLines::lineAt);
    method<const identification::FittedPole&(std::size_t) const>(&LineFit::pole);
    method<identification::Complex(double) const>(&LineFit::transfer);
    method<identification::Complex(double) const>(&LineFit::transient);
    method<identification::Complex(std::size_t) const>(&LineFit::residue);
    method<double() const>(&LineFit::from);
    method<double() const>(&LineFit::to);
    method<identification::Complex(TransferEstimator) const>(&CrossSpectra::transfer);
    method<double() const>(&CrossSpectra::coherence);
    method<const identification::FittedPole&(std::size_t) const>(&MeasuredDecay::pole);
    method<Eigen::VectorXd(std::size_t) const>(&MeasuredDecay::fitted);
    method<Measurement(std::size_t) const>(&MeasuredDecay::isolated);
    method<double() const>(&MeasuredDecay::misfit);
    function<MethodResult(const identification::Survey&, const Task&)>(&logDecrement);
    function<MethodResult(const identification::Survey&, const Task&)>(&decayFit);
    function<MethodResult(const identification::Survey&, const Task&)>(&autocorrelationFit);
    function<MethodResult(const identification::Survey&, const Task&)>(&randomDecrement);
    function<MethodResult(const identification::Survey&, const Task&)>(&halfPower);
    function<MethodResult(const identification::Survey&, const Task&)>(&blackmanTukey);
    function<MethodResult(const identification::Survey&, const Task&)>(&yuleWalker);
    function<MethodResult(const identification::Survey&, const Task&)>(&burg);
    function<MethodResult(const identification::Survey&, const Task&)>(&spectrumFit);
    function<MethodResult(const identification::Survey&, const Task&)>(&amplitudeWidth);
    function<MethodResult(const identification::Survey&, const Task&)>(&phaseSlope);
    function<MethodResult(const identification::Survey&, const Task&)>(&nyquistCircle);
    function<MethodResult(const identification::Survey&, const Task&)>(&inverseNyquist);
    function<MethodResult(const identification::Survey&, const Task&)>(&transferHalfPower);
    function<MethodResult(const identification::Survey&, const Task&)>(&arx);
    function<MethodResult(const identification::Survey&, const Task&)>(&fir);
    function<MethodResult(const identification::Survey&, const Task&)>(&armax);
    function<MethodResult(const identification::Survey&, const Task&)>(&outputError);
    function<MethodResult(const identification::Survey&, const Task&)>(&boxJenkins);
    function<MethodResult(const identification::Survey&, std::string,
                          const std::function<FittedPole(std::size_t, FitCurve&)>&)>(&readModes);
    function<double(const identification::Survey&)>(&steadyDuration);
    function<void(identification::Complex, double)>(&requireSteadyLength);
    function<identification::FittedPole(identification::Complex, double, double)>(&withRandomError);
    function<identification::Complex(FitCurve&, identification::Complex)>(&readHalfPower);
    function<SpectrumOverview(const identification::Survey&)>(&spectrumOverview);
    function<FitCurve(const identification::Survey&, const SpectrumOverview&, std::size_t,
                      const std::function<Complex(double)>&)>(&gainCurve);
}

} // namespace dashpot::identification
