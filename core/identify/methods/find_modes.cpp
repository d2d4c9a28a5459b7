#include "core/identify/methods/arx_model.h"
#include "core/identify/methods/survey.h"

#include <algorithm>

// A model resolves a mode best at four to ten samples a cycle, and one rate cannot give that to a whole building. So
// the rate is halved again and again, and each rate is asked only for the modes that suit it.
namespace dashpot::identification {
namespace {

struct ModeCandidate {
    Complex s;
    double dt = 0;
    bool needsWitness = false; ///< It rests on so little that another rate must show it too.
    double doubt = 0;          ///< Of an ARX pole: the standard deviation of its damping, over that damping.

    [[nodiscard]] bool uncertain() const { return doubt > 0.1; }
    /// How far the rate is from the one that suits the mode best. Uncertain poles come last.
    [[nodiscard]] double misfit() const {
        return uncertain() ? 10 + doubt : std::abs(std::log(std::abs(s) * dt / 1.1));
    }
};

/// The power at the pole over that at the higher of the two saddles that part it from greater peaks.
double prominence(const ArxModel& model, Complex s) {
    const double nyquist = std::numbers::pi / model.dt;
    const double peak = std::norm(model.response(s.imag()));
    double saddle = 0;
    for (const double step : {-nyquist / 400, nyquist / 400}) {
        double least = peak;
        for (double omega = s.imag() + step; omega > 0 && omega < nyquist; omega += step) {
            const double power = std::norm(model.response(omega));
            if (power > (least < 0.9 * peak ? 1 : 1.2) * peak) // The top lies a little beside the pole.
                break;
            least = std::min(least, power);
        }
        saddle = std::max(saddle, least);
    }
    return peak / saddle;
}

double doubtOf(const FittedPole& pole) {
    return estimateOf(pole).dampingError.value_or(0) / std::abs(dampingOf(pole.s));
}

/// A free decay fixes its poles far better than any random vibration of that length could, however short it is.
bool isDecayPole(const ArxModel& model, const FittedPole& pole) {
    const double decayTimes = std::abs(pole.s.real()) * model.dt * static_cast<double>(model.rows);
    return model.b.empty() && dampingOf(pole.s) < 0.25 && doubtOf(pole) * std::sqrt(decayTimes) < 0.25;
}

/// A spurious pole is cancelled by a zero, or only ripples the spectrum by as much as the estimate scatters.
bool standsOut(const ArxModel& model, Complex s) {
    if (!model.b.empty()) {
        const double peak = model.peakOf(s);
        return dampingOf(s) < 0.45 && peak > 0.4 * std::abs(model.response(s.imag())) &&
               peak > 5 * model.responseError(s.imag());
    }
    const double scatter = std::sqrt(2.0 * static_cast<double>(model.a.size()) / static_cast<double>(model.rows));
    return dampingOf(s) < 0.25 && std::log(prominence(model, s)) > std::max(0.6, 6 * scatter);
}

std::vector<ModeCandidate> candidatesAtRate(const Measurement& signals, bool isDecimated, std::size_t mostOrder,
                                            double leastDoubt) {
    const double highestAngle = isDecimated ? 1.8 : 2.7;
    const std::size_t order = std::min<std::size_t>(signals.output.size() / (signals.hasInput() ? 8 : 6), mostOrder);
    const ArxFamily family(signals, order);
    const ArxModel model = family.model(order);
    std::vector<std::vector<FittedPole>> lowerOrders;
    for (std::size_t step = 1; step <= 3; ++step)
        lowerOrders.push_back(family.model(order - step * std::max<std::size_t>(1, order / 8)).poles());

    std::vector<ModeCandidate> candidates;
    for (const FittedPole& pole : model.poles()) {
        const double angle = pole.s.imag() * signals.dt;
        // An undamped sinusoid may come out with slightly negative damping. It is a mode all the same.
        if (angle < 0.15 || angle > highestAngle || dampingOf(pole.s) < -0.002)
            continue;
        const auto repeats = std::count_if(lowerOrders.begin(), lowerOrders.end(), [&](const auto& poles) {
            return !poles.empty() && std::abs(nearestPole(poles, pole.s).s - pole.s) <
                                         0.005 * std::abs(pole.s) + 0.4 * std::abs(pole.s.real());
        });
        if (repeats < 2)
            continue;
        const bool plain = standsOut(model, pole.s);
        const double doubt = signals.hasInput() ? std::max(doubtOf(pole), leastDoubt) : 0;
        const ModeCandidate candidate{{std::min(pole.s.real(), -1e-5 * pole.s.imag()), pole.s.imag()},
                                      signals.dt,
                                      !plain || (signals.output.size() < 500 && isDecimated),
                                      doubt};
        if (plain ? !(candidate.uncertain() || candidate.needsWitness) || prominence(model, pole.s) > 1.5
                  : isDecayPole(model, pole))
            candidates.push_back(candidate);
    }
    return candidates;
}

bool isSameMode(const ModeCandidate& a, const ModeCandidate& b) {
    const double widths = -a.s.real() - b.s.real();
    const double apart = std::abs(a.s.imag() - b.s.imag());
    if (a.doubt == 0 && apart < 1.25 * widths) // Without an input, chance alone can give one peak two tops.
        return true;
    return apart < (a.dt == b.dt ? 0.5 * widths : std::max(0.75 * widths, 0.03 * a.s.imag()));
}

} // namespace

std::vector<Complex> findModes(const Measurement& signals, const Task& task) {
    const double level = rms(signals.output);
    std::vector<ModeCandidate> candidates;
    for (std::size_t factor = 1;; factor *= 2) {
        task.throwIfStopped();
        const Measurement thinned = decimated(signals, factor);
        if (thinned.output.size() < 48 || rms(thinned.output) < 1e-3 * level)
            break;
        const auto found = candidatesAtRate(thinned, factor > 1, 32, 0);
        candidates.insert(candidates.end(), found.begin(), found.end());
        if (!signals.hasInput())
            continue;
        // A mode that yielding moves stays put only at low orders. Their poles are biased, so they only fill gaps.
        const auto rough = candidatesAtRate(thinned, true, 12, 0.101);
        candidates.insert(candidates.end(), rough.begin(), rough.end());
    }
    std::sort(candidates.begin(), candidates.end(),
              [](const auto& a, const auto& b) { return a.misfit() < b.misfit(); });

    std::vector<ModeCandidate> kept;
    std::vector<Complex> poles;
    for (const ModeCandidate& candidate : candidates) {
        const auto isSame = [&](const ModeCandidate& other) { return isSameMode(candidate, other); };
        const auto witnesses = [&](const ModeCandidate& other) { return other.dt != candidate.dt && isSame(other); };
        // Near the decimation filter's edge, its fall turns a rising spectrum into a false peak.
        const double angle = candidate.s.imag() * candidate.dt;
        const bool doubtful = candidate.needsWitness || candidate.uncertain() || angle < 0.35 ||
                              (candidate.dt > signals.dt && angle > 1.4);
        // Yielding moves a mode during the record, and a model of high order splits it into uncertain neighbours.
        const auto covers = [&](const ModeCandidate& other) {
            return isSame(other) ||
                   (candidate.uncertain() && std::abs(std::log(candidate.s.imag() / other.s.imag())) < 0.25);
        };
        if (std::none_of(kept.begin(), kept.end(), covers) &&
            (!doubtful || std::any_of(candidates.begin(), candidates.end(), witnesses))) {
            kept.push_back(candidate);
            poles.push_back(candidate.s);
        }
    }
    std::sort(poles.begin(), poles.end(), [](Complex a, Complex b) { return a.imag() < b.imag(); });
    return poles;
}

} // namespace dashpot::identification
