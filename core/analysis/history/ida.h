#pragma once

#include "core/analysis/history/history.h"

#include <string>

// Incremental dynamic analysis: the peak drift ratio as each record is scaled up.
namespace dashpot {

struct NamedMotion {
    std::string name;
    std::shared_ptr<const GroundMotion> motion;
    std::shared_ptr<const GroundMotion> y; ///< The second of a pair, for a plan model.
};

struct IdaCurve {
    std::string name;
    std::vector<double> maxDriftRatio; ///< By scale. collapseDriftRatio where the building collapsed.
    std::vector<bool> collapsed;       ///< By scale.
};

struct IdaResult {
    std::vector<double> scales;
    std::vector<IdaCurve> records;
    IdaCurve median; ///< Over the records, scale by scale. Collapsed where half of them or more did.
    std::vector<std::string> warnings;
};

/// Throws InputError without a motion, without a scale, or for a scale that is not above 0.
[[nodiscard]] IdaResult incrementalDynamicAnalysis(const Building& building, const std::vector<Damper>& dampers,
                                                   const std::vector<NamedMotion>& motions,
                                                   const std::vector<double>& scales, const Task& task = {});

} // namespace dashpot
