// The story shear over the weight that the story carries.
#include "core/analysis/quantities/detail/derived.h"
#include "core/model/constants.h"

namespace dashpot {

ResponseQuantity shearCoefficientQuantity() {
    return {.key = "shear_coefficient",
            .limitKey = "shear_coefficient",
            .label = [] { return sentence("Story shear coefficient"); },
            .order = 55,
            .byLine = false,
            .derive =
                [](const Building& building, const Envelope& peaks) {
                    std::vector<double> coefficients = peaks.shear;
                    const std::vector<double> carried = carriedMass(building);
                    for (std::size_t i = 0; i < coefficients.size(); ++i)
                        coefficients[i] /= standardGravity * carried[i];
                    return coefficients;
                }};
}

} // namespace dashpot
