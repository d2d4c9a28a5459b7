#include "core/io/project/project_section.h"

namespace dashpot {
namespace {

const JsonNames<Display::Units> displayUnitNames{{"si", Display::Units::SI},
                                                 {"kn_mm", Display::Units::KilonewtonMillimetre},
                                                 {"kip_inch", Display::Units::KipInch},
                                                 {"kn_cm", Display::Units::KilonewtonCentimetre},
                                                 {"tf_cm", Display::Units::TonneForceCentimetre},
                                                 {"kip_foot", Display::Units::KipFoot}};

void readDisplaySection(const JsonReader& section, Project& project) {
    Display& display = project.display;
    section.read("units", display.units, displayUnitNames);
    section.read("drift_as_percent", display.driftAsPercent);
    section.read("weight", display.weight);
    section.read("page", display.page);
}

Json writeDisplaySection(const Project& project, Attachments&) {
    const Display& display = project.display;
    if (display == Display{})
        return {};
    Json section = {{"units", jsonName(displayUnitNames, display.units)}};
    writeUnless(section, "drift_as_percent", display.driftAsPercent, false);
    writeUnless(section, "weight", display.weight, false);
    writeUnless(section, "page", display.page, {});
    return section;
}

} // namespace

ProjectSection displaySection() {
    return {"display", readDisplaySection, writeDisplaySection, 50};
}

} // namespace dashpot
