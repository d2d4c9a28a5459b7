#include "ui/workspaces/compare/reference_layouts.h"

#include "core/design/compare/layout_recipes.h"
#include "ui/document/session.h"
#include "ui/editors/goal_edits.h"
#include "ui/solver/live_design.h"

namespace dashpot::ui {

ReferenceLayouts::ReferenceLayouts(Session& session, QObject* parent) : QObject(parent), m_session(session) {
    connect(&m_runner, &Runner::failed, &session, &Session::remarked);
}

bool ReferenceLayouts::current() const {
    return m_made && sameDesignProblem(*m_made, m_session.project());
}

void ReferenceLayouts::follow() {
    const LiveDesign& design = m_session.design();
    const bool settled = design.current() && (design.optimum() || !design.findings().error.isEmpty());
    const bool hasOptimum = design.optimum() != nullptr;
    if ((m_session.project().goal && !settled) ||
        (m_requested && m_hadOptimum == hasOptimum && sameDesignProblem(*m_requested, m_session.project())))
        return;
    m_hadOptimum = hasOptimum;
    m_requested = m_session.snapshot();
    m_runner.run(
        [project = m_requested, cache = m_session.cache(),
         optimum = design.optimum() ? std::optional(*design.optimum()) : std::nullopt](const Task& task) {
            std::vector<Layout> layouts;
            const bool distributes = optimum && optimum->totalSize > 0 && sizedType(*project->goal).tunedKeys.empty();
            for (const LayoutRecipe& recipe : optimum ? usualRecipes(*project) : std::vector<LayoutRecipe>(1))
                if (distributes || recipe.kind == LayoutRecipe::Kind::NoDampers ||
                    recipe.kind == LayoutRecipe::Kind::Optimum)
                    layouts.push_back(
                        makeLayout(*project, recipe, Sizing::SameTotal, optimum ? &*optimum : nullptr, *cache, task)
                            .layout);
            return layouts;
        },
        [this, project = m_requested](std::vector<Layout> layouts) {
            m_layouts = std::move(layouts);
            m_made = project;
            emit changed();
        });
}

} // namespace dashpot::ui
