#pragma once

#include "core/model/project.h"

// Keeps the settings of shape control and of the damping study in step with edits of what they refer to.
namespace dashpot {

/// An empty `newName` says that it was removed: a study then takes the first hazard, or no layout.
void renameHazardInStudies(Project& project, const std::string& name, const std::string& newName);
void renameLayoutInStudies(Project& project, const std::string& name, const std::string& newName);

/// A typed matrix stays as it is, so the study then says that it no longer fits.
void insertStoryInStudies(Project& project, std::size_t at);
void removeStoryInStudies(Project& project, std::size_t at);

/// Changes a copy of a study's settings, checks it and puts it in the project. An edit that changes nothing leaves
/// the project as it is.
template <typename Settings, typename Change>
void changeSettings(std::shared_ptr<const Settings>& held, const Change& change) {
    const Settings before = held ? *held : Settings{};
    Settings after = before;
    change(after);
    validate(after);
    if (after != before)
        held = std::make_shared<const Settings>(std::move(after));
}

} // namespace dashpot
