#pragma once

#include "core/model/project.h"

namespace dashpot {

/// That a layout was saved as an optimum, and of which problem. See core/io/project/saved_optima.h.
struct SavedOptimum {
    std::string layout;
    Goal::Method method = Goal::Method::Records;
    std::string type;                    ///< A key of deviceTypes().
    std::map<std::string, double> shape; ///< Of the device in story 1.
    std::string problemDigest;           ///< Of the building, the earthquakes and the criteria.
    std::string deviceDigest;            ///< Of the device's shape and upper bounds.
    std::string layoutDigest;            ///< Of the devices as they were saved.
    std::string obstacle;                ///< Why it did not satisfy the criteria. Empty if it did.
    bool operator==(const SavedOptimum&) const = default;
};

/// What Compare shows. A name that no layout has is passed over.
struct CompareSettings {
    enum class View { Envelopes, Ida, Pushover };
    static constexpr std::size_t mostShown = 8;
    static constexpr std::size_t mostLevels = 200;

    std::vector<std::string> order;  ///< Layouts that it does not name follow, in the project's order.
    std::vector<std::string> hidden; ///< Layouts left out.
    std::string baseline;            ///< The layout that the others are measured against. Empty: none.
    View view = View::Envelopes;
    std::vector<double> idaScales;  ///< Empty: 0.2 to 2 in steps of 0.2.
    std::vector<double> velocities; ///< Of the pushover. Empty: ten up to 1.5 times the design velocity.
    std::vector<SavedOptimum> optima;
    bool operator==(const CompareSettings&) const = default;
};

/// The project's, or the defaults.
[[nodiscard]] CompareSettings compareSettings(const Project& project);

/// Leaves the project as it is if they are its own already.
void setCompareSettings(Project& project, CompareSettings settings);

/// Null if there is none.
[[nodiscard]] const Layout* findLayoutNamed(const Project& project, const std::string& name);

/// All the layouts, in Compare's order.
[[nodiscard]] std::vector<Layout> orderedLayouts(const Project& project);

/// The first CompareSettings::mostShown of orderedLayouts() that `hidden` does not name.
[[nodiscard]] std::vector<Layout> shownLayouts(const Project& project, const std::vector<std::string>& hidden);

/// The names of all the others.
[[nodiscard]] std::vector<std::string> layoutsLeftOut(const Project& project, const std::vector<std::string>& hidden);

/// Changes `hidden` so that only this layout comes or goes. Throws InputError where too many would be shown.
void setLayoutShown(const Project& project, std::vector<std::string>& hidden, const std::string& name, bool shown);

/// Makes the settings of Compare and of the report follow a layout's new name, or forget it if that is empty.
void followLayoutName(Project& project, const std::string& name, const std::string& newName);

/// Throws InputError naming the field.
void validate(const CompareSettings& settings);

} // namespace dashpot
