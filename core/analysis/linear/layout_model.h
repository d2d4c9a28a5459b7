#pragma once

#include "core/analysis/envelope.h"
#include "core/analysis/linear/linear_device.h"
#include "core/analysis/linear/linear_model.h"
#include "core/laws/hysteresis.h"
#include "core/structure/structure.h"

#include <functional>

// Any building with any layout as a linear model: what the modes, the spectrum estimate and the frequency response
// read.
namespace dashpot {

/// The freedoms are the structure's, and then one for each inerter (its stroke) and each tuned mass (its displacement).
struct LayoutModel {
    std::shared_ptr<const Structure> structure;
    std::shared_ptr<const LinearModel> linear; ///< With the devices' springs and masses, but not their dashpots.
    std::shared_ptr<const ModalModel> modal;   ///< Of `linear`.
    std::vector<LinearDevice> devices;
    std::vector<LinearDamper> dashpots; ///< One a device, on its own stroke.
    std::vector<Gauge> across;          ///< One a device: its stroke and its brace's stretch together.

    /// The circular frequency at which the devices of a direction are made linear: a stack's first, and in a plan that
    /// of the mode with the most mass in that direction.
    [[nodiscard]] double firstOmega(Direction direction) const;
    [[nodiscard]] double firstOmega(const Damper& damper) const;
    /// Whether modes come close together by design, so that they must be combined by CQC.
    [[nodiscard]] bool hasCloseModes() const;
};

/// At rest: every spring is elastic, and oil dampers are below their relief force. The eigenproblem is kept for the
/// last few buildings, unless devices change it. Thread-safe. Throws InputError, also for a power-law damper.
[[nodiscard]] LayoutModel layoutModel(const Building& building, const std::vector<Damper>& dampers = {});

/// With `devices` for the dampers and, unless it is empty, one of `bays` for each bay's frame and hysteretic damper.
[[nodiscard]] LayoutModel layoutModel(const Building& building, const std::vector<Damper>& dampers,
                                      const std::vector<LinearDevice>& devices,
                                      const std::vector<EquivalentSpring>& bays);

/// The modes, and after them the static shapes of the freedoms without mass as very fast modes. Complex modes need
/// those, since a damper that is stiff enough bends the stack instead of stroking.
[[nodiscard]] ModalModel withStaticShapes(const LayoutModel& model);

/// The peak of each gauge under some loading.
using GaugePeaks = std::function<std::vector<double>(const std::vector<Gauge>&)>;

/// Displacement, drift and shear drift by story, and for a plan by line.
[[nodiscard]] Envelope linearEnvelope(const Structure& structure, const GaugePeaks& peaks);

/// One a bay.
[[nodiscard]] std::vector<Gauge> bayDisplacements(const Structure& structure);
[[nodiscard]] std::vector<Gauge> bayDrifts(const Structure& structure);
[[nodiscard]] std::vector<Gauge> bayShearDrifts(const Structure& structure);

} // namespace dashpot
