#pragma once

#include "core/analysis/pulse/drift_transfer.h"
#include "ui/figures/figure.h"

namespace dashpot::ui {

struct NamedTransfer {
    QString name;
    TransferCurve curve;
    Style style;
};

/// The summed drift-velocity transfer amplitudes over frequency, with the natural frequencies marked.
[[nodiscard]] Figure transferFigure(const std::vector<NamedTransfer>& curves);

} // namespace dashpot::ui
