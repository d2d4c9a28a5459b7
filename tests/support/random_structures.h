#pragma once

#include "core/model/project.h"

#include <random>

namespace dashpot::test {

/// Any rule of the table, on a bilinear or trilinear backbone, with strength loss where the rule takes it.
StoryLaw randomLaw(std::mt19937& random, double stiffness, double yieldForce);

enum class Form { Stack, Bending, Base, Isolated, Plan };
inline constexpr Form allForms[] = {Form::Stack, Form::Bending, Form::Base, Form::Isolated, Form::Plan};

/// With random laws and any kind of damping, and strengths that a motion of 4 m/s² exceeds.
Building randomStructure(std::mt19937& random, std::size_t stories, Form form);

/// Devices of every type that the building can take, some on braces and some across several stories.
std::vector<Damper> randomDevices(std::mt19937& random, const Building& building);

/// The stack on two equal lines in each direction, at the edges of a plan of 30 m by 18 m.
Building symmetricPlan(const Building& stack);

} // namespace dashpot::test
