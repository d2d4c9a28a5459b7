#include "core/identify/methods/line_fit.h"

#include "core/numerics/fft.h"

#include <algorithm>

namespace dashpot::identification {
namespace {

/// What the real and the imaginary part of a residue each give, with the conjugate pole's share.
std::array<Complex, 2> modeTerms(double omega, Complex s) {
    const auto inverse = [](Complex z) { return std::conj(z) / std::norm(z); };
    const Complex own = inverse(Complex(0, omega) - s);
    const Complex mirrored = inverse(Complex(0, omega) - std::conj(s));
    return {own + mirrored, Complex(0, 1) * (own - mirrored)};
}

void putComplex(MatrixXd& matrix, Index line, Index column, Complex value) {
    matrix(2 * line, column) = value.real();
    matrix(2 * line + 1, column) = value.imag();
}

} // namespace

SpectralLines::SpectralLines(const Measurement& signals, std::size_t length)
    : spacing(twoPi / (signals.dt * static_cast<double>(length > 0 ? length : signals.output.size()))),
      output(realFft(signals.output, length)) {
    if (signals.hasInput())
        input = realFft(signals.input, length);
}

std::size_t SpectralLines::lineAt(double at) const {
    return static_cast<std::size_t>(std::clamp<double>(std::ceil(at / spacing), 1, output.size()));
}

LineFit::LineFit(const SpectralLines& lines, const Survey& survey, const Task& task) : m_first(survey.first) {
    // One mode above those asked for is fitted too: a polynomial stands in badly for a near neighbour.
    const double highest = lines.omega(lines.output.size() - 1);
    std::size_t count = survey.first + survey.count;
    if (count < survey.poles.size() &&
        survey.poles[count].imag() < std::min(2.5 * survey.highestOmega(), 0.7 * highest))
        ++count;
    const std::vector<Complex> start(survey.poles.begin(), survey.poles.begin() + count);
    const double last = start.back().imag();
    m_from = 0.4 * start.front().imag();
    m_to = std::min(last + std::max({0.3 * last, -4 * start.back().real(), 12 * lines.spacing}), highest);
    if (count < survey.poles.size())
        m_to = std::min(m_to, (last + survey.poles[count].imag()) / 2);

    std::vector<std::size_t> used;
    const std::size_t stride = (lines.lineAt(m_to) - lines.lineAt(m_from)) / 20000 + 1;
    for (std::size_t k = lines.lineAt(m_from); k < lines.lineAt(m_to); k += stride)
        used.push_back(k);
    const auto size = static_cast<Index>(used.size());
    const bool forced = !lines.input.empty();
    const Index terms = transientTerms + (forced ? backgroundTerms : 0);

    PoleProblem problem{VectorXd(2 * size), MatrixXd(2 * size, 2 * terms)};
    for (Index i = 0; i < size; ++i) {
        problem.data.segment<2>(2 * i) << lines.output[used[i]].real(), lines.output[used[i]].imag();
        Complex value = 1;
        for (Index term = 0; term < terms; ++term, value *= position(lines.omega(used[i]))) {
            if (term == transientTerms)
                value = lines.input[used[i]];
            putComplex(problem.background, i, 2 * term, value);
            putComplex(problem.background, i, 2 * term + 1, value * Complex(0, 1));
        }
    }
    problem.columns = [&](Complex s) {
        MatrixXd columns(2 * size, forced ? 4 : 2);
        for (Index i = 0; i < size; ++i) {
            const auto parts = modeTerms(lines.omega(used[i]), s);
            for (Index column = 0; column < columns.cols(); ++column)
                putComplex(columns, i, column, column < 2 ? parts[column] : parts[column - 2] * lines.input[used[i]]);
        }
        return columns;
    };
    m_fit = fitPoles(problem, start, task);
}

Complex LineFit::residue(std::size_t mode) const {
    const VectorXd& own = m_fit.coefficients[m_first + mode];
    return {own(2), own(3)};
}

Complex LineFit::sum(double omega, Index column, Index firstTerm, Index terms) const {
    Complex total = 0;
    for (Index term = firstTerm + terms; term-- > firstTerm;)
        total = total * position(omega) +
                Complex(m_fit.backgroundCoefficients(2 * term), m_fit.backgroundCoefficients(2 * term + 1));
    for (std::size_t j = 0; j < m_fit.poles.size(); ++j) {
        const auto parts = modeTerms(omega, m_fit.poles[j].s);
        total += parts[0] * m_fit.coefficients[j](column) + parts[1] * m_fit.coefficients[j](column + 1);
    }
    return total;
}

} // namespace dashpot::identification
