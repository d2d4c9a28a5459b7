#pragma once

#include "core/analysis/linear/period_fit.h"
#include "core/identify/identification.h"
#include "core/model/layout.h"

// The model against several measured modes.
namespace dashpot {

/// A measured mode and the model's that it is taken for.
struct ModePair {
    std::size_t measured = 0;
    ModeEstimate estimate;
    std::optional<std::size_t> model; ///< Absent: no mode of the model is like it, as with torsion.
    double modelFrequency = 0;        ///< Hz, undamped.
    std::optional<double> assurance;  ///< The modal assurance criterion, where the sensors' floors are known.
};

/// One pair for each mode that `result` read. Modes are paired by shape where sensors stand on three or more known
/// floors, and otherwise in order. Throws InputError for a floor that the building does not have.
[[nodiscard]] std::vector<ModePair> pairModes(const Building& building, const Measurement& measurement,
                                              const MethodResult& result);

struct ModelUpdate {
    PeriodFit fit; ///< Its building has the new inherent damping too.
    std::size_t modesUsed = 1;
    std::vector<std::string> notes; ///< Sentences on what was left out, or changed beside the stiffness and the ratio.
};

/// Fits the stiffness to the paired modes' frequencies and the inherent damping to their damping, with `dampers` in the
/// building. Mode 1 is matched exactly. A higher mode that no fit brings within 10% is left out, and so is damping that
/// is uncertain by more than a third. Throws InputError where mode 1 is in doubt or cannot be matched.
[[nodiscard]] ModelUpdate updateModel(const Building& building, const std::vector<Damper>& dampers,
                                      const Measurement& measurement, const Identification& found,
                                      const MethodResult& result, const Task& task = {});

} // namespace dashpot
