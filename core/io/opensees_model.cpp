#include "core/io/opensees_model.h"

#include "core/analysis/linear/story_list.h"
#include "core/devices/device_type.h"
#include "core/laws/law.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

Json scriptSpring(const HystereticDamper& damper) {
    Json object = {{"stiffness", damper.stiffness},
                   {"yield_force", damper.yieldForce},
                   {"second_slope_ratio", damper.secondSlopeRatio}};
    writeIfSet(object, "ultimate_force", damper.ultimateForce);
    return object;
}

Json scriptSpring(const DeviceSpring& spring) {
    return spring.yieldForce
               ? scriptSpring(HystereticDamper{spring.stiffness, *spring.yieldForce, spring.postYieldRatio})
               : Json{{"stiffness", spring.stiffness}};
}

Json scriptDevice(const Damper& damper) {
    DeviceModel device = deviceModel(damper);
    device.dashpot.story = damper.story;
    device.dashpot.fromFloor = damper.fromFloor;
    device.dashpot.line = damper.line;
    Json object = dampersJson({device.dashpot}).front();
    object["type"] = damper.type;
    object["c"] = device.dashpot.c;
    if (device.spring.stiffness > 0)
        object["spring"] = scriptSpring(device.spring);
    if (device.support)
        object["support"] = scriptSpring(*device.support);
    if (device.inertance > 0)
        object["inertance"] = device.inertance;
    if (device.mass > 0)
        object["mass"] = device.mass;
    return object;
}

Json scriptDamping(const InherentDamping& damping) {
    using enum InherentDamping::Type;
    constexpr std::array types{"modal", "stiffness", "rayleigh", "story"};
    Json object = {{"type", types.at(static_cast<std::size_t>(damping.type))}, {"ratio", damping.ratio}};
    if (damping.type == Rayleigh)
        object["modes"] = {damping.modes[0] + 1, damping.modes[1] + 1};
    if (damping.tangent && (damping.type == Stiffness || damping.type == Rayleigh))
        object["tangent"] = true;
    return object;
}

class ScriptStories {
public:
    explicit ScriptStories(const Building& building) : m_building(building) {}

    Json story(std::size_t index) {
        const Story& story = m_building.stories[index];
        Json object = {{"mass", story.mass}, {"height", story.height}};
        writeIfSet(object, "bending_stiffness", story.bendingStiffness);
        if (story.isolator)
            object["isolator"] = true;
        if (!m_building.isPlan()) {
            object.update(law(lawOf(story), index));
            return object;
        }
        object.update({{"inertia", story.inertia}, {"center", {story.center.x, story.center.y}}});
        object["lines"] = Json::object();
        for (const auto& [name, given] : story.lines)
            object["lines"][name] = law(given, index);
        return object;
    }

    [[nodiscard]] std::vector<std::string> caveats() const {
        std::vector<std::string> sentences;
        for (const auto& [text, stories] : m_caveats)
            sentences.push_back(sentence("In {}: {}", storyListText(stories), text));
        return sentences;
    }

private:
    Json law(const StoryLaw& law, std::size_t story) {
        Json object = {{"stiffness", law.stiffness}};
        if (law.hystereticDamper)
            object["hysteretic_damper"] = scriptSpring(*law.hystereticDamper);
        const Backbone backbone = backboneOf(law);
        if (!backbone.yields())
            return object;
        if (backbone.slipShare > 0) {
            object["slip_share"] = backbone.slipShare;
            if (backbone.cracks())
                object["corners"].push_back({backbone.crackDrift, backbone.crackedSlope});
            object["corners"].push_back({backbone.yieldDrift, backbone.postYieldSlope});
            return object;
        }
        const OpenSeesMaterial material = lawNamed(law.degradation.hysteresis).openSees(backbone);
        object["material"].push_back(material.name);
        for (const auto& argument : material.arguments)
            std::visit([&](const auto& value) { object["material"].push_back(value); }, argument);
        if (!material.caveat.empty())
            note(material.caveat, story);
        if (backbone.losesStrength() && scriptDamping(m_building.damping).contains("tangent") &&
            !m_building.stories[story].isolator)
            note(sentence("While a story loses strength, OpenSees lets its tangent-stiffness damping become negative, "
                          "whereas Dashpot limits it to zero."),
                 story);
        return object;
    }

    void note(const std::string& text, std::size_t story) {
        std::vector<std::size_t>& stories = m_caveats[text];
        if (stories.empty() || stories.back() != story)
            stories.push_back(story);
    }

    const Building& m_building;
    std::map<std::string, std::vector<std::size_t>> m_caveats; ///< With the stories that each applies to.
};

void requireTwoEnds(const Building& building, const Damper& damper) {
    if (damper.lowestStory() == damper.story)
        return;
    for (std::size_t i = damper.lowestStory(); i <= damper.story; ++i)
        if (building.stories[i].bendingStiffness)
            throw InputError(
                sentence("damper in story {}", damper.story + 1),
                sentence("the OpenSees script cannot model a damper that spans stories with overall bending"),
                "from_floor");
}

} // namespace

OpenSeesModel openSeesModel(const Building& building, const Layout& layout) {
    validate(building);
    validateIn(building, layout);
    Json model = {{"layout", layout.name}};
    for (const FrameLine& line : building.lines)
        model["lines"].push_back({{"name", line.name},
                                  {"direction", line.direction == Direction::X ? "x" : "y"},
                                  {"position", line.position}});
    ScriptStories stories(building);
    for (std::size_t i = 0; i < building.stories.size(); ++i)
        model["stories"].push_back(stories.story(i));
    if (const std::optional<Foundation>& base = building.base)
        model["base"] = {{"mass", base->mass},
                         {"inertia", base->inertia},
                         {"sway_stiffness", base->swayStiffness},
                         {"sway_damping", base->swayDamping},
                         {"rocking_stiffness", base->rockingStiffness},
                         {"rocking_damping", base->rockingDamping}};
    model["damping"] = scriptDamping(building.damping);
    model["p_delta"] = building.pDelta;
    model["dampers"] = Json::array();
    for (const Damper& damper : layout.dampers) {
        requireTwoEnds(building, damper);
        model["dampers"].push_back(scriptDevice(damper));
    }
    model["caveats"] = stories.caveats();
    return {model, stories.caveats()};
}

} // namespace dashpot
