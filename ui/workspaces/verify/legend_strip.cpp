#include "ui/workspaces/verify/legend_strip.h"

#include "ui/figures/figure_theme.h"
#include "ui/figures/figure_view.h"

#include <QPainter>

namespace dashpot::ui {
namespace {

constexpr int stripMargin = 6;
constexpr int stripSwatchWidth = 26;

} // namespace

LegendStrip::LegendStrip() {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setFixedHeight(0);
}

void LegendStrip::explain(const std::vector<FigureView*>& views) {
    m_entries.clear();
    for (const FigureView* view : views)
        for (const Series& series : view->figure().series)
            if (!series.name.isEmpty() && std::ranges::count(m_entries, series.name, &Entry::name) == 0)
                m_entries.push_back({series.name, series.style, series.kind, {}});
    flow();
}

void LegendStrip::flow() {
    const QFontMetrics metrics(FigureTheme::onScreen(palette(), font()).font);
    QPoint at(stripMargin, 2);
    for (Entry& entry : m_entries) {
        const int length = stripSwatchWidth + stripMargin + metrics.horizontalAdvance(entry.name.simplified());
        if (at.x() > stripMargin && at.x() + length > width())
            at = {stripMargin, at.y() + metrics.height()};
        entry.box = {at, QSize(length, metrics.height())};
        at.rx() += length + 3 * stripMargin;
    }
    setFixedHeight(m_entries.empty() ? 0 : m_entries.back().box.bottom() + 3);
    update();
}

void LegendStrip::resizeEvent(QResizeEvent*) {
    flow();
}

void LegendStrip::paintEvent(QPaintEvent*) {
    const FigureTheme theme = FigureTheme::onScreen(palette(), font());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(theme.font);
    for (const Entry& entry : m_entries) {
        paintSwatch(painter, {entry.box.topLeft(), QSizeF(stripSwatchWidth, entry.box.height())}, entry.style,
                    entry.kind, theme);
        painter.setPen(theme.ink);
        painter.drawText(entry.box.adjusted(stripSwatchWidth + stripMargin, 0, 0, 0),
                         Qt::AlignVCenter | Qt::TextDontClip, entry.name.simplified());
    }
}

} // namespace dashpot::ui
