#pragma once

#include "core/analysis/envelope.h"
#include "core/model/project.h"
#include "core/model/task.h"

#include <any>

// What every placement method has in common. A method is one file, core/design/NAME_method.cpp.
namespace dashpot {

class HazardCache;

/// How one set of dampers stands against the goal.
struct Assessment {
    enum class Basis { Estimate, TimeHistory, DoubleImpulse, Transfer };
    enum class Limit { Goal, Acceleration, DamperForce, Shear }; ///< Goal: the limit on the goal's own quantity.

    Basis basis = Basis::Estimate;
    Envelope response;               ///< Over the goal's hazards, by its statistic.
    std::vector<double> limit;       ///< By story, in metres of drift (or of displacement, for such a goal), under the
                                     ///< hazard that governs the story. Empty where the goal sets none.
    std::vector<double> utilisation; ///< By story: response over limit, the worst of all limits. Empty likewise.
    bool meetsGoal = false;          ///< False too where the goal sets no limit.
    bool collapsed = false;
    std::size_t governingStory = 0;
    Limit governingLimit = Limit::Goal;
    std::string governingHazard; ///< Empty where a mean governs.
    std::string basisText;       ///< What it rests on, such as "the mean of 7 time histories".
    std::vector<std::string> warnings;
};

struct DesignResult {
    enum class Status {
        Infeasible, ///< The goal is not met; `c` is the closest layout found.
        Feasible,   ///< The goal is met.
        Optimal     ///< The goal is met, and `lowerBound` proves the total to 0.1%.
    };
    Status status = Status::Infeasible;
    std::vector<double> c;       ///< Added, by story.
    std::vector<Damper> dampers; ///< The base layout's and the added ones: all that the building then has.
    double totalC = 0;           ///< Added only.
    std::optional<double> lowerBound;
    Assessment assessment;                ///< Of `dampers`.
    std::optional<double> reachableScale; ///< Infeasible: the factor on the limits at which they could be met.
    std::string obstacle;                 ///< Infeasible: what stops it, as a sentence.
    std::vector<std::string> warnings;    ///< Beside those of the assessment.
    double seconds = 0;                   ///< Solver only.
    std::any details;                     ///< The method's own findings; its header names the type.
};

struct DesignOptions {
    std::vector<double> start; ///< The last answer's c, to start from. Ignored unless it has one value a story.
};

/// One point of the curve of total damping against the limit.
struct TradeOffPoint {
    double limitScale = 1; ///< The factor on the goal's `limit` or `limitFraction`.
    double totalC = 0;
    bool feasible = false;
};

struct DesignMethod {
    Goal::Method method = Goal::Method::Spectrum;
    DesignResult (*optimize)(const Project&, HazardCache&, const DesignOptions&, const Task&) = nullptr;
    /// Takes all the building's viscous dampers: the base layout is not added to them.
    Assessment (*assess)(const Project&, const std::vector<Damper>&, HazardCache&, const Task&) = nullptr;
};

[[nodiscard]] std::vector<DesignMethod> designMethods();

/// Places dampers by the goal's own method. Throws InputError (no goal, no usable hazard) or Cancelled.
[[nodiscard]] DesignResult optimize(const Project& project, HazardCache& cache, const DesignOptions& options = {},
                                    const Task& task = {});

/// Judges `dampers`, which are all that the building has, by the goal's own method.
[[nodiscard]] Assessment assess(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                                const Task& task = {});

/// The same project with its goal given to another method: Spectrum for the estimate, Records for the check.
[[nodiscard]] Project withMethod(Project project, Goal::Method method);

/// The same project with the limit on the goal's own quantity multiplied by `factor`.
[[nodiscard]] Project withScaledLimit(Project project, double factor);

/// The optimum at each factor on the limit, each solve starting from the one before.
[[nodiscard]] std::vector<TradeOffPoint> tradeOff(const Project& project, const std::vector<double>& limitScales,
                                                  HazardCache& cache, DesignOptions options = {},
                                                  const Task& task = {});

} // namespace dashpot
