#pragma once

#include "core/design/design.h"

// The layouts that Compare adds with one click. All but NoDampers stand beside the goal's base layout, keep to the
// goal's bounds, and use its kind of damper: of another method's optimum, only the shape is taken.
namespace dashpot {

struct LayoutRecipe {
    enum class Kind { NoDampers, Equal, StiffnessProportional, Optimum };
    Kind kind = Kind::NoDampers;
    Goal::Method method = Goal::Method::Spectrum; ///< Of an Optimum.
    std::size_t mode = 0;                         ///< Of a transfer Optimum.
};

enum class Sizing {
    SameTotal, ///< As much c as the optimum of the project's own goal.
    MeetGoal   ///< The least multiple of the shape that meets the goal.
};

/// Those that the project has the input for.
[[nodiscard]] std::vector<LayoutRecipe> layoutRecipes(const Project& project);

/// No dampers, equal, stiffness-proportional and the goal's own optimum. The project must have a goal.
[[nodiscard]] std::vector<LayoutRecipe> usualRecipes(const Project& project);

/// The double-impulse placement and the transfer placements for modes 1 to 3. None without a goal and a double impulse.
[[nodiscard]] std::vector<LayoutRecipe> pulseRecipes(const Project& project);

[[nodiscard]] std::string recipeName(const LayoutRecipe& recipe);

struct MadeLayout {
    Layout layout;
    std::vector<std::string> warnings; ///< Such as that no multiple meets the goal.
};

/// `optimum` is that of the project's own goal; if null, it is found when needed. Throws InputError or Cancelled.
[[nodiscard]] MadeLayout makeLayout(const Project& project, const LayoutRecipe& recipe, Sizing sizing,
                                    const DesignResult* optimum, HazardCache& cache, const Task& task = {});

} // namespace dashpot
