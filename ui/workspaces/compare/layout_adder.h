#pragma once

#include "core/design/compare/layout_recipes.h"
#include "ui/solver/runner.h"

#include <deque>

namespace dashpot::ui {

class Session;

/// Makes layouts from recipes in a worker, and adds each to the project as it comes. A layout is always made for the
/// project that it joins: an edit in the meantime starts it again.
class LayoutAdder : public QObject {
    Q_OBJECT
public:
    LayoutAdder(Session& session, QObject* parent);

    /// Queues them behind those that are still being made.
    void add(const std::vector<LayoutRecipe>& recipes, Sizing sizing);
    [[nodiscard]] Runner& runner() { return m_runner; }

signals:
    void added(const std::string& name);
    /// What the user should know of a layout, or why it was not added.
    void warned(const QString& text);

private:
    struct Order {
        LayoutRecipe recipe;
        Sizing sizing = Sizing::SameTotal;
    };
    void start();
    void take(MadeLayout made);

    Session& m_session;
    std::deque<Order> m_orders;
    Runner m_runner{this};
};

} // namespace dashpot::ui
