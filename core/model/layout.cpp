#include "core/model/layout.h"

#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

void requireStory(std::size_t story, std::size_t storyCount, const std::string& place) {
    if (story >= storyCount)
        throw InputError(place, sentence("there is no story {}: the building has {}", story + 1, storyCount), "story");
}

void validateDamper(const Damper& damper, std::size_t storyCount, const std::string& place) {
    requireStory(damper.story, storyCount, place);
    requireNonNegative(damper.c, place, "c");
    requireBetween(damper.c, 0, 1e18, place, "c");
    requireBetween(damper.exponent, 0.1, 2, place, "exponent");
    if (damper.braceStiffness)
        requirePositive(*damper.braceStiffness, place, "brace_stiffness");
    if (damper.reliefForce) {
        requirePositive(*damper.reliefForce, place, "relief_force");
        if (damper.exponent != 1)
            throw InputError(place, sentence("an oil damper (relief_force) must have exponent 1"), "exponent");
    }
    requireBetween(damper.postReliefRatio, 0, 1, place, "post_relief_ratio");
    if (damper.lowestStory() > damper.story)
        throw InputError(place, sentence("from_floor must be below floor {}", damper.story + 1), "from_floor");
}

} // namespace

std::vector<double> dampingByStory(const std::vector<Damper>& dampers, std::size_t storyCount) {
    std::vector<double> c(storyCount);
    for (const Damper& damper : dampers)
        c.at(damper.story) += damper.c;
    return c;
}

double totalDamping(const std::vector<Damper>& dampers) {
    double total = 0;
    for (const Damper& damper : dampers)
        total += damper.c;
    return total;
}

std::vector<Damper> dampersFrom(const std::vector<double>& c, const Damper& pattern) {
    std::vector<Damper> dampers;
    for (std::size_t story = 0; story < c.size(); ++story) {
        if (c[story] <= 0)
            continue;
        Damper& damper = dampers.emplace_back(pattern);
        damper.story = story;
        damper.c = c[story];
    }
    return dampers;
}

void validate(const Layout& layout, std::size_t storyCount) {
    for (std::size_t i = 0; i < layout.dampers.size(); ++i)
        validateDamper(layout.dampers[i], storyCount, sentence("layout \"{}\", damper {}", layout.name, i + 1));
    for (std::size_t i = 0; i < layout.devices.size(); ++i) {
        const std::string place = sentence("layout \"{}\", device {}", layout.name, i + 1);
        requireStory(layout.devices[i].story, storyCount, place);
        requireNonNegative(layout.devices[i].unitPrice, place, "price");
    }
}

} // namespace dashpot
