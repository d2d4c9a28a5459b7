#pragma once

#include "core/model/damping_study_settings.h"

namespace dashpot {

/// Throws InputError unless the channels are distinct ones of the output's file, with a floor each or none.
void validateChannels(const SignalSource& source);

} // namespace dashpot
