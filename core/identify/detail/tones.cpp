#include "core/identify/detail/tones.h"

#include "core/identify/methods/regression.h"
#include "core/numerics/fft.h"

#include <algorithm>

namespace dashpot::identification {
namespace {

constexpr std::size_t toneNeighbours = 12; ///< Lines on each side.
constexpr std::size_t mostToneCandidates = 12;

/// sum x(t) exp(-i angle t).
Complex transformAt(Samples signal, double angle) {
    const double cosine = std::cos(angle);
    const double sine = -std::sin(angle);
    double real = 0;
    double imaginary = 0;
    for (std::size_t t = signal.size(); t-- > 0;) {
        const double before = real;
        real = real * cosine - imaginary * sine + signal[t];
        imaginary = before * sine + imaginary * cosine;
    }
    return {real, imaginary};
}

/// The top of the line within `reach` of `angle`, by parabolas through ever closer points.
double lineTop(Samples signal, double angle, double reach) {
    for (int pass = 0; pass < 4; ++pass, reach /= 4) {
        const double below = std::abs(transformAt(signal, angle - reach));
        const double above = std::abs(transformAt(signal, angle + reach));
        const double bend = 2 * std::abs(transformAt(signal, angle)) - below - above;
        if (bend > 0)
            angle += reach * std::clamp((above - below) / (2 * bend), -1.0, 1.0);
    }
    return angle;
}

/// The places, in half lines, that stand well above the lines around them. The strongest comes first.
std::vector<std::size_t> toneCandidates(Samples signal) {
    Signal power;
    for (const Complex line : realFft(signal, 2 * signal.size()))
        power.push_back(std::norm(line));
    std::vector<std::size_t> places;
    for (std::size_t k = 4 * toneNeighbours; k + 2 * toneNeighbours < power.size(); ++k) {
        if (power[k] < *std::max_element(&power[k - 4], &power[k + 5]))
            continue;
        double around = 0;
        for (std::size_t lines = 1; lines <= toneNeighbours; ++lines)
            around += (power[k - 2 * lines] + power[k + 2 * lines]) / (2 * toneNeighbours);
        if (power[k] > 15 * around)
            places.push_back(k);
    }
    std::sort(places.begin(), places.end(), [&](std::size_t a, std::size_t b) { return power[a] > power[b]; });
    places.resize(std::min(places.size(), mostToneCandidates));
    return places;
}

} // namespace

std::vector<double> steadyTones(Samples signal) {
    const double line = twoPi / static_cast<double>(signal.size());
    Signal rest(signal.begin(), signal.end());
    std::vector<double> tones;
    for (const std::size_t place : toneCandidates(signal)) {
        const double angle = lineTop(rest, line * static_cast<double>(place) / 2, line / 4);
        // A steady sinusoid adds nothing a whole number of lines away from itself.
        double nearest = 0;
        double around = 0;
        for (std::size_t lines = 1; lines <= toneNeighbours; ++lines) {
            const double offset = line * static_cast<double>(lines);
            const double both =
                std::norm(transformAt(rest, angle - offset)) + std::norm(transformAt(rest, angle + offset));
            around += both / (2 * toneNeighbours);
            nearest += lines <= 3 ? both / 6 : 0;
        }
        const double power = std::norm(transformAt(rest, angle));
        if (power > std::max(26.0, 40000 * line / angle) * around && power > 15 * nearest) {
            tones.push_back(angle);
            subtractTone(rest, angle);
        }
    }
    return tones;
}

void subtractTone(Signal& signal, double angle) {
    // The two terms that grow with time take up a small error in the frequency.
    const auto samples = static_cast<Index>(signal.size());
    MatrixXd columns(samples, 5);
    for (Index t = 0; t < samples; ++t) {
        const Complex turn = std::polar(1.0, angle * static_cast<double>(t));
        const double time = static_cast<double>(t) / static_cast<double>(samples) - 0.5;
        columns.row(t) << turn.real(), turn.imag(), time * turn.real(), time * turn.imag(), 1;
    }
    Eigen::Map<VectorXd> values(signal.data(), samples);
    values -= columns.leftCols(4) * regress(columns, values).head(4);
}

} // namespace dashpot::identification
