#include "core/devices/device_type.h"
#include "core/io/project/project_section.h"
#include "core/model/constants.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

/// An oil damper may also be given the type "oil". It is saved as released: viscous, with a relief force.
Damper readDamperObject(const JsonReader& item) {
    Damper damper{item["story"].index()};
    item.read("line", damper.line);
    item.read("type", damper.type);
    const JsonReader object = damper.isViscous() && damper.line.empty()
                                  ? item
                                  : item.called(sentence("{} (story {})", item.label(), damper.story + 1));
    const DeviceType& given = deviceTypeNamed(damper.type, object.place());
    if (!given.savedAs.empty())
        damper.type = given.savedAs;
    const bool readsNewKeys = item.has("type");
    // Also the keys of other types, so that validation refuses them and the device is not analysed without them.
    for (const DeviceType& type : deviceTypes())
        for (const DeviceParameter& parameter : type.parameters) {
            const bool readable = readsNewKeys || type.key == "viscous" || type.savedAs == "viscous";
            if ((&type == &given && parameter.required) || (readable && object.has(parameter.key)))
                parameter.set(damper, object[parameter.key].number());
        }
    if (const auto floor = object.find("from_floor"))
        damper.fromFloor = floor->wholeNumber();
    return damper;
}

DeviceCount readDeviceObject(const JsonReader& object) {
    DeviceCount device{object["story"].index(), object["model"].text(), object["count"].wholeNumber()};
    object.read("line", device.line);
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
        for (const DeviceCount& device : layout.devices) {
            object["devices"].push_back({{"story", device.story + 1},
                                         {"model", device.model},
                                         {"count", device.count},
                                         {"price", device.unitPrice}});
            writeUnless(object["devices"].back(), "line", device.line, {});
        }
        section.push_back(std::move(object));
    }
    return section;
}

} // namespace

Json dampersJson(const std::vector<Damper>& dampers) {
    Json list = Json::array();
    for (const Damper& damper : dampers) {
        Json object = {{"story", damper.story + 1}};
        writeUnless(object, "line", damper.line, {});
        writeUnless(object, "type", damper.type, "viscous");
        for (const DeviceType& type : deviceTypes())
            if (type.key == damper.type || type.savedAs == damper.type)
                for (const DeviceParameter& parameter : type.parameters)
                    if (const auto value = parameter.of(damper);
                        value && (parameter.required || value != parameter.of({})))
                        object[parameter.key] = *value;
        writeIfSet(object, "from_floor", damper.fromFloor);
        list.push_back(std::move(object));
    }
    return list;
}

ProjectSection layoutsSection() {
    return {"layouts", readLayoutsSection, writeLayoutsSection, 30};
}

} // namespace dashpot
