#pragma once

#include "core/model/building.h"
#include "core/model/layout.h"

#include <QStringList>

// What the analysis assumes of a building and its devices, in sentences that hold for this very model.
namespace dashpot::ui {

/// Such as "a shear model with one lateral degree of freedom per floor".
[[nodiscard]] QString modelKindText(const Building& building);

/// The inherent damping model by name, such as "proportional to the tangent stiffness, with 3% in mode 1".
[[nodiscard]] QString inherentDampingText(const InherentDamping& damping);

/// Degrees of freedom, base, isolation, hysteresis rules, inherent damping and P-delta.
[[nodiscard]] QStringList modelAssumptions(const Building& building);

/// The force law of each type among the devices.
[[nodiscard]] QStringList deviceAssumptions(const std::vector<Damper>& dampers);

} // namespace dashpot::ui
