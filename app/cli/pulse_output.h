#pragma once

#include "app/cli/command.h"
#include "core/design/design.h"

// What `optimize` adds for a double-impulse or a transfer goal. For another method's result, nothing.
namespace dashpot::cli {

void addPulseFindings(Json& json, const Project& project, const DesignResult& result);
[[nodiscard]] std::string pulseFindingsText(const DesignResult& result);

} // namespace dashpot::cli
