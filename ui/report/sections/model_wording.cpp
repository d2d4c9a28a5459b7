#include "ui/report/sections/model_wording.h"

#include "core/devices/device_type.h"
#include "core/laws/law.h"
#include "ui/report/report_text.h"
#include "ui/solver/verdict.h"

#include <set>

namespace dashpot::ui {
namespace {

bool hasBendingStories(const Building& building) {
    return std::ranges::any_of(building.stories, [](const Story& story) { return story.bendingStiffness.has_value(); });
}

QStringList freedomAssumptions(const Building& building) {
    QStringList text;
    if (building.isPlan())
        text << ReportText::tr("The floors are rigid diaphragms, and each frame line resists force in its own plane "
                               "only. Drift limits apply to every line. Overall bending is not modelled.");
    else if (hasBendingStories(building))
        text << ReportText::tr("The building is analysed in one horizontal direction, and torsion is not modelled. "
                               "Overall bending is elastic. The story backbones and the devices act on the shear "
                               "drift, and the drift limits apply to the total drift.");
    else
        text << ReportText::tr(
            "The building is analysed in one horizontal direction. Torsion and overall bending are not modelled.");
    text << (building.base ? ReportText::tr("The foundation is supported on linear sway and rocking springs and "
                                            "dashpots. Its rotation is included in the story drift, but does not "
                                            "deform the devices. Displacements are relative to the free field.")
                           : ReportText::tr("The base is fixed."));
    std::vector<std::size_t> isolated;
    for (std::size_t story = 0; story < building.stories.size(); ++story)
        if (building.stories[story].isolator)
            isolated.push_back(story);
    if (!isolated.empty())
        text << ReportText::tr("The building is isolated at %1. An isolation story has no stiffness-proportional "
                               "damping, and is excluded from the drift ratio and collapse checks.")
                    .arg(storiesText(isolated));
    return text;
}

QString hysteresisAssumption(const Building& building) {
    std::set<std::string> rules;
    bool losesStrength = false;
    for (std::size_t story = 0; story < building.stories.size(); ++story)
        for (std::size_t line = 0; line < building.lineCount(); ++line)
            if (const std::optional<StoryLaw> law = lawAt(building, story, line); law && backboneOf(*law).yields()) {
                rules.insert(law->degradation.hysteresis);
                losesStrength = losesStrength || backboneOf(*law).losesStrength();
            }
    if (rules.empty())
        return ReportText::tr("No story has a yield strength, so the frame remains elastic at any drift.");
    QStringList names;
    for (const std::string& rule : rules)
        names << QString::fromStdString(lawNamed(rule).label());
    QStringList text{ReportText::tr("Hysteresis rule of the stories: %1.").arg(names.join(", "))};
    if (rules.contains("takeda"))
        text << ReportText::tr(
            "The Takeda rule is the simplified one, in which inner loops reload towards the previous peaks.");
    text << (losesStrength
                 ? ReportText::tr("Beyond the drift at peak strength, a backbone degrades to its residual force.")
                 : ReportText::tr("Strength loss is not modelled."));
    return text.join(u' ');
}

QString deviceLawText(const DeviceType& type) {
    const std::map<std::string, QString> laws{
        {"viscous",
         ReportText::tr(
             "The force of a viscous damper is F = C·v^α, where v is its velocity and α the velocity exponent.")},
        {"oil", ReportText::tr("An oil damper is linear up to its relief force, and follows the post-relief damping "
                               "coefficient beyond it.")},
        {"hysteretic", ReportText::tr("A hysteretic damper is bilinear, with kinematic hardening. Fatigue is not "
                                      "checked: compare its cumulative ductility with the product's capacity.")},
        {"viscoelastic", ReportText::tr("A viscoelastic damper is a spring and a dashpot in parallel, independent of "
                                        "frequency and temperature.")},
        {"inerter", ReportText::tr("An inerter and its dashpot act in parallel, in series with their supporting "
                                   "spring. The inertance takes no ground load.")},
        {"tuned_mass", ReportText::tr("A tuned mass is connected to the floor above its story by a linear spring and "
                                      "dashpot. Its stroke is not limited.")}};
    const auto found = laws.find(type.key);
    return found == laws.end() ? QString() : found->second;
}

} // namespace

QString modelKindText(const Building& building) {
    return building.isPlan() ? ReportText::tr("a plan model with two translations and one rotation per floor")
           : hasBendingStories(building)
               ? ReportText::tr("a flexural-shear model with one translation and one rotation per floor")
               : ReportText::tr("a shear model with one lateral degree of freedom per floor");
}

QString inherentDampingText(const InherentDamping& damping) {
    const QString ratio = formatNumber(100 * damping.ratio) + u'%';
    const QString stiffness =
        damping.tangent ? ReportText::tr("the tangent stiffness") : ReportText::tr("the initial stiffness");
    switch (damping.type) {
    case InherentDamping::Type::Modal:
        return ReportText::tr("modal damping of %1 in every mode").arg(ratio);
    case InherentDamping::Type::Stiffness:
        return ReportText::tr("proportional to %1, with %2 in mode 1").arg(stiffness, ratio);
    case InherentDamping::Type::Rayleigh:
        return ReportText::tr("Rayleigh damping on %1, with %2 in modes %3 and %4")
            .arg(stiffness, ratio, QString::number(damping.modes[0] + 1), QString::number(damping.modes[1] + 1));
    case InherentDamping::Type::Story:
        break;
    }
    return ReportText::tr("a dashpot of 2 h √(k m) in each story, with h = %1").arg(ratio);
}

QStringList modelAssumptions(const Building& building) {
    return freedomAssumptions(building)
           << hysteresisAssumption(building)
           << ReportText::tr(
                  "Inherent damping is %1. It is calibrated on the elastic, fixed-base frame without devices.")
                  .arg(inherentDampingText(building.damping))
           << (building.pDelta
                   ? ReportText::tr("P-delta effects are included. A drift ratio above 1/10 is treated as collapse.")
                   : ReportText::tr("P-delta effects are not included, so the analysis cannot predict collapse."));
}

QStringList deviceAssumptions(const std::vector<Damper>& dampers) {
    QStringList text;
    for (const DeviceType& type : deviceTypes())
        if (std::ranges::any_of(dampers, [&](const Damper& damper) { return deviceTypeOf(damper).key == type.key; }))
            text << deviceLawText(type);
    text.removeAll(QString());
    if (!dampers.empty())
        text << ReportText::tr("Device properties and responses are horizontal totals per bay. Any brace stiffness "
                               "acts in series with its device.");
    return text;
}

} // namespace dashpot::ui
