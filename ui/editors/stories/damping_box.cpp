#include "ui/editors/stories/damping_box.h"

#include "ui/widgets/theme.h"

#include <algorithm>

namespace dashpot::ui {
namespace {

using DampingChoice = std::pair<InherentDamping::Type, bool>;

constexpr std::array<DampingChoice, 6> dampingChoices{{{InherentDamping::Type::Stiffness, false},
                                                       {InherentDamping::Type::Stiffness, true},
                                                       {InherentDamping::Type::Rayleigh, false},
                                                       {InherentDamping::Type::Rayleigh, true},
                                                       {InherentDamping::Type::Modal, false},
                                                       {InherentDamping::Type::Story, false}}};

} // namespace

DampingBox::DampingBox() {
    setAccessibleName(tr("Inherent damping"));
    const QString stiffness =
        tr("Mode 1 has this ratio. It increases in higher modes in proportion to their frequency.");
    const QString rayleigh =
        tr("Both modes have this ratio. Modes between them have less damping, and all others more.");
    const QString tangent =
        ' ' + tr("The damping decreases with the stiffness as a story cracks and yields, as is usual for concrete.");
    addItem(tr("Initial stiffness"), stiffness);
    addItem(tr("Tangent stiffness"), stiffness + tangent);
    addItem(tr("Rayleigh, initial stiffness"), rayleigh);
    addItem(tr("Rayleigh, tangent stiffness"), rayleigh + tangent);
    addItem(tr("Constant modal"), tr("Every mode has this ratio. Time histories of tall buildings take longer."));
    addItem(
        tr("Story dashpots"),
        tr("Each story has a dashpot of 2 × ratio × √(k m). Mode 1 of a tall building then has a much lower ratio."));
    const auto explain = [this] { setToolTip(plainToolTip(meaning())); };
    connect(this, &QComboBox::currentIndexChanged, this, explain);
    explain();
}

void DampingBox::setDamping(const InherentDamping& damping) {
    setCurrentIndex(static_cast<int>(std::ranges::find(dampingChoices, DampingChoice(damping.type, damping.tangent)) -
                                     dampingChoices.begin()));
}

void DampingBox::applyTo(InherentDamping& damping) const {
    if (currentIndex() >= 0)
        std::tie(damping.type, damping.tangent) = dampingChoices.at(currentIndex());
}

} // namespace dashpot::ui
