#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

// The whole core is SI (kg, N, m, s, rad). Indices count from 0, lowest first; files and messages count from 1.
namespace dashpot {

/// A yielding damper beside the frame: bilinear, or trilinear when it has a second slope.
struct HystereticDamper {
    double stiffness = 0;
    double yieldForce = 0;
    double secondSlopeRatio = 0;
    std::optional<double> ultimateForce; ///< Absent: the second slope never ends.
    bool operator==(const HystereticDamper&) const = default;
};

/// What a story law has beyond a bilinear backbone with kinematic hardening.
struct Degradation {
    std::string hysteresis = "kinematic";    ///< The key of a rule in core/laws.
    std::optional<double> crackForce;        ///< Absent: the backbone is bilinear.
    std::optional<double> crackedRatio;      ///< K2 / K1, from cracking to yield.
    std::optional<double> unloadingExponent; ///< Absent: the rule's default.
    std::optional<double> peakDrift;         ///< Where strength loss begins. Absent: none.
    std::optional<double> softeningRatio;    ///< The falling slope over K1, as a positive number.
    std::optional<double> residualForce;     ///< Absent: 0.
    bool operator==(const Degradation&) const = default;
};

/// Shear force against shear drift, of a story or of one frame line in a story.
struct StoryLaw {
    double stiffness = 0;             ///< K1
    std::optional<double> yieldForce; ///< Absent: elastic.
    double postYieldRatio = 0;        ///< K3 / K1
    double slipShare = 0;
    std::optional<HystereticDamper> hystereticDamper;
    Degradation degradation;
    bool operator==(const StoryLaw&) const = default;
};

struct PlanPoint {
    double x = 0;
    double y = 0;
    bool operator==(const PlanPoint&) const = default;
};

/// In a plan model the story's own law is unused, with a stiffness of 0: `lines` holds the laws.
struct Story {
    double mass = 0; ///< Of the floor above the story.
    double stiffness = 0;
    double height = 0;
    std::optional<double> yieldForce; ///< Absent: elastic.
    double postYieldRatio = 0;
    double slipShare = 0;
    std::optional<HystereticDamper> hystereticDamper;
    std::string name;
    Degradation degradation;
    std::optional<double> bendingStiffness; ///< EI in N m². Absent: rigid in bending.
    bool isolator = false;

    // Plan models
    double inertia = 0;                    ///< Of the floor, about the vertical through `center`.
    PlanPoint center;                      ///< Of the floor's mass.
    std::map<std::string, StoryLaw> lines; ///< By the line's name. A line that is left out has no frame here.

    bool operator==(const Story&) const = default;
};

[[nodiscard]] StoryLaw lawOf(const Story& story);
void setLaw(Story& story, const StoryLaw& law);

enum class Direction { X, Y };

/// A vertical plane of frames or walls, which carries force in its own direction only.
struct FrameLine {
    std::string name;
    Direction direction = Direction::X;
    double position = 0; ///< The y of a line along x, and the x of a line along y.
    bool operator==(const FrameLine&) const = default;
};

/// A foundation on sway and rocking springs.
struct Foundation {
    double mass = 0;
    double inertia = 0;
    double swayStiffness = 0;
    double swayDamping = 0;
    double rockingStiffness = 0;
    double rockingDamping = 0;
    bool operator==(const Foundation&) const = default;
};

/// Built from the elastic frame alone (no dampers, no P-delta) on a fixed base.
struct InherentDamping {
    enum class Type {
        Modal,     ///< The ratio in every mode.
        Stiffness, ///< Proportional to stiffness, with the ratio at mode 1.
        Rayleigh,  ///< The ratio at both of `modes`.
        Story      ///< A dashpot of 2 ratio sqrt(k m) in each story.
    };
    Type type = Type::Stiffness;
    double ratio = 0.02;
    std::array<std::size_t, 2> modes{0, 2};
    bool tangent = false; ///< Stiffness and Rayleigh: a story's dashpot follows its tangent stiffness.
    bool operator==(const InherentDamping&) const = default;
};

/// A stack of stories in one plane or, if it has `lines`, a plan model with rigid floors.
struct Building {
    std::vector<Story> stories;
    InherentDamping damping;
    bool pDelta = false;
    std::optional<Foundation> base; ///< Absent: fixed.
    std::vector<FrameLine> lines;
    std::optional<PlanPoint> planSize; ///< Absent: between the outermost lines.
    double bayWidth = 6;               ///< Of the bays that take devices. It sets the column force that they add.

    [[nodiscard]] bool isPlan() const { return !lines.empty(); }
    /// Whether its floors rotate in elevation, so that a story's drift and its shear drift differ.
    [[nodiscard]] bool bendsOrRocks() const;
    /// One lateral degree of freedom per floor.
    [[nodiscard]] bool isShearStack() const { return !isPlan() && !bendsOrRocks(); }
    /// A stack counts as one line.
    [[nodiscard]] std::size_t lineCount() const { return isPlan() ? lines.size() : 1; }
    bool operator==(const Building&) const = default;
};

/// The law of a story on one line, or of a stack's story as line 0. Nothing where the line has no frame.
[[nodiscard]] std::optional<StoryLaw> lawAt(const Building& building, std::size_t story, std::size_t line);

/// Throws InputError unless the building is a shear stack. `what` names the analysis that needs one, such as "shape
/// control".
void requireShearStack(const Building& building, const std::string& what);

/// The number of modes of the frame on a fixed base with its isolation stories held, which inherent damping refers to.
[[nodiscard]] std::size_t fixedBaseModeCount(const Building& building);

/// 2 sqrt(k m): the c that gives the story a damping ratio of 1. In a plan, k is the mean of the two directions.
[[nodiscard]] double criticalDamping(const Story& story);

/// For each story, the mass of all the floors that it carries.
[[nodiscard]] std::vector<double> carriedMass(const Building& building);

/// For each story, the stiffness that P-delta takes away (g × mass carried / height), or 0 with P-delta off.
[[nodiscard]] std::vector<double> pDeltaLoss(const Building& building);

/// For each story, the stiffness at rest: frame plus hysteretic damper, less P-delta. Refuses a plan model.
[[nodiscard]] std::vector<double> initialStiffness(const Building& building);

/// Throws InputError naming the first story and field that cannot be analysed.
void validate(const Building& building);

} // namespace dashpot
