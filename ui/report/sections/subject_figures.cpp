#include "ui/report/sections/subject_figures.h"

#include "ui/figures/figure_theme.h"
#include "ui/report/report_text.h"

namespace dashpot::ui {
namespace {

NamedEnvelope firmestEnvelope(const LayoutAnalysis& analysis, Style style) {
    const QString name = QString::fromStdString(analysis.layout.name);
    const Assessment& assessment = *analysis.firmest();
    return {assessment.collapsed ? ReportText::tr("%1 (until collapse)").arg(name) : name, assessment.response, style};
}

} // namespace

NamedDampers subjectDampers(const Project& project, const ReportAnalysis& analysis) {
    const Layout& layout = analysis.subject().layout;
    return {QString::fromStdString(layout.name), layout.dampers, layoutStyle(project, layout.name)};
}

Figure subjectDamperFigure(const Project& project, const ReportAnalysis& analysis) {
    return damperFigure(project.building.stories.size(), {subjectDampers(project, analysis)}, Units(project.display));
}

std::optional<Figure> subjectFigure(Response response, const Project& project, const ReportAnalysis& analysis,
                                    bool detailed) {
    const LayoutAnalysis& subject = analysis.subject();
    const Assessment* firmest = subject.firmest();
    if (firmest == nullptr ||
        peakOf(responseValues(response, firmest->response, project.building)).value_or(Peak{}).value == 0)
        return std::nullopt;
    const Style style = layoutStyle(project, subject.layout.name);
    const auto index = static_cast<std::size_t>(style.index);
    std::vector<NamedEnvelope> envelopes;
    constexpr std::size_t mostMotions = 40;
    const bool singles = detailed && firmest->basis == Assessment::Basis::TimeHistory && analysis.runs.size() > 1 &&
                         analysis.runs.size() <= mostMotions;
    for (std::size_t i = 0; singles && i < analysis.runs.size(); ++i)
        envelopes.push_back({ReportText::tr("Single motions"), analysis.runs[i].peaks, faintStyle(style)});
    if (subject.layout.dampers != analysis.before.layout.dampers &&
        (response != Response::DamperForce || !analysis.before.layout.dampers.empty()))
        envelopes.push_back(firmestEnvelope(analysis.before, Style::before()));
    if (detailed && subject.check && subject.byGoal && subject.byGoal->basis == Assessment::Basis::Estimate)
        envelopes.push_back({ReportText::tr("Spectrum estimate"), subject.byGoal->response, Style::estimate(index)});
    envelopes.push_back(firmestEnvelope(subject, style));

    const Units units(project.display);
    Figure figure = envelopeFigure(response, project.building, envelopes, units);
    addGoalLimit(figure, response, project, *firmest, units);
    markGoverningStory(figure, response, project, *firmest, units);
    return figure;
}

DrawingBlock stackRowBlock(StackRow row, QString caption) {
    const double height = std::min(125 + 7 * static_cast<double>(row.building.stories.size()), 380.0);
    return {[row = std::move(row)](QPainter& painter, const QRectF& box) {
                row.paint(painter, box, FigureTheme::onPaper());
            },
            std::move(caption), height};
}

std::vector<std::vector<Figure>> evenRows(std::vector<Figure> figures) {
    std::vector<std::vector<Figure>> rows;
    for (auto first = figures.begin(); first != figures.end();) {
        const std::ptrdiff_t left = figures.end() - first;
        const auto end = first + (left == 4 ? 2 : std::min<std::ptrdiff_t>(3, left));
        rows.emplace_back(std::make_move_iterator(first), std::make_move_iterator(end));
        first = end;
    }
    return rows;
}

void addFigureRows(Blocks& blocks, std::vector<Figure> figures, const QString& caption) {
    for (std::vector<Figure>& row : evenRows(std::move(figures))) {
        QStringList titles;
        for (const Figure& figure : row)
            titles.append(figure.title.toLower());
        blocks.emplace_back(FiguresBlock{std::move(row), ReportText::tr("%1: %2.").arg(caption, titles.join(", "))});
    }
}

} // namespace dashpot::ui
