#include "core/io/project/project_section.h"
#include "core/model/frame_model.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

const JsonNames<FrameNode::Support> frameSupportNames{{"free", FrameNode::Support::Free},
                                                      {"pinned", FrameNode::Support::Pinned},
                                                      {"roller", FrameNode::Support::Roller},
                                                      {"fixed", FrameNode::Support::Fixed}};
const JsonNames<FrameMember::Type> frameMemberNames{{"bar", FrameMember::Type::Bar}, {"beam", FrameMember::Type::Beam}};
const JsonNames<FrameVariable::Type> frameVariableNames{{"offset", FrameVariable::Type::Offset},
                                                        {"area", FrameVariable::Type::Area}};
const JsonNames<FrameDamperGoal::Quantity> frameQuantityNames{
    {"displacement", FrameDamperGoal::Quantity::Displacement},
    {"drift_ratio", FrameDamperGoal::Quantity::DriftRatio},
    {"net_drift_ratio", FrameDamperGoal::Quantity::NetDriftRatio}};

std::array<std::size_t, 2> readIndexPair(const JsonReader& value) {
    const std::vector<JsonReader> items = value.list("value");
    if (items.size() != 2)
        value.fail(sentence("it must contain two numbers, such as [1, 2]"));
    return {items[0].index(), items[1].index()};
}

Json indexPairJson(std::size_t first, std::size_t second) {
    return Json::array({first + 1, second + 1});
}

/// Runs `read`, which looks a variable up by name, and gives its error the value's place.
template <typename Read>
void readVariableName(const JsonReader& value, const Read& read) {
    const std::string name = value.text();
    try {
        read(name);
    } catch (const InputError& error) {
        value.fail(error.cause());
    }
}

FrameNode readFrameNode(const JsonReader& object, const FrameModel& frame) {
    FrameNode node{{object["x"].number()}, {object["y"].number()}};
    if (const auto dx = object.find("dx"))
        readVariableName(*dx, [&](const std::string& name) { setOffsetText(frame, node.x, name); });
    if (const auto dy = object.find("dy"))
        readVariableName(*dy, [&](const std::string& name) { setOffsetText(frame, node.y, name); });
    object.read("support", node.support, frameSupportNames);
    object.read("mass", node.mass);
    return node;
}

FrameMember readFrameMember(const JsonReader& object, const FrameModel& frame) {
    const auto ends = readIndexPair(object["nodes"]);
    FrameMember member{object["type"].choice(frameMemberNames), ends[0], ends[1], object["modulus"].number()};
    const JsonReader area = object["area"];
    if (area.json().is_string())
        readVariableName(area, [&](const std::string& name) {
            member.areaVariable = variableNamed(frame, name, FrameVariable::Type::Area);
        });
    else
        member.area = area.number();
    if (member.type == FrameMember::Type::Beam || object.has("inertia"))
        member.inertia = object["inertia"].number();
    return member;
}

void readFrameParts(const JsonReader& section, FrameModel& frame) {
    if (const auto variables = section.find("variables")) {
        for (const JsonReader& object : variables->list("variable", limits::frameVariables)) {
            frame.variables.push_back({object["name"].text(), object["type"].choice(frameVariableNames),
                                       object["value"].number(), object["lower"].number(), object["upper"].number()});
            object.read("stiff", frame.variables.back().stiff);
        }
    }
    for (const JsonReader& object : section["nodes"].list("node", limits::frameNodes))
        frame.nodes.push_back(readFrameNode(object, frame));
    for (const JsonReader& object : section["members"].list("member", limits::frameMembers))
        frame.members.push_back(readFrameMember(object, frame));
    if (const auto dampers = section.find("dampers")) {
        for (const JsonReader& object : dampers->list("damper", limits::frameMembers)) {
            const auto ends = readIndexPair(object["nodes"]);
            frame.dampers.push_back({ends[0], ends[1], object["c"].number()});
            object.read("added", frame.dampers.back().added);
        }
    }
}

void readFrameGoals(const JsonReader& section, FrameModel& frame) {
    if (const auto search = section.find("search")) {
        search->read("period_cap", frame.search.periodCap);
        search->read("stress_limit", frame.search.stressLimit);
        search->read("starts", frame.search.starts);
        if (const auto seed = search->find("seed"))
            frame.search.seed = seed->wholeNumber();
    }
    if (const auto goal = section.find("damper_goal")) {
        goal->read("quantity", frame.damperGoal.quantity, frameQuantityNames);
        goal->read("limit", frame.damperGoal.limit);
        goal->read("limit_fraction", frame.damperGoal.limitFraction);
        goal->read("c_max", frame.damperGoal.cMax);
        if (goal->has("limit") && goal->has("limit_fraction"))
            goal->fail(sentence("give limit or limit_fraction, not both"));
    }
}

void readFrameSection(const JsonReader& section, Project& project) {
    FrameModel frame;
    readFrameParts(section, frame);
    if (const auto damping = section.find("damping")) {
        frame.dampingRatio = (*damping)["ratio"].number();
        if (const auto modes = damping->find("modes"))
            frame.rayleighModes = readIndexPair(*modes);
    } else {
        section.warn(sentence("no damping is given, so {:g}% is assumed", 100 * frame.dampingRatio));
    }
    if (const auto node = section.find("roof_node"))
        frame.roofNode = node->index();
    if (const auto beam = section.find("base_beam"))
        frame.baseBeam = readIndexPair(*beam);
    if (const auto modes = section.find("roof_modes"))
        frame.roofModes = modes->wholeNumber();
    section.read("hazard", frame.hazard);
    readFrameGoals(section, frame);
    project.frame = std::make_shared<const FrameModel>(std::move(frame));
}

void writeFrameParts(const FrameModel& frame, Json& section) {
    for (const FrameVariable& variable : frame.variables) {
        Json object = {{"name", variable.name},
                       {"type", jsonName(frameVariableNames, variable.type)},
                       {"value", variable.value},
                       {"lower", variable.lower},
                       {"upper", variable.upper}};
        writeIfSet(object, "stiff", variable.stiff);
        section["variables"].push_back(object);
    }
    section["nodes"] = Json::array();
    for (const FrameNode& node : frame.nodes) {
        Json object = {{"x", node.x.base}, {"y", node.y.base}};
        writeUnless(object, "dx", offsetText(frame, node.x), {});
        writeUnless(object, "dy", offsetText(frame, node.y), {});
        writeUnless(object, "support", jsonName(frameSupportNames, node.support), "free");
        writeUnless(object, "mass", node.mass, 0);
        section["nodes"].push_back(object);
    }
    section["members"] = Json::array();
    for (const FrameMember& member : frame.members) {
        Json object = {
            {"type", jsonName(frameMemberNames, member.type)},
            {"nodes", indexPairJson(member.from, member.to)},
            {"modulus", member.modulus},
            {"area", member.areaVariable ? Json(frame.variables[*member.areaVariable].name) : Json(member.area)}};
        writeUnless(object, "inertia", member.inertia, 0);
        section["members"].push_back(object);
    }
    for (const FrameDamper& damper : frame.dampers) {
        Json object = {{"nodes", indexPairJson(damper.from, damper.to)}, {"c", damper.c}};
        writeUnless(object, "added", damper.added, false);
        section["dampers"].push_back(object);
    }
}

void writeFrameGoals(const FrameModel& frame, Json& section) {
    Json search = Json::object();
    writeIfSet(search, "period_cap", frame.search.periodCap);
    writeIfSet(search, "stress_limit", frame.search.stressLimit);
    search["starts"] = frame.search.starts;
    search["seed"] = frame.search.seed;
    section["search"] = search;
    const FrameDamperGoal& given = frame.damperGoal;
    Json goal = {{"quantity", jsonName(frameQuantityNames, given.quantity)}};
    goal[given.limit ? "limit" : "limit_fraction"] = given.limit.value_or(given.limitFraction);
    writeIfSet(goal, "c_max", given.cMax);
    section["damper_goal"] = goal;
}

Json writeFrameSection(const Project& project, Attachments&) {
    if (!project.frame)
        return {};
    const FrameModel& frame = *project.frame;
    Json section = Json::object();
    writeFrameParts(frame, section);
    section["damping"] = {{"ratio", frame.dampingRatio},
                          {"modes", indexPairJson(frame.rayleighModes[0], frame.rayleighModes[1])}};
    if (frame.roofNode)
        section["roof_node"] = *frame.roofNode + 1;
    if (frame.baseBeam)
        section["base_beam"] = indexPairJson(frame.baseBeam->at(0), frame.baseBeam->at(1));
    writeIfSet(section, "roof_modes", frame.roofModes);
    writeUnless(section, "hazard", frame.hazard, {});
    writeFrameGoals(frame, section);
    return section;
}

} // namespace

ProjectSection frameSection() {
    return {"frame", readFrameSection, writeFrameSection};
}

} // namespace dashpot
