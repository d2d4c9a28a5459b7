#include "core/analysis/linear/modal_combination.h"

#include "core/motion/prepared_hazard.h"
#include "core/numerics/vectors.h"

#include <numbers>

namespace dashpot {

std::vector<double> periodsOf(const ModalModel& model) {
    return toList(2 * std::numbers::pi * model.omega.cwiseInverse());
}

Eigen::VectorXd modalSd(const ModalModel& model, const DesignSpectrum& spectrum, const Eigen::VectorXd& ratios) {
    Eigen::VectorXd sd(ratios.size());
    for (Eigen::Index s = 0; s < sd.size(); ++s)
        sd[s] = spectrum.sa(s, ratios[s]).value / (model.omega[s] * model.omega[s]);
    return sd;
}

Eigen::MatrixXd modalPeaks(const ModalModel& model, const std::vector<Gauge>& gauges, const Eigen::VectorXd& sd) {
    return modalReadings(model, gauges) * model.beta.cwiseProduct(sd).asDiagonal();
}

Eigen::MatrixXd modalCorrelation(const Eigen::VectorXd& omega, const Eigen::VectorXd& ratios) {
    Eigen::MatrixXd correlation = Eigen::MatrixXd::Identity(omega.size(), omega.size());
    for (Eigen::Index i = 0; i < omega.size(); ++i) {
        for (Eigen::Index j = 0; j < i; ++j) {
            const double r = omega[j] / omega[i];
            const double hi = ratios[i];
            const double hj = ratios[j];
            const double above = 8 * std::sqrt(hi * hj * r) * (hi + r * hj) * r;
            const double below =
                std::pow(1 - r * r, 2) + 4 * hi * hj * r * (1 + r * r) + 4 * (hi * hi + hj * hj) * r * r;
            correlation(i, j) = correlation(j, i) = below > 0 ? above / below : 1;
        }
    }
    return correlation;
}

} // namespace dashpot
