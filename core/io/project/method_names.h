#pragma once

#include "core/io/project/json_reader.h"
#include "core/model/goal.h"

namespace dashpot {

/// How a project file spells the design methods.
inline const JsonNames<Goal::Method> goalMethodNames{{"spectrum", Goal::Method::Spectrum},
                                                     {"records", Goal::Method::Records},
                                                     {"double_impulse", Goal::Method::DoubleImpulse},
                                                     {"transfer", Goal::Method::Transfer}};

} // namespace dashpot
