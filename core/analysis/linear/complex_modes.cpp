#include "core/analysis/linear/complex_modes.h"

#include "core/model/text.h"
#include "core/numerics/linear_solve.h"

#include <algorithm>
#include <complex>
#include <numbers>
#include <numeric>

namespace dashpot {
namespace {

using Root = std::complex<double>;

/// Of q'' + damping q' + omega² q = 0. The state is (omega q, q'), which keeps the matrix well scaled.
std::vector<Root> oscillatingRoots(const Eigen::VectorXd& omega, const Eigen::MatrixXd& damping) {
    const Eigen::Index count = omega.size();
    Eigen::MatrixXd state = Eigen::MatrixXd::Zero(2 * count, 2 * count);
    state.topRightCorner(count, count).diagonal() = omega;
    state.bottomLeftCorner(count, count).diagonal() = -omega;
    state.bottomRightCorner(count, count) = -damping;
    std::vector<Root> roots;
    for (const Root root : eigenvalues(state))
        if (root.imag() > 1e-6 * std::abs(root)) // Rounding splits a repeated real root into a barely complex pair.
            roots.push_back(root);
    std::sort(roots.begin(), roots.end(), [](Root a, Root b) { return std::abs(a) < std::abs(b); });
    return roots;
}

double ratioOfRoot(Root root) {
    return std::max(0.0, -root.real() / std::abs(root));
}

/// Without the roots that the static shapes have by their made-up frequency.
std::vector<Root> rootsOfModes(const ModalModel& model, std::vector<Root> roots) {
    if (model.staticShapes > 0)
        std::erase_if(roots, [&](Root root) { return std::abs(root) > model.omega.maxCoeff() / 20; });
    return roots;
}

std::vector<Eigen::Index> heaviestModes(const ModalModel& model) {
    Eigen::VectorXd mass = model.beta.cwiseAbs2();
    if (model.betaY.size() > 0)
        mass += model.betaY.cwiseAbs2();
    std::vector<Eigen::Index> modes(model.beta.size());
    std::iota(modes.begin(), modes.end(), 0);
    std::sort(modes.begin(), modes.end(), [&](auto a, auto b) { return mass[a] > mass[b]; });
    std::size_t count = std::min<std::size_t>(3, modes.size());
    while (count > 1 && mass[modes[count - 1]] < 0.1 * model.totalMass)
        --count;
    modes.resize(count);
    std::sort(modes.begin(), modes.end());
    return modes;
}

/// The roots near `modes`, from a Ritz basis: the lowest modes, `modes`, and for each of those a Krylov sequence of
/// (K + omega C)^-1 C, which holds the local deformation by which a stiff damper locks.
std::vector<Root> rootsNear(const Eigen::VectorXd& omega, const Eigen::MatrixXd& damping,
                            const std::vector<Eigen::Index>& modes) {
    constexpr Eigen::Index lowest = 5;
    constexpr Eigen::Index sequence = 5;
    const Eigen::Index count = omega.size();
    const auto checked = static_cast<Eigen::Index>(modes.size());
    if (count <= lowest + sequence * checked)
        return oscillatingRoots(omega, damping);

    Eigen::MatrixXd shifted = omega[modes.front()] * damping;
    shifted.diagonal() += omega.cwiseAbs2();
    const std::optional<Eigen::MatrixXd> factor = choleskyFactor(shifted);
    if (!factor)
        return oscillatingRoots(omega, damping);
    Eigen::MatrixXd vectors = Eigen::MatrixXd::Identity(count, lowest + sequence * checked);
    Eigen::Index column = lowest;
    for (const Eigen::Index mode : modes) {
        Eigen::VectorXd vector = Eigen::VectorXd::Unit(count, mode);
        for (Eigen::Index k = 0; k < sequence; ++k) {
            vectors.col(column++) = vector;
            vector = factor->triangularView<Eigen::Lower>().solve(damping * vector);
            vector = factor->transpose().triangularView<Eigen::Upper>().solve(vector).normalized();
        }
    }
    const Eigen::MatrixXd basis = columnSpace(vectors);
    const Eigen::MatrixXd stretched = omega.asDiagonal() * basis;
    const Eigenpairs ritz = symmetricEigenpairs(stretched.transpose() * stretched);
    const Eigen::MatrixXd shapes = basis * ritz.vectors;
    return oscillatingRoots(ritz.values.cwiseSqrt(), shapes.transpose() * (damping * shapes));
}

} // namespace

ComplexModes complexModes(const ModalModel& model, const std::vector<LinearDamper>& dampers) {
    ComplexModes modes;
    for (const Root root : rootsOfModes(model, oscillatingRoots(model.omega, modalDampingMatrix(model, dampers)))) {
        modes.frequency.push_back(std::abs(root) / (2 * std::numbers::pi));
        modes.dampingRatio.push_back(ratioOfRoot(root));
    }
    const auto count = static_cast<std::size_t>(model.omega.size() - model.staticShapes);
    modes.overdamped = count - std::min(count, modes.frequency.size());
    return modes;
}

std::vector<DampingCheck> checkDamping(const ModalModel& model, const std::vector<LinearDamper>& dampers) {
    const Eigen::MatrixXd damping = modalDampingMatrix(model, dampers);
    const std::vector<Eigen::Index> modes = heaviestModes(model);
    const std::vector<Root> roots = rootsOfModes(model, rootsNear(model.omega, damping, modes));
    std::vector<DampingCheck> checks;
    for (const Eigen::Index mode : modes) {
        const double diagonal = damping(mode, mode) / (2 * model.omega[mode]);
        const double h = std::min(diagonal, 1.0);
        const Root estimate = model.omega[mode] * Root(-h, std::sqrt(1 - h * h));
        const auto nearest = std::min_element(roots.begin(), roots.end(), [&](Root a, Root b) {
            return std::abs(a - estimate) < std::abs(b - estimate);
        });
        checks.push_back({static_cast<std::size_t>(mode), diagonal, roots.empty() ? 1 : ratioOfRoot(*nearest)});
    }
    return checks;
}

std::vector<std::string> dampingWarnings(const ModalModel& model, const std::vector<LinearDamper>& dampers) {
    std::vector<std::string> warnings;
    if (dampers.empty())
        return warnings;
    for (const DampingCheck& check : checkDamping(model, dampers)) {
        const double gap = check.diagonal - check.complex;
        if (check.diagonal >= 1)
            warnings.push_back(sentence(
                "The diagonal terms of the modal damping matrix give mode {} a damping ratio of {:.0f}%, which is "
                "above critical. A response spectrum does not apply there: check the layout by time-history analysis.",
                check.mode + 1, 100 * check.diagonal));
        else if (gap > std::max(0.15 * check.diagonal, 0.005))
            warnings.push_back(sentence("The diagonal terms of the modal damping matrix give mode {} a damping ratio "
                                        "of {:.1f}%, but the complex modes give only {:.1f}%. Large dampers lock their "
                                        "stories, so the estimate may be unconservative.",
                                        check.mode + 1, 100 * check.diagonal, 100 * check.complex));
        else if (-gap > std::max(0.15 * check.diagonal, 0.005))
            warnings.push_back(sentence(
                "The diagonal terms of the modal damping matrix give mode {} a damping ratio of {:.1f}%, but the "
                "complex modes give {:.1f}%. The dampers couple the modes, so the estimate is approximate.",
                check.mode + 1, 100 * check.diagonal, 100 * check.complex));
    }
    return warnings;
}

} // namespace dashpot
