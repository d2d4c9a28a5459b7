#include "core/design/compare/layout_recipes.h"

#include "core/design/baselines.h"
#include "core/design/compare/comparison.h"
#include "core/design/pulse/design_velocity.h"
#include "core/design/typical_damping.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"

#include <numeric>

namespace dashpot {
namespace {

bool isGoalsOwn(const LayoutRecipe& recipe, const Goal& goal) {
    return recipe.kind == LayoutRecipe::Kind::Optimum && recipe.method == goal.method &&
           (recipe.method != Goal::Method::Transfer || recipe.mode == goal.mode);
}

/// The project with its goal restated for the recipe's method, at the optimum's total and limits.
Project restatedFor(const LayoutRecipe& recipe, Project project, const DesignResult& optimum) {
    const bool fromImpulse = project.goal->method == Goal::Method::DoubleImpulse;
    const double velocity = designVelocity(project).value_or(0);
    std::vector<std::string> motionNames;
    for (const Hazard* hazard : motionHazards(project))
        motionNames.push_back(hazard->name);
    Goal& goal = *project.goal;
    // Only the shape is taken, so the other methods place viscous dampers in place of the goal's own type.
    const double total = chosenDevice(goal).type == "viscous" || goal.method != Goal::Method::Records
                             ? optimum.totalC
                             : 10 * typicalDamping(project) * static_cast<double>(optimum.c.size());
    if (recipe.method != Goal::Method::Records) {
        goal.device.reset();
        goal.objective = Goal::Objective::Size;
        goal.confidence.reset();
    }
    goal.method = recipe.method;
    if (recipe.method == Goal::Method::Transfer) {
        goal.budget = total;
        goal.mode = recipe.mode;
    } else if (recipe.method == Goal::Method::DoubleImpulse) {
        goal.velocity = velocity;
        goal.steps = 100;
        goal.increment = total / 100;
        goal.limit = goal.quantity == Goal::Quantity::Displacement ? PerStory{} : PerStory{optimum.assessment.limit};
    } else if (fromImpulse) {
        goal.hazards = motionNames;
        goal.quantity = Goal::Quantity::Drift;
        goal.limit = {optimum.assessment.limit};
        goal.limitFraction.reset();
    }
    return project;
}

std::vector<double> recipeShape(const Project& project, const LayoutRecipe& recipe, const DesignResult& optimum,
                                HazardCache& cache, const Task& task) {
    if (recipe.kind != LayoutRecipe::Kind::Optimum)
        return baselineShape(project.building, recipe.kind == LayoutRecipe::Kind::Equal
                                                   ? Baseline::Equal
                                                   : Baseline::StiffnessProportional);
    const DesignResult result = optimize(restatedFor(recipe, project, optimum), cache, {}, task);
    if (result.totalSize <= 0)
        throw InputError(recipeName(recipe), sentence("this method adds no dampers, so there is nothing to scale"));
    return result.sizes;
}

MadeLayout madeFrom(std::string name, const DesignResult& result) {
    MadeLayout made{{std::move(name), result.dampers}};
    if (result.status == DesignResult::Status::Infeasible)
        made.warnings.push_back(sentence("{} cannot satisfy the criteria, so the closest layout was added. {}",
                                         made.layout.name, result.obstacle));
    return made;
}

} // namespace

std::vector<LayoutRecipe> layoutRecipes(const Project& project) {
    using Kind = LayoutRecipe::Kind;
    std::vector<LayoutRecipe> recipes{{Kind::NoDampers}};
    if (!project.goal)
        return recipes;
    recipes.insert(recipes.end(), {{Kind::Equal}, {Kind::StiffnessProportional}});
    if (!project.building.isShearStack()) { // The other methods need one.
        recipes.push_back({Kind::Optimum, project.goal->method, project.goal->mode});
        return recipes;
    }
    if (project.goal->method != Goal::Method::Transfer && !motionHazards(project).empty())
        recipes.insert(recipes.end(),
                       {{Kind::Optimum, Goal::Method::Spectrum}, {Kind::Optimum, Goal::Method::Records}});
    if (designVelocity(project))
        recipes.push_back({Kind::Optimum, Goal::Method::DoubleImpulse});
    for (std::size_t mode = 0; mode < project.building.stories.size(); ++mode)
        if (mode < 3 || isGoalsOwn({Kind::Optimum, Goal::Method::Transfer, mode}, *project.goal))
            recipes.push_back({Kind::Optimum, Goal::Method::Transfer, mode});
    return recipes;
}

std::vector<LayoutRecipe> usualRecipes(const Project& project) {
    using Kind = LayoutRecipe::Kind;
    return {{Kind::NoDampers},
            {Kind::Equal},
            {Kind::StiffnessProportional},
            {Kind::Optimum, project.goal->method, project.goal->mode}};
}

std::vector<LayoutRecipe> pulseRecipes(const Project& project) {
    std::vector<LayoutRecipe> recipes = designVelocity(project) ? layoutRecipes(project) : std::vector<LayoutRecipe>();
    std::erase_if(recipes, [](const LayoutRecipe& recipe) {
        return recipe.method != Goal::Method::DoubleImpulse &&
               (recipe.method != Goal::Method::Transfer || recipe.mode > 2);
    });
    return recipes;
}

std::string recipeName(const LayoutRecipe& recipe) {
    if (recipe.kind == LayoutRecipe::Kind::NoDampers)
        return sentence("No dampers");
    if (recipe.kind != LayoutRecipe::Kind::Optimum)
        return recipe.kind == LayoutRecipe::Kind::Equal ? sentence("Uniform") : sentence("Stiffness-proportional");
    if (recipe.method == Goal::Method::Transfer)
        return sentence("Transfer, mode {}", recipe.mode + 1);
    if (recipe.method == Goal::Method::DoubleImpulse)
        return sentence("Double impulse");
    return recipe.method == Goal::Method::Spectrum ? sentence("Spectrum optimum") : sentence("Time-history optimum");
}

MadeLayout makeLayout(const Project& project, const LayoutRecipe& recipe, Sizing sizing, const DesignResult* optimum,
                      HazardCache& cache, const Task& task) {
    if (recipe.kind == LayoutRecipe::Kind::NoDampers)
        return {{recipeName(recipe)}};
    const DesignResult own = optimum != nullptr ? *optimum : optimize(project, cache, {}, task.part(0, 0.3));
    if (isGoalsOwn(recipe, *project.goal) && (sizing == Sizing::SameTotal || own.assessment.meetsGoal))
        return madeFrom(recipeName(recipe), own);
    const double total = own.sizes.empty() ? own.totalC : own.totalSize;
    if (total <= 0)
        throw InputError("goal", sentence("the optimised layout adds no dampers, so there is no total to distribute"));
    const std::vector<double> shape = recipeShape(project, recipe, own, cache, task.part(0.3, 0.7));
    if (sizing == Sizing::MeetGoal)
        return madeFrom(sentence("{} (scaled)", recipeName(recipe)),
                        scaledToMeetGoal(project, shape, cache, task.part(0.7, 1)));

    const std::vector<double> sizes = scaledDamping(project, shape, total);
    MadeLayout made{{recipeName(recipe), layoutOfSizes(project, sizes)}};
    if (const double share = std::accumulate(sizes.begin(), sizes.end(), 0.0) / total; share < 0.999)
        made.warnings.push_back(
            sentence("The upper bounds restrict {} to {:.0f}% of the total of the optimised layout.", made.layout.name,
                     100 * share));
    return made;
}

} // namespace dashpot
