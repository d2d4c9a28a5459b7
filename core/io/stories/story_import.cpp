#include "core/io/stories/story_import.h"

#include "core/io/stories/building_import.h"
#include "core/io/stories/detail/story_rows.h"
#include "core/model/error.h"
#include "core/model/story_edits.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace dashpot {

ImportedStories importStories(const std::string& name, const CellTable& table, const StoryMapping& mapping) {
    ImportedBuilding imported =
        importBuilding({{{name, std::make_shared<const CellTable>(table), mapping}}, table.warnings},
                       {.order = mapping.order, .height = mapping.height});
    return {std::move(imported.building.stories), std::move(imported.rows), imported.order, imported.period,
            std::move(imported.warnings)};
}

bool holdsStories(const ImportedFile& file) {
    constexpr std::size_t largestTable = 8 << 20;
    if (!file.bytes || file.bytes->size() > largestTable)
        return false;
    try {
        std::set<StoryColumn> found;
        for (const StorySource& source : findStoryTables({{file.name, file.bytes, {{"decimal", "point"}}}}).sources)
            for (const ColumnUse& use : source.mapping.columns)
                found.insert(detail::sameQuantityAs(use.holds));
        using enum StoryColumn;
        return (found.contains(Mass) || found.contains(MassPart) || found.contains(CumulativeMass)) &&
               (found.contains(Stiffness) || found.contains(YieldDrift) || found.contains(Shear));
    } catch (const InputError&) {
        return false;
    }
}

double estimatedPeriod(const std::vector<Story>& stories) {
    const std::vector<double> carried = carriedMass(Building{stories});
    double sway = 0;
    double inertia = 0;
    double work = 0;
    for (std::size_t i = 0; i < stories.size(); ++i) {
        sway += carried[i] / stories[i].stiffness;
        inertia += stories[i].mass * sway * sway;
        work += stories[i].mass * sway;
    }
    return 2 * std::numbers::pi * std::sqrt(inertia / work);
}

void replaceStories(Project& project, const std::vector<Story>& stories) {
    std::vector<Story>& present = project.building.stories;
    if (present.size() > stories.size()) {
        std::vector<std::size_t> above(present.size() - stories.size());
        std::iota(above.begin(), above.end(), stories.size());
        removeStories(project, above);
    }
    while (present.size() < stories.size())
        insertStory(project, present.size(), stories[present.size()]);
    present = stories;
}

} // namespace dashpot
