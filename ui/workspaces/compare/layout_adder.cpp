#include "ui/workspaces/compare/layout_adder.h"

#include "core/io/project/saved_optima.h"
#include "core/model/story_edits.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/solver/live_design.h"

namespace dashpot::ui {
namespace {

/// Without a name where it cannot be made; a warning then says why.
MadeLayout layoutOrReason(const Project& project, const LayoutRecipe& recipe, Sizing sizing,
                          std::optional<DesignResult>& optimum, HazardCache& cache, const Task& task) {
    try {
        if (!optimum && recipe.kind != LayoutRecipe::Kind::NoDampers)
            optimum = optimize(project, cache, {}, task.quiet());
        return makeLayout(project, recipe, sizing, optimum ? &*optimum : nullptr, cache, task);
    } catch (const InputError& error) {
        return {{}, {sentence("“{}” was not added: {}", recipeName(recipe), error.what())}};
    }
}

bool isGoalsOwn(const LayoutRecipe& recipe, const Project& project) {
    return recipe.kind == LayoutRecipe::Kind::Optimum && project.goal && recipe.method == project.goal->method &&
           (recipe.method != Goal::Method::Transfer || recipe.mode == project.goal->mode);
}

} // namespace

LayoutAdder::LayoutAdder(Session& session, QObject* parent) : QObject(parent), m_session(session) {
    connect(&m_runner, &Runner::aborted, this, [this] { m_orders.clear(); });
    connect(&m_runner, &Runner::failed, this, [this](const QString& message) {
        m_orders.clear();
        emit warned(message);
    });
    connect(&session.document(), &Document::replaced, &m_runner, &Runner::abort);
}

void LayoutAdder::add(const std::vector<LayoutRecipe>& recipes, Sizing sizing) {
    for (const LayoutRecipe& recipe : recipes)
        m_orders.push_back({recipe, sizing});
    start();
}

void LayoutAdder::start() {
    const DesignResult* live = m_session.design().optimum();
    m_runner.submit([this, project = m_session.snapshot(), cache = m_session.cache(), orders = m_orders,
                     optimum = live ? std::optional(*live) : std::nullopt](const Runner::Job& job) mutable {
        const double share = 1 / static_cast<double>(orders.size());
        for (double done = 0; const Order& order : orders) {
            const Task task = job.task.part(done, done + share);
            job.post(
                [this, project, made = layoutOrReason(*project, order.recipe, order.sizing, optimum, *cache, task)] {
                    if (sameDesignProblem(*project, m_session.project()))
                        take(made);
                    else
                        start();
                });
            done += share;
        }
    });
}

void LayoutAdder::take(MadeLayout made) {
    const LayoutRecipe recipe = m_orders.front().recipe;
    m_orders.pop_front();
    for (const std::string& warning : made.warnings)
        emit warned(QString::fromStdString(warning));
    Layout& layout = made.layout;
    if (layout.name.empty())
        return;
    if (const Layout* same = findLayoutNamed(m_session.project(), layout.name); same && *same == layout) {
        emit m_session.remarked(tr("“%1” is already in the list.").arg(QString::fromStdString(layout.name)));
    } else {
        layout.name = freeLayoutName(m_session.project(), layout.name);
        if (const auto refusal = m_session.document().edit(tr("Add layout"), [&](Project& project) {
                putLayout(project, layout);
                if (isGoalsOwn(recipe, project))
                    markOptimum(project, layout.name, project);
            })) {
            emit warned(QString::fromUtf8(refusal->what()));
            return;
        }
    }
    emit added(layout.name);
}

} // namespace dashpot::ui
