#include "core/motion/fit_measures.h"

#include "core/model/text.h"

#include <cmath>

namespace dashpot {

FitMeasures fitMeasures(std::span<const double> sa, std::span<const double> target) {
    double least = std::numeric_limits<double>::infinity(), sum = 0, squares = 0;
    for (std::size_t i = 0; i < sa.size(); ++i) {
        const double ratio = sa[i] / target[i];
        least = std::min(least, ratio);
        sum += ratio - 1;
        squares += (ratio - 1) * (ratio - 1);
    }
    const auto count = static_cast<double>(sa.size());
    return {least, std::sqrt(squares / count), std::abs(sum / count)};
}

double largestMisfit(std::span<const double> sa, std::span<const double> target) {
    double misfit = 0;
    for (std::size_t i = 0; i < sa.size(); ++i)
        misfit = std::max(misfit, std::abs(sa[i] / target[i] - 1));
    return misfit;
}

bool meetsNotificationFit(const FitMeasures& fit) {
    return fit.leastRatio >= notificationFit.leastRatio && fit.variation <= notificationFit.variation &&
           fit.meanError <= notificationFit.meanError;
}

std::optional<FitMeasures> worstFit(std::span<const HazardMotion> motions) {
    std::optional<FitMeasures> worst;
    for (const HazardMotion& motion : motions) {
        if (!motion.fit)
            continue;
        const FitMeasures before = worst.value_or(*motion.fit);
        worst = {std::min(before.leastRatio, motion.fit->leastRatio), std::max(before.variation, motion.fit->variation),
                 std::max(before.meanError, motion.fit->meanError)};
    }
    return worst;
}

std::string fitText(const FitMeasures& fit) {
    return sentence("minimum spectral ratio {:.3f}, coefficient of variation {:.3f}, mean error {:.3f}", fit.leastRatio,
                    fit.variation, fit.meanError);
}

} // namespace dashpot
