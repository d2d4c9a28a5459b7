#include "ui/figures/figure_grid.h"

#include "ui/document/session.h"
#include "ui/figures/figure_view.h"

namespace dashpot::ui {

FigureGrid::FigureGrid(Session& session, QWidget* parent) : QWidget(parent), m_session(session) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void FigureGrid::setFigures(std::vector<Figure> figures) {
    setCount(figures.size());
    for (std::size_t i = 0; i < figures.size(); ++i)
        m_views[i]->setFigure(std::move(figures[i]));
}

void FigureGrid::setMessage(const QString& message) {
    setCount(1);
    if (m_views.front()->message() == message)
        return;
    m_views.front()->setFigure({});
    m_views.front()->setMessage(message);
}

void FigureGrid::setStale(bool stale) {
    for (FigureView* view : m_views)
        view->setStale(stale);
}

void FigureGrid::resizeEvent(QResizeEvent*) {
    arrange();
}

void FigureGrid::setCount(std::size_t count) {
    while (m_views.size() + m_spare.size() < count) {
        auto* view = new FigureView(this);
        if (!m_legends)
            view->hideLegend();
        connect(view, &FigureView::storyHovered, &m_session, &Session::setHoveredStory);
        connect(&m_session, &Session::hoveredStoryChanged, view, &FigureView::setHoveredStory);
        m_spare.insert(m_spare.begin(), view);
    }
    while (m_views.size() != count) {
        const bool more = m_views.size() < count;
        std::vector<FigureView*>& from = more ? m_spare : m_views;
        from.back()->setVisible(more);
        (more ? m_views : m_spare).push_back(from.back());
        from.pop_back();
    }
    arrange();
}

void FigureGrid::arrange() {
    const auto count = static_cast<int>(m_views.size());
    const auto columnsFor = [count](int rows) { return std::max(1, (count + rows - 1) / rows); };
    const auto cellSize = [&](int rows) { return std::min(1.2 * width() / columnsFor(rows), 1.0 * height() / rows); };
    int rows = 1;
    for (int more = 2; more <= count; ++more)
        rows = cellSize(more) > cellSize(rows) ? more : rows;
    const int columns = columnsFor(rows);
    const auto corner = [&](int column, int row) { return QPoint(column * width() / columns, row * height() / rows); };
    for (int i = 0; i < count; ++i)
        m_views[static_cast<std::size_t>(i)]->setGeometry(
            {corner(i % columns, i / columns), corner(i % columns + 1, i / columns + 1) - QPoint(1, 1)});
}

} // namespace dashpot::ui
