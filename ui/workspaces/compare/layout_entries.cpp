#include "ui/workspaces/compare/layout_entries.h"

#include "core/model/compare_settings.h"
#include "ui/figures/figure_theme.h"
#include "ui/figures/story_figures.h"

#include <QIconEngine>
#include <QPainter>

namespace dashpot::ui {
namespace {

/// Painted on demand, so that it follows the theme and the screen's resolution.
class SwatchIcon : public QIconEngine {
public:
    explicit SwatchIcon(Style style) : m_style(style) {}

    [[nodiscard]] QIconEngine* clone() const override { return new SwatchIcon(m_style); }
    void paint(QPainter* painter, const QRect& box, QIcon::Mode, QIcon::State) override {
        const FigureTheme theme = FigureTheme::onScreen(QPalette(), painter->font());
        painter->save();
        painter->fillRect(box, theme.paper);
        painter->setRenderHint(QPainter::Antialiasing);
        paintSwatch(*painter, box.adjusted(2, 0, -2, 0), m_style, Series::Kind::MarkedLine, theme);
        painter->restore();
    }

private:
    Style m_style;
};

} // namespace

void showLayouts(CheckList& list, const Project& project, const std::vector<std::string>& hidden) {
    const std::vector<std::string> leftOut = layoutsLeftOut(project, hidden);
    std::vector<CheckList::Entry> entries;
    for (const Layout& layout : orderedLayouts(project))
        entries.push_back({layout.name, QString::fromStdString(layout.name),
                           std::find(leftOut.begin(), leftOut.end(), layout.name) == leftOut.end(),
                           QIcon(new SwatchIcon(layoutStyle(project, layout.name)))});
    list.setIconSize({34, 12});
    list.setEntries(std::move(entries));
}

} // namespace dashpot::ui
