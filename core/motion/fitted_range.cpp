#include "core/motion/fitted_range.h"

#include "core/motion/design_code.h"

#include <cmath>

namespace dashpot {

void fitUpTo(Hazard& hazard, double period) {
    constexpr double cyclesInMotion = 8;
    if (!hazard.isSpectrum())
        return;
    Synthesis& synthesis = hazard.synthesis;
    const auto* code = std::get_if<CodeHazard>(&hazard.source);
    const double longest = code ? std::min(5.0, codeSpectrum(*code).periods.to) : 5;
    if (!code)
        period = std::min(period, std::get<SpectrumHazard>(hazard.source).points.back().period);
    if (period > synthesis.fitTo.value_or(longest)) {
        synthesis.fitTo = std::min(20.0, std::ceil(period));
        synthesis.duration = std::max(synthesis.duration, 30 * std::ceil(cyclesInMotion * *synthesis.fitTo / 30));
    }
}

} // namespace dashpot
