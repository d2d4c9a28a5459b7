#include "core/identify/identification.h"

#include "core/identify/methods/methods.h"
#include "core/model/error.h"
#include "core/numerics/parallel.h"

#include <atomic>

namespace dashpot {
namespace {

using namespace identification;

struct MethodEntry {
    IdentifyMethod method;
    MethodResult (*run)(const Survey&, const Task&);
};

const std::vector<MethodEntry>& methodEntries() {
    static const std::vector<MethodEntry> entries{
        {{"log-decrement", [] { return sentence("Logarithmic decrement"); }}, logDecrement},
        {{"decay-fit", [] { return sentence("Decay curve fit"); }}, decayFit},
        {{"autocorrelation", [] { return sentence("Autocorrelation"); }}, autocorrelationFit},
        {{"rd", [] { return sentence("Random decrement"); }}, randomDecrement},
        {{"half-power", [] { return sentence("Half power, FFT"); }}, halfPower},
        {{"blackman-tukey", [] { return sentence("Half power, Blackman-Tukey"); }}, blackmanTukey},
        {{"yule-walker", [] { return sentence("Half power, Yule-Walker"); }}, yuleWalker},
        {{"burg", [] { return sentence("Half power, Burg"); }}, burg},
        {{"amplitude", [] { return sentence("1/√2 of the amplitude"); }, true}, amplitudeWidth},
        {{"phase", [] { return sentence("Phase slope"); }, true}, phaseSlope},
        {{"curve-fit", [] { return sentence("Spectrum curve fit"); }}, spectrumFit},
        {{"nyquist", [] { return sentence("Nyquist circle"); }, true}, nyquistCircle},
        {{"inverse-nyquist", [] { return sentence("Inverse Nyquist line"); }, true}, inverseNyquist},
        {{"arx", [] { return sentence("ARX"); }, true}, arx},
        {{"armax", [] { return sentence("ARMAX"); }, true}, armax},
        {{"fir", [] { return sentence("FIR"); }, true}, fir},
        {{"oe", [] { return sentence("Output error"); }, true}, outputError},
        {{"bj", [] { return sentence("Box-Jenkins"); }, true}, boxJenkins},
        {{"ssi", [] { return sentence("Stochastic subspace"); }, false, true}, stochasticSubspace},
        {{"fdd", [] { return sentence("Frequency-domain decomposition"); }, false, true},
         frequencyDomainDecomposition}};
    return entries;
}

const MethodEntry& methodEntry(const std::string& id) {
    std::string known;
    for (const MethodEntry& entry : methodEntries()) {
        if (entry.method.id == id)
            return entry;
        known += (known.empty() ? "" : ", ") + entry.method.id;
    }
    throw InputError("identification", sentence("there is no method \"{}\"; the methods are {}", id, known), "method");
}

MethodResult runMethod(const MethodEntry& entry, const Survey& survey, const Task& task) {
    MethodResult result;
    try {
        if (entry.method.needsInput && !survey.signals.hasInput())
            throw Refusal(sentence("this method needs the input as well as the output"));
        result = entry.run(survey, task);
    } catch (const Refusal& refusal) {
        result.modes.assign(survey.count, {.refusal = refusal.what()});
    }
    result.method = entry.method.id;
    result.modes.resize(survey.options.modes,
                        {.refusal = sentence("only {} of the {} requested modes can be distinguished from the noise",
                                             survey.count, survey.options.modes)});
    return result;
}

void warnOfScatter(Identification& found) {
    const MethodResult* best = found.preferred();
    for (std::size_t mode = 0; best && mode < best->modes.size(); ++mode) {
        const auto& estimate = best->modes[mode].estimate;
        const double scatter = estimate ? estimate->dampingError.value_or(0) / estimate->dampingRatio : 0;
        if (scatter > 0.15)
            found.warnings.push_back(sentence("The damping of mode {} is uncertain by {:.0f}% (one standard "
                                              "deviation). A record four times as long would halve that.",
                                              mode + 1, 100 * scatter));
    }
}

void warnOfTones(Identification& found, const Survey& survey) {
    found.tones = survey.tones;
    for (const double hertz : survey.tones)
        found.warnings.push_back(
            survey.tonesRemoved
                ? sentence(
                      "A steady tone at {:.4g} Hz, as from machinery, was removed before the modes were identified. If "
                      "its frequency varies, part of it remains and lowers the identified damping of a nearby mode.",
                      hertz)
                : sentence("The record contains a steady tone at {:.4g} Hz, as from machinery, and no mode.", hertz));
    if (found.excitation != Identification::Excitation::Ambient || !(survey.tones.empty() || survey.tonesRemoved))
        return;
    for (std::size_t mode = 0; mode < survey.count; ++mode)
        if (dampingOf(survey.pole(mode)) < 0.002)
            found.warnings.push_back(sentence("Mode {} at {:.4g} Hz has a damping ratio below 0.2%, so it may be a "
                                              "tone from machinery and not a mode.",
                                              mode + 1, hertzOf(survey.pole(mode))));
}

void warnOfPassedPeaks(Identification& found, const Survey& survey) {
    found.modesBelowBand = survey.first;
    for (const double hertz : survey.unexplainedPeaks) {
        if (hertz < survey.options.fromFrequency.value_or(0) || twoPi * hertz > survey.highestOmega())
            continue;
        found.passedPeaks.push_back(hertz);
        found.warnings.push_back(sentence("The spectrum has a strong peak at {:.3g} Hz that could not be identified as "
                                          "a mode. If it is one, the modes above it are numbered too low.",
                                          hertz));
    }
}

bool someMethodReadsEveryMode(const std::vector<MethodResult>& results, std::size_t modes) {
    return std::any_of(results.begin(), results.end(), [&](const MethodResult& result) {
        return std::all_of(result.modes.begin(), result.modes.begin() + modes,
                           [](const ModeReading& reading) { return reading.estimate.has_value(); });
    });
}

} // namespace

const MethodResult* Identification::preferred() const {
    std::vector<std::string> ranking{"curve-fit", "autocorrelation", "rd", "burg", "yule-walker"};
    if (excitation == Excitation::Measured)
        ranking.insert(ranking.begin(), {"bj", "oe", "armax", "arx"});
    if (excitation == Excitation::FreeDecay)
        ranking.insert(ranking.begin(), {"decay-fit", "log-decrement"});
    ranking.insert(spectra.singularValues.empty() ? ranking.end() : ranking.begin(), {"ssi", "fdd"});
    const auto rank = [&](const MethodResult& result) {
        return std::find(ranking.begin(), ranking.end(), result.method);
    };
    const MethodResult* best = nullptr;
    for (const MethodResult& result : methods)
        if (result.modes.front().estimate && (!best || rank(result) < rank(*best)))
            best = &result;
    return best;
}

const std::vector<IdentifyMethod>& identifyMethods() {
    static const std::vector<IdentifyMethod> methods = [] {
        std::vector<IdentifyMethod> list;
        for (const MethodEntry& entry : methodEntries())
            list.push_back(entry.method);
        return list;
    }();
    return methods;
}

const IdentifyMethod& identifyMethod(const std::string& id) {
    return methodEntry(id).method;
}

Identification identify(const Measurement& measurement, const std::vector<std::string>& methods,
                        const IdentifyOptions& options, const Task& task) {
    std::vector<const MethodEntry*> chosen;
    for (const std::string& id : methods)
        chosen.push_back(&methodEntry(id));
    const bool several = measurement.channels.size() > 1;
    for (const MethodEntry& entry : methodEntries())
        if (methods.empty() && (measurement.hasInput() || !entry.method.needsInput) &&
            (several || !entry.method.readsAllChannels))
            chosen.push_back(&entry);

    const Survey survey = surveyModes(measurement, options, task);
    Identification found;
    using Excitation = Identification::Excitation;
    found.excitation = measurement.hasInput() ? Excitation::Measured
                       : survey.decayStart    ? Excitation::FreeDecay
                                              : Excitation::Ambient;
    found.spectra = spectrumOverview(survey);
    if (several)
        found.spectra.singularValues = singularValueSpectra(survey, found.spectra.frequency);
    found.methods.resize(chosen.size());
    std::atomic<std::size_t> done = 0;
    parallelFor(chosen.size(), [&](std::size_t index) {
        task.throwIfStopped();
        found.methods[index] = runMethod(*chosen[index], survey, task);
        task.progress(static_cast<double>(++done) / static_cast<double>(chosen.size()));
    });
    if (methods.empty() && !several && !someMethodReadsEveryMode(found.methods, survey.count))
        for (const MethodEntry& entry : methodEntries())
            if (entry.method.readsAllChannels)
                found.methods.push_back(runMethod(entry, survey, task));
    warnOfPassedPeaks(found, survey);
    warnOfTones(found, survey);
    if (found.excitation == Excitation::FreeDecay && survey.decayMisfit > 0.003)
        found.warnings.push_back(
            sentence("The fit of damped sinusoids leaves a residual of {:.1f}% of the decay. If the building was still "
                     "being excited, the damping is wrong: choose a later start time. Otherwise the damping depends on "
                     "the amplitude, and these values are means.",
                     100 * survey.decayMisfit));
    if (const double lowest = hertzOf(survey.poles.front());
        measurement.modelFrequency > 0 && lowest > 1.5 * measurement.modelFrequency)
        found.warnings.push_back(
            sentence("The lowest mode found, at {:.3g} Hz, lies far above the model's first mode, at {:.3g} Hz. The "
                     "first mode was probably missed, and these are then higher modes.",
                     lowest, measurement.modelFrequency));
    warnOfScatter(found);
    return found;
}

} // namespace dashpot
