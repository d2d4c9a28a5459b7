#pragma once

#include "core/model/building.h"

#include <QComboBox>
#include <QCoreApplication>

namespace dashpot::ui {

/// Which direction of a plan model a study of a plane stack runs on. Show it only for a plan.
class DirectionChoice : public QComboBox {
    Q_DECLARE_TR_FUNCTIONS(DirectionChoice)
public:
    DirectionChoice();

    [[nodiscard]] Direction direction() const { return currentIndex() == 0 ? Direction::X : Direction::Y; }
};

} // namespace dashpot::ui
