#include "core/identify/detail/mode_census.h"

#include "core/identify/detail/spectral_peaks.h"

#include <algorithm>

namespace dashpot::identification {
namespace {

struct CountedMode {
    Complex s;
    std::optional<SubspaceMode> subspace;
};

/// Whether `omega` lies on the peak of `s`, or within `share` of it, or too near for the record to tell.
bool liesOnPeak(double omega, Complex s, double share, double duration) {
    return std::abs(omega - s.imag()) < std::max({share * s.imag(), -2 * s.real(), 1.5 * twoPi / duration});
}

/// The nearest on the peak of `s`. A confirmed one comes first.
std::optional<SubspaceMode> subspaceModeAt(const std::vector<SubspaceMode>& modes, Complex s, double duration) {
    const auto distance = [&](const SubspaceMode& mode) {
        return std::abs(mode.s.imag() / s.imag() - 1) + (mode.confirmed ? 0 : 1);
    };
    std::optional<SubspaceMode> nearest;
    for (const SubspaceMode& mode : modes)
        if (liesOnPeak(mode.s.imag(), s, 0.04, duration) && (!nearest || distance(mode) < distance(*nearest)))
            nearest = mode;
    return nearest;
}

CountedMode countedMode(const SubspaceMode& mode) {
    return {{std::min(mode.s.real(), -1e-5 * mode.s.imag()), mode.s.imag()}, mode};
}

} // namespace

void completeModes(Survey& survey, const Task& task) {
    Measurement signals = survey.signals;
    std::vector<Signal> channels = survey.channels;
    if (survey.decayStart && !signals.hasInput()) {
        signals = survey.outputAlone();
        for (Signal& channel : channels)
            channel.erase(channel.begin(), channel.begin() + *survey.decayStart);
    }
    signals.fromRest = signals.fromRest || startsQuiet(signals.output);
    const double duration = signals.duration();
    const std::vector<SubspaceMode> subspace = subspaceModes(channels, signals, task);

    std::vector<CountedMode> modes;
    const auto isCounted = [&](double omega, double share) {
        return std::any_of(modes.begin(), modes.end(),
                           [&](const CountedMode& mode) { return liesOnPeak(omega, mode.s, share, duration); });
    };
    const bool several = channels.size() > 1;
    for (const SubspaceMode& mode : subspace)
        if (several && mode.confirmed)
            modes.push_back(countedMode(mode));
    for (const Complex s : survey.poles) {
        const std::optional<SubspaceMode> same = subspaceModeAt(subspace, s, duration);
        if (!several || (same && !same->confirmed && !isCounted(s.imag(), 0.1)))
            modes.push_back({s, same});
    }
    // Yielding splits a mode into neighbours, which one channel cannot tell from modes of their own.
    for (const SubspaceMode& mode : subspace)
        if (!several && mode.confirmed && !isCounted(mode.s.imag(), signals.hasInput() ? 0.25 : 0.1))
            modes.push_back(countedMode(mode));

    std::vector<double> doubtful;
    for (const SpectralPeak& peak : resonancePeaks(channels, signals)) {
        if (isCounted(peak.omega, 0.12) || isCounted(peak.s.imag(), 0.12))
            continue;
        const std::optional<SubspaceMode> mode = subspaceModeAt(subspace, peak.s, duration);
        const bool plain = peak.strong && peak.share > (signals.hasInput() ? 0.1 : 0.3);
        // Chance peaks are likeliest at the lowest frequencies, where one would also do the most harm.
        const bool higher = std::any_of(modes.begin(), modes.end(),
                                        [&](const CountedMode& counted) { return counted.s.imag() < peak.omega; });
        if (mode &&
            (plain || (higher && peak.strong) || (mode->evidence > 1 && (peak.strong || dampingOf(mode->s) < 0.07))))
            modes.push_back(countedMode(*mode));
        else if (plain && signals.hasInput())
            modes.push_back({peak.s});
        else if (peak.share > (peak.strong && signals.hasInput() ? 0 : peak.strong || higher ? 0.02 : 0.1))
            doubtful.push_back(peak.omega);
    }
    std::sort(doubtful.begin(), doubtful.end());
    for (const double omega : doubtful)
        if (!isCounted(omega, 0.12) &&
            (survey.unexplainedPeaks.empty() || omega > 1.15 * twoPi * survey.unexplainedPeaks.back()))
            survey.unexplainedPeaks.push_back(omega / twoPi);

    std::sort(modes.begin(), modes.end(), [](const auto& a, const auto& b) { return a.s.imag() < b.s.imag(); });
    survey.poles.clear();
    for (const CountedMode& mode : modes) {
        // The autoregressive models of a short record may split a peak that the subspace models hold whole.
        if (mode.subspace && !survey.subspace.empty() && survey.subspace.back() &&
            survey.subspace.back()->s == mode.subspace->s && !signals.hasInput())
            continue;
        survey.poles.push_back(mode.s);
        survey.subspace.push_back(mode.subspace);
    }
}

} // namespace dashpot::identification
