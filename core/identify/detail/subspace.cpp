#include "core/identify/detail/subspace.h"

#include "core/identify/methods/arx_model.h"
#include "core/numerics/eigenvalues.h"
#include "core/numerics/linear_solve.h"

#include <Eigen/Eigenvalues>

#include <algorithm>
#include <bit>

// Larimore (1990), "Canonical variate analysis in identification, filtering, and adaptive control", and Van Overschee
// and De Moor (1996), "Subspace identification for linear systems", chapter 3.
namespace dashpot::identification {
namespace {

constexpr Index mostComponents = 8;
constexpr double samplesPerComponent = 60;
constexpr Index ordersTried = 8;

/// The canonical correlations between the signals' past and the outputs' future, given the future input.
struct CanonicalAnalysis {
    MatrixXd loadings;      ///< [channel][component]: the channels' principal components, each of unit variance.
    MatrixXd observability; ///< The future of each canonical variate: a block of rows for each step ahead.
    VectorXd correlation;   ///< Squared, falling.
    double chance = 0;      ///< The largest that noise alone would give.
    double dt = 0;
    double duration = 0;
};

MatrixXd whiteningFactor(MatrixXd covariance) {
    covariance.diagonal().array() += 1e-8 * covariance.diagonal().mean();
    const std::optional<MatrixXd> factor = choleskyFactor(covariance);
    if (!factor)
        throw Refusal(sentence("the fit failed: its equations are singular"));
    return *factor;
}

/// The leading principal components, which bound the cost and the number of unknowns however many sensors there are.
std::vector<Signal> principalComponents(const std::vector<Signal>& channels, Index most, MatrixXd& loadings) {
    std::vector<Lags> blocks;
    for (const Signal& channel : channels)
        blocks.push_back({channel, 0, 1});
    const std::size_t samples = channels.front().size();
    const Eigenpairs pairs = symmetricEigenpairs(laggedGram(blocks, 0, samples) / static_cast<double>(samples));
    const VectorXd variance = pairs.values.reverse();
    const Index count = std::min<Index>(most, (variance.array() > 1e-7 * variance(0)).count());
    loadings = pairs.vectors.rowwise().reverse().leftCols(count) * variance.head(count).cwiseSqrt().asDiagonal();
    std::vector<Signal> components;
    for (Index k = 0; k < count; ++k)
        components.push_back(weightedSum(channels, loadings.col(k) / variance(k)));
    return components;
}

CanonicalAnalysis analyseVariates(const std::vector<Signal>& channels, const Measurement& signals, double steadyShare) {
    const std::size_t lead = signals.hasInput() ? inputLead : 0;
    const std::size_t samples = channels.front().size() - lead;
    const double useful = steadyShare * static_cast<double>(samples);
    CanonicalAnalysis found{.dt = signals.dt, .duration = useful * signals.dt};
    const std::vector<Signal> outputs = principalComponents(
        channels, std::clamp<Index>(static_cast<Index>(useful / samplesPerComponent), 1, mostComponents),
        found.loadings);
    const std::size_t count = outputs.size();
    const std::size_t perStep = count + (signals.hasInput() ? 1 : 0);
    const std::size_t horizon =
        std::min(static_cast<std::size_t>(useful / 4.5) / perStep, std::clamp<std::size_t>(96 / perStep, 12, 32));
    if (count == 0 || horizon < 5)
        throw Refusal(
            sentence("the record is too short for a model of order {} at a time step of {:.3g} s", 4, signals.dt));

    const Signal ones(samples, 1.0);
    Signal input = signals.input;
    std::vector<Lags> blocks;
    for (const Signal& output : outputs)
        blocks.push_back({output, 0, 2 * horizon});
    blocks.push_back({ones, 0, 1});
    std::vector<Index> future, past, given{static_cast<Index>(2 * horizon * count)};
    for (std::size_t step = 0; step < horizon; ++step)
        for (std::size_t k = 0; k < count; ++k) {
            future.push_back(2 * horizon * k + horizon - 1 - step);
            past.push_back(2 * horizon * k + horizon + step);
        }
    if (signals.hasInput()) {
        Eigen::Map<VectorXd>(input.data(), input.size()) /= rms(signals.input);
        blocks.push_back({Samples(input).subspan(lead), 0, 2 * horizon + lead});
        for (std::size_t lag = 0; lag < 2 * horizon + lead; ++lag)
            (lag < horizon + lead ? given : past).push_back(given.front() + 1 + lag);
    }
    const std::size_t from = signals.fromRest ? horizon : 2 * horizon + lead;
    MatrixXd gram = laggedGram(blocks, from, samples);
    const MatrixXd withGiven = gram(Eigen::all, given);
    gram -= withGiven * solveNormalEquations(gram(given, given), withGiven.transpose(), 1e-9);

    const MatrixXd futureFactor = whiteningFactor(gram(future, future));
    const MatrixXd pastFactor = whiteningFactor(gram(past, past));
    const MatrixXd half = solveLinear(futureFactor, gram(future, past));
    const Eigenpairs pairs = symmetricEigenpairs(gramOf(solveLinear(pastFactor, half.transpose())));
    found.correlation = pairs.values.reverse().cwiseMin(1 - 1e-9).cwiseMax(0);
    found.observability = futureFactor * pairs.vectors.rowwise().reverse();
    const double rows = steadyShare * static_cast<double>(samples - from) - static_cast<double>(given.size());
    const double ofPast = static_cast<double>(past.size()) / rows;
    const double ofFuture = static_cast<double>(future.size()) / rows;
    found.chance = std::pow(std::sqrt(ofPast * (1 - ofFuture)) + std::sqrt(ofFuture * (1 - ofPast)), 2);
    return found;
}

/// The state matrix is what shifts the observability matrix by one step.
std::vector<SubspaceMode> modesOfOrder(const CanonicalAnalysis& analysis, Index order) {
    const Index count = analysis.loadings.cols();
    const Index rows = analysis.observability.rows() - count;
    const MatrixXd upper = analysis.observability.topLeftCorner(rows, order);
    const MatrixXd state =
        solveNormalEquations(gramOf(upper), upper.transpose() * analysis.observability.bottomLeftCorner(rows, order));
    const Eigen::EigenSolver<MatrixXd> solver(state);
    std::vector<SubspaceMode> modes;
    if (solver.info() != Eigen::Success)
        return modes;
    // A pair of columns holds the real and the imaginary part of a complex eigenvector.
    const MatrixXd& right = solver.pseudoEigenvectors();
    const MatrixXd left = inverse(right);
    const MatrixXd shapes = analysis.loadings * (analysis.observability.topLeftCorner(count, order) * right);
    const auto odds = [](double share) { return share / (1 - share); };
    for (Index k = 0; k + 1 < order; ++k) {
        const Complex p = solver.eigenvalues()(k);
        const Complex s = std::log(p) / analysis.dt;
        if (p.imag() <= 0 || dampingOf(s) > 0.3 || s.real() * analysis.duration > 1.5)
            continue;
        const VectorXd weights = left.middleRows(k, 2).colwise().squaredNorm();
        const double predicted = weights.dot(analysis.correlation.head(order)) / weights.sum();
        const Eigen::VectorXcd shape = shapes.col(k).cast<Complex>() + Complex(0, 1) * shapes.col(k + 1);
        modes.push_back({s, shape.normalized(), analysis.dt, odds(predicted) / odds(analysis.chance)});
    }
    return modes;
}

template <typename Value>
double medianOver(const std::vector<const SubspaceMode*>& modes, Value value) {
    Signal values;
    for (const SubspaceMode* mode : modes)
        values.push_back(value(*mode));
    std::sort(values.begin(), values.end());
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

/// The medians of the poles that most orders have.
std::vector<SubspaceMode> recurringModes(const CanonicalAnalysis& analysis) {
    const Index most = std::min<Index>(3 * (analysis.observability.rows() - analysis.loadings.cols()) / 4, 64);
    const Index significant = (analysis.correlation.array() > analysis.chance).count();
    const Index step = most < 24 ? 1 : 2;
    const Index highest = std::min(most, std::max<Index>(significant, 2) + step * ordersTried);
    std::vector<std::vector<SubspaceMode>> byOrder;
    for (Index k = 0; k < ordersTried && highest - k * step >= std::max<Index>(2, 2 * highest / 5); ++k)
        byOrder.push_back(modesOfOrder(analysis, highest - k * step));

    std::vector<SubspaceMode> recurring;
    std::vector<const SubspaceMode*> taken;
    for (const std::vector<SubspaceMode>& seeds : byOrder)
        for (const SubspaceMode& seed : seeds) {
            const double reach = 0.003 * std::abs(seed.s) + 0.4 * std::abs(seed.s.real()) + 1 / analysis.duration;
            std::vector<const SubspaceMode*> members;
            for (const std::vector<SubspaceMode>& modes : byOrder) {
                const auto match = std::find_if(modes.begin(), modes.end(), [&](const SubspaceMode& mode) {
                    return std::abs(mode.s - seed.s) < reach && assurance(mode.shape, seed.shape) > 0.9 &&
                           std::find(taken.begin(), taken.end(), &mode) == taken.end();
                });
                if (match != modes.end())
                    members.push_back(&*match);
            }
            if (5 * members.size() < 3 * byOrder.size())
                continue;
            taken.insert(taken.end(), members.begin(), members.end());
            SubspaceMode mode = *members[members.size() / 2];
            mode.s = {medianOver(members, [](const SubspaceMode& m) { return m.s.real(); }),
                      medianOver(members, [](const SubspaceMode& m) { return m.s.imag(); })};
            mode.evidence = medianOver(members, [](const SubspaceMode& m) { return m.evidence; });
            recurring.push_back(std::move(mode));
        }
    return recurring;
}

/// Whether two poles lie within `widths` times their half-widths.
bool peaksOverlap(const SubspaceMode& a, const SubspaceMode& b, double widths, double duration) {
    const double reach = widths * (std::abs(a.s.real()) + std::abs(b.s.real())) + 0.005 * a.s.imag() + 3 / duration;
    return std::abs(a.s.imag() - b.s.imag()) < reach;
}

bool areOneMode(const SubspaceMode& a, const SubspaceMode& b, double widths, double duration) {
    return peaksOverlap(a, b, widths, duration) && assurance(a.shape, b.shape) > 0.6;
}

/// One of each mode, from the step that suits it best.
std::vector<SubspaceMode> distinctModes(std::vector<SubspaceMode> all, double finestStep, double duration) {
    for (SubspaceMode& mode : all) {
        const double angle = mode.s.imag() * mode.dt;
        const bool witnessed = std::any_of(all.begin(), all.end(), [&](const SubspaceMode& other) {
            return std::abs(std::log2(other.dt / mode.dt)) > 0.9 && other.evidence > 1 &&
                   areOneMode(mode, other, 0.5, duration);
        });
        const bool beyondWitness = mode.dt == finestStep && angle > 0.9 && mode.evidence > 4;
        const bool plain = mode.evidence > 10 && dampingOf(mode.s) < 0.07;
        mode.confirmed = mode.evidence > 2 && dampingOf(mode.s) < 0.2 && (witnessed || beyondWitness || plain);
    }
    const auto misfit = [](const SubspaceMode& mode) {
        return std::abs(std::log(mode.s.imag() * mode.dt / 0.9)) + (mode.confirmed ? 0 : 10) +
               (mode.s.real() < 0 ? 0 : 3) + 1 / std::max(mode.evidence, 0.1);
    };
    std::sort(all.begin(), all.end(), [&](const auto& a, const auto& b) { return misfit(a) < misfit(b); });
    std::vector<SubspaceMode> kept;
    for (const SubspaceMode& mode : all) {
        // Close modes differ in shape, but so do one mode's shapes from few components. One step must show both.
        const auto repeats = [&](const SubspaceMode& other) {
            const auto showsOther = [&](const SubspaceMode& third) {
                return third.dt == mode.dt && &third != &mode && areOneMode(third, other, 1.25, duration);
            };
            return areOneMode(mode, other, 1.25, duration) ||
                   (peaksOverlap(mode, other, 1.25, duration) && std::none_of(all.begin(), all.end(), showsOther));
        };
        if (std::none_of(kept.begin(), kept.end(), repeats))
            kept.push_back(mode);
    }
    for (SubspaceMode& mode : kept) {
        Signal real, imaginary;
        for (const SubspaceMode& other : all)
            if (other.dt != mode.dt && areOneMode(mode, other, 1.25, duration)) {
                real.push_back((other.s - mode.s).real());
                imaginary.push_back((other.s - mode.s).imag());
            }
        mode.spread = {rms(real), rms(imaginary)};
        // A coarse step has samples for only a few components, and its shapes lack the others.
        const auto components = [&](const SubspaceMode& of) {
            return std::min(
                {static_cast<Index>(duration / of.dt / samplesPerComponent), of.shape.size(), mostComponents});
        };
        const SubspaceMode* fullest = &mode;
        for (const SubspaceMode& other : all)
            if (components(other) > components(*fullest) && other.evidence > 1 &&
                areOneMode(mode, other, 0.5, duration))
                fullest = &other;
        mode.shape = fullest->shape;
    }
    std::sort(kept.begin(), kept.end(), [](const auto& a, const auto& b) { return a.s.imag() < b.s.imag(); });
    return kept;
}

} // namespace

std::vector<SubspaceMode> subspaceModes(const std::vector<Signal>& channels, const Measurement& signals,
                                        const Task& task) {
    // An earthquake's quiet parts add rows to the equations, but little information.
    const double steadyShare = std::max(steadyShareOf(signals.output), signals.hasInput() ? 0.65 : 0.45);
    std::vector<SubspaceMode> all;
    // A short record has few steps that suit a mode, so those between the octaves are tried too.
    const auto next = [&](std::size_t factor) {
        if (!std::has_single_bit(factor))
            return factor / 3 * 4;
        return factor > 1 && signals.output.size() < 600 * factor ? factor / 2 * 3 : 2 * factor;
    };
    for (std::size_t factor = 1;; factor = next(factor)) {
        task.throwIfStopped();
        const Measurement thinned = decimated(signals, factor);
        if (thinned.output.size() < 48 || rms(thinned.output) < 1e-3 * rms(signals.output))
            break;
        std::vector<Signal> outputs;
        for (const Signal& channel : channels)
            outputs.push_back(
                decimated({.dt = signals.dt, .output = channel, .fromRest = signals.fromRest}, factor).output);
        try {
            for (SubspaceMode& mode : recurringModes(analyseVariates(outputs, thinned, steadyShare)))
                if (const double angle = mode.s.imag() * mode.dt; angle > 0.1 && angle < (factor > 1 ? 1.9 : 2.7))
                    all.push_back(std::move(mode));
        } catch (const Refusal&) {
            continue; // The other steps may still serve.
        }
    }
    return distinctModes(std::move(all), signals.dt, steadyShare * signals.duration());
}

double assurance(const Eigen::VectorXcd& a, const Eigen::VectorXcd& b) {
    return std::norm(a.dot(b)) / (a.squaredNorm() * b.squaredNorm());
}

VectorXd realShape(const Eigen::VectorXcd& shape) {
    return (shape * std::polar(1.0, -std::arg(shape.array().square().sum()) / 2)).real();
}

Signal weightedSum(const std::vector<Signal>& channels, const VectorXd& weights) {
    const auto samples = static_cast<Index>(channels.front().size());
    Signal sum(samples);
    for (std::size_t k = 0; k < channels.size(); ++k)
        Eigen::Map<VectorXd>(sum.data(), samples) +=
            weights(k) * Eigen::Map<const VectorXd>(channels[k].data(), samples);
    return sum;
}

} // namespace dashpot::identification
