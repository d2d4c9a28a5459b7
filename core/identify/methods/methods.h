#pragma once

#include "core/identify/methods/survey.h"

// Each method returns one reading for each of the survey's modes, or throws Refusal where it can read none.
namespace dashpot::identification {

MethodResult logDecrement(const Survey& survey, const Task& task);
MethodResult decayFit(const Survey& survey, const Task& task);
MethodResult autocorrelationFit(const Survey& survey, const Task& task);
MethodResult randomDecrement(const Survey& survey, const Task& task);

MethodResult halfPower(const Survey& survey, const Task& task);
MethodResult blackmanTukey(const Survey& survey, const Task& task);
MethodResult yuleWalker(const Survey& survey, const Task& task);
MethodResult burg(const Survey& survey, const Task& task);

MethodResult spectrumFit(const Survey& survey, const Task& task);
MethodResult amplitudeWidth(const Survey& survey, const Task& task);
MethodResult phaseSlope(const Survey& survey, const Task& task);
MethodResult nyquistCircle(const Survey& survey, const Task& task);
MethodResult inverseNyquist(const Survey& survey, const Task& task);
/// The half-power width of Syy / Sxx, which halfPower reads when there is an input.
MethodResult transferHalfPower(const Survey& survey, const Task& task);

MethodResult arx(const Survey& survey, const Task& task);
MethodResult fir(const Survey& survey, const Task& task);
MethodResult armax(const Survey& survey, const Task& task);
MethodResult outputError(const Survey& survey, const Task& task);
MethodResult boxJenkins(const Survey& survey, const Task& task);

MethodResult stochasticSubspace(const Survey& survey, const Task& task);
MethodResult frequencyDomainDecomposition(const Survey& survey, const Task& task);
/// See SpectrumOverview::singularValues.
std::vector<Signal> singularValueSpectra(const Survey& survey, Samples hertz);

/// Each throws Refusal unless a record of `duration` shows that much of the mode.
void requireFourCycles(Complex s, double duration);
void requireSomeDamping(Complex s, double duration);

/// Calls `read` for each mode. A Refusal from it becomes that mode's refusal, and so does a pole that is not
/// credible: undamped, away from the mode, uncertain by half its damping, or seen for too few cycles.
MethodResult readModes(const Survey& survey, std::string basis,
                       const std::function<FittedPole(std::size_t mode, FitCurve& curve)>& read);

/// How long the output counts for as steady random vibration, in s. Throws Refusal if it is a decay or a transient.
double steadyDuration(const Survey& survey);

/// Throws Refusal unless `duration` of random vibration holds enough of the mode's decay times to estimate it.
void requireSteadyLength(Complex s, double duration);

/// The pole with the scatter that random excitation leaves: `factor` times the Cramér-Rao bound, sqrt(h w / T).
FittedPole withRandomError(Complex s, double duration, double factor);

/// Reads the peak near `s` of a power curve against Hz, and marks its top and its half-power points in the curve.
/// Returns the centre and half the width as a pole. Throws Refusal where the peak does not fall to half.
Complex readHalfPower(FitCurve& curve, Complex s);

SpectrumOverview spectrumOverview(const Survey& survey);

/// A model's |gain(omega)|, for the signals as the survey scaled them, over the measured H1 around one mode.
FitCurve gainCurve(const Survey& survey, const SpectrumOverview& measured, std::size_t mode,
                   const std::function<Complex(double)>& gain);

} // namespace dashpot::identification
