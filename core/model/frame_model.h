#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

// A plane frame. x points right and y up, and rotations are anticlockwise. Nodes and members are known by their place
// in the lists.
namespace dashpot {

namespace limits {
inline constexpr std::size_t frameNodes = 500;
inline constexpr std::size_t frameMembers = 2000; ///< And as many dampers.
inline constexpr std::size_t frameVariables = 50;
inline constexpr std::size_t frameStarts = 1000;
} // namespace limits

/// A number that several nodes or members share, and that the optimiser may change.
struct FrameVariable {
    enum class Type { Offset, Area };
    std::string name;
    Type type = Type::Offset;
    double value = 0; ///< May lie outside the bounds, which bind only the optimiser.
    double lower = 0;
    double upper = 0;
    std::optional<double> stiff; ///< Its value in the stiff model that the checks compare with.
    bool operator==(const FrameVariable&) const = default;
};

/// A node's coordinate: `base`, plus `sign` times an offset variable where it has one.
struct FrameCoordinate {
    double base = 0;
    std::optional<std::size_t> variable;
    double sign = 1;
    bool operator==(const FrameCoordinate&) const = default;
};

struct FrameNode {
    enum class Support {
        Free,
        Pinned,
        Roller, ///< Free in x, and held in y both ways.
        Fixed
    };
    FrameCoordinate x;
    FrameCoordinate y;
    Support support = Support::Free;
    double mass = 0; ///< Acts in x and in y, without rotary inertia.

    [[nodiscard]] bool movesInX() const { return support == Support::Free || support == Support::Roller; }
    bool operator==(const FrameNode&) const = default;
};

struct FrameMember {
    enum class Type {
        Bar, ///< Pin-ended.
        Beam ///< An Euler-Bernoulli beam-column with axial strain, rigidly joined.
    };
    Type type = Type::Bar;
    std::size_t from = 0;
    std::size_t to = 0;
    double modulus = 0;
    double area = 0;                         ///< Unused where there is an `areaVariable`.
    double inertia = 0;                      ///< Second moment of area; unused in a bar.
    std::optional<std::size_t> areaVariable; ///< Gives the area.
    bool operator==(const FrameMember&) const = default;
};

/// A linear dashpot along the line between two nodes.
struct FrameDamper {
    std::size_t from = 0;
    std::size_t to = 0;
    double c = 0;
    /// It acts only in the case "with added dampers", and the least-damping design sizes it. Else it always acts.
    bool added = false;
    bool operator==(const FrameDamper&) const = default;
};

/// The search for the least roof displacement.
struct FrameSearch {
    std::optional<double> periodCap;   ///< On the first period.
    std::optional<double> stressLimit; ///< On each bar, under gravity and the earthquake together.
    std::size_t starts = 25;
    std::uint64_t seed = 1;
    bool operator==(const FrameSearch&) const = default;
};

/// What the added dampers must achieve, at every floor or story.
struct FrameDamperGoal {
    enum class Quantity { Displacement, DriftRatio, NetDriftRatio };
    Quantity quantity = Quantity::Displacement;
    std::optional<double> limit;
    double limitFraction = 0.8; ///< Without `limit`: a share of each response without the added dampers.
    std::optional<double> cMax;
    bool operator==(const FrameDamperGoal&) const = default;
};

struct FrameModel {
    std::vector<FrameNode> nodes;
    std::vector<FrameMember> members;
    std::vector<FrameDamper> dampers;
    std::vector<FrameVariable> variables;
    double dampingRatio = 0.02;
    std::array<std::size_t, 2> rayleighModes{0, 1};
    std::optional<std::size_t> roofNode;                ///< Absent: the leftmost mass of the top floor.
    std::optional<std::array<std::size_t, 2>> baseBeam; ///< The two nodes whose tilt is the base's.
    std::optional<std::size_t> roofModes;               ///< How many modes the roof's SRSS takes. Absent: all.
    std::string hazard;                                 ///< Empty: the project's first that has a spectrum.
    FrameSearch search;
    FrameDamperGoal damperGoal;
    bool operator==(const FrameModel&) const = default;
};

struct FramePoint {
    double x = 0;
    double y = 0;
};

/// With the variables applied.
[[nodiscard]] FramePoint nodePosition(const FrameModel& frame, std::size_t node);
[[nodiscard]] double memberArea(const FrameModel& frame, std::size_t member);

/// "2–8": two nodes as people count them.
[[nodiscard]] std::string nodePairText(std::size_t from, std::size_t to);

/// "dX1" or "-dX1"; empty for a coordinate without a variable.
[[nodiscard]] std::string offsetText(const FrameModel& frame, const FrameCoordinate& coordinate);

/// The reverse of offsetText(). It keeps `base`. Throws InputError unless the frame has such an offset variable.
void setOffsetText(const FrameModel& frame, FrameCoordinate& coordinate, const std::string& text);

/// Throws InputError unless the frame has a variable of this name and type.
[[nodiscard]] std::size_t variableNamed(const FrameModel& frame, const std::string& name, FrameVariable::Type type);

/// Checks each number and each reference, and throws InputError naming the place. A frame that passes may still be
/// unfinished: a mechanism, a loose node or a member of no length is found when it is analysed.
void validate(const FrameModel& frame);

} // namespace dashpot
