#include "core/model/compare_settings.h"

#include "core/model/error.h"
#include "core/model/report_settings.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

void validateLevels(const std::vector<double>& levels, const std::string& field) {
    constexpr std::size_t mostLevels = CompareSettings::mostLevels;
    if (levels.size() > mostLevels)
        throw InputError("compare",
                         sentence("{} has {} values, which exceeds the limit of {}", field, levels.size(), mostLevels),
                         field);
    for (std::size_t i = 0; i < levels.size(); ++i) {
        requirePositive(levels[i], "compare", field);
        if (i > 0 && levels[i] <= levels[i - 1])
            throw InputError("compare",
                             sentence("{} must increase, but {} follows {}", field, levels[i], levels[i - 1]), field);
    }
}

} // namespace

CompareSettings compareSettings(const Project& project) {
    return project.compare ? *project.compare : CompareSettings{};
}

void setCompareSettings(Project& project, CompareSettings settings) {
    if (settings != compareSettings(project))
        project.compare = std::make_shared<const CompareSettings>(std::move(settings));
}

const Layout* findLayoutNamed(const Project& project, const std::string& name) {
    for (const Layout& layout : project.layouts)
        if (layout.name == name)
            return &layout;
    return nullptr;
}

std::vector<Layout> orderedLayouts(const Project& project) {
    const std::vector<std::string> order = compareSettings(project).order;
    const auto place = [&](const Layout& layout) { return std::find(order.begin(), order.end(), layout.name); };
    std::vector<Layout> layouts = project.layouts;
    std::stable_sort(layouts.begin(), layouts.end(),
                     [&](const Layout& a, const Layout& b) { return place(a) < place(b); });
    return layouts;
}

std::vector<Layout> shownLayouts(const Project& project, const std::vector<std::string>& hidden) {
    std::vector<Layout> layouts = orderedLayouts(project);
    std::erase_if(layouts, [&](const Layout& layout) { return std::count(hidden.begin(), hidden.end(), layout.name); });
    layouts.resize(std::min(layouts.size(), CompareSettings::mostShown));
    return layouts;
}

std::vector<std::string> layoutsLeftOut(const Project& project, const std::vector<std::string>& hidden) {
    const std::vector<Layout> shown = shownLayouts(project, hidden);
    std::vector<std::string> names;
    for (const Layout& layout : project.layouts)
        if (std::none_of(shown.begin(), shown.end(), [&](const Layout& other) { return other.name == layout.name; }))
            names.push_back(layout.name);
    return names;
}

void setLayoutShown(const Project& project, std::vector<std::string>& hidden, const std::string& name, bool shown) {
    std::vector<std::string> names = layoutsLeftOut(project, hidden);
    std::erase(names, name);
    if (!shown)
        names.push_back(name);
    if (project.layouts.size() > names.size() + CompareSettings::mostShown)
        throw InputError(name, sentence("up to {} layouts can be compared at once, so deselect another first",
                                        CompareSettings::mostShown));
    hidden = std::move(names);
}

void followLayoutName(Project& project, const std::string& name, const std::string& newName) {
    if (name == newName)
        return;
    const auto follow = [&](std::string& single, std::initializer_list<std::vector<std::string>*> lists) {
        if (single == name)
            single = newName;
        for (std::vector<std::string>* list : lists) {
            std::erase(*list, newName);
            std::replace(list->begin(), list->end(), name, newName);
            std::erase(*list, std::string());
        }
    };
    CompareSettings compare = compareSettings(project);
    follow(compare.baseline, {&compare.order, &compare.hidden});
    std::erase_if(compare.optima, [&](const SavedOptimum& optimum) { return optimum.layout == newName; });
    for (SavedOptimum& optimum : compare.optima)
        if (optimum.layout == name)
            optimum.layout = newName;
    std::erase_if(compare.optima, [](const SavedOptimum& optimum) { return optimum.layout.empty(); });
    setCompareSettings(project, std::move(compare));
    ReportSettings report = reportSettings(project);
    follow(report.layout, {&report.hiddenLayouts});
    if (report != reportSettings(project))
        project.report = std::make_shared<const ReportSettings>(std::move(report));
}

void validate(const CompareSettings& settings) {
    validateLevels(settings.idaScales, "ida_scales");
    validateLevels(settings.velocities, "velocities");
}

} // namespace dashpot
