#pragma once

#include <array>
#include <cstddef>
#include <optional>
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

struct Story {
    double mass = 0; ///< Of the floor above the story.
    double stiffness = 0;
    double height = 0;
    std::optional<double> yieldForce; ///< Absent: elastic.
    double postYieldRatio = 0;
    double slipShare = 0;
    std::optional<HystereticDamper> hystereticDamper;
    bool operator==(const Story&) const = default;
};

/// Built from the elastic frame alone (no dampers, no P-delta), and constant during a run.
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
    bool operator==(const InherentDamping&) const = default;
};

/// A shear stack: one horizontal freedom a floor.
struct Building {
    std::vector<Story> stories;
    InherentDamping damping;
    bool pDelta = false;
    bool operator==(const Building&) const = default;
};

/// 2 sqrt(k m): the c that gives the story a damping ratio of 1.
[[nodiscard]] double criticalDamping(const Story& story);

/// For each story, the mass of all the floors that it carries.
[[nodiscard]] std::vector<double> carriedMass(const Building& building);

/// For each story, the stiffness that P-delta takes away (g × mass carried / height), or 0 with P-delta off.
[[nodiscard]] std::vector<double> pDeltaLoss(const Building& building);

/// For each story, the stiffness at rest: frame plus hysteretic damper, less P-delta. The modes use it.
[[nodiscard]] std::vector<double> initialStiffness(const Building& building);

/// Throws InputError naming the first story and field that cannot be analysed.
void validate(const Building& building);

} // namespace dashpot
