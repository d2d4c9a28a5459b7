#pragma once

#include "core/analysis/envelope.h"
#include "core/model/building.h"
#include "core/model/dimension.h"

// The table of response quantities, each of which can be limited, tabulated and plotted by story. A quantity is one
// file, core/analysis/quantities/NAME_quantity.cpp.
namespace dashpot {

struct Structure;

/// A weighted sum of one bay's signals at each instant, whose peak the time history records.
struct Probe {
    double storyShear = 0;  ///< The whole story's, in the direction of the bay's line.
    double frameForce = 0;  ///< The frame's alone, without its hysteretic damper and P-delta.
    double deviceForce = 0; ///< Of the layout's devices that cross the bay.
    double drift = 0;
    double above = 0; ///< The probe's own value in the story above.
};

struct ResponseQuantity {
    std::string key;      ///< In JSON, and in Envelope::probed.
    std::string limitKey; ///< In Goal::Level::limits. Empty for the quantities that Level::limit is on.
    std::string (*label)() = nullptr;
    PhysicalDimension dimension = PhysicalDimension::None;
    int order = 0;            ///< In lists.
    bool driftDetail = false; ///< HistoryOptions::Detail::Drift gives it.
    bool byLine = true;       ///< In a plan each line has its own, and the story's is the largest of those.
    /// By story, from the peaks of a building or of one of its lines. Empty where they do not hold it. Null for a
    /// probed quantity that is reported as recorded.
    std::vector<double> (*derive)(const Building&, const Envelope&) = nullptr;
    /// Null unless the engine must record it, which HistoryOptions::quantities asks for by `key`.
    Probe (*probe)(const Structure&, std::size_t bay) = nullptr;

    [[nodiscard]] std::vector<double> values(const Building& building, const Envelope& peaks) const;
};

[[nodiscard]] std::vector<ResponseQuantity> listedQuantities();
/// By their `order`.
[[nodiscard]] const std::vector<ResponseQuantity>& responseQuantities();

/// Each throws InputError, listing the keys there are.
[[nodiscard]] const ResponseQuantity& quantityNamed(const std::string& key);
[[nodiscard]] const ResponseQuantity& quantityLimitedBy(const std::string& limitKey);

/// The keys of all the probed quantities, for HistoryOptions::quantities.
[[nodiscard]] std::vector<std::string> probedQuantities();

} // namespace dashpot
