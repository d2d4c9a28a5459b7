#pragma once

#include "ui/figures/figure.h"

#include <QWidget>

namespace dashpot::ui {

class FigureView;

/// One legend above a row of figures, so that their stories stay level with each other.
class LegendStrip : public QWidget {
public:
    LegendStrip();

    /// Lists each named series of the views once.
    void explain(const std::vector<FigureView*>& views);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Entry {
        QString name;
        Style style;
        Series::Kind kind;
        QRect box;
    };
    void flow();

    std::vector<Entry> m_entries;
};

} // namespace dashpot::ui
