#include "ui/figures/compare/comparison_figures.h"

#include "ui/editors/stack/stack_drawing.h"
#include "ui/figures/figure_theme.h"
#include "ui/figures/pulse/transfer_figure.h"

#include <QCoreApplication>
#include <QPainter>
#include <QTextLayout>

namespace dashpot::ui {
namespace {

/// On one line, or on two with the second shortened as needed.
QStringList stackCaption(const QString& name, const QFont& font, double width) {
    const QString text = name.simplified();
    QTextLayout layout(text, font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    layout.beginLayout();
    QTextLine line = layout.createLine();
    line.setLineWidth(width);
    const int split = line.textLength();
    layout.endLayout();
    return {text.left(split).trimmed(), QFontMetricsF(font).elidedText(text.mid(split), Qt::ElideMiddle, width)};
}

} // namespace

std::vector<Figure> comparisonFigures(const Project& project, const Comparison& comparison) {
    const Units units(project.display);
    const auto sets = comparison.dampers(project);
    // A tuned mass has no size on the scale of story devices. The table gives its mass.
    std::vector<NamedDampers> sized = sets;
    std::erase_if(sized, [](const NamedDampers& set) { return onlyTunedMasses(set.dampers); });
    const bool storyDevices = std::ranges::any_of(sized, [](const NamedDampers& set) { return !set.dampers.empty(); });
    std::vector<Figure> figures{damperFigure(project.building.stories.size(), storyDevices ? sized : sets, units)};
    std::vector<NamedEnvelope> envelopes;
    std::optional<Assessment> limited;
    bool oneLimit = true;
    for (std::size_t i = 0; i < sets.size(); ++i) {
        const std::optional<Assessment> shown = comparison.shownAtLevel(comparison.layouts[i]);
        if (!shown)
            continue;
        // A share of each hazard's own response is a different limit wherever another hazard governs.
        oneLimit = oneLimit && (!limited || limited->limit == shown->limit);
        limited = shown;
        const QString name =
            shown->collapsed ? QCoreApplication::translate("ComparisonFigures", "%1 (until collapse)").arg(sets[i].name)
                             : sets[i].name;
        envelopes.push_back({name, shown->response, sets[i].style});
    }
    for (const Response response : {Response::DriftRatio, Response::Displacement, Response::Acceleration,
                                    Response::Shear, Response::DamperForce, Response::Ductility}) {
        Figure figure = envelopeFigure(response, project.building, envelopes, units);
        std::erase_if(figure.series, [](const Series& series) {
            return std::all_of(series.points.begin(), series.points.end(),
                               [](QPointF point) { return point.x() == 0; });
        });
        if (figure.series.empty() || !limited)
            continue;
        if (oneLimit)
            addGoalLimit(figure, response, project, *limited, units);
        figures.push_back(std::move(figure));
    }
    if (hasTransferGoal(project))
        if (auto transfer = comparedTransferFigure(project, comparison))
            figures.push_back(std::move(*transfer));
    return figures;
}

std::optional<Figure> comparedTransferFigure(const Project& project, const Comparison& comparison) {
    std::vector<NamedTransfer> curves;
    for (const LayoutAnalysis& analysis : comparison.layouts)
        if (const std::string& name = analysis.layout.name; analysis.transfer)
            curves.push_back({QString::fromStdString(name), *analysis.transfer, layoutStyle(project, name)});
    return curves.empty() ? std::nullopt : std::optional(transferFigure(curves));
}

Style faintStyle(Style layout) {
    return layout.role == Style::Role::Before ? Style::bound() : Style::faint(static_cast<std::size_t>(layout.index));
}

QRectF StackRow::cell(const QRectF& box, std::size_t index) const {
    const auto count = static_cast<double>(layouts.size());
    const double width = std::min(box.width() / count, std::max(0.9 * box.height(), box.width() / 5));
    return {box.center().x() + (static_cast<double>(index) - count / 2) * width, box.top(), width, box.height()};
}

void StackRow::paint(QPainter& painter, const QRectF& box, const FigureTheme& theme) const {
    const double line = 1.25 * QFontInfo(painter.font()).pixelSize();
    StackDrawing drawing{building};
    drawing.palette.setColor(QPalette::Base, theme.paper);
    if (!theme.print)
        drawing.palette = QPalette();
    std::vector<QStringList> captions;
    double captionLines = 1;
    for (const NamedDampers& layout : layouts) {
        drawing.sameScale.push_back(layout.dampers);
        captions.push_back(stackCaption(layout.name, painter.font(), cell(box, 0).width() - 0.3 * line));
        captionLines = captions.back()[1].isEmpty() ? captionLines : 2;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t i = 0; i < layouts.size(); ++i) {
        const QRectF room = cell(box, i);
        painter.save();
        painter.translate(room.center().x(), room.top() + 0.5 * line);
        painter.scale(line / 14, line / 14);
        paintSwatch(painter, {-19, -7, 38, 14}, layouts[i].style, Series::Kind::MarkedLine, theme);
        painter.restore();
        painter.setPen(theme.ink);
        for (int row = 0; row < 2; ++row)
            painter.drawText(QRectF(room.left(), room.top() + (row + 0.9) * line, room.width(), line),
                             Qt::AlignCenter | Qt::TextDontClip, captions[i][row]);

        drawing.dampers = layouts[i].dampers;
        drawing.damperColor = lookOf(layouts[i].style, theme).colour();
        painter.save();
        paintStack(painter, room.adjusted(0.2 * line, (captionLines + 1.2) * line, -0.2 * line, 0), drawing);
        painter.restore();
    }
}

} // namespace dashpot::ui
