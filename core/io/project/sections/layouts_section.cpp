#include "core/io/project/project_section.h"
#include "core/model/constants.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

Damper readDamperObject(const JsonReader& object) {
    Damper damper{object["story"].index(), object["c"].number()};
    object.read("exponent", damper.exponent);
    object.read("brace_stiffness", damper.braceStiffness);
    object.read("relief_force", damper.reliefForce);
    object.read("post_relief_ratio", damper.postReliefRatio);
    if (const auto floor = object.find("from_floor"))
        damper.fromFloor = floor->wholeNumber();
    return damper;
}

DeviceCount readDeviceObject(const JsonReader& object) {
    DeviceCount device{object["story"].index(), object["model"].text(), object["count"].wholeNumber()};
    object.read("price", device.unitPrice);
    return device;
}

void readLayoutsSection(const JsonReader& section, Project& project) {
    for (const JsonReader& item : section.list("layout", limits::layouts)) {
        Layout& layout = project.layouts.emplace_back();
        layout.name = item["name"].text();
        const JsonReader object = item.called(sentence("layout \"{}\"", layout.name));
        for (const JsonReader& damper : object["dampers"].list("damper"))
            layout.dampers.push_back(readDamperObject(damper));
        if (const auto devices = object.find("devices"))
            for (const JsonReader& device : devices->list("device"))
                layout.devices.push_back(readDeviceObject(device));
    }
}

Json writeLayoutsSection(const Project& project, Attachments&) {
    Json section;
    for (const Layout& layout : project.layouts) {
        Json object = {{"name", layout.name}, {"dampers", dampersJson(layout.dampers)}};
        for (const DeviceCount& device : layout.devices)
            object["devices"].push_back({{"story", device.story + 1},
                                         {"model", device.model},
                                         {"count", device.count},
                                         {"price", device.unitPrice}});
        section.push_back(std::move(object));
    }
    return section;
}

} // namespace

Json dampersJson(const std::vector<Damper>& dampers) {
    Json list = Json::array();
    for (const Damper& damper : dampers) {
        Json object = {{"story", damper.story + 1}, {"c", damper.c}};
        writeUnless(object, "exponent", damper.exponent, 1);
        writeIfSet(object, "brace_stiffness", damper.braceStiffness);
        writeIfSet(object, "relief_force", damper.reliefForce);
        writeUnless(object, "post_relief_ratio", damper.postReliefRatio, 0);
        writeIfSet(object, "from_floor", damper.fromFloor);
        list.push_back(std::move(object));
    }
    return list;
}

ProjectSection layoutsSection() {
    return {"layouts", readLayoutsSection, writeLayoutsSection, 30};
}

} // namespace dashpot
