#include "core/model/control_settings.h"

#include "core/model/error.h"
#include "core/model/project.h"
#include "core/model/text.h"

namespace dashpot {

ControlSettings controlSettings(const Project& project) {
    return project.control ? *project.control : ControlSettings{};
}

void validate(const ControlSettings& settings) {
    requirePositive(settings.prescribedStep, "control", "prescribed_step");
    for (std::size_t i = 0; i < settings.profile.size(); ++i)
        requireNonNegative(settings.profile[i], sentence("control, story {}", i + 1), "profile");
}

} // namespace dashpot
