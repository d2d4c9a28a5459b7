#include "ui/widgets/unit_choices.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct UnitChoiceText {
    Q_DECLARE_TR_FUNCTIONS(UnitChoiceText)
};

} // namespace

std::vector<std::pair<QString, Display::Units>> unitChoices() {
    return {{UnitChoiceText::tr("&kN and mm"), Display::Units::KilonewtonMillimetre},
            {UnitChoiceText::tr("kN and &cm (gal, kine)"), Display::Units::KilonewtonCentimetre},
            {UnitChoiceText::tr("&Tonne-force and cm (gal, kine)"), Display::Units::TonneForceCentimetre},
            {UnitChoiceText::tr("&SI (N, m, kg)"), Display::Units::SI},
            {UnitChoiceText::tr("Kip and &inch"), Display::Units::KipInch},
            {UnitChoiceText::tr("Kip and inch, with heights in &feet"), Display::Units::KipFoot}};
}

bool usesKips(const Display& display) {
    return display.units == Display::Units::KipInch || display.units == Display::Units::KipFoot;
}

} // namespace dashpot::ui
