#pragma once

#include "core/model/building.h"

#include <QComboBox>
#include <QCoreApplication>

namespace dashpot::ui {

/// The choice of the inherent damping's type, and of the stiffness that it follows.
class DampingBox : public QComboBox {
    Q_DECLARE_TR_FUNCTIONS(DampingBox)
public:
    DampingBox();

    void setDamping(const InherentDamping& damping);
    /// Sets `type` and `tangent`.
    void applyTo(InherentDamping& damping) const;
    /// A sentence or two on the choice.
    [[nodiscard]] QString meaning() const { return currentData().toString(); }
};

} // namespace dashpot::ui
