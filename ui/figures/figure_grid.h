#pragma once

#include "ui/figures/figure.h"

#include <QWidget>

namespace dashpot::ui {

class FigureView;
class Session;

/// Any number of figures in equal cells, in as many rows as keep them nearest to upright. Their stories follow the
/// mouse together.
class FigureGrid : public QWidget {
public:
    explicit FigureGrid(Session& session, QWidget* parent = nullptr);

    void setFigures(std::vector<Figure> figures);
    /// One sentence in place of all figures.
    void setMessage(const QString& message);
    void setStale(bool stale);
    /// For figures whose lines something beside the grid explains. Call it before setFigures().
    void hideLegends() { m_legends = false; }

    /// Those on show.
    [[nodiscard]] const std::vector<FigureView*>& views() const { return m_views; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {300, 150}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void setCount(std::size_t count);
    void arrange();

    Session& m_session;
    std::vector<FigureView*> m_views;
    std::vector<FigureView*> m_spare; ///< Hidden, not deleted: a dialog that one of them opened may still be up.
    bool m_legends = true;
};

} // namespace dashpot::ui
