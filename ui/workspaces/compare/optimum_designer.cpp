#include "ui/workspaces/compare/optimum_designer.h"

#include "core/design/compare/device_comparison.h"
#include "core/design/compare/layout_recipes.h"
#include "core/io/project/saved_optima.h"
#include "core/model/story_edits.h"
#include "ui/document/session.h"
#include "ui/widgets/name_box.h"

namespace dashpot::ui {
namespace {

void bringToFront(Project& project, std::vector<std::string> names) {
    const auto bare = std::ranges::find_if(project.layouts, [&](const Layout& layout) {
        return layout.dampers.empty() && std::ranges::count(names, layout.name) == 0;
    });
    if (bare != project.layouts.end()) {
        names.insert(names.begin(), bare->name);
    } else {
        names.insert(names.begin(), freeLayoutName(project, recipeName({})));
        putLayout(project, {names.front()});
    }
    CompareSettings settings = compareSettings(project);
    std::erase_if(settings.hidden, [&](const std::string& name) { return std::ranges::count(names, name) > 0; });
    for (const std::string& name : namesOf(orderedLayouts(project)))
        if (std::ranges::count(names, name) == 0)
            names.push_back(name);
    settings.order = std::move(names);
    setCompareSettings(project, std::move(settings));
}

} // namespace

OptimumDesigner::OptimumDesigner(Session& session, QObject* parent) : QObject(parent), m_session(session) {
    connect(&m_runner, &Runner::failed, this, &OptimumDesigner::warned);
    connect(&session.document(), &Document::replaced, &m_runner, &Runner::abort);
}

void OptimumDesigner::compareDeviceTypes() {
    m_runner.run(
        [project = m_session.snapshot(), cache = m_session.cache()](const Task& task) {
            std::vector<Design> designs;
            for (const DeviceTypeDesign& one : dashpot::compareDeviceTypes(*project, *cache, {}, {}, task))
                designs.push_back({one.layout,
                                   one.result ? std::optional(withDeviceType(*project, one.type)) : std::nullopt,
                                   one.reason});
            return designs;
        },
        [this](const std::vector<Design>& designs) { save(tr("Compare device types"), designs, true); });
}

void OptimumDesigner::redoOutdated() {
    m_runner.run(
        [project = m_session.snapshot(), cache = m_session.cache()](const Task& task) {
            const std::vector<SavedOptimum> outdated = outdatedOptima(*project);
            const double share = 1 / static_cast<double>(outdated.size());
            std::vector<Design> designs;
            for (double done = 0; const SavedOptimum& optimum : outdated) {
                try {
                    Project problem = problemOfOptimum(*project, optimum);
                    const DesignResult result = optimize(problem, *cache, {}, task.part(done, done + share));
                    designs.push_back({{optimum.layout, result.dampers}, std::move(problem), result.obstacle});
                } catch (const InputError& error) {
                    designs.push_back({{optimum.layout}, std::nullopt, error.what()});
                }
                done += share;
            }
            return designs;
        },
        [this](const std::vector<Design>& designs) { save(tr("Optimise again"), designs, false); });
}

void OptimumDesigner::save(const QString& step, const std::vector<Design>& designs, bool inFront) {
    const auto refusal = m_session.document().edit(step, [&](Project& project) {
        std::vector<std::string> names;
        for (Design design : designs) {
            if (!design.problem)
                continue;
            std::string& name = design.layout.name;
            // A layout of the user's own, or the existing dampers, are never overwritten.
            if (!savedOptimum(project, name) || (project.goal && project.goal->baseLayout == name))
                name = freeLayoutName(project, name);
            putLayout(project, design.layout);
            markOptimum(project, name, *design.problem, design.obstacle);
            names.push_back(name);
        }
        if (inFront)
            bringToFront(project, std::move(names));
    });
    if (refusal)
        emit warned(QString::fromUtf8(refusal->what()));
    for (const Design& design : designs)
        if (!design.problem)
            emit warned(
                tr("%1: %2").arg(QString::fromStdString(design.layout.name), QString::fromStdString(design.obstacle)));
}

} // namespace dashpot::ui
