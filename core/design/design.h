#pragma once

#include "core/analysis/envelope.h"
#include "core/analysis/history/history_result.h"
#include "core/model/dimension.h"
#include "core/model/project.h"
#include "core/model/task.h"

#include <any>

// What every placement method has in common. A method is one file, core/design/NAME_method.cpp.
namespace dashpot {

class HazardCache;

/// The device properties of one analysis. A goal with property factors is checked at Lower and at Upper.
enum class PropertyBound { Nominal, Lower, Upper };

/// "lower-bound properties", "upper-bound properties" or "nominal properties", in the user's language.
[[nodiscard]] std::string boundText(PropertyBound bound);

/// One cell of the pass/fail matrix: one limit of one level, where it is most nearly exceeded.
struct CriterionCheck {
    std::string key;   ///< "drift_ratio", "drift", "displacement", or a key of Goal::Level::limits.
    std::string label; ///< Such as "Drift ratio".
    PhysicalDimension dimension = PhysicalDimension::None;
    double demand = 0; ///< By the level's statistic. A drift ratio is given as a ratio.
    double limit = 0;
    double ratio = 0; ///< demand / limit
    bool passes = false;
    std::size_t story = 0;
    std::string line; ///< In a plan model.
    PropertyBound bound = PropertyBound::Nominal;
    std::string motion;  ///< Empty where a mean governs.
    std::string variant; ///< In a plan model, the orientation and the moved mass, where they are not as given.
    std::vector<double> limitByStory; ///< In the unit of `limit`. 0 in a story that it does not apply to.
    std::vector<double> ratioByStory;
};

/// One row of the pass/fail matrix.
struct LevelAssessment {
    std::string name; ///< Empty for a goal without levels.
    Goal::Statistic statistic = Goal::Statistic::Max;
    std::size_t motions = 0;
    std::string basisText;                ///< Such as "the mean of 7 ground motions".
    Envelope response;                    ///< By the statistic, and the largest over the bounds and variants.
    std::vector<double> limit;            ///< As Assessment::limit.
    std::vector<CriterionCheck> criteria; ///< The level's own quantity comes first.
    std::vector<DamperPeaks> devices;     ///< In the order of the dampers, combined as `response` is.
    double utilisation = 0;               ///< The largest ratio.
    bool collapsed = false;
    bool passes = false;
};

/// How one set of dampers stands against the goal.
struct Assessment {
    enum class Basis { Estimate, TimeHistory, DoubleImpulse, Transfer };
    /// Goal: the limit on the goal's own quantity. Other: governingCriterion() says which.
    enum class Limit { Goal, Acceleration, DamperForce, Shear, Other };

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
    std::string basisText;       ///< Such as "the mean of 7 ground motions".
    std::vector<std::string> warnings;

    /// The pass/fail matrix. Empty where the goal sets no limit. With several levels, `response` is the largest over
    /// them, and `limit` that of the level which gives it. An isolation story's `limit` is its isolator limit, or 0.
    std::vector<LevelAssessment> levels;
    std::size_t governingLevel = 0;
    std::vector<DamperPeaks> devices; ///< In time history, by damper: the largest of any single analysis.
    /// Also the first of `warnings`. Not empty where a mean that nobody chose runs over different intensities.
    std::string statisticWarning;
    /// Also among `warnings`: one sentence for each unknown limit of the goal. `meetsGoal` says nothing of those.
    std::vector<std::string> uncheckedLimits;

    /// The criterion with the largest ratio in the governing level. Null without levels.
    [[nodiscard]] const CriterionCheck* governingCriterion() const;
};

/// What a set of added devices amounts to. The base layout's count for nothing.
struct LayoutCost {
    double cost = 0;       ///< By the goal's cost model. In a schedule, catalogue prices and the charge per bay.
    double totalForce = 0; ///< The sum of the peak forces, each by the statistic of the level that gives the most.
    std::size_t bays = 0;  ///< That hold a device.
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

    std::vector<double> sizes;      ///< Added, by story and summed over the lines: the `sizeKey` of the device type.
    double totalSize = 0;           ///< For viscous dampers, totalC.
    double objective = 0;           ///< The total size, the total force or the cost, as the goal chooses.
    std::optional<LayoutCost> cost; ///< Absent where the method gives no device forces: see layoutCost().
};

struct DesignOptions {
    std::vector<double> start; ///< The last answer's c, to start from. Ignored unless it has one value a story.
    /// The last answer's `dampers`. If they are of the goal's device type, they are used in place of `start`.
    std::vector<Damper> startLayout;
    /// Called on the solver's thread with each better layout that a time-history search finds, base layout included.
    /// It has not been confirmed, so show no verdict for it.
    std::function<void(const std::vector<Damper>& dampers)> onBetterLayout;
    /// Differentiates by every bay under every motion that matters, however large the problem. See record-design.md.
    bool thorough = false;
};

/// One point of the curve of total damping against the limit.
struct TradeOffPoint {
    double limitScale = 1; ///< The factor on the goal's `limit` or `limitFraction`.
    double totalC = 0;
    bool feasible = false;
    double totalSize = 0;
    std::optional<LayoutCost> cost; ///< As DesignResult::cost.
};

struct DesignMethod {
    Goal::Method method = Goal::Method::Spectrum;
    DesignResult (*optimize)(const Project&, HazardCache&, const DesignOptions&, const Task&) = nullptr;
    /// Takes all the building's viscous dampers: the base layout is not added to them.
    Assessment (*assess)(const Project&, const std::vector<Damper>&, HazardCache&, const Task&) = nullptr;
    /// Whether both functions honour the goal's levels and property factors. If not, optimize() refuses such a goal by
    /// name, and assess() calls the method once for each level and bound.
    bool takesLevels = false;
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

/// The same project with the limit on each level's own quantity multiplied by `factor`.
[[nodiscard]] Project withScaledLimit(Project project, double factor);

/// The optimum at each factor on the limit, each solve starting from the one before.
[[nodiscard]] std::vector<TradeOffPoint> tradeOff(const Project& project, const std::vector<double>& limitScales,
                                                  HazardCache& cache, DesignOptions options = {},
                                                  const Task& task = {});

} // namespace dashpot
