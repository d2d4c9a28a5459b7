// The cost of a fresh motion beside that of one of the hazard's own, and of asking again.
#include "core/motion/fresh_motions.h"
#include "core/motion/hazard_cache.h"

#include <fmt/format.h>

#include <ctime>

namespace {

template <typename Work>
double cpuMillisecondsEach(std::size_t count, const Work& work) {
    const std::clock_t start = std::clock();
    std::ignore = work();
    return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / static_cast<double>(count);
}

} // namespace

int main() {
    using namespace dashpot;
    constexpr std::size_t suites = 10;
    const Synthesis notification{.motions = 3, .duration = 60, .envelope = Synthesis::Envelope::Jennings};
    for (const Synthesis& synthesis : {Synthesis{}, notification}) {
        HazardCache cache;
        Hazard hazard{"BSL", CodeHazard{"bsl", withDefaults(designCode("bsl"))}, 1, synthesis};
        const std::size_t count = suites * synthesis.motions;
        const double own = cpuMillisecondsEach(count, [&] {
            for (hazard.synthesis.seed = 1; hazard.synthesis.seed <= suites; ++hazard.synthesis.seed)
                std::ignore = cache.prepare({}, hazard)->motions();
            return 0;
        });
        const auto fresh = [&] { return freshMotions(*cache.prepare({}, hazard), 0, 0, count, false); };
        const double first = cpuMillisecondsEach(count, fresh);
        fmt::print("{} motions of {:g} s, CPU ms each: own {:.1f}, fresh {:.1f} ({:.2f} times as fast), again {:.3f}\n",
                   count, synthesis.duration, own, first, own / first, cpuMillisecondsEach(count, fresh));
    }
}
