#include "core/motion/fresh_motions.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/detail/hazard_source.h"
#include "core/numerics/parallel.h"

#include <atomic>

namespace dashpot {

std::vector<HazardMotion> freshMotions(const PreparedHazard& prepared, std::size_t pool, std::size_t first,
                                       std::size_t count, bool pairs, const Task& task) {
    const Hazard& hazard = prepared.hazard();
    if (!hazard.isSpectrum())
        throw InputError(hazardPlace(hazard), sentence("only a code or an imported spectrum has synthetic motions"),
                         "hazard");
    std::vector<HazardMotion> motions(count);
    if (count == 0)
        return motions;
    const std::size_t size = hazard.synthesis.motions;
    const std::size_t firstSuite = first / size;
    const std::size_t suites = (first + count - 1) / size + 1 - firstSuite;
    std::atomic<std::size_t> done = 0;
    parallelFor(suites, [&](std::size_t offset) {
        const std::size_t suite = firstSuite + offset;
        const auto component = [&](PhaseStream stream) {
            return &prepared.source().suite(
                hazard, {stream, static_cast<std::uint32_t>(pool), static_cast<std::uint32_t>(suite)}, task.quiet());
        };
        const SyntheticMotions* x = component(FreshFirstComponent);
        const SyntheticMotions* y = pairs ? component(FreshSecondComponent) : nullptr;
        for (std::size_t i = std::max(first, suite * size); i < std::min(first + count, (suite + 1) * size); ++i)
            motions[i - first] = {sentence("{} independent #{}", hazard.name, i + 1),
                                  scaledMotion(x->motions[i % size], hazard.scale), x->misfit[i % size],
                                  y ? scaledMotion(y->motions[i % size], hazard.scale) : nullptr, x->fit[i % size]};
        task.progress(static_cast<double>(++done) / static_cast<double>(suites));
    });
    return motions;
}

} // namespace dashpot
