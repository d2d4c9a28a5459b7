// SAP2000's text tables. The program reads them in English and in ASCII, whatever the user's language.
#include "core/io/exchange/link_design.h"
#include "core/io/text/pattern.h"

#include <fmt/core.h>

#include <map>
#include <numbers>

namespace dashpot {
namespace {

using enum PhysicalDimension;

/// A line may have 240 characters, so the list ends early where a property has many places.
std::string sapNotes(const LinkDesign& design, const LinkProperty& link, const ModelUnits& units) {
    constexpr std::size_t longest = 120;
    const std::string nominal = link.name.substr(0, link.name.find('-'));
    std::string notes = link.mass > 0        ? fmt::format("Add joint mass {:.7g}; ", units.of(link.mass, Mass))
                        : link.inertance > 0 ? fmt::format("Add inertance {:.7g}; ", units.of(link.inertance, Mass))
                                             : "";
    for (const LinkPlace& place : design.places) {
        if (place.link != nominal)
            continue;
        const Damper& device = place.devices.device;
        std::string entry = fmt::format("{} in story {}", place.devices.count, device.story + 1);
        if (device.lowestStory() != device.story)
            entry += fmt::format(" from floor {}", device.lowestStory());
        if (!device.line.empty())
            entry += " on line " + withMatchesReplaced(device.line, R"([^-+.'()\w ]|(?<=.{30}).+)", "?");
        entry += fmt::format(" at {:.4g} deg; ", place.devices.angle * 180 / std::numbers::pi);
        if (notes.size() + entry.size() > longest)
            return notes + "and more";
        notes += entry;
    }
    return notes.substr(0, notes.size() - 2);
}

std::string sapFields(const LinkProperty& link, const ModelUnits& units) {
    const double k = units.of(link.stiffness, Stiffness);
    const double c = units.of(link.damping, Damping, link.exponent);
    const double force = units.of(link.force, Force);
    const char* damper = "NonLinear=Yes   TransKE=0   TransCE=0";
    switch (link.type) {
    case LinkProperty::Type::Linear:
        return fmt::format("TransKE={:.10G}   TransCE={:.10G}", k, c);
    case LinkProperty::Type::ExponentialDamper:
        return fmt::format("{}   TransK={:.10G}   TransC={:.10G}   CExp={:.10G}", damper, k, c, link.exponent);
    case LinkProperty::Type::BilinearDamper:
        return fmt::format("{}   TransK={:.10G}   TransC={:.10G}   TransCy={:.10G}   ForceLimit={:.10G}", damper, k, c,
                           link.postRatio * c, force);
    case LinkProperty::Type::PlasticWen:
        return fmt::format("NonLinear=Yes   TransKE={0:.10G}   TransCE=0   TransK={0:.10G}   TransYield={1:.10G}   "
                           "Ratio={2:.10G}   YieldExp={3:G}",
                           k, force, link.postRatio, LinkProperty::yieldExponent);
    }
    return {};
}

} // namespace

std::string sap2000Text(const LinkDesign& design, const ModelUnits& units) {
    std::string text = "File written by Dashpot: link properties per device, along its axis\r\n \r\n";
    const auto addTable = [&](const std::string& name, const std::string& rows) {
        if (!rows.empty())
            text += fmt::format("TABLE:  \"{}\"\r\n{} \r\n", name, rows);
    };
    const std::map<std::string, std::string> spellings{{"kN", "KN"}, {"kgf", "Kgf"}, {"tf", "Tonf"}, {"kip", "Kip"}};
    addTable("PROGRAM CONTROL", fmt::format("   ProgramName=SAP2000   Version=22.0.0   CurrUnits=\"{}, {}, {}\"\r\n",
                                            spellings.contains(units.force) ? spellings.at(units.force) : units.force,
                                            units.length, units.force == "kip" || units.force == "lb" ? 'F' : 'C'));
    std::string general;
    std::map<LinkProperty::Type, std::string> byType;
    for (const LinkProperty& link : design.properties) {
        general += fmt::format("   Link={}   LinkType=\"{}\"   Mass=0   Weight=0   Notes=\"{}\"\r\n", link.name,
                               link.typeName(), sapNotes(design, link, units));
        byType[link.type] += fmt::format("   Link={}   DOF=U1   Fixed=No   {}\r\n", link.name, sapFields(link, units));
    }
    addTable("LINK PROPERTY DEFINITIONS 01 - GENERAL", general);
    addTable("LINK PROPERTY DEFINITIONS 02 - LINEAR", byType[LinkProperty::Type::Linear]);
    addTable("LINK PROPERTY DEFINITIONS 04 - DAMPER", byType[LinkProperty::Type::ExponentialDamper]);
    addTable("LINK PROPERTY DEFINITIONS 10 - PLASTIC (WEN)", byType[LinkProperty::Type::PlasticWen]);
    addTable("LINK PROPERTY DEFINITIONS 14 - BILINEAR DAMPER", byType[LinkProperty::Type::BilinearDamper]);
    return text + "END TABLE DATA\r\n";
}

} // namespace dashpot
