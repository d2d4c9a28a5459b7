#include "core/identify/methods/arx_model.h"
#include "core/identify/methods/line_fit.h"
#include "core/identify/methods/methods.h"

#include <algorithm>
#include <map>

// The polynomial models that one linear least-squares solve gives: ARX and FIR.
namespace dashpot::identification {
namespace {

std::vector<StabilisationPole> stabilisationOf(const std::map<std::size_t, std::vector<FittedPole>>& byOrder) {
    std::vector<StabilisationPole> diagram;
    const std::vector<FittedPole>* before = nullptr;
    for (const auto& [order, poles] : byOrder) {
        for (const FittedPole& pole : poles)
            if (dampingOf(pole.s) > 0 && dampingOf(pole.s) < 0.5)
                diagram.push_back(
                    {order, hertzOf(pole.s), dampingOf(pole.s), before && hasPole(*before, pole.s, 0.01, 0.1)});
        before = &poles;
    }
    return diagram;
}

/// Of the orders above top / 2 up to `top`, the one in which the mode has its median damping. Null unless most of
/// them agree on that damping within `share`.
const FittedPole* medianPole(const std::map<std::size_t, std::vector<FittedPole>>& byOrder, std::size_t top,
                             Complex near, double share) {
    std::vector<const FittedPole*> chain;
    for (const auto& [order, poles] : byOrder)
        if (2 * order > top && order <= top && !poles.empty())
            chain.push_back(&nearestPole(poles, near));
    if (chain.size() < 2)
        return nullptr;
    std::sort(chain.begin(), chain.end(), [](auto* a, auto* b) { return dampingOf(a->s) < dampingOf(b->s); });
    const FittedPole* median = chain[chain.size() / 2];
    const auto agreeing =
        std::count_if(chain.begin(), chain.end(), [&](auto* pole) { return hasPole({*pole}, median->s, 0.02, share); });
    return 3 * static_cast<std::size_t>(agreeing) > 2 * chain.size() ? median : nullptr;
}

/// High orders shed the bias of noise, but split the mode of a building that yields. So the highest run of orders
/// that agrees closely is taken, and failing that, one that agrees roughly.
const FittedPole& steadyPole(const std::map<std::size_t, std::vector<FittedPole>>& byOrder, Complex near) {
    for (const double share : {0.1, 0.25})
        for (std::size_t top = byOrder.rbegin()->first; top >= 8; top = 2 * top / 3)
            if (const FittedPole* pole = medianPole(byOrder, top, near, share))
                return *pole;
    throw Refusal(
        sentence("the fit failed: the pole at {:.3g} Hz does not stabilise as the order increases", hertzOf(near)));
}

/// The taps of y(t) = B(q) u(t + inputLead) + constant + the free vibration that the record starts with. Leaving out
/// the first rows instead would lose a sweep's passage through the lowest mode.
Signal impulseResponse(const Measurement& signals, std::size_t taps, const std::vector<Complex>& poles) {
    const std::size_t to = signals.output.size() - inputLead;
    std::vector<Signal> others{Signal(to, 1.0)};
    for (const Complex s : poles)
        if (!signals.fromRest && s.imag() * signals.dt < std::numbers::pi) {
            const MatrixXd columns = decayProblem(signals.output, signals.dt).columns(s);
            for (const auto& column : columns.colwise())
                others.emplace_back(column.begin(), column.end());
        }
    std::vector<Lags> blocks{{Samples(signals.input).subspan(inputLead), 0, taps}};
    for (const Signal& other : others)
        blocks.push_back({other, 0, 1});
    blocks.push_back({signals.output, 0, 1});
    const MatrixXd gram = laggedGram(blocks, signals.fromRest ? 0 : 2 * inputLead, to);
    const Index terms = gram.rows() - 1;
    const VectorXd x = solveNormalEquations(gram.topLeftCorner(terms, terms), gram.topRightCorner(terms, 1), 1e-7);
    return {x.data(), x.data() + taps};
}

} // namespace

MethodResult arx(const Survey& survey, const Task& task) {
    const Measurement signals = decimated(survey.signals, survey.decimation(4));
    const std::size_t top =
        survey.options.order.value_or(std::clamp<std::size_t>(signals.output.size() / 12, 4, 20) * 2);
    const ArxFamily family(signals, top);
    std::map<std::size_t, std::vector<FittedPole>> byOrder;
    for (std::size_t order = 2 + top % 2; order <= top; order += 2) {
        task.throwIfStopped();
        byOrder[order] = family.model(order).poles();
    }
    const ArxModel model = family.model(top);
    const SpectrumOverview measured = spectrumOverview(survey);
    const std::string basis =
        survey.options.order ? sentence("order {} at {:.3g} s", top, signals.dt)
                             : sentence("the pole that is stable over orders up to {} at {:.3g} s", top, signals.dt);
    MethodResult result = readModes(survey, basis, [&](std::size_t mode, FitCurve& curve) {
        curve = gainCurve(survey, measured, mode, [&](double omega) { return model.response(omega); });
        return survey.options.order ? nearestPole(byOrder[top], survey.pole(mode))
                                    : steadyPole(byOrder, survey.pole(mode));
    });
    result.stabilisation = stabilisationOf(byOrder);
    return result;
}

MethodResult fir(const Survey& survey, const Task& task) {
    const Measurement signals = decimated(survey.signals, survey.decimation(3.5));
    const double slowest = survey.slowestDecay(std::numbers::pi / signals.dt);
    // What the taps leave out acts as noise, so they should outlast the slowest decay.
    const double wanted = std::max(7 / slowest, 16 * twoPi / survey.poles.front().imag()) / signals.dt;
    const double room = static_cast<double>(signals.output.size()) * (signals.fromRest ? 0.7 : 0.3);
    const auto taps = static_cast<std::size_t>(std::min({wanted, room, 1500.0}));
    const double length = static_cast<double>(taps) * signals.dt;
    if (length * slowest < 3.5 || taps < 16)
        throw Refusal(taps < 1500 ? sentence("the record is too short for an impulse response, which lasts {:.0f} s",
                                             3.5 / slowest)
                                  : sentence("the impulse response is too long for 1500 taps; request fewer modes"));
    const Measurement response{signals.dt, impulseResponse(signals, taps, survey.poles)};
    const Measurement causal{signals.dt, Signal(response.output.begin() + inputLead, response.output.end())};
    const LineFit fit(SpectralLines(causal), survey, task);
    const SpectrumOverview measured = spectrumOverview(survey);
    return readModes(survey,
                     sentence("all modes fitted to the frequency response of {} taps at {:.3g} s", taps, signals.dt),
                     [&](std::size_t mode, FitCurve& curve) {
                         curve = gainCurve(survey, measured, mode, [&](double omega) {
                             return polynomialAt(response.output, std::polar(1.0, -omega * signals.dt));
                         });
                         return fit.pole(mode);
                     });
}

} // namespace dashpot::identification
