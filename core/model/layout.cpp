#include "core/model/layout.h"

#include "core/devices/device_type.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/plan.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

void requireStory(std::size_t story, std::size_t storyCount, const std::string& place) {
    if (story >= storyCount)
        throw InputError(place, sentence("there is no story {}: the building has {}", story + 1, storyCount), "story");
}

void validateDamper(const Damper& damper, std::size_t storyCount, const std::string& place) {
    requireStory(damper.story, storyCount, place);
    validateProperties(damper, place);
    if (damper.lowestStory() > damper.story)
        throw InputError(place, sentence("from_floor must be below floor {}", damper.story + 1), "from_floor");
}

/// Names the place only on failure: a search validates thousands of layouts.
template <typename Check>
void checkEachDamper(const Layout& layout, Check check) {
    for (std::size_t i = 0; i < layout.dampers.size(); ++i) {
        const Damper& damper = layout.dampers[i];
        try {
            check(damper);
        } catch (const InputError& error) {
            throw error.within(damperPlace(layout, i));
        }
    }
}

} // namespace

std::string damperPlace(const Layout& layout, std::size_t index) {
    const Damper& damper = layout.dampers.at(index);
    const std::string place = sentence("layout \"{}\", damper {}", layout.name, index + 1);
    return damper.isViscous() && damper.line.empty() ? place : sentence("{} (story {})", place, damper.story + 1);
}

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
    if (layout.dampers.size() > limits::dampersPerLayout)
        throw InputError(sentence("layout \"{}\"", layout.name),
                         sentence("{} dampers exceed the limit of {}", layout.dampers.size(), limits::dampersPerLayout),
                         "dampers");
    checkEachDamper(layout, [&](const Damper& damper) { validateDamper(damper, storyCount, {}); });
    for (std::size_t i = 0; i < layout.devices.size(); ++i) {
        const std::string place = sentence("layout \"{}\", device {}", layout.name, i + 1);
        requireStory(layout.devices[i].story, storyCount, place);
        requireNonNegative(layout.devices[i].unitPrice, place, "price");
    }
}

void validateIn(const Building& building, const Layout& layout) {
    validate(layout, building.stories.size());
    checkEachDamper(layout, [&](const Damper& damper) {
        std::ignore = lineIndex(building, damper.line);
        if (building.isPlan() && damper.mass > 0)
            throw InputError("", sentence("a plan model does not support a tuned mass damper"), "type");
    });
    for (std::size_t i = 0; i < layout.devices.size(); ++i)
        std::ignore =
            lineIndex(building, layout.devices[i].line, sentence("layout \"{}\", device {}", layout.name, i + 1));
}

} // namespace dashpot
