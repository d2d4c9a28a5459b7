#pragma once

#include "core/design/design.h"

// How a design stands under motions that it was not designed for. See docs/criteria.md. Each function here takes from
// a fraction of a second to many, and throws InputError or Cancelled.
namespace dashpot {

inline constexpr std::size_t usualFreshSuites = 20;

struct UnseenCheck {
    enum class Kind {
        None,        ///< There is no spectrum, and no level has two records.
        FreshSuites, ///< The layout under other suites of the goal's spectra. Real records stay in each suite.
        LeaveOneOut  ///< For each record, the optimum of the others under it. It judges the method, not one layout.
    };
    Kind kind = Kind::None;
    std::vector<double> utilisation; ///< By suite or record: the largest demand / limit. Infinite after a collapse.
    std::vector<std::string> names;  ///< Of the records left out.
    std::size_t passed = 0;
    double medianUtilisation = 0;
    double worstUtilisation = 0;
    /// So few suites pass that the goal's `confidence` is ruled out: chance would give as few less than once in 100.
    bool missesConfidence = false;
    std::string text; ///< The finding, as a sentence.
};

/// Under suites that no search uses. Kind::None where the goal has no spectrum.
[[nodiscard]] UnseenCheck freshSuiteCheck(const Project& project, const std::vector<Damper>& dampers,
                                          HazardCache& cache, std::size_t suites = usualFreshSuites,
                                          const Task& task = {});

/// One design for each record, each starting from `dampers`.
[[nodiscard]] UnseenCheck leaveOneOutCheck(const Project& project, const std::vector<Damper>& dampers,
                                           HazardCache& cache, const Task& task = {});

/// Fresh suites where the goal has a spectrum, and otherwise leave-one-out. Kind::None for a goal that sets no limit
/// under ground motions.
[[nodiscard]] UnseenCheck unseenMotionCheck(const Project& project, const std::vector<Damper>& dampers,
                                            HazardCache& cache, const Task& task = {});

/// What the goal's `confidence` costs.
struct RobustnessCost {
    double plainObjective = 0; ///< Of the optimum for the project's own motions alone.
    double premium = 0;        ///< The share by which the objective is larger than that.
    std::string text;          ///< As a sentence.
};

/// Of an answer of optimize(), which found it on the way. Nothing without `confidence`, or where the goal is not met.
[[nodiscard]] std::optional<RobustnessCost> robustnessCost(const DesignResult& result);

} // namespace dashpot
