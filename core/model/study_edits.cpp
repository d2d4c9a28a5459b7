#include "core/model/study_edits.h"

#include "core/model/control_settings.h"
#include "core/model/damping_study_settings.h"
#include "core/model/frame_model.h"

namespace dashpot {

void renameHazardInStudies(Project& project, const std::string& name, const std::string& newName) {
    const auto follow = [&](std::string& held) { held = held == name ? newName : held; };
    changeSettings(project.control, [&](ControlSettings& settings) { follow(settings.hazard); });
    changeSettings(project.frame, [&](FrameModel& frame) { follow(frame.hazard); });
    changeSettings(project.dampingStudy, [&](DampingStudySettings& settings) { follow(settings.signal.hazard); });
}

void renameLayoutInStudies(Project& project, const std::string& name, const std::string& newName) {
    const auto follow = [&](auto& settings) { settings.layout = settings.layout == name ? newName : settings.layout; };
    changeSettings(project.control, follow);
    changeSettings(project.dampingStudy, follow);
}

void insertStoryInStudies(Project& project, std::size_t at) {
    changeSettings(project.control, [at](ControlSettings& settings) {
        std::vector<double>& profile = settings.profile;
        if (!profile.empty() && at <= profile.size())
            profile.insert(profile.begin() + at, double{profile[at == 0 ? 0 : at - 1]});
        for (std::size_t& story : settings.stories)
            story += story >= at;
    });
    changeSettings(project.dampingStudy, [at](DampingStudySettings& settings) {
        if (settings.signal.floor && *settings.signal.floor >= at)
            ++*settings.signal.floor;
    });
}

void removeStoryInStudies(Project& project, std::size_t at) {
    changeSettings(project.control, [at](ControlSettings& settings) {
        if (at < settings.profile.size())
            settings.profile.erase(settings.profile.begin() + at);
        std::erase(settings.stories, at);
        for (std::size_t& story : settings.stories)
            story -= story > at;
    });
    changeSettings(project.dampingStudy, [at](DampingStudySettings& settings) {
        if (settings.signal.floor && *settings.signal.floor >= std::max<std::size_t>(at, 1))
            --*settings.signal.floor;
    });
}

} // namespace dashpot
