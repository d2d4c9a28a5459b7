#include "core/identify/methods/arx_model.h"
#include "core/identify/methods/methods.h"

#include <algorithm>

// ARMAX, output error and Box-Jenkins: A y = (B u + T delta + K) / F + (C / D) w, by minimising the squares of w with
// the Gauss-Newton method. T takes up the state at the first sample, and K the sensors' offsets.
namespace dashpot::identification {
namespace {

enum Polynomial : std::size_t { A, F, B, T, K, C, D, PolynomialCount };
using Polynomials = std::array<Signal, PolynomialCount>;

/// 1 for the polynomials that start with a fixed 1.
std::size_t firstFreeTerm(std::size_t polynomial) {
    return polynomial == B || polynomial == T || polynomial == K ? 0 : 1;
}

class PredictionProblem {
public:
    explicit PredictionProblem(const Measurement& signals)
        : m_output(Samples(signals.output).first(signals.output.size() - inputLead)),
          m_input(Samples(signals.input).subspan(inputLead)), m_ones(m_output.size(), 1.0) {}

    struct State {
        Polynomials p;
        Signal forced;      ///< The part of A y that the model explains.
        Signal disturbance; ///< The rest.
        Signal error;       ///< w
        double cost = INFINITY;
    };

    [[nodiscard]] State evaluate(Polynomials p) const {
        State state{std::move(p)};
        if (!isStableFilter(state.p[F]) || !isStableFilter(state.p[C]))
            return state;
        Signal drive = filtered(state.p[B], m_unit, m_input);
        for (std::size_t t = 0; t < drive.size(); ++t)
            drive[t] += state.p[K][0] + (t < state.p[T].size() ? state.p[T][t] : 0);
        state.forced = filtered(m_unit, state.p[F], drive);
        state.disturbance = filtered(state.p[A], m_unit, m_output);
        for (std::size_t t = 0; t < drive.size(); ++t)
            state.disturbance[t] -= state.forced[t];
        state.error = filtered(state.p[D], state.p[C], state.disturbance);
        state.cost = dot(state.error, state.error);
        return state;
    }

    /// The slope of w by term k of a polynomial is its signal here, delayed by k and with the sign of slopeSign().
    [[nodiscard]] Polynomials slopeSignals(const State& state) const {
        const Polynomials& p = state.p;
        const auto throughModel = [&](Samples signal) { return filtered(p[D], p[C], filtered(m_unit, p[F], signal)); };
        Signal impulse(m_output.size());
        impulse[0] = 1;
        Polynomials slopes;
        slopes[B] = throughModel(m_input);
        slopes[T] = throughModel(impulse);
        slopes[K] = throughModel(m_ones);
        if (p[A].size() > 1)
            slopes[A] = filtered(p[D], p[C], m_output);
        if (p[F].size() > 1)
            slopes[F] = throughModel(state.forced);
        if (p[C].size() > 1)
            slopes[C] = filtered(m_unit, p[C], state.error);
        if (p[D].size() > 1)
            slopes[D] = filtered(m_unit, p[C], state.disturbance);
        return slopes;
    }

    [[nodiscard]] static double slopeSign(std::size_t which) { return which == A || which == F || which == D ? 1 : -1; }

private:
    Samples m_output;
    Samples m_input;
    Signal m_ones;
    Signal m_unit{1};
};

using PredictionState = PredictionProblem::State;

/// The Gram matrix of the slopes of every free term, and then of w, over the rows `from` to `to` - 1.
MatrixXd slopeGram(const PredictionState& state, const Polynomials& slopes, std::size_t from, std::size_t to) {
    std::vector<Lags> blocks;
    for (std::size_t which = 0; which < PolynomialCount; ++which)
        blocks.push_back({slopes[which], firstFreeTerm(which), state.p[which].size() - firstFreeTerm(which)});
    blocks.push_back({state.error, 0, 1});
    return laggedGram(blocks, from, to);
}

Polynomials steppedPolynomials(Polynomials p, const VectorXd& step) {
    Index at = 0;
    for (std::size_t which = 0; which < PolynomialCount; ++which)
        for (std::size_t k = firstFreeTerm(which); k < p[which].size(); ++k)
            p[which][k] -= PredictionProblem::slopeSign(which) * step(at++);
    return p;
}

PredictionState minimiseError(const PredictionProblem& problem, Polynomials start, const Task& task) {
    PredictionState best = problem.evaluate(std::move(start));
    if (!std::isfinite(best.cost))
        throw Refusal(sentence("the fit failed: the model is unstable"));
    for (int iteration = 0; iteration < 30; ++iteration) {
        task.throwIfStopped();
        const MatrixXd gram = slopeGram(best, problem.slopeSignals(best), 0, best.error.size());
        const Index terms = gram.rows() - 1;
        const double before = best.cost;
        for (double ridge = 1e-11; ridge < 10 && best.cost == before; ridge *= 30) {
            const VectorXd step =
                solveNormalEquations(gram.topLeftCorner(terms, terms), gram.topRightCorner(terms, 1), ridge);
            PredictionState trial = problem.evaluate(steppedPolynomials(best.p, step));
            if (trial.cost < best.cost)
                best = std::move(trial);
        }
        // A gain of one error variance moves no term by more than its standard deviation.
        if (before - best.cost < best.cost * std::max(0.1 / static_cast<double>(best.error.size()), 1e-5))
            break;
    }
    return best;
}

/// The covariance of the terms, the poles' polynomial first. Where w is not white, as in an output-error model, the
/// scatter of the gradient between stretches of the record shows the error better than the usual formula does.
MatrixXd termCovariance(const PredictionProblem& problem, const PredictionState& state) {
    const Polynomials slopes = problem.slopeSignals(state);
    const std::size_t rows = state.error.size();
    const MatrixXd gram = slopeGram(state, slopes, 0, rows);
    const Index terms = gram.rows() - 1;
    const MatrixXd inverse = inverseGram(gram.topLeftCorner(terms, terms));
    const MatrixXd usual = inverse * state.cost / static_cast<double>(rows - terms);
    constexpr Index stretches = 16;
    MatrixXd shifts(stretches, terms);
    for (Index k = 0; k < stretches; ++k)
        shifts.row(k) =
            inverse * slopeGram(state, slopes, k * rows / stretches, (k + 1) * rows / stretches).col(terms).head(terms);
    const MatrixXd observed = gramOf(shifts);
    return observed(0, 0) > usual(0, 0) ? observed : usual;
}

/// With the survey's poles in F. The first Gauss-Newton step, from B = 0, is the linear fit of B for those poles.
/// B has spare terms for the modes above the band.
Polynomials outputErrorStart(const Survey& survey, const Measurement& signals) {
    Polynomials p{Signal{1}, Signal{1}, {}, {}, Signal{0}, Signal{1}, Signal{1}};
    for (const Complex s : survey.poles) {
        const Complex root = std::exp(s * signals.dt);
        if (s.imag() * signals.dt > 0.95 * std::numbers::pi)
            break;
        p[F].resize(p[F].size() + 2);
        p[F] = filtered(Signal{1, -2 * root.real(), std::norm(root)}, Signal{1}, p[F]);
    }
    p[B].resize(p[F].size() + 2 * inputLead + 2);
    p[T].resize(signals.fromRest ? 1 : p[B].size());
    if (signals.output.size() < 2 * (p[F].size() + p[B].size() + p[T].size()))
        throw Refusal(sentence("the record is too short for a model of order {} at a time step of {:.3g} s",
                               p[F].size() - 1, signals.dt));
    return p;
}

/// Multiplied through by F, an output-error model is ARMAX with C = A. Spare terms in C follow the noise's own colour.
Polynomials armaxStart(const PredictionState& fitted) {
    Polynomials p = fitted.p;
    std::swap(p[A], p[F]);
    p[C] = p[A];
    for (std::size_t k = 0; k < p[C].size(); ++k)
        p[C][k] *= std::pow(0.98, k);
    p[C].resize(p[C].size() + 2);
    return p;
}

Polynomials boxJenkinsStart(const PredictionState& fitted) {
    constexpr std::size_t noiseOrder = 4;
    Polynomials p = fitted.p;
    p[C].resize(noiseOrder + 1);
    p[D] = ArxFamily({1, fitted.error}, noiseOrder).model(noiseOrder).a;
    return p;
}

/// `refine` turns the output-error model into the start of another structure. Null: it is the result.
MethodResult readPredictionModel(const Survey& survey, Polynomials (*refine)(const PredictionState&),
                                 const Task& task) {
    const Measurement signals = decimated(survey.signals, survey.decimation(4));
    const Polynomials start = outputErrorStart(survey, signals);
    const PredictionProblem problem(signals);
    PredictionState state = minimiseError(problem, start, task);
    if (refine)
        state = minimiseError(problem, refine(state), task);

    const Signal& denominator = state.p[state.p[A].size() > 1 ? A : F];
    const std::vector<FittedPole> poles = polesOf(denominator, signals.dt, termCovariance(problem, state));
    const auto gain = [&](double omega) {
        const Complex delay = std::polar(1.0, -omega * signals.dt);
        return polynomialAt(state.p[B], delay) / polynomialAt(denominator, delay);
    };
    const SpectrumOverview measured = spectrumOverview(survey);
    return readModes(survey,
                     sentence("order {} at {:.3g} s, whose prediction error is {:.2g}% of the output",
                              denominator.size() - 1, signals.dt, 100 * rms(state.error) / rms(signals.output)),
                     [&](std::size_t mode, FitCurve& curve) {
                         curve = gainCurve(survey, measured, mode, gain);
                         return nearestPole(poles, survey.pole(mode));
                     });
}

} // namespace

MethodResult outputError(const Survey& survey, const Task& task) {
    return readPredictionModel(survey, nullptr, task);
}

MethodResult armax(const Survey& survey, const Task& task) {
    return readPredictionModel(survey, armaxStart, task);
}

MethodResult boxJenkins(const Survey& survey, const Task& task) {
    return readPredictionModel(survey, boxJenkinsStart, task);
}

} // namespace dashpot::identification
