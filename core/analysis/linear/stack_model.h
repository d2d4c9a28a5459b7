#pragma once

#include "core/analysis/linear/linear_model.h"
#include "core/model/building.h"
#include "core/model/layout.h"

#include <memory>

// A shear stack with viscous dampers as a linear model. Freedom i is the floor above story i. Any other building or
// device is refused with InputError: layout_model.h takes them all.
namespace dashpot {

/// With the stiffness at rest and the inherent damping.
[[nodiscard]] LinearModel linearModel(const Building& building);

/// The modal form of linearModel(), by the tridiagonal solver. The last building's is kept. Thread-safe.
[[nodiscard]] std::shared_ptr<const ModalModel> stackModalModel(const Building& building);

/// One a story.
[[nodiscard]] std::vector<Gauge> displacementGauges(std::size_t stories);
[[nodiscard]] std::vector<Gauge> driftGauges(std::size_t stories);

[[nodiscard]] Gauge strokeGauge(const Damper& damper);
[[nodiscard]] std::vector<Gauge> strokeGauges(const std::vector<Damper>& dampers);

/// The dampers as dashpots at the circular frequency `omega`, by the rules of modalDamping() in modes.h.
[[nodiscard]] std::vector<LinearDamper> linearDampers(const std::vector<Damper>& dampers, double omega);

} // namespace dashpot
