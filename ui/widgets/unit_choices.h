#pragma once

#include "core/model/project.h"

#include <QString>

#include <utility>
#include <vector>

namespace dashpot::ui {

/// The systems of units, each under its name as a menu entry, with a mnemonic.
[[nodiscard]] std::vector<std::pair<QString, Display::Units>> unitChoices();

[[nodiscard]] bool usesKips(const Display& display);

} // namespace dashpot::ui
