#pragma once

#include "core/design/motion_groups.h"

// The results that a reviewer asks for beside the verdict. docs/verify.md defines each.
namespace dashpot {

/// One group of motions. The values follow its statistic, as groupPeaks() does.
struct LevelReview {
    MotionGroup group;
    std::string basisText;
    bool collapsed = false; ///< Nothing below is then filled in.
    Envelope peaks;         ///< With every probed quantity, such as the overturning moment and the column force.
    /// With the goal's base layout alone. Absent where that is the layout itself, or where it collapses.
    std::optional<Envelope> before;
    std::vector<DamperPeaks> devices;
    /// By story: the peak force of the frame, and of the layout's devices, over the peak story shear. The peaks come at
    /// different instants, so the two may add up to more than 1. In a plan each is summed over the lines.
    std::vector<double> frameShare;
    std::vector<double> deviceShare;
    /// See added_damping.h. The mean over the motions, and the least over the bounds. Absent without devices.
    std::optional<double> dampingByCycle;
    std::optional<double> dampingByEnergy;
    std::vector<std::string> notices; ///< That the retrofit raises the base shear or the floor acceleration.
};

struct DesignReview {
    std::vector<LevelReview> levels;    ///< In the order of motionGroups().
    std::optional<Verification> before; ///< The same runs with the base layout alone, unless that is the layout.

    [[nodiscard]] std::vector<std::string> notices() const;
};

/// Runs the building without the added devices under the same motions. Throws InputError or Cancelled.
[[nodiscard]] DesignReview reviewDesign(const Verification& verification, HazardCache& cache, const Task& task = {});

/// Response spectra of the floors' absolute accelerations, for the design of equipment and ceilings.
struct FloorSpectra {
    static constexpr double damping = 0.05;
    std::vector<double> period;
    std::vector<std::size_t> stories;    ///< Each stands for the floor above it.
    std::vector<std::vector<double>> sa; ///< [floor of `stories`][period]: pseudo-acceleration.
};

/// By the group's statistic. In a plan, on one line or else the largest over the lines. It runs each motion again for
/// its histories. Throws InputError if a run collapsed or is a double impulse, or Cancelled.
[[nodiscard]] FloorSpectra floorSpectra(const Verification& verification, const MotionGroup& group,
                                        std::vector<std::size_t> stories, std::optional<std::size_t> line = {},
                                        const Task& task = {});

/// Up to `most` stories, evenly spaced and rising, with the top one last.
[[nodiscard]] std::vector<std::size_t> spacedStories(std::size_t storyCount, std::size_t most);

} // namespace dashpot
